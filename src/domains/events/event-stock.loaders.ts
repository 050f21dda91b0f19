import { LRUCache } from 'lru-cache';
import sql from 'sql-template-tag';
import { COMMAND_LINE } from '../../platform/access/caller.js';
import { nonNull } from '../../platform/values/collections.js';
import { createContext, perRuntime, type Context } from '../../platform/context.js';
import { listLoader, type Loader } from '../../platform/batching/loaders.js';
import { preparedRows } from '../../platform/database/prepared.js';
import { compareIds, readVersions, type Version } from '../../platform/records/index.js';
import { readShared } from '../../platform/batching/shared-reads.js';
import { compareAlphabetically } from '../../platform/values/text.js';
import { MINUTE_MS } from '../../platform/values/time.js';
import { clampToInt } from '../../platform/values/validation.js';
import { items, type Item } from '../catalog/index.js';
import { foodTrucks } from '../inventory/index.js';
import type { InventoryEntry } from './event-stock.entity.js';

interface Stock {
  /** In the order in which they joined. */
  readonly trucks: [eventId: string, truck: Version][];
  readonly items: Version[];
  readonly levels: { truckId: string; itemId: string; quantity: number }[];
}

/** Its levels are three lists of numbers, with spaces between them. */
type StockRow = Omit<Stock, 'levels'> &
  Record<'truckIds' | 'itemIds' | 'quantities', string | null>;

/** Whoever may see an event may see all of this, so every caller shares one read. */
export const inventoryOfEvent: Loader<InventoryEntry[]> = listLoader((context, eventIds) =>
  readShared(context, 'inventory', eventIds, (all) =>
    readInventory(createContext(context, { caller: COMMAND_LINE }), all),
  ),
);

async function readInventory(
  context: Context,
  eventIds: readonly string[],
): Promise<Map<string, InventoryEntry[]>> {
  const stock = await readStock(context, eventIds);
  const [itemAt, truckAt] = await Promise.all([
    readVersions(context, items, stock.items),
    readVersions(
      context,
      foodTrucks,
      stock.trucks.map(([, truck]) => truck),
    ),
  ]);
  const places = alphabeticalPlaces(context, stock.items, itemAt);
  const levelsByTruck = Map.groupBy(stock.levels, ({ truckId }) => truckId);

  const inventoryOf = (present: Stock['trucks']): InventoryEntry[] => {
    const entries = new Map<number, InventoryEntry>();
    for (const truck of present.map(([, version]) => truckAt(version))) {
      for (const { itemId, quantity } of levelsByTruck.get(truck.id) ?? []) {
        const place = places.get(itemId);
        // Its item is archived.
        if (!place) continue;
        const entry = entries.get(place.index) ?? { item: place.item, quantity: 0, foodTrucks: [] };
        entry.quantity = clampToInt(entry.quantity + quantity);
        entry.foodTrucks.push(truck);
        entries.set(place.index, entry);
      }
    }
    return [...entries].sort(([a], [b]) => a - b).map(([, entry]) => entry);
  };
  const byEvent = Map.groupBy(stock.trucks, ([eventId]) => eventId);
  return new Map([...byEvent].map(([eventId, present]) => [eventId, inventoryOf(present)]));
}

/** By id: each item, and where it stands in the alphabet. */
type Places = Map<string, { item: Item; index: number }>;

const knownPlacesOf = perRuntime(() => new LRUCache<string, Places>({ max: 50, ttl: MINUTE_MS }));

/**
 * Sorted here, because the database's locale is not ours to choose. That is slow, and a sale changes
 * no name, so the order is remembered by its items' versions.
 */
function alphabeticalPlaces(
  context: Context,
  versions: Version[],
  itemAt: (version: Version) => Item,
): Places {
  const knownPlaces = knownPlacesOf(context);
  const key = versions.join();
  const known = knownPlaces.get(key);
  if (known) return known;
  const sorted = versions
    .map(itemAt)
    .sort((a, b) => compareAlphabetically(a.name, b.name) || compareIds(a.id, b.id));
  const places = new Map(sorted.map((item, index) => [item.id, { item, index }]));
  // A transaction can write a row twice under one version.
  if (!context.db.isTransaction) knownPlaces.set(key, places);
  return places;
}

/** As plain lists. PostgreSQL takes twice as long to join and group them. */
async function readStock({ db }: Context, eventIds: readonly string[]): Promise<Stock> {
  const statement = sql`
    WITH trucks AS MATERIALIZED (
      SELECT event_id, food_truck_id, truck_version, join_order FROM trucks_at_events WHERE event_id = ANY(${eventIds})
    ), levels AS (
      SELECT array_agg(food_truck_id) AS truck_ids, array_agg(item_id) AS item_ids, array_agg(quantity) AS quantities
      FROM stock_levels WHERE food_truck_id = ANY(ARRAY(SELECT food_truck_id FROM trucks)) AND quantity > 0
    )
    SELECT array_to_string(truck_ids, ' ') AS "truckIds", array_to_string(item_ids, ' ') AS "itemIds",
      array_to_string(quantities, ' ') AS quantities,
      to_json(ARRAY(SELECT concat(id, '@', xmin) FROM items WHERE id = ANY(item_ids) AND NOT archived)) AS items,
      to_json(ARRAY(SELECT ARRAY[event_id::text, concat(food_truck_id, '@', truck_version)] FROM trucks ORDER BY join_order)) AS trucks
    FROM levels`;
  const row = nonNull((await preparedRows<StockRow>(db, 'event stock', statement))[0]);
  const itemIds = row.itemIds?.split(' ') ?? [];
  const quantities = row.quantities?.split(' ') ?? [];
  const levels = (row.truckIds?.split(' ') ?? []).map((truckId, index) => ({
    truckId,
    itemId: nonNull(itemIds[index]),
    quantity: Number(quantities[index]),
  }));
  return { trucks: row.trucks, items: row.items, levels };
}
