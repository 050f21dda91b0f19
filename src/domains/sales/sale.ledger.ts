import sql from 'sql-template-tag';
import { nonNull } from '../../platform/values/collections.js';
import type { Context } from '../../platform/context.js';
import { MarketError } from '../../platform/errors.js';
import { requireRecord } from '../../platform/records/index.js';
import { adjustClosedBooks } from '../events/index.js';
import { SaleKind, sales, type Sale } from './sale.entity.js';

export type Entry = Pick<
  Sale,
  'kind' | 'amount' | 'quantity' | 'purchaseTime' | 'businessDate' | 'tender'
> &
  Partial<Sale>;

/**
 * Appends entries that have no order to the revenue ledger. Call it once in a transaction, and late:
 * it locks the days' totals. An entry's market is its original's, else its event's, else its vendor's home.
 */
export function postEntries(context: Context, entries: readonly Entry[]): Promise<Sale[]> {
  return sales.read(
    context,
    sql`INSERT INTO sales (
          id, kind, amount, quantity, purchase_time, business_date, tender, vendor_id, item_id,
          food_truck_id, event_id, movement_id, original_id, invoice_id, invoice_item_id, import_key, actor, market_id)
        SELECT coalesce(entry.id, nextval('sales_id_seq')), entry.kind, entry.amount, entry.quantity,
          "purchaseTime", "businessDate", entry.tender, "vendorId", "itemId",
          "foodTruckId", "eventId", "movementId", "originalId", "invoiceId", "invoiceItemId", "importKey", ${context.caller.actor},
          CASE WHEN "originalId" IS NULL THEN coalesce(events.market_id, vendors.market_id) ELSE "marketId" END
        FROM ROWS FROM (json_to_recordset(${JSON.stringify(entries)}) AS (
          id bigint, kind text, amount bigint, quantity integer, "purchaseTime" timestamptz,
          "businessDate" date, tender text, "vendorId" bigint, "itemId" bigint, "foodTruckId" bigint,
          "eventId" bigint, "movementId" bigint, "originalId" bigint, "marketId" bigint,
          "invoiceId" bigint, "invoiceItemId" bigint, "importKey" uuid
        )) WITH ORDINALITY AS entry
        LEFT JOIN events ON events.id = "eventId" LEFT JOIN vendors ON vendors.id = "vendorId"
        ORDER BY ordinality
        RETURNING ${sales.metadata(context).columns}`,
  );
}

/** The entry that takes a sale back whole, on the sale's own date. */
export function correctionOf(sale: Sale): Entry {
  return {
    ...sale,
    id: undefined,
    kind: SaleKind.CORRECTION,
    amount: sale.amount.times(-1),
    quantity: -sale.quantity,
    originalId: sale.id,
  };
}

/** Takes a sale back, and posts what it should have been. */
export async function correctSale(context: Context, id: string, entry: Entry): Promise<Sale> {
  const mistaken = await requireRecord(context, sales, { id, field: 'id', lock: 'NO KEY UPDATE' });
  if (mistaken.orderId !== null) {
    throw new MarketError(
      'CONFLICT',
      `Sale ${id} is a line of order ${mistaken.orderId}, and only a refund changes it`,
    );
  }
  const refunds = await context.db.rows(sql`SELECT FROM sales WHERE original_id = ${id}`);
  if (refunds.length > 0)
    throw new MarketError('CONFLICT', `Sale ${id} has been refunded, and cannot be changed`);
  const posted = await postEntries(context, [correctionOf(mistaken), entry]);
  const cause = `Correction of sale ${id}`;
  await adjustClosedBooks(
    context,
    posted.map((sale) => ({ ...sale, cause })),
  );
  return nonNull(posted[1]);
}
