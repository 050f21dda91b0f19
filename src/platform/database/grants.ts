import sql, { raw } from 'sql-template-tag';
import { log } from '../log.js';
import type { Database } from './database.js';
import { OBJECTS, recordOwnObjects } from './own-objects.js';

interface Grant {
  readonly name: string;
  readonly grantee: string;
  readonly canRevoke: boolean;
}

/**
 * Closes Marketday's objects to all but their owner, because default grants can publish them, as
 * Supabase's do. It is the last step of a migration run. `before` lists the objects at its start.
 */
export async function revokeGrants(db: Database, before: string[]): Promise<void> {
  const names = await recordOwnObjects(db, before);
  const revocable = (await findGrants(db, names)).filter(({ canRevoke }) => canRevoke);
  for (const { name, grantee } of revocable)
    await db.rows(raw(`REVOKE ALL ON ${name} FROM ${grantee} CASCADE`));

  // A grant on an older object may have been deliberate. PUBLIC gets every function unasked.
  const inUse = revocable.filter(
    ({ name, grantee }) =>
      before.includes(name) && !(grantee === 'PUBLIC' && name.startsWith('ROUTINE')),
  );
  if (inUse.length > 0) {
    log.warn(
      { roles: granteesOf(inUse) },
      "Grants on Marketday's tables were revoked. To let a role read them, grant it pg_read_all_data",
    );
  }
  const remaining = await findGrants(db, names);
  if (remaining.length > 0) {
    log.warn(
      { roles: granteesOf(remaining) },
      "Marketday's tables are open to other roles. To close them, start it as the role that owns them",
    );
  }
}

function findGrants(db: Database, names: string[]): Promise<Grant[]> {
  return db.rows(sql`
    SELECT DISTINCT name, pg_has_role(owner, 'USAGE') AS "canRevoke",
      CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END AS grantee
    FROM (${OBJECTS}) AS objects, unnest(acl) AS item, aclexplode(ARRAY[item])
    WHERE name = ANY (${names}) AND grantee <> owner`);
}

function granteesOf(grants: readonly Grant[]): string[] {
  return [...new Set(grants.map(({ grantee }) => grantee))].sort();
}
