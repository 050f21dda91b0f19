import { Row } from '../../src/files/reading/row.js';
import { Sheet, type Conventions } from '../../src/files/reading/sheet.js';
import { tablesOf } from '../../src/files/reading/tables.js';
import { readLimits } from '../../src/platform/config/limits.js';
import { Currency } from '../../src/platform/values/money.js';
import { fileOf } from './files.js';

interface Reading {
  conventions?: Partial<Conventions>;
  chunkSize?: number;
}

/** The rows of a file with these headers, with no database behind the reader. */
export async function readTable(content: string | Buffer, headers: string[], how: Reading = {}) {
  const shape = { name: 'test', columns: Object.fromEntries(headers.map((each) => [each, []])) };
  const settings = { limits: readLimits({}), map: [], supplied: [] };
  const file = fileOf('table', content, how.chunkSize);
  const rows: Row[] = [];
  for (const table of await tablesOf(file, [shape], settings, () => {})) {
    const sheet = new Sheet(table, { currency: new Currency('USD'), ...how.conventions });
    await sheet.survey(() => {});
    for await (const { lines } of sheet.batches())
      rows.push(...lines.map((line) => new Row(sheet, line)));
  }
  return rows;
}
