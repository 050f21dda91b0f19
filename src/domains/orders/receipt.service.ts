import { timingSafeEqual } from 'node:crypto';
import { COMMAND_LINE } from '../../platform/access/caller.js';
import { createContext, publicUrlOf, type Context, type Runtime } from '../../platform/context.js';
import { findRecord, getRecord } from '../../platform/records/index.js';
import { events } from '../events/index.js';
import { readSettings } from '../settings/index.js';
import type { OrderLine } from './order-line.entity.js';
import { orders, type Order } from './order.entity.js';
import {
  linesOfOrder,
  linesOfRefund,
  paymentsOfOrder,
  paymentsOfRefund,
  refundsOfOrder,
} from './order.loaders.js';
import type { Payment } from './payment.entity.js';
import type { Refund, RefundLine } from './refund.entity.js';

/** What the page of a receipt shows. */
export interface Receipt {
  readonly marketName: string;
  readonly timeZone: string;
  readonly order: Order;
  readonly lines: readonly OrderLine[];
  readonly payments: readonly Payment[];
  readonly refunds: readonly (Refund & { lines: RefundLine[]; payments: Payment[] })[];
}

/** The last part of a receipt's address. */
function codeOf({ id, receiptToken }: Order): string {
  return `${id}-${receiptToken.replaceAll('-', '')}`;
}

export function receiptUrlOf(context: Context, order: Order): string {
  return publicUrlOf(context, `/receipts/${codeOf(order)}`);
}

/** The code is all the permission that it takes. */
export async function findReceipt(runtime: Runtime, code: string): Promise<Receipt | null> {
  const context = createContext(runtime, { caller: COMMAND_LINE });
  const order = await findRecord(context, orders, /^(\d+)-[\da-f]{32}$/.exec(code)?.[1] ?? null);
  if (!order || !timingSafeEqual(Buffer.from(code), Buffer.from(codeOf(order)))) return null;

  const [settings, event, lines, payments, refunds] = await Promise.all([
    readSettings(context),
    getRecord(context, events, order.eventId),
    linesOfOrder(context, order.id),
    paymentsOfOrder(context, order.id),
    readRefunds(context, order),
  ]);
  return { marketName: settings.name, timeZone: event.timeZone, order, lines, payments, refunds };
}

async function readRefunds(context: Context, order: Order): Promise<Receipt['refunds']> {
  const refunds = (await refundsOfOrder(context, order.id)).map(async (refund) => ({
    ...refund,
    lines: await linesOfRefund(context, refund.id),
    payments: await paymentsOfRefund(context, refund),
  }));
  return Promise.all(refunds);
}
