import { Decimal } from './decimal.js';
import { MarketError } from '../errors.js';
import { quote } from './text.js';

/** An exact amount, in whole minor units of the installation's currency. */
export class Money {
  static readonly ZERO: Money = new Money(0n);
  /** Fifteen digits: the most that a JSON number carries exactly. */
  static readonly MAX: Money = new Money(10n ** 15n - 1n);

  constructor(readonly minorUnits: bigint) {}

  /** From a `bigint` or `numeric`, which pg hands over as text. */
  static fromPostgres(minorUnits: string): Money {
    return new Money(BigInt(minorUnits));
  }

  static sum(amounts: readonly Money[]): Money {
    return new Money(amounts.reduce((total, amount) => total + amount.minorUnits, 0n));
  }

  plus(other: Money): Money {
    return new Money(this.minorUnits + other.minorUnits);
  }

  minus(other: Money): Money {
    return new Money(this.minorUnits - other.minorUnits);
  }

  times(quantity: number): Money {
    return new Money(this.minorUnits * BigInt(quantity));
  }

  /** pg calls this for a query's parameter. */
  toPostgres(): string {
    return this.minorUnits.toString();
  }

  toJSON(): string {
    return this.toPostgres();
  }
}

const AMOUNT = /^(?<whole>\d+|[1-9]\d{0,2}(?:,\d{3})+|(?=\.))(?:\.(?<fraction>\d+))?$/;

function formatOf(currency: string, locale: string, currencyDisplay: 'symbol' | 'narrowSymbol') {
  return new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay });
}

function signIn(format: Intl.NumberFormat): string {
  return format.formatToParts(0).find(({ type }) => type === 'currency')?.value ?? '';
}

/** Of any currency. */
export function isCurrencySign(text: string): boolean {
  if (/\p{Sc}/u.test(text)) return true;
  return text.length === 3 && Intl.supportedValuesOf('currency').includes(text.toUpperCase());
}

/** Reads and writes amounts of one currency. */
export class Currency {
  /** Digits after the decimal point: 2 for USD, 0 for JPY. */
  readonly digits: number;
  readonly symbol: string;

  private signs: ReadonlySet<string> | undefined;

  constructor(readonly code: string) {
    const format = formatOf(code, 'en-US', 'narrowSymbol');
    this.digits = format.resolvedOptions().maximumFractionDigits ?? 2;
    this.symbol = signIn(format);
  }

  /** Whether people write this for it: $, US$ or USD, but not CA$. */
  isSign(text: string): boolean {
    this.signs ??= new Set(
      [
        this.code,
        this.symbol,
        this.code.slice(0, 2) + this.symbol,
        ...['en-US', 'en-CA', 'fr-FR'].map((locale) =>
          signIn(formatOf(this.code, locale, 'symbol')),
        ),
      ].map((sign) => sign.toUpperCase()),
    );
    return this.signs.has(text) || this.signs.has(text.toUpperCase().replace(/\.$/, ''));
  }

  /** Takes "3.75", "$3.75" and "-$1,250.00". It never rounds. */
  parse(text: string): Money {
    const refusal = (problem: string): MarketError =>
      new MarketError('BAD_USER_INPUT', `${quote(text)} ${problem}`);

    const signed = text.trim();
    const isNegative = signed.startsWith('-');
    const unsigned = isNegative ? signed.slice(1) : signed;
    const number = unsigned.startsWith(this.symbol) ? unsigned.slice(this.symbol.length) : unsigned;
    const parts = AMOUNT.exec(number)?.groups;
    if (!parts) throw refusal(`is not an amount of ${this.code}, such as ${this.example()}`);

    const { whole = '', fraction = '' } = parts;
    if (/[1-9]/.test(fraction.slice(this.digits))) {
      throw refusal(`has more than the ${this.digits} decimal places of ${this.code}`);
    }
    const digits =
      whole.replaceAll(',', '') + fraction.slice(0, this.digits).padEnd(this.digits, '0');
    const minorUnits = BigInt(digits);
    if (minorUnits > Money.MAX.minorUnits) {
      throw refusal(`is too large: the most is ${this.format(Money.MAX)}`);
    }
    return new Money(isNegative ? -minorUnits : minorUnits);
  }

  format({ minorUnits }: Money): string {
    return new Decimal(minorUnits, this.digits).toString();
  }

  private example(): string {
    return this.format(new Money(375n));
  }
}
