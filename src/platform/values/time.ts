/** Every timestamp that is stored comes from here, so that tests can set the time. */
export type Clock = () => Date;

export const systemClock: Clock = () => new Date();

/** Making a format costs far more than using one. */
const dateFormats = new Map<string, Intl.DateTimeFormat>();

/** In a rush, many orders ask for the same second. */
let lastAsked = { second: NaN, timeZone: '', date: '' };

/** The calendar date in a time zone at an instant, as YYYY-MM-DD. */
export function localDate(instant: Date, timeZone: string): string {
  const second = Math.floor(instant.getTime() / 1000);
  if (second !== lastAsked.second || timeZone !== lastAsked.timeZone)
    lastAsked = { second, timeZone, date: formatDate(instant, timeZone) };
  return lastAsked.date;
}

function formatDate(instant: Date, timeZone: string): string {
  const format =
    dateFormats.get(timeZone) ??
    new Intl.DateTimeFormat('en-US', {
      timeZone,
      year: 'numeric',
      month: '2-digit',
      day: '2-digit',
    });
  dateFormats.set(timeZone, format);
  const parts = format.formatToParts(instant);
  return ['year', 'month', 'day']
    .map((wanted) => parts.find(({ type }) => type === wanted)?.value)
    .join('-');
}

/**
 * The zone's IANA name, or null for no zone. Abbreviations are spelled out and offsets refused,
 * because PostgreSQL reads them otherwise: IST as Israel, and +05:00 as west of Greenwich.
 */
export function ianaZone(name: string): string | null {
  let resolved: string;
  try {
    resolved = new Intl.DateTimeFormat('en-US', { timeZone: name }).resolvedOptions().timeZone;
  } catch {
    return null;
  }
  if (resolved !== 'UTC' && !resolved.includes('/')) return null;
  // Intl prefers old names, such as Asia/Calcutta. Keep the one that was given.
  const isAlias = name.includes('/') && name.toLowerCase() !== resolved.toLowerCase();
  return isAlias ? name : resolved;
}

export const MINUTE_MS = 60_000;
export const HOUR_MS: number = 60 * MINUTE_MS;
export const DAY_MS: number = 24 * HOUR_MS;

export function addMs(time: Date, milliseconds: number): Date {
  return new Date(time.getTime() + milliseconds);
}
