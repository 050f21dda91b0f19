// An export names each record by its id and the instant when it was made. An id alone would also
// fit some other installation's record, and a name alone would fit others with that name.
import sql, { raw, type Sql } from 'sql-template-tag';
import { badInput } from '../../platform/errors.js';
import { quote } from '../../platform/values/text.js';
import type { Row } from '../reading/row.js';

const EXPORT_KEY = /^([1-9]\d{0,14})@(-?\d{1,14})$/;

export interface ExportKey {
  readonly text: string;
  readonly id: string;
  readonly createdAt: number;
}

/** How a row names a record: by name, by export key or by id. Any of them may be missing. */
export interface RecordReference {
  readonly field: string;
  readonly origin: string;
  readonly name: string;
  readonly key?: ExportKey;
  /** The id that another file of the same source gave it. */
  readonly fileId?: string;
}

export function exportKeySql(table: string, createdAt = 'created_at'): Sql {
  return sql`${raw(table)}.id || '@' || (extract(epoch FROM ${raw(`${table}.${createdAt}`)}) * 1000)::bigint`;
}

export function readExportKey(row: Row, field: string): ExportKey | undefined {
  const text = row.text(field);
  if (text === '') return undefined;
  const [, id, createdAt] = EXPORT_KEY.exec(text) ?? [];
  if (id !== undefined) return { text, id, createdAt: Number(createdAt) };
  throw badInput(
    field,
    `${quote(text)} is not one that Marketday exported: leave it empty for a new row`,
  );
}

/** Any text, but 17, 017 and 17.0 are one id. */
export function readFileId(row: Row, field: string): string | undefined {
  return (
    row
      .code(field)
      .replace(/^0*(\d+)([.,]0+)?$/, '$1')
      .slice(0, 200) || undefined
  );
}

/** From the columns `vendor`, `vendor key` and `vendor id`. Null where all are empty. */
export function readReference(row: Row, field: string): RecordReference | null {
  const key = readExportKey(row, `${field} key`);
  const fileId = readFileId(row, `${field} id`);
  const name = row.optional(field)?.name(field) ?? '';
  return name || key || fileId ? { field, origin: row.origin, name, key, fileId } : null;
}

/** The columns that `readReference` reads. */
export function referenceColumns(field: string, ...others: string[]): Record<string, string[]> {
  const names = [field, ...others.filter((other) => !other.endsWith('?'))];
  return {
    [field]: [...others, ...names.map((name) => `${name} name`)],
    [`${field} id`]: names.map((name) => `${name} id`),
    [`${field} key`]: [],
  };
}
