// A text that is translated is in a catalog: the messages.ts of its folder.
import { IntlMessageFormat } from 'intl-messageformat';
import type { TruckWord } from './generated/operations.js';

export type Language = 'en' | 'es';

const LANGUAGE_KEY = 'marketday:language';

/** Each in its own language, so that whoever needs it can find it. */
export const LANGUAGE_NAMES: Record<Language, string> = { en: 'English', es: 'Español' };

function isLanguage(code: string | null): code is Language {
  return code !== null && Object.hasOwn(LANGUAGE_NAMES, code);
}

const preferred = navigator.languages.map((tag) => tag.slice(0, 2));

/** What was chosen on this device, else the first that the browser prefers. */
export const language: Language =
  [localStorage.getItem(LANGUAGE_KEY), ...preferred].find(isLanguage) ?? 'en';

/** For dates. It is the browser's own, unless a person chose another language than that. */
export const dateLocale: string | undefined =
  localStorage.getItem(LANGUAGE_KEY) === null || preferred[0] === language ? undefined : language;

export function changeLanguage(next: Language): void {
  localStorage.setItem(LANGUAGE_KEY, next);
  location.reload();
}

// The Spanish ones are all masculine, so that one sentence fits each.
const TRUCK_WORDS: Record<TruckWord, Record<Language, { one: string; many: string }>> = {
  TRUCK: { en: { one: 'truck', many: 'trucks' }, es: { one: 'camión', many: 'camiones' } },
  STALL: { en: { one: 'stall', many: 'stalls' }, es: { one: 'puesto', many: 'puestos' } },
  BOOTH: { en: { one: 'booth', many: 'booths' }, es: { one: 'quiosco', many: 'quioscos' } },
};

export const TRUCK_WORD_CHOICES: readonly { id: string; name: string }[] = Object.entries(
  TRUCK_WORDS,
).map(([id, words]) => ({ id, name: words[language].one }));

function truckValuesOf(word: TruckWord): Record<string, string> {
  const { one, many } = TRUCK_WORDS[word][language];
  const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
  return { truck: one, trucks: many, Truck: capital(one), Trucks: capital(many) };
}

let truckValues = truckValuesOf('TRUCK');

/** Sets what {truck}, {trucks}, {Truck} and {Trucks} stand for in every message. */
export function setTruckWord(word: TruckWord): void {
  truckValues = truckValuesOf(word);
}

export type Translate<Key> = (key: Key, values?: Record<string, string | number>) => string;

/**
 * Messages are in ICU's format, such as "{count, plural, one {# sale} other {# sales}}". Call the
 * result while rendering, and not as a module loads: the word for a truck is not known by then.
 */
export function defineMessages<Key extends string>(
  messages: Record<Key, Record<Language, string>>,
): Translate<Key> {
  const formats = new Map<Key, IntlMessageFormat>();
  return (key, values) => {
    const format =
      formats.get(key) ??
      new IntlMessageFormat(messages[key][language], language, undefined, { ignoreTag: true });
    formats.set(key, format);
    return format.format({ ...truckValues, ...values }) as string;
  };
}
