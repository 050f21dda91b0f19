import { defineMessages, type Translate } from '../i18n.js';

const messages = {
  createAccount: { en: 'Create an account', es: 'Crear una cuenta' },
  haveAccount: { en: 'I have an account', es: 'Ya tengo una cuenta' },
  newHere: { en: 'I am new here', es: 'Aún no tengo cuenta' },
};

export const t: Translate<keyof typeof messages> = defineMessages(messages);
