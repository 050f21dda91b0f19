import sql from 'sql-template-tag';
import { Money } from '../../platform/values/money.js';
import type { Context } from '../../platform/context.js';
import type { Audit } from '../../platform/domain.js';
import { listRecords } from '../../platform/records/index.js';
import { correctionOf, postEntries, sales, type Entry } from '../sales/index.js';

/**
 * Brings the revenue ledger into line with these bills: it takes back each entry that a paid line
 * no longer bears out, and posts each paid line that has no entry. Doing it again does nothing.
 */
export async function repostInvoices(
  context: Context,
  invoiceIds: readonly string[],
): Promise<void> {
  await context.db.rows(
    sql`SELECT FROM invoices WHERE id = ANY(${invoiceIds}) ORDER BY id FOR NO KEY UPDATE`,
  );
  const posted = await listRecords(
    context,
    sales,
    sql`
    invoice_id = ANY(${invoiceIds}) AND kind = 'SALE'
    AND NOT EXISTS (SELECT FROM sales AS correction WHERE correction.original_id = sales.id)`,
  );
  const due = await paidLines(context, invoiceIds);

  const comparisonKey = (entry: Entry): string =>
    JSON.stringify([
      entry.invoiceId,
      entry.invoiceItemId,
      entry.vendorId,
      entry.itemId,
      entry.quantity,
      entry.amount,
      entry.businessDate,
    ]);
  const postedKeys = new Set(posted.map(comparisonKey));
  const dueKeys = new Set(due.map(comparisonKey));
  const entries = [
    ...posted.filter((entry) => !dueKeys.has(comparisonKey(entry))).map(correctionOf),
    ...due.filter((entry) => !postedKeys.has(comparisonKey(entry))),
  ];
  if (entries.length > 0) await postEntries(context, entries);
}

async function paidLines({ db }: Context, invoiceIds: readonly string[]): Promise<Entry[]> {
  const lines = await db.rows<Omit<Entry, 'amount'> & { amount: string }>(sql`
    SELECT 'SALE' AS kind, invoice_id AS "invoiceId", line.id AS "invoiceItemId", vendor_id AS "vendorId",
      item_id AS "itemId", quantity, quantity * unit_price AS amount, business_date AS "businessDate",
      invoices.created_at AS "purchaseTime", CASE WHEN is_by_card THEN 'CARD' ELSE 'OTHER' END AS tender
    FROM invoice_items AS line JOIN paid_invoices USING (invoice_id) JOIN invoices ON invoices.id = invoice_id
    WHERE invoice_id = ANY(${invoiceIds}) ORDER BY invoice_id, line.id`);
  return lines.map((line) => ({ ...line, amount: Money.fromPostgres(line.amount) }));
}

export const invoicesMatchLedger: Audit = {
  description: 'Every paid invoice is in the revenue ledger once, and no unpaid one is',
  violations: sql`
    SELECT format('invoice %s should have (amount, units) of %s for item %s, but its entries add up to %s',
      invoice_id, coalesce(due, '(0,0)'), item_id, coalesce(posted, '(0,0)')) AS problem
    FROM (
      SELECT invoice_id, item_id, vendor_id, (sum(quantity::numeric * unit_price), sum(quantity))::text AS due
      FROM invoice_items JOIN paid_invoices USING (invoice_id) JOIN invoices ON invoices.id = invoice_id
      GROUP BY 1, 2, 3
    ) AS lines FULL JOIN (
      SELECT invoice_id, item_id, vendor_id, (sum(amount), sum(quantity))::text AS posted
      FROM sales WHERE invoice_id IS NOT NULL GROUP BY 1, 2, 3
    ) AS ledger USING (invoice_id, item_id, vendor_id)
    WHERE coalesce(due, '(0,0)') <> coalesce(posted, '(0,0)') ORDER BY invoice_id, item_id`,
};
