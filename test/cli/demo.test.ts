import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from 'vitest';
import { test } from '../support/fixtures.js';
import { marketday } from '../support/programs.js';
import { setUpEvent, stockSheet } from '../support/scenes.js';

async function succeed(settings: NodeJS.ProcessEnv, ...args: string[]) {
  const { code, out, err } = await marketday(settings, ...args);
  expect({ code, err }).toEqual({ code: 0, err: '' });
  return out;
}

async function contentsOf(settings: NodeJS.ProcessEnv, ...flags: string[]) {
  return {
    stock: await succeed(settings, 'export', 'stock', ...flags),
    markets: await succeed(settings, 'export', 'markets', ...flags),
  };
}

test.for([
  { market: 'a market', currency: 'USD', hasRecords: true },
  { market: 'a market in euros', currency: 'EUR', hasRecords: true },
  { market: 'a market with no records', currency: 'USD', hasRecords: false },
])(
  '$market that is restored with --demo never gets the sample',
  async ({ currency, hasRecords }, { environment, folder, openMarket }) => {
    const { admin } = await openMarket({ MARKETDAY_CURRENCY: currency });
    if (hasRecords) await setUpEvent(admin, { Cart: { Pie: 5 } });
    const backup = join(folder, 'own.zip');
    await succeed(environment, 'backup', backup);

    await succeed(environment, 'restore', backup, '--demo');
    await succeed(environment, 'serve', '--demo', '--port', '0');
    await succeed(environment, 'verify', '--demo');
    await succeed(environment, 'token', '--demo');
    expect(await contentsOf(environment, '--demo')).toEqual(await contentsOf(environment));
  },
);

test('a demo folder that holds records does not get the sample', async ({ folder }) => {
  const direct = { MARKETDAY_DATA_DIR: join(folder, 'demo') };
  const sheet = join(folder, 'own.csv');
  await writeFile(sheet, stockSheet('Fair,2025-06-14,Cart,Pie,1,5'));
  expect(await marketday(direct, 'import', sheet)).toMatchObject({ code: 0 });
  const own = await contentsOf(direct);
  expect(await contentsOf({ MARKETDAY_DATA_DIR: folder }, '--demo')).toEqual(own);
});

test('an empty demo folder gets the sample in dollars, and its restored backup does not get it again', async ({
  folder,
}) => {
  const first = { MARKETDAY_DATA_DIR: folder, MARKETDAY_CURRENCY: 'EUR' };
  const backup = join(folder, 'sample.zip');
  const sample = await contentsOf(first, '--demo');
  expect(sample.stock).toMatch(/Taco Tide,Fish Taco,4\.50,.*USD/);
  await succeed(first, 'backup', backup, '--demo');

  const second = { MARKETDAY_DATA_DIR: join(folder, 'second') };
  await succeed(second, 'restore', backup, '--demo');
  expect(await contentsOf(second, '--demo')).toEqual(sample);
});
