// Every process that uses the embedded database holds a shared lock in it, on a connection of its
// own. Whoever can get that lock exclusively is the last one there, and stops the server.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { readOrCreateSecret, unusableFolder } from '../config/data-folder.js';
import { AdvisoryLock } from '../database/advisory-locks.js';
import { findPostmaster, stopPostmaster } from './postmaster.js';

export const HOST = '127.0.0.1';
export const DATABASE_USER = 'marketday';
export const PASSWORD_FILE = 'database-password';

export function passwordOf(dataDir: string): Promise<string> {
  return readOrCreateSecret(dataDir, PASSWORD_FILE);
}

export async function urlOf(dataDir: string, port: number): Promise<string> {
  if (!existsSync(join(dataDir, PASSWORD_FILE))) {
    throw unusableFolder(dataDir, `it has a database, but its file ${PASSWORD_FILE} is missing`);
  }
  const password = encodeURIComponent(await passwordOf(dataDir));
  return `postgres://${DATABASE_USER}:${password}@${HOST}:${port}/postgres?sslmode=disable`;
}

export async function takeLease(url: string): Promise<pg.Client> {
  const lease = new pg.Client({ connectionString: url, application_name: 'marketday lease' });
  // A lost connection also ends, which is what the holder listens for.
  lease.on('error', () => undefined);
  try {
    await lease.connect();
    await lease.query('SELECT pg_advisory_lock_shared($1)', [AdvisoryLock.EMBEDDED_LEASE]);
    return lease;
  } catch (error) {
    await lease.end();
    throw error;
  }
}

export async function returnLease(dataDir: string, lease: pg.Client): Promise<void> {
  try {
    // Letting go first means that, of two who leave together, at least one finds the other gone.
    await lease.query('SELECT pg_advisory_unlock_shared($1)', [AdvisoryLock.EMBEDDED_LEASE]);
    const { rows } = await lease.query<{ isLast: boolean }>(
      'SELECT pg_try_advisory_lock($1) AS "isLast"',
      [AdvisoryLock.EMBEDDED_LEASE],
    );
    const postmaster = rows[0]?.isLast && (await findPostmaster(dataDir));
    if (postmaster) await stopPostmaster(dataDir, postmaster);
  } finally {
    await lease.end();
  }
}
