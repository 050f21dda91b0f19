import { expect } from 'vitest';
import * as op from '../generated/operations.js';
import { csv } from '../support/files.js';
import { test } from '../support/fixtures.js';
import { load, takingsOf } from '../support/imports.js';
import type { Client } from '../support/client.js';
import type { TestMarket } from '../support/market.js';
import { setUpRivals } from '../support/people.js';
import { marketday } from '../support/programs.js';
import { setUpEvent } from '../support/scenes.js';

const undo = (id: string | null) => `mutation { undoImport(id: ${id}) { undoneAt } }`;
const HEADER = 'date,item,qty,unit,amount,tax,tip,discount,tender';
const WRONG = [
  HEADER,
  '2025-05-02,Pie,2,,60.00,3.00,1.00,2.00,Cash',
  '2025-05-02,Pie,-1,,-30.00,-1.50,,,Cash',
  '2025-05-02,#1001 x,0.5,kg,5.00,,,,Card',
];

test('an undone import leaves nothing in any report, and the corrected file then loads', async ({
  market,
  admin,
}) => {
  const { importId } = await load(market, WRONG);
  expect(
    await admin.ask('{ fileImports { nodes { name saleCount revenue itemCount vendorCount } } }'),
  ).toEqual({
    nodes: [{ name: 'a.csv', saleCount: 3, revenue: '35.00', itemCount: 2, vendorCount: 1 }],
  });
  expect((await load(market, WRONG)).importId).toBeNull();

  await admin.ask(undo(importId));
  await admin.ask(undo(importId));
  expect(await takingsOf(market)).toEqual({});
  expect(
    (
      await admin.send(
        '{ sales { totalCount } items { totalCount } vendors { totalCount } revenueByDay { date } }',
      )
    ).data,
  ).toEqual({
    sales: { totalCount: 6 },
    items: { totalCount: 0 },
    vendors: { totalCount: 0 },
    revenueByDay: [],
  });
  expect(await market.problems()).toEqual([]);

  await load(market, [HEADER, '2025-05-02,Pie,2,,6.00,0.30,1.00,,Cash']);
  expect(await takingsOf(market)).toMatchObject({ revenue: '6.00', CASH: '7.30' });
  expect(await admin.ask('{ vendors { nodes { revenue numberOfSales } } }')).toEqual({
    nodes: [{ revenue: '6.00', numberOfSales: 1 }],
  });
});

test('the same rows load again after an undo, once, and other imports stay', async ({
  market,
  admin,
}) => {
  await load(market, [HEADER, '2025-05-01,Pie,1,,3.00,,,,Cash']);
  const { importId } = await load(market, WRONG);
  await admin.ask(undo(importId));
  expect(await admin.ask('{ revenue }')).toBe('3.00');
  expect((await load(market, WRONG)).records.sales).toMatchObject({ created: 3 });
  expect((await load(market, WRONG)).records.sales).toMatchObject({ created: 0 });
  await admin.ask(undo(importId));
  expect(await admin.ask('{ revenue }')).toBe('38.00');
  expect(await market.problems()).toEqual([]);
});

test('an export of undone sales copies them as undone, with the tax of the rest', async ({
  market,
  admin,
  elsewhere,
}) => {
  await load(market, [
    HEADER,
    '2025-05-01,Pie,1,,3.00,0.25,1.00,0.50,Cash',
    '2025-05-01,Ham,0.5,lb,4.00,,,,Card',
  ]);
  await admin.ask(undo((await load(market, WRONG)).importId));
  const exported = await market.export('sales');
  expect((await market.import({ 'sales.csv': exported })).records.sales.created).toBe(0);
  await elsewhere.import({ 'sales.csv': exported });
  expect(await takingsOf(elsewhere)).toEqual(await takingsOf(market));
  expect(String(await market.export('taxes'))).toContain('0.25');
  expect(await elsewhere.problems()).toEqual([]);
});

async function upload(market: TestMarket, { token }: Client, payload: string) {
  const headers = { authorization: `Bearer ${token}` };
  return (await market.http.inject({ method: 'POST', url: '/import', headers, payload })).json();
}

