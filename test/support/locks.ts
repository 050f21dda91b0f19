import pg from 'pg';
import { expect, onTestFinished } from 'vitest';
import { eventually } from './programs.js';
import { query } from './query.js';

export const blockSales = (url: string) => holdLocks(url, 'SELECT FROM items FOR UPDATE');

/** Keeps a statement's locks, so that others wait in the database until they are released. */
export async function holdLocks(url: string, statement: string) {
  const holder = new pg.Client(url).on('error', () => undefined);
  onTestFinished(() => holder.end());
  await holder.connect();
  // A failed test stops its servers before it ends this connection, and they may wait for the lock.
  await holder.query(`SET idle_in_transaction_session_timeout = '110s'`);
  await holder.query(`BEGIN; ${statement}`);
  const waiters = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
  return {
    untilBlocked: (count = 1) =>
      eventually(async () => expect(await query(url, waiters)).toHaveLength(count)),
    release: () => holder.end(),
    commit: () => holder.query('COMMIT').finally(() => holder.end()),
  };
}
