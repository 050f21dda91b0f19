import sql, { type Sql } from 'sql-template-tag';
import type { ImportRun } from '../layout.js';
import type { Sheet } from '../reading/sheet.js';
import { MAX_EXAMPLES, type Warning } from '../report.js';

/** Groups rows by their cause. `rows` selects a position, a sheet, a line and a cause. */
export function collectWarnings(
  { context }: ImportRun,
  sheets: readonly Sheet[],
  rows: Sql,
  detail: Sql = sql`''`,
): Promise<Warning[]> {
  const names = sheets.map(({ name }) => name);
  return context.db.rows<Warning>(sql`
    SELECT cause, count(*)::int AS count,
      array_agg((${names}::text[])[sheet + 1] || ' line ' || line || ${detail} ORDER BY position)
        FILTER (WHERE nth <= ${MAX_EXAMPLES}) AS examples
    FROM (
      SELECT *, row_number() OVER (PARTITION BY cause ORDER BY position) AS nth
      FROM ${rows} AS flagged WHERE cause IS NOT NULL
    ) AS numbered GROUP BY cause ORDER BY min(position)`);
}

export function reportWarnings({ report }: ImportRun, found: readonly Warning[]): void {
  for (const { cause, count, examples } of found) report.warnOfMany(cause, count, examples);
}
