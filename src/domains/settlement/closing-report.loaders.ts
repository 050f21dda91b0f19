import sql, { type Sql } from 'sql-template-tag';
import { listLoader, type Loader } from '../../platform/batching/loaders.js';
import type { Context } from '../../platform/context.js';
import { childrenLoader, survivorOf } from '../../platform/records/index.js';
import { clampToInt } from '../../platform/values/validation.js';
import type { Event } from '../events/index.js';
import { closedLines, type ReportLine } from './closing-report.entity.js';
import { readPeriods, type TruckPeriod } from './closing-report.stays.js';

const closedLinesOfEvent = childrenLoader(closedLines, 'eventId');

export function closingReportOf(context: Context, event: Event): Promise<ReportLine[]> {
  return (event.booksClosedAt ? closedLinesOfEvent : latestLinesOfEvent)(context, event.id);
}

/** What a movement is to this event's report. Null: it came later, and is left out. */
const PART = sql`CASE
  WHEN sale.movement_id IS NOT NULL AND kind = 'SOLD' THEN 'SOLD'
  WHEN movement.event_id = ANY(later_event_ids) THEN NULL
  WHEN movement.event_id <> period.event_id THEN 'BROUGHT'
  WHEN movement.event_id IS NULL AND occurred_at > packed_up THEN NULL
  WHEN sale.movement_id IS NOT NULL THEN 'RETURNED'
  WHEN movement.event_id IS NULL AND occurred_at < opens THEN 'BROUGHT'
  WHEN kind IN ('STOCKED', 'TRANSFERRED') THEN CASE WHEN movement.event_id IS NOT NULL OR occurred_at <= closes THEN 'BROUGHT' END
  WHEN kind = 'WASTED' AND (movement.event_id IS NOT NULL OR occurred_at > shared_until) THEN 'WASTED'
  WHEN kind = 'SOLD' AND occurred_at > closes THEN NULL
  ELSE 'ADJUSTED'
END`;

/** From the ledgers as they are now. Imported sales have no truck, so they go to their vendor's first. */
export const latestLinesOfEvent: Loader<ReportLine[]> = listLoader(async (context, eventIds) => {
  const periods = await readPeriods(context, eventIds);
  const rows = await context.db.rows<Omit<ReportLine, 'adjusted'>>(sql`
    WITH period AS (${selectPeriods(periods)}), entries AS MATERIALIZED (
      SELECT period.event_id, period.vendor_id, join_order, food_truck_id, ${survivorOf('items', 'item_id')} AS item_id,
        movement.id, quantity, occurred_at, opens, ${PART} AS part
      FROM period JOIN stock_movements AS movement USING (food_truck_id)
      LEFT JOIN (SELECT event_id, movement_id FROM sales WHERE event_id = ANY(${eventIds})) AS sale
        ON (sale.event_id, sale.movement_id) = (period.event_id, movement.id)
    ), stock AS (
      SELECT event_id, vendor_id, join_order, food_truck_id, item_id, min(id) AS first_id, min(opens) AS opens,
        sum(quantity) FILTER (WHERE part = 'BROUGHT') AS brought, -sum(quantity) FILTER (WHERE part = 'SOLD') AS sold,
        sum(quantity) FILTER (WHERE part = 'RETURNED') AS returned, -sum(quantity) FILTER (WHERE part = 'WASTED') AS wasted,
        sum(quantity) AS remaining, bool_or(part <> 'BROUGHT') AS has_moved,
        max(occurred_at) FILTER (WHERE part = 'SOLD') AS last_sale_at,
        max(ARRAY[date_part('epoch', occurred_at), id, (part = 'SOLD')::int]) FILTER (WHERE quantity <> 0) AS last_movement
      FROM entries WHERE part IS NOT NULL GROUP BY 1, 2, 3, 4, 5
    ), imports AS (
      SELECT DISTINCT ON (event_id, vendor_id, item_id) event_id, vendor_id, join_order, food_truck_id, item_id, imported
      FROM (
        SELECT event_id, ${survivorOf('vendors', 'vendor_id')} AS vendor_id, ${survivorOf('items', 'item_id')} AS item_id,
          sum(quantity) AS imported
        FROM sales
        WHERE event_id = ANY(${eventIds}) AND food_truck_id IS NULL AND item_id IS NOT NULL GROUP BY 1, 2, 3
      ) AS units JOIN period USING (event_id, vendor_id)
      LEFT JOIN stock USING (event_id, vendor_id, join_order, food_truck_id, item_id)
      ORDER BY event_id, vendor_id, item_id, first_id IS NULL, join_order
    )
    SELECT event_id AS "eventId", line.vendor_id AS "vendorId", food_truck_id AS "foodTruckId", item_id AS "itemId",
      coalesce(brought, 0)::float8 AS brought, coalesce(sold, 0)::float8 AS sold, coalesce(returned, 0)::float8 AS returned,
      coalesce(wasted, 0)::float8 AS wasted, greatest(remaining, 0)::float8 AS left, coalesce(imported, 0)::float8 AS imported,
      CASE WHEN remaining <= 0 AND last_movement[3] = 1 THEN last_sale_at END AS "soldOutAt"
    FROM (stock FULL JOIN imports USING (event_id, vendor_id, join_order, food_truck_id, item_id)) AS line
    JOIN items ON items.id = item_id
    -- Release 0.1.0 did not write off a deleted item's stock.
    WHERE has_moved OR imported <> 0 OR (remaining <> 0 AND NOT (archived AND updated_at < opens))
    ORDER BY join_order, first_id, item_id`);
  return Map.groupBy(rows.map(lineOf), ({ eventId }) => eventId);
});

function selectPeriods(periods: readonly TruckPeriod[]): Sql {
  const timeOf = (milliseconds: Sql) =>
    sql`timestamptz 'epoch' + ${milliseconds} * interval '1 millisecond'`;
  return sql`
    SELECT "eventId" AS event_id, "foodTruckId" AS food_truck_id, "vendorId" AS vendor_id, "joinOrder" AS join_order,
      "laterEventIds" AS later_event_ids, ${timeOf(sql`opens`)} AS opens, ${timeOf(sql`"sharedUntil"`)} AS shared_until,
      ${timeOf(sql`closes`)} AS closes, ${timeOf(sql`"packedUp"`)} AS packed_up
    FROM json_to_recordset(${JSON.stringify(periods)}) AS given (
      "eventId" bigint, "foodTruckId" bigint, "vendorId" bigint, "joinOrder" bigint, "laterEventIds" bigint[],
      opens bigint, "sharedUntil" bigint, closes bigint, "packedUp" bigint)`;
}

function lineOf(row: Omit<ReportLine, 'adjusted'>): ReportLine {
  const { brought, sold, returned, wasted, left, imported } = row;
  return {
    ...row,
    brought: clampToInt(brought),
    sold: clampToInt(sold),
    returned: clampToInt(returned),
    wasted: clampToInt(wasted),
    adjusted: clampToInt(left - (brought - sold + returned - wasted)),
    left: clampToInt(left),
    imported: clampToInt(imported),
  };
}