test("a manager undoes their vendor's imports alone, and none in closed books", async ({
  market,
  admin,
}) => {
  const { manager, rival, cashier, fair } = await setUpRivals(admin);
  await admin.ask(op.SetFeeTerms, { eventId: fair.eventId, terms: { percent: '10' } });
  const file = csv(
    'date,event,item,qty,amount',
    '2025-06-14,Fair,Tea,5,100.00',
    '2025-06-14,Fair,Tea,-1,-20.00',
  );
  const first = await upload(market, manager, file);
  expect(await rival.ask('{ fileImports { totalCount } }')).toEqual({ totalCount: 0 });
  expect((await rival.refusal(undo(first.importId))).code).toBe('NOT_FOUND');
  expect((await cashier.refusal(undo(first.importId))).code).toBe('FORBIDDEN');
  await manager.ask(undo(first.importId));

  const second = await upload(market, manager, file);
  await admin.ask(`mutation { closeEvent(id: ${fair.eventId}) { id } }`);
  expect((await manager.refusal(undo(second.importId))).message).toContain('are closed');
  const books = `{ event(id: ${fair.eventId}) { settlement { gross refunds fee } } vendor(id: ${fair.vendors.Ours}) { account { balance } } }`;
  const closed = [{ gross: '100.00', refunds: '20.00', fee: '8.00' }];
  expect((await manager.send(books)).data).toEqual({
    event: { settlement: closed },
    vendor: { account: { balance: '-8.00' } },
  });
  await admin.ask(undo(second.importId));
  expect((await manager.send(books)).data).toEqual({
    event: { settlement: closed },
    vendor: { account: { balance: '0.00' } },
  });
  expect(await market.problems()).toEqual([]);
});

test('stock is taken back, unless some has gone since', async ({ market, admin }) => {
  const fair = await setUpEvent(admin, { Cart: { Pie: 1 } }, { Pie: '2.00' });
  const sheet = { 'a.csv': csv('truck,item,price,quantity', 'Cart,Pie,2,100') };
  await admin.ask(undo((await market.import(sheet)).importId));
  expect(await fair.levels('Pie')).toEqual([1]);

  const { importId } = await market.import(sheet);
  await fair.sell('Pie', 3);
  expect((await admin.refusal(undo(importId))).message).toContain('has only 98 left');
  await market.import({ 'a.csv': sheet['a.csv'].replace('100', '10') }, { update: true });
  expect(await fair.levels('Pie')).toEqual([8]);
  expect(await market.problems()).toEqual([]);
});

test('a refund of an imported sale is taken back with it', async ({ market, admin }) => {
  const { importId } = await load(market, [HEADER, '2025-05-02,Pie,4,,40.00,,,,Cash']);
  const refund = 'mutation { refund(input: { saleId: 1, quantity: 1 }) { id } }';
  await admin.ask(refund);
  await admin.ask(undo(importId));
  expect(await admin.ask('{ revenueByDay { date } }')).toEqual([]);
  expect((await admin.refusal(refund)).message).toContain(': 0 of');
  expect(await market.problems()).toEqual([]);
});

test('verify finds an import whose figures were changed', async ({ market }) => {
  await load(market, WRONG);
  await market.sql('UPDATE file_imports SET undone_at = now()');
  await market.sql('UPDATE order_days SET tips = 0');
  expect(await market.problems()).toEqual([
    expect.stringContaining('order_days'),
    expect.stringContaining('import 1 has'),
  ]);
});

test('the command lists imports, and undoes one', async ({ market, environment }) => {
  expect((await marketday(environment, 'undo-import')).out).toContain('Nothing has been imported');
  await load(market, WRONG);
  expect((await marketday(environment, 'undo-import')).out).toContain(
    '1: "a.csv" on 2025-06-14T18:00Z: 3 sales of 35.00',
  );
  expect((await marketday(environment, 'undo-import', '1')).out).toContain('(undone)');
  expect((await marketday(environment, 'undo-import', '1')).err).toContain('was already undone');
  expect(await market.admin.ask('{ revenue }')).toBe('0.00');
});
