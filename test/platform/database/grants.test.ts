import { expect } from 'vitest';
import { migrations } from '../../../migrations/index.js';
import { SqlMigration } from '../../../migrations/sql-migration.js';
import { databaseModel } from '../../../src/cli/market.js';
import { readConfig } from '../../../src/platform/config/config.js';
import { openDatabase, openRuntime } from '../../../src/platform/runtime.js';
import { testWithNoTables as test } from '../../support/fixtures.js';
import { eventually, marketday, Program } from '../../support/programs.js';
import { query } from '../../support/query.js';
import { createRole } from '../../support/roles.js';

/** As on Supabase: the owner is no superuser, and whatever it makes is granted to another role. */
async function withDefaultGrants(environment: NodeJS.ProcessEnv) {
  const adminUrl = environment.DATABASE_URL!;
  const owner = await createRole(adminUrl);
  const anon = await createRole(adminUrl);
  await query(adminUrl, `GRANT CREATE ON SCHEMA public TO ${owner.name}`);
  for (const kind of ['TABLES', 'SEQUENCES', 'FUNCTIONS']) {
    await query(
      owner.url,
      `ALTER DEFAULT PRIVILEGES IN SCHEMA public GRANT ALL ON ${kind} TO ${anon.name}, PUBLIC`,
    );
  }
  return {
    owner,
    anon,
    settings: { ...environment, DATABASE_URL: owner.url },
    async openToAnon() {
      const rows = await query(
        anon.url,
        `SELECT relname AS name FROM pg_class WHERE relnamespace = 'public'::regnamespace AND CASE
          WHEN relkind = 'S' THEN has_sequence_privilege(oid, 'USAGE, SELECT, UPDATE')
          WHEN relkind IN ('r', 'v') THEN has_table_privilege(oid, 'DELETE, TRUNCATE, TRIGGER')
            OR has_any_column_privilege(oid, 'SELECT, INSERT, UPDATE, REFERENCES') END
        UNION ALL
        SELECT proname FROM pg_proc
        WHERE pronamespace = 'public'::regnamespace AND has_function_privilege(oid, 'EXECUTE')
        ORDER BY name`,
      );
      return rows.map(({ name }) => name);
    },
    async [Symbol.asyncDispose]() {
      await anon[Symbol.asyncDispose]();
      await owner[Symbol.asyncDispose]();
    },
  };
}

async function warningsOfStart(settings: NodeJS.ProcessEnv) {
  const program = new Program(['verify'], settings);
  expect(await program.exited).toBe(0);
  return (program.output.match(/^{.*/gm) ?? []).map((line) => JSON.parse(line));
}

test.for([
  ['import', 'examples/stock.csv'],
  ['restore', 'test/operations/releases/0.1.0/backup.zip'],
])("%s closes Marketday's objects, and no others", async (command, { environment }) => {
  await using host = await withDefaultGrants(environment);
  await query(
    host.owner.url,
    'CREATE TABLE notes (id serial); CREATE FUNCTION fold(int) RETURNS int RETURN $1',
  );
  expect(await marketday(host.settings, ...command)).toMatchObject({ code: 0 });
  expect(await host.openToAnon()).toEqual(['fold', 'notes', 'notes_id_seq']);
  await expect(query(host.anon.url, 'SELECT FROM users')).rejects.toThrow('permission denied');
});

test('a database that the first release left open is closed', async ({ environment }) => {
  await using host = await withDefaultGrants(environment);
  const released = migrations.filter(({ name }) => Number(name.slice(-13)) <= 1797724806000);
  const model = { ...databaseModel, migrations: released };
  const { db, close } = await openDatabase(readConfig(host.settings), model);
  await db.manager.dataSource.runMigrations();
  await close();
  expect(await host.openToAnon()).toEqual(expect.arrayContaining(['users', 'sell']));

  expect(await marketday(host.settings, 'verify')).toMatchObject({ code: 0 });
  expect(await host.openToAnon()).toEqual([]);
});

test('what a later migration makes stays closed, and what others make meanwhile stays open', async ({
  environment,
}) => {
  class Later9000000000000 extends SqlMigration {
    protected readonly sql = `
      CREATE TABLE "Later" (id serial);
      ALTER TABLE posts RENAME TO articles;
      CREATE FUNCTION later() RETURNS int RETURN 1;
      DO $$ BEGIN CREATE VIEW in_savepoint AS SELECT 1; EXCEPTION WHEN duplicate_table THEN END $$;
      DO $$ BEGIN
        WHILE NOT EXISTS (SELECT FROM pg_class WHERE relname = 'notes') LOOP PERFORM pg_sleep(0.02); END LOOP;
      END $$`;
  }
  await using host = await withDefaultGrants(environment);
  const model = { ...databaseModel, migrations: [...migrations, Later9000000000000] };
  const start = async () => (await openRuntime(readConfig(host.settings), model)).close();
  const starting = start();
  await eventually(async () => {
    const waiting = `SELECT FROM pg_stat_activity WHERE usename = current_user AND wait_event = 'PgSleep'`;
    expect(await query(host.owner.url, waiting)).toHaveLength(1);
  });
  await query(host.owner.url, 'CREATE TABLE notes (id int)');
  await starting;
  expect(await host.openToAnon()).toEqual(['notes']);

  for (const kind of ['TABLES', 'SEQUENCES', 'FUNCTIONS'])
    await query(host.owner.url, `GRANT ALL ON ALL ${kind} IN SCHEMA public TO PUBLIC`);
  await start();
  expect(await host.openToAnon()).toEqual(['notes']);
});

test("an operator's grant is revoked with a warning, but a view or a membership lasts", async ({
  environment,
}) => {
  await using host = await withDefaultGrants(environment);
  const { owner, anon, settings } = host;
  expect(await warningsOfStart(settings)).toEqual([]);
  await query(
    owner.url,
    `GRANT SELECT (email) ON users TO ${anon.name}; CREATE VIEW logins AS SELECT username FROM users`,
  );
  expect(await warningsOfStart(settings)).toMatchObject([
    { roles: [anon.name], msg: expect.stringContaining('revoked') },
  ]);
  expect(await host.openToAnon()).toEqual(['logins']);
  await expect(query(anon.url, 'SELECT * FROM logins')).resolves.toBeInstanceOf(Array);

  await query(environment.DATABASE_URL!, `GRANT pg_read_all_data TO ${anon.name}`);
  await marketday(settings, 'verify');
  for (const name of ['sales', 'paid_invoices', 'trucks_at_events', 'event_versions'])
    expect(await query(anon.url, `SELECT * FROM ${name}`)).toEqual([]);

  await query(environment.DATABASE_URL!, `GRANT ${owner.name} TO ${anon.name}`);
  const asMember = { ...settings, DATABASE_URL: anon.url };
  expect(await marketday(asMember, 'import', 'examples/stock.csv')).toMatchObject({ code: 0 });
});

test('a role that cannot revoke grants still starts, with a warning', async ({ environment }) => {
  await using host = await withDefaultGrants(environment);
  const { owner, anon, settings } = host;
  await marketday(settings, 'verify');
  for (const kind of ['TABLES', 'SEQUENCES', 'FUNCTIONS'])
    await query(owner.url, `GRANT ALL ON ALL ${kind} IN SCHEMA public TO ${anon.name}`);
  expect(await warningsOfStart({ ...settings, DATABASE_URL: anon.url })).toMatchObject([
    { roles: [anon.name], msg: expect.stringContaining('are open') },
  ]);
});
