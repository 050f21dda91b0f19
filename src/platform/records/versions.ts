import { LRUCache } from 'lru-cache';
import { nonNull } from '../values/collections.js';
import { perRuntime, type Context } from '../context.js';
import { selectByIds } from './read.js';
import type { AnyTable, HasId, Table } from './table.js';

/** A row's id and `xmin`, which PostgreSQL changes with every write: `id || '@' || xmin`. */
export type Version = `${string}@${string}`;

const MAX_CACHED_ROWS = 10_000;

/** After a failover, an `xmin` could come round again. */
const CACHE_TTL_MS = 60_000;

const cachesOf = perRuntime(() => new Map<AnyTable, LRUCache<Version, HasId>>());

/**
 * Rows by the versions that a statement has just named. One that is remembered cannot be stale, so
 * only the others are read. Use it only where every caller may see every row.
 */
export async function readVersions<Row extends HasId>(
  context: Context,
  table: Table<Row>,
  versions: readonly Version[],
): Promise<(version: Version) => Row> {
  const cache = cachesOf(context).getOrInsertComputed(
    table,
    () => new LRUCache({ max: MAX_CACHED_ROWS, ttl: CACHE_TTL_MS }),
  );

  const rows = new Map<Version, HasId | undefined>();
  for (const version of versions) if (!rows.has(version)) rows.set(version, cache.get(version));
  const missing = [...rows.keys()].filter((version) => !rows.get(version));
  if (missing.length > 0) {
    const idOf = (version: Version): string => version.slice(0, version.indexOf('@'));
    const read = await selectByIds(context, table, missing.map(idOf));
    for (const version of missing) {
      rows.set(version, read.get(idOf(version)));
      // A transaction can write a row twice under one version, or take its write back.
      if (!context.db.isTransaction) cache.set(version, rows.get(version));
    }
  }
  return (version) => nonNull(rows.get(version)) as Row;
}
