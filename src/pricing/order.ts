import { multiplyRounded, sum, type DecimalNumber } from './arithmetic.js';
import { applyAmounts, applyPercents, type AppliedDiscount, type Discount } from './discounts.js';
import { PricingError } from './errors.js';
import {
  amountOf,
  cashRoundingOf,
  payerOfRest,
  settlePayments,
  type KeptPayment,
  type PaymentOffer,
} from './payments.js';
import { applyTaxes, isTaxed, type LineTax, type Rate } from './taxes.js';
import { paidOf, settleTokens, spendTokens, type PaidLine } from './tokens.js';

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
  /** What tax-exempt tokens freed from those taxes. */
  readonly exempt: bigint;
}

export interface PricedPayment<Tender extends string = string> extends KeptPayment<Tender> {
  /** For a program's tokens. */
  readonly paidLines?: readonly PaidLine[];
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
  /** Without those of which nothing was kept. */
  readonly payments: readonly PricedPayment<Tender>[];
  readonly change: bigint;
}

interface LineInProgress extends LineToPrice {
  readonly index: number;
  readonly gross: bigint;
  left: bigint;
  readonly applied: AppliedDiscount[];
  taxes: LineTax[];
  exempt: bigint;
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

  const exempted = taxLines(inProgress, withExemptRest(inProgress, order));
  const lines = inProgress.map(finishLine);

  const due = dueOf(lines, order.tip);
  const rounding = cashRoundingOf(due, order.payments, order.smallestCoin);
  const total = due + rounding;
  // Before the payments, which a new price would only make look wrong.
  if (order.expectedTotal !== null && order.expectedTotal !== total)
    throw new PricingError('TOTAL_CHANGED', total);
  const { payments: kept, change } = settlePayments(total, order.payments);
  const payments = withPaidLines(kept, lines, exempted).filter(({ amount }) => amount > 0n);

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
  return { ...line, index, gross, left: gross, applied: [], taxes: [], exempt: 0n };
}

function grossOf({ unitPrice, quantity, weight, modifierPrices }: LineToPrice): bigint {
  const modifiers = sum(modifierPrices);
  if (weight !== null) return multiplyRounded(unitPrice, weight) + modifiers;
  return (unitPrice + modifiers) * BigInt(quantity);
}

/** Works out every line's tax afresh. Returns what the tokens were taken to pay for. */
function taxLines(lines: readonly LineInProgress[], offers: readonly PaymentOffer[]): PaidLine[][] {
  const unpaid = lines.map(({ index, rates, left }) => ({
    index,
    isTaxed: isTaxed(rates),
    unpaid: left,
  }));
  const paid = spendTokens(offers, unpaid);
  const exempted = paid.flat().filter(({ exempt }) => exempt);
  for (const line of lines) {
    line.exempt = paidOf(line.index, exempted);
    line.taxes = [];
  }
  applyTaxes(lines);
  return paid;
}

/**
 * Tax-exempt tokens that pay the rest lower the tax, and so the rest. This gives them the least
 * amount that covers the order.
 */
function withExemptRest(
  lines: readonly LineInProgress[],
  { payments, tip }: OrderToPrice,
): readonly PaymentOffer[] {
  const payer = payments[payerOfRest(payments)];
  if (!payer?.program?.taxExempt) return payments;
  const paying = (amount: bigint) =>
    payments.map((offer) => (offer === payer ? { ...offer, amount } : offer));

  let least = 0n;
  let most = sum(lines.map(({ left }) => left));
  while (least < most) {
    const middle = (least + most) / 2n;
    taxLines(lines, paying(middle));
    if (amountOf(paying(middle)) >= dueOf(lines.map(finishLine), tip)) most = middle;
    else least = middle + 1n;
  }
  return paying(least);
}

function withPaidLines<Tender extends string>(
  payments: readonly KeptPayment<Tender>[],
  lines: readonly PricedLine[],
  beforeTax: readonly PaidLine[][],
): readonly PricedPayment<Tender>[] {
  if (!payments.some(({ program }) => program)) return payments;
  const unpaid = lines.map(({ taxes, total }, index) => ({
    index,
    isTaxed: isTaxed(taxes.map(({ rate }) => rate)),
    unpaid: total,
  }));
  const paid = settleTokens(payments, unpaid, beforeTax);
  return payments.map((each, place) => (each.program ? { ...each, paidLines: paid[place] } : each));
}

function dueOf(lines: readonly PricedLine[], tip: bigint): bigint {
  return sum(lines.map(({ total }) => total)) + tip;
}

function finishLine({ gross, left, applied, taxes, exempt }: LineInProgress): PricedLine {
  const addedTax = sum(taxes.map(({ rate, tax }) => (rate.included ? 0n : tax)));
  return {
    gross,
    discount: gross - left,
    tax: sum(taxes.map(({ tax }) => tax)),
    total: left + addedTax,
    discounts: applied,
    taxes,
    exempt,
  };
}
