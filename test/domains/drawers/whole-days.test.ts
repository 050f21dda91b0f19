import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import {
  addTax,
  at,
  byTender,
  card,
  cash,
  refundOf,
  roundCashTo,
  setUpStall,
  tokens,
} from '../../support/stall.js';

test('a day at a taco truck balances to the cent', async ({ market, admin }) => {
  const truck = await setUpStall(admin, {
    Taco: { price: '3.50' },
    Burrito: { price: 9 },
    Soda: { price: 2, stock: 24 },
  });
  const { ids } = await truck.choice('Burrito', 'Extras', { Guacamole: '1.25' });
  await addTax(admin, '8.25');
  const { id } = await truck.openDrawer('100');

  // 12.50 + 1.03 in cash.
  expect((await truck.place([['Taco', 3], ['Soda']], { payments: [cash('20')] })).change).toBe(
    '6.47',
  );
  // 10.25 + 0.85 + 2.00 by card.
  await truck.place([['Burrito', { modifierIds: [ids.Guacamole] }]], {
    tip: 2,
    payments: [card()],
  });
  // 19.80 + 1.63, of which 11.43 is cash. A soda comes back, for 1.80 + 0.15 in cash.
  const shared = await truck.place(
    [
      ['Burrito', 2],
      ['Soda', 2],
    ],
    { discounts: [{ percent: 10 }], payments: [card('10'), cash('15')] },
  );
  await admin.ask(op.RefundOrder, refundOf(shared, [0, 1], { restock: true }));
  // 7.00 + 0.58, rung up as cash but paid by card.
  const [mistake] = (await truck.place([['Taco', 2]])).payments;
  await admin.ask(op.CorrectPayment, { id: mistake.id, tender: 'CARD' });
  await admin.ask(op.MoveCash, { input: { drawerId: id, amount: '-12.40', note: 'Limes' } });
  // 14.00 + 1.16 + 1.00 in cash, with no connection.
  market.now = new Date(at('22:00'));
  const orders = [
    truck.offline('k', at('20:00'), [['Taco', { quantity: 4, unitPrice: '3.50' }]], { tip: 1 }),
  ];
  await admin.ask(op.SyncOfflineOrders, { orders });

  expect(await admin.ask(op.CloseDrawer, { id, counted: '126.77' })).toMatchObject({
    expected: '126.77',
    difference: '0.00',
  });
  const { tenders, ...takings } = await admin.ask(op.GetTakings, { date: '2025-06-14' });
  expect(byTender(tenders)).toEqual(['CASH 39.17', 'CARD 30.68']);
  expect(takings).toEqual({
    orders: 5,
    revenue: '61.75',
    discounts: '2.00',
    tax: '5.10',
    tips: '3.00',
    rounding: '0.00',
    taxes: [{ name: 'Sales tax', taxable: '61.75', tax: '5.10' }],
  });
  expect(await truck.level('Soda')).toBe(22);
  expect(await market.problems()).toEqual([]);
});

test('a day at a vegetable stall balances to the cent', async ({ market, admin }) => {
  const stall = await setUpStall(admin, {
    Tomatoes: { price: '3.80', unit: 'POUND' },
    Eggs: { price: '6.50', stock: 12 },
    Soap: { price: 5, stock: 6, category: 'Crafts' },
  });
  await addTax(admin, '6', { included: true, categories: ['Crafts'] });
  await roundCashTo(admin, '0.05');
  await admin.ask(op.SetFeeTerms, { eventId: stall.eventId, terms: { percent: 10 } });
  const { id } = await stall.openDrawer('40');
  const move = (amount: number, note: string) =>
    admin.ask(op.MoveCash, { input: { drawerId: id, amount, note } });

  // 5.21, paid as 5.20.
  await stall.place([['Tomatoes', { weight: '1.37' }]], { payments: [cash('10')] });
  // 8.59 + 6.50, of which 5.09 is paid as 5.10 in cash.
  await stall.place([['Tomatoes', { weight: '2.26' }], ['Eggs']], {
    payments: [tokens('10'), cash()],
  });
  // 9.43 + 0.57 by card.
  await stall.place([['Soap', 2]], { payments: [card()] });
  await move(20, 'Coins from the bank');
  // 2.73, paid as 2.75, and all given back.
  const bruised = await stall.place([
    ['Tomatoes', { weight: '0.85', discounts: [{ amount: '0.50' }] }],
  ]);
  expect((await admin.ask(op.RefundOrder, refundOf(bruised))).amount).toBe('2.75');
  // 13.00 in cash, at an older till.
  await admin.ask(op.Checkout, stall.order([['Eggs', 2]]) as { input: op.CheckoutInput });
  // 11.78, paid as 11.80.
  await stall.place([['Tomatoes', { weight: '3.1' }]]);
  await move(-25, 'Wages');

  expect(await admin.ask(op.CloseDrawer, { id, counted: '70.10' })).toMatchObject({
    expected: '70.10',
    difference: '0.00',
  });
  const { tenders, ...takings } = await admin.ask(op.GetTakings, { eventId: stall.eventId });
  expect(byTender(tenders)).toEqual(['CASH 35.10', 'CARD 10.00', 'TOKEN 10.00']);
  expect(takings).toEqual({
    orders: 6,
    revenue: '54.51',
    discounts: '0.00',
    tax: '0.57',
    tips: '0.00',
    rounding: '0.02',
    taxes: [{ name: 'Sales tax', taxable: '9.43', tax: '0.57' }],
  });
  expect((await admin.ask(op.Settlement, { id: stall.eventId })).settlement).toMatchObject([
    { net: '54.51', fee: '5.45', tokenReimbursement: '10.00', balance: '4.55' },
  ]);
  expect(await market.problems()).toEqual([]);
});
