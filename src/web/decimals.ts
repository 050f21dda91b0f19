// Exact numbers, between the API's text and the bigints of src/pricing.
import type { DecimalNumber } from '../pricing/index.js';

/** Returns null for text that is not a number of zero or more. */
export function parseDecimal(text: string): DecimalNumber | null {
  const [, whole = '', fraction = ''] = /^(\d{0,12})(?:\.(\d{1,12}))?$/.exec(text) ?? [];
  if (whole + fraction === '') return null;
  return { digits: BigInt(whole + fraction), places: fraction.length };
}

/** Returns null for text that is no amount of a currency with these digits. */
export function parseAmount(text: string, digits: number): bigint | null {
  const number = parseDecimal(text);
  if (!number || number.places > digits) return null;
  return number.digits * 10n ** BigInt(digits - number.places);
}

/** As the API writes it. */
export function formatAmount(minorUnits: bigint, digits: number): string {
  const sign = minorUnits < 0n ? '-' : '';
  const text = String(sign ? -minorUnits : minorUnits).padStart(digits + 1, '0');
  return digits === 0 ? sign + text : `${sign}${text.slice(0, -digits)}.${text.slice(-digits)}`;
}

export function isZero(amount: string): boolean {
  return !/[1-9]/.test(amount);
}
