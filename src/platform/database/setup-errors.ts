import sql from 'sql-template-tag';
import { nonNull } from '../values/collections.js';
import { codeOf, messageOf, SetupError } from '../errors.js';
import type { Database } from './database.js';

/** SQLSTATE codes of a duplicate table, schema, type and function. */
const NAME_TAKEN = /^42(P07|P06|710|723)$/;
const INSUFFICIENT_PRIVILEGE = '42501';

const USE_EMPTY_DATABASE =
  "Use an empty database, or put an empty schema first in the role's search_path";

export function unusableDatabase(reason: string): SetupError {
  return new SetupError(`The database at DATABASE_URL cannot be used: ${reason}.`);
}

export async function assertMigratable(db: Database): Promise<void> {
  const [first] = await db.rows<{ reason: string | null }>(sql`
    SELECT CASE
      WHEN pg_is_in_recovery()
        THEN 'it is a read-only replica. Point DATABASE_URL at the primary'
      WHEN current_setting('transaction_read_only')::boolean
        THEN 'it is read-only. Turn default_transaction_read_only off for the database and the role'
      WHEN current_schema() IS NULL
        THEN format('its search_path (%s) names no schema that the role %I can use. '
          'Create the schema and grant the role USAGE and CREATE on it, or change the search_path',
          current_setting('search_path'), current_user)
      WHEN migrations.oid IS NULL THEN NULL
      WHEN NOT '{id,timestamp,name}' <@ ARRAY(SELECT attname::text FROM pg_attribute WHERE attrelid = migrations.oid)
        THEN ${`its table "migrations" belongs to another program. ${USE_EMPTY_DATABASE}`}
      WHEN NOT has_table_privilege(migrations.oid, 'SELECT')
        THEN format('its tables belong to the role %1$s. Connect as that role, or run GRANT %1$s TO %2$I',
          relowner::regrole, current_user)
    END AS reason
    FROM (SELECT) AS one LEFT JOIN pg_class AS migrations
      ON relname = 'migrations' AND relnamespace = to_regnamespace(quote_ident(current_schema()))`);
  const { reason } = nonNull(first);
  if (reason) throw unusableDatabase(reason);
}

/** Explains a failure to change the tables that the operator can mend. Others pass unchanged. */
export function explainSetupFailure(error: unknown): unknown {
  const code = codeOf(error) ?? '';
  if (NAME_TAKEN.test(code)) {
    return unusableDatabase(
      `a name that Marketday needs is taken (${messageOf(error)}). ${USE_EMPTY_DATABASE}`,
    );
  }
  if (code === INSUFFICIENT_PRIVILEGE) {
    return unusableDatabase(
      `its role lacks a privilege (${messageOf(error)}). ` +
        "Grant the role CREATE on the schema, and make it the owner of Marketday's tables, if there are any",
    );
  }
  return error;
}
