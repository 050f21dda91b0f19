import sql from 'sql-template-tag';
import { nonNull } from '../values/collections.js';
import type { Database } from './database.js';

/** Runs work in a transaction. The signal ends the statement that it is waiting for, and fails it. */
export async function cancellable<Result>(
  db: Database,
  signal: AbortSignal | undefined,
  work: () => Promise<Result>,
): Promise<Result> {
  if (!signal) return work();
  const { pid } = nonNull((await db.rows<{ pid: number }>(sql`SELECT pg_backend_pid() AS pid`))[0]);
  let cancelling: Promise<unknown> | undefined;
  const cancel = (): void => {
    // If this fails, the work still stops when it next checks the signal.
    cancelling = db.pool.rows(sql`SELECT pg_cancel_backend(${pid})`).catch(() => undefined);
  };
  signal.addEventListener('abort', cancel);
  try {
    signal.throwIfAborted();
    return await work();
  } finally {
    signal.removeEventListener('abort', cancel);
    // Or it could reach whoever has the connection next.
    await cancelling;
    signal.throwIfAborted();
  }
}
