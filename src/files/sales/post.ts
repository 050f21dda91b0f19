import sql, { type Sql } from 'sql-template-tag';
import { adjustClosedBooksFrom } from '../../domains/events/index.js';
import {
  isOnSellingDay,
  isSaleIdTaken,
  postImportedSales,
  sales,
} from '../../domains/sales/index.js';
import { isAdmin } from '../../platform/access/caller.js';
import type { Context } from '../../platform/context.js';
import { MarketError } from '../../platform/errors.js';
import { Money } from '../../platform/values/money.js';
import { quote } from '../../platform/values/text.js';
import { nonNull } from '../../platform/values/collections.js';
import { reserveIds } from '../../platform/records/index.js';
import type { ImportRun } from '../layout.js';
import type { Sheet } from '../reading/sheet.js';
import { ID_PROBLEMS, newIdWarning } from '../records/ids.js';
import { collectWarnings, reportWarnings } from './warnings.js';
import { timestampOf } from './staging.js';

const ROWS_IN_A_STATEMENT = 50_000;

/** Those that go into the ledger as they are. */
const POSTED_COLUMNS = sql`
  kind, amount, quantity, business_date, tender, vendor_id, item_id, event_id, market_id, import_key,
  discount, tax, tax_percent, tax_included, tip, weight, unit, other_tenders`;

/** How many rows are new, how many of those have an id of their file's, and the highest. */
export type NewSaleCounts = Record<'added' | 'withFileId' | 'highestId', number>;

/** Appends the new rows of `planned_sales` to the revenue ledger. */
export async function postSales(
  run: ImportRun,
  sheets: readonly Sheet[],
  counts: NewSaleCounts,
): Promise<void> {
  const { context } = run;
  const lastId = await assignSaleIds(run, sheets, counts);
  const id = sql`CASE WHEN id_problem IS NULL THEN file_id ELSE new_id + ${lastId} END`;
  const post = (where: Sql): Promise<void> =>
    postImportedSales(
      context,
      sql`SELECT ${id} AS id, ${timestampOf('instant')} AS purchase_time, ${POSTED_COLUMNS},
            exported_at IS NOT NULL AS is_exported, NULL::bigint AS original_id
          FROM new_sales WHERE ${where}`,
    );

  const goesLast = isOnSellingDay(context);
  for (let done = 0; done < counts.added && !run.report.dryRun; done += ROWS_IN_A_STATEMENT) {
    run.progress('Saving sales', done / counts.added);
    await post(
      sql`ordinal > ${done} AND ordinal <= ${done + ROWS_IN_A_STATEMENT} AND NOT ${goesLast}`,
    );
  }
  if (!run.report.dryRun) {
    await post(goesLast);
    const changes = sql`SELECT DISTINCT event_id, vendor_id, 'Imported sales' AS cause FROM new_sales`;
    await adjustClosedBooksFrom(context, changes);
    await rememberSales(run, id);
  }
  if (!isAdmin(context.caller)) await assertNoLateTokens(context);
  await context.db.rows(sql`DROP TABLE new_sales`);
}

/** For undoing. Ids that follow one another are kept as one range. */
async function rememberSales({ context, added }: ImportRun, id: Sql): Promise<void> {
  const [row] = await context.db.rows<{ ids: string; count: number; revenue: string }>(sql`
    SELECT range_agg(ids)::text AS ids, sum(count)::int AS count, sum(revenue) AS revenue FROM (
      SELECT int8range(min(id), max(id), '[]') AS ids, count(*), sum(amount) AS revenue FROM (
        SELECT id, amount, id - row_number() OVER (ORDER BY id) AS run FROM (SELECT ${id} AS id, amount FROM new_sales) AS posted
      ) AS numbered GROUP BY run
    ) AS runs`);
  const { ids, count, revenue } = nonNull(row);
  added.saleIds.push(ids);
  added.saleCount += count;
  added.revenue = added.revenue.plus(Money.fromPostgres(revenue));
}

/** They would be credited to the vendor's account at once, and no admin would have seen them. */
async function assertNoLateTokens({ db }: Context): Promise<void> {
  const [event] = await db.rows<{ name: string }>(sql`
    SELECT name FROM events WHERE books_closed_at IS NOT NULL
      AND id IN (SELECT event_id FROM new_sales WHERE tender = 'TOKEN' AND amount > 0) LIMIT 1`);
  if (!event) return;
  const message = `The books of ${quote(event.name)} are closed: only an admin can import its sales in tokens`;
  throw new MarketError('FORBIDDEN', message);
}

/**
 * Makes `new_sales`: the new rows in order, each with its file's id where that is free. The
 * others count their `new_id` on from the id that this returns.
 */
async function assignSaleIds(
  run: ImportRun,
  sheets: readonly Sheet[],
  counts: NewSaleCounts,
): Promise<number> {
  const { context, report } = run;
  const { db } = context;
  const keepsIds = counts.withFileId > 0 && isAdmin(context.caller) && counts.highestId < 1e11;
  // Selling would wait for the whole import, so ids are reserved outside it. A dry run reserves none.
  const reserve = async (highest: number, count: number): Promise<number> =>
    report.dryRun ? 0 : db.pool.transaction((own) => reserveIds(own, sales, highest, count));

  // First, so that no one can take an id between the look and the write.
  if (keepsIds) await reserve(counts.highestId, 0);
  const idProblem = sql`CASE
    WHEN file_id IS NULL THEN '' WHEN file_id = 0 THEN ${ID_PROBLEMS.zero}
    WHEN row_number() OVER (PARTITION BY file_id ORDER BY position) > 1 THEN ${ID_PROBLEMS.repeated}
    WHEN ${isSaleIdTaken(sql`file_id`)} THEN ${ID_PROBLEMS.taken} END`;
  await db.rows(sql`
    CREATE TEMPORARY TABLE new_sales ON COMMIT DROP AS
    SELECT row_number() OVER in_order AS ordinal, count(id_problem) OVER in_order AS new_id, id_problem, file_id,
      position, sheet, line, instant, exported_at, ${POSTED_COLUMNS}
    FROM (SELECT *, ${keepsIds ? idProblem : sql`''::text`} AS id_problem FROM planned_sales WHERE is_new) AS checked
    WINDOW in_order AS (ORDER BY position)`);
  await db.rows(sql`CREATE INDEX ON new_sales USING brin (ordinal)`);
  // Without statistics, each statement would read the whole table.
  await db.rows(sql`ANALYZE new_sales (ordinal)`);
  if (!keepsIds) return (await reserve(0, counts.added)) - 1;

  const [needed] = await db.rows<{ count: number }>(
    sql`SELECT count(id_problem)::int AS count FROM new_sales`,
  );
  const first = await reserve(0, nonNull(needed).count);
  const detail = sql`': id ' || file_id || CASE WHEN ${report.dryRun} THEN '' ELSE ' is now ' || new_id + ${first - 1} END`;
  const idWarnings = await collectWarnings(
    run,
    sheets,
    sql`(SELECT *, nullif(id_problem, '') AS cause FROM new_sales)`,
    detail,
  );
  reportWarnings(
    run,
    idWarnings.map((each) => ({ ...each, cause: newIdWarning('sale', each.cause) })),
  );
  return first - 1;
}
