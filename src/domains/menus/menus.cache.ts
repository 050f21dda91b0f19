import { LRUCache } from 'lru-cache';
import sql from 'sql-template-tag';
import { COMMAND_LINE } from '../../platform/access/caller.js';
import { createContext, perRuntime, type Context } from '../../platform/context.js';
import { isId, selectByIds } from '../../platform/records/index.js';
import { foodTrucks, type FoodTruck } from '../inventory/index.js';
import type {
  EventWithTrucks,
  ItemOnMenus,
  Levels,
  Menus,
  Versioned,
  WantedMenus,
} from './menus.js';
import { readEvent, readItems, readRules, readVersions, type IdAndVersion } from './menus.read.js';
import { describeVersions, partsOf } from './menus.versions.js';

const MAX_EVENTS = 200;
const MAX_ITEMS = 20_000;

/** After a failover, a version could come round again. */
const TTL_MS = 60_000;

/** What a node remembers of menus and stock. It may be stale, so the writer checks it. */
export class MenuCache {
  private readonly rules = new LRUCache<'rules', Menus['rules']>({ max: 1, ttl: TTL_MS });
  private readonly events = new LRUCache<string, EventWithTrucks>({ max: MAX_EVENTS, ttl: TTL_MS });
  private readonly items = new LRUCache<string, ItemOnMenus>({ max: MAX_ITEMS, ttl: TTL_MS });
  private readonly levels = new LRUCache<string, Levels>({ max: MAX_ITEMS });
  /** The version of all menus at which each part was last found to be current. */
  private readonly currentAt = new WeakMap<Versioned, string>();

  /** With no statement. Returns undefined unless all that is wanted is remembered. */
  recall({ eventIds, truckIds, itemIds }: WantedMenus, now: Date): Menus | undefined {
    const rules = this.rules.get('rules');
    const events = pick(this.events, eventIds);
    const items = pick(this.items, itemIds);
    const levels = pick(this.levels, itemIds);
    if (!rules || !events || !items || !levels) return undefined;
    const trucks = trucksAt(events, truckIds);
    return trucks.size < truckIds.length
      ? undefined
      : { rules, events, trucks, items, levels, now };
  }

  /** As they are now. It takes one statement, and more only for what has changed. */
  async read(outer: Context, wanted: WantedMenus): Promise<Menus> {
    const context = createContext(outer, { caller: COMMAND_LINE });
    const eventIds = wanted.eventIds.filter(isId);
    const itemIds = wanted.itemIds.filter(isId);
    // Otherwise the first order of each item would have to read it.
    const newEventIds = eventIds.filter((id) => !this.events.has(id));
    const versions = await readVersions(context, { eventIds, itemIds }, newEventIds);

    let rules = this.rules.get('rules');
    if (rules?.version !== versions.rules) {
      rules = await readRules(context, versions.rules);
      this.rules.set('rules', rules);
    }
    const events = await refresh(this.events, versions.events, async (changed) =>
      (await Promise.all(changed.map((event) => readEvent(context, event)))).flat(),
    );
    const items = await refresh(this.items, versions.items, (changed) =>
      readItems(context, changed),
    );
    const levels = new Map(versions.items.map(({ id, levels }) => [id, levels]));

    const trucks = trucksAt(events, wanted.truckIds);
    const absentIds = wanted.truckIds.filter((id) => !trucks.has(id));
    if (absentIds.length > 0)
      for (const [id, truck] of await selectByIds(context, foodTrucks, absentIds))
        trucks.set(id, truck);
    const menus = { rules, events, trucks, items, levels, now: context.clock() };
    this.markCurrent(menus, versions.allMenus);
    return menus;
  }

  markCurrent(menus: Menus, allMenusVersion: string): void {
    for (const part of partsOf(menus)) this.currentAt.set(part, allMenusVersion);
  }

  /** For the database to check. */
  versionsOf(menus: Menus): object {
    const version = this.currentAt.get(menus.rules);
    const isOfAllParts = partsOf(menus).every((part) => this.currentAt.get(part) === version);
    return describeVersions(menus, isOfAllParts ? version : undefined);
  }

  /** An item's row is the lock on its stock and its menu entries, until the transaction ends. */
  async lockAndRead(context: Context, wanted: WantedMenus): Promise<Menus> {
    await context.db.rows(
      sql`SELECT FROM items WHERE id = ANY(${wanted.itemIds.filter(isId)}) ORDER BY id FOR NO KEY UPDATE`,
    );
    return this.read(context, wanted);
  }

  /** Only the writer calls this, since it alone knows what its writes in flight will leave. */
  rememberLevels(levels: Menus['levels']): void {
    for (const [itemId, ofItem] of levels) this.levels.set(itemId, ofItem);
  }
}

const sharedCache = perRuntime(() => new MenuCache());

/** A transaction can take its own writes back, so what it reads is not shared. */
export function menuCacheOf(context: Context): MenuCache {
  return context.db.isTransaction ? new MenuCache() : sharedCache(context);
}

function trucksAt(events: Menus['events'], ids: readonly string[]): Map<string, FoodTruck> {
  const trucks = new Map<string, FoodTruck>();
  for (const event of events.values()) {
    for (const id of ids) {
      const truck = event.trucks.get(id);
      if (truck) trucks.set(id, truck);
    }
  }
  return trucks;
}

function pick<Value extends object>(
  cache: LRUCache<string, Value>,
  ids: readonly string[],
): Map<string, Value> | undefined {
  const picked = new Map<string, Value>();
  for (const id of ids) {
    const value = cache.get(id);
    if (!value) return undefined;
    picked.set(id, value);
  }
  return picked;
}

/** Returns the current value for each id, and reads those whose version is not remembered. */
async function refresh<Value extends IdAndVersion, Version extends IdAndVersion>(
  cache: LRUCache<string, Value>,
  current: readonly Version[],
  read: (changed: Version[]) => Promise<Value[]>,
): Promise<Map<string, Value>> {
  const values = new Map<string, Value>();
  for (const { id, version } of current) {
    const remembered = cache.get(id);
    if (remembered?.version === version) values.set(id, remembered);
  }
  for (const value of await read(current.filter(({ id }) => !values.has(id)))) {
    values.set(value.id, value);
    cache.set(value.id, value);
  }
  return values;
}
