import { Decimal } from '../../platform/values/decimal.js';
import { divideRounded } from '../../pricing/index.js';
import { badInput } from '../../platform/errors.js';
import type { Money } from '../../platform/values/money.js';
import type { Item } from './item.entity.js';
import type { UpdateItemInput } from './item.inputs.js';

type Discount = Pick<Item, 'discountNumerator' | 'discountDenominator'>;

const FACTOR_PLACES = 12;

export function discountFactorOf({ discountNumerator, discountDenominator }: Item): Decimal {
  return Decimal.quotient(
    BigInt(discountNumerator),
    BigInt(discountDenominator),
    FACTOR_PLACES,
  ).trimmed();
}

export function marginOf({ price, wholesalePrice }: Item): Decimal | null {
  if (!price?.minorUnits || !wholesalePrice) return null;
  return Decimal.quotient(
    100n * (price.minorUnits - wholesalePrice.minorUnits),
    price.minorUnits,
    2,
  );
}

/** The discount that an update asks for at this list price, if it asks for one. */
export function discountFor(
  price: Money | null,
  { shelfPrice, discountFactor }: UpdateItemInput,
): Discount | undefined {
  const fraction = (numerator: bigint, denominator: bigint): Discount => ({
    discountNumerator: String(numerator),
    discountDenominator: String(denominator),
  });

  if (discountFactor) {
    if (!discountFactor.isBetween(0, 1))
      throw badInput('discountFactor', 'must be from 0 to 1: 0.8 is 20% off');
    const { digits, scale } = discountFactor;
    if (
      shelfPrice &&
      shelfPrice.minorUnits !== (price && divideRounded(price.minorUnits * digits, scale))
    ) {
      throw badInput('shelfPrice', 'is not the price times discountFactor: give one of the two');
    }
    return fraction(digits, scale);
  }
  if (shelfPrice) {
    if (!price || shelfPrice.minorUnits > price.minorUnits) {
      throw badInput('shelfPrice', 'needs a list price that is as high or higher: set price too');
    }
    if (price.minorUnits > 0n) return fraction(shelfPrice.minorUnits, price.minorUnits);
  }
  return shelfPrice === undefined && discountFactor === undefined ? undefined : fraction(1n, 1n);
}
