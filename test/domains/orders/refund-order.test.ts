import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { addPerson } from '../../support/people.js';
import { times } from '../../support/scenes.js';
import {
  addTax,
  byTender,
  card,
  cash,
  refundOf,
  roundCashTo,
  setUpStall,
  tillOf,
  tokens,
} from '../../support/stall.js';

test('refunds in parts add up to the order, and go back to the last tender first', async ({
  market,
  admin,
}) => {
  const stall = await setUpStall(admin, {
    Scone: { price: '3.10', stock: 10 },
    Chai: { price: 4 },
  });
  await addTax(admin, '7.5');
  await roundCashTo(admin, '0.05');
  // Scones 9.30 + 0.70, chai 4.00 + 0.30, and the tip: 15.32. The 5.32 in cash becomes 5.30.
  const order = await stall.place([['Scone', 3], ['Chai']], {
    tip: '1.02',
    payments: [card('10'), cash()],
  });
  const refund = async (...args: [number[]?, Partial<op.RefundOrderInput>?]) => {
    const { amount, tax, payments } = await admin.ask(op.RefundOrder, refundOf(order, ...args));
    return [amount, tax, ...byTender(payments).sort(), await stall.level('Scone')];
  };

  expect(await refund([1])).toEqual(['3.33', '0.23', 'CASH 3.33', 7]);
  expect(await refund([1], { restock: true })).toEqual([
    '3.34',
    '0.24',
    'CARD 1.37',
    'CASH 1.97',
    8,
  ]);
  expect(await refund(undefined, { restock: true })).toEqual(['8.63', '0.53', 'CARD 8.63', 9]);
  expect(await admin.ask(op.GetOrder, order)).toMatchObject({
    total: '15.30',
    refunded: '15.30',
    lines: [{ refundedQuantity: 3 }, { refundedQuantity: 1 }],
  });
  expect(await admin.ask(op.GetTakings)).toMatchObject({
    orders: 1,
    revenue: '0.00',
    tax: '0.00',
    tips: '0.00',
    rounding: '0.00',
    tenders: [],
  });
  await admin.refusal(op.RefundOrder, refundOf(order));
  expect(await market.problems()).toEqual([]);
});

test('the tip is left to refund after every line, and tokens never come back as cash', async ({
  market,
  admin,
}) => {
  const stall = await setUpStall(admin, { Kale: { price: 3 } });
  const order = await stall.place([['Kale', 2]], { tip: 1, payments: [tokens('6'), cash()] });
  const refunds = [
    await admin.ask(op.RefundOrder, refundOf(order, [2])),
    await admin.ask(op.RefundOrder, refundOf(order)),
  ];
  expect(refunds.map(({ amount, tip }) => [amount, tip])).toEqual([
    ['6.00', '0.00'],
    ['1.00', '1.00'],
  ]);
  expect(refunds.map(({ payments }) => byTender(payments))).toEqual([
    ['TOKEN 6.00'],
    ['CASH 1.00'],
  ]);
  expect(await market.problems()).toEqual([]);
});

test('a bad refund gives nothing back', async ({ market, admin }) => {
  const stall = await setUpStall(admin, { Scone: { price: 3, stock: 10 } });
  const order = await stall.place([['Scone', 2]]);
  const another = await stall.place([['Scone', 2]]);
  const line = { orderLineId: order.lines[0].id, quantity: 2 };
  const before = await market.dump();
  for (const bad of [
    refundOf(order, [3]),
    refundOf(order, [-1]),
    refundOf(order, []),
    refundOf(order, [], { lines: [line, line] }),
    refundOf(another, [], { lines: [line] }),
    refundOf(order, [1], { orderId: '999' }),
  ])
    expect((await admin.refusal(op.RefundOrder, bad)).code).toMatch(
      /BAD_USER_INPUT|NOT_FOUND|CONFLICT/,
    );
  expect(await market.dump()).toEqual(before);
});

