// Writes the fixtures of the version in package.json, from its build. docs/code.md says when and how.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from 'vitest';
import { exportKinds } from '../../../src/files/export.js';
import { findBinaries } from '../../../src/platform/embedded/binaries.js';
import { test, type Device } from '../../browser/devices.js';
import type { Client } from '../../support/client.js';
import { describeInterface, migrationHashes } from '../../support/interface.js';
import { ADMIN_TOKEN } from '../../support/market.js';
import { Program } from '../../support/programs.js';
import {
  releaseFile,
  RELEASES_FOLDER,
  type Stored,
  type StoredRequest,
} from '../../support/releases.js';
import { exchange, trade } from './trading.js';

const { version } = JSON.parse(await readFile('package.json', 'utf8'));
const target = join(RELEASES_FOLDER, version);

async function save(name: string, content: string | object) {
  const path = join(target, name);
  if (existsSync(path)) throw new Error(`${path} is already recorded: raise the version first`);
  await mkdir(target, { recursive: true });
  await writeFile(
    path,
    typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`,
  );
}

async function exchangeAll(admin: Client, requests: StoredRequest[]) {
  const exchanges = [];
  for (const request of requests) exchanges.push(await exchange(admin, request));
  return exchanges;
}

/** Leaves four sales waiting: refused, in flight, sold with its answer lost, and made offline. */
async function leaveSalesWaiting(till: Device) {
  const sell = async (...items: string[]) => {
    for (const item of items) await till.press(new RegExp(`^${item} \\$`));
    await till.press(/^Sell/);
  };
  const soldKeys: string[] = [];
  let checkout: 'lost' | 'answer lost' | 'held' = 'lost';
  let isRefusing = true;
  await till.page.route('**/graphql', async (route) => {
    const body = route.request().postDataJSON();
    if (body.operationName === 'SyncSales') {
      if (!isRefusing) return route.abort();
      // As from a till whose clock is wrong.
      for (const sale of body.variables.sales) sale.purchaseTime = '2999-01-01T00:00:00Z';
      return route.continue({ postData: body });
    }
    if (body.operationName !== 'Checkout') return route.continue();
    if (checkout === 'answer lost') {
      await route.fetch();
      soldKeys.push(body.variables.input.idempotencyKey);
    }
    if (checkout !== 'held') await route.abort();
  });

  await till.press('North');
  await sell('Bun');
  await till.sees('Not recorded');
  isRefusing = false;
  // Time stands still, so the sale in flight does not fall due and keep the next from being sent.
  await till.page.clock.setFixedTime(new Date());
  checkout = 'held';
  await sell('Tea', 'Tea', 'Tea');
  await till.visit();
  checkout = 'answer lost';
  await sell('Tea', 'Jam');
  await till.sees('Sold for $7.75, and kept on this device');
  await till.page.context().setOffline(true);
  await sell('Jam', 'Jam', 'Bun');
  await till.sees('Sold for $14.35, and kept on this device');
  expect(soldKeys).toHaveLength(1);
  const localStorage = await till.page.evaluate<Record<string, string>>('({ ...localStorage })');
  return { localStorage, soldKeys };
}

test('the interface', async ({ market, postgres }) => {
  await save('interface.json', await describeInterface(market, postgres));
  await save('migrations.json', await migrationHashes());
  await save('schema.graphql', await readFile('schema/schema.graphql', 'utf8'));
});

test('the database and the till', async ({ environment, folder, serve, open }) => {
  // The release's backup has a row in every table.
  const { secret } = JSON.parse(releaseFile(version, 'answers.json'));
  const settings = { ...environment, MARKETDAY_SECRET: secret };
  expect(await new Program(['restore', join(target, 'backup.zip')], settings).exited).toBe(0);
  const { admin, origin } = await serve(settings);

  const day = await trade(admin);
  const till = await leaveSalesWaiting(
    await open(`${origin}/till#token=${day.cashier.token}`, 'phone'),
  );
  const dump = execFileSync(
    'pg_dump',
    ['--inserts', '--no-owner', '--no-privileges', environment.DATABASE_URL!],
    { encoding: 'utf8' },
  );
  const now = new Date().toISOString();

  const exports: Stored['exports'] = {};
  for (const { name } of exportKinds) {
    const response = await fetch(`${origin}/export/${name}`, {
      headers: { authorization: `Bearer ${ADMIN_TOKEN}` },
    });
    expect(response.status).toBe(200);
    exports[name] = await response.text();
  }
  expect(await exchangeAll(admin, day.retries)).toEqual(day.retries);
  const stored: Stored = {
    now,
    postgresVersion: (await findBinaries(folder, null)).majorVersion,
    files: {
      secret,
      'admin-token': ADMIN_TOKEN,
      'database-password': 'the-password-of-this-fixture-alone',
    },
    reads: await exchangeAll(admin, day.reads),
    retries: day.retries,
    conflicts: await exchangeAll(admin, day.conflicts),
    laterWrites: await exchangeAll(admin, day.laterWrites),
    exports,
  };
  // Lines that begin with a backslash are psql's, and not SQL.
  await save('database.sql', dump.replace(/^\\(un)?restrict .*\n/gm, ''));
  await save('stored.json', stored);
  await save('till.json', till);
});
