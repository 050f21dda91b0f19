import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { setUpEvent, times } from '../../support/scenes.js';
import {
  addTax,
  byTender,
  card,
  cash,
  roundCashTo,
  setUpStall,
  tillOf,
  tokens,
  type Line,
} from '../../support/stall.js';

test('an order is what its quote said, with discounts, tax, a tip, two tenders and change', async ({
  market,
  admin,
}) => {
  const stall = await setUpStall(admin, { Wrap: { price: 9 }, Juice: { price: '3.50', stock: 9 } });
  const { ids } = await stall.choice('Wrap', 'Extras', { Feta: '1.00' });
  await addTax(admin, '7');
  const { id: customerId } = await admin.ask(op.CreateCustomer, {
    input: { firstName: 'Ines', lastName: 'Roy' },
  });
  // 20.00, 3.50 and 9.00. The percents leave 16.20, 3.15 and 8.10, and 0.15 comes off the second.
  const lines: Line[] = [
    [
      'Wrap',
      { quantity: 2, modifierIds: [ids.Feta], discounts: [{ percent: 10 }], note: 'no mint' },
    ],
    ['Juice', { discounts: [{ amount: '0.15' }] }],
    ['Wrap'],
  ];
  const more = {
    discounts: [{ percent: 10 }],
    tip: 2,
    payments: [card('20'), cash('20')],
    note: 'For Ines',
    customerId,
  };

  const before = await market.dump();
  const quote = await admin.ask(op.GetQuote, stall.order(lines, more));
  expect(await market.dump()).toEqual(before);
  expect(quote).toEqual({
    lines: [
      { gross: '20.00', discount: '3.80', tax: '1.13', total: '17.33' },
      { gross: '3.50', discount: '0.50', tax: '0.21', total: '3.21' },
      { gross: '9.00', discount: '0.90', tax: '0.57', total: '8.67' },
    ],
    gross: '32.50',
    discount: '5.20',
    tax: '1.91',
    tip: '2.00',
    rounding: '0.00',
    total: '31.21',
    change: '8.79',
  });

  const order = await stall.place(lines, { ...more, expectedTotal: quote.total });
  expect(order).toMatchObject(quote);
  expect(order).toMatchObject({
    number: 1,
    status: 'COMPLETED',
    note: 'For Ines',
    customer: { firstName: 'Ines' },
    lines: [{ note: 'no mint' }, { name: 'Juice' }, { note: null }],
  });
  expect(byTender(order.payments)).toEqual(['CARD 20.00', 'CASH 11.21']);
  expect(byTender(order.sales)).toEqual(['CARD 16.20', 'CARD 3.00', 'CARD 8.10']);
  expect(await admin.ask(op.GetOrder, order)).toEqual(order);
  expect(await stall.level('Juice')).toBe(8);
  expect(await market.problems()).toEqual([]);
});

test('only the part that is paid in cash is rounded, and only cash gives change', async ({
  market,
  admin,
}) => {
  const stall = await setUpStall(admin, { Fudge: { price: '7.43' } });
  await roundCashTo(admin, '0.10');
  const cases: [op.PaymentInput[] | undefined, string[], rounding: string, change: string][] = [
    [undefined, ['CASH 7.40'], '-0.03', '0.00'],
    [[cash('10')], ['CASH 7.40'], '-0.03', '2.60'],
    [[cash('7.40')], ['CASH 7.40'], '-0.03', '0.00'],
    [[card()], ['CARD 7.43'], '0.00', '0.00'],
    [[card('2.08'), cash()], ['CARD 2.08', 'CASH 5.40'], '0.05', '0.00'],
    [[cash('5'), card()], ['CASH 5.00', 'CARD 2.43'], '0.00', '0.00'],
    [[tokens('4'), cash('5')], ['TOKEN 4.00', 'CASH 3.40'], '-0.03', '1.60'],
  ];
  for (const [payments, ...expected] of cases) {
    const order = await stall.place([['Fudge']], { payments });
    expect([byTender(order.payments), order.rounding, order.change]).toEqual(expected);
    expect(order.sales).toMatchObject([{ amount: '7.43' }]);
  }
  expect(await stall.place([['Fudge']], { discounts: [{ percent: 100 }] })).toMatchObject({
    total: '0.00',
    payments: [],
  });
  expect(await market.problems()).toEqual([]);
});

