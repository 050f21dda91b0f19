import { setTimeout as sleep } from 'node:timers/promises';
import sql from 'sql-template-tag';
import { expect } from 'vitest';
import { preparedRows } from '../../../src/platform/database/prepared.js';
import * as op from '../../generated/operations.js';
import { test } from '../../support/fixtures.js';
import { holdLocks } from '../../support/locks.js';
import { setUpEvent } from '../../support/scenes.js';

test('a statement follows another on its connection, and does not fail with it', async ({
  market,
}) => {
  const divide = (divisor: number) =>
    preparedRows<{ pid: number; quotient: number }>(
      market.runtime.db,
      'divide',
      sql`SELECT pg_backend_pid() AS pid, 6 / ${divisor}::int AS quotient FROM pg_sleep(0.02)`,
    );
  // So that the pool has a connection to give at once.
  await divide(1);
  const first = divide(2);
  await new Promise(process.nextTick);
  await new Promise(process.nextTick);
  const failing = divide(0).catch(String);
  const [[one], failure, [other]] = await Promise.all([first, failing, divide(3)]);
  expect([one.quotient, failure, other.quotient]).toEqual([3, 'error: division by zero', 2]);
  expect(other.pid).toBe(one.pid);
  // The connection takes COPY again.
  await market.import({ 'sales.csv': 'date,vendor,item,qty,amount\n2025-05-01,Cart,Pie,1,2.00' });
  expect(await market.admin.ask(op.Revenue)).toBe('2.00');
});

test('a sale that waits for a locked item does not hold up a later sale of another', async ({
  admin,
  environment,
}) => {
  const fair = await setUpEvent(admin, { Cart: { Pie: 5, Tea: 5 } });
  await fair.sell('Pie', 1);
  await fair.sell('Tea', 1);
  const lock = await holdLocks(
    environment.DATABASE_URL!,
    `SELECT FROM items WHERE name = 'Pie' FOR UPDATE`,
  );
  const waiting = fair.sell('Pie', 1);
  await lock.untilBlocked();
  // Until the writer takes it to be waiting.
  await sleep(150);
  expect(await fair.sell('Tea', 1)).toMatchObject({ remaining: 3 });
  await lock.release();
  expect(await waiting).toMatchObject({ remaining: 3 });
});
