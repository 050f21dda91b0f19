import { expect } from 'vitest';
import { workbook } from '../../support/files.js';
import { test } from '../../support/fixtures.js';
import { readTable } from '../../support/tables.js';

const stock = (truck: string, price: unknown = 3.5) => [
  ['truck', 'item', 'price', 'quantity'],
  [truck, 'Pie', price as number, 4],
];

test("a workbook's numbers, dates and codes are read as it shows them", async () => {
  const content = await workbook({
    Sheet1: [
      ['Our June'],
      [],
      ['when', 'amount', 'zip', 'barcode'],
      [
        { value: new Date('2025-02-01T18:30:00Z'), format: 'dd/mm/yyyy hh:mm' },
        { value: 0.1 + 0.2, format: '$#,##0.00' },
        { value: 501, format: '00000' },
        9_780_000_001_016,
      ],
      ['Total', 0.3],
    ],
  });
  const rows = await readTable(content, ['when', 'amount', 'zip', 'barcode']);
  expect(
    rows.map((row) => [
      ...[row.line.number, row.dateTime('when'), row.amount('amount').minorUnits],
      ...[row.code('zip'), row.code('barcode')],
    ]),
  ).toEqual([
    [4, { date: '2025-02-01', wall: Date.UTC(2025, 1, 1, 18, 30) }, 30n, '00501', '9780000001016'],
  ]);
});

test('every sheet that is a table is read, or the one of --sheet', async ({ market }) => {
  const book = await workbook({ Notes: [['Call Ada']], North: stock('A'), South: stock('B') });
  const all = await market.import({ 'a.xlsx': book }, { dryRun: true });
  expect(all.records['stock rows'].created).toBe(2);
  expect(all.warnings).toMatchObject([{ examples: [expect.stringContaining('Notes')] }]);
  const one = await market.import({ 'a.xlsx': book }, { sheet: 'south' });
  expect(one.records['stock rows'].created).toBe(1);
  await expect(market.import({ 'a.xlsx': book }, { sheet: 'East' })).rejects.toThrow('North');
});

test("a cell's format can show another currency, or a percentage", async ({ market }) => {
  for (const format of ['#,##0.00 [$€-407]', '0%']) {
    const book = await workbook({ Stock: stock('A', { value: 3.5, format }) });
    await expect(market.import({ 'a.xlsx': book })).rejects.toThrow('is not an amount of USD');
  }
});

test('a workbook that was cut short or altered is refused', async ({ market }) => {
  const book = await workbook({ Stock: stock('A') });
  const altered = Buffer.from(book);
  altered[book.indexOf('sheet1.xml') + 60] ^= 0xff;
  for (const content of [book.subarray(0, -30), altered])
    await expect(market.import({ 'a.xlsx': content })).rejects.toThrow('the workbook is damaged');
});
