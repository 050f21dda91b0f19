import type pg from 'pg';
import type { PgBoss } from 'pg-boss';
import { perRuntime, type Context, type Runtime } from '../context.js';
import { PostgresClient } from '../database/client.js';
import { poolOf } from '../database/connect.js';
import { codeOf, MarketError, messageOf } from '../errors.js';
import { log } from '../log.js';
import { nonNull } from '../values/collections.js';
import type { Job } from './job.js';

/** With `short`, a record has at most one job that has not begun. */
const QUEUE_OPTIONS = {
  policy: 'short',
  retryLimit: 5,
  retryDelay: 1,
  retryBackoff: true,
} as const;

/** The worker calls `supervise` itself, and nothing else of these is used. */
const BOSS_OPTIONS = {
  supervise: false,
  schedule: false,
  registerInstance: false,
  monitorVacuum: false,
  reindex: false,
  openTelemetry: { enabled: false },
} as const;

/** Longer than a worker takes to ask again whether a job is wanted. */
const AWAKE_MS = 90_000;
const INSUFFICIENT_PRIVILEGE = '42501';

export interface JobData {
  readonly id: string;
}

/** Opened at its first use, so that a market with no jobs needs no schema for them. */
class Queue {
  private readonly opened = new Map<string, Promise<PgBoss>>();
  private readonly wokenAt = new Map<string, number>();

  constructor(private readonly runtime: Runtime) {}

  /** Makes this node work on a job at once. The others find within a minute that it is wanted. */
  wake(job: Job): Promise<PgBoss> {
    this.wokenAt.set(job.name, performance.now());
    return this.open(job);
  }

  isAwake({ name }: Job): boolean {
    return performance.now() - (this.wokenAt.get(name) ?? -Infinity) < AWAKE_MS;
  }

  open({ name }: Job): Promise<PgBoss> {
    const boss =
      this.opened.get(name) ??
      this.create(name).catch((error: unknown) => {
        this.opened.delete(name);
        if (codeOf(error) !== INSUFFICIENT_PRIVILEGE) throw error;
        const message = `The job queue cannot make its schema (${messageOf(error)}). Grant the role CREATE on the database.`;
        throw new MarketError('UNAVAILABLE', message);
      });
    this.opened.set(name, boss);
    return boss;
  }

  /** pg-boss keeps timers, which would outlive a command. */
  async close(): Promise<void> {
    for (const opening of await Promise.allSettled(this.opened.values()))
      if (opening.status === 'fulfilled') await opening.value.stop();
  }

  private async create(name: string): Promise<PgBoss> {
    const { PgBoss } = await import('pg-boss');
    const pool = poolOf(this.runtime.db.pool);
    // Two installations can share a database, each in its own schema.
    const { rows } = await runSetUp<{ schema: string }>(
      pool,
      `SELECT 'marketday_jobs_' || left(lower(regexp_replace(current_schema(), '[^a-zA-Z0-9]', '_', 'g')), 30) AS schema`,
    );
    let isSetUp = false;
    // The pool itself, because it drops a connection on which one of pg-boss's transactions failed.
    const executeSql = (text: string, values?: unknown[]): Promise<pg.QueryResult> =>
      isSetUp ? pool.query(text, values) : runSetUp(pool, text, values);
    const boss = new PgBoss({
      ...BOSS_OPTIONS,
      schema: nonNull(rows[0]).schema,
      db: { executeSql },
    });
    boss.on('error', (err) => {
      log.warn({ err }, 'The job queue failed');
    });
    try {
      await boss.start();
      await boss.createQueue(name, QUEUE_OPTIONS);
    } catch (error) {
      await boss.stop();
      throw error;
    }
    isSetUp = true;
    return boss;
  }
}

/**
 * On a connection of its own, because transactions that wait for the queue may hold all of the pool's.
 * And one at a time, because two nodes that create queues at once deadlock.
 */
async function runSetUp<Row extends pg.QueryResultRow>(
  pool: pg.Pool,
  text: string,
  values?: unknown[],
): Promise<pg.QueryResult<Row>> {
  const client = new PostgresClient(pool.options);
  try {
    await client.connect();
    await client.query(
      `BEGIN; SELECT pg_advisory_xact_lock(hashtext('job queues'), hashtext(current_schema()))`,
    );
    const result = await client.query<Row>(text, values);
    await client.query('COMMIT');
    return result;
  } finally {
    await client.end();
  }
}

export const queueOf: (runtime: Runtime) => Queue = perRuntime((runtime) => new Queue(runtime));

/** In the caller's transaction, so that the job exists if and only if its cause does. */
export async function enqueue(context: Context, job: Job, ids: readonly string[]): Promise<void> {
  if (ids.length === 0) return;
  const boss = await queueOf(context).wake(job);
  const executeSql = async (text: string, values: unknown[]) => ({
    rows: await context.db.manager.query<object[]>(text, values),
  });
  const jobs = ids.map((id) => ({ data: { id }, singletonKey: id }));
  await boss.insert(job.name, jobs, { db: { executeSql } });
}
