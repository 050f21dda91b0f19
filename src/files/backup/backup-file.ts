import { json } from 'node:stream/consumers';
import { MarketError, messageOf } from '../../platform/errors.js';
import type { SourceFile } from '../source.js';
import { Zip } from '../zip.js';
import {
  zipPathOf,
  FORMAT_VERSION,
  MANIFEST_PATH,
  manifestSchema,
  type Manifest,
  type StoredTable,
} from './format.js';

/** A backup whose every byte has been checked. */
export class BackupFile {
  private constructor(
    readonly name: string,
    readonly manifest: Manifest,
    private readonly zip: Zip,
  ) {}

  static async open(file: SourceFile): Promise<BackupFile> {
    try {
      const zip = await Zip.open(file);
      const parsed = (await json(zip.read(MANIFEST_PATH))) as { format?: unknown };
      if (typeof parsed.format === 'number' && parsed.format > FORMAT_VERSION)
        throw backupFromNewerRelease(file.name);
      const manifest = manifestSchema.safeParse(parsed).data;
      if (!manifest) throw new Error(`its ${MANIFEST_PATH} is not as Marketday writes it`);
      // Before PostgreSQL sees any of it, which would report damage as a fault in some row.
      for (const table of manifest.tables) {
        const chunks = zip.read(zipPathOf(table));
        while (!(await chunks.next()).done);
      }
      return new BackupFile(file.name, manifest, zip);
    } catch (error) {
      throw error instanceof MarketError ? error : damagedBackup(file.name, messageOf(error));
    }
  }

  rowsOf(table: StoredTable): AsyncIterable<Buffer> {
    return this.zip.read(zipPathOf(table));
  }
}

/** Without checking its contents. It throws for what is not a zip. */
export async function looksLikeBackup(file: SourceFile): Promise<boolean> {
  return (await Zip.open(file)).sizeOf(MANIFEST_PATH) !== undefined;
}

export function damagedBackup(name: string, reason: string): MarketError {
  return new MarketError(
    'BAD_USER_INPUT',
    `${name} is damaged, or is not a Marketday backup (${reason}). Nothing was restored.`,
  );
}

export function backupFromNewerRelease(name: string): MarketError {
  return new MarketError(
    'BAD_USER_INPUT',
    `${name} was made by a newer release. Upgrade Marketday, and restore it again.`,
  );
}
