// Marketday against itself and COPY: loading a long ledger, and reporting on it.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import copyStreams from 'pg-copy-streams';
import type { Server } from './backend.js';
import { Marketday } from './backends/marketday.js';
import { dollars, ITEMS, pick, pickRandom, seededRandom, TRUCK_IDS } from './dataset.js';
import type { GraphQLClient } from './graphql-client.js';
import { median, timed } from './load.js';
import { formatNumber, logProgress, printTable } from './output.js';
import { query, type Postgres } from './postgres.js';
import { watchMemory } from './processes.js';

const SIZES = [100_000, 1_000_000] as const;
const DAYS = 90;
const REQUESTS_PER_REPORT = 300;

const vendorOf = (itemId: number): number => pick(TRUCK_IDS, itemId);
const marketOf = (vendorId: number): number => (vendorId % 3) + 1;

function* salesOf(size: number) {
  const random = seededRandom(size);
  for (let index = 0; index < size; index++) {
    const item = pickRandom(ITEMS, random);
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

async function withCatalog(
  postgres: Postgres,
  name: string,
  checkout?: string,
): Promise<Marketday> {
  const url = await postgres.createDatabase(name);
  const marketday = new Marketday(url, postgres.folder, { checkout });
  await marketday.import('vendors.csv', [
    'id,vendor,market',
    ...[30, ...TRUCK_IDS.slice(0, -1)].map((id) => `${id},Vendor ${id},Market ${marketOf(id)}`),
  ]);
  await marketday.import('items.csv', [
    'id,item,vendor,price',
    ...ITEMS.map(({ id, name, price }) => `${id},${name},Vendor ${vendorOf(id)},${price}`),
  ]);
  return marketday;
}

async function importSales(postgres: Postgres, size: number, checkout?: string) {
  const marketday = await withCatalog(postgres, `ledger_${checkout ? 'release' : size}`, checkout);
  const path = await writeSales(
    join(postgres.folder, 'sales.csv'),
    size,
    'date,time,vendor,item,quantity,amount',
    (sale) => [
      sale.date,
      sale.time.slice(11, 19),
      `Vendor ${sale.vendor}`,
      sale.item.name,
      sale.quantity,
      dollars(sale.cents),
    ],
  );
  await postgres.checkpoint();
  const child = marketday.run('import', path);
  const [ms, memory] = await Promise.all([
    timed(() => child.ended),
    watchMemory(child.pid, child.ended),
  ]);
  await marketday.run('verify').ended;
  await query(marketday.url, 'VACUUM ANALYZE');
  return { marketday, size, ms, megabytes: Math.max(...memory) };
}

/** The same sales, ready made, into Marketday's own table with its indexes, keys and totals. */
async function copySales(postgres: Postgres, size: number): Promise<number> {
  const { url } = await withCatalog(postgres, 'ledger_copy');
  const columns =
    'kind,amount,quantity,purchase_time,business_date,tender,vendor_id,item_id,market_id,actor,import_key';
  const path = await writeSales(join(postgres.folder, 'copy.csv'), size, columns, (sale) => [
    'SALE',
    sale.cents,
    sale.quantity,
    sale.time,
    sale.date,
    'OTHER',
    sale.vendor,
    sale.item.id,
    marketOf(sale.vendor),
    'command-line',
    randomUUID(),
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

/** Each report's query, with the response that the sales must give. */
function reportsOn(size: number): Record<string, [document: string, expected: unknown]> {
  const byVendor = new Map<number, number>();
  const pageOffset = size * 0.9;
  const page: { id: string; amount: string }[] = [];
  let id = 0;
  for (const { vendor, cents } of salesOf(size)) {
    byVendor.set(vendor, (byVendor.get(vendor) ?? 0) + cents);
    id++;
    if (id > pageOffset && page.length < 100) page.push({ id: String(id), amount: dollars(cents) });
  }
  const ranked = [...byVendor].sort(([, a], [, b]) => b - a);
  const marketCents = ranked
    .filter(([vendor]) => marketOf(vendor) === 1)
    .reduce((sum, [, cents]) => sum + cents, 0);
  const after = Buffer.from(`id:${pageOffset}`).toString('base64url');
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
      { market: { revenue: dollars(marketCents) } },
    ],
    'A deep page of sales': [
      `{ sales(first: 100, after: "${after}") { nodes { id amount } } }`,
      { sales: { nodes: page } },
    ],
  };
}

async function timeReports(
  ledgers: readonly { marketday: Marketday; size: number }[],
): Promise<Map<string, number[]>> {
  const targets: { server: Server; api: GraphQLClient; reports: ReturnType<typeof reportsOn> }[] =
    [];
  for (const { marketday, size } of ledgers) {
    const server = await marketday.start();
    targets.push({ server, api: marketday.client(server.origin), reports: reportsOn(size) });
  }
  const medians = new Map<string, number[]>();
  for (const title of Object.keys(pick(targets, 0).reports)) {
    const times = targets.map((): number[] => []);
    for (let count = 0; count < REQUESTS_PER_REPORT; count++) {
      for (const [index, { api, reports }] of targets.entries()) {
        const [document = '', expected] = reports[title] ?? [];
        const start = performance.now();
        const response = await api.request(document);
        pick(times, index).push(performance.now() - start);
        assert.deepEqual(response, expected);
      }
    }
    medians.set(title, times.map(median));
  }
  await Promise.all(targets.map(({ api, server }) => api.close().then(() => server.stop())));
  return medians;
}

/** `release` is the built checkout of another release, whose import is measured too. */
export async function benchLedger(postgres: Postgres, release?: string): Promise<void> {
  logProgress('importing sales');
  const small = await importSales(postgres, SIZES[0]);
  const large = await importSales(postgres, SIZES[1]);
  const released = release && (await importSales(postgres, SIZES[1], release));
  const copyMs = await copySales(postgres, SIZES[1]);
  const row = (title: string, unit: string, [a = 0, b = 0]: number[]): string[] => [
    title,
    `${formatNumber(a)} ${unit}`,
    `${formatNumber(b)} ${unit}`,
    `${formatNumber(b / a)}×`,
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
    `A bare COPY of the million takes ${formatNumber(copyMs / 1000)} s, and the import ${formatNumber(large.ms / copyMs)}× that.\n`,
  );
  if (released)
    console.log(
      `The other release imports the million in ${formatNumber(released.ms / 1000)} s and ${formatNumber(released.megabytes)} MB. This one takes ${formatNumber(large.ms / released.ms)}× as long.\n`,
    );
}
