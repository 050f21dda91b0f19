import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { writeCsv } from '../../src/files/writing/csv.js';
import type { Cell } from '../../src/files/writing/table.js';
import { writeXlsx } from '../../src/files/writing/xlsx.js';
import { dollars, SEED } from '../support/properties.js';
import { readTable } from '../support/tables.js';

const columns = [
  { header: 'name', type: 'text' },
  { header: 'note', type: 'text' },
  { header: 'count', type: 'number' },
  { header: 'amount', type: 'money' },
  { header: 'day', type: 'date' },
] as const;

const tableOf = (rows: Cell[][]) => ({ name: 'test', columns, batches: Readable.from([rows]) });

const TROUBLE = [
  ...['"', "'", ',', ';', '\t', '|', '\n', ' ', '=', '+', '-', '@', '<', '&', '\\', '\u0001'],
  ...['007', '1e5', '1,5', 'sep=;', 'Total', '_x000D_', '=""', '="1"', 'é', '€', '寿', '🌮'],
];

// The reader trims cells, as the API trims names.
const text = fc
  .string({
    unit: fc.oneof(fc.constantFrom(...TROUBLE), fc.string({ maxLength: 2 })),
    maxLength: 6,
  })
  .map((each) => each.trim());

const rows = fc.array(
  fc.tuple(
    text,
    text,
    fc.integer().map(String),
    fc.integer({ min: -1e12, max: 1e12 }).map(dollars),
    fc
      .date({ min: new Date('1900-01-01'), max: new Date('2200-01-01'), noInvalidDate: true })
      .map((day) => day.toISOString().slice(0, 10)),
  ),
  { maxLength: 12 },
);

const savings = {
  CSV: (table: Cell[][]) => buffer(writeCsv(tableOf(table), true)),
  'CSV saved again as UTF-16': async (table: Cell[][]) =>
    iconv.encode(String(await buffer(writeCsv(tableOf(table), true))), 'utf-16le'),
  xlsx: (table: Cell[][]) => buffer(writeXlsx(tableOf(table), 2)),
};

test.for(Object.entries(savings))('any table written as %s reads back', async ([, save]) => {
  await fc.assert(
    fc.asyncProperty(rows, fc.integer({ min: 5, max: 400 }), async (table, chunkSize) => {
      const headers = columns.map(({ header }) => header);
      const read = await readTable(await save(table), headers, { chunkSize });
      expect(
        read.map((row) => [
          ...[row.text('name'), row.text('note'), String(row.number('count'))],
          ...[dollars(Number(row.amount('amount').minorUnits)), row.date('day')],
        ]),
      ).toEqual(table);
    }),
    { seed: SEED, numRuns: 300 },
  );
});

const formulas = [
  ['=1+1', '@SUM(A1)', '-2', '-3.50', '2025-06-14'],
  ['+1 555', '-x', '2', '3.00', '2025-06-15'],
];

test('in CSV, text that could pass for a formula is guarded, and a negative number is not', async () => {
  expect(
    String(await savings.CSV(formulas))
      .split('\r\n')
      .slice(1),
  ).toEqual(["'=1+1,'@SUM(A1),-2,-3.50,2025-06-14", "'+1 555,'-x,2,3.00,2025-06-15", '']);
});

test('another library reads a workbook as text, numbers and dates', async () => {
  expect(await readSheet(await savings.xlsx(formulas))).toEqual([
    ['name', 'note', 'count', 'amount', 'day'],
    ['=1+1', '@SUM(A1)', -2, -3.5, new Date('2025-06-14')],
    ['+1 555', '-x', 2, 3, new Date('2025-06-15')],
  ]);
});

test('a character or a line ending that falls across two chunks stays whole', async () => {
  const content = iconv.encode('\ufeffa,b\r\n🌮,1\r\n🌮,2\r\n', 'utf-16le');
  for (const chunkSize of [5, 6, 7, 8]) {
    const read = await readTable(content, ['a', 'b'], { chunkSize });
    expect(read.map(({ line }) => line)).toEqual([
      { number: 2, cells: ['🌮', '1'] },
      { number: 3, cells: ['🌮', '2'] },
    ]);
  }
});
