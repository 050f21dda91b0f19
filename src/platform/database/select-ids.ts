import type { Sql } from 'sql-template-tag';
import type { Context } from '../context.js';

/** The statement selects a column `id`. */
export async function selectIds({ db }: Context, statement: Sql): Promise<string[]> {
  return (await db.rows<{ id: string }>(statement)).map(({ id }) => id);
}
