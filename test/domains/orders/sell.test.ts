import { describe, expect } from 'vitest';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { setUpEvent, times } from '../../support/scenes.js';

test('a sale drains trucks in join order, and each vendor earns its part', async ({
  market,
  admin,
}) => {
  const fair = await setUpEvent(
    admin,
    { A: { Pie: 3 }, B: { Pie: 10 }, C: { Pie: 10 } },
    { Pie: '3.75' },
  );
  expect(await fair.sell('Pie', 5)).toMatchObject({
    sold: true,
    remaining: 18,
    sales: [
      { vendor: { name: 'A' }, quantity: 3, amount: '11.25', tender: 'CASH' },
      { vendor: { name: 'B' }, quantity: 2, amount: '7.50', event: { id: fair.eventId } },
    ],
  });
  expect(await fair.levels('Pie')).toEqual([0, 8, 10]);
  expect(await market.problems()).toEqual([]);
});

test('join order is not the order in which trucks were made', async ({ admin }) => {
  const fair = await setUpEvent(admin, { A: { Pie: 3 }, B: { Pie: 3 } });
  const first = { eventId: fair.eventId, foodTruckId: fair.trucks.A };
  await admin.ask(op.RemoveTruck, first);
  await admin.ask(op.AddTruck, first);
  await fair.sell('Pie', 4);
  expect(await fair.levels('Pie')).toEqual([2, 0]);
});

test('too little stock is an answer, and nothing is sold', async ({ market, admin }) => {
  const fair = await setUpEvent(admin, { A: { Pie: 3 }, B: { Pie: 4 } });
  const before = await market.dump();
  expect(await fair.sell('Pie', 8)).toEqual({ sold: false, remaining: 7, sales: [] });
  expect(await market.dump()).toEqual(before);
  expect(await fair.sell('Pie', 7)).toMatchObject({ sold: true, remaining: 0 });
});

test('a sale that names a truck draws on that truck alone', async ({ admin }) => {
  const fair = await setUpEvent(admin, { A: { Pie: 9 }, B: { Pie: 4 } });
  const fromB = { foodTruckId: fair.trucks.B, tender: 'CARD' } as const;
  expect(await fair.sell('Pie', 5, fromB)).toMatchObject({ sold: false, remaining: 4 });
  expect(await fair.sell('Pie', 3, fromB)).toMatchObject({
    remaining: 1,
    sales: [{ tender: 'CARD' }],
  });
  expect(await fair.levels('Pie')).toEqual([9, 1]);

  await admin.ask(op.RemoveTruck, { eventId: fair.eventId, foodTruckId: fair.trucks.B });
  expect(await admin.refusal(op.Sell, fair.order('Pie', 1, fromB))).toMatchObject({
    code: 'BAD_USER_INPUT',
    field: 'foodTruckId',
  });
  await admin.ask(op.DeleteTruck, { id: fair.trucks.B });
  expect(await admin.refusal(op.Sell, fair.order('Pie', 1, fromB))).toMatchObject({
    code: 'NOT_FOUND',
    field: 'foodTruckId',
  });
});

test('a sale keeps the price that was paid', async ({ admin }) => {
  const fair = await setUpEvent(admin, { A: { Pie: 9 } }, { Pie: '5.00' });
  const [first] = (await fair.sell('Pie', 1)).sales;
  await admin.ask(op.UpdateItem, { id: fair.items.Pie, input: { price: '7.00' } });
  expect((await fair.sell('Pie', 1)).sales[0].amount).toBe('7.00');
  expect((await admin.ask(op.GetSale, { id: first.id })).amount).toBe('5.00');
});

test('a sale of thirty million is exact, and one too large to hold is refused', async ({
  admin,
}) => {
  const fair = await setUpEvent(
    admin,
    { A: { Truffle: 3_000_001, Moon: 2 } },
    { Truffle: '10.01', Moon: '9999999999999.99' },
  );
  expect((await fair.sell('Truffle', 2_999_999)).sales[0].amount).toBe('30029989.99');
  expect(await admin.refusal(op.Sell, fair.order('Moon', 2))).toMatchObject({
    code: 'BAD_USER_INPUT',
    field: 'quantity',
  });
  expect(await fair.levels('Moon')).toEqual([2]);
});

test('a sale at 19:50 on 31 December in Chicago counts on 31 December', async ({
  market,
  admin,
}) => {
  const fair = await setUpEvent(admin, { A: { Pie: 1 } }, {}, { timeZone: 'America/Chicago' });
  market.now = new Date('2024-12-31T19:50:00-06:00');
  expect((await fair.sell('Pie', 1)).sales).toMatchObject([
    { businessDate: '2024-12-31', purchaseTime: '2025-01-01T01:50:00.000Z' },
  ]);
});

