import { setTimeout as sleep } from 'node:timers/promises';
import sql, { type Sql } from 'sql-template-tag';
import { nonNull } from '../values/collections.js';
import { perRuntime, type Runtime } from '../context.js';
import { log } from '../log.js';
import { Database } from './database.js';
import { isStatementTimeout } from './errors.js';

const MAX_ATTEMPTS = 5;
const RETRY_MS = 20;
const BACKOFF_MS = 5000;

const stateOf = perRuntime(() => ({ restsUntil: 0 }));

/** From the replica, if it has every commit that was made before now. Otherwise from the primary. */
export async function readFromReplica<Row>(runtime: Runtime, statement: Sql): Promise<Row[]> {
  const { db, config } = runtime;
  const state = stateOf(runtime);
  if (!config.replicaUrl || db.isTransaction || performance.now() < state.restsUntil)
    return db.rows(statement);

  const runner = db.manager.dataSource.createQueryRunner('slave');
  try {
    // Aurora, for one, refuses this function.
    const [primary] = await db.rows<{ at: string }>(sql`SELECT pg_current_wal_flush_lsn() AS at`);
    const replica = new Database(runner.manager);
    if (await waitForReplica(replica, nonNull(primary).at)) return await replica.rows(statement);
  } catch (err) {
    if (isStatementTimeout(err)) throw err;
    log.warn({ err }, 'The replica failed, so the primary serves reports for a while');
    state.restsUntil = performance.now() + BACKOFF_MS;
  } finally {
    await runner.release();
  }
  return db.rows(statement);
}

async function waitForReplica(replica: Database, position: string): Promise<boolean> {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const rows = await replica.rows(
      sql`SELECT WHERE pg_is_in_recovery() AND pg_last_wal_replay_lsn() >= ${position}`,
    );
    if (rows.length > 0) return true;
    await sleep(RETRY_MS);
  }
  return false;
}
