import sql, { join, raw } from 'sql-template-tag';
import { isAdmin } from '../../platform/access/caller.js';
import type { Context } from '../../platform/context.js';
import { selectIds } from '../../platform/database/select-ids.js';
import { deleteRecord } from '../../platform/records/index.js';
import { items } from '../catalog/index.js';
import { vendors } from '../markets/index.js';
import type { FileImport } from './import.entity.js';

/** The tables in which a row shows that someone has gone on to use a vendor. */
const USES_OF_VENDOR = [
  'food_trucks',
  'users',
  'api_keys',
  'invitations',
  'email_invitations',
  'applications',
  'vendor_documents',
  'account_entries',
  'invoices',
  'reviews',
  'posts',
];

/** A wrong file must not leave its items for the corrected one to find. Those in use stay. */
export async function deleteUnusedItems(context: Context, { itemIds }: FileImport): Promise<void> {
  const { db, caller, clock } = context;
  const isOfFamily = sql`item_id IN (SELECT id FROM items AS member WHERE items.id IN (member.id, member.parent_id))`;
  const unused = await db.rows<{ id: string; wasSold: boolean }>(
    sql`SELECT id, EXISTS (SELECT FROM item_days WHERE item_id = items.id) AS "wasSold" FROM items
        WHERE id = ANY(${itemIds}) AND NOT archived AND (${isAdmin(caller)} OR vendor_id = ${caller.vendorId})
          AND NOT EXISTS (SELECT FROM items AS other WHERE items.id = other.merged_into_id OR (items.id = other.parent_id AND other.id <> ALL(${itemIds})))
          AND NOT EXISTS (SELECT FROM item_days WHERE ${isOfFamily} AND (revenue, units, sale_count) <> (0, 0, 0))
          AND NOT EXISTS (SELECT FROM stock_levels WHERE ${isOfFamily} AND quantity > 0)
          AND NOT EXISTS (SELECT FROM imported_stock WHERE ${isOfFamily})
          AND NOT EXISTS (SELECT FROM menu_entries WHERE ${isOfFamily} AND NOT removed)
          AND NOT EXISTS (SELECT FROM invoice_items WHERE ${isOfFamily})
        ORDER BY parent_id NULLS LAST, id`,
  );
  for (const { id, wasSold } of unused) if (!wasSold) await deleteRecord(context, items, id);
  // The ledger needs the others, and a file can bring thousands. So they are archived together.
  const unusedIds = unused.map(({ id }) => id);
  await db.rows(sql`
    UPDATE items SET archived = true, updated_at = ${clock()}
    WHERE id IN (SELECT id FROM items WHERE id = ANY(${unusedIds}) AND NOT archived ORDER BY id FOR NO KEY UPDATE)`);
  await forgetRecords(context, 'items', unusedIds);
}

/** Only those of which nothing is left, and to which nothing has been added since. */
export async function deleteUnusedVendors(
  context: Context,
  { vendorIds }: FileImport,
): Promise<void> {
  const unusedIds = await selectIds(
    context,
    sql`SELECT id FROM vendors WHERE id = ANY(${vendorIds}) AND NOT archived AND id NOT IN (
          SELECT vendor_id FROM (
            SELECT vendor_id FROM vendor_days WHERE (revenue, units, sale_count) <> (0, 0, 0)
            UNION ALL SELECT vendor_id FROM items WHERE NOT archived
            UNION ALL SELECT merged_into_id FROM vendors
            ${join(
              USES_OF_VENDOR.map((table) => raw(`UNION ALL SELECT vendor_id FROM ${table}`)),
              ' ',
            )}
          ) AS used WHERE vendor_id = ANY(${vendorIds}))
        ORDER BY id`,
  );
  for (const id of unusedIds) await deleteRecord(context, vendors, id);
  await forgetRecords(context, 'vendors', unusedIds);
}

/** Or a later file would take its rows for those of the deleted records. */
async function forgetRecords({ db }: Context, table: string, ids: string[]): Promise<void> {
  await db.rows(
    sql`DELETE FROM imported_records WHERE table_name = ${table} AND record_id = ANY(${ids})`,
  );
}
