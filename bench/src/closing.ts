// Closes a large event's books, while another event goes on selling the same items.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { Marketday } from './backends/marketday.js';
import { dollars, ITEMS, pick, pickRandom, seededRandom, STOCK_PER_ROW } from './dataset.js';
import type { GraphQLClient } from './graphql-client.js';
import { median, timed } from './load.js';
import { formatNumber, logProgress, printTable } from './output.js';
import { query, type Postgres } from './postgres.js';

const VENDORS = 200;
const ITEMS_PER_TRUCK = 10;
const ORDERS = 100_000;
const ORDERS_PER_REQUEST = 500;
const LINES_PER_ORDER = 3;
const ROUNDS = 3;
const QUIET_MS = 3000;

const SYNC =
  'mutation ($orders: [OfflineOrderInput!]!) { syncOfflineOrders(orders: $orders) { error } }';
const SELL = 'mutation { sell(input: { eventId: 2, itemId: 1, quantity: 1 }) { sold } }';
const BOOKS = '{ event(id: 1) { settlement { net } closingReport { sold } } }';

interface Books {
  readonly event: { settlement: { net: string }[]; closingReport: { sold: number }[] };
}

const menuOf = (truck: number) =>
  Array.from({ length: ITEMS_PER_TRUCK }, (_, index) => pick(ITEMS, truck + index));

async function stockTrucks(marketday: Marketday): Promise<void> {
  await marketday.import('items.csv', [
    'id,item,price',
    ...ITEMS.map(({ id, name, price }) => [id, name, price].join()),
  ]);
  const today = new Date().toISOString().slice(0, 10);
  const rowsOf = (event: string, truck: number) =>
    menuOf(truck).map(({ name, price }) =>
      [event, today, `${event} ${truck}`, name, price, STOCK_PER_ROW].join(),
    );
  const rows = Array.from({ length: VENDORS }, (_, truck) => rowsOf('Large', truck)).flat();
  await marketday.import('stock.csv', [
    'event,date,truck,item,price,quantity',
    ...rows,
    ...rowsOf('Other', 0),
  ]);
}

/** Returns what they come to, in cents. */
async function sendOrders(api: GraphQLClient): Promise<number> {
  const random = seededRandom(ORDERS);
  let cents = 0;
  for (let sent = 0; sent < ORDERS; sent += ORDERS_PER_REQUEST) {
    const orders = Array.from({ length: ORDERS_PER_REQUEST }, (_, index) => {
      const truck = (sent + index) % VENDORS;
      const items = Array.from({ length: LINES_PER_ORDER }, () =>
        pickRandom(menuOf(truck), random),
      );
      for (const item of items) cents += item.cents;
      const order = {
        eventId: 1,
        foodTruckId: truck + 1,
        lines: items.map(({ id }) => ({ itemId: id })),
        payments: [{ tender: pickRandom(['CASH', 'CARD', 'TOKEN'], random) }],
        idempotencyKey: String(sent + index),
      };
      return { order, placedAt: new Date().toISOString() };
    });
    await api.request(SYNC, { orders });
  }
  return cents;
}

/** One till sells at the other event for as long as `work` takes. Returns each response's time. */
async function sellDuring(till: GraphQLClient, work: Promise<unknown>): Promise<number[]> {
  const done = new AbortController();
  const finished = work.finally(() => {
    done.abort();
  });
  const times: number[] = [];
  while (!done.signal.aborted) {
    const start = performance.now();
    assert.deepEqual(await till.request(SELL), { sell: { sold: true } });
    times.push(performance.now() - start);
  }
  await finished;
  return times;
}

async function assertBooks(api: GraphQLClient, cents: number): Promise<void> {
  const { settlement, closingReport } = (await api.request<Books>(BOOKS)).event;
  const net = settlement.reduce((sum, each) => sum + Math.round(Number(each.net) * 100), 0);
  const sold = closingReport.reduce((sum, line) => sum + line.sold, 0);
  assert.deepEqual(
    [settlement.length, dollars(net), sold],
    [VENDORS, dollars(cents), ORDERS * LINES_PER_ORDER],
  );
}

export async function benchClosing(postgres: Postgres): Promise<void> {
  logProgress('selling at a large event');
  const marketday = new Marketday(await postgres.createDatabase('closing'), postgres.folder);
  await stockTrucks(marketday);
  const server = await marketday.start();
  const api = marketday.client(server.origin);
  const till = marketday.client(server.origin);
  await api.request('mutation { setFeeTerms(eventId: 1, terms: { flat: 10, percent: 5 }) { id } }');
  const cents = await sendOrders(api);
  await query(marketday.url, 'ANALYZE');

  const rows: string[][] = [];
  for (let round = 1; round <= ROUNDS; round++) {
    await postgres.checkpoint();
    const before = await sellDuring(till, sleep(QUIET_MS));
    const closing = timed(() => api.request('mutation { closeEvent(id: 1) { status } }'));
    const during = await sellDuring(till, closing);
    const ms = await closing;
    await assertBooks(api, cents);
    const share = during.length / ms / (before.length / QUIET_MS);
    const figures = [ms / 1000, share, median(during), Math.max(...during), Math.max(...before)];
    rows.push(figures.map(formatNumber));
    if (round < ROUNDS) await api.request('mutation { reopenEvent(id: 1) { status } }');
  }
  await Promise.all([api.close(), till.close()]);
  await server.stop();
  await marketday.run('verify').ended;
  printTable(
    [
      'Closing (s)',
      "The other event's rate, to before",
      'Its median (ms)',
      'Its slowest (ms)',
      'Its slowest before (ms)',
    ],
    rows,
  );
}
