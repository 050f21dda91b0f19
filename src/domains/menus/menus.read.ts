// Reads the parts of `Menus`, whoever asks. Each order then checks its own caller.
import sql from 'sql-template-tag';
import type { Context } from '../../platform/context.js';
import { findRecord, selectByIds } from '../../platform/records/index.js';
import { nonNull } from '../../platform/values/collections.js';
import { items } from '../catalog/index.js';
import { events, truckIdsOfEvent } from '../events/index.js';
import { foodTrucks } from '../inventory/index.js';
import { vendors } from '../markets/index.js';
import { readSettings } from '../settings/index.js';
import { readTokenPrograms } from '../tokens/index.js';
import type { TimedHold } from './hold.entity.js';
import { readMenuRows } from './menu-entry.loaders.js';
import type { EventWithTrucks, ItemOnMenus, Levels, Menus, WantedMenus } from './menus.js';
import { groupsOfItem, modifiersOfGroup } from './modifier.loaders.js';
import { readTaxRates } from './tax-rate.service.js';

/** How many of an event's items are read before anyone has ordered them. */
const MAX_ITEMS_AHEAD = 1000;

export interface IdAndVersion {
  readonly id: string;
  readonly version: string;
}

interface ItemVersion extends IdAndVersion {
  readonly levels: Levels;
  readonly holds: TimedHold[] | null;
}

export interface Versions {
  readonly allMenus: string;
  readonly rules: string;
  readonly events: IdAndVersion[];
  readonly items: ItemVersion[];
}

/** Of what is wanted, and of the items that are on offer at the events `aheadOf`. */
export async function readVersions(
  { db }: Context,
  { eventIds, itemIds }: Omit<WantedMenus, 'truckIds'>,
  aheadOf: readonly string[],
): Promise<Versions> {
  const truckIds = sql`ARRAY(SELECT food_truck_id FROM trucks_at_events WHERE event_id = ANY(${aheadOf}))`;
  const itemsAhead = sql`
    SELECT item_id FROM stock_levels WHERE food_truck_id = ANY(${truckIds})
    UNION ALL SELECT item_id FROM menu_entries WHERE food_truck_id = ANY(${truckIds})
    LIMIT ${MAX_ITEMS_AHEAD}`;
  const [versions] = await db.rows<Versions>(sql`
    SELECT version AS rules, (SELECT version FROM all_menus_version) AS "allMenus",
      ARRAY(
        SELECT json_build_object('id', id::text, 'version', version)
        FROM event_versions WHERE id = ANY(${eventIds})
      ) AS events,
      ARRAY(
        SELECT json_build_object('id', id::text, 'version', version, 'levels', levels, 'holds', holds)
        FROM item_versions WHERE id = ANY(${itemIds}::bigint[] || ARRAY(${itemsAhead}))
      ) AS items
    FROM price_rules_version`);
  return nonNull(versions);
}

export async function readRules(context: Context, version: string): Promise<Menus['rules']> {
  const { cashRounding } = await readSettings(context);
  const taxRates = await readTaxRates(context);
  return { version, cashRounding, taxRates, tokenPrograms: await readTokenPrograms(context) };
}

/** Returns nothing for an event that was deleted after its version was read. */
export async function readEvent(
  context: Context,
  { id, version }: IdAndVersion,
): Promise<EventWithTrucks[]> {
  const event = await findRecord(context, events, id);
  if (!event) return [];
  const trucks = (await truckIdsOfEvent(context, id)).map(async (truckId) => {
    const truck = await findRecord(context, foodTrucks, truckId);
    if (!truck) return [];
    const marketId =
      event.marketId ?? (await findRecord(context, vendors, truck.vendorId))?.marketId ?? null;
    return [{ ...truck, marketId }];
  });
  const present = (await Promise.all(trucks)).flat();
  return [{ ...event, version, trucks: new Map(present.map((truck) => [truck.id, truck])) }];
}

export async function readItems(
  context: Context,
  wanted: readonly ItemVersion[],
): Promise<ItemOnMenus[]> {
  if (wanted.length === 0) return [];
  const versions = new Map(wanted.map((each) => [each.id, each]));
  const ids = [...versions.keys()];
  const found = await selectByIds(context, items, ids);
  const rows = await readMenuRows(context, sql`item_id = ANY(${ids})`);
  const rowsByItem = Map.groupBy(rows, ({ itemId }) => itemId);

  const read = [...found.values()].map(async (item) => {
    const groups = (await groupsOfItem(context, item.id)).map(async (group) => ({
      ...group,
      modifiers: await modifiersOfGroup(context, group.id),
    }));
    const { version, holds } = nonNull(versions.get(item.id));
    return {
      ...item,
      version,
      holds: holds ?? [],
      menuRows: new Map(rowsByItem.get(item.id)?.map((row) => [row.foodTruckId, row])),
      modifierGroups: await Promise.all(groups),
    };
  });
  return Promise.all(read);
}
