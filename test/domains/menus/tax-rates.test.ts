import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { setUpRivals } from '../../support/people.js';
import { names } from '../../support/scenes.js';
import { addTax, setUpStall, tillOf } from '../../support/stall.js';

test('a rate applies to a line that passes each of its tests: vendor, market and category', async ({
  market,
  admin,
}) => {
  const { id: marketId } = await admin.ask(op.CreateMarket, { input: { name: 'Quay' } });
  const quay = await setUpStall(
    admin,
    { Soup: { price: 100, category: 'Hot food' }, Jam: { price: 100 } },
    { marketId },
  );
  const field = await setUpStall(admin, {
    Stew: { price: 100, category: 'hot FOOD' },
    Egg: { price: 100, category: 'Farm' },
  });
  // Powers of two, so that a line's tax says which rates it bore.
  await addTax(admin, '1');
  await addTax(admin, '2', { marketId });
  await addTax(admin, '4', { vendorId: field.vendorId });
  await addTax(admin, '8', { categories: ['Hot food', 'Drink'] });
  await addTax(admin, '16', { marketId, vendorId: field.vendorId });
  await addTax(admin, '32', { vendorId: field.vendorId, categories: ['Farm'] });

  const orders = [await quay.place([['Soup'], ['Jam']]), await field.place([['Stew'], ['Egg']])];
  expect(orders.flatMap(({ lines }) => lines.map(({ tax }) => tax))).toEqual([
    '11.00',
    '3.00',
    '13.00',
    '37.00',
  ]);
  expect(await market.problems()).toEqual([]);
});

test('past orders keep their tax when a rate changes or goes', async ({ market, admin }) => {
  const stall = await setUpStall(admin, { Soup: { price: 12 } });
  const { id } = await addTax(admin, '5');
  const first = await stall.place([['Soup']]);
  await admin.ask(op.UpdateTaxRate, { id, input: { name: 'VAT', percent: 20, included: true } });
  const second = await stall.place([['Soup']]);
  await admin.ask(op.DeleteTaxRate, { id });
  const third = await stall.place([['Soup']]);

  expect([first, second, third].map(({ tax, total }) => [tax, total])).toEqual([
    ['0.60', '12.60'],
    ['2.00', '12.00'],
    ['0.00', '12.00'],
  ]);
  expect((await admin.ask(op.ListOrders)).nodes).toEqual([first, second, third]);
  expect((await admin.ask(op.GetTakings)).taxes).toEqual([
    { name: 'Sales tax', taxable: '12.00', tax: '0.60' },
    { name: 'VAT', taxable: '10.00', tax: '2.00' },
  ]);
  expect(await admin.ask(op.RefundOrder, { input: { orderId: first.id } })).toMatchObject({
    amount: '12.60',
    tax: '0.60',
  });
  expect(await market.problems()).toEqual([]);
});

test("a manager's rate is their own vendor's, and they touch no other", async ({
  market,
  admin,
}) => {
  const { fair, manager, rival } = await setUpRivals(admin);
  const ours = await addTax(manager, '10', { name: 'Ours' });
  const everyones = await addTax(admin, '1', { name: 'City' });
  expect(names(await manager.ask(op.ListTaxRates))).toEqual(['Ours', 'City']);
  expect(names(await rival.ask(op.ListTaxRates))).toEqual(['City']);
  expect(
    (await tillOf(rival, { ...fair, foodTruckId: fair.trucks.Theirs }).place([['Pie']])).tax,
  ).toBe('0.02');

  const before = await market.dump();
  for (const { id } of [ours, everyones]) {
    await rival.refusal(op.UpdateTaxRate, { id, input: { percent: 0 } });
    await rival.refusal(op.DeleteTaxRate, { id });
  }
  for (const [bad, code] of [
    [{ vendorId: fair.vendors.Ours }, 'FORBIDDEN'],
    [{ percent: '100.1' }, 'BAD_USER_INPUT'],
    [{ percent: -1 }, 'BAD_USER_INPUT'],
    [{ marketId: '99' }, 'NOT_FOUND'],
  ] as const)
    expect(
      await rival.refusal(op.CreateTaxRate, { input: { name: 'X', percent: 1, ...bad } }),
    ).toMatchObject({ code });
  expect(await market.dump()).toEqual(before);
});

test('a menu entry lists the rates that it bears at an event', async ({ admin }) => {
  const { id: marketId } = await admin.ask(op.CreateMarket, { input: { name: 'Quay' } });
  const menu = { Soup: { price: 5, category: 'Hot food' }, Jam: { price: 5 } };
  const quay = await setUpStall(admin, menu, { marketId });
  const field = await setUpStall(admin, {});
  await addTax(admin, '1', { categories: ['hot food'] });
  await addTax(admin, '2', { marketId });
  await addTax(admin, '4', { vendorId: field.vendorId });

  const query = `query ($eventId: ID!) {
    foodTruck(id: 1) { menu { item { name } taxRates(eventId: $eventId) { percent } } }
  }`;
  const soup = { item: { name: 'Soup' }, taxRates: [{ percent: '1' }, { percent: '2' }] };
  const jam = { item: { name: 'Jam' }, taxRates: [{ percent: '2' }] };
  const menuAt = async (eventId: string) => (await admin.ask(query, { eventId })).menu;
  expect(await menuAt(quay.eventId)).toEqual(expect.arrayContaining([soup, jam]));
  expect(await menuAt(field.eventId)).toContainEqual({ ...jam, taxRates: [] });
  expect(await admin.refusal(query, { eventId: '99' })).toMatchObject({ code: 'NOT_FOUND' });
});
