import { expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { setUpRivals } from '../../support/people.js';
import { setUpEvent, times } from '../../support/scenes.js';

test('a basket gives each vendor a paid receipt, and lines of one item add up', async ({
  market,
  admin,
}) => {
  const fair = await setUpEvent(admin, { A: { Pie: 3, Tea: 5 }, B: { Pie: 9 } }, { Pie: '2.50' });
  const { id: customerId } = await admin.ask(op.CreateCustomer, {
    input: { firstName: 'Test', lastName: 'Buyer' },
  });
  const paid = { paidInFull: true, isReceipt: true, customer: { firstName: 'Test' } };
  expect(
    await admin.ask(
      op.Checkout,
      fair.basket(
        [
          ['Pie', 2],
          ['Tea', 1],
          ['Pie', 2],
        ],
        { customerId, tender: 'CARD' },
      ),
    ),
  ).toMatchObject({
    sold: true,
    total: '11.00',
    shortages: [],
    sales: times(3, () => ({ tender: 'CARD' })),
    invoices: [
      {
        ...paid,
        vendor: { name: 'A' },
        total: '8.50',
        invoiceItems: [{ quantity: 3, unitPrice: '2.50' }, { quantity: 1 }],
      },
      { ...paid, vendor: { name: 'B' }, total: '2.50' },
    ],
  });
  expect(await admin.ask(op.Revenue)).toBe('11.00');
  expect(await fair.levels('Pie')).toEqual([0, 8]);
  expect(await market.problems()).toEqual([]);
});

test('a basket that is short, or wrong, sells nothing and says why', async ({ market, admin }) => {
  const fair = await setUpEvent(admin, { A: { Pie: 3, Tea: 5, Bun: 1 } });
  const before = await market.dump();
  expect(
    await admin.ask(
      op.Checkout,
      fair.basket([
        ['Tea', 5],
        ['Pie', 2],
        ['Bun', 9],
        ['Pie', 2],
      ]),
    ),
  ).toEqual({
    sold: false,
    total: '0.00',
    sales: [],
    invoices: [],
    shortages: [
      { item: { name: 'Pie' }, requested: 4, available: 3 },
      { item: { name: 'Bun' }, requested: 9, available: 1 },
    ],
  });

  const tea = { itemId: fair.items.Tea, quantity: 1 };
  const faults: [Partial<op.CheckoutInput>, string, string][] = [
    [{ lines: [] }, 'BAD_USER_INPUT', 'lines'],
    [{ lines: [tea, { ...tea, quantity: 0 }] }, 'BAD_USER_INPUT', 'quantity'],
    [{ lines: [tea, { ...tea, quantity: 2 ** 31 - 1 }] }, 'BAD_USER_INPUT', 'quantity'],
    [{ lines: [tea, { ...tea, itemId: '99' }] }, 'NOT_FOUND', 'itemId'],
    [{ lines: times(1001, () => tea) }, 'LIMIT_EXCEEDED', 'lines'],
    [{ customerId: '9' }, 'NOT_FOUND', 'customerId'],
  ];
  for (const [more, code, field] of faults)
    expect(await admin.refusal(op.Checkout, fair.basket([['Tea', 1]], more))).toMatchObject({
      code,
      field,
    });
  expect(await market.dump()).toEqual(before);
});

test('fifty baskets of A then B, and fifty of B then A, all succeed with no deadlock', async ({
  market,
  admin,
  openMarket,
}) => {
  const fair = await setUpEvent(admin, { One: { A: 100 }, Two: { B: 100 } });
  const nodes = [await openMarket(), await openMarket()];
  const answers = await Promise.all(
    times(100, (n) =>
      nodes[n % 2].admin.ask(
        op.Checkout,
        fair.basket(
          n % 4 < 2
            ? [
                ['A', 1],
                ['B', 1],
              ]
            : [
                ['B', 1],
                ['A', 1],
              ],
        ),
      ),
    ),
  );
  expect(answers.filter(({ sold }) => sold)).toHaveLength(100);
  expect((await fair.read()).totalInventory).toEqual([]);
  expect(await market.problems()).toEqual([]);
  expect(
    await market.sql(
      'SELECT deadlocks::int FROM pg_stat_database WHERE datname = current_database()',
    ),
  ).toEqual([{ deadlocks: 0 }]);
});

test('a basket sent again with its key is sold once', async ({ admin }) => {
  const fair = await setUpEvent(admin, { A: { Pie: 9 } });
  const answers = await Promise.all(
    times(4, () => admin.ask(op.Checkout, fair.basket([['Pie', 2]], { idempotencyKey: 'a' }))),
  );
  expect(answers).toEqual(times(4, () => answers[0]));
  expect(await fair.levels('Pie')).toEqual([7]);
  expect((await admin.refusal(op.Sell, fair.order('Pie', 2, { idempotencyKey: 'a' }))).code).toBe(
    'CONFLICT',
  );
});

test("a cashier's basket is their own vendor's, and only a refund changes its receipt", async ({
  market,
  admin,
}) => {
  const { fair, cashier, manager } = await setUpRivals(admin);
  expect((await cashier.ask(op.Checkout, fair.basket([['Pie', 11]]))).shortages).toMatchObject([
    { available: 10 },
  ]);
  const { invoices, sales } = await cashier.ask(op.Checkout, fair.basket([['Pie', 2]]));
  const [{ id }] = invoices;
  const refusals = await Promise.all([
    admin.refusal(op.UpdateInvoice, { id, input: { status: 'PENDING' } }),
    admin.refusal(op.DeleteInvoice, { id }),
    admin.refusal(op.CreateLine, { input: { invoiceId: id, itemId: '1', quantity: 1 } }),
    admin.refusal(op.UpdateLine, { id: '1', input: { quantity: 1 } }),
    admin.refusal(op.DeleteTransaction, { id: '1' }),
  ]);
  for (const { message } of refusals) expect(message).toContain('only a refund changes it');

  for (const [total, status] of [
    ['2.00', 'SHIPPED'],
    ['0.00', 'RETURNED'],
  ]) {
    await manager.ask(op.Refund, { input: { saleId: sales[0].id, quantity: 1 } });
    expect(await manager.ask(op.GetInvoice, { id })).toMatchObject({ total, status });
  }
  expect(await market.problems()).toEqual([]);
});
