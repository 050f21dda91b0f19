import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { setUpEvent, stockSheet, times } from '../../support/scenes.js';

const pies = (quantity: number | string) => ({
  'a.csv': stockSheet(`Fair,2025-06-14,Cart,Pie,1.00,${quantity}`),
});
const firstLevel = { foodTruckId: '1', itemId: '1' };

test('names match ignoring case, rows add up, and trucks join as they appear', async ({
  market,
  anyone,
}) => {
  const report = await market.import({
    'a.csv': stockSheet(
      'Fair,2025-06-14,Van,Tacos,3.00,5',
      'FAIR,2025-06-14,Cart,tacos,$3,7',
      'fair,2025-06-14,van,TACOS,3.0,1',
    ),
  });
  expect(report.records).toMatchObject({
    events: { created: 1 },
    vendors: { created: 2 },
    trucks: { created: 2 },
    items: { created: 1 },
  });
  expect(await anyone.ask(op.GetEvent, { id: '1' })).toMatchObject({
    name: 'Fair',
    foodTruckNames: ['Van', 'Cart'],
    totalInventory: [{ item: { name: 'Tacos' }, quantity: 13 }],
  });
});

test('one name at two prices is two items, and one name on two dates two events', async ({
  market,
}) => {
  const report = await market.import({
    'a.csv': stockSheet('Fair,2025-06-14,Van,Tea,3,5', 'Fair,2025-06-21,Van,Tea,4,5'),
  });
  expect(report.records).toMatchObject({
    events: { created: 2 },
    trucks: { created: 1 },
    items: { created: 2 },
  });
  expect(report.warnings).toMatchObject([{ examples: ['a.csv line 3: "Tea" at 4.00'] }]);
});

test('rows add to records that the API made', async ({ market, admin }) => {
  const fair = await setUpEvent(admin, { Cart: { Pie: 2 } });
  expect(Object.keys((await market.import(pies(5))).records)).toEqual(['stock rows']);
  expect(await fair.levels('Pie')).toEqual([7]);
});

test('a sheet imported again changes nothing, after sales, renames and a new file name', async ({
  market,
  admin,
}) => {
  await market.import(pies(5));
  await admin.ask(op.Sell, { input: { eventId: '1', itemId: '1', quantity: 2 } });
  await admin.ask(op.UpdateItem, { id: '1', input: { name: 'Tart', price: 9 } });
  const before = await market.dump();
  const report = await market.import({ 'copy.csv': pies(5)['a.csv'] }, { update: true });
  expect(report.records).toEqual({ 'stock rows': { created: 0, updated: 0, unchanged: 1 } });
  expect(await market.dump()).toEqual(before);
});

test('the same sheet, imported four times at once, counts once', async ({ market, anyone }) => {
  await Promise.all(times(4, () => market.import(pies(5))));
  expect((await anyone.ask(op.ListEvents)).nodes).toMatchObject([
    { totalInventory: [{ quantity: 5 }] },
  ]);
});

test('a changed quantity is reported, and --update applies the difference', async ({
  market,
  admin,
}) => {
  await market.import(pies(5));
  await admin.ask(op.Sell, { input: { eventId: '1', itemId: '1', quantity: 2 } });
  expect((await market.import(pies(8))).warnings).toMatchObject([
    { examples: ['a.csv line 2: "Pie" on "Cart" was 5, and is now 8'] },
  ]);
  expect(await admin.ask(op.CheckStock, firstLevel)).toEqual({ checkStock: 3 });

  await market.import(pies(8), { update: true });
  expect(await admin.ask(op.CheckStock, firstLevel)).toEqual({ checkStock: 6 });
  await expect(market.import(pies(1), { update: true })).rejects.toThrow(
    'a.csv line 2: quantity takes 7 of "Pie" from "Cart", which has 6',
  );
  expect(await market.problems()).toEqual([]);
});

test('another source is another delivery', async ({ market, anyone }) => {
  await market.import(pies(5));
  await market.import(pies(5), { source: 'afternoon' });
  expect(await anyone.ask(op.CheckStock, firstLevel)).toEqual({ checkStock: 10 });
});

test('a dry run reports, and writes nothing', async ({ market }) => {
  const before = await market.dump();
  expect((await market.import(pies(5), { dryRun: true })).records.items.created).toBe(1);
  expect(await market.dump()).toEqual(before);
});

test('every bad row is named, and nothing of any file is written', async ({ market }) => {
  const before = await market.dump();
  const rows = [
    'Cart,Pie,free,1',
    'Cart,Pie,-1,1',
    'Cart,Pie,1.005,1',
    'Cart, ,1,1',
    'Cart,P\0e,1,1',
    'Cart,Pie,1,1.5',
    'Cart,Pie,1,-1',
    'Cart,Pie,1,3000000000',
    'Cart,Pie,1',
    'Cart,Pie,3,50,1',
  ];
  const fields = [
    'price',
    'price',
    'price',
    'item',
    'item',
    'quantity',
    'quantity',
    'quantity',
    'quantity',
    'it has 7 cells',
  ];
  const bad = stockSheet(...rows.map((row) => `Fair,2025-06-14,${row}`));
  const error = await market.import({ ...pies(5), 'b.csv': bad }).catch((error) => error);
  expect(error.code).toBe('BAD_USER_INPUT');
  expect(error.message.split('\n')).toEqual(
    fields.map((field, n) => expect.stringContaining(`b.csv line ${n + 2}: ${field}`)),
  );
  expect(await market.dump()).toEqual(before);
});

test('a name that two trucks share, or files that disagree, stop the import', async ({
  market,
  admin,
}) => {
  await expect(market.import({ ...pies(5), 'b.csv': pies(6)['a.csv'] })).rejects.toThrow(
    'b.csv line 2: a.csv line 2 has another quantity',
  );
  for (const name of ['Cart', 'CART']) await admin.ask(op.CreateTruck, { input: { name } });
  const before = await market.dump();
  await expect(market.import(pies(5))).rejects.toThrow(
    'a.csv line 2: 2 food trucks are called "Cart"',
  );
  expect(await market.dump()).toEqual(before);
});
