// The revenue ledger's bulk form. An import can have millions of sales, so they stay in the
// database: these functions take SQL that selects them.
import sql, { type Sql } from 'sql-template-tag';
import type { Context } from '../../platform/context.js';

/** The SQL expressions by which a file's row may match a sale that is already in the ledger. */
export interface SaleMatch {
  readonly importKey: Sql;
  /** These three are of the sale that the row was exported from. The time is null for other rows. */
  readonly exportedId: Sql;
  readonly exportedTime: Sql;
  readonly vendorId: Sql;
}

/** A subquery for the latest such sale, or for no row. */
export function matchingSale({ importKey, exportedId, exportedTime, vendorId }: SaleMatch): Sql {
  const columns = sql`id, amount, quantity, business_date, vendor_id, item_id`;
  return sql`(
    SELECT ${columns} FROM sales WHERE import_key = ${importKey}
    UNION ALL
    SELECT ${columns} FROM sales
    WHERE ${exportedTime} IS NOT NULL AND id = ${exportedId} AND purchase_time = ${exportedTime}
      AND vendor_id IS NOT DISTINCT FROM ${vendorId}
    ORDER BY id DESC LIMIT 1)`;
}

/** True or null. */
export function isSaleIdTaken(id: Sql): Sql {
  return sql`(SELECT TRUE FROM sales WHERE id = ${id})`;
}

/**
 * A condition on `event_id` and `business_date`: tills may still be selling on that day. Posting
 * locks a day's totals until the commit, so an import posts these sales last.
 */
export function isOnSellingDay({ clock }: Context): Sql {
  return sql`(event_id IS NOT NULL AND business_date >= ${clock()}::timestamptz::date - 2)`;
}

/**
 * Appends to the revenue ledger, and moves no stock. `rows` selects the columns that are read here,
 * with ids that `reserveIds` gave. A sale with no market gets its event's, else its vendor's home.
 * One that `is_exported` stays as it was.
 */
export async function postImportedSales({ db, caller }: Context, rows: Sql): Promise<void> {
  await db.rows(sql`
    INSERT INTO sales (
      id, kind, amount, quantity, purchase_time, business_date, tender, vendor_id, item_id, event_id,
      market_id, import_key, actor)
    SELECT sale.id, sale.kind, sale.amount, sale.quantity, sale.purchase_time, sale.business_date,
      sale.tender, sale.vendor_id, sale.item_id, sale.event_id,
      coalesce(sale.market_id, CASE WHEN NOT sale.is_exported THEN coalesce(events.market_id, vendors.market_id) END),
      sale.import_key, ${caller.actor}
    FROM (${rows}) AS sale
    LEFT JOIN events ON events.id = sale.event_id LEFT JOIN vendors ON vendors.id = sale.vendor_id`);
}
