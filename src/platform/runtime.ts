import type { Config } from './config/config.js';
import type { Runtime } from './context.js';
import { connect, type DatabaseModel } from './database/connect.js';
import { Database } from './database/database.js';
import { InstallationRow, loadInstallation } from './database/installation.js';
import { migrate } from './database/migrate.js';
import { IdempotencyKey } from './database/idempotency.js';
import { AppliedSqlFile } from './database/sql-files.js';
import { queueOf } from './jobs/queue.js';
import { FigureCopy, RetiredId } from './records/index.js';
import { systemClock, type Clock } from './values/time.js';

export interface OpenRuntime extends Runtime {
  close(): Promise<void>;
}

export interface OpenDatabase {
  readonly db: Database;
  readonly close: () => Promise<void>;
}

/** Starts or joins the database, and migrates it. */
export async function openRuntime(
  config: Config,
  model: DatabaseModel,
  clock: Clock = systemClock,
): Promise<OpenRuntime> {
  const { db, close } = await openDatabase(config, model);
  try {
    await migrate(db, model.sqlFiles, async () => model.beforeUpgrade?.(db, config));
    const runtime = { db, config, clock, installation: await loadInstallation(db, config) };
    return { ...runtime, close: () => queueOf(runtime).close().finally(close) };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Starts or joins the database, and leaves it as it is. */
export async function openDatabase(config: Config, model: DatabaseModel): Promise<OpenDatabase> {
  const closers: (() => Promise<void>)[] = [];
  const close = async (): Promise<void> => {
    for (const closer of closers.splice(0).reverse()) await closer();
  };

  try {
    let url = config.databaseUrl;
    if (url === undefined) {
      const { EmbeddedPostgres } = await import('./embedded/embedded-postgres.js');
      const embedded = await EmbeddedPostgres.join(config.dataDir);
      closers.push(() => embedded.leave());
      url = embedded.url;
    }
    const entities = [
      InstallationRow,
      IdempotencyKey,
      RetiredId,
      FigureCopy,
      AppliedSqlFile,
      ...model.entities,
    ];
    const dataSource = await connect(url, { ...model, entities }, config);
    closers.push(() => dataSource.destroy());
    return { db: new Database(dataSource.manager), close };
  } catch (error) {
    await close();
    throw error;
  }
}
