import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { addPerson, setUpRivals } from '../../support/people.js';
import { setUpStall, tillOf } from '../../support/stall.js';

test("a truck's own price holds for every way to sell, and leaves a rival's alone", async ({
  market,
  admin,
}) => {
  const { fair, manager, rival } = await setUpRivals(admin);
  const ours = tillOf(manager, { ...fair, foodTruckId: fair.trucks.Ours });
  const theirs = tillOf(rival, { ...fair, foodTruckId: fair.trucks.Theirs });
  const charged = async (till: typeof ours) => {
    const { foodTruckId } = till;
    return [
      (await till.place([['Pie']])).total,
      (await fair.sell('Pie', 1, { foodTruckId })).sales[0].amount,
      (await admin.ask(op.Checkout, fair.basket([['Pie', 1]], { foodTruckId }))).total,
      (await admin.ask(op.GetTruck, { id: foodTruckId })).potentialRevenue,
    ];
  };

  expect(await ours.set('Pie', { price: '3.25' })).toMatchObject({ price: '3.25', counted: true });
  expect(await charged(ours)).toEqual(['3.25', '3.25', '3.25', '22.75']);
  expect(await charged(theirs)).toEqual(['2.00', '2.00', '2.00', '14.00']);
  expect((await fair.read()).potentialRevenue).toBe('36.75');
  expect((await fair.sell('Pie', 8)).sales.map(({ amount }) => amount)).toEqual(['14.00', '3.25']);

  expect(await ours.set('Pie', { soldOut: false })).toMatchObject({ price: '3.25' });
  expect(await ours.set('Pie', { price: null })).toMatchObject({ price: '2.00', ownPrice: null });
  expect(await charged(ours)).toEqual(['2.00', '2.00', '2.00', '6.00']);
  expect(
    await rival.refusal(op.SetMenuEntry, { input: { ...ours.entry('Pie'), price: 0 } }),
  ).toMatchObject({ code: 'FORBIDDEN' });
  expect(await market.problems()).toEqual([]);
});

test('what is made to order sells with no stock, from a named truck, and is in no inventory', async ({
  market,
  admin,
  anyone,
}) => {
  const stall = await setUpStall(admin, {
    Crepe: { price: '6.50' },
    Cider: { price: 3, stock: 4 },
  });
  const { eventId, foodTruckId } = stall;
  expect((await anyone.ask(op.GetMenu, { id: foodTruckId })).menu).toMatchObject([
    { item: { name: 'Crepe' }, counted: false, available: true, held: null },
    { item: { name: 'Cider' }, counted: true, available: true, held: 0 },
  ]);

  expect((await stall.place([['Crepe', 40]])).total).toBe('260.00');
  const input = { eventId, itemId: stall.items.Crepe, quantity: 2 };
  expect(await admin.ask(op.Sell, { input })).toMatchObject({ sold: false });
  expect(await admin.ask(op.Sell, { input: { ...input, foodTruckId } })).toMatchObject({
    sold: true,
    sales: [{ amount: '13.00' }],
  });
  expect(await anyone.ask(op.GetEvent, { id: eventId })).toMatchObject({
    sortedItemList: ['Cider'],
    potentialRevenue: '12.00',
  });

  await admin.ask(op.Stock, { input: { ...stall.entry('Crepe'), quantity: 1 } });
  expect((await admin.ask(op.PlaceOrder, stall.order([['Crepe', 2]]))).shortages).toMatchObject([
    { available: 1 },
  ]);
  await stall.set('Cider', { counted: false });
  expect((await stall.place([['Cider', 9]])).total).toBe('27.00');
  expect(await market.problems()).toEqual([]);
});

