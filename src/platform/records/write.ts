import sql from 'sql-template-tag';
import type { QueryDeepPartialEntity } from 'typeorm';
import { isAdmin } from '../access/caller.js';
import { nonNull } from '../values/collections.js';
import { transaction, type Context } from '../context.js';
import { isStillReferenced, duplicateField } from '../database/errors.js';
import { MarketError } from '../errors.js';
import { requireRecord } from './read.js';
import { isAuthor, type HasId, type Table } from './table.js';

export function notOwned<Row extends HasId>(table: Table<Row>, field?: string): MarketError {
  return new MarketError('FORBIDDEN', `That ${table.policy.noun} is not yours`, field);
}

/** `field` is the input that chose the record. */
export function assertOwned<Row extends HasId>(
  { caller }: Context,
  table: Table<Row>,
  row: Row,
  field?: string,
): void {
  if (!(isAdmin(caller) || table.policy.ownedBy?.(caller, row))) throw notOwned(table, field);
}

/** An admin may remove what someone wrote, but not put words in their mouth. */
export function assertAuthor<Row extends HasId & { authorId: string | null }>(
  { caller }: Context,
  table: Table<Row>,
  row: Row,
): void {
  if (!isAuthor(caller, row)) throw notOwned(table);
}

/** A record that is about to change: there, the caller's own, and locked. */
export async function lockOwned<Row extends HasId>(
  context: Context,
  table: Table<Row>,
  id: string,
  field = 'id',
): Promise<Row> {
  const row = await requireRecord(context, table, { id, field, lock: 'NO KEY UPDATE' });
  assertOwned(context, table, row, field);
  return row;
}

/** Checking the result keeps a caller from making a record that would be another's. */
export function createRecord<Row extends HasId>(
  outer: Context,
  table: Table<Row>,
  values: Partial<Row>,
): Promise<Row> {
  return transaction(outer, async (context) => {
    const row = await insertRecord(context, table, values);
    assertOwned(context, table, row);
    return row;
  });
}

/** An omitted value stays as it is, and null clears it. Changes may depend on the locked row. */
export function updateRecord<Row extends HasId>(
  outer: Context,
  table: Table<Row>,
  id: string,
  changes: Partial<Row> | ((row: Row, context: Context) => Partial<Row> | Promise<Partial<Row>>),
): Promise<Row> {
  return transaction(outer, async (context) => {
    const row = await lockOwned(context, table, id);
    const values = typeof changes === 'function' ? await changes(row, context) : changes;
    if (Object.values(values).every((value) => value === undefined)) return row;
    const changed = await writeRecord(context, table, id, values);
    assertOwned(context, table, changed);
    return changed;
  });
}

/** Deletes the record or, where a foreign key shows that history needs it, archives it. */
export function deleteRecord<Row extends HasId>(
  outer: Context,
  table: Table<Row>,
  id: string,
): Promise<string> {
  return transaction(outer, async (context) => {
    await lockOwned(context, table, id);
    try {
      // TypeORM makes this a savepoint, so that a refusal does not end the transaction.
      await context.db.manager.transaction((savepoint) => savepoint.delete(table.entity, id));
    } catch (error) {
      if (!isStillReferenced(error) || !table.metadata(context).isArchivable) throw error;
      await writeRecord(context, table, id, { archived: true } as object);
    }
    return id;
  });
}

/** With no check of who owns it: for a service that has made its own. */
export async function insertRecord<Row extends HasId>(
  context: Context,
  table: Table<Row>,
  values: Partial<Row>,
): Promise<Row> {
  const now = context.clock();
  const { identifiers } = await context.db.manager
    .insert(table.entity, columnValues<Row>({ createdAt: now, updatedAt: now, ...values }))
    .catch(explainDuplicate(table));
  return readBack(context, table, (nonNull(identifiers[0]) as HasId).id);
}

/** With no check of who owns it: for a service that has made its own. */
export async function writeRecord<Row extends HasId>(
  context: Context,
  table: Table<Row>,
  id: string,
  values: Partial<NoInfer<Row>>,
): Promise<Row> {
  const stamp = table.metadata(context).hasTimestamps ? { updatedAt: context.clock() } : {};
  await context.db.manager
    .update(table.entity, id, columnValues<Row>({ ...values, ...stamp }))
    .catch(explainDuplicate(table));
  return readBack(context, table, id);
}

function explainDuplicate<Row extends HasId>({
  policy: { duplicateMessage },
}: Table<Row>): (error: unknown) => never {
  return (error) => {
    const field = duplicateField(error);
    throw duplicateMessage && field ? new MarketError('CONFLICT', duplicateMessage, field) : error;
  };
}

async function readBack<Row extends HasId>(
  context: Context,
  table: Table<Row>,
  id: string,
): Promise<Row> {
  const { name, columns } = table.metadata(context);
  const [row] = await table.read(context, sql`SELECT ${columns} FROM ${name} WHERE id = ${id}`);
  return nonNull(row);
}

function columnValues<Row>(values: object): QueryDeepPartialEntity<Row> {
  return values;
}
