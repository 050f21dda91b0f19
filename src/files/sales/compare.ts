// Which of a file's sales are new, and which an earlier import has brought.
import sql, { raw, type Sql } from 'sql-template-tag';
import { saleIdsOf } from '../../domains/imports/index.js';
import { matchingSale } from '../../domains/sales/index.js';
import { survivorOf } from '../../platform/records/index.js';
import { nonNull } from '../../platform/values/collections.js';
import type { ImportRun, RowReader } from '../layout.js';
import type { Sheet } from '../reading/sheet.js';
import { timestampOf, type FileSale } from './staging.js';

export interface SalesFiles {
  readonly sheets: readonly Sheet[];
  readonly read: RowReader<FileSale | FileSale[]>;
  /** Its rows are known by their ids, so one can change, and --update corrects its sale. */
  readonly isRevisable?: boolean;
  /** Release 0.1.0 could load such a file only by other columns, and so knew its rows by other figures. */
  readonly mayDifferFromRelease?: boolean;
}

export type SaleCounts = Record<
  'known' | 'added' | 'changed' | 'withProblems' | 'withFileId' | 'highestId',
  number
>;

/** The second of two identical rows in a file has another key than the first. In two files, the same. */
function keyOf(identity: string): Sql {
  return raw(`CASE repeat WHEN 1 THEN ${identity} ELSE md5(${identity}::text || repeat)::uuid END`);
}

export async function compareWithLedger(run: ImportRun, files: SalesFiles): Promise<SaleCounts> {
  const { db } = run.context;
  const { sheets, isRevisable } = files;
  const compared = ['amount', 'quantity', 'business_date', 'vendor_id'];
  if (isRevisable) compared.push('item_id');
  const comparisonKey = (table: string): Sql =>
    raw(`(${compared.map((column) => `${table}.${column}`).join()})`);
  const earlierSale = matchingSale({
    importKey: sql`row.import_key`,
    exportedId: sql`row.file_id`,
    exportedTime: timestampOf('row.exported_at'),
    vendorId: sql`row.vendor_id`,
  });
  const overFiles = (value: Sql, alone: Sql): Sql =>
    sheets.length > 1 ? sql`${value} OVER (PARTITION BY import_key ORDER BY position)` : alone;

  await db.rows(sql`SET LOCAL work_mem = '32MB'`);
  await db.rows(sql`SET LOCAL default_statistics_target = 10`);
  await db.rows(sql`ANALYZE staged_sales (position, is_left_out)`);
  // In a table of their own, so that only three columns are sorted, and the rows keep their order.
  await db.rows(sql`
    CREATE TEMPORARY TABLE repeated_sales ON COMMIT DROP AS
    SELECT * FROM (
      SELECT position, row_number() OVER (PARTITION BY identity, sheet ORDER BY position) AS nth
      FROM staged_sales WHERE NOT is_left_out
    ) AS counted WHERE nth > 1`);
  await db.rows(sql`ANALYZE repeated_sales`);
  await db.rows(sql`
    CREATE TEMPORARY TABLE planned_sales ON COMMIT DROP AS
    SELECT row.*, earlier.id AS earlier_id, earlier.id IS NULL AND occurrence = 1 AS is_new,
      CASE WHEN occurrence > 1 THEN ${comparisonKey('row')}::text <> first_comparison_key
        ELSE earlier.id IS NOT NULL AND NOT is_unpriced AND ${comparisonKey('row')} IS DISTINCT FROM ${comparisonKey('earlier')} END AS is_changed
    FROM (
      SELECT keyed.*, ${overFiles(sql`row_number()`, sql`1`)} AS occurrence,
        ${overFiles(sql`first_value(${comparisonKey('keyed')}::text)`, sql`NULL::text`)} AS first_comparison_key
      FROM (
        SELECT *, ${keyOf('identity')} AS import_key
        FROM (
          SELECT staged_sales.*, coalesce(nth, 1) AS repeat
          FROM staged_sales LEFT JOIN repeated_sales USING (position) WHERE NOT is_left_out
        ) AS counted
      ) AS keyed
    ) AS row LEFT JOIN LATERAL ${earlierSale} AS earlier ON TRUE`);
  await db.rows(sql`DROP TABLE repeated_sales`);

  await matchFormerIdentities(run);
  await matchSalesOfRelease(run, files);

  const [counts] = await db.rows<SaleCounts>(sql`
    SELECT count(*) FILTER (WHERE NOT is_new)::int AS known, count(*) FILTER (WHERE is_new)::int AS added,
      count(*) FILTER (WHERE is_changed)::int AS changed,
      count(*) FILTER (WHERE is_new AND coalesce(deferred_error, warning) IS NOT NULL)::int AS "withProblems",
      count(file_id) FILTER (WHERE is_new)::int AS "withFileId",
      coalesce(max(file_id) FILTER (WHERE is_new), 0)::float8 AS "highestId"
    FROM planned_sales`);
  return nonNull(counts);
}

