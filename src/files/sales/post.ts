import sql, { type Sql } from 'sql-template-tag';
import { sales } from '../../domains/sales/index.js';
import { isAdmin } from '../../platform/access/caller.js';
import { nonNull } from '../../platform/values/collections.js';
import { reserveIds } from '../../platform/records/index.js';
import type { ImportRun } from '../layout.js';
import type { Sheet } from '../reading/sheet.js';
import { ID_FAULTS, newIdWarning } from '../records/ids.js';
import { remarks, warn } from './remarks.js';
import { instant } from './staging.js';

const ROWS_IN_A_STATEMENT = 50_000;

/** How many rows are new, how many of those have an id of their file's, and the highest. */
export type NewSales = Record<'fresh' | 'wishes' | 'highestId', number>;

/** Appends the new rows of `planned_sales` to the revenue ledger. */
export async function postSales(
  run: ImportRun,
  sheets: readonly Sheet[],
  tally: NewSales,
): Promise<void> {
  const { db, caller, clock } = run.context;
  const lastId = await assignIds(run, sheets, tally);
  const post = (which: Sql): Promise<unknown> =>
    db.rows(sql`
      INSERT INTO sales (
        id, kind, amount, quantity, purchase_time, business_date, tender, vendor_id, item_id, event_id,
        market_id, import_key, actor)
      SELECT CASE WHEN fault IS NULL THEN file_id ELSE new_id + ${lastId} END, kind, amount, quantity,
        ${instant('instant')}, business_date, tender, vendor_id, item_id, event_id,
        coalesce(new_sales.market_id, CASE WHEN exported_at IS NULL THEN coalesce(events.market_id, vendors.market_id) END),
        import_key, ${caller.actor}
      FROM new_sales LEFT JOIN events ON events.id = event_id LEFT JOIN vendors ON vendors.id = vendor_id
      WHERE ${which}`);

  // Posting locks a day's totals until the commit, so the days on which tills are selling go last.
  const isLive = sql`(event_id IS NOT NULL AND business_date >= ${clock()}::timestamptz::date - 2)`;
  for (let done = 0; done < tally.fresh && !run.report.dryRun; done += ROWS_IN_A_STATEMENT) {
    run.progress('Saving sales', done / tally.fresh);
    await post(sql`place > ${done} AND place <= ${done + ROWS_IN_A_STATEMENT} AND NOT ${isLive}`);
  }
  if (!run.report.dryRun) await post(isLive);
  await db.rows(sql`DROP TABLE new_sales`);
}

/**
 * Makes `new_sales`: the new rows in order, each with its file's id where that is free. The
 * others count their `new_id` on from the id that this answers.
 */
async function assignIds(
  run: ImportRun,
  sheets: readonly Sheet[],
  tally: NewSales,
): Promise<number> {
  const { context, report } = run;
  const { db } = context;
  const keepsIds = tally.wishes > 0 && isAdmin(context.caller) && tally.highestId < 1e11;
  // Selling would wait for the whole import, so ids are reserved outside it. A dry run reserves none.
  const reserve = async (highest: number, count: number): Promise<number> =>
    report.dryRun ? 0 : db.pool.transaction((own) => reserveIds(own, sales, highest, count));

  // First, so that no one can take an id between the look and the write.
  if (keepsIds) await reserve(tally.highestId, 0);
  const fault = sql`CASE
    WHEN file_id IS NULL THEN '' WHEN file_id = 0 THEN ${ID_FAULTS.zero}
    WHEN row_number() OVER (PARTITION BY file_id ORDER BY position) > 1 THEN ${ID_FAULTS.repeated}
    WHEN (SELECT TRUE FROM sales WHERE id = file_id) THEN ${ID_FAULTS.taken} END`;
  await db.rows(sql`
    CREATE TEMPORARY TABLE new_sales ON COMMIT DROP AS
    SELECT *, row_number() OVER in_order AS place, count(fault) OVER in_order AS new_id
    FROM (SELECT *, ${keepsIds ? fault : sql`''::text`} AS fault FROM planned_sales WHERE is_new) AS judged
    WINDOW in_order AS (ORDER BY position)`);
  await db.rows(sql`CREATE INDEX ON new_sales USING brin (place)`);

  const [needed] = await db.rows<{ count: number }>(
    sql`SELECT count(fault)::int AS count FROM new_sales`,
  );
  const first = await reserve(0, nonNull(needed).count);
  if (!keepsIds) return first - 1;
  const detail = sql`': id ' || file_id || CASE WHEN ${report.dryRun} THEN '' ELSE ' is now ' || new_id + ${first - 1} END`;
  const faults = await remarks(
    run,
    sheets,
    sql`(SELECT *, nullif(fault, '') AS cause FROM new_sales)`,
    detail,
  );
  warn(
    run,
    faults.map((each) => ({ ...each, cause: newIdWarning('sale', each.cause) })),
  );
  return first - 1;
}
