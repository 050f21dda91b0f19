import { divideRounded, max, min, share, sum } from './arithmetic.js';
import type { LineTax } from './taxes.js';
import { paidOf, type PaidLine } from './tokens.js';

export interface RefundableLine {
  readonly quantity: number;
  /** Units that earlier refunds gave back. */
  readonly refundedQuantity: number;
  readonly discount: bigint;
  readonly tax: bigint;
  readonly total: bigint;
  /** What earlier refunds have left of each rate's tax. */
  readonly taxesLeft: readonly LineTax[];
}

export interface RefundablePayment {
  readonly tender: string;
  readonly amount: bigint;
  /** What earlier refunds have left of it. */
  readonly left: bigint;
  /** For a program's tokens. */
  readonly paidLines?: readonly PaidLine[];
}

export interface RefundableOrder {
  readonly lines: readonly RefundableLine[];
  readonly payments: readonly RefundablePayment[];
  readonly tipLeft: bigint;
  readonly roundingLeft: bigint;
}

export interface RefundedLine {
  /** Its place among the order's lines. */
  readonly index: number;
  readonly quantity: number;
  readonly discount: bigint;
  readonly tax: bigint;
  readonly total: bigint;
  readonly taxes: readonly LineTax[];
}

export interface PricedRefund {
  readonly lines: readonly RefundedLine[];
  readonly tip: bigint;
  readonly rounding: bigint;
  /** The lines' totals, the tip and the rounding. */
  readonly amount: bigint;
  /** What goes back to each payment, by its place among the order's payments. */
  readonly payments: readonly { readonly index: number; readonly amount: bigint }[];
}

/**
 * What `units` more of a line are worth of one of its amounts. It rounds the running total and not
 * each part, so that the parts add up to the whole.
 */
export function partOf(
  amount: bigint,
  { quantity, refundedQuantity }: Pick<RefundableLine, 'quantity' | 'refundedQuantity'>,
  units: number,
): bigint {
  const worth = (count: number) => divideRounded(amount * BigInt(count), BigInt(quantity));
  return worth(refundedQuantity + units) - worth(refundedQuantity);
}

/**
 * `unitsByLine` says how many units of each line go back, by the line's index. A count of more
 * than is left is a RangeError. With null, all that is left goes back, with the tip and the
 * rounding.
 */
export function priceRefund(
  order: RefundableOrder,
  unitsByLine: ReadonlyMap<number, number> | null,
): PricedRefund {
  for (const [index, units] of unitsByLine ?? []) checkUnits(order, index, units);

  const lines: RefundedLine[] = [];
  const tokens = order.payments.map((payment) => ({
    ...payment,
    unspent: isToken(payment) && !payment.paidLines ? payment.amount : 0n,
    owed: 0n,
  }));
  for (const [index, line] of order.lines.entries()) {
    const units = unitsByLine ? unitsByLine.get(index) : line.quantity - line.refundedQuantity;
    const refunded = refundLine(line, index, units ?? 0);
    countTokensOwed(tokens, line, refunded);
    if (units) lines.push(refunded);
  }
  const inTokens = tokens.map(({ owed }) => owed);

  const tip = unitsByLine ? 0n : order.tipLeft;
  const beforeRounding = sum(lines.map(({ total }) => total)) + tip;
  const rounding = unitsByLine
    ? roundingOfPart(order, beforeRounding, sum(inTokens))
    : order.roundingLeft;
  const amount = beforeRounding + rounding;
  return { lines, tip, rounding, amount, payments: payBack(order.payments, amount, inTokens) };
}

interface TokensOwed extends RefundablePayment {
  /** Of tokens of no program, which pay for the lines from the first one on. */
  unspent: bigint;
  owed: bigint;
}

/** Adds what each payment's tokens paid of these units. A line's tokens go back before its money. */
function countTokensOwed(
  payments: readonly TokensOwed[],
  line: RefundableLine,
  { index, total }: RefundedLine,
): void {
  const from = partOf(line.total, { ...line, refundedQuantity: 0 }, line.refundedQuantity);
  const inPrograms = payments.flatMap(({ paidLines }) => paidLines ?? []);
  let unpaid = line.total - paidOf(index, inPrograms);
  let start = 0n;
  for (const payment of payments) {
    const spent = min(payment.unspent, unpaid);
    payment.unspent -= spent;
    unpaid -= spent;
    const end = start + spent + paidOf(index, payment.paidLines ?? []);
    payment.owed += max(0n, min(end, from + total) - max(start, from));
    start = end;
  }
}

function checkUnits(order: RefundableOrder, index: number, units: number): void {
  const line = order.lines[index];
  const left = line ? line.quantity - line.refundedQuantity : 0;
  if (!Number.isInteger(units) || units < 0 || units > left)
    throw new RangeError(`Cannot refund ${units} units of line ${index}, which has ${left} left.`);
}

/**
 * Cash that was rounded down paid less than its lines, and no more than was paid can go back.
 * Tokens that paid for other lines do not make up the difference.
 */
function roundingOfPart(order: RefundableOrder, amount: bigint, inTokens: bigint): bigint {
  const paidLeft = sum(order.payments.map(({ left }) => left));
  const tokensLeft = sum(order.payments.filter(isToken).map(({ left }) => left));
  const available = paidLeft - tokensLeft + min(inTokens, tokensLeft);
  // After a corrected tender, more than the rounding can be missing. Tokens do pay that part.
  return min(0n, max(available - amount, order.roundingLeft));
}

function isToken({ tender }: { tender: string }): boolean {
  return tender === 'TOKEN';
}

function refundLine(line: RefundableLine, index: number, units: number): RefundedLine {
  const tax = partOf(line.tax, line, units);
  const shares = share(tax, line.taxesLeft, (left) => left.tax);
  return {
    index,
    quantity: units,
    discount: partOf(line.discount, line, units),
    tax,
    total: partOf(line.total, line, units),
    taxes: shares.map(({ part, amount }) => ({ rate: part.rate, tax: amount })),
  };
}

/** What tokens paid for goes back in those tokens. The rest goes to the other payments, the last first. */
function payBack(
  payments: readonly RefundablePayment[],
  amount: bigint,
  inTokens: readonly bigint[],
): PricedRefund['payments'] {
  const lastFirst = payments.map((each, index) => ({ ...each, index, amount: 0n })).reverse();
  let owed = amount;
  const payTo = (chosen: typeof lastFirst, most: bigint): void => {
    let allowed = min(most, owed);
    for (const payment of chosen) {
      const part = min(allowed, payment.left - payment.amount);
      payment.amount += part;
      allowed -= part;
      owed -= part;
    }
  };

  const tokens = lastFirst.filter(isToken);
  const others = lastFirst.filter((payment) => !isToken(payment));
  for (const payment of tokens) payTo([payment], inTokens[payment.index] ?? 0n);
  payTo(others, owed);
  // What is still owed is a tip that tokens paid, or follows from a corrected tender.
  payTo(tokens, owed);
  return lastFirst
    .filter((payment) => payment.amount > 0n)
    .map((payment) => ({ index: payment.index, amount: payment.amount }));
}
