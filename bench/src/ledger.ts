// Marketday against itself and COPY: loading a long ledger, and reporting on it.
import assert from 'node:assert/strict';
import { createReadStream, createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import copyStreams from 'pg-copy-streams';
import type { Running } from './contender.js';
import { Marketday } from './contenders/marketday.js';
import type { Endpoint } from './graphql.js';
import { median, timed } from './load.js';
import { figure, note, printTable } from './output.js';
import { query, type Postgres } from './postgres.js';
import { watchMemory } from './processes.js';
import { ITEMS, pick, seeded, TRUCK_IDS } from './scene.js';

const SIZES = [100_000, 1_000_000] as const;
const DAYS = 90;
const ASKINGS = 300;

const vendorOf = (itemId: number): number => pick(TRUCK_IDS, itemId);
const marketOf = (vendorId: number): number => (vendorId % 3) + 1;

function* salesOf(size: number) {
  const random = seeded(size);
  for (let index = 0; index < size; index++) {
    const item = pick(ITEMS, Math.floor(random() * ITEMS.length));
    const seconds =
      Math.floor((index * DAYS) / size) * 86_400 + Math.floor((8 + random() * 12) * 3600);
    const time = new Date(Date.UTC(2025, 3, 1) + seconds * 1000).toISOString();
    const quantity = 1 + Math.floor(random() * 3);
    yield {
      item,
      vendor: vendorOf(item.id),
      time,
      date: time.slice(0, 10),
      quantity,
      cents: quantity * item.cents,
    };
  }
}

type Sale = ReturnType<typeof salesOf> extends Iterable<infer Each> ? Each : never;

async function writeSales(
  path: string,
  size: number,
  header: string,
  line: (sale: Sale) => unknown[],
): Promise<string> {
  await pipeline(function* () {
    yield `${header}\n`;
    for (const sale of salesOf(size)) yield `${line(sale).join()}\n`;
  }, createWriteStream(path));
  return path;
}

async function withCatalog(postgres: Postgres, name: string): Promise<Marketday> {
  const market = new Marketday(await postgres.create(name), postgres.folder);
  await market.import('vendors.csv', [
    'id,vendor,market',
    ...[30, ...TRUCK_IDS.slice(0, -1)].map((id) => `${id},Vendor ${id},Market ${marketOf(id)}`),
  ]);
  await market.import('items.csv', [
    'id,item,vendor,price',
    ...ITEMS.map(({ id, name, price }) => `${id},${name},Vendor ${vendorOf(id)},${price}`),
  ]);
  return market;
}

async function importSales(postgres: Postgres, size: number) {
  const market = await withCatalog(postgres, `ledger_${size}`);
  const path = await writeSales(
    join(postgres.folder, 'sales.csv'),
    size,
    'date,time,vendor,item,quantity,amount',
    (sale) => [
      ...[sale.date, sale.time.slice(11, 19), `Vendor ${sale.vendor}`, sale.item.name],
      ...[sale.quantity, (sale.cents / 100).toFixed(2)],
    ],
  );
  await postgres.checkpoint();
  const child = market.run('import', path);
  const [ms, memory] = await Promise.all([
    timed(() => child.ended),
    watchMemory(child.pid, child.ended),
  ]);
  await market.run('verify').ended;
  await query(market.url, 'VACUUM ANALYZE');
  return { market, size, ms, megabytes: Math.max(...memory) };
}

/** The same sales, ready made, into Marketday's own table with its indexes, keys and totals. */
async function copySales(postgres: Postgres, size: number): Promise<number> {
  const { url } = await withCatalog(postgres, 'ledger_copy');
  const columns =
    'kind,amount,quantity,purchase_time,business_date,tender,vendor_id,item_id,market_id,actor';
  const path = await writeSales(join(postgres.folder, 'copy.csv'), size, columns, (sale) => [
    ...['SALE', sale.cents, sale.quantity, sale.time, sale.date, 'OTHER'],
    ...[sale.vendor, sale.item.id, marketOf(sale.vendor), 'command-line'],
  ]);
  await postgres.checkpoint();
  const client = new pg.Client(url);
  await client.connect();
  const copy = copyStreams.from(`COPY sales (${columns}) FROM STDIN (FORMAT csv, HEADER)`);
  const ms = await timed(() => pipeline(createReadStream(path), client.query(copy)));
  assert.equal(copy.rowCount, size);
  await client.end();
  await query(url, 'VACUUM ANALYZE');
  return ms;
}

/** Each question, with the answer that the sales must give. */
function reportsOn(size: number): Record<string, [question: string, answer: unknown]> {
  const byVendor = new Map<number, number>();
  const deep = size * 0.9;
  const page: { id: string; amount: string }[] = [];
  const dollars = (cents: number): string => (cents / 100).toFixed(2);
  let id = 0;
  for (const { vendor, cents } of salesOf(size)) {
    byVendor.set(vendor, (byVendor.get(vendor) ?? 0) + cents);
    if (++id > deep && page.length < 100) page.push({ id: String(id), amount: dollars(cents) });
  }
  const ranked = [...byVendor].sort(([, a], [, b]) => b - a);
  const ofMarket = ranked
    .filter(([vendor]) => marketOf(vendor) === 1)
    .reduce((sum, [, cents]) => sum + cents, 0);
  const after = Buffer.from(`id:${deep}`).toString('base64url');
  return {
    'Top vendors': [
      '{ topVendors(first: 10) { vendor { name } revenue } }',
      {
        topVendors: ranked.slice(0, 10).map(([vendor, cents]) => ({
          vendor: { name: `Vendor ${vendor}` },
          revenue: dollars(cents),
        })),
      },
    ],
    "A market's revenue": [
      '{ market(id: 1) { revenue } }',
      { market: { revenue: dollars(ofMarket) } },
    ],
    'A deep page of sales': [
      `{ sales(first: 100, after: "${after}") { nodes { id amount } } }`,
      { sales: { nodes: page } },
    ],
  };
}

async function timeReports(
  ledgers: readonly { market: Marketday; size: number }[],
): Promise<Map<string, number[]>> {
  const nodes: { server: Running; api: Endpoint; reports: ReturnType<typeof reportsOn> }[] = [];
  for (const { market, size } of ledgers) {
    const server = await market.start();
    nodes.push({ server, api: market.endpoint(server.origin), reports: reportsOn(size) });
  }
  const medians = new Map<string, number[]>();
  for (const title of Object.keys(pick(nodes, 0).reports)) {
    const times = nodes.map((): number[] => []);
    for (let asking = 0; asking < ASKINGS; asking++) {
      for (const [index, { api, reports }] of nodes.entries()) {
        const [question = '', expected] = reports[title] ?? [];
        let answer: unknown;
        pick(times, index).push(await timed(async () => (answer = await api.ask(question))));
        assert.deepEqual(answer, expected);
      }
    }
    medians.set(title, times.map(median));
  }
  await Promise.all(nodes.map(({ api, server }) => api.close().then(() => server.stop())));
  return medians;
}

export async function benchLedger(postgres: Postgres): Promise<void> {
  note('importing sales');
  const small = await importSales(postgres, SIZES[0]);
  const large = await importSales(postgres, SIZES[1]);
  const copyMs = await copySales(postgres, SIZES[1]);
  const row = (title: string, unit: string, [a = 0, b = 0]: number[]): string[] => [
    title,
    `${figure(a)} ${unit}`,
    `${figure(b)} ${unit}`,
    `${figure(b / a)}×`,
  ];
  printTable(
    ['Work', '100,000 sales', '1 million sales', 'Ratio'],
    [
      ...[...(await timeReports([small, large]))].map(([title, times]) => row(title, 'ms', times)),
      row('Import', 's', [small.ms / 1000, large.ms / 1000]),
      row("The import's peak memory", 'MB', [small.megabytes, large.megabytes]),
    ],
  );
  console.log(
    `A bare COPY of the million takes ${figure(copyMs / 1000)} s, and the import ${figure(large.ms / copyMs)}× that.\n`,
  );
}
