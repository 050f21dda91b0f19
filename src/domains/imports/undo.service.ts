import sql, { type Sql } from 'sql-template-tag';
import { isAdmin } from '../../platform/access/caller.js';
import { transaction, type Context } from '../../platform/context.js';
import { AdvisoryLock, takeAdvisoryLock } from '../../platform/database/advisory-locks.js';
import { disableTimeouts } from '../../platform/database/timeouts.js';
import { MarketError } from '../../platform/errors.js';
import { selectIds } from '../../platform/database/select-ids.js';
import { requireRecord, writeRecord } from '../../platform/records/index.js';
import { quote } from '../../platform/values/text.js';
import { adjustClosedBooksFrom, shareBooks } from '../events/index.js';
import { LockedStock, MovementKind } from '../inventory/index.js';
import { takeBackImportedSales } from '../sales/index.js';
import { fileImports, type FileImport } from './import.entity.js';
import type { PlannedStock } from './imported-stock.entity.js';
import { deleteUnusedItems, deleteUnusedVendors } from './undo.records.js';

/** Selects the id of each sale that these imports added. `imports` is a condition on `file_imports`. */
export function saleIdsOf(imports: Sql): Sql {
  return sql`
    SELECT generate_series(lower(ids), upper(ids) - 1) AS id FROM file_imports, unnest(sale_ids) AS ids WHERE ${imports}`;
}

export function undoImport(outer: Context, id: string): Promise<FileImport> {
  return transaction(outer, async (context) => {
    const { db, caller, clock } = context;
    await disableTimeouts(db);
    await takeAdvisoryLock(db, AdvisoryLock.IMPORTS);
    const past = await requireRecord(context, fileImports, { id, field: 'id' });
    if (past.undoneAt) return past;

    const saleIds = saleIdsOf(sql`file_imports.id = ${id}`);
    const ofSales = sql`FROM sales WHERE id IN (${saleIds}) AND event_id IS NOT NULL`;
    await shareBooks(
      context,
      await selectIds(context, sql`SELECT DISTINCT event_id AS id ${ofSales}`),
    );
    if (!isAdmin(caller)) await assertBooksAreOpen(context, sql`SELECT event_id ${ofSales}`);

    await takeBackStock(context, past);
    // A refund locks its sale, so each one is either taken back here or finds nothing left.
    await db.rows(
      sql`SELECT count(*) FROM (SELECT FROM sales WHERE id IN (${saleIds}) ORDER BY id FOR SHARE) AS locked`,
    );
    await takeBackImportedSales(context, saleIds);
    await adjustClosedBooksFrom(
      context,
      sql`SELECT DISTINCT event_id, vendor_id, 'An import was undone' AS cause ${ofSales}`,
    );
    await deleteUnusedItems(context, past);
    if (isAdmin(caller)) await deleteUnusedVendors(context, past);
    return writeRecord(context, fileImports, id, { undoneAt: clock(), undoneBy: caller.actor });
  });
}

/** Undoing would lower a fee that the organizer has settled. */
async function assertBooksAreOpen({ db }: Context, eventIds: Sql): Promise<void> {
  const [closed] = await db.rows<{ name: string }>(sql`
    SELECT name FROM events WHERE books_closed_at IS NOT NULL AND id IN (${eventIds}) LIMIT 1`);
  if (!closed) return;
  const message = `The books of ${quote(closed.name)} are closed: only an admin can undo an import of its sales`;
  throw new MarketError('FORBIDDEN', message, 'id');
}

/** What was deleted since has no stock to take back. */
async function takeBackStock(context: Context, { id, name }: FileImport): Promise<void> {
  const rows = await context.db.rows<PlannedStock>(sql`
    WITH forgotten AS (DELETE FROM imported_stock WHERE file_import_id = ${id} RETURNING *)
    SELECT food_truck_id AS "foodTruckId", item_id AS "itemId", sum(quantity)::float8 AS quantity
    FROM forgotten JOIN food_trucks ON food_trucks.id = food_truck_id JOIN items ON items.id = item_id
    WHERE NOT is_planned AND quantity > 0 AND NOT food_trucks.archived AND NOT items.archived GROUP BY 1, 2 ORDER BY 1, 2`);
  if (rows.length === 0) return;

  const kind = MovementKind.STOCKED;
  const stock = await LockedStock.open(context, rows);
  for (const row of rows) {
    const held = stock.held(row);
    if (held < row.quantity) {
      const { truck, item } = stock.requireTruckAndItem(row, kind);
      const message =
        `The import brought ${row.quantity} of ${quote(item.name)}, and ${quote(truck.name)} has only ${held} left. ` +
        'Import a corrected sheet with --update instead, or count the stock.';
      throw new MarketError('CONFLICT', message, 'id');
    }
    stock.record({ ...row, kind, quantity: -row.quantity, note: `Import undone: ${name}` });
  }
  await stock.write();
}
