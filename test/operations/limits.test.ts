import { getIntrospectionQuery, print } from 'graphql';
import { once } from 'node:events';
import { connect } from 'node:net';
import { expect } from 'vitest';
import * as op from '../generated/operations.js';
import { test } from '../support/fixtures.js';
import { blockSales } from '../support/locks.js';
import { ADMIN_TOKEN, type TestMarket } from '../support/market.js';
import { eventually } from '../support/programs.js';
import { setUpEvent, times } from '../support/scenes.js';
import { connectSocket, watch } from '../support/sockets.js';

const past = (setting: string) => ({
  message: expect.stringContaining(`(the limit MARKETDAY_MAX_${setting})`),
  extensions: expect.objectContaining({ code: 'LIMIT_EXCEEDED' }),
});

async function errorsOnSocket(origin: string, operation: string, variables = {}, token?: string) {
  const watcher = watch(origin, operation, variables, token);
  await eventually(() => expect(watcher.isOver).toBe(true));
  return watcher.errors;
}

/** The errors over HTTP, and over a WebSocket. */
async function errorsOnBoth(market: TestMarket, operation: string, variables = {}) {
  const { errors = [] } = await market.admin.send(operation, variables);
  return [errors, await errorsOnSocket(await market.origin(), operation, variables, ADMIN_TOKEN)];
}

const list = (count: number, make: (index: number) => string) => times(count, make).join(' ');
const nested = (depth: number) =>
  `{ item(id: 1) ${'{ parent '.repeat(depth - 2)} { id ${'}'.repeat(depth)}`;
const sale = (key: number) =>
  `{ idempotencyKey: "${key}", eventId: 1, foodTruckId: 1, itemId: 1, quantity: 1, unitPrice: "1", purchaseTime: "2025-06-14T17:00:00Z" }`;

// For each: a value to set it to, and an operation of any size.
const LIMITS: [string, number, (size: number) => string, within?: number][] = [
  ['BODY_BYTES', 2000, (size) => `{ revenue } #${'.'.repeat(size)}`, 1900],
  ['TOKENS', 50, (size) => `{ ${list(size - 2, () => 'revenue')} }`],
  ['FIELDS', 30, (size) => `{ ${list(size, (n) => `a${n}: revenue`)} }`],
  ['REPEATS', 30, (size) => `{ ${list(size, () => 'revenue')} }`],
  ['DEPTH', 6, nested],
  ['ALIASES', 30, (size) => `{ ${list(size, (n) => `a${n}: revenue`)} }`],
  ['COST', 100, (size) => `{ markets(first: ${size - 2}) { nodes { id } } }`],
  [
    'BASKET_LINES',
    3,
    (size) =>
      `mutation { checkout(input: { eventId: 1, lines: [${list(size, () => '{ itemId: 1, quantity: 1 }')}] }) { sold } }`,
  ],
  [
    'BATCH_SALES',
    3,
    (size) => `mutation { syncOfflineSales(sales: [${list(size, sale)}]) { error } }`,
  ],
];

test.for(LIMITS)(
  '%s can be set, and holds over HTTP and WebSocket alike',
  async ([setting, most, ofSize, within], { openMarket }) => {
    await setUpEvent((await openMarket()).admin, { Cart: { Pie: 50 } });
    const market = await openMarket({ [`MARKETDAY_MAX_${setting}`]: String(most) });
    expect(await errorsOnBoth(market, ofSize(within ?? most))).toEqual([[], []]);
    const before = await market.dump();
    expect(await errorsOnBoth(market, ofSize(most + 1))).toMatchObject([
      [past(setting)],
      [past(setting)],
    ]);
    expect(await market.dump()).toEqual(before);
  },
);

