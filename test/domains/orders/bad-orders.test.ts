import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { card, cash, setUpStall, tokens, type Line } from '../../support/stall.js';

const MENU = {
  Bagel: { price: 3, stock: 10 },
  Mocha: { price: 5 },
  Plums: { price: 4, unit: 'POUND' },
} as const;

test('a bad line is named with its cause, and nothing is sold', async ({ market, admin }) => {
  const stall = await setUpStall(admin, MENU);
  // Only an import makes an item with no price.
  await market.import({ 'items.csv': 'item,price,description\nBouquet,,Priced by the bunch' });
  stall.items.Bouquet = (await admin.ask(op.ListItems)).nodes.at(-1)!.id;
  await stall.set('Bouquet', { counted: false });
  const { Small, Large } = (
    await stall.choice('Mocha', 'Size', { Small: '0', Large: '1' }, { min: 1, max: 1 })
  ).ids;
  const cases: [Line, cause: RegExp][] = [
    [['Bagel', { discounts: [{ amount: '3.01' }] }], /discount.*more than/i],
    [['Bagel', { discounts: [{ amount: 2 }, { percent: 50 }] }], /discount.*more than/i],
    [['Bagel', { discounts: [{ percent: 101 }] }], /percent|discount/],
    [['Bagel', { discounts: [{ amount: -1 }] }], /amount|discount/],
    [['Bagel', { discounts: [{ percent: 1, amount: 1 }] }], /not both/],
    [['Bagel', { modifierIds: [Large] }], /not a modifier of .Bagel/],
    [['Mocha'], /at least 1 from .Size/],
    [['Mocha', { modifierIds: [Small, Large] }], /at most 1 from .Size/],
    [['Mocha', { modifierIds: [Small, Small] }], /twice/],
    [['Bagel', { weight: 1 }], /weight.*Bagel/],
    [['Plums'], /weight.*Plums/],
    [['Plums', { weight: 0 }], /weight/],
    [['Plums', { weight: 1, quantity: 2 }], /quantity/],
    [['Bagel', 0], /quantity/],
    [['Bagel', { unitPrice: 1 }], /unitPrice.*Bagel/],
    [['Bouquet'], /unitPrice.*Bouquet/],
    [['Bagel', { itemId: '999' }], /no item/],
    [['Plums', { weight: '999999999999' }], /weight.*at most/],
  ];
  const before = await market.dump();
  for (const [line, cause] of cases) {
    const order = stall.order([['Bagel'], line]);
    const refusal = await admin.refusal(op.PlaceOrder, order);
    expect.soft(refusal.code, refusal.message).toMatch(/BAD_USER_INPUT|NOT_FOUND/);
    expect.soft(refusal.message).toMatch(/^Line 2\b/);
    expect.soft(refusal.message).toMatch(cause);
    expect.soft(await admin.refusal(op.GetQuote, order)).toEqual(refusal);
  }
  expect(await market.dump()).toEqual(before);
  expect((await stall.place([['Bouquet', { unitPrice: '12.50' }]])).total).toBe('12.50');
});

test('a bad order is refused with its field, and nothing is sold', async ({ market, admin }) => {
  const stall = await setUpStall(admin, MENU);
  const { id: absent } = await admin.ask(op.CreateTruck, { input: { name: 'Absent' } });
  const cases: Partial<op.OrderInput>[] = [
    { payments: [cash('2.99')] },
    { payments: [card('1'), cash('1')] },
    { payments: [] },
    { payments: [card('3.01')] },
    { payments: [tokens('5')] },
    { payments: [card(), cash()] },
    { payments: [card('-1'), cash()] },
    { discounts: [{ amount: '3.01' }] },
    { tip: -1 },
    { lines: [] },
    { customerId: '999' },
    { customerId: 'nobody' },
    { eventId: '999' },
    { foodTruckId: absent },
    { note: 'a\0b' },
  ];
  const before = await market.dump();
  for (const bad of cases) {
    const { code, message } = await admin.refusal(op.PlaceOrder, stall.order([['Bagel']], bad));
    expect.soft(code, message).toMatch(/BAD_USER_INPUT|NOT_FOUND/);
    expect.soft(message).toContain(Object.keys(bad)[0]);
  }
  expect(await market.dump()).toEqual(before);
});