test('too little of one item, over all its lines, sells none of the order', async ({
  market,
  admin,
}) => {
  const stall = await setUpStall(admin, {
    Tart: { price: 4, stock: 3 },
    Tea: { price: 2, stock: 9 },
  });
  const before = await market.dump();
  expect(
    await admin.ask(
      op.PlaceOrder,
      stall.order([['Tart', 2], ['Tea'], ['Tart', 2]], { idempotencyKey: 'k' }),
    ),
  ).toEqual({
    order: null,
    shortages: [{ item: { name: 'Tart' }, requested: 4, available: 3 }],
  });
  expect({ ...(await market.dump()), idempotency_keys: null }).toEqual({
    ...before,
    idempotency_keys: null,
  });
  expect((await stall.place([['Tart', 2], ['Tart']])).number).toBe(1);
});

test('numbers run from 1 for each truck at each event, with no gap, when two nodes sell at once', async ({
  market,
  admin,
  openMarket,
}) => {
  const fair = await setUpEvent(admin, { A: { Pie: 25 }, B: { Pie: 25 } });
  const { id: eveningId } = await admin.ask(op.CreateEvent, { input: { name: 'Evening' } });
  await admin.ask(op.AddTruck, { eventId: eveningId, foodTruckId: fair.trucks.A });
  const nodes = [admin, (await openMarket()).admin];
  const places = [
    { eventId: fair.eventId, foodTruckId: fair.trucks.A },
    { eventId: eveningId, foodTruckId: fair.trucks.A },
    { eventId: fair.eventId, foodTruckId: fair.trucks.B },
  ];
  await Promise.all(
    times(90, (n) =>
      nodes[n % 2].ask(
        op.PlaceOrder,
        tillOf(admin, { ...fair, ...places[n % 3] }).order([['Pie']]),
      ),
    ),
  );

  const counts = [];
  for (const filter of places) {
    const numbers = (await admin.ask(op.ListOrders, { filter })).nodes.map(({ number }) => number);
    expect(numbers.sort((a, b) => a - b)).toEqual(times(numbers.length, (n) => n + 1));
    counts.push(numbers.length);
  }
  expect([counts[0] + counts[1], counts[2]]).toEqual([25, 25]);
  expect(await fair.levels('Pie')).toEqual([0, 0]);
  expect(await market.problems()).toEqual([]);
});

test('an order sells at the total that the buyer was shown, or not at all', async ({
  market,
  admin,
}) => {
  const stall = await setUpStall(admin, { Tart: { price: 4, stock: 3 } });
  await stall.set('Tart', { price: '4.50' });
  const before = await market.dump();
  // The card's amount is the old total too, and the new price is still what the till must be told.
  for (const payments of [undefined, [card('4')]])
    expect(
      await admin.refusal(op.PlaceOrder, stall.order([['Tart']], { expectedTotal: 4, payments })),
    ).toMatchObject({ code: 'CONFLICT', message: expect.stringContaining('4.50') });
  expect(await market.dump()).toEqual(before);
});

test('a key sells once, on any node, and answers the same after the price and the stock have gone', async ({
  market,
  admin,
  openMarket,
}) => {
  const stall = await setUpStall(admin, { Tart: { price: 4, stock: 2 } });
  const tills = [stall, tillOf((await openMarket()).admin, stall)];
  const more = { idempotencyKey: 'tart', expectedTotal: 8, payments: [card('8')] };
  const [first, ...others] = await Promise.all(
    times(8, (n) => tills[n % 2].place([['Tart', 2]], more)),
  );
  expect(others).toEqual(times(7, () => first));

  await stall.set('Tart', { price: 5, soldOut: true });
  await admin.ask(op.RemoveTruck, stall);
  expect(await tills[1].place([['Tart', 2]], more)).toEqual(first);
  expect(await admin.refusal(op.PlaceOrder, stall.order([['Tart', 1]], more))).toMatchObject({
    code: 'CONFLICT',
  });
  expect((await admin.ask(op.ListOrders)).totalCount).toBe(1);
  expect(await market.problems()).toEqual([]);
});

test('an order takes as many statements with 50 lines as with 1, the first time and later', async ({
  market,
  admin,
  openMarket,
}) => {
  const menu = times(50, (n) => [`Item ${n}`, { price: 1, stock: 20 }] as const);
  const stall = await setUpStall(admin, Object.fromEntries(menu));
  await addTax(admin, '6');
  const counts = async (operation: typeof op.PlaceOrder | typeof op.Checkout, size: number) => {
    const node = await openMarket();
    const basket = stall.order(menu.slice(0, size).map(([name]) => [name, 1]));
    const count = () =>
      market.countStatements(() => node.admin.ask<unknown, unknown>(operation as never, basket));
    return [await count(), await count(), await count()];
  };
  for (const operation of [op.PlaceOrder, op.Checkout])
    expect(await counts(operation, 50)).toEqual(await counts(operation, 1));
  expect([await stall.level('Item 0'), await stall.level('Item 49')]).toEqual([8, 14]);
});
