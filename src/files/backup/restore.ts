import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import copyStreams from 'pg-copy-streams';
import sql, { raw } from 'sql-template-tag';
import { cancellable } from '../../platform/database/cancel.js';
import type { Database } from '../../platform/database/database.js';
import {
  executedMigrations,
  knownMigrations,
  migrate,
  migrateOnly,
  startMigrating,
} from '../../platform/database/migrate.js';
import { explainSetupFailure } from '../../platform/database/setup-errors.js';
import type { SqlFile } from '../../platform/database/sql-files.js';
import { codeOf, MarketError, messageOf } from '../../platform/errors.js';
import { damagedBackup, backupFromNewerRelease, type BackupFile } from './backup-file.js';
import {
  copyTarget,
  quotedNames,
  storedCurrency,
  storedTables,
  type StoredTable,
} from './format.js';

/** Rows that a server writes merely by starting, by table. They are no one's data. */
const ROWS_WRITTEN_AT_STARTUP: Readonly<Record<string, string>> = {
  installation: 'TRUE',
  card_key: 'TRUE',
  backup_attempts: 'TRUE',
  menu_changes: 'TRUE',
  tokens: 'TRUE',
  failed_sign_ins: 'TRUE',
  users: 'id = 1 AND updated_at = created_at',
};

const USE_EMPTY_DATABASE =
  'Point DATABASE_URL at an empty database, or MARKETDAY_DATA_DIR at a new folder.';

/**
 * All or nothing: makes the tables as they were at the backup, fills them, and migrates on from
 * there. Returns the tables that it left out because no migration makes them.
 */
export function restoreBackup(
  pool: Database,
  backup: BackupFile,
  sqlFiles: readonly SqlFile[],
  signal?: AbortSignal,
): Promise<string[]> {
  const restoring = pool.transaction((db) =>
    cancellable(db, signal, async () => {
      const { migrations, tables, sequences } = backup.manifest;
      const known = knownMigrations(db);
      if (!migrations.every((name) => known.includes(name)))
        throw backupFromNewerRelease(backup.name);
      await startMigrating(db);
      await assertUnused(db, backup);
      await migrateOnly(db, migrations);

      const present = new Set((await storedTables(db)).map(({ name }) => name));
      const restored = tables.filter(({ name }) => present.has(name));
      await withoutTriggersOrForeignKeys(db, restored, async () => {
        await db.rows(raw(`TRUNCATE ${quotedNames(restored)}`));
        for (const table of restored) await copyIntoTable(db, backup, table, signal);
      }).catch((error: unknown) => {
        // Bad values, broken constraints and unknown columns.
        if (!/^(22|23|42(?!501))/.test(codeOf(error) ?? '')) throw error;
        throw damagedBackup(backup.name, `its rows do not fit: ${messageOf(error)}`);
      });
      await db.rows(sql`
        SELECT setval(to_regclass(quote_ident(key)), coalesce(value::bigint, 1), value IS NOT NULL)
        FROM json_each_text(${JSON.stringify(sequences)})`);

      await migrate(db, sqlFiles);
      await db.rows(raw(`ANALYZE ${quotedNames(await storedTables(db))}`));
      return tables.map(({ name }) => name).filter((name) => !present.has(name));
    }),
  );
  return restoring.catch((error: unknown) => {
    throw explainSetupFailure(error);
  });
}

/** Returns undefined for a database that no one has put anything in. */
export async function firstTableWithData(
  db: Database,
  tables: readonly StoredTable[],
): Promise<string | undefined> {
  // Otherwise a table such as users is another program's, with other columns.
  const isSetUp = (await executedMigrations(db)).length > 0;
  for (const { name } of tables) {
    const isData =
      isSetUp && Object.hasOwn(ROWS_WRITTEN_AT_STARTUP, name)
        ? `NOT (${ROWS_WRITTEN_AT_STARTUP[name]})`
        : 'TRUE';
    const rows = await db.rows(
      raw(`SELECT FROM ${pg.escapeIdentifier(name)} WHERE ${isData} LIMIT 1`),
    );
    if (rows.length > 0) return name;
  }
  return undefined;
}

async function assertUnused(db: Database, { manifest }: BackupFile): Promise<void> {
  const conflict = (reason: string): MarketError =>
    new MarketError('CONFLICT', `${reason}, so nothing was restored. ${USE_EMPTY_DATABASE}`);
  const tables = await storedTables(db);
  const executed = await executedMigrations(db);
  const assertEmpty = async (): Promise<void> => {
    const name = await firstTableWithData(db, tables);
    if (name !== undefined) throw conflict(`The database holds data (in its table ${name})`);
  };
  // The first look makes no till wait. The second is sure, because no one can write after it.
  await assertEmpty();
  if (tables.length > 0) await db.rows(raw(`LOCK ${quotedNames(tables)}`));
  await assertEmpty();

  if (executed.length === 0) return;
  if (!executed.every((name) => manifest.migrations.includes(name)))
    throw conflict("The database has been set up by a later release than the backup's");
  // A server that runs on it would go on reading amounts in its own.
  const currency = await storedCurrency(db, tables);
  if (currency && manifest.currency && currency !== manifest.currency)
    throw conflict(
      `The database has been set up for ${currency}, and the backup is in ${manifest.currency}`,
    );
}

/** Triggers would post every balance again. Foreign keys are checked afterwards, all at once. */
async function withoutTriggersOrForeignKeys(
  db: Database,
  tables: readonly StoredTable[],
  work: () => Promise<void>,
): Promise<void> {
  const statements = await db.rows<{ lift: string; restore: string }>(sql`
    WITH tables AS (SELECT quote_ident(name)::regclass AS id FROM unnest(${tables.map(({ name }) => name)}::text[]) AS name)
    SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', id, conname) AS lift,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s', id, conname, pg_get_constraintdef(oid)) AS restore
    FROM tables JOIN pg_constraint ON conrelid = id AND contype = 'f'
    UNION ALL
    SELECT format('ALTER TABLE %s DISABLE TRIGGER USER', id), format('ALTER TABLE %s ENABLE TRIGGER USER', id) FROM tables`);
  for (const { lift } of statements) await db.rows(raw(lift));
  await work();
  for (const { restore } of statements) await db.rows(raw(restore));
}

async function copyIntoTable(
  db: Database,
  backup: BackupFile,
  table: StoredTable,
  signal?: AbortSignal,
): Promise<void> {
  const copy = (await db.client()).query(copyStreams.from(`COPY ${copyTarget(table)} FROM STDIN`));
  await pipeline(backup.rowsOf(table), copy, { signal });
}
