import { finished } from 'node:stream/promises';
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

/**
 * COPY, in a transaction. Each row has a value for each of the table's columns. Empty text is NULL.
 * PostgreSQL stores one batch while the next is made. `batches` may run statements of its own.
 */
export async function copyRows(
  db: Database,
  table: string,
  batches: AsyncIterable<readonly CopyValue[][]>,
): Promise<void> {
  const client = await db.client();
  let stored = Promise.resolve();
  try {
    for await (const rows of batches) {
      if (rows.length === 0) continue;
      const text = copyText(rows);
      await stored;
      const copy = client.query(copyStreams.from(`COPY ${table} FROM STDIN (NULL '')`));
      stored = finished(copy);
      // Making a batch blocks the event loop, so this one must have left by then.
      const sent = new Promise((resolve) => copy.write(text, resolve));
      copy.end();
      await Promise.race([sent, stored]);
    }
  } finally {
    // If it failed, that is also why any later statement did.
    await stored;
  }
}

function copyText(rows: readonly CopyValue[][]): string {
  const value = String.raw`[^\\\t\n\r]*`;
  const plainLine = new RegExp(`^${value}(?:\t${value}){${nonNull(rows[0]).length - 1}}$`);
  const lineOf = (row: readonly CopyValue[]): string => {
    const line = row.join('\t');
    // Most rows have nothing to escape, and one look at all values is quicker than a look at each.
    return plainLine.test(line) ? line : row.map(escapeValue).join('\t');
  };
  return `${rows.map(lineOf).join('\n')}\n`;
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
