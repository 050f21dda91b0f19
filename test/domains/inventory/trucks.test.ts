import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { setUpRivals } from '../../support/people.js';
import { names, setUpEvent, times } from '../../support/scenes.js';

test('a truck with no vendor given gets a new one of its own name', async ({ admin }) => {
  const cart = await admin.ask(op.CreateTruck, { input: { name: 'Cart' } });
  const van = await admin.ask(op.CreateTruck, { input: { name: 'Van', vendorId: cart.vendor.id } });
  expect([cart.vendor.name, van.vendor.name]).toEqual(['Cart', 'Cart']);
  expect(await admin.ask(op.GetTruck, { id: van.id })).toMatchObject({
    inventory: [],
    potentialRevenue: '0.00',
  });
});

test('stock adds to what the truck has', async ({ admin }) => {
  const fair = await setUpEvent(admin, { Cart: { Pie: 30 }, Van: { Tea: 1 } });
  const input = { foodTruckId: fair.trucks.Cart, itemId: fair.items.Pie, quantity: 25 };
  expect((await admin.ask(op.Stock, { input })).quantity).toBe(55);
  expect(await fair.levels('Pie')).toEqual([55, 0]);
});

test('inventory is in the order first stocked, and hides what has sold out unless asked', async ({
  admin,
}) => {
  const fair = await setUpEvent(admin, { Van: { Bun: 1 }, Cart: { Tea: 2, Pie: 3, Bun: 4 } });
  await fair.sell('Tea', 2);
  const held = async (includeSoldOut: boolean) => {
    const { inventory } = await admin.ask(op.GetTruck, { id: fair.trucks.Cart, includeSoldOut });
    return inventory.map(({ item, quantity }) => `${quantity} ${item.name}`);
  };
  expect(await held(false)).toEqual(['3 Pie', '4 Bun']);
  expect(await held(true)).toEqual(['0 Tea', '3 Pie', '4 Bun']);
});

test('potential revenue is price times quantity, to the cent', async ({ admin }) => {
  const fair = await setUpEvent(admin, { Cart: { Pie: 3, Tea: 7 } }, { Pie: '19.99', Tea: '0.10' });
  expect((await admin.ask(op.GetTruck, { id: fair.trucks.Cart })).potentialRevenue).toBe('60.67');
});

test('stocking from many callers at once loses nothing', async ({ market, admin }) => {
  const fair = await setUpEvent(admin, { Cart: {}, Van: { Pie: 1 } });
  const input = { foodTruckId: fair.trucks.Cart, itemId: fair.items.Pie, quantity: 1 };
  const levels = await Promise.all(times(30, () => admin.ask(op.Stock, { input })));
  expect(new Set(levels.map(({ quantity }) => quantity))).toEqual(new Set(times(30, (n) => n + 1)));
  expect(await market.problems()).toEqual([]);
});

test('a delivery sent again with its key counts once', async ({ admin }) => {
  const fair = await setUpEvent(admin, { Cart: { Pie: 1 } });
  const input = {
    foodTruckId: fair.trucks.Cart,
    itemId: fair.items.Pie,
    quantity: 4,
    idempotencyKey: 'a',
  };
  const answers = await Promise.all(times(5, () => admin.ask(op.Stock, { input })));
  expect(answers.map(({ quantity }) => quantity)).toEqual([5, 5, 5, 5, 5]);
  expect(await admin.refusal(op.Stock, { input: { ...input, quantity: 5 } })).toMatchObject({
    code: 'CONFLICT',
    field: 'idempotencyKey',
  });
  expect(await fair.levels('Pie')).toEqual([5]);
});

test('a quantity too large to hold is refused, with stock unchanged', async ({ admin }) => {
  const fair = await setUpEvent(admin, { Cart: { Pie: 2_000_000_000 }, Van: { Pie: 1 } });
  const input = { foodTruckId: fair.trucks.Cart, itemId: fair.items.Pie, quantity: 200_000_000 };
  expect(await admin.refusal(op.Stock, { input })).toMatchObject({
    code: 'BAD_USER_INPUT',
    field: 'quantity',
  });
  expect(await fair.levels('Pie')).toEqual([2_000_000_000, 1]);
});

test("a rival's huge stock of an item stops no delivery, sale or report", async ({ admin }) => {
  const most = 2 ** 31 - 1;
  const { fair, manager, rival } = await setUpRivals(admin);
  const delivery = (truck: string, quantity: number) => ({
    input: { foodTruckId: fair.trucks[truck], itemId: fair.items.Pie, quantity },
  });
  await rival.ask(op.Stock, delivery('Theirs', most - 10));
  await rival.ask(op.Sell, fair.order('Pie', most));
  await rival.ask(op.Stock, delivery('Theirs', most));

  expect(await manager.ask(op.Stock, delivery('Ours', 5))).toMatchObject({ quantity: 15 });
  expect(await manager.ask(op.Sell, fair.order('Pie', 1))).toMatchObject({ remaining: 14 });
  expect(await fair.sell('Pie', 1)).toMatchObject({ sold: true, remaining: most });
  const report = `{ event(id: 1) {
    potentialRevenue
    totalInventory { quantity item { unitsSold unitsUnsold } }
    closingReport { brought left }
  } }`;
  expect(await admin.ask(report)).toEqual({
    potentialRevenue: '4294967320.00',
    totalInventory: [{ quantity: most, item: { unitsSold: most, unitsUnsold: most } }],
    closingReport: [
      { brought: most, left: most - 1 },
      { brought: 15, left: 14 },
    ],
  });
});

test('a truck that changes hands leaves its past sales with the old vendor', async ({ admin }) => {
  const fair = await setUpEvent(admin, { Cart: { Pie: 5 }, Van: {} });
  const [before] = (await fair.sell('Pie', 1)).sales;
  const vendorId = fair.vendors.Van;
  await admin.ask(op.UpdateTruck, { id: fair.trucks.Cart, input: { name: 'Van II', vendorId } });

  expect((await fair.sell('Pie', 1)).sales[0].vendor?.name).toBe('Van');
  expect((await admin.ask(op.GetSale, { id: before.id })).vendor?.name).toBe('Cart');
  expect(names((await admin.ask(op.ListTrucks, { filter: { vendorId } })).nodes)).toEqual([
    'Van II',
    'Van',
  ]);
});

test('a deleted truck leaves its events, and is archived only if it was stocked', async ({
  admin,
}) => {
  const fair = await setUpEvent(admin, { Cart: { Pie: 5 }, Van: {} });
  for (const id of Object.values(fair.trucks)) await admin.ask(op.DeleteTruck, { id });
  expect(await fair.read()).toMatchObject({ foodTruckNames: [], totalInventory: [] });
  expect(await admin.ask(op.GetTruck, { id: fair.trucks.Cart })).toMatchObject({ archived: true });
  expect(await admin.ask(op.GetTruck, { id: fair.trucks.Van })).toBeNull();
});
