import { percentOf, share, sum, type DecimalNumber } from './arithmetic.js';
import { PricingError } from './errors.js';

/** It has a percent or an amount. An amount is for the whole line or order, not for each unit. */
export interface Discount {
  readonly name: string | null;
  readonly percent: DecimalNumber | null;
  readonly amount: bigint | null;
}

/** A discount, with the amount that it took off. */
export interface AppliedDiscount extends Discount {
  readonly amount: bigint;
}

export interface DiscountedLine {
  readonly index: number;
  /** The gross, less the discounts so far. */
  left: bigint;
}

/** Takes each percent off what is left of these lines together, in the order given. */
export function applyPercents(
  discounts: readonly Discount[],
  lines: readonly DiscountedLine[],
  index?: number,
): AppliedDiscount[] {
  return discounts.flatMap((discount) => {
    if (discount.percent === null) return [];
    const amount = percentOf(leftOf(lines), discount.percent);
    takeOff(amount, lines, index);
    return { ...discount, amount };
  });
}

/** Takes each amount off these lines together. */
export function applyAmounts(
  discounts: readonly Discount[],
  lines: readonly DiscountedLine[],
  index?: number,
): AppliedDiscount[] {
  return discounts.flatMap((discount) => {
    const { amount } = discount;
    if (amount === null) return [];
    takeOff(amount, lines, index);
    return { ...discount, amount };
  });
}

function leftOf(lines: readonly DiscountedLine[]): bigint {
  return sum(lines.map(({ left }) => left));
}

/** `index` is the line that has the discount, unless the order has it. */
function takeOff(amount: bigint, lines: readonly DiscountedLine[], index?: number): void {
  if (amount > leftOf(lines)) throw new PricingError('DISCOUNT_TOO_LARGE', leftOf(lines), index);
  for (const each of share(amount, lines, ({ left }) => left)) each.part.left -= each.amount;
}
