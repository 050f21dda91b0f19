import { Batcher } from './batcher.js';
import { nonNull } from '../values/collections.js';
import { perRuntime, type Context } from '../context.js';

type Fetch<Value> = (keys: readonly string[]) => Promise<ReadonlyMap<string, Value>>;

interface Read<Value> {
  readonly keys: readonly string[];
  readonly fetch: Fetch<Value>;
}

type Reader<Value> = Batcher<Read<Value>, ReadonlyMap<string, Value>>;

const readersOf = perRuntime(() => new Map<string, Reader<unknown>>());

/**
 * Merges the lookups of concurrent requests, as a DataLoader merges those of one. Nothing is
 * cached: each lookup gets a read that began after it, and so sees every earlier
 * write. `batchKey` must name all that the result depends on, who may see it included.
 */
export function readShared<Value>(
  context: Context,
  batchKey: string,
  keys: readonly string[],
  fetch: Fetch<Value>,
): Promise<ReadonlyMap<string, Value>> {
  if (context.db.isTransaction) return fetch(keys);
  const readers = readersOf(context) as Map<string, Reader<Value>>;
  let reader = readers.get(batchKey);
  if (!reader) {
    reader = new Batcher(readAll, { onIdle: () => readers.delete(batchKey) });
    readers.set(batchKey, reader);
  }
  return reader.submit({ keys, fetch });
}

async function readAll<Value>(reads: Read<Value>[]): Promise<ReadonlyMap<string, Value>[]> {
  const found = await nonNull(reads[0]).fetch([...new Set(reads.flatMap(({ keys }) => keys))]);
  return reads.map(() => found);
}
