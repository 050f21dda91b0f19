import sql from 'sql-template-tag';
import type { Database } from './database.js';

/**
 * Advisory locks with one key share a space in the database, so all of them are listed here.
 * The keys below zero are the events' books.
 */
export enum AdvisoryLock {
  EMBEDDED_LEASE = 7_164_001,
  MIGRATIONS,
  IMPORTS,
  ACCESS,
}

/** Waits for the lock, and holds it until the transaction ends. */
export async function takeAdvisoryLock(db: Database, lock: AdvisoryLock): Promise<void> {
  await db.rows(sql`SELECT pg_advisory_xact_lock(${lock})`);
}
