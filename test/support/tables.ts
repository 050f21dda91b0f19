import { Row } from '../../src/files/reading/row.js';
import { Sheet, type ValueFormats } from '../../src/files/reading/sheet.js';
import { findTables } from '../../src/files/reading/tables.js';
import { readLimits } from '../../src/platform/config/limits.js';
import { Currency } from '../../src/platform/values/money.js';
import { fileOf } from './files.js';

interface ReadOptions {
  conventions?: Partial<ValueFormats>;
  chunkSize?: number;
}

/** The rows of a file with these headers, with no database behind the reader. */
export async function readTable(
  content: string | Buffer,
  headers: string[],
  options: ReadOptions = {},
) {
  const format = { name: 'test', columns: Object.fromEntries(headers.map((each) => [each, []])) };
  const settings = { limits: readLimits({}), map: [], supplied: [] };
  const file = fileOf('table', content, options.chunkSize);
  const rows: Row[] = [];
  for (const table of await findTables(file, [format], settings, () => {})) {
    const sheet = new Sheet(table, { currency: new Currency('USD'), ...options.conventions });
    await sheet.scan(() => {});
    for await (const { lines } of sheet.batches())
      rows.push(...lines.map((line) => new Row(sheet, line)));
  }
  return rows;
}
