import { pipeline } from 'node:stream/promises';
import copyStreams from 'pg-copy-streams';
import sql, { raw, type Sql } from 'sql-template-tag';
import { nonNull } from '../values/collections.js';
import type { Database } from './database.js';

const FETCH_SIZE = 2000;

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  '\t': '\\t',
  '\n': '\\n',
  '\r': '\\r',
};

export type CopyValue = string | number | bigint | null | undefined;

/** COPY, in a transaction. Each row has a value for each of the table's columns. Empty text is NULL. */
export async function copyRows(
  db: Database,
  table: string,
  rows: readonly CopyValue[][],
): Promise<void> {
  const text = rows.map(copyLine).join('');
  const copy = copyStreams.from(`COPY ${table} FROM STDIN (NULL '')`);
  await pipeline([text], (await db.client()).query(copy));
}

function copyLine(row: readonly CopyValue[]): string {
  const line = row.join('\t');
  // Most rows have nothing to escape, and one look at all values is quicker than a look at each.
  const isPlain = plainLineOf(row.length).test(line);
  return `${isPlain ? line : row.map(escapeValue).join('\t')}\n`;
}

const plainLines: RegExp[] = [];

function plainLineOf(values: number): RegExp {
  const value = String.raw`[^\\\t\n\r]*`;
  return (plainLines[values] ??= new RegExp(`^${value}(?:\t${value}){${values - 1}}$`));
}

function escapeValue(value: CopyValue): CopyValue {
  if (typeof value !== 'string') return value;
  return value.replace(/[\\\t\n\r]/g, (character) => nonNull(ESCAPES[character]));
}

/** A statement's rows, a few at a time, in a transaction. */
export async function* fetchBatches<Row>(db: Database, statement: Sql): AsyncGenerator<Row[]> {
  await db.rows(sql`DECLARE batches NO SCROLL CURSOR FOR ${statement}`);
  for (;;) {
    const rows = await db.rows<Row>(raw(`FETCH ${FETCH_SIZE} FROM batches`));
    if (rows.length === 0) break;
    yield rows;
  }
  await db.rows(sql`CLOSE batches`);
}
