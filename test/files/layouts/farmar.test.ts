import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { setUpEvent } from '../../support/scenes.js';

const folder = {
  'sales.csv':
    '1,500,2020-03-01 23:30:00 -0800,1,1\n2,1249.9999999999998,2020-03-02 00:10:00 +0900,2,7\n1,300.0,2020-03-03 09:00:00 -0800,1,1\n00,25,2020-03-03 09:00:00 -0800,,',
  'products.csv': '1,Beets,1\n7,Beets,2',
  'vendors.csv': '1,"Root, Stem and Co",3,1\n2,Dairy,,1',
  'markets.csv': '1,Town Square,1 Main St,Salem,Essex,Massachusetts,1970\n2,Pier,,,,,',
};
const counts = (effect: string) => ({
  markets: { [effect]: 2 },
  vendors: { [effect]: 2 },
  items: { [effect]: 2 },
  sales: { [effect]: 4 },
});

test('the four files load in the order of their references, and no row is lost', async ({
  market,
  admin,
}) => {
  const report = await market.import(folder);
  expect(report.records).toMatchObject(counts('created'));
  expect(report.warnings.flatMap(({ examples }) => examples)).toEqual([
    'sales.csv line 4',
    'sales.csv line 3: id 1 is now 3',
    'sales.csv line 4: id 0 is now 4',
  ]);
  expect((await admin.ask(op.ListSales)).nodes).toMatchObject([
    {
      id: '1',
      amount: '5.00',
      businessDate: '2020-03-01',
      purchaseTime: '2020-03-02T07:30:00.000Z',
      market: { name: 'Town Square' },
    },
    { id: '2', amount: '12.50', businessDate: '2020-03-02', item: { id: '7' } },
    { id: '3', amount: '3.00', vendor: { name: 'Root, Stem and Co' } },
    { id: '4', amount: '0.25', vendor: null, item: null },
  ]);
  expect((await admin.ask(op.ListMarkets)).nodes).toMatchObject([{ zip: '1970' }, { zip: null }]);
  expect((await admin.ask(op.CreateItem, { input: { name: 'Next', price: 1 } })).id).toBe('8');
  expect(await market.problems()).toEqual([]);
});

test('a product with no price is worth nothing, and cannot be sold until it has one', async ({
  market,
  admin,
}) => {
  await market.import(folder);
  const fair = await setUpEvent(admin, { Cart: {} });
  await admin.ask(op.Stock, { input: { foodTruckId: fair.trucks.Cart, itemId: '1', quantity: 2 } });
  const order = { input: { eventId: fair.eventId, itemId: '1', quantity: 1 } };
  expect((await fair.read()).potentialRevenue).toBe('0.00');
  expect((await admin.refusal(op.Sell, order)).message).toContain('has no price');
  await admin.ask(op.UpdateItem, { id: '1', input: { price: 2 } });
  expect((await admin.ask(op.Sell, order)).sales).toMatchObject([{ id: '5', amount: '2.00' }]);
});

test('an id that is taken, or once was, is replaced, and references follow', async ({
  market,
  admin,
}) => {
  await (await setUpEvent(admin, { Cart: { Pie: 1 } })).sell('Pie', 1);
  await admin.ask(op.DeleteVendor, await admin.ask(op.CreateVendor, { input: { name: 'Gone' } }));
  for (const name of ['markets.csv', 'vendors.csv', 'products.csv', 'sales.csv'] as const)
    await market.import({ [name]: folder[name] });

  expect((await admin.ask(op.ListVendors)).nodes.map(({ id, name }) => `${id} ${name}`)).toEqual([
    '1 Cart',
    '3 Root, Stem and Co',
    '4 Dairy',
  ]);
  expect(await admin.ask(op.TopItems)).toMatchObject([
    { item: { id: '7' }, revenue: '12.50' },
    { item: { id: '8' }, revenue: '8.00' },
    { item: { id: '1', name: 'Pie' } },
  ]);
  expect(await admin.ask(op.Revenue, { vendorId: '1' })).toBe('1.00');
});

test('a second import changes nothing, after edits and deletions and in another order', async ({
  market,
  admin,
}) => {
  await market.import(folder);
  await admin.ask(op.UpdateVendor, { id: '1', input: { name: 'Renamed' } });
  await admin.ask(op.DeleteVendor, { id: '2' });
  await admin.ask(op.DeleteMarket, { id: '2' });
  const before = await market.dump();
  const report = await market.import(
    { ...folder, 'sales.csv': folder['sales.csv'].split('\n').reverse().join('\r\n') },
    { update: true },
  );
  expect(report).toMatchObject({ records: counts('unchanged'), warnings: [] });
  expect(await market.dump()).toEqual(before);
  await expect(market.import({ 'products.csv': '8,Milk,2' })).rejects.toThrow(
    'vendor names vendor 2, which has been deleted',
  );
});

