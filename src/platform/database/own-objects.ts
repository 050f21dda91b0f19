// Tells Marketday's tables, views, sequences and functions from others in the same database.
import pg from 'pg';
import sql, { raw, type Sql } from 'sql-template-tag';
import { nonNull } from '../values/collections.js';
import type { Database } from './database.js';
import { FIRST_RELEASE_OBJECTS } from './first-release-objects.js';

/** The list is the comment on the table `migrations`: pg_dump keeps it, and it is no one's data. */
const HEADING = 'Marketday keeps these objects private. Do not edit this list.';

/** Each name is fit for GRANT and REVOKE, such as `TABLE users`. Lower oids are PostgreSQL's own. */
export const OBJECTS: Sql = sql`
  SELECT name, owner, acl, found.xmin FROM (
    SELECT tableoid, oid, xmin, 'TABLE ' || oid::regclass AS name, relowner AS owner,
      relacl || ARRAY(SELECT unnest(attacl) FROM pg_attribute WHERE attrelid = pg_class.oid AND NOT attisdropped) AS acl
    FROM pg_class WHERE relkind IN ('r', 'p', 'v', 'm', 'f', 'S') AND relpersistence <> 't' AND oid >= 16384
    UNION ALL
    SELECT tableoid, oid, xmin, 'ROUTINE ' || oid::regprocedure, proowner, coalesce(proacl, acldefault('f', proowner))
    FROM pg_proc WHERE oid >= 16384
  ) AS found
  WHERE NOT EXISTS (SELECT FROM pg_depend WHERE classid = found.tableoid AND objid = found.oid AND deptype = 'e')`;

export async function listObjects(db: Database): Promise<string[]> {
  const rows = await db.rows<{ name: string }>(sql`SELECT name FROM (${OBJECTS}) AS objects`);
  return rows.map(({ name }) => name);
}

/** Adds what this transaction has made since `before` to the stored list, and returns the list. */
export async function recordOwnObjects(db: Database, before: string[]): Promise<string[]> {
  const [table] = await db.rows<{ comment: string | null; isOwner: boolean }>(sql`
    SELECT obj_description(oid, 'pg_class') AS comment, pg_has_role(relowner, 'USAGE') AS "isOwner"
    FROM pg_class WHERE oid = 'migrations'::regclass`);
  const { comment, isOwner } = nonNull(table);
  const [heading, ...recorded] = (comment ?? '').split('\n');
  const known = heading === HEADING ? recorded : FIRST_RELEASE_OBJECTS;

  // A row that is visible and not yet committed is this transaction's. xmin lacks the upper 32 bits.
  const rows = await db.rows<{ name: string }>(sql`
    SELECT name FROM (${OBJECTS}) AS objects, CAST(pg_current_xact_id()::text AS bigint) AS own
    WHERE CASE
      WHEN name = ANY (${known}) THEN true
      WHEN name = ANY (${before}) THEN false
      ELSE pg_xact_status((own + (xmin::text::bigint - own)::bit(32)::int)::text::xid8) = 'in progress'
    END ORDER BY name`);
  const names = rows.map(({ name }) => name);
  const list = [HEADING, ...names].join('\n');
  if (isOwner && list !== comment)
    await db.rows(raw(`COMMENT ON TABLE migrations IS ${pg.escapeLiteral(list)}`));
  return names;
}
