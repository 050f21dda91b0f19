import { parse } from 'csv-parse/sync';
import { expect } from 'vitest';
import { test } from '../support/fixtures.js';
import type { TestMarket } from '../support/market.js';
import { keepBooks } from './book-day.js';

const rowsOf = async (market: TestMarket, kind: string, filter = {}) =>
  parse<Record<string, string>>(await market.export(kind, filter), { columns: true, bom: true });

test('every journal entry balances, and each account comes to its figure in the books', async ({
  market,
}) => {
  await keepBooks(market);
  const totalsBy = async (column: string) => {
    const totals: Record<string, number> = {};
    for (const row of await rowsOf(market, 'journal'))
      totals[row[column]] = (totals[row[column]] ?? 0) + Number(row.debit) - Number(row.credit);
    return totals;
  };
  expect(await totalsBy('journal no')).toEqual({ A1: 0, A2: 0, A3: 0, A4: 0, T1: 0, T2: 0, T3: 0 });
  expect(await totalsBy('account')).toEqual({
    'Token sales': 40,
    'Token match': 10,
    'Tokens outstanding': -20,
    'Token reimbursements': 0,
    'Fee income': -15,
    'Other charges and credits': -2,
    Bank: -13,
    'Vendor accounts': 0,
  });
});

test("a part of an account has the account's own running balance, and a note stays text", async ({
  market,
}) => {
  await keepBooks(market);
  const rows = await rowsOf(market, 'accounts', { from: '2025-06-16' });
  expect(rows.map((row) => [row.note, row['owed to vendor'], row.balance])).toEqual([
    ['Reported sales of 150.00', '-5.00', '15.00'],
    ["'=Power", '-2.00', '13.00'],
    ['', '-13.00', '0.00'],
  ]);
  expect(await rowsOf(market, 'settlements')).toMatchObject([
    { net: '100.00', balance: '20.00', reported: '', closed: 'yes' },
  ]);
  expect(
    (await rowsOf(market, 'tokens')).map((row) =>
      [row.program, row.issued, row.matched, row.redeemed].join(),
    ),
  ).toEqual(['SNAP,40.00,0.00,0.00', 'Match,0.00,10.00,0.00', 'SNAP,0.00,0.00,30.00']);
});

test('importing these exports only checks them, and a settlement of release 0.1.0 still fits', async ({
  market,
}) => {
  await keepBooks(market);
  const before = await market.dump();
  const files: Record<string, Buffer | string> = {
    'old.csv':
      'event,date,vendor,gross,refunds,net,fee,token reimbursement,balance,currency\nFair,2025-06-14,Cart,100.00,0.00,100.00,10.00,30.00,20.00,USD',
  };
  for (const kind of ['accounts', 'tokens', 'journal', 'settlements'])
    for (const format of ['csv', 'xlsx'] as const)
      files[`${kind}.${format}`] = await market.export(kind, { format });
  for (const [name, content] of Object.entries(files)) {
    const { warnings, records } = await market.import({ [name]: content });
    expect([name, warnings, Object.keys(records)]).toEqual([
      name,
      [],
      [expect.stringMatching(/^rows of /)],
    ]);
  }
  expect(await market.dump()).toEqual(before);
});
