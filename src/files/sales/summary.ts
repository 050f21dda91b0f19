// What the report says of an import's sales, so that a vendor can hold it against the till's own totals.
import sql from 'sql-template-tag';
import { survivorOf } from '../../platform/records/index.js';
import { Money } from '../../platform/values/money.js';
import { quote } from '../../platform/values/text.js';
import type { ImportRun } from '../layout.js';
import { MAX_EXAMPLES, type SaleRow, type SalesDay } from '../report.js';
import { timestampOf } from './staging.js';

const AMOUNTS = ['revenue', 'discounts', 'tax', 'tips', 'total'] as const;

/** Adds the rows of `planned_sales` to the report. A row that two files share counts once. */
export async function summarizeSales({ context, report }: ImportRun): Promise<void> {
  const {
    db,
    installation: { currency },
  } = context;
  const format = (minorUnits: string): string => currency.format(Money.fromPostgres(minorUnits));
  const firstRows = await db.rows<SaleRow>(sql`
    SELECT line, business_date AS date, lower(kind) AS kind, vendors.name AS vendor,
      items.name || coalesce(' (' || items.size || ')', '') AS item, quantity,
      trim_scale(weight) || coalesce(' ' || lower(row.unit), '') AS weight, amount AS revenue, tax, tip, lower(tender) AS tender
    FROM (
      SELECT * FROM planned_sales
      WHERE position = ANY (ARRAY(SELECT position FROM planned_sales ORDER BY position LIMIT ${MAX_EXAMPLES})) LIMIT ${MAX_EXAMPLES}
    ) AS row
    LEFT JOIN vendors ON vendors.id = row.vendor_id LEFT JOIN items ON items.id = item_id ORDER BY position`);
  const days = await db.rows<SalesDay>(sql`
    SELECT business_date AS date, count(*) FILTER (WHERE starts_row)::int AS rows, sum(quantity)::float8 AS units, sum(amount) AS revenue,
      sum(discount) AS discounts, sum(tax) AS tax, sum(tip) AS tips, sum(amount + tax + tip) AS total
    FROM planned_sales WHERE occurrence = 1 GROUP BY 1`);

  const sumOf = (some: readonly SalesDay[]): Omit<SalesDay, 'date'> => ({
    rows: some.reduce((sum, { rows }) => sum + rows, 0),
    units: some.reduce((sum, { units }) => sum + units, 0),
    ...amountsOf((name) =>
      currency.format(Money.sum(some.map((day) => currency.parse(day[name])))),
    ),
  });
  const all = [
    ...(report.sales?.days ?? []),
    ...days.map((day) => ({ ...day, ...amountsOf((name) => format(day[name])) })),
  ];
  report.sales = {
    firstRows:
      report.sales?.firstRows ??
      firstRows.map((row) => ({
        ...row,
        revenue: format(row.revenue),
        tax: format(row.tax),
        tip: format(row.tip),
      })),
    days: [...Map.groupBy(all, ({ date }) => date)]
      .map(([date, ofDate]) => ({ date, ...sumOf(ofDate) }))
      .sort((a, b) => a.date.localeCompare(b.date)),
    all: sumOf(all),
  };
}

function amountsOf(amount: (name: (typeof AMOUNTS)[number]) => string) {
  return Object.fromEntries(AMOUNTS.map((name) => [name, amount(name)])) as Pick<
    SalesDay,
    (typeof AMOUNTS)[number]
  >;
}

/** A corrected file, or a till's other report of the same day, would count those sales again. */
export async function reportOverlap({ context, options, report }: ImportRun): Promise<void> {
  if (options.source !== undefined) return;
  const days = await context.db.rows<Record<'date' | 'vendor' | 'amount', string>>(sql`
    WITH span AS (
      SELECT vendor_id, business_date, min(instant) AS first_instant, max(instant) AS last_instant
      FROM staged_sales WHERE exported_at IS NULL AND business_date IN (SELECT business_date FROM vendor_days) GROUP BY 1, 2
    )
    SELECT span.business_date AS date, vendors.name AS vendor, sum(amount) AS amount
    FROM span JOIN vendors ON vendors.id = span.vendor_id
    JOIN sales ON sales.business_date = span.business_date AND ${survivorOf('vendors', 'sales.vendor_id')} = span.vendor_id
    WHERE import_key IS NOT NULL AND purchase_time BETWEEN ${timestampOf('first_instant')} AND ${timestampOf('last_instant')}
      AND NOT EXISTS (SELECT FROM planned_sales WHERE earlier_id = sales.id)
    GROUP BY span.business_date, vendors.id HAVING sum(amount) <> 0 ORDER BY span.business_date, vendors.id`);
  const { currency } = context.installation;
  for (const { date, vendor, amount } of days) {
    report.warn(
      'An earlier import has sales of the same hours that this file lacks, or has as void. If this file replaces it, undo that import',
      `${date}: ${currency.format(Money.fromPostgres(amount))} of ${quote(vendor)}`,
    );
  }
}
