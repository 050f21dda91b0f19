import { formatAmount } from './decimals.js';

/** Adds amounts exactly. Each is as the API writes it, with the currency's digits, and has a count. */
export function sumOf(lines: readonly (readonly [amount: string, count: number])[]): string {
  const digits = lines[0]?.[0].split('.')[1]?.length ?? 0;
  const total = lines.reduce(
    (sum, [amount, count]) => sum + BigInt(amount.replace('.', '')) * BigInt(count),
    0n,
  );
  return formatAmount(total, digits);
}

export function digitsOf(currency: string): number {
  const format = new Intl.NumberFormat('en-US', { style: 'currency', currency });
  return format.resolvedOptions().maximumFractionDigits ?? 2;
}

/** Intl reads a decimal string without making a float of it. */
export function moneyFormat(currency: string): (amount: string) => string {
  const format = new Intl.NumberFormat(undefined, {
    style: 'currency',
    currency,
    // An installation has one currency, so $ cannot be mistaken.
    currencyDisplay: 'narrowSymbol',
    maximumFractionDigits: 4,
  });
  return (amount) => format.format(amount as `${number}`);
}

const HAS_DECIMAL_COMMA = (0.5).toLocaleString().includes(',');

/** What a person typed, as the API reads it. Where pages show 1.200,50, that is what 1.200 starts. */
export function readDecimal(typed: string): string {
  const text = typed.replace(/[\s%]/g, '');
  if (!HAS_DECIMAL_COMMA) return text;
  return text.replace(
    /^(\D*)([1-9]\d{0,2}(?:\.\d{3})+|\d+)(?:,(\d+))?(\D*)$/,
    (_, before: string, whole: string, fraction: string | undefined, after: string) =>
      `${before}${whole.replaceAll('.', '')}${fraction ? `.${fraction}` : ''}${after}`,
  );
}

/** For a field that `readDecimal` will read. */
export function writeDecimal(decimal: string): string {
  return HAS_DECIMAL_COMMA ? decimal.replace('.', ',') : decimal;
}
