import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { addPerson } from '../../support/people.js';
import { addTax, roundCashTo, setUpStall, tillOf, type Line } from '../../support/stall.js';

test.for(['PlaceOrder', 'GetQuote'] as const)(
  '%s has the prices that another node set a moment ago',
  async (way, { market, admin, openMarket }) => {
    const stall = await setUpStall(admin, { Bun: { price: 2 } });
    const other = await openMarket();
    const { id, ids } = await stall.choice('Bun', 'Spread', { Butter: '0.20' });
    const { id: marketId } = await admin.ask(op.CreateMarket, { input: { name: 'Quay' } });
    await addTax(admin, '100', { marketId });
    const lines: Line[] = [['Bun', { modifierIds: [ids.Butter] }]];
    const total = async () =>
      (way === 'GetQuote'
        ? await other.admin.ask(op.GetQuote, stall.order(lines))
        : await tillOf(other.admin, stall).place(lines)
      ).total;
    const changeItem = (input: op.UpdateItemInput) =>
      admin.ask(op.UpdateItem, { id: stall.items.Bun, input });
    const changeButter = { modifiers: [{ id: ids.Butter, name: 'Butter', price: '0.30' }] };

    const changes: [() => Promise<unknown>, string][] = [
      [() => changeItem({ price: 3 }), '3.20'],
      [() => stall.set('Bun', { price: 4 }), '4.20'],
      [() => admin.ask(op.UpdateModifierGroup, { id, input: changeButter }), '4.30'],
      [() => addTax(admin, '10', { categories: ['Bread'] }), '4.30'],
      [() => changeItem({ category: 'Bread' }), '4.73'],
      [() => admin.ask(op.UpdateTaxRate, { id: '2', input: { percent: 20 } }), '5.16'],
      [() => roundCashTo(admin, '0.25'), '5.25'],
      [() => admin.ask(op.DeleteTaxRate, { id: '2' }), '4.25'],
      [() => roundCashTo(admin, null), '4.30'],
      [() => admin.ask(op.UpdateEvent, { id: stall.eventId, input: { marketId } }), '8.60'],
    ];
    expect(await total()).toBe('2.20');
    for (const [change, expected] of changes) {
      await change();
      expect(await total(), String(change)).toBe(expected);
    }
    expect(await market.problems()).toEqual([]);
  },
);

test('an order has the stock, choices, attendance and owner that another node set a moment ago', async ({
  market,
  admin,
  openMarket,
}) => {
  const stall = await setUpStall(admin, { Bun: { price: 2, stock: 5 } });
  const cashier = await addPerson(admin, 'cashier', {
    access: 'CASHIER',
    vendorId: stall.vendorId,
  });
  const other = await openMarket();
  const outcome = async (caller = other.anyone.withToken(cashier.token!)) => {
    const { data, errors } = await caller.send(op.PlaceOrder, stall.order([['Bun']]));
    return errors?.[0].extensions.field ?? data?.placeOrder.order?.vendor.name ?? 'short';
  };
  const buns = (quantity: number) => ({ input: { ...stall.entry('Bun'), quantity } });
  const { id: vendorId } = await admin.ask(op.CreateVendor, { input: { name: 'Buyer' } });

  const changes: [() => Promise<unknown>, string][] = [
    [() => admin.ask(op.CountStock, buns(0)), 'short'],
    [() => admin.ask(op.Stock, buns(20)), 'Stall'],
    [() => stall.set('Bun', { soldOut: true }), 'short'],
    [() => stall.set('Bun', { soldOut: false }), 'Stall'],
    [() => stall.choice('Bun', 'Spread', { Jam: '0' }, { min: 1 }), 'modifierIds'],
    [() => admin.ask(op.DeleteModifierGroup, { id: '1' }), 'Stall'],
    [() => admin.ask(op.RemoveTruck, stall), 'foodTruckId'],
    [() => admin.ask(op.AddTruck, stall), 'Stall'],
    [
      () => admin.ask(op.UpdateTruck, { id: stall.foodTruckId, input: { vendorId } }),
      'foodTruckId',
    ],
  ];
  expect(await outcome()).toBe('Stall');
  for (const [change, expected] of changes) {
    await change();
    expect(await outcome(), String(change)).toBe(expected);
  }
  expect(await outcome(other.admin)).toBe('Buyer');
  expect(await market.problems()).toEqual([]);
});
