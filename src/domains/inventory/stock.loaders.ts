import sql from 'sql-template-tag';
import { listLoader, type Loader } from '../../platform/batching/loaders.js';
import { Money } from '../../platform/values/money.js';
import type { StockLevel } from './stock.entity.js';

/** With the truck's own price, if it has one. */
type PricedLevel = StockLevel & { readonly ownPrice: Money | null };

/** In the order first stocked, with what has sold out and without what was deleted or is not counted. */
export const stockOfTruck: Loader<PricedLevel[]> = listLoader(async ({ db }, truckIds) => {
  const rows = await db.rows<StockLevel & { ownPrice: string | null }>(sql`
    SELECT food_truck_id AS "foodTruckId", item_id AS "itemId", quantity, own_price AS "ownPrice"
    FROM stock_levels JOIN items ON items.id = item_id
    LEFT JOIN menu_entries USING (food_truck_id, item_id)
    WHERE food_truck_id = ANY(${truckIds}) AND NOT items.archived AND unit = 'EACH'
      AND coalesce(counted AND NOT removed, true)
    ORDER BY first_movement_id`);
  const levels = rows.map((row) => ({
    ...row,
    ownPrice: row.ownPrice === null ? null : Money.fromPostgres(row.ownPrice),
  }));
  return Map.groupBy(levels, ({ foodTruckId }) => foodTruckId);
});
