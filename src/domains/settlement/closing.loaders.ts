import sql from 'sql-template-tag';
import { isAdmin } from '../../platform/access/caller.js';
import { groupBy } from '../../platform/values/collections.js';
import { listLoader, type Loader } from '../../platform/batching/loaders.js';
import { getRecord } from '../../platform/records/index.js';
import { clampToInt } from '../../platform/values/validation.js';
import { items } from '../catalog/index.js';
import { foodTrucks } from '../inventory/index.js';
import type { ClosingLine } from './closing.entity.js';

type Counts = Omit<ClosingLine, 'foodTruck' | 'item' | 'adjusted'> &
  Record<'eventId' | 'foodTruckId' | 'itemId', string>;

/**
 * Stock outlives an event, so the report covers a stretch of each truck's ledger: whole local days,
 * from the event's first to its last with a sale, and only while the truck was there.
 */
export const closingOfEvent: Loader<ClosingLine[]> = listLoader(async (context, eventIds) => {
  const { db, caller } = context;
  const rows = await db.rows<Counts>(sql`
    WITH sold_here AS (
      SELECT event_id, movement_id, business_date FROM sales WHERE event_id = ANY(${eventIds}) AND kind = 'SALE'
    ), days AS (
      SELECT id AS event_id, time_zone, least(start_date, min(business_date)) AS first_day,
        greatest(start_date, max(business_date)) AS last_day
      FROM events LEFT JOIN sold_here ON event_id = id WHERE id = ANY(${eventIds}) GROUP BY id
    ), stays AS (
      SELECT event_id, food_truck_id, min(id) AS join_order,
        greatest(min(joined_at), first_day::timestamp AT TIME ZONE time_zone) AS opens_at,
        least(
          max(coalesce(left_at, 'infinity')),
          (greatest(last_day, (min(joined_at) AT TIME ZONE time_zone)::date) + time '23:59:59.999999') AT TIME ZONE time_zone
        ) AS closes_at
      FROM attendances JOIN days USING (event_id)
      WHERE ${isAdmin(caller)} OR vendor_id = ${caller.vendorId}
      GROUP BY event_id, food_truck_id, first_day, last_day, time_zone
    ), entries AS (
      SELECT stays.event_id, join_order, food_truck_id, item_id, movement.id, quantity, occurred_at,
        CASE
          WHEN sold_here.movement_id IS NOT NULL THEN 'SOLD_HERE'
          WHEN occurred_at < opens_at OR kind IN ('STOCKED', 'TRANSFERRED') THEN 'BROUGHT'
          ELSE kind
        END AS part
      FROM stays JOIN stock_movements AS movement USING (food_truck_id)
      LEFT JOIN sold_here ON (sold_here.event_id, sold_here.movement_id) = (stays.event_id, movement.id)
      WHERE (occurred_at <= closes_at AND opens_at <= closes_at) OR sold_here.movement_id IS NOT NULL
    )
    SELECT event_id AS "eventId", food_truck_id AS "foodTruckId", item_id AS "itemId",
      coalesce(sum(quantity) FILTER (WHERE part = 'BROUGHT'), 0)::float8 AS brought,
      coalesce(-sum(quantity) FILTER (WHERE part = 'SOLD_HERE'), 0)::float8 AS sold,
      coalesce(sum(quantity) FILTER (WHERE part = 'RETURNED'), 0)::float8 AS returned,
      coalesce(-sum(quantity) FILTER (WHERE part = 'WASTED'), 0)::float8 AS wasted,
      greatest(sum(quantity), 0)::float8 AS left,
      CASE WHEN sum(quantity) <= 0 AND (array_agg(part ORDER BY occurred_at DESC, id DESC) FILTER (WHERE quantity <> 0))[1] = 'SOLD_HERE'
        THEN max(occurred_at) FILTER (WHERE part = 'SOLD_HERE') END AS "soldOutAt"
    FROM entries GROUP BY event_id, join_order, food_truck_id, item_id
    HAVING sum(quantity) <> 0 OR bool_or(part <> 'BROUGHT')
    ORDER BY join_order, min(id)`);

  const lines = rows.map(async (row) => {
    const [foodTruck, item] = await Promise.all([
      getRecord(context, foodTrucks, row.foodTruckId),
      getRecord(context, items, row.itemId),
    ]);
    return {
      ...row,
      foodTruck,
      item,
      brought: clampToInt(row.brought),
      sold: clampToInt(row.sold),
      returned: clampToInt(row.returned),
      wasted: clampToInt(row.wasted),
      left: clampToInt(row.left),
      adjusted: clampToInt(row.left - (row.brought - row.sold + row.returned - row.wasted)),
    };
  });
  return groupBy(await Promise.all(lines), ({ eventId }) => eventId);
});
