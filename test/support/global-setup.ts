import { randomBytes } from 'node:crypto';
import { chown, stat } from 'node:fs/promises';
import { join } from 'node:path';
import pg from 'pg';
import 'reflect-metadata';
import type { TestProject } from 'vitest/node';
import { EmbeddedPostgres } from '../../src/platform/embedded/embedded-postgres.js';
import { makeFolder, makeFolderInMemory, removeFolder } from './folders.js';
import { query } from './query.js';

declare module 'vitest' {
  interface ProvidedContext {
    postgresUrl: string;
    /** Of the name of every database that this run makes. */
    databasePrefix: string;
  }
}

async function dropDatabases(url: string, prefix: string) {
  const left = await query(url, 'SELECT datname FROM pg_database WHERE starts_with(datname, $1)', [
    prefix,
  ]);
  for (const { datname } of left) await query(url, `DROP DATABASE ${datname}`);
}

/** It is thrown away, and makes a thousand databases. Tests of durability start their own. */
async function tune(url: string) {
  for (const setting of ['fsync', 'full_page_writes', 'autovacuum'])
    await query(url, `ALTER SYSTEM SET ${setting} = off`);
  await query(url, 'SELECT pg_reload_conf()');
  // The same password, with a hash that takes no time to check.
  const password = pg.escapeLiteral(decodeURIComponent(new URL(url).password));
  await query(url, `SET scram_iterations = 1; ALTER ROLE CURRENT_USER PASSWORD ${password}`);
}

/** A new database goes where its template is. */
async function keepDatabasesIn(location: string, url: string, dataDir: string) {
  const { uid, gid } = await stat(join(dataDir, 'postgres'));
  await chown(location, uid, gid);
  await query(url, `CREATE TABLESPACE memory LOCATION ${pg.escapeLiteral(location)}`);
  await query(url, 'ALTER DATABASE template1 SET TABLESPACE memory');
}

/** One real PostgreSQL for the run: the one at MARKETDAY_TEST_DATABASE_URL, else an embedded one. */
export default async function startPostgres({ provide }: TestProject) {
  const prefix = `marketday_test_${randomBytes(3).toString('hex')}_`;
  provide('databasePrefix', prefix);
  const url = process.env.MARKETDAY_TEST_DATABASE_URL;
  if (url) {
    provide('postgresUrl', url);
    return () => dropDatabases(url, prefix);
  }
  const folder = await makeFolder();
  const postgres = await EmbeddedPostgres.join(folder);
  await tune(postgres.url);
  const memory = await makeFolderInMemory();
  if (memory) await keepDatabasesIn(memory, postgres.url, folder);
  provide('postgresUrl', postgres.url);
  return async () => {
    await postgres.leave();
    await removeFolder(folder);
    if (memory) await removeFolder(memory);
  };
}
