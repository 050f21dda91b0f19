import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from 'vitest';
import { moveEventToNow } from '../../src/cli/demo/calendar.js';
import { seedDemo } from '../../src/cli/demo/seed.js';
import { COMMAND_LINE } from '../../src/platform/access/caller.js';
import { createContext } from '../../src/platform/context.js';
import * as op from '../generated/operations.js';
import { test } from '../support/fixtures.js';
import { marketday } from '../support/programs.js';
import { setUpEvent, stockSheet, times } from '../support/scenes.js';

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
    expect(await succeed(environment, 'serve', '--demo', '--port', '0')).not.toContain('sample');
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

test('the sample has orders that balance, and leaves the coming event alone', async ({
  market,
  environment,
}) => {
  await seedDemo(createContext(market.runtime, { caller: COMMAND_LINE }));
  expect(await market.problems()).toEqual([]);

  const { takings, revenueByDay } = (
    await market.admin.send('{ takings { discounts taxes { name } } revenueByDay { date } }')
  ).data;
  // On each of two days, 10% of a burrito of 9.75.
  expect(takings).toEqual({ discounts: '1.96', taxes: [{ name: 'Meals tax' }] });
  const dates = revenueByDay.map(({ date }: { date: string }) => date);
  expect([dates.length, dates[0], dates.at(-1)]).toEqual([26, '2025-03-15', '2025-06-11']);
  const { nodes } = await market.admin.ask('{ drawers { nodes { difference } } }');
  expect(nodes).toEqual(times(4, (index) => ({ difference: index % 2 ? '0.00' : '-0.25' })));
  for (const [kind, text] of Object.entries({
    orders: ',Demo Cashier,For Sam',
    'order-lines': ',Heirloom Apples,1,2.35,pound,2.80,,6.58,',
    refunds: ',1 × Burrito,0.00,0.74,0.00,0.00,9.74,9.74,',
    taxes: ',Meals tax,8.25,no,',
    drawers: ',-0.25,USD,Demo Cashier,Demo Manager',
    menus: 'Crêpe Escape,Hot Cider,4.00,no,no',
    accounts: ',Taco Tide,adjustment,,,Electricity,-15.00,',
    tokens: ',Produce Match,,0.00,14.00,0.00,',
    journal: ',Tokens outstanding,12.00,,Handed in: SNAP,Orchard Cart,',
  })) {
    expect(await succeed(environment, 'export', kind)).toContain(text);
  }

  const coming = await market.admin.ask(op.GetEvent, { id: '1' });
  expect(coming.totalInventory).toHaveLength(6);
  expect(await market.admin.ask('{ foodTruck(id: 2) { potentialRevenue } }')).toEqual({
    potentialRevenue: '451.25',
  });
  const input = { name: 'Peach Cobbler', price: '4.25' };
  expect(await market.admin.ask(op.CreateItem, { input })).toMatchObject({ id: '7' });
});

test("the sample's event is on now, and again at a later start", async ({ market }) => {
  const context = () => createContext(market.runtime, { caller: COMMAND_LINE });
  const read = () => market.admin.ask('{ event(id: 1) { startDate status } }');
  market.now = new Date('2027-03-02T08:20:00Z');
  await seedDemo(context());
  expect(await read()).toEqual({ startDate: '2027-03-02', status: 'OPEN' });
  expect(await market.admin.ask('{ revenue(period: { to: "2026-11-30" }) }')).toBe('0.00');

  market.now = new Date('2027-03-05T23:40:00Z');
  expect(await read()).toMatchObject({ status: 'ENDED' });
  await moveEventToNow(context());
  expect(await read()).toEqual({ startDate: '2027-03-05', status: 'OPEN' });
});
