import * as fc from 'fast-check';
import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { dollars, SEED, sum } from '../../support/properties.js';
import {
  addTax,
  expectedIn,
  refundOf,
  roundCashTo,
  setUpStall,
  type Line,
} from '../../support/stall.js';

const cents = (amount: string) => Math.round(Number(amount) * 100);
const upTo = (max: number, min = 0) => fc.integer({ min, max });
const tender = fc.constantFrom<op.Tender>('CASH', 'CARD', 'TOKEN', 'OTHER');
const discounts = fc.array(
  fc.oneof(fc.record({ percent: upTo(30) }), fc.record({ amount: upTo(9).map(dollars) })),
  { maxLength: 2 },
);
const line: fc.Arbitrary<Line> = fc.oneof(
  fc.tuple(fc.constantFrom('Dumpling', 'Beer'), fc.record({ quantity: upTo(7, 1), discounts })),
  fc.tuple(fc.constant('Nuts'), fc.record({ weight: upTo(300, 50).map(dollars) })),
);
const step = fc.record({
  action: fc.constantFrom('order', 'order', 'part', 'part', 'rest', 'correct'),
  lines: fc.array(line, { minLength: 1, maxLength: 4 }),
  discounts,
  tip: upTo(200).map(dollars),
  firstPayments: fc.array(fc.record({ tender, amount: upTo(30, 1).map(dollars) }), {
    maxLength: 2,
  }),
  tender,
  restock: fc.boolean(),
  pick: upTo(1000),
});

test('after any orders, refunds and corrections, the tenders and the drawer are what changed hands', async ({
  market,
  admin,
}) => {
  const stall = await setUpStall(admin, {
    Dumpling: { price: '3.33' },
    Beer: { price: '6.49', stock: 5000, category: 'Drink' },
    Nuts: { price: '11.99', unit: 'KILOGRAM' },
  });
  await addTax(admin, '8.875');
  await addTax(admin, '13', { name: 'Duty', included: true, categories: ['Drink'] });
  await roundCashTo(admin, '0.05');
  const drawer = await stall.openDrawer('0');

  const held: Record<string, number> = { CASH: 0, CARD: 0, TOKEN: 0, OTHER: 0 };
  const count = (payments: { tender: string; amount: string }[], sign: number) => {
    for (const { tender, amount } of payments) held[tender] += sign * cents(amount);
  };
  const unrefunded: op.OrderFieldsFragment[] = [];
  async function refund(index: number, units?: number[], restock?: boolean) {
    const { payments, order } = await admin.ask(
      op.RefundOrder,
      refundOf(unrefunded[index], units, { restock }),
    );
    count(payments, -1);
    unrefunded[index] = order;
    if (!units) expect(order.refunded).toBe(order.total);
    if (order.refunded === order.total) unrefunded.splice(index, 1);
  }
  async function checkBooks() {
    const { revenue, tax, tips, rounding, tenders, taxes } = await admin.ask(op.GetTakings);
    const amounts = Object.fromEntries(
      tenders.map(({ tender, amount }) => [tender, cents(amount)]),
    );
    expect({ CASH: 0, CARD: 0, TOKEN: 0, OTHER: 0, ...amounts }).toEqual(held);
    expect(sum([revenue, tax, tips, rounding].map(cents))).toBe(sum(Object.values(held)));
    expect(sum(taxes.map((rate) => cents(rate.tax)))).toBe(cents(tax));
    expect(cents(await expectedIn(admin, drawer))).toBe(held.CASH);
    expect(await market.problems()).toEqual([]);
  }

  for (const { action, pick, tender, ...given } of await fc.sample(step, {
    seed: SEED,
    numRuns: 120,
    unbiased: true,
  })) {
    const index = pick % unrefunded.length;
    const order = unrefunded[index];
    if (action === 'order' || !order) {
      const { lines, discounts, tip, firstPayments } = given;
      unrefunded.push(
        await stall.place(lines, { discounts, tip, payments: [...firstPayments, { tender }] }),
      );
      count(unrefunded.at(-1)!.payments, 1);
    } else if (action === 'correct') {
      const payment = order.payments[pick % order.payments.length];
      unrefunded[index] = await admin.ask(op.CorrectPayment, { id: payment.id, tender });
      count([payment], -1);
      count([{ ...payment, tender }], 1);
    } else {
      const units = order.lines.map((line) => pick % (line.quantity - line.refundedQuantity + 1));
      await refund(index, action === 'part' && sum(units) > 0 ? units : undefined, given.restock);
    }
  }
  await checkBooks();

  while (unrefunded.length > 0) await refund(0);
  await checkBooks();
  const zero = '0.00';
  const takings = await admin.ask(op.GetTakings);
  expect(takings).toMatchObject({
    revenue: zero,
    discounts: zero,
    tax: zero,
    tips: zero,
    rounding: zero,
  });
  expect(takings.taxes.filter(({ taxable, tax }) => taxable !== zero || tax !== zero)).toEqual([]);
});
