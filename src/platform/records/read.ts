import sql, { empty, raw, type Sql } from 'sql-template-tag';
import { nonNull } from '../values/collections.js';
import type { Context } from '../context.js';
import { snakeCase } from '../database/naming.js';
import { MarketError } from '../errors.js';
import { listLoader, type Loader } from '../batching/loaders.js';
import { readShared } from '../batching/shared-reads.js';
import { quote } from '../values/text.js';
import type { HasId, Table } from './table.js';

export type Found<Row> = Promise<Row | null> | null;

export type RowLock = 'KEY SHARE' | 'SHARE' | 'NO KEY UPDATE' | 'UPDATE';

/** Other text is no error: it just names nothing. */
export function isId(text: string): boolean {
  return /^[1-9]\d{0,17}$/.test(text);
}

/** Orders ids as PostgreSQL does, by their value. */
export function compareIds(a: string, b: string): number {
  return a.length - b.length || Number(a > b) - Number(a < b);
}

/** An id that is safe as a `bigint` parameter. Text that is no id becomes one that no record has. */
export function asId(text: string): string {
  return isId(text) ? text : '-1';
}

/** Batched. Null when there is no such record, or the caller may not see it. */
export function findRecord<Row extends HasId>(
  context: Context,
  table: Table<Row>,
  id: string | null,
): Found<Row> {
  return id === null ? null : loaderOf(context, table).load(id);
}

/** Batched, for a reference that a foreign key guarantees. */
export function getRecord<Row extends HasId>(
  context: Context,
  table: Table<Row>,
  id: string,
): Promise<Row> {
  return loaderOf(context, table).load(id).then(nonNull);
}

export function getRecords<Row extends HasId>(
  context: Context,
  table: Table<Row>,
  ids: readonly string[],
): Promise<Row[]> {
  return Promise.all(ids.map((id) => getRecord(context, table, id)));
}

function loaderOf<Row extends HasId>(context: Context, table: Table<Row>) {
  return context.loaders.get(table, async (ids) => {
    const { text, values } = table.visibleTo(context);
    const batchKey = JSON.stringify([table.entity.name, text, values]);
    const rows = await readShared(context, batchKey, ids, (all) =>
      selectByIds(context, table, all),
    );
    return ids.map((id) => rows.get(id) ?? null);
  });
}

/** Straight from the database. Locks are taken in the order of the ids, to avoid deadlock. */
export async function selectByIds<Row extends HasId>(
  context: Context,
  table: Table<Row>,
  ids: readonly string[],
  lock?: RowLock,
): Promise<Map<string, Row>> {
  const { name, columns } = table.metadata(context);
  const rows = await table.read(
    context,
    sql`SELECT ${columns} FROM ${name}
        WHERE id = ANY(${ids.filter(isId)}) AND ${table.visibleTo(context)}
        ${lock ? raw(`ORDER BY id FOR ${lock}`) : empty}`,
  );
  return new Map(rows.map((row) => [row.id, row]));
}

/** All that match, by id. For lists that are short by nature: the others are paged. */
export function listRecords<Row extends HasId>(
  context: Context,
  table: Table<Row>,
  condition: Sql = sql`TRUE`,
): Promise<Row[]> {
  const { name, columns } = table.metadata(context);
  return table.read(
    context,
    sql`SELECT ${columns} FROM ${name} WHERE ${table.listedTo(context)} AND ${condition} ORDER BY id`,
  );
}

/** A batched list of the records whose `reference` is the key. */
export function childrenLoader<Row extends HasId>(
  table: Table<Row>,
  reference: keyof Row & `${string}Id`,
): Loader<Row[]> {
  return listLoader(async (context, ids) => {
    const rows = await listRecords(context, table, sql`${raw(snakeCase(reference))} = ANY(${ids})`);
    return Map.groupBy(rows, (row) => row[reference] as string);
  });
}

export function notFound<Row extends HasId>(
  table: Table<Row>,
  id: string,
  field: string,
): MarketError {
  return new MarketError(
    'NOT_FOUND',
    `${field}: there is no ${table.policy.noun} ${quote(id)}`,
    field,
  );
}

export function archivedError<Row extends HasId>(
  table: Table<Row>,
  id: string,
  field: string,
): MarketError {
  const message = `${field}: ${table.policy.noun} ${quote(id)} was deleted, and only its history is kept`;
  return new MarketError('NOT_FOUND', message, field);
}

/** The record must be there. An archived one still counts, and nothing is locked. */
export async function requireExisting<Row extends HasId>(
  context: Context,
  table: Table<Row>,
  id: string,
  field: string,
): Promise<Row> {
  const row = await findRecord(context, table, id);
  if (!row) throw notFound(table, id, field);
  return row;
}

/** The row, if it can still be used. `field` is the input that named it. */
export function assertActive<Row extends HasId, Given extends Row>(
  table: Table<Row>,
  row: Given | undefined,
  { id, field }: { id: string; field: string },
): Given {
  if (!row) throw notFound(table, id, field);
  if (!('archived' in row && row.archived)) return row;
  if (!('mergedIntoId' in row) || typeof row.mergedIntoId !== 'string')
    throw archivedError(table, id, field);
  const { noun } = table.policy;
  const message = `${field}: ${noun} ${quote(id)} was merged into ${noun} ${quote(row.mergedIntoId)}: use that one`;
  throw new MarketError('NOT_FOUND', message, field);
}

/** A record that a write depends on. It stays as it is until the transaction ends. */
export async function requireRecord<Row extends HasId>(
  context: Context,
  table: Table<Row>,
  { id, field, lock = 'SHARE' }: { id: string; field: string; lock?: RowLock },
): Promise<Row> {
  const rows = await selectByIds(context, table, [id], lock);
  return assertActive(table, rows.get(id), { id, field });
}

/** Requires the record that an input refers to, if it refers to one. */
export async function requireReference<Row extends HasId, Field extends `${string}Id`>(
  context: Context,
  table: Table<Row>,
  input: Partial<Record<NoInfer<Field>, string | null>>,
  field: Field,
): Promise<Row | null> {
  const id = input[field];
  return id == null ? null : requireRecord(context, table, { id, field });
}
