// Writes the orders of all who are waiting, in one statement and one commit.
import { Batcher } from '../../platform/batching/batcher.js';
import { perRuntime, transaction, type Context } from '../../platform/context.js';
import { retryOnConflict } from '../../platform/database/errors.js';
import { findUsedKeys, type ActorKey } from '../../platform/database/idempotency.js';
import { MarketError, resultOrRefusal } from '../../platform/errors.js';
import { nonNull } from '../../platform/values/collections.js';
import { menuCacheOf, versionsOf, type WantedMenus } from '../menus/index.js';
import { Batch, type OrderRequest, type Outcome } from './order.batch.js';

const batcherOf = perRuntime(() => new Batcher(writeBatch));

/** Returns after the commit. */
export async function writeOrder(request: OrderRequest): Promise<Outcome> {
  const { context } = request;
  const outcome = context.db.isTransaction
    ? nonNull((await writeBatch([request]))[0])
    : await batcherOf(context).submit(request);
  if (outcome instanceof MarketError) throw outcome;
  return outcome;
}

interface Planned {
  readonly batch: Batch;
  readonly outcomes: (Outcome | MarketError)[];
}

async function writeBatch(requests: OrderRequest[]): Promise<Planned['outcomes']> {
  const { context } = nonNull(requests[0]);
  const { batch, outcomes } =
    (await retryOnConflict(() => writeFromMemory(context, requests))) ??
    (await writeUnderLock(context, requests));
  menuCacheOf(context).rememberLevels(batch.menus.levels);
  return outcomes;
}

/**
 * Prices the orders from what this node remembers, with no lock. The database checks that all of it
 * is still true, for a refusal too. Returns undefined if it is not.
 */
async function writeFromMemory(
  context: Context,
  requests: readonly OrderRequest[],
): Promise<Planned | undefined> {
  const menus = menuCacheOf(context).recall(wantedBy(requests));
  if (!menus) return undefined;
  const planned = plan(new Batch(menus, [], context.clock()), requests);
  const assumed = { menus: versionsOf(menus), unusedKeys: keysOf(requests) };
  return (await planned.batch.entries.write(context.db, assumed)) ? planned : undefined;
}

/** Prices them again with their stock locked, so that a busy item cannot keep an order waiting. */
function writeUnderLock(outer: Context, requests: readonly OrderRequest[]): Promise<Planned> {
  const cache = menuCacheOf(outer);
  return transaction(outer, async (context) => {
    const menus = await cache.lockAndRead(context, wantedBy(requests));
    const usedKeys = await findUsedKeys(context.db, keysOf(requests));
    const planned = plan(new Batch(menus, usedKeys, context.clock()), requests);
    await planned.batch.entries.write(context.db);
    return planned;
  });
}

function plan(batch: Batch, requests: readonly OrderRequest[]): Planned {
  const outcomes = requests.map((request) => resultOrRefusal(() => batch.plan(request)));
  return { batch, outcomes };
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
