import { randomBytes } from 'node:crypto';
import { inject } from 'vitest';
import { databaseModel } from '../../src/cli/market.js';
import { readConfig } from '../../src/platform/config/config.js';
import { migrate } from '../../src/platform/database/migrate.js';
import { openDatabase } from '../../src/platform/runtime.js';
import { query } from './query.js';

/** With no tables. */
export async function createDatabase(options = '') {
  const name = `${inject('databasePrefix')}${randomBytes(6).toString('hex')}`;
  const url = new URL(inject('postgresUrl'));
  await query(url.href, `CREATE DATABASE ${name} ${options}`);
  const drop = () => query(inject('postgresUrl'), `DROP DATABASE ${name}`);
  url.pathname = name;
  return { name, url: url.href, drop };
}

let template: Promise<string> | undefined;

async function createTemplate() {
  const { name, url } = await createDatabase();
  const { db, close } = await openDatabase(readConfig({ DATABASE_URL: url }), databaseModel);
  await migrate(db, databaseModel.sqlFiles).finally(close);
  // Or each copy would tidy the catalog again. The tables stay as new, and so are planned as in a new market.
  const catalogs = await query(
    url,
    `SELECT tablename FROM pg_tables WHERE schemaname = 'pg_catalog'`,
  );
  await query(url, `VACUUM (FREEZE, ANALYZE) ${catalogs.map(({ tablename }) => tablename).join()}`);
  return name;
}

/** With today's tables, and never started. Copying them is much quicker than migrating. */
export async function createMigratedDatabase() {
  return createDatabase(`TEMPLATE ${await (template ??= createTemplate())} STRATEGY FILE_COPY`);
}