/** Rows that are alike now may have had different identities, so they share all that is found for them. */
async function matchFormerIdentities({ context }: ImportRun): Promise<void> {
  const [any] = await context.db.rows(
    sql`SELECT FROM planned_sales WHERE is_new AND former_identities IS NOT NULL LIMIT 1`,
  );
  if (!any) return;
  const earlierSale = matchingSale({
    importKey: sql`(${keyOf('former')})`,
    exportedId: sql`NULL::bigint`,
    exportedTime: sql`NULL::timestamptz`,
    vendorId: sql`NULL::bigint`,
  });
  await context.db.rows(sql`
    WITH found AS (
      SELECT identity, id, row_number() OVER (PARTITION BY identity ORDER BY id) AS nth FROM (
        SELECT DISTINCT identity, earlier.id
        FROM planned_sales, unnest(former_identities) AS former, LATERAL ${earlierSale} AS earlier
      ) AS sales WHERE NOT EXISTS (SELECT FROM planned_sales WHERE earlier_id = sales.id)
    ), wanted AS (
      SELECT position, identity, row_number() OVER (PARTITION BY identity ORDER BY position) AS nth
      FROM planned_sales WHERE is_new AND former_identities IS NOT NULL
    )
    UPDATE planned_sales AS row SET is_new = false, earlier_id = found.id
    FROM wanted JOIN found USING (identity, nth) WHERE row.position = wanted.position`);
}

/** Those rows are known by their vendor, their instant and their quantity instead. */
async function matchSalesOfRelease(
  { context, options }: ImportRun,
  files: SalesFiles,
): Promise<void> {
  const isRemapped = options.map !== undefined || options.ignore !== undefined;
  if (!(files.mayDifferFromRelease ?? false) && !isRemapped) return;
  // A source says that rows which look like others are not those.
  if (files.isRevisable || options.source !== undefined) return;
  const imports = sql`imported_at IS NULL AND undone_at IS NULL`;
  const [any] = await context.db.rows(sql`SELECT FROM file_imports WHERE ${imports} LIMIT 1`);
  if (!any) return;

  const vendor = survivorOf('vendors', 'vendor_id');
  await context.db.rows(sql`
    WITH earlier AS (
      SELECT id, amount, ${vendor} AS vendor_id, purchase_time, abs(quantity) AS units,
        row_number() OVER (PARTITION BY ${vendor}, purchase_time, abs(quantity) ORDER BY id) AS nth
      FROM sales
      WHERE id IN (${saleIdsOf(imports)}) AND business_date IN (SELECT business_date FROM planned_sales)
        AND NOT EXISTS (SELECT FROM planned_sales WHERE earlier_id = sales.id)
    ), later AS (
      SELECT position, vendor_id, ${timestampOf('instant')} AS purchase_time, abs(quantity) AS units,
        row_number() OVER (PARTITION BY vendor_id, instant, abs(quantity) ORDER BY position) AS nth
      FROM planned_sales WHERE is_new AND has_time
    )
    UPDATE planned_sales AS row SET is_new = false, earlier_id = earlier.id, is_changed = row.amount <> earlier.amount
    FROM later JOIN earlier USING (vendor_id, purchase_time, units, nth) WHERE row.position = later.position`);
}
