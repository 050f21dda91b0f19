// Writes the orders of all who are waiting, in one statement and one commit.
import { Batcher } from '../../platform/batching/batcher.js';
import { perRuntime, transaction, type Context } from '../../platform/context.js';
import { retryOnConflict } from '../../platform/database/errors.js';
import { findUsedKeys, type ActorKey } from '../../platform/database/idempotency.js';
import { MarketError, resultOrRefusal } from '../../platform/errors.js';
import { nonNull } from '../../platform/values/collections.js';
import { tryShareBooks } from '../events/index.js';
import { menuCacheOf, type MenuCache, type Menus, type WantedMenus } from '../menus/index.js';
import { Batch, type OrderRequest, type Outcome } from './order.batch.js';

type Outcomes = (Outcome | MarketError)[];

class Writer {
  private batchesUnderLock = 0;

  /**
   * A second batch may wait in the database behind the first, priced on the stock that the first will
   * leave. Of a batch that is written under lock, that stock is not known in time.
   */
  readonly batcher = new Batcher((requests: OrderRequest[]) => this.write(requests), {
    mayOverlap: () => this.batchesUnderLock === 0,
  });

  private async write(requests: readonly OrderRequest[]): Promise<Outcomes> {
    const { context } = nonNull(requests[0]);
    const outcomes = await retryOnConflict(() => writeFromMemory(context, requests));
    if (outcomes) return outcomes;
    this.batchesUnderLock++;
    return writeUnderLock(context, requests).finally(() => this.batchesUnderLock--);
  }
}

const writerOf = perRuntime(() => new Writer());

/** Returns after the commit, unless the caller has a transaction of its own. */
export async function writeOrder(request: OrderRequest): Promise<Outcome> {
  const { context } = request;
  const outcome = context.db.isTransaction
    ? nonNull((await writeUnderLock(context, [request]))[0])
    : await writerOf(context).batcher.submit(request);
  if (outcome instanceof MarketError) throw outcome;
  return outcome;
}

/**
 * Prices the orders from what this node remembers, with no lock. The database checks that all of it
 * is still true, for a refusal too. Returns undefined if it is not.
 */
async function writeFromMemory(
  context: Context,
  requests: readonly OrderRequest[],
): Promise<Outcomes | undefined> {
  const cache = menuCacheOf(context);
  const menus = cache.recall(wantedBy(requests), context.clock());
  if (!menus) return undefined;
  const batch = new Batch(menus, []);
  const outcomes = plan(batch, requests, cache);
  const assumed = { menus: cache.versionsOf(menus), unusedKeys: keysOf(requests) };
  const version = await batch.entries.writeIf(context.db, assumed);
  if (version === null) return undefined;
  cache.markCurrent(menus, version);
  return outcomes;
}

/** Prices them again with their stock locked, so that a busy item cannot keep an order waiting. */
function writeUnderLock(outer: Context, requests: readonly OrderRequest[]): Promise<Outcomes> {
  const cache = menuCacheOf(outer);
  return transaction(outer, async (context) => {
    const wanted = wantedBy(requests);
    const beingClosed = await tryShareBooks(context, wanted.eventIds);
    const menus = asClosed(await cache.lockAndRead(context, wanted), beingClosed, context.clock());
    const usedKeys = await findUsedKeys(context.db, keysOf(requests));
    const batch = new Batch(menus, usedKeys);
    const outcomes = plan(batch, requests, cache);
    await batch.entries.write(context.db);
    return outcomes;
  });
}

/** Selling stops when closing begins. To wait for it would hold up the other events in the batch. */
function asClosed(menus: Menus, eventIds: readonly string[], booksClosedAt: Date): Menus {
  const events = new Map(menus.events);
  for (const event of menus.events.values())
    if (eventIds.includes(event.id)) events.set(event.id, { ...event, booksClosedAt });
  return { ...menus, events };
}

/** The stock that they leave is remembered at once. If their write fails, the next check finds that out. */
function plan(batch: Batch, requests: readonly OrderRequest[], cache: MenuCache): Outcomes {
  const outcomes = requests.map((request) => resultOrRefusal(() => batch.plan(request)));
  cache.rememberLevels(batch.menus.levels);
  return outcomes;
}

function wantedBy(requests: readonly OrderRequest[]): WantedMenus {
  const all = (kind: keyof WantedMenus): string[] => [
    ...new Set(requests.flatMap(({ wanted }) => wanted[kind])),
  ];
  return { eventIds: all('eventIds'), truckIds: all('truckIds'), itemIds: all('itemIds') };
}

function keysOf(requests: readonly OrderRequest[]): ActorKey[] {
  return requests.flatMap(({ context, key }) =>
    key ? { actor: context.caller.actor, key: key.key } : [],
  );
}
