import DataLoader from 'dataloader';

type Batch<Value> = (keys: readonly string[]) => Promise<Value[]>;

/** One request's DataLoaders, each made when it is first needed. */
export class RequestLoaders {
  private readonly byIdentity = new Map<unknown, DataLoader<string, unknown>>();

  /** Lookups under the same identity share a batch and a cache. */
  get<Value>(identity: unknown, batch: Batch<Value>): DataLoader<string, Value> {
    const loader = this.byIdentity.getOrInsertComputed(
      identity,
      () => new DataLoader<string, unknown>(batch),
    );
    return loader as DataLoader<string, Value>;
  }

  /** Forgets everything that was read, because something was written. */
  clear(): void {
    this.byIdentity.clear();
  }
}
