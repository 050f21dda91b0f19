import { expect, test } from 'vitest';
import type { Row } from '../../../src/files/reading/row.js';
import { instantOf } from '../../../src/files/reading/times.js';
import { readTable } from '../../support/tables.js';

/** The cells as one column of a file, each read by `read`. */
async function column<Value>(cells: string[], read: (row: Row) => Value, conventions = {}) {
  const content = ['a;b', ...cells.map((cell) => `x;"${cell}"`)].join('\n');
  return (await readTable(content, ['a', 'b'], { conventions })).map(read);
}
const amount = (row: Row) => Number(row.amount('b').minorUnits);
const date = (row: Row) => row.date('b');
const instant = (row: Row) =>
  new Date(instantOf(row.dateTime('b'), 'America/Denver')).toISOString();

test.for([
  ['3', 300],
  ['3.5', 350],
  ['3,50', 350],
  ['.75', 75],
  ['$1,250', 125_000],
  ['$ 1,250.50', 125_050],
  ['1.250,50 $', 125_050],
  ['1 250,50', 125_050],
  ["1'250.50", 125_050],
  ['US$5.50', 550],
  ['5.50 USD', 550],
  ['-US$5.50', -550],
  ['$-5.50', -550],
  ['($5.50)', -550],
  ['5.50-', -550],
  ['−5.50', -550],
  ['3,-', 300],
  ['77.73999999999999', 7774],
] as const)('%s is %i cents', async ([cell, cents]) => {
  expect(await column([cell], amount)).toEqual([cents]);
});

test.for([
  ['€3', 'is not an amount of USD'],
  ['3 CAD', 'is not an amount of USD'],
  ['CA$3', 'is not an amount of USD'],
  ['3k', 'is not an amount of USD'],
  ['15%', 'is not an amount of USD'],
  ['1,2,3', 'is not an amount of USD'],
  ['--3', 'is not an amount of USD'],
  ['0.125', 'decimal'],
  ['1.250', '--decimal-mark'],
  ['#REF!', 'a spreadsheet had no value'],
  ['', 'is empty'],
])('%s is refused as an amount', async ([cell, cause]) => {
  await expect(column([cell], amount)).rejects.toThrow(cause);
});

test('a column shows its own decimal mark, wherever it does, and a flag settles the rest', async () => {
  expect(await column(['1.250', '3,50'], amount)).toEqual([125_000, 350]);
  expect(await column(['1,250', '3.50'], amount)).toEqual([125_000, 350]);
  expect(await column(['1.250'], amount, { decimalMark: ',' })).toEqual([125_000]);
  await expect(column(['1,250', '3.50', '3,50'], amount)).rejects.toThrow('--decimal-mark');
});

test('a count is whole', async () => {
  const count = (row: Row) => row.count('b');
  expect(await column(['2.0', '2,00', '2 pcs', '+2'], count)).toEqual([2, 2, 2, 2]);
  await expect(column(['2.5'], count)).rejects.toThrow('whole number');
});

test('a code stays text, unless a spreadsheet has already spoiled it', async () => {
  const code = (row: Row) => row.code('b');
  expect(await column(['0017', '17', '1.10', '=""00501""'], code)).toEqual([
    '0017',
    '17',
    '1.10',
    '00501',
  ]);
  await expect(column(['9.78E+12'], code)).rejects.toThrow('shortened by a spreadsheet');
});

test.for([
  ...['2025-06-14', '2025/6/14', '20250614', '6/14/2025', '14/06/25', '14.06.2025', '14-Jun-25'],
  ...['June 14, 2025', 'Sat, June 14th, 2025', '14. Juni 2025', '45822', '2025-06-14 00:00:00'],
])('%s is 14 June 2025', async (cell) => {
  expect(await column([cell], date)).toEqual(['2025-06-14']);
});

test('day or month first is decided for the whole column', async () => {
  expect(await column(['01/02/2025', '13/02/2025'], date)).toEqual(['2025-02-01', '2025-02-13']);
  expect(await column(['01/02/2025', '02/13/2025'], date)).toEqual(['2025-01-02', '2025-02-13']);
  await expect(column(['01/02/2025', '03/04/2025'], date)).rejects.toThrow('--date-order');
  await expect(column(['13/02/2025', '02/13/2025'], date)).rejects.toThrow('some the month');
  await expect(column(['25-06-14'], date)).rejects.toThrow('dmy, mdy or ymd');
  await expect(column(['02/13/2025'], date, { dateOrder: 'dmy' })).rejects.toThrow('not a date');
});

test.for([
  ['2025-06-14 18:30', '2025-06-15T00:30:00.000Z'],
  ['6/14/2025 6:30 PM', '2025-06-15T00:30:00.000Z'],
  ['June 14, 2025 at 12:05am', '2025-06-14T06:05:00.000Z'],
  ['6/14/2025\u00a06\u202fPM', '2025-06-15T00:00:00.000Z'],
  ['2025-01-14 18:30', '2025-01-15T01:30:00.000Z'],
  ['2025-03-09 03:30', '2025-03-09T09:30:00.000Z'],
  ['2025-06-14T18:30:00.25Z', '2025-06-14T18:30:00.250Z'],
  ['2025-06-14 18:30:00 -0800', '2025-06-15T02:30:00.000Z'],
  ['2025-06-14 18:30 EDT', '2025-06-14T22:30:00.000Z'],
  ['45822.7708333', '2025-06-15T00:30:00.000Z'],
])('%s in Denver is %s', async ([cell, expected]) => {
  expect(await column([cell], instant)).toEqual([expected]);
});

test.for(['25:00', '13:00 PM', '18:30 XYZ'])('%s is no time', async (time) => {
  await expect(column([`2025-06-14 ${time}`], instant)).rejects.toThrow('is not a time');
});

test('a column of cents may have thousands separators', async () => {
  const cents = (row: Row) => Number(row.minorUnits('b').minorUnits);
  expect(await column(['9,290', '12'], cents)).toEqual([9290, 12]);
  expect(await column(['9.290'], cents)).toEqual([9290]);
  await expect(column(['9,000'], cents)).rejects.toThrow('--decimal-mark');
});

test('a line that only divides is no row', async () => {
  const rows = await readTable('a,b\n---,---\nx,1\n```', ['a', 'b']);
  expect(rows.map(({ line }) => line.cells)).toEqual([['x', '1']]);
});
