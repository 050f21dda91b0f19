import { divideRounded, percentOf, share, sum, type DecimalNumber } from './arithmetic.js';

/** Lines share a rate by holding the same object. */
export interface Rate {
  readonly name: string;
  readonly percent: DecimalNumber;
  /** The price already holds this tax. */
  readonly included: boolean;
}

/** One rate's tax on one line. */
export interface LineTax {
  readonly rate: Rate;
  readonly tax: bigint;
}

export interface TaxedLine {
  /** The gross, less all discounts. */
  readonly left: bigint;
  /** What tax-exempt tokens paid of that. */
  readonly exempt: bigint;
  readonly rates: readonly Rate[];
  readonly taxes: LineTax[];
}

/** Adds to each line's `taxes`. A rate is rounded once for the order, and not once for each line. */
export function applyTaxes(lines: readonly TaxedLine[]): void {
  const rates = [...new Set(lines.flatMap((line) => line.rates))];
  const linesUnder = (rate: Rate) => lines.filter((line) => line.rates.includes(rate));
  for (const rate of rates) if (rate.included) applyIncluded(rate, linesUnder(rate));
  for (const rate of rates) if (!rate.included) applyAdded(rate, linesUnder(rate));
}

export function isTaxed(rates: readonly Rate[]): boolean {
  return rates.some(({ percent }) => percent.digits > 0n);
}

/** The line without its exempt part, and without the tax that its price holds. */
function taxableOf({ left, exempt, taxes }: TaxedLine): bigint {
  return left - exempt - sum(taxes.map(({ rate, tax }) => (rate.included ? tax : 0n)));
}

function applyAdded(rate: Rate, lines: readonly TaxedLine[]): void {
  const tax = percentOf(sum(lines.map(taxableOf)), rate.percent);
  for (const { part, amount } of share(tax, lines, taxableOf))
    part.taxes.push({ rate, tax: amount });
}

/** A rate p takes p / (100 + the line's included rates) of each line. */
function applyIncluded(rate: Rate, lines: readonly TaxedLine[]): void {
  const places = Math.max(...lines.flatMap(({ rates }) => rates.map((r) => r.percent.places)));
  const scaled = (percent: DecimalNumber) =>
    percent.digits * 10n ** BigInt(places - percent.places);
  const divisorOf = ({ rates }: TaxedLine) =>
    scaled({ digits: 100n, places: 0 }) +
    sum(rates.map(({ included, percent }) => (included ? scaled(percent) : 0n)));

  // Lines can have different divisors. Over a common one, their exact taxes add up with no rounding.
  const commonDivisor = [...new Set(lines.map(divisorOf))].reduce((a, b) => a * b, 1n);
  const exactTaxOf = (line: TaxedLine) =>
    (line.left - line.exempt) * scaled(rate.percent) * (commonDivisor / divisorOf(line));

  const tax = divideRounded(sum(lines.map(exactTaxOf)), commonDivisor);
  // The limit keeps the odd cents of several rates from adding up to more than a tiny line.
  for (const { part, amount } of share(tax, lines, exactTaxOf, taxableOf))
    part.taxes.push({ rate, tax: amount });
}
