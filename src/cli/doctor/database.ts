import sql from 'sql-template-tag';
import type { Config } from '../../platform/config/config.js';
import { PostgresClient } from '../../platform/database/client.js';
import type { Database } from '../../platform/database/database.js';
import { currencyConflictOf } from '../../platform/database/installation.js';
import {
  executedMigrations,
  knownMigrations,
  unknownMigration,
} from '../../platform/database/migrate.js';
import { codeOf, messageOf } from '../../platform/errors.js';
import { nonNull } from '../../platform/values/collections.js';
import { pluralize } from '../../platform/values/text.js';
import { failure, ok, warning, type Finding } from './finding.js';
import type { Subject } from './subject.js';

const CONNECT_TIMEOUT_MS = 5000;

export async function* checkDatabase({
  config,
  db,
  databaseError,
}: Subject): AsyncGenerator<Finding> {
  if (databaseError !== undefined) {
    yield failure(databaseError);
    return;
  }
  if (!db) {
    yield warning(
      `${config.dataDir} has no database yet.`,
      '`marketday serve` makes one. If you expected data, check MARKETDAY_DATA_DIR and DATABASE_URL.',
    );
    return;
  }
  yield await checkVersion(db, config);
  const executed = await executedMigrations(db);
  yield checkMigrations(knownMigrations(db), executed, config);
  if (executed.length > 0) yield* checkCurrency(db, config);
  yield* checkDurability(db);
  yield await checkConnections(db, config);
  if (config.replicaUrl) yield await checkOtherUrl('MARKETDAY_REPLICA_URL', config.replicaUrl);
  if (config.listenUrl) yield await checkOtherUrl('MARKETDAY_LISTEN_URL', config.listenUrl);
}

/** A version that is too old is refused when the database is opened. */
async function checkVersion(db: Database, { databaseUrl, dataDir }: Config): Promise<Finding> {
  const [row] = await db.rows<{ version: string }>(
    sql`SELECT split_part(current_setting('server_version'), ' ', 1) AS version`,
  );
  const place = databaseUrl === undefined ? `in ${dataDir}` : 'at DATABASE_URL';
  return ok(`PostgreSQL ${nonNull(row).version} answers ${place}.`);
}

function checkMigrations(
  known: readonly string[],
  executed: readonly string[],
  { databaseUrl }: Config,
): Finding {
  const unknown = executed.find((name) => !known.includes(name));
  if (unknown) return failure(unknownMigration(unknown).message);
  if (executed.length === known.length) return ok("Its tables are this release's.");
  if (executed.length === 0) {
    return warning(
      'Marketday has never run on it.',
      '`marketday serve` makes the tables. If you expected data, check DATABASE_URL.',
    );
  }
  return warning(
    `An older release left it, and it lacks ${pluralize(known.length - executed.length, 'migration')}.`,
    databaseUrl === undefined
      ? 'Stop the older release. `marketday serve` then backs it up and upgrades it.'
      : 'Stop the older release, and run `marketday backup`. `marketday serve` then upgrades it.',
  );
}

async function* checkCurrency(db: Database, config: Config): AsyncGenerator<Finding> {
  const [stored] = await db.rows<{ currency: string }>(sql`SELECT currency FROM installation`);
  const conflict = stored && currencyConflictOf(config, stored);
  if (conflict) yield failure(conflict);
}

async function* checkDurability(db: Database): AsyncGenerator<Finding> {
  // `reset_val`, because each of Marketday's sessions turns synchronous_commit on for itself.
  const turnedOff = await db.rows<{ name: string }>(sql`
    SELECT name FROM pg_settings
    WHERE name IN ('fsync', 'full_page_writes', 'synchronous_commit') AND reset_val = 'off' ORDER BY name`);
  if (turnedOff.length === 0)
    yield ok('A confirmed sale survives a power cut, if the disk keeps its word.');
  for (const { name } of turnedOff) {
    const remedy = `Set ${name} = on in PostgreSQL's settings, and reload them.`;
    yield name === 'synchronous_commit'
      ? warning(`${name} is off. Marketday turns it on, but a pooler does not keep that.`, remedy)
      : failure(`${name} is off, so a power cut can destroy the database.`, remedy);
  }
}

async function checkConnections(db: Database, { poolSize }: Config): Promise<Finding> {
  const [row] = await db.rows<{ allowed: number; used: number }>(sql`
    WITH others AS (
      SELECT count(*) FILTER (WHERE application_name = 'marketday') AS ours,
        count(*) FILTER (WHERE application_name <> 'marketday') AS theirs
      FROM pg_stat_activity WHERE datname IS NOT NULL AND usename IS NOT NULL AND pid <> pg_backend_pid()
    )
    SELECT ours::int AS used, least(
      current_setting('max_connections')::int - current_setting('superuser_reserved_connections')::int - theirs,
      (SELECT nullif(rolconnlimit, -1) FROM pg_roles WHERE rolname = current_user),
      (SELECT nullif(datconnlimit, -1) FROM pg_database WHERE datname = current_database())
    )::int AS allowed FROM others`);
  const { allowed, used } = nonNull(row);
  const needed = poolSize + 1;
  const text = `Marketday may open ${pluralize(allowed, 'connection')}, and has ${used} open. Each node needs up to ${needed}.`;
  const remedy =
    "Lower MARKETDAY_POOL_SIZE, or raise max_connections or the role's or database's CONNECTION LIMIT.";
  if (allowed < needed) return failure(text, remedy);
  return used > 0.9 * allowed ? warning(text, remedy) : ok(text);
}

/** The server runs without these, but more slowly. */
async function checkOtherUrl(setting: string, connectionString: string): Promise<Finding> {
  const client = new PostgresClient({
    connectionString,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
  });
  try {
    await client.connect();
    return ok(`${setting} answers.`);
  } catch (error) {
    const reason = messageOf(error) || String(codeOf(error));
    return warning(
      `${setting} does not answer (${reason}).`,
      'Start that PostgreSQL, or correct the setting.',
    );
  } finally {
    await client.end();
  }
}
