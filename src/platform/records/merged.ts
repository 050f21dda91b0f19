// A duplicate that was merged keeps its id in the ledgers, and its `merged_into_id` names the record
// that it now counts as: its survivor. A family is a survivor and all that were merged into it.
import sql, { raw, type Sql } from 'sql-template-tag';
import { loadBy } from '../batching/loaders.js';
import type { Context } from '../context.js';
import { byId, type FieldFilter } from './filters.js';
import type { PageScope } from './paging.js';
import { asId, findRecord, type Found } from './read.js';
import type { HasId, Table } from './table.js';

export interface Mergeable extends HasId {
  mergedIntoId: string | null;
}

export function survivorIdOf({ id, mergedIntoId }: Mergeable): string {
  return mergedIntoId ?? id;
}

/** As `findRecord`, but a merged record gives its survivor. */
export function findSurvivor<Row extends Mergeable>(
  context: Context,
  table: Table<Row>,
  id: string | null,
): Found<Row> {
  const follow = (row: Row | null) =>
    row?.mergedIntoId ? findRecord(context, table, row.mergedIntoId) : row;
  return findRecord(context, table, id)?.then(follow) ?? null;
}

/** SQL for the survivor's id of the record in a column. The merges are read once, not for each row. */
export function survivorOf(tableName: string, column: string): Sql {
  const merges = `SELECT jsonb_object_agg(id, merged_into_id) FROM ${tableName} WHERE merged_into_id IS NOT NULL`;
  return raw(`coalesce(((${merges}) ->> ${column}::text)::bigint, ${column})`);
}

/** SQL for an array of the ids that count as any of these. A merged record has none, not even its own. */
export function familiesOf(tableName: string, ids: readonly string[]): Sql {
  const wanted = ids.map(asId);
  return sql`ARRAY(
    SELECT id FROM ${raw(tableName)}
    WHERE (id = ANY(${wanted}) AND merged_into_id IS NULL) OR merged_into_id = ANY(${wanted}))`;
}

/** As `byId`, for a column that keeps the id that was recorded. */
export function byFamily(tableName: string, column: string): FieldFilter<string> {
  return (id) =>
    id === null
      ? sql`${raw(column)} IS NULL`
      : sql`${raw(column)} = ANY(${familiesOf(tableName, [id])})`;
}

/** With one id it is an equality, so that an index on the column and `id` gives a page in order. */
export function isOneOf(column: string, ids: readonly string[]): Sql {
  return ids.length > 1
    ? sql`${raw(column)} = ANY(${ids})`
    : sql`${raw(column)} = ${ids[0] ?? null}`;
}

/** Batched. The ids that count as this one. */
export async function readFamily(
  context: Context,
  tableName: string,
  id: string,
): Promise<string[]> {
  const family = await loadBy(context, ['families', tableName], id, async (ids) => {
    const rows = await context.db.rows<Mergeable>(sql`
      SELECT id, merged_into_id AS "mergedIntoId" FROM ${raw(tableName)}
      WHERE id = ANY(${familiesOf(tableName, ids)}) ORDER BY id`);
    return Map.groupBy(rows, survivorIdOf);
  });
  return family?.map((member) => member.id) ?? [];
}

/** As `byFamily`, for a page of a long ledger. `id` is the filter's value, which it looks up first. */
export async function readFamilyFilter(
  context: Context,
  tableName: string,
  column: string,
  id: string | null | undefined,
): Promise<FieldFilter<string>> {
  if (id == null) return byId(column);
  const family = await readFamily(context, tableName, id);
  return () => isOneOf(column, family);
}

/** For a record's own page of a ledger. Those of records with no duplicates share one statement. */
export async function readFamilyScope(
  context: Context,
  tableName: string,
  column: string,
  id: string,
): Promise<PageScope> {
  const family = await readFamily(context, tableName, id);
  if (family.length !== 1) return { where: isOneOf(column, family) };
  return { where: sql`${raw(column)} = parent.id`, parentId: id };
}
