import sql from 'sql-template-tag';
import { COMMAND_LINE } from '../../platform/access/caller.js';
import { groupBy, nonNull } from '../../platform/values/collections.js';
import { createContext, type Context } from '../../platform/context.js';
import { listLoader, type Loader } from '../../platform/batching/loaders.js';
import { readVersions, type Version } from '../../platform/records/index.js';
import { readShared } from '../../platform/batching/shared-reads.js';
import { compareAlphabetically } from '../../platform/values/text.js';
import { clampToInt } from '../../platform/values/validation.js';
import { items } from '../catalog/index.js';
import { foodTrucks } from '../inventory/index.js';
import type { InventoryEntry } from './event-stock.entity.js';

type Total = [eventId: string, item: Version, quantity: number, trucks: Version[]];

/** Whoever may see an event may see all of this, so every caller shares one read. */
export const inventoryOfEvent: Loader<InventoryEntry[]> = listLoader((context, eventIds) =>
  readShared(context, 'inventory', eventIds, (all) =>
    readInventory(createContext(context, { caller: COMMAND_LINE }), all),
  ),
);

/** By name, then by id. Sorted here, because the database's locale is not ours to choose. */
async function readInventory(
  context: Context,
  eventIds: readonly string[],
): Promise<Map<string, InventoryEntry[]>> {
  // As one JSON value, which Node reads many times faster than it does rows.
  const [row] = await context.db.rows<{ totals: Total[] }>(sql`
    SELECT coalesce(json_agg(total), '[]') AS totals FROM (
      SELECT json_build_array(event_id::text, item_id || '@' || min(item_version::text), sum(quantity),
        array_agg(food_truck_id || '@' || truck_version ORDER BY join_order)) AS total
      FROM stock_at_events WHERE event_id = ANY(${eventIds})
      GROUP BY event_id, item_id ORDER BY item_id
    ) AS totals`);
  const { totals } = nonNull(row);
  const [itemAt, truckAt] = await Promise.all([
    readVersions(
      context,
      items,
      totals.map(([, item]) => item),
    ),
    readVersions(
      context,
      foodTrucks,
      totals.flatMap(([, , , trucks]) => trucks),
    ),
  ]);
  const entries = totals.map(([eventId, item, quantity, trucks]) => ({
    eventId,
    item: itemAt(item),
    quantity: clampToInt(quantity),
    foodTrucks: trucks.map(truckAt),
  }));
  entries.sort((a, b) => compareAlphabetically(a.item.name, b.item.name));
  return groupBy(entries, ({ eventId }) => eventId);
}
