import { z } from 'zod';
import { transaction, type Context } from '../../platform/context.js';
import { idempotencyKey, runOnce } from '../../platform/database/idempotency.js';
import { MarketError } from '../../platform/errors.js';
import { getRecord, notFound } from '../../platform/records/index.js';
import { nonNull } from '../../platform/values/collections.js';
import { Money } from '../../platform/values/money.js';
import { quote } from '../../platform/values/text.js';
import { localDate } from '../../platform/values/time.js';
import { validate, wholeNumber } from '../../platform/values/validation.js';
import {
  partOf,
  priceRefund,
  sum,
  type PricedRefund,
  type RefundableOrder,
} from '../../pricing/index.js';
import { adjustClosedBooks, events } from '../events/index.js';
import type { Sale } from '../sales/index.js';
import { orderLines } from './order-line.entity.js';
import { orderName } from './order.entity.js';
import { Entries } from './order.entries.js';
import { lineTaxOf } from './order.rows.js';
import { lockOrder, type OrderState } from './order.state.js';
import { assertLineCount, mapLines } from './order.validation.js';
import { PaymentKind } from './payment.entity.js';
import { refunds, type Refund } from './refund.entity.js';
import type { RefundLineInput, RefundOrderInput } from './refund.inputs.js';
import { writeRefundedSales } from './refund.sales.js';

const lineRules = z.object({ quantity: wholeNumber(1) });

export function refundOrder(outer: Context, input: RefundOrderInput): Promise<Refund> {
  const key = validate(idempotencyKey, input.idempotencyKey, 'idempotencyKey');
  const { orderId, lines } = input;
  const restock = input.restock ?? false;
  if (lines) assertLineCount(outer.config.limits, lines);
  mapLines(lines ?? [], (line) => validate(lineRules, line));
  const asked = lines?.map(({ orderLineId, quantity }) => [orderLineId, quantity]);

  return transaction(outer, async (context) => {
    const request = ['refund order', orderId, asked, restock];
    const id = await runOnce(context, { key, request }, async () => {
      const state = await lockOrder(context, orderId, 'orderId');
      const unitsByLine = lines ? countUnits(state, lines) : null;
      return (await writeRefund(context, state, unitsByLine, restock)).refund.id;
    });
    return getRecord(context, refunds, id);
  });
}

/** By the index of the order's line. */
function countUnits(state: OrderState, asked: readonly RefundLineInput[]): Map<number, number> {
  const unitsByLine = new Map<number, number>();
  mapLines(asked, ({ orderLineId, quantity }) => {
    const index = state.lines.findIndex(({ id }) => id === orderLineId);
    const line = state.lines[index];
    if (!line) throw notFound(orderLines, orderLineId, 'orderLineId');
    const units = (unitsByLine.get(index) ?? 0) + quantity;
    const left = line.quantity - line.refundedQuantity;
    if (units > left) throw tooManyUnits(left, `the ${line.quantity} of ${quote(line.name)}`);
    unitsByLine.set(index, units);
  });
  return unitsByLine;
}

export function tooManyUnits(left: number, ofWhat: string): MarketError {
  const message = `quantity is too large: ${left} of ${ofWhat} can still be refunded`;
  return new MarketError('CONFLICT', message, 'quantity');
}

/** With null for `unitsByLine`, it refunds all that is left. */
export async function writeRefund(
  context: Context,
  state: OrderState,
  unitsByLine: ReadonlyMap<number, number> | null,
  restock: boolean,
): Promise<{ refund: Refund; sales: Sale[] }> {
  const priced = priceRefund(refundableOf(state), unitsByLine);
  if (priced.lines.length === 0 && priced.tip === 0n && priced.rounding === 0n)
    throw new MarketError('CONFLICT', 'This order has been refunded in full', 'orderId');

  const { order } = state;
  const { timeZone } = await getRecord(context, events, order.eventId);
  const entries = new Entries();
  const refund = addRefund(context, entries, state, priced, timeZone);
  const parts = priced.lines.map(({ index, quantity, total, tax }) => {
    const { sale, wasCounted } = nonNull(state.lines[index]);
    return { sale, quantity, amount: new Money(total - tax), restock: restock && wasCounted };
  });
  const sales = await writeRefundedSales(context, entries, parts, refund);
  await adjustClosedBooks(context, [{ ...order, cause: `Refund of ${orderName(order)}` }]);
  return { refund, sales };
}

function refundableOf(state: OrderState): RefundableOrder {
  const { order, lines, refunds, payments, paymentEntries } = state;
  const less = (amount: Money, returned: Money[]) => amount.minus(Money.sum(returned)).minorUnits;
  const paidBack = (paymentId: string) =>
    paymentEntries
      .filter(({ kind, originalId }) => kind === PaymentKind.REFUND && originalId === paymentId)
      .map(({ amount }) => amount.times(-1));
  return {
    lines: lines.map((line) => ({
      quantity: line.quantity,
      refundedQuantity: line.refundedQuantity,
      discount: line.discount.minorUnits,
      tax: line.tax.minorUnits,
      total: line.total.minorUnits,
      taxesLeft: line.taxes.map((rate, index) => {
        const returned = line.refunds.map(({ taxes }) => nonNull(taxes[index]).tax);
        return { rate, tax: less(rate.tax, returned) };
      }),
    })),
    payments: payments.map(({ id, tender, amount, tokenProgramId, paidLines }) => ({
      tender,
      paidLines: tokenProgramId === null ? undefined : paidLines,
      amount: amount.minorUnits,
      left: less(amount, paidBack(id)),
    })),
    tipLeft: order.tip.minorUnits - sum(refunds.map(({ tip }) => tip.minorUnits)),
    roundingLeft: order.rounding.minorUnits - sum(refunds.map((each) => each.rounding.minorUnits)),
  };
}

function addRefund(
  { caller: { actor }, clock }: Context,
  entries: Entries,
  { order, lines, payments }: OrderState,
  priced: PricedRefund,
  timeZone: string,
): Refund {
  const now = clock();
  const refund = entries.add('refunds', {
    orderId: order.id,
    amount: new Money(priced.amount),
    discount: new Money(sum(priced.lines.map(({ discount }) => discount))),
    tax: new Money(sum(priced.lines.map(({ tax }) => tax))),
    tip: new Money(priced.tip),
    rounding: new Money(priced.rounding),
    refundedAt: now,
    businessDate: localDate(now, timeZone),
    actor,
  });
  for (const line of priced.lines) {
    const sold = nonNull(lines[line.index]);
    const exempt = partOf(sold.taxes[0]?.exempt.minorUnits ?? 0n, sold, line.quantity);
    entries.add('refund_lines', {
      refundId: refund.id,
      orderLineId: sold.id,
      quantity: line.quantity,
      discount: new Money(line.discount),
      tax: new Money(line.tax),
      total: new Money(line.total),
      taxes: line.taxes.map((tax) => lineTaxOf(tax, exempt)),
    });
  }
  for (const { index, amount } of priced.payments) {
    const payment = nonNull(payments[index]);
    entries.add('payments', {
      orderId: order.id,
      kind: PaymentKind.REFUND,
      tender: payment.tender,
      tokenProgramId: payment.tokenProgramId,
      paidLines: [],
      amount: new Money(-amount),
      originalId: payment.id,
      refundId: refund.id,
      occurredAt: now,
      recordedAt: now,
      businessDate: refund.businessDate,
      actor,
    });
  }
  return refund;
}
