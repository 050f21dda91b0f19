import { multiplyRounded, sum, type DecimalNumber } from './arithmetic.js';
import { applyAmounts, applyPercents, type AppliedDiscount, type Discount } from './discounts.js';
import { PricingError } from './errors.js';
import { cashRoundingOf, settlePayments, type KeptPayment, type PaymentOffer } from './payments.js';
import { applyTaxes, type LineTax, type Rate } from './taxes.js';

export interface LineToPrice {
  /** For one unit, or for one unit of weight. */
  readonly unitPrice: bigint;
  readonly quantity: number;
  readonly weight: DecimalNumber | null;
  readonly modifierPrices: readonly bigint[];
  readonly discounts: readonly Discount[];
  readonly rates: readonly Rate[];
}

export interface OrderToPrice<Tender extends string = string> {
  readonly lines: readonly LineToPrice[];
  readonly discounts: readonly Discount[];
  readonly tip: bigint;
  readonly payments: readonly PaymentOffer<Tender>[];
  /** Null if cash is not rounded. */
  readonly smallestCoin: bigint | null;
  /** The total that the buyer was shown, if it is to be checked. */
  readonly expectedTotal: bigint | null;
}

export interface PricedLine {
  readonly gross: bigint;
  /** Its own discounts, and its share of the order's. */
  readonly discount: bigint;
  readonly tax: bigint;
  /** The gross, less the discount, plus the tax that is not included. */
  readonly total: bigint;
  /** Its own. */
  readonly discounts: readonly AppliedDiscount[];
  readonly taxes: readonly LineTax[];
}

export interface PricedOrder<Tender extends string = string> {
  readonly lines: readonly PricedLine[];
  /** The order's own. */
  readonly discounts: readonly AppliedDiscount[];
  readonly gross: bigint;
  readonly discount: bigint;
  readonly tax: bigint;
  readonly tip: bigint;
  readonly rounding: bigint;
  /** The lines' totals, the tip and the rounding. */
  readonly total: bigint;
  readonly payments: readonly KeptPayment<Tender>[];
  readonly change: bigint;
}

interface LineInProgress extends LineToPrice {
  readonly index: number;
  readonly gross: bigint;
  left: bigint;
  readonly applied: AppliedDiscount[];
  readonly taxes: LineTax[];
}

/** The one place where an order's price is worked out. */
export function priceOrder<Tender extends string>(
  order: OrderToPrice<Tender>,
): PricedOrder<Tender> {
  const inProgress = order.lines.map(startLine);

  // Percents come before amounts, so that a 1.00 coupon is always worth 1.00.
  for (const line of inProgress)
    line.applied.push(...applyPercents(line.discounts, [line], line.index));
  const orderPercents = applyPercents(order.discounts, inProgress);
  for (const line of inProgress)
    line.applied.push(...applyAmounts(line.discounts, [line], line.index));
  const orderAmounts = applyAmounts(order.discounts, inProgress);

  applyTaxes(inProgress);
  const lines = inProgress.map(finishLine);

  const due = sum(lines.map((line) => line.total)) + order.tip;
  const rounding = cashRoundingOf(due, order.payments, order.smallestCoin);
  const total = due + rounding;
  // Before the payments, which a new price would only make look wrong.
  if (order.expectedTotal !== null && order.expectedTotal !== total)
    throw new PricingError('TOTAL_CHANGED', total);
  const { payments, change } = settlePayments(total, order.payments);

  return {
    lines,
    discounts: [...orderPercents, ...orderAmounts],
    gross: sum(lines.map((line) => line.gross)),
    discount: sum(lines.map((line) => line.discount)),
    tax: sum(lines.map((line) => line.tax)),
    tip: order.tip,
    rounding,
    total,
    payments,
    change,
  };
}

function startLine(line: LineToPrice, index: number): LineInProgress {
  const gross = grossOf(line);
  return { ...line, index, gross, left: gross, applied: [], taxes: [] };
}

function grossOf({ unitPrice, quantity, weight, modifierPrices }: LineToPrice): bigint {
  const modifiers = sum(modifierPrices);
  if (weight !== null) return multiplyRounded(unitPrice, weight) + modifiers;
  return (unitPrice + modifiers) * BigInt(quantity);
}

function finishLine({ gross, left, applied, taxes }: LineInProgress): PricedLine {
  const addedTax = sum(taxes.map(({ rate, tax }) => (rate.included ? 0n : tax)));
  return {
    gross,
    discount: gross - left,
    tax: sum(taxes.map(({ tax }) => tax)),
    total: left + addedTax,
    discounts: applied,
    taxes,
  };
}
