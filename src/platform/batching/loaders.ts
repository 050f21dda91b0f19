import type { Context } from '../context.js';

export type Loader<Value> = (context: Context, key: string) => Promise<Value>;

/** A batched lookup of a list for each key: empty for a key that `fetch` leaves out. */
export function listLoader<Value>(
  fetch: (context: Context, keys: readonly string[]) => Promise<ReadonlyMap<string, Value[]>>,
): Loader<Value[]> {
  return (context, key) =>
    context.loaders
      .get(fetch, async (keys) => {
        const lists = await fetch(context, keys);
        return keys.map((each) => lists.get(each) ?? []);
      })
      .load(key);
}

/** A batched lookup that has arguments. Those with the same `batchKey`, as JSON, share a batch. */
export function loadBy<Value>(
  { loaders }: Context,
  batchKey: readonly unknown[],
  key: string,
  fetch: (keys: readonly string[]) => Promise<ReadonlyMap<string, Value>>,
): Promise<Value | undefined> {
  const loader = loaders.get(JSON.stringify(batchKey), async (keys) => {
    const found = await fetch(keys);
    return keys.map((each) => found.get(each));
  });
  return loader.load(key);
}
