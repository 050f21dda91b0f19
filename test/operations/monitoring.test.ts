import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { expect, onTestFinished, vi } from 'vitest';
import * as op from '../generated/operations.js';
import { test } from '../support/fixtures.js';
import { ADMIN_TOKEN, type TestMarket } from '../support/market.js';
import { setUpRivals } from '../support/people.js';
import { eventually } from '../support/programs.js';
import { setUpEvent, times } from '../support/scenes.js';

const METRICS_TOKEN = 'a-token-for-the-scraper-0123456789';

const scrape = ({ http }: TestMarket, token?: string) =>
  http.inject({ url: '/metrics', headers: token ? { authorization: `Bearer ${token}` } : {} });

async function figuresOf(market: TestMarket) {
  const lines = (await scrape(market, METRICS_TOKEN)).body.split('\n');
  return Object.fromEntries(
    lines
      .filter((line) => /^marketday_/.test(line))
      .map((line) => [line.slice(10).split(' ')[0], Number(line.split(' ')[1])]),
  );
}

/** Two sales, one of them sent twice, and one refusal. */
async function trade({ admin, anyone }: TestMarket) {
  const fair = await setUpEvent(admin, { Cart: { Pie: 5 } }, { Pie: '2.50' });
  for (const idempotencyKey of ['a', 'a', 'b']) await fair.sell('Pie', 1, { idempotencyKey });
  await anyone.refusal(op.Sell, fair.order('Pie', 1));
}

test('/metrics is for admins and the scraper alone', async ({ openMarket }) => {
  const market = await openMarket({ MARKETDAY_METRICS_TOKEN: METRICS_TOKEN });
  const { manager } = await setUpRivals(market.admin);
  const statuses = [undefined, 'made-up', manager.token, ADMIN_TOKEN, METRICS_TOKEN].map(
    async (token) => (await scrape(market, token)).statusCode,
  );
  expect(await Promise.all(statuses)).toEqual([401, 401, 403, 200, 200]);
  expect(await market.anyone.withToken(METRICS_TOKEN).refusal('{ revenue }')).toMatchObject({
    code: 'UNAUTHENTICATED',
  });
});

test('/metrics has count, time and errors by root field, sales and the pool', async ({
  openMarket,
}) => {
  const market = await openMarket({ MARKETDAY_METRICS_TOKEN: METRICS_TOKEN });
  await trade(market);
  const figures = await figuresOf(market);
  expect(figures).toMatchObject({
    'operation_seconds_count{field="sell"}': 4,
    'errors_total{field="sell",code="UNAUTHENTICATED"}': 1,
    database_up: 1,
    sales: 2,
    revenue: 5,
    pool_waiting: 0,
  });
  expect(figures['operation_seconds_sum{field="sell"}']).toBeGreaterThan(0);
  expect(figures.pool_connections).toBeGreaterThan(0);
});

test('/metrics still answers while the database is away', async ({ postgres, openMarket }) => {
  const market = await openMarket({
    DATABASE_URL: await postgres.start(),
    MARKETDAY_METRICS_TOKEN: METRICS_TOKEN,
    MARKETDAY_LOG_LEVEL: 'error',
  });
  await postgres.stop();
  const figures = await figuresOf(market);
  expect([figures.database_up, figures.sales]).toEqual([0, undefined]);
});

test('callers cannot make labels', async ({ openMarket }) => {
  const market = await openMarket({ MARKETDAY_METRICS_TOKEN: METRICS_TOKEN });
  const meddle = async (n: number) => {
    await market.anyone.send(`query Name${n} { alias${n}: markets { totalCount } }`);
    await market.anyone.send(`{ field${n} }`);
    await market.http.inject({ url: `/path${n}` });
    await market.http.inject({ url: `/export/kind${n}` });
  };
  await meddle(0);
  const series = Object.keys(await figuresOf(market));
  await Promise.all(times(20, meddle));
  expect(Object.keys(await figuresOf(market))).toEqual(series);
});

async function listenAsStatsd() {
  const lines: string[] = [];
  const listener = createSocket('udp4', (packet) => lines.push(...String(packet).split('\n')));
  onTestFinished(() => void listener.close());
  await once(listener.bind(0, '127.0.0.1'), 'listening');
  return { lines, address: `127.0.0.1:${listener.address().port}` };
}

test('StatsD gets the same figures', async ({ openMarket }) => {
  const { lines, address } = await listenAsStatsd();
  await trade(await openMarket({ MARKETDAY_STATSD: address }));

  await eventually(() => expect(lines).toContain('marketday.revenue:5|g'));
  expect(lines.filter((line) => line === 'marketday.operations.sell:1|c')).toHaveLength(4);
  expect(lines).toEqual(
    expect.arrayContaining([
      'marketday.errors.sell.UNAUTHENTICATED:1|c',
      'marketday.sales:2|g',
      expect.stringMatching(/^marketday\.operation_ms\.sell:[\d.]+\|ms$/),
      expect.stringMatching(/^marketday\.pool_connections:[1-9]\d*\|g$/),
    ]),
  );
});

test("Datadog's variables change nothing that StatsD gets", async ({ openMarket }) => {
  const { lines, address } = await listenAsStatsd();
  const agent = await listenAsStatsd();
  const variables = {
    DD_ENV: 'production',
    DD_SERVICE: 'market',
    DD_VERSION: '1',
    DD_ENTITY_ID: 'pod',
    DD_TAGS: 'team:food',
    DD_EXTERNAL_ENV: 'it-false',
    DD_CARDINALITY: 'high',
    DD_DOGSTATSD_URL: `udp://${agent.address}`,
  };
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  await trade(await openMarket({ MARKETDAY_STATSD: address }));

  await eventually(() => expect(lines.join()).toContain('marketday.errors.sell'));
  expect(lines.filter((line) => !/^marketday\.[\w.]+:[\d.]+\|(c|g|ms)$/.test(line))).toEqual([]);
  expect(agent.lines).toEqual([]);
});

test("the log is JSON with each request's id, and none of its arguments", async ({
  environment,
  serve,
}) => {
  const { origin, program } = await serve({ ...environment, MARKETDAY_LOG_LEVEL: 'debug' });
  const send = async (query: string, id: string) => {
    const headers = { 'content-type': 'application/json', 'x-request-id': id };
    const response = await fetch(`${origin}/graphql`, {
      method: 'POST',
      headers,
      body: JSON.stringify({ query }),
    });
    return response.headers.get('x-request-id');
  };
  expect(
    await send('{ markets(filter: { name: { equals: "Private" } }) { totalCount } }', 'from-proxy'),
  ).toBe('from-proxy');
  const made = await send('{ revenue }', '"not an id"');
  expect(made).toMatch(/^[\da-f-]{36}$/);

  await program.stop();
  const entries = program.output
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line));
  expect(entries.filter(({ requestId }) => requestId)).toMatchObject([
    { requestId: 'from-proxy', fields: ['markets'], codes: [] },
    { requestId: made, fields: ['revenue'], codes: ['UNAUTHENTICATED'] },
  ]);
  expect(program.output).not.toContain('Private');
});
