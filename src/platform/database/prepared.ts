import type pg from 'pg';
import type { Sql } from 'sql-template-tag';
import { poolOf } from './connect.js';
import type { Database } from './database.js';
import { isBehindPooler } from './session.js';

/** A statement that has taken this long probably waits for a lock. Others then do not queue behind it. */
const STALLED_MS = 100;

/** One of the pool's connections, kept while it has statements to answer. */
class Pipeline {
  private readonly client: Promise<pg.PoolClient>;
  private unanswered = 0;
  private answeredAt = performance.now();
  private isOpen = false;

  constructor(pool: pg.Pool) {
    this.client = pool.connect().then((client) => {
      // A pooler may give each statement to another server connection, which has not prepared it.
      this.isOpen = !isBehindPooler(client);
      // pg takes this option only for a whole pool, where it would rule out COPY.
      return Object.assign(client, { pipeline: true });
    });
  }

  get takesMore(): boolean {
    return this.isOpen && performance.now() - this.answeredAt < STALLED_MS;
  }

  async rows<Row>(name: string, { text, values }: Sql): Promise<Row[]> {
    this.unanswered++;
    let client: pg.PoolClient | undefined;
    try {
      client = await this.client;
      const query = { name: isBehindPooler(client) ? undefined : name, text, values };
      return (await client.query(query)).rows as Row[];
    } catch (error) {
      this.isOpen = false;
      throw error;
    } finally {
      this.answeredAt = performance.now();
      if (--this.unanswered === 0) this.close(client);
    }
  }

  private close(client: pg.PoolClient | undefined): void {
    this.isOpen = false;
    if (client) Object.assign(client, { pipeline: false }).release();
  }
}

const pipelinesByPool = new WeakMap<pg.Pool, Map<string, Pipeline>>();

/**
 * Like `db.rows`, but each connection parses and plans the statement only once. Use it only where
 * one plan suits every value. The same name must always come with the same text.
 *
 * Concurrent statements of one name follow each other on one connection. PostgreSQL then goes from one
 * to the next with no pause, and they do not wait for each other's locks.
 */
export function preparedRows<Row>(db: Database, name: string, statement: Sql): Promise<Row[]> {
  if (db.manager.queryRunner) return db.rows(statement);
  const pool = poolOf(db);
  const pipelines = pipelinesByPool.getOrInsertComputed(pool, () => new Map());
  const last = pipelines.get(name);
  const pipeline = last?.takesMore ? last : new Pipeline(pool);
  pipelines.set(name, pipeline);
  return pipeline.rows(name, statement);
}
