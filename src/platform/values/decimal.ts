import { divideRounded } from '../../pricing/index.js';
import { MarketError } from '../errors.js';
import { quote } from './text.js';

const MAX_PLACES = 12;

/** An exact decimal: `digits`, with the point `places` from the right. */
export class Decimal {
  constructor(
    readonly digits: bigint,
    readonly places: number,
  ) {}

  static parse(text: string): Decimal {
    const [, whole = '', fraction = ''] =
      /^(-?\d{1,15}|-?(?=\.))(?:\.(\d+))?$/.exec(text.trim()) ?? [];
    if (whole + fraction === '' || fraction.length > MAX_PLACES) {
      throw new MarketError(
        'BAD_USER_INPUT',
        `${quote(text)} is not a decimal such as 0.8, with ${MAX_PLACES} places at most`,
      );
    }
    return new Decimal(BigInt(whole + fraction), fraction.length);
  }

  static quotient(dividend: bigint, divisor: bigint, places: number): Decimal {
    return new Decimal(divideRounded(dividend * 10n ** BigInt(places), divisor), places);
  }

  /** What `digits` is to be divided by. */
  get scale(): bigint {
    return 10n ** BigInt(this.places);
  }

  isBetween(least: number, most: number): boolean {
    return this.digits >= BigInt(least) * this.scale && this.digits <= BigInt(most) * this.scale;
  }

  /** Without zeros at the end. */
  trimmed(): Decimal {
    if (this.places === 0 || this.digits % 10n !== 0n) return this;
    return new Decimal(this.digits / 10n, this.places - 1).trimmed();
  }

  toJSON(): string {
    return this.toString();
  }

  toString(): string {
    const sign = this.digits < 0n ? '-' : '';
    const digits = (sign ? -this.digits : this.digits).toString().padStart(this.places + 1, '0');
    if (this.places === 0) return sign + digits;
    return `${sign}${digits.slice(0, -this.places)}.${digits.slice(-this.places)}`;
  }
}