test('two sales in one request each show their own new stock', async ({ admin }) => {
  const fair = await setUpEvent(admin, { A: { Pie: 10 } });
  const left = (quantity: number) => ({ sales: [{ foodTruck: { inventory: [{ quantity }] } }] });
  expect(await admin.send(op.SellTwice, fair.order('Pie', 2))).toEqual({
    data: { first: left(8), second: left(6) },
  });
});

test('neither ledger can be edited, even with SQL', async ({ market, admin }) => {
  await (await setUpEvent(admin, { A: { Pie: 1 } })).sell('Pie', 1);
  for (const ledger of ['sales', 'stock_movements']) {
    await expect(market.sql(`UPDATE ${ledger} SET quantity = 9`)).rejects.toThrow('is a ledger');
    await expect(market.sql(`DELETE FROM ${ledger}`)).rejects.toThrow('is a ledger');
  }
});

describe('a sale with a key', () => {
  const keyed = { idempotencyKey: 'order-1' };

  test('happens once, sent in turn or at the same moment, to any node', async ({
    admin,
    openMarket,
  }) => {
    const fair = await setUpEvent(admin, { A: { Pie: 1 }, B: { Pie: 9 } });
    const nodes = [admin, (await openMarket()).admin];
    const answers = await Promise.all(
      times(12, (n) => nodes[n % 2].ask(op.Sell, fair.order('Pie', 3, keyed))),
    );
    await fair.sell('Pie', 1);
    const restarted = await openMarket();
    answers.push(await restarted.admin.ask(op.Sell, fair.order('Pie', 3, keyed)));

    expect(answers[0]).toMatchObject({ sold: true, remaining: 7, sales: { length: 2 } });
    for (const answer of answers) expect(answer).toEqual(answers[0]);
    expect(await fair.levels('Pie')).toEqual([0, 6]);
  });

  test('is a conflict with other input, also when both come at once', async ({
    admin,
    openMarket,
  }) => {
    const fair = await setUpEvent(admin, { A: { Pie: 9, Tea: 9 } });
    const other = await openMarket();
    const answers = await Promise.all([
      admin.send(op.Sell, fair.order('Pie', 1, keyed)),
      other.admin.send(op.Sell, fair.order('Tea', 1, keyed)),
    ]);
    expect(answers.flatMap(({ errors = [] }) => errors)).toMatchObject([
      { extensions: { code: 'CONFLICT', field: 'idempotencyKey' } },
    ]);
    expect((await fair.read()).potentialRevenue).toBe('17.00');
  });

  test('that was told no is told no again, even after a delivery', async ({ admin }) => {
    const fair = await setUpEvent(admin, { A: { Pie: 1 } });
    const refused = await fair.sell('Pie', 2, keyed);
    await admin.ask(op.Stock, {
      input: { foodTruckId: fair.trucks.A, itemId: fair.items.Pie, quantity: 5 },
    });
    expect(await fair.sell('Pie', 2, keyed)).toEqual({ ...refused, sold: false });
  });
});

describe('among other buyers', () => {
  test('fifty buyers through two processes get ten pies, and no more', async ({
    market,
    admin,
    environment,
    serve,
  }) => {
    const fair = await setUpEvent(admin, { A: { Pie: 4 }, B: { Pie: 6 } });
    const nodes = await Promise.all([serve(environment), serve(environment)]);
    const answers = await Promise.all(
      times(50, (n) => nodes[n % 2].admin.ask(op.Sell, fair.order('Pie', 1))),
    );
    expect(answers.filter(({ sold }) => sold)).toHaveLength(10);
    expect(await fair.levels('Pie')).toEqual([0, 0]);
    expect(await market.problems()).toEqual([]);
  });

  test('sales share commits', async ({ market, admin }) => {
    const fair = await setUpEvent(admin, { A: { Pie: 100 } });
    await Promise.all(times(100, () => fair.sell('Pie', 1)));
    const [{ commits, sales }] = await market.sql(
      'SELECT count(DISTINCT xmin::text)::int AS commits, count(*)::int AS sales FROM sales',
    );
    expect(sales).toBe(100);
    expect(commits).toBeLessThan(sales);
  });

  test('a sale that fails in the database fails alone', async ({ market, admin }) => {
    const fair = await setUpEvent(admin, { A: { Pie: 100 } });
    await market.sql('ALTER TABLE sales ADD CHECK (quantity <> 13)');
    const answers = await Promise.all(
      times(20, (n) => admin.send(op.Sell, fair.order('Pie', n === 10 ? 13 : 1))),
    );
    expect(answers.map(({ data }) => data?.sell.sold ?? false)).toEqual(times(20, (n) => n !== 10));
    expect(await fair.levels('Pie')).toEqual([81]);
  });
});