test('what is weighed costs its price times its weight, and is never counted', async ({
  market,
  admin,
}) => {
  const stall = await setUpStall(admin, { Leeks: { price: '3.30', unit: 'KILOGRAM' } });
  const { ids } = await stall.choice('Leeks', 'Extras', { Trimmed: '0.40' });
  const { lines } = await stall.place([
    ['Leeks', { weight: '0.750' }],
    ['Leeks', { weight: 2, modifierIds: [ids.Trimmed] }],
  ]);
  expect(lines).toMatchObject([
    { quantity: 1, unitPrice: '3.30', total: '2.48' },
    { total: '7.00' },
  ]);
  expect(Number(lines[0].weight)).toBe(0.75);

  const leeks = stall.entry('Leeks');
  const refusals = [
    await admin.refusal(op.SetMenuEntry, { input: { ...leeks, counted: true } }),
    await admin.refusal(op.Stock, { input: { ...leeks, quantity: 5 } }),
    await admin.refusal(op.Sell, { input: { ...leeks, eventId: stall.eventId, quantity: 1 } }),
  ];
  for (const { message } of refusals) expect(message).toMatch(/weigh/);
  expect(await market.problems()).toEqual([]);
});

test('a cashier marks an item sold out, which stops every way to sell it, and changes no more', async ({
  market,
  admin,
}) => {
  const stall = await setUpStall(admin, { Crepe: { price: 6 }, Cider: { price: 3, stock: 4 } });
  const { eventId, vendorId } = stall;
  const cashier = await addPerson(admin, 'cashier', { access: 'CASHIER', vendorId });
  const till = tillOf(cashier, stall);

  for (const name of ['Crepe', 'Cider']) {
    const input = { ...stall.entry(name), eventId, quantity: 1 };
    expect(await till.set(name, { soldOut: true })).toMatchObject({ available: false });
    expect(await cashier.ask(op.PlaceOrder, stall.order([[name]]))).toEqual({
      order: null,
      shortages: [{ item: { name }, requested: 1, available: 0 }],
    });
    expect(await cashier.ask(op.Sell, { input })).toMatchObject({ sold: false });
    const lines = [{ itemId: input.itemId, quantity: 1 }];
    expect(
      await cashier.ask(op.Checkout, { input: { eventId, foodTruckId: stall.foodTruckId, lines } }),
    ).toMatchObject({ sold: false });
    await till.set(name, { soldOut: false });
    await till.place([[name]]);
  }
  for (const change of [{ price: 1 }, { price: null }, { counted: false }]) {
    const input = { ...stall.entry('Cider'), soldOut: true, ...change };
    expect(await cashier.refusal(op.SetMenuEntry, { input })).toMatchObject({ code: 'FORBIDDEN' });
  }
  expect(await stall.level('Cider')).toBe(3);
  expect(await market.problems()).toEqual([]);
});

test('an item leaves a menu only when the truck has none, and then does not sell', async ({
  market,
  admin,
}) => {
  const stall = await setUpStall(admin, { Crepe: { price: 6 }, Cider: { price: 3, stock: 1 } });
  expect(await admin.refusal(op.DeleteMenuEntry, stall.entry('Cider'))).toMatchObject({
    code: 'CONFLICT',
  });
  await stall.place([['Cider'], ['Crepe']]);
  for (const name of ['Crepe', 'Cider']) await admin.ask(op.DeleteMenuEntry, stall.entry(name));
  expect((await admin.ask(op.GetMenu, { id: stall.foodTruckId })).menu).toEqual([]);
  expect((await admin.ask(op.PlaceOrder, stall.order([['Crepe']]))).order).toBeNull();

  await admin.ask(op.Stock, { input: { ...stall.entry('Cider'), quantity: 1 } });
  await stall.place([['Cider']]);
  expect(await market.problems()).toEqual([]);
});

test('the word for a truck stays until it is changed, and cannot be cleared', async ({ admin }) => {
  const read = async () => (await admin.ask('{ settings { truckWord } }')).truckWord;
  expect(await read()).toBe('TRUCK');
  await admin.ask(op.UpdateSettings, { input: { truckWord: 'BOOTH' } });
  await admin.ask(op.UpdateSettings, { input: { name: 'Fairs' } });
  expect(await admin.refusal(op.UpdateSettings, { input: { truckWord: null } })).toMatchObject({
    code: 'BAD_USER_INPUT',
  });
  expect(await read()).toBe('BOOTH');
});
