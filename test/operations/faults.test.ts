import { spawnSync } from 'node:child_process';
import { rm, statfs, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from 'vitest';
import * as op from '../generated/operations.js';
import { test } from '../support/fixtures.js';
import { holdLocks, blockSales } from '../support/locks.js';
import { eventually } from '../support/programs.js';
import { query } from '../support/query.js';
import { setUpEvent } from '../support/scenes.js';
import { watch } from '../support/sockets.js';
import { Tills } from '../support/tills.js';

const statusOf = async (url: string) => (await fetch(url)).status;

const cutConnections = (url: string) =>
  query(
    url,
    `SELECT application_name AS name, pg_terminate_backend(pid) FROM pg_stat_activity
    WHERE datname = current_database() AND application_name LIKE 'marketday%'`,
  );

test('no sale is lost when the server is killed', async ({ environment, serve }) => {
  let server = await serve(environment);
  const tills = await Tills.open(server.admin);
  const { port } = new URL(server.origin);
  for (let kill = 0; kill < 3; kill++) {
    await server.program.stop('SIGKILL');
    server = await serve(environment, '--port', port);
    await tills.sellMore();
  }
  expect(tills.refusals).toContain('NO_ANSWER');
  await tills.close(environment, ['NO_ANSWER']);
});

test('a sale that commits after its server died counts once', async ({
  environment,
  serve,
  market,
}) => {
  const fair = await setUpEvent(market.admin, { Cart: { Pie: 10 } });
  const order = fair.order('Pie', 3, { idempotencyKey: 'unanswered' });
  const { admin, program } = await serve(environment);
  // Once a server knows the menu, a sale is one statement, which commits without it.
  await admin.ask(op.Sell, fair.order('Pie', 11));
  const held = await blockSales(environment.DATABASE_URL!);
  const unanswered = admin.send(op.Sell, order).catch(() => 'no answer');
  await held.untilBlocked();
  await program.stop('SIGKILL');
  await held.release();
  expect(await unanswered).toBe('no answer');
  await eventually(async () => expect(await fair.levels('Pie')).toEqual([7]));
  expect(await market.admin.ask(op.Sell, order)).toMatchObject({ sold: true, remaining: 7 });
  expect(await fair.levels('Pie')).toEqual([7]);
});

test('a first sale whose server died is rolled back, and counts once when it is sent again', async ({
  environment,
  serve,
  market,
}) => {
  const fair = await setUpEvent(market.admin, { Cart: { Pie: 10 } });
  const order = fair.order('Pie', 3, { idempotencyKey: 'unanswered' });
  const { admin, program } = await serve(environment);
  const held = await blockSales(environment.DATABASE_URL!);
  const unanswered = admin.send(op.Sell, order).catch(() => 'no answer');
  await held.untilBlocked();
  await program.stop('SIGKILL');
  await held.release();
  expect(await unanswered).toBe('no answer');
  expect(await fair.levels('Pie')).toEqual([10]);
  expect(await market.admin.ask(op.Sell, order)).toMatchObject({ sold: true, remaining: 7 });
  expect(await fair.levels('Pie')).toEqual([7]);
});

test.for(['killed', 'restarted', 'frozen'] as const)(
  'no sale is lost when PostgreSQL is %s, and the server says so and recovers',
  async (fault, { environment, postgres, serve }) => {
    const settings = { ...environment, DATABASE_URL: await postgres.start() };
    const { origin, admin, anyone } = await serve(settings);
    const tills = await Tills.open(admin);

    if (fault === 'restarted') await postgres.stop();
    else await postgres.signal(fault === 'killed' ? 'SIGKILL' : 'SIGSTOP');
    expect([await statusOf(`${origin}/readyz`), await statusOf(`${origin}/healthz`)]).toEqual([
      503, 200,
    ]);
    expect(await anyone.refusal('{ markets { totalCount } }')).toMatchObject({
      code: 'UNAVAILABLE',
    });

    if (fault === 'frozen') await postgres.signal('SIGCONT');
    else await eventually(() => postgres.start());
    await eventually(async () => expect(await statusOf(`${origin}/readyz`)).toBe(200));
    await tills.close(settings);
  },
);

test('no sale and no live level is lost when connections are cut', async ({
  environment,
  serve,
}) => {
  const { origin, admin } = await serve(environment);
  const tills = await Tills.open(admin);
  const watcher = watch(origin, op.InventoryChanged, { eventId: tills.fair.eventId });
  await eventually(() => expect(watcher.values).not.toEqual([]));
  const cut = new Set<string>();
  for (let round = 0; round < 8; round++) {
    await tills.sellMore();
    for (const { name } of await cutConnections(environment.DATABASE_URL!)) cut.add(name);
  }
  expect([...cut].sort()).toEqual(['marketday', 'marketday listener']);
  await tills.close(environment);

  const [, quantity] = await tills.fair.levels('Pie');
  await eventually(() =>
    expect(watcher.values.findLast(({ item }) => item.name === 'Pie')).toMatchObject({ quantity }),
  );
});

test('a live message whose lookups are cut is sent later, and the subscription lives', async ({
  environment,
  serve,
}) => {
  const { origin, admin } = await serve(environment);
  const fair = await setUpEvent(admin, { Cart: { Pie: 10 } });
  const watcher = watch(
    origin,
    'subscription { inventoryChanged(eventId: 1, includeCurrent: true) { quantity foodTrucks { vendor { reviews { totalCount } } } } }',
  );
  await eventually(() => expect(watcher.values).toHaveLength(1));
  const held = await holdLocks(environment.DATABASE_URL!, 'LOCK reviews');
  await fair.sell('Pie', 3);
  await held.untilBlocked();
  await cutConnections(environment.DATABASE_URL!);
  await held.release();
  await eventually(() => expect(watcher.values).toHaveLength(2));
  expect(watcher).toMatchObject({
    values: [{ quantity: 10 }, { quantity: 7 }],
    errors: [],
    isOver: false,
  });
});

test('no sale is lost when the database turns read-only', async ({
  environment,
  postgres,
  serve,
}) => {
  const settings = { ...environment, DATABASE_URL: await postgres.start() };
  const { admin } = await serve(settings);
  const tills = await Tills.open(admin);
  const setReadOnly = async (value: string) => {
    await query(postgres.url, `ALTER SYSTEM SET default_transaction_read_only = ${value}`);
    await query(postgres.url, 'SELECT pg_reload_conf()');
  };
  await setReadOnly('on');
  await tills.waitForRefusals();
  expect(await tills.fair.read()).toMatchObject({ name: 'Fair' });
  await setReadOnly('off');
  await tills.close(settings);
});

test('no sale is lost when the disk is full', async ({ environment, postgres, serve, skip }) => {
  const { folder } = postgres;
  const mounted = spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=200m,mode=755', 'tmpfs', folder]);
  skip(mounted.status !== 0, 'Only root, on Linux, can mount the small disk that this fills');
  const settings = { ...environment, DATABASE_URL: undefined, MARKETDAY_DATA_DIR: folder };
  try {
    const { admin, program } = await serve(settings);
    const tills = await Tills.open(admin);
    const { blocks, bsize } = await statfs(folder);
    const filling = writeFile(join(folder, 'ballast'), Buffer.alloc(blocks * bsize));
    await expect(filling).rejects.toMatchObject({ code: 'ENOSPC' });
    await tills.waitForRefusals();
    await rm(join(folder, 'ballast'));
    await tills.close(settings);
    expect(await program.stop()).toBe(0);
  } finally {
    await postgres.stop();
    spawnSync('umount', ['--lazy', folder]);
  }
});

test('SIGTERM lets a request in flight finish, and takes no new one', async ({
  environment,
  serve,
}) => {
  const { origin, admin, program } = await serve(environment);
  const fair = await setUpEvent(admin, { Cart: { Pie: 10 } });
  const watcher = watch(origin, op.InventoryChanged, {
    eventId: fair.eventId,
    includeCurrent: true,
  });
  await eventually(() => expect(watcher.values).toHaveLength(1));
  const held = await blockSales(environment.DATABASE_URL!);
  const selling = fair.sell('Pie', 3);
  await held.untilBlocked();

  const exited = program.stop('SIGTERM');
  await eventually(() => expect(fetch(`${origin}/healthz`)).rejects.toThrow());
  await held.release();
  expect(await selling).toMatchObject({ sold: true, remaining: 7 });
  expect([await exited, watcher.isOver]).toEqual([0, true]);
});
