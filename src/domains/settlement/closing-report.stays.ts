import sql from 'sql-template-tag';
import type { Context } from '../../platform/context.js';
import { visibleToVendor } from '../markets/index.js';
import { periodsOf, type Period, type Stay } from './closing-report.periods.js';

/** What one truck's part of one event's report covers. */
export interface TruckPeriod extends Period {
  readonly foodTruckId: string;
  readonly vendorId: string;
  readonly joinOrder: string;
  /** The truck's events that come after this one. */
  readonly laterEventIds: string[];
}

type StayRow = Stay &
  Pick<TruckPeriod, 'foodTruckId' | 'vendorId' | 'joinOrder'> & { isAsked: boolean };

/** Of the trucks that the caller may see. Each truck's other events decide where its periods end. */
export async function readPeriods(
  context: Context,
  eventIds: readonly string[],
): Promise<TruckPeriod[]> {
  const isAsked = sql`event_id = ANY(${eventIds}) AND ${visibleToVendor(context)}`;
  const stays = await context.db.rows<StayRow>(sql`
    WITH stays AS (
      SELECT event_id, food_truck_id, (array_agg(vendor_id ORDER BY id DESC))[1] AS vendor_id, min(id) AS join_order,
        min(joined_at) AS joined_at, CASE WHEN every(left_at IS NOT NULL) THEN max(left_at) END AS left_at
      FROM kept_attendances WHERE food_truck_id IN (SELECT food_truck_id FROM kept_attendances WHERE ${isAsked})
      GROUP BY 1, 2
    ), selling AS (
      SELECT event_id, food_truck_id, min(purchase_time) AS first_sale_at, max(purchase_time) AS last_sale_at
      FROM sales WHERE kind = 'SALE' AND event_id = ANY(ARRAY(
        SELECT id FROM events AS other WHERE closes_at IS NULL AND id IN (SELECT event_id FROM stays)
          AND start_date IN (SELECT start_date FROM events WHERE id = ANY(${eventIds}))))
      GROUP BY 1, 2
    )
    SELECT event_id AS "eventId", food_truck_id AS "foodTruckId", vendor_id AS "vendorId", join_order AS "joinOrder",
      joined_at AS "joinedAt", left_at AS "leftAt", first_sale_at AS "firstSaleAt", last_sale_at AS "lastSaleAt",
      start_date AS "startDate", time_zone AS "timeZone", opens_at AS "opensAt", closes_at AS "closesAt",
      ${isAsked} AS "isAsked"
    FROM stays JOIN events ON events.id = event_id LEFT JOIN selling USING (event_id, food_truck_id)
    WHERE NOT archived OR event_id = ANY(${eventIds}) ORDER BY join_order`);

  return [...Map.groupBy(stays, ({ foodTruckId }) => foodTruckId).values()].flatMap((ofTruck) => {
    const periods = periodsOf(ofTruck);
    return periods.flatMap((period, index) => {
      const stay = ofTruck.find(({ eventId }) => eventId === period.eventId);
      if (!stay?.isAsked) return [];
      const { foodTruckId, vendorId, joinOrder } = stay;
      const laterEventIds = periods.slice(index + 1).map(({ eventId }) => eventId);
      return { ...period, foodTruckId, vendorId, joinOrder, laterEventIds };
    });
  });
}
