import sql, { type Sql } from 'sql-template-tag';
import type { Context } from '../context.js';

/** Work that leaves the request. It runs on any node, and must be safe to run twice. */
export interface Job {
  /** Its queue: letters, digits and dashes. */
  readonly name: string;
  /** Asked at each start and each minute. A node does nothing more for a job that is not wanted. */
  readonly isWanted: (context: Context) => boolean | Promise<boolean>;
  /** `id` names the record to work on. If it throws, it is tried again five times within a minute. */
  readonly run: (context: Context, id: string) => Promise<void>;
  /**
   * The ids of all the records that need it now. They are queued again and again. So a backup is
   * whole without the queue, and a long outage loses nothing.
   */
  readonly findDue: (context: Context) => Promise<string[]>;
  /** How often `findDue` is called: each minute unless given. */
  readonly sweepMs?: number;
  /** How many a node runs at once: one unless given. */
  readonly concurrency?: number;
}

/** For `isWanted`. */
export async function hasRows({ db }: Context, statement: Sql): Promise<boolean> {
  const [row] = await db.rows<{ jobIsWanted: boolean }>(
    sql`SELECT EXISTS (${statement}) AS "jobIsWanted"`,
  );
  return row?.jobIsWanted ?? false;
}
