import sql from 'sql-template-tag';
import { badInput } from '../errors.js';
import type { Database } from './database.js';
import { wasRefused } from './errors.js';

/** Business dates are worked out in SQL, and PostgreSQL's list of zones is not Node's. */
export async function assertKnownZone(db: Database, zone: string | undefined): Promise<void> {
  if (zone === undefined) return;
  await db.rows(sql`SELECT now() AT TIME ZONE ${zone}`).catch((error: unknown) => {
    throw wasRefused(error) ? badInput('timeZone', 'is not a zone that the database knows') : error;
  });
}
