import { setTimeout as sleep } from 'node:timers/promises';
import sql, { type Sql } from 'sql-template-tag';
import { present } from '../collections.js';
import { perRuntime, type Runtime } from '../context.js';
import { log } from '../log.js';
import { Database } from './database.js';
import { isTooSlow } from './failures.js';

const LOOKS = 5;
const BETWEEN_LOOKS_MS = 20;
const REST_MS = 5000;

const stateOf = perRuntime(() => ({ restsUntil: 0 }));

/** From the replica, if it has every commit that was made before now. Otherwise from the primary. */
export async function reportRows<Row>(runtime: Runtime, statement: Sql): Promise<Row[]> {
  const [{ db, config }, state] = [runtime, stateOf(runtime)];
  if (!config.replicaUrl || db.isTransaction || performance.now() < state.restsUntil)
    return db.rows(statement);

  const runner = db.manager.dataSource.createQueryRunner('slave');
  try {
    // Aurora, for one, refuses this function.
    const [primary] = await db.rows<{ at: string }>(sql`SELECT pg_current_wal_flush_lsn() AS at`);
    const replica = new Database(runner.manager);
    if (await catchesUp(replica, present(primary).at)) return await replica.rows(statement);
  } catch (err) {
    if (isTooSlow(err)) throw err;
    log.warn({ err }, 'The replica failed, so the primary serves reports for a while');
    state.restsUntil = performance.now() + REST_MS;
  } finally {
    await runner.release();
  }
  return db.rows(statement);
}

async function catchesUp(replica: Database, position: string): Promise<boolean> {
  for (let look = 0; look < LOOKS; look++) {
    const rows = await replica.rows(
      sql`SELECT WHERE pg_is_in_recovery() AND pg_last_wal_replay_lsn() >= ${position}`,
    );
    if (rows.length > 0) return true;
    await sleep(BETWEEN_LOOKS_MS);
  }
  return false;
}
