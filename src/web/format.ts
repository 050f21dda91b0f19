import type { MarketCardFragment, OfferFragment } from './generated/operations.js';
import { dateLocale } from './i18n.js';

/** A calendar date is the same in every zone. */
export function formatDate(
  date: string,
  style: Intl.DateTimeFormatOptions = { dateStyle: 'full' },
): string {
  return new Date(`${date}T00:00Z`).toLocaleDateString(dateLocale, { ...style, timeZone: 'UTC' });
}

export function formatTime(instant: string, timeZone?: string): string {
  return new Date(instant).toLocaleTimeString(dateLocale, { timeStyle: 'short', timeZone });
}

export function formatDateTime(instant: string): string {
  return new Date(instant).toLocaleString(dateLocale, { dateStyle: 'medium', timeStyle: 'short' });
}

export function todayIn(timeZone?: string): string {
  // Sweden writes dates as ISO 8601 does.
  return new Date().toLocaleDateString('sv', { timeZone });
}

export function formatItemName({
  name,
  size,
  color,
}: Pick<OfferFragment, 'name' | 'size' | 'color'>): string {
  const details = [size, color].filter((detail) => detail && !name.includes(detail));
  return details.length > 0 ? `${name} (${details.join(', ')})` : name;
}

export function formatAddress({ address, city, state, zip }: MarketCardFragment): string {
  return [address, city, state, zip].filter(Boolean).join(', ');
}

export function pluralize(count: number, noun: string): string {
  return `${count.toLocaleString()} ${noun}${count === 1 ? '' : 's'}`;
}

/** CASHIER is Cashier. */
export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();
}

export function byName(a: { name: string }, b: { name: string }): number {
  return a.name.localeCompare(b.name);
}
