import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { setUpBill } from '../../support/scenes.js';
import { addTax, byTender, card, refundOf, setUpStall } from '../../support/stall.js';

test('takings are by local date, event, market and vendor, and a refund counts on its own day', async ({
  market,
  admin,
}) => {
  const { id: marketId } = await admin.ask(op.CreateMarket, { input: { name: 'Quay' } });
  const quay = await setUpStall(admin, { Fish: { price: 10 } }, { marketId });
  const tokyo = await setUpStall(admin, { Rice: { price: 100 } }, { timeZone: 'Asia/Tokyo' });
  await addTax(admin, '10');
  const order = await quay.place([['Fish', 3]]);
  await tokyo.place([['Rice']], { payments: [card()] });
  market.now = new Date('2025-06-16T10:00:00Z');
  await admin.ask(op.RefundOrder, refundOf(order, [1]));

  const cases: [op.GetTakingsQueryVariables, string][] = [
    [{}, '2 120.00 12.00 CASH 22.00,CARD 110.00'],
    [{ date: '2025-06-14' }, '1 30.00 3.00 CASH 33.00'],
    [{ date: '2025-06-16' }, '0 -10.00 -1.00 CASH -11.00'],
    [{ period: { from: '2025-06-15' } }, '1 90.00 9.00 CASH -11.00,CARD 110.00'],
    [{ marketId }, '1 20.00 2.00 CASH 22.00'],
    [{ eventId: tokyo.eventId }, '1 100.00 10.00 CARD 110.00'],
    [{ vendorId: quay.vendorId }, '1 20.00 2.00 CASH 22.00'],
    [{ vendorId: tokyo.vendorId, marketId }, '0 0.00 0.00 '],
  ];
  for (const [filter, expected] of cases) {
    const { orders, revenue, tax, tenders } = await admin.ask(op.GetTakings, filter);
    expect(`${orders} ${revenue} ${tax} ${byTender(tenders)}`, JSON.stringify(filter)).toBe(
      expected,
    );
  }
  expect(await market.problems()).toEqual([]);
});

test('a paid bill has no order, and is in the tenders as it is in the revenue', async ({
  market,
  admin,
}) => {
  const { charge } = await setUpBill(admin);
  await addTax(admin, '10');
  await admin.ask(op.CreateTransaction, charge('SUCCESS'));
  expect(await admin.ask(op.GetTakings)).toMatchObject({
    orders: 0,
    revenue: '6.00',
    tax: '0.00',
    tenders: [{ amount: '6.00' }],
  });
  expect(await admin.ask(op.OrderOfSale, { id: '1' })).toEqual({ order: null });
  expect(await market.problems()).toEqual([]);
});
