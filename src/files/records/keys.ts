// An export names each record by its id and the instant when it was made. An id alone would also
// fit some other installation's record, and a name alone would fit its namesakes.
import sql, { raw, type Sql } from 'sql-template-tag';
import { badInput } from '../../platform/errors.js';
import { quote } from '../../platform/values/text.js';
import type { Row } from '../reading/row.js';

const KEY = /^([1-9]\d{0,14})@(-?\d{1,14})$/;

export interface Key {
  readonly text: string;
  readonly id: string;
  readonly madeAt: number;
}

/** A record as a row speaks of it. Any of the three may be missing. */
export interface Mention {
  readonly field: string;
  readonly origin: string;
  readonly name: string;
  readonly key?: Key;
  /** The id that another file of the same source gave it. */
  readonly fileId?: string;
}

export function keySql(table: string, madeAt = 'created_at'): Sql {
  return sql`${raw(table)}.id || '@' || (extract(epoch FROM ${raw(`${table}.${madeAt}`)}) * 1000)::bigint`;
}

export function keyIn(row: Row, field: string): Key | undefined {
  const text = row.text(field);
  if (text === '') return undefined;
  const [, id, madeAt] = KEY.exec(text) ?? [];
  if (id !== undefined) return { text, id, madeAt: Number(madeAt) };
  throw badInput(
    field,
    `${quote(text)} is not one that Marketday exported: leave it empty for a new row`,
  );
}

/** Any text, but 17, 017 and 17.0 are one id. */
export function fileIdIn(row: Row, field: string): string | undefined {
  return (
    row
      .code(field)
      .replace(/^0*(\d+)([.,]0+)?$/, '$1')
      .slice(0, 200) || undefined
  );
}

/** From the columns `vendor`, `vendor key` and `vendor id`. Null where all are empty. */
export function mentionIn(row: Row, field: string): Mention | null {
  const key = keyIn(row, `${field} key`);
  const fileId = fileIdIn(row, `${field} id`);
  const name = row.optional(field)?.name(field) ?? '';
  return name || key || fileId ? { field, origin: row.origin, name, key, fileId } : null;
}

/** The columns that `mentionIn` reads. */
export function mentionColumns(field: string, ...others: string[]): Record<string, string[]> {
  const names = [field, ...others.filter((other) => !other.endsWith('?'))];
  return {
    [field]: [...others, ...names.map((name) => `${name} name`)],
    [`${field} id`]: names.map((name) => `${name} id`),
    [`${field} key`]: [],
  };
}
