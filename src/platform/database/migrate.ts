import { MigrationExecutor } from 'typeorm';
import { SetupError } from '../errors.js';
import { AdvisoryLock, takeTurn } from './advisory-locks.js';
import type { Database } from './database.js';
import { liftDeadlines } from './deadlines.js';
import { revokeGrants } from './grants.js';
import { listObjects } from './own-objects.js';
import { assertMigratable, explainSetupFailure } from './setup-failures.js';

/**
 * Runs what is pending, or what is pending of `wanted`: all of it or none, and once however many
 * processes start together.
 */
export async function migrate(pool: Database, wanted = knownMigrations(pool)): Promise<void> {
  try {
    await pool.transaction((db) => runMigrations(db, wanted));
  } catch (error) {
    throw explainSetupFailure(error);
  }
}

async function runMigrations(db: Database, wanted: string[]): Promise<void> {
  await startMigrating(db);
  const known = knownMigrations(db);
  const unknown = (await executedMigrations(db)).find((name) => !known.includes(name));
  if (unknown) {
    throw new SetupError(
      `The database has the migration ${unknown}, which this release does not know. ` +
        'Upgrade Marketday or, if the database belongs to another program, use an empty one.',
    );
  }
  const before = await listObjects(db);
  const executor = executorOf(db);
  for (const migration of await executor.getPendingMigrations())
    if (wanted.includes(migration.name)) await executor.executeMigration(migration);
  // Last, so that it covers whatever the steps above have made.
  await revokeGrants(db, before);
}

/** Makes a transaction the only one that may change the tables, for as long as it needs. */
export async function startMigrating(db: Database): Promise<void> {
  await liftDeadlines(db);
  await takeTurn(db, AdvisoryLock.MIGRATIONS);
  await assertMigratable(db);
}

export function knownMigrations({ manager }: Database): string[] {
  return manager.dataSource.migrations.map(({ constructor }) => constructor.name);
}

/** Oldest first. */
export async function executedMigrations(db: Database): Promise<string[]> {
  return (await executorOf(db).getExecutedMigrations()).map(({ name }) => name).reverse();
}

function executorOf({ manager }: Database): MigrationExecutor {
  return new MigrationExecutor(manager.dataSource, manager.queryRunner);
}
