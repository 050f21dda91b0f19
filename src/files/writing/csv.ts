import { stringify } from 'csv-stringify/sync';
import type { Cell, ExportTable } from './table.js';

/** A spreadsheet would run it. One that already has the guard gets another, so that it reads back. */
const FORMULA = /^'*[=+\-@]/;

/** Without the byte-order mark, Excel reads UTF-8 as its own code page. */
export async function* writeCsv(
  { columns, batches }: ExportTable,
  hasByteOrderMark: boolean,
): AsyncGenerator<string> {
  const lines = (rows: readonly (readonly Cell[])[]): string =>
    stringify([...rows], { record_delimiter: '\r\n', quoted_match: /[\r\n;\t|]/ });
  const escapeFormula = (cell: Cell, column: number): Cell =>
    cell && columns[column]?.type === 'text' && FORMULA.test(cell)
      ? `'${cell}`
      : (cell?.replace(/^[\t\r]+/, '') ?? null);

  yield (hasByteOrderMark ? '\ufeff' : '') + lines([columns.map(({ header }) => header)]);
  for await (const rows of batches) yield lines(rows.map((row) => row.map(escapeFormula)));
}