test('documents that would take for ever are refused without a statement', async ({ market }) => {
  const doubling = `{ ...F0 } ${list(40, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`)} fragment F40 on Query { revenue }`;
  const pages =
    'query ($n: Int = 1000) { markets(first: $n) { nodes { vendors(first: $n) { nodes { items(first: $n) { nodes { id } } } } } } }';
  const plainLists = `{ event(id: 1) { foodTrucks { ${'vendor { foodTrucks { '.repeat(5)} id ${'} } '.repeat(5)} } } }`;
  for (const [operation, setting] of [
    [doubling, 'REPEATS'],
    [nested(10_000), 'DEPTH'],
    [pages, 'COST'],
    [plainLists, 'COST'],
  ]) {
    expect(await errorsOnBoth(market, operation)).toMatchObject([[past(setting)], [past(setting)]]);
    expect(await market.countStatements(() => market.anyone.send(operation))).toBe(0);
  }
  expect(await errorsOnBoth(market, pages, { n: 10 })).toEqual([[], []]);
});

test("GraphiQL's introspection passes, and so do 1,000 markets with their vendors", async ({
  market,
  anyone,
}) => {
  const everything = {
    specifiedByUrl: true,
    inputValueDeprecation: true,
    schemaDescription: true,
    directiveIsRepeatable: true,
  };
  expect(await errorsOnBoth(market, getIntrospectionQuery(everything))).toEqual([[], []]);
  await market.import({
    'vendors.csv': ['vendor,market', ...times(2000, (n) => `Vendor ${n},Market ${n % 1000}`)].join(
      '\n',
    ),
  });
  const { nodes } = await anyone.ask(
    '{ markets(first: 1000) { nodes { id name city vendors { nodes { id name } } } } }',
  );
  expect(nodes.map(({ vendors }: { vendors: { nodes: [] } }) => vendors.nodes.length)).toEqual(
    times(1000, () => 2),
  );
});

test('a statement that takes too long is stopped, and sells nothing', async ({
  openMarket,
  environment,
}) => {
  const fair = await setUpEvent((await openMarket()).admin, { Cart: { Pie: 5 } });
  const market = await openMarket({ MARKETDAY_MAX_STATEMENT_MS: '1000' });
  const held = await blockSales(environment.DATABASE_URL!);
  const errors = await errorsOnBoth(market, print(op.Sell), fair.order('Pie', 1));
  expect(errors).toMatchObject([[past('STATEMENT_MS')], [past('STATEMENT_MS')]]);
  await held.release();
  expect(await fair.sell('Pie', 1)).toMatchObject({ remaining: 4 });
});

test('subscriptions are counted by server and by socket, and give their place back', async ({
  openMarket,
}) => {
  const market = await openMarket({
    MARKETDAY_MAX_SUBSCRIPTIONS: '3',
    MARKETDAY_MAX_SOCKET_OPERATIONS: '2',
  });
  await setUpEvent(market.admin, { Cart: { Pie: 5 } });
  const first = connectSocket(await market.origin());
  const second = connectSocket(await market.origin());
  const subscribe = async (socket: typeof first) => {
    const watcher = socket.watch(op.InventoryChanged, { eventId: '1', includeCurrent: true });
    await eventually(() => expect([...watcher.values, ...watcher.errors]).toHaveLength(1));
    return watcher.errors;
  };
  for (const socket of [first, first, second]) expect(await subscribe(socket)).toEqual([]);
  expect(await subscribe(first)).toMatchObject([past('SOCKET_OPERATIONS')]);
  expect(await subscribe(second)).toMatchObject([past('SUBSCRIPTIONS')]);
  first.drop();
  await eventually(async () => expect(await subscribe(second)).toEqual([]));
});

test('callers with no token have a rate, each address its own', async ({ openMarket }) => {
  const market = await openMarket({ MARKETDAY_MAX_ANONYMOUS_RATE: '3' });
  const query = '{ markets { totalCount } }';
  for (let visit = 0; visit < 3; visit++) await market.anyone.ask(query);
  const refused = await market.http.inject({ method: 'POST', url: '/graphql', payload: { query } });
  expect([refused.statusCode, refused.json().errors]).toMatchObject([
    429,
    [past('ANONYMOUS_RATE')],
  ]);
  expect(Number(refused.headers['retry-after'])).toBeGreaterThan(0);
  expect(await errorsOnSocket(await market.origin(), query)).toMatchObject([
    past('ANONYMOUS_RATE'),
  ]);
  expect(await market.anyone.withToken('made-up').refusal(query)).toMatchObject({
    code: 'LIMIT_EXCEEDED',
  });
  expect(await market.admin.ask(query)).toEqual({ totalCount: 0 });
  market.address = '127.0.0.2';
  expect(await market.anyone.ask(query)).toEqual({ totalCount: 0 });
});

test('more load than it can take is refused, and not queued', async ({
  openMarket,
  environment,
}) => {
  const market = await openMarket({ MARKETDAY_MAX_REQUESTS: '5' });
  const fair = await setUpEvent(market.admin, { Cart: { Pie: 50 } });
  const held = await blockSales(environment.DATABASE_URL!);
  const codes: string[] = [];
  const selling = times(20, async () => {
    const { errors } = await market.admin.send(op.Sell, fair.order('Pie', 1));
    codes.push(errors?.[0].extensions.code ?? 'sold');
  });
  await eventually(() => expect(codes).toEqual(times(15, () => 'UNAVAILABLE')));
  expect(await errorsOnSocket(await market.origin(), '{ __typename }')).toMatchObject([
    { extensions: { code: 'UNAVAILABLE' } },
  ]);
  await held.release();
  await Promise.all(selling);
  expect([codes.slice(15), await fair.levels('Pie')]).toEqual([times(5, () => 'sold'), [45]]);
});

test('a connection past the limit is closed', async ({ openMarket }) => {
  const origin = await (await openMarket({ MARKETDAY_MAX_CONNECTIONS: '1' })).origin();
  const holder = connect(Number(new URL(origin).port), '127.0.0.1');
  await once(holder, 'connect');
  await expect(fetch(`${origin}/healthz`)).rejects.toThrow('fetch failed');
  holder.destroy();
  expect((await eventually(() => fetch(`${origin}/healthz`))).status).toBe(200);
});
