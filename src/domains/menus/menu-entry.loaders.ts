import sql, { type Sql } from 'sql-template-tag';
import { listLoader, type Loader } from '../../platform/batching/loaders.js';
import type { Context } from '../../platform/context.js';
import { getRecord } from '../../platform/records/index.js';
import { Money } from '../../platform/values/money.js';
import { items } from '../catalog/index.js';
import { menuEntryOf, type MenuEntry, type MenuEntryRow } from './menu-entry.entity.js';

export async function readMenuRows({ db }: Context, where: Sql): Promise<MenuEntryRow[]> {
  const rows = await db.rows<Omit<MenuEntryRow, 'ownPrice'> & { ownPrice: string | null }>(sql`
    SELECT food_truck_id AS "foodTruckId", item_id AS "itemId", own_price AS "ownPrice", counted,
      sold_out AS "soldOut", removed, ahead_limit AS "aheadLimit"
    FROM menu_entries WHERE ${where}`);
  return rows.map(({ ownPrice, ...row }) => ({
    ...row,
    ownPrice: ownPrice === null ? null : Money.fromPostgres(ownPrice),
  }));
}

/** Every item that was stocked or set, on the menu or not. `where` may test the truck and the item. */
export async function readMenuEntries(context: Context, where: Sql): Promise<MenuEntry[]> {
  const now = context.clock();
  const pairs = await context.db.rows<{
    foodTruckId: string;
    itemId: string;
    quantity: number | null;
    held: number;
  }>(sql`
    SELECT food_truck_id AS "foodTruckId", item_id AS "itemId", max(quantity) AS quantity, sum(held)::int AS held FROM (
      SELECT food_truck_id, item_id, quantity, 0 AS held FROM stock_levels
      UNION ALL SELECT food_truck_id, item_id, NULL, 0 FROM menu_entries
      UNION ALL SELECT food_truck_id, item_id, NULL, quantity FROM timed_holds WHERE starts_at <= ${now} AND ${now} < ends_at
    ) AS pairs WHERE ${where} GROUP BY 1, 2 ORDER BY 1, 2`);
  const rows = await readMenuRows(context, where);
  const rowsByPair = new Map(rows.map((row) => [`${row.foodTruckId} ${row.itemId}`, row]));

  const entries = pairs.map(async ({ foodTruckId, itemId, quantity, held }) => {
    const item = await getRecord(context, items, itemId);
    const row = rowsByPair.get(`${foodTruckId} ${itemId}`);
    return menuEntryOf(foodTruckId, item, row, quantity ?? undefined, held);
  });
  return Promise.all(entries);
}

/** In the order of the items' ids. */
export const menuOfTruck: Loader<MenuEntry[]> = listLoader(async (context, truckIds) => {
  const entries = await readMenuEntries(context, sql`food_truck_id = ANY(${truckIds})`);
  const onMenu = entries.filter(({ isOnMenu }) => isOnMenu);
  return Map.groupBy(onMenu, ({ foodTruckId }) => foodTruckId);
});
