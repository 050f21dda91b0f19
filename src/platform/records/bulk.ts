import sql, { raw } from 'sql-template-tag';
import { Entity, PrimaryColumn } from 'typeorm';
import { nonNull } from '../values/collections.js';
import type { Context } from '../context.js';
import type { Database } from '../database/database.js';
import { snakeCase } from '../database/naming.js';
import type { HasId, Table } from './table.js';

/** The id of a deleted record, which an import must not bring back into use. A trigger adds it. */
@Entity('retired_ids')
export class RetiredId {
  @PrimaryColumn('text')
  tableName!: string;

  @PrimaryColumn('bigint')
  id!: string;
}

/** One statement for all the rows. What a row lacks is null. No owner is checked. */
export async function insertRecords<Row extends HasId>(
  context: Context,
  table: Table<Row>,
  rows: readonly Partial<Row>[],
): Promise<void> {
  if (rows.length === 0) return;
  const { name, hasTimestamps } = table.metadata(context);
  const stamps = hasTimestamps ? { createdAt: context.clock(), updatedAt: context.clock() } : {};
  const properties = [...new Set([stamps, ...rows].flatMap(Object.keys))];
  const columns = properties.map(snakeCase);
  const records = rows.map((row) => {
    const values: Record<string, unknown> = { ...stamps, ...row };
    return Object.fromEntries(
      properties.map((property, index) => [nonNull(columns[index]), values[property]]),
    );
  });
  await context.db.rows(sql`
    INSERT INTO ${name} (${raw(columns.join())})
    SELECT ${raw(columns.join())} FROM json_populate_recordset(NULL::${name}, ${JSON.stringify(records)})`);
}

/** Those of the ids that a record has, or once had. */
export async function usedIds<Row extends HasId>(
  context: Context,
  table: Table<Row>,
  ids: readonly string[],
): Promise<Set<string>> {
  const { name } = table.metadata(context);
  const rows = await context.db.rows<HasId>(sql`
    SELECT id FROM ${name} WHERE id = ANY(${ids})
    UNION ALL SELECT id FROM retired_ids WHERE table_name = ${name.text} AND id = ANY(${ids})`);
  return new Set(rows.map(({ id }) => id));
}

/**
 * Moves a table's ids on past `highest`, sets `count` of them aside, and returns the first. Unlike
 * `setval`, this rolls back, and others who need an id wait for the transaction.
 */
export async function reserveIds<Row extends HasId>(
  db: Database,
  table: Table<Row>,
  highest = 0,
  count = 0,
): Promise<number> {
  const sequence = raw(`${table.metadata({ db }).name.text}_id_seq`);
  // Changes nothing, but takes the lock before the sequence is read.
  await db.rows(sql`ALTER SEQUENCE ${sequence} INCREMENT 1`);
  const [row] = await db.rows<{ next: string }>(
    sql`SELECT last_value + is_called::int AS next FROM ${sequence}`,
  );
  const first = Math.max(Number(nonNull(row).next), highest + 1);
  await db.rows(sql`ALTER SEQUENCE ${sequence} RESTART ${raw(String(first + count))}`);
  return first;
}
