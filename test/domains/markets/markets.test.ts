import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { names, setUpEvent } from '../../support/scenes.js';

const square = { name: 'Town Square', city: 'Salem', zip: '01970', timeZone: 'America/New_York' };

test('a market has vendors, their items, and events in its own time zone', async ({
  admin,
  anyone,
}) => {
  const { id: marketId } = await admin.ask(op.CreateMarket, { input: square });
  const vendor = await admin.ask(op.CreateVendor, {
    input: { name: 'Dairy', marketId, employeeCount: 4, priceLevel: 2 },
  });
  await admin.ask(op.CreateItem, { input: { name: 'Milk', price: 2, vendorId: vendor.id } });
  await admin.ask(op.CreateItem, { input: { name: 'Shared', price: 2 } });
  await admin.ask(op.CreateEvent, { input: { name: 'Saturday', marketId } });

  expect(vendor).toMatchObject({
    employeeCount: 4,
    priceLevel: 2,
    market: { name: 'Town Square' },
  });
  expect(await anyone.ask(op.GetMarket, { id: marketId })).toMatchObject({
    ...square,
    vendors: { nodes: [{ name: 'Dairy' }] },
    items: { nodes: [{ name: 'Milk' }] },
    events: {
      nodes: [{ name: 'Saturday', timeZone: 'America/New_York', market: { name: 'Town Square' } }],
    },
  });
  expect(
    await admin.ask(op.UpdateMarket, { id: marketId, input: { city: null, state: 'MA' } }),
  ).toMatchObject({ city: null, state: 'MA', zip: '01970' });
});

test("search looks at a market's name and its vendors' names", async ({ admin }) => {
  for (const [name, vendors] of [
    ['School Yard', []],
    ['Pier', ['Old school Bakery', 'SCHOOL Farm']],
    ['Park', ['Dairy']],
  ] as const) {
    const { id: marketId } = await admin.ask(op.CreateMarket, {
      input: { name, city: name === 'Park' ? 'Schoolton' : null },
    });
    for (const vendor of vendors)
      await admin.ask(op.CreateVendor, {
        input: { name: vendor, marketId, employeeCount: vendor.length },
      });
  }
  const found = async (filter: op.MarketFilter) =>
    names((await admin.ask(op.ListMarkets, { filter })).nodes);
  expect(await found({ search: 'school' })).toEqual(['School Yard', 'Pier']);
  expect(await found({ search: 'school', name: { equals: 'PIER' } })).toEqual(['Pier']);
  expect(await found({ search: null })).toEqual([]);
  expect(await found({ city: { contains: 'TON' } })).toEqual(['Park']);
  expect(await found({ createdAt: { from: '2025-06-15T00:00:00Z' } })).toEqual([]);
  expect(
    names(
      (await admin.ask(op.ListVendors, { filter: { employeeCount: { max: 11 }, marketId: '2' } }))
        .nodes,
    ),
  ).toEqual(['SCHOOL Farm']);
});

test("a deleted market's vendors stay, and so do its sales", async ({ admin }) => {
  const busy = await admin.ask(op.CreateMarket, { input: square });
  const quiet = await admin.ask(op.CreateMarket, { input: square });
  const fair = await setUpEvent(admin, { A: { Pie: 1 }, B: {} }, {}, { marketId: busy.id });
  await admin.ask(op.UpdateVendor, { id: fair.vendors.A, input: { marketId: busy.id } });
  await admin.ask(op.UpdateVendor, { id: fair.vendors.B, input: { marketId: quiet.id } });
  await fair.sell('Pie', 1);
  for (const market of [busy, quiet]) await admin.ask(op.DeleteMarket, market);

  expect((await admin.ask(op.ListVendors)).nodes).toMatchObject([
    { market: null },
    { market: null },
  ]);
  expect(await admin.ask(op.GetMarket, quiet)).toBeNull();
  expect(await admin.ask(op.Revenue, { marketId: busy.id })).toBe('1.00');
});
