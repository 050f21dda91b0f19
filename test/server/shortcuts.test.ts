// What makes it fast must change no answer.
import { print } from 'graphql';
import { expect } from 'vitest';
import * as op from '../generated/operations.js';
import { test } from '../support/fixtures.js';
import { blockSales } from '../support/locks.js';
import { setUpRivals } from '../support/people.js';
import { setUpEvent, times } from '../support/scenes.js';

test('an operation answers the same once it is compiled', async ({ admin, anyone }) => {
  const fair = await setUpEvent(admin, { Cart: { Pie: 5, Tea: 2 }, Van: { Pie: 1 } });
  await import('graphql-jit');
  for (const [operation, variables] of [
    [print(op.GetEvent), { id: fair.eventId }],
    [print(op.Sell), fair.order('Pie', 1)],
    ['query ($id: ID!) { item(id: $id) { name } }', { id: true }],
    ['query ($n: Int) { items(first: $n) { nodes { name } } }', { n: -1 }],
    ['{ vendor(id: 1) { name revenue } }', {}],
    ['{ toString: item(id: 1) { constructor: name __typename } }', {}],
    ['query ($no: Boolean = false) { item(id: 1) { id name @include(if: $no) } }', {}],
  ] as const) {
    const first = await anyone.send(operation, variables);
    for (let run = 0; run < 3; run++)
      expect(await anyone.send(operation, variables)).toEqual(first);
  }
});

test('among shared reads, each sees the sales that were acknowledged before it', async ({
  admin,
  openMarket,
}) => {
  const fair = await setUpEvent(admin, { Cart: { Pie: 150 } });
  const { anyone } = await openMarket();
  let left = 150;
  const sellOut = async () => {
    while (left > 1) left = (await fair.sell('Pie', 1)).remaining;
  };
  const keepReading = async () => {
    for (let most = left; most > 1; most = left) {
      const [{ quantity }] = await anyone.ask(op.TotalInventory, { eventId: fair.eventId });
      expect(quantity).toBeLessThanOrEqual(most);
    }
  };
  await Promise.all([sellOut(), ...times(6, keepReading)]);
});

test('inventory shows a change of name at once, whoever made it', async ({
  market,
  admin,
  anyone,
}) => {
  const fair = await setUpEvent(admin, { Cart: { Pie: 5 } });
  const entry = async () => (await anyone.ask(op.TotalInventory, { eventId: fair.eventId }))[0];
  expect(await entry()).toMatchObject({ item: { name: 'Pie' }, foodTrucks: [{ name: 'Cart' }] });
  await market.sql("UPDATE items SET name = 'Tart'; UPDATE food_trucks SET name = 'Van'");
  expect(await entry()).toMatchObject({ item: { name: 'Tart' }, foodTrucks: [{ name: 'Van' }] });
});

test('callers who ask at the same moment each get what they may see', async ({ admin }) => {
  const { fair, manager, rival } = await setUpRivals(admin);
  const { sales } = await manager.ask(op.Sell, fair.order('Pie', 1));
  const askers = times(30, (n) => [admin, rival, manager][n % 3]);
  const answers = await Promise.all(
    askers.map((asker) => asker.send('query ($id: ID!) { sale(id: $id) { id } }', sales[0])),
  );
  expect(answers.map(({ data }) => data?.sale?.id)).toEqual(
    askers.map((asker) => (asker === rival ? undefined : sales[0].id)),
  );
});

test('orders that share a commit are answered as if each had come alone', async ({
  market,
  admin,
  environment,
}) => {
  const fair = await setUpEvent(admin, { Cart: { Pie: 4 }, Van: { Pie: 3 } });
  const held = await blockSales(environment.DATABASE_URL!);
  const first = fair.sell('Pie', 1);
  await held.untilBlocked();
  const orders = [
    [2, 'a'],
    [2, 'a'],
    [3, 'a'],
    [5, 'b'],
    [3, 'c'],
  ] as const;
  const waiting = orders.map(([quantity, idempotencyKey]) =>
    admin.send(op.Sell, fair.order('Pie', quantity, { idempotencyKey })),
  );
  await admin.ask('{ revenue }');
  await held.release();
  await first;
  const [sold, again, reused, tooMany, split] = await Promise.all(waiting);
  expect(sold.data?.sell).toMatchObject({ remaining: 4, sales: [{ quantity: 2 }] });
  expect(again).toEqual(sold);
  expect(reused.errors).toMatchObject([{ extensions: { code: 'CONFLICT' } }]);
  expect(tooMany.data?.sell).toMatchObject({ sold: false, remaining: 4 });
  expect(split.data?.sell).toMatchObject({
    remaining: 1,
    sales: [{ quantity: 1 }, { quantity: 2 }],
  });
  expect(await market.sql('SELECT DISTINCT xmin::text FROM sales')).toHaveLength(2);
});
