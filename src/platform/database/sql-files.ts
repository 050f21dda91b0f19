// Functions, triggers and views are .sql files that are edited in place. Each must be safe to run
// again: it uses CREATE OR REPLACE. To remove one, or to change its signature, drop it in a migration.
import { hash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import sql, { raw } from 'sql-template-tag';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import { packageFile } from '../config/package-files.js';
import type { Database } from './database.js';

export interface SqlFile {
  /** In the package. */
  readonly path: string;
  readonly text: string;
}

/** The version of each file that was last applied. */
@Entity('sql_files')
export class AppliedSqlFile {
  @PrimaryColumn('text')
  path!: string;

  @Column('text')
  hash!: string;
}

/** The platform's files, and then each folder's, in alphabetical order. */
export function readSqlFiles(folders: readonly string[]): SqlFile[] {
  return ['src/platform/sql', ...folders].flatMap((folder) =>
    readdirSync(packageFile(folder))
      .filter((name) => name.endsWith('.sql'))
      .sort()
      .map((name) => `${folder}/${name}`)
      .map((path) => ({ path, text: readFileSync(packageFile(path), 'utf8') })),
  );
}

/** Applies each file that is new or has changed. The caller holds the migration lock. */
export async function applySqlFiles(db: Database, files: readonly SqlFile[]): Promise<void> {
  const rows = await db.rows<AppliedSqlFile>(sql`SELECT path, hash FROM sql_files`);
  const applied = new Map(rows.map((row) => [row.path, row.hash]));
  for (const { path, text } of files) {
    const current = hash('sha256', text);
    if (applied.get(path) === current) continue;
    await db.rows(raw(text));
    await db.rows(sql`
      INSERT INTO sql_files (path, hash) VALUES (${path}, ${current})
      ON CONFLICT (path) DO UPDATE SET hash = excluded.hash`);
  }
}

/** After a migration, which may have dropped what a file made, every file counts as new. */
export async function forgetSqlFiles(db: Database): Promise<void> {
  await db.rows(sql`DELETE FROM sql_files`);
}