test('a changed row waits for --update, and a changed sale is corrected, not rewritten', async ({
  market,
  admin,
}) => {
  await market.import(folder);
  const changed = {
    'vendors.csv': '2,Creamery,5,2',
    'sales.csv': '1,900,2020-03-01 23:30:00 -0800,1,1',
  };
  expect((await market.import(changed)).warnings).toMatchObject([
    { count: 2, cause: expect.stringContaining('--update') },
  ]);
  expect(await admin.ask(op.Revenue)).toBe('20.75');

  for (const amount of ['900', '700', '700']) {
    await market.import(
      { ...changed, 'sales.csv': changed['sales.csv'].replace('900', amount) },
      { update: true },
    );
  }
  expect(await admin.ask(op.GetVendor, { id: '2' })).toMatchObject({
    name: 'Creamery',
    market: { name: 'Pier' },
  });
  expect(await admin.ask(op.VendorReport, { id: '1' })).toEqual({
    revenue: '10.00',
    numberOfSales: 2,
    sales: { totalCount: 6 },
  });
  expect(await market.problems()).toEqual([]);
});

test('a dry run reports the same, and uses up no id', async ({ market, admin }) => {
  const before = await market.dump();
  expect((await market.import(folder, { dryRun: true })).records).toMatchObject(counts('created'));
  await market.import(
    { 'a.csv': 'event,date,truck,item,price,quantity\nFair,2025-06-14,Cart,Pie,1,1' },
    { dryRun: true },
  );
  expect(await market.dump()).toEqual(before);
  const { sales } = await (await setUpEvent(admin, { Cart: { Pie: 1 } })).sell('Pie', 1);
  expect(sales).toMatchObject([
    { id: '1', vendor: { id: '1' }, item: { id: '1' }, event: { id: '1' } },
  ]);
});

test('a missing record or an unreadable value stops it, with its place, unless bad rows are skipped', async ({
  market,
  admin,
}) => {
  const before = await market.dump();
  const faults = [
    [
      '9,12.5,2020-03-01 10:00:00 -0800,1,1',
      'column 2: amount "12.5" is not a whole number of cents',
    ],
    ['9,1O0,2020-03-01 10:00:00 -0800,1,1', 'column 2: amount "1O0" is not a number'],
    [
      '9,100,2020-03-01 25:00:00 -0800,1,1',
      'column 3: time "2020-03-01 25:00:00 -0800" is not a time',
    ],
    [
      '9,100,2020-03-01 10:00:00 -0800,1,99',
      'column 5: product names item 99, which is not in this import',
    ],
    ['x,100,2020-03-01 10:00:00 -0800,1,1', 'column 1: id "x" is not an id'],
  ];
  for (const [row, problem] of faults) {
    await expect(
      market.import({ ...folder, 'sales.csv': `${row}\n${folder['sales.csv']}` }),
    ).rejects.toThrow(`sales.csv line 1, ${problem}`);
  }
  expect(await market.dump()).toEqual(before);

  const report = await market.import(
    { ...folder, 'vendors.csv': '1,Root,3,1\n2,Dairy,many,1' },
    { skipBadRows: true },
  );
  expect(report.files.map(({ skipped }) => skipped)).toEqual([0, 1, 1, 1]);
  expect(await admin.ask(op.Revenue)).toBe('8.25');
  await market.import(folder);
  expect(await admin.ask(op.Revenue)).toBe('20.75');
});

test('a file with another name needs --as, and two that disagree need --source', async ({
  market,
}) => {
  const places = { 'places.csv': folder['markets.csv'] };
  await expect(market.import(places)).rejects.toThrow('needs --as');
  await expect(
    market.import({ 'markets.csv': '1,A,,,,,', 'more-markets.csv': '1,B,,,,,' }),
  ).rejects.toThrow('its own --source');
  await market.import(places, { as: 'farmar-markets' });
  expect(
    (await market.import(places, { as: 'farmar-markets', source: 'north' })).records.markets
      .created,
  ).toBe(2);
});

test('sales go on while sales are imported, and no id is used twice', async ({ market, admin }) => {
  const fair = await setUpEvent(admin, { Cart: { Pie: 10_000 } });
  const rows = Array.from({ length: 2000 }, (_, n) => `${n + 1},100,2025-06-14 10:00:00 +0000,,`);
  let isDone = false;
  let sold = 0;
  const importing = market.import({ 'sales.csv': rows.join('\n') }).finally(() => (isDone = true));
  for (; !isDone; sold++) await fair.sell('Pie', 1);
  await importing;
  expect(await admin.ask(op.Revenue)).toBe(`${2000 + sold}.00`);
  expect(await market.problems()).toEqual([]);
});
