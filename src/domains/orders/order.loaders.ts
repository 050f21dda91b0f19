import type { Loader } from '../../platform/batching/loaders.js';
import type { Context } from '../../platform/context.js';
import { childrenLoader } from '../../platform/records/index.js';
import { sales, type Sale } from '../sales/index.js';
import { orderLines, type OrderLine } from './order-line.entity.js';
import {
  paymentEntries,
  paymentsOf,
  tenderOf,
  type Payment,
  type PaymentEntry,
} from './payment.entity.js';
import { refundLines, refunds, type Refund, type RefundLine } from './refund.entity.js';

export const linesOfOrder: Loader<OrderLine[]> = childrenLoader(orderLines, 'orderId');

export const salesOfOrder: Loader<Sale[]> = childrenLoader(sales, 'orderId');

export const refundsOfOrder: Loader<Refund[]> = childrenLoader(refunds, 'orderId');

export const linesOfRefund: Loader<RefundLine[]> = childrenLoader(refundLines, 'refundId');

export const refundsOfLine: Loader<RefundLine[]> = childrenLoader(refundLines, 'orderLineId');

export const paymentEntriesOfOrder: Loader<PaymentEntry[]> = childrenLoader(
  paymentEntries,
  'orderId',
);

export async function paymentsOfOrder(context: Context, orderId: string): Promise<Payment[]> {
  return paymentsOf(await paymentEntriesOfOrder(context, orderId));
}

export async function paymentsOfRefund(context: Context, refund: Refund): Promise<Payment[]> {
  const entries = await paymentEntriesOfOrder(context, refund.orderId);
  return entries
    .filter(({ refundId }) => refundId === refund.id)
    .map((entry) => ({
      ...tenderOf(entry),
      id: entry.id,
      amount: entry.amount.times(-1),
      corrections: [],
    }));
}

export async function refundedQuantityOf(context: Context, line: OrderLine): Promise<number> {
  const refunded = await refundsOfLine(context, line.id);
  return refunded.reduce((total, { quantity }) => total + quantity, 0);
}