test('refunds at once, by both mutations and on two nodes, never give back more than was sold', async ({
  market,
  admin,
  openMarket,
}) => {
  const stall = await setUpStall(admin, { Scone: { price: 3, stock: 10 } });
  const nodes = [admin, (await openMarket()).admin];
  const order = await stall.place([['Scone', 5]]);

  const keyed = refundOf(order, [1], { idempotencyKey: 'once', restock: true });
  const repeats = await Promise.all(times(4, (n) => nodes[n % 2].ask(op.RefundOrder, keyed)));
  expect(repeats).toEqual(times(4, () => repeats[0]));
  expect(
    await admin.refusal(op.RefundOrder, refundOf(order, [2], { idempotencyKey: 'once' })),
  ).toMatchObject({ code: 'CONFLICT' });

  const answers = await Promise.all(
    times(12, (n) =>
      n % 3
        ? nodes[n % 2].send(op.RefundOrder, refundOf(order, [1], { restock: true }))
        : nodes[n % 2].send(op.Refund, {
            input: { saleId: order.sales[0].id, quantity: 1, restock: true },
          }),
    ),
  );
  const codes = answers.flatMap(({ errors }) => errors?.[0].extensions.code ?? []);
  expect(codes).toEqual(times(8, () => expect.stringMatching(/BAD_USER_INPUT|CONFLICT/)));
  expect((await admin.ask(op.GetOrder, order)).refunded).toBe('15.00');
  expect(await stall.level('Scone')).toBe(10);
  expect(await market.problems()).toEqual([]);
});

test("a refund of an order's sale gives its tax back too, and counts against the line", async ({
  market,
  admin,
}) => {
  const stall = await setUpStall(admin, { Scone: { price: 5, stock: 10 } });
  await addTax(admin, '10');
  const order = await stall.place([['Scone', 2]], { discounts: [{ amount: 2 }] });
  expect(
    await admin.ask(op.Refund, { input: { saleId: order.sales[0].id, quantity: 1 } }),
  ).toMatchObject({ kind: 'REFUND', amount: '-4.00' });
  expect(await admin.ask(op.GetOrder, order)).toMatchObject({
    refunded: '4.40',
    lines: [{ refundedQuantity: 1 }],
  });
  expect(await admin.ask(op.GetTakings)).toMatchObject({
    revenue: '4.00',
    discounts: '1.00',
    tax: '0.40',
  });
  await admin.refusal(op.RefundOrder, refundOf(order, [2]));
  expect(await market.problems()).toEqual([]);
});

test('each discount, refund and correction records who made it', async ({ admin }) => {
  const stall = await setUpStall(admin, { Scone: { price: 5 } });
  const { vendorId } = stall;
  const manager = await addPerson(admin, 'maya', { access: 'MANAGER', vendorId });
  const { token } = await manager.ask(op.IssueApiKey, {
    input: { name: 'Till 2', access: 'CASHIER' },
  });
  const till = admin.withToken(token);

  const order = await tillOf(till, stall).place([['Scone', 2]], {
    discounts: [{ name: 'Regular', percent: 10 }],
  });
  const [{ id }] = order.payments;
  await till.ask(op.CorrectPayment, { id, tender: 'CARD' });
  await manager.ask(op.CorrectPayment, { id, tender: 'OTHER' });
  await manager.ask(op.RefundOrder, refundOf(order, [1]));

  const byTill = { user: null, apiKey: { name: 'Till 2' } };
  const byMaya = { user: { name: 'maya Tester' }, apiKey: null };
  expect(await manager.ask(op.WhoHandledOrder, order)).toEqual({
    ...byTill,
    discounts: [{ name: 'Regular', amount: '1.00' }],
    refunds: [byMaya],
    payments: [
      {
        corrections: [
          { from: 'CASH', to: 'CARD', ...byTill },
          { from: 'CARD', to: 'OTHER', ...byMaya },
        ],
      },
    ],
  });
});
