// What the frame and the shared parts say, and words that several folders need.
import { defineMessages, type Translate } from './i18n.js';

const messages = {
  skipToContent: { en: 'Skip to the content', es: 'Saltar al contenido' },
  linkUsedUp: {
    en: 'That link is used up: restart the server for a new one, or sign in.',
    es: 'Ese enlace ya se usó: reinicia el servidor para obtener otro, o inicia sesión.',
  },
  menu: { en: 'Menu', es: 'Menú' },
  sections: { en: 'Sections', es: 'Secciones' },
  events: { en: 'Events', es: 'Eventos' },
  directory: { en: 'Directory', es: 'Directorio' },
  till: { en: 'Till', es: 'Caja' },
  organize: { en: 'Organize', es: 'Organizar' },
  staff: { en: 'Staff', es: 'Personal' },
  signIn: { en: 'Sign in', es: 'Iniciar sesión' },
  pageParts: { en: 'Parts of this page', es: 'Partes de esta página' },

  loading: { en: 'Loading…', es: 'Cargando…' },
  notFound: { en: 'Not found', es: 'No encontrado' },
  noSuchThing: {
    en: 'There is no such {what, select, truck {{truck}} other {{what}}}.',
    es: 'No existe {what, select, truck {ese {truck}} event {ese evento} market {ese mercado} vendor {ese vendedor} person {esa persona} other {esa página}}.',
  },
  seeEvents: { en: 'See the events', es: 'Ver los eventos' },
  notSignedIn: { en: 'You are not signed in.', es: 'No has iniciado sesión.' },
  mayNotSee: { en: 'Your account may not see this.', es: 'Tu cuenta no puede ver esto.' },
  tryAgain: { en: 'Try again', es: 'Reintentar' },
  pageCrashed: { en: 'This page could not be shown.', es: 'No se pudo mostrar esta página.' },
  loadAgain: { en: 'Load it again', es: 'Cargarla de nuevo' },
  noAnswer: {
    en: 'The server does not answer. Check the connection.',
    es: 'El servidor no responde. Revisa la conexión.',
  },
  forStaff: { en: 'For staff', es: 'Para el personal' },
  needsAccess: {
    en: 'This page needs {access, select, ADMIN {an admin} MANAGER {a manager} CASHIER {a cashier} other {a member}}’s access. An admin can give you that, under Staff.',
    es: 'Esta página requiere acceso de {access, select, ADMIN {administrador} MANAGER {encargado} CASHIER {cajero} other {miembro}}. Un administrador puede dártelo en Personal.',
  },

  shownOfTotal: {
    en: '{shown, number} of {total, number}',
    es: '{shown, number} de {total, number}',
  },
  showMore: { en: 'Show more', es: 'Mostrar más' },
  showChoices: { en: 'Show the choices', es: 'Mostrar las opciones' },
  noMatch: { en: 'Nothing matches.', es: 'No hay coincidencias.' },
  typeForMore: { en: 'Type to find others.', es: 'Escribe para buscar más.' },
  close: { en: 'Close', es: 'Cerrar' },
  save: { en: 'Save', es: 'Guardar' },
  saved: { en: 'Saved.', es: 'Guardado.' },
  edit: { en: 'Edit', es: 'Editar' },
  editNamed: { en: 'Edit {name}', es: 'Editar {name}' },
  delete: { en: 'Delete', es: 'Eliminar' },
  confirmDelete: { en: 'Delete {name}?', es: '¿Eliminar {name}?' },
  actions: { en: 'Actions', es: 'Acciones' },
  name: { en: 'Name', es: 'Nombre' },
  none: { en: 'None', es: 'Ninguno' },
  search: { en: 'Search', es: 'Buscar' },
  print: { en: 'Print', es: 'Imprimir' },
  access: {
    en: '{access, select, ADMIN {Admin} MANAGER {Manager} CASHIER {Cashier} other {Member}}',
    es: '{access, select, ADMIN {Administrador} MANAGER {Encargado} CASHIER {Cajero} other {Miembro}}',
  },
  removeNamed: { en: 'Remove {name}', es: 'Quitar {name}' },
  tender: {
    en: '{tender, select, CASH {Cash} CARD {Card} TOKEN {Token} other {Other}}',
    es: '{tender, select, CASH {Efectivo} CARD {Tarjeta} TOKEN {Vale} other {Otro}}',
  },
  unit: {
    en: '{unit, select, POUND {lb} OUNCE {oz} KILOGRAM {kg} other {each}}',
    es: '{unit, select, POUND {lb} OUNCE {oz} KILOGRAM {kg} other {unidad}}',
  },
};

export const common: Translate<keyof typeof messages> = defineMessages(messages);
