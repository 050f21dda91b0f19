import sql, { type Sql } from 'sql-template-tag';
import { isAdmin } from '../../platform/access/caller.js';
import { transaction, type Context } from '../../platform/context.js';
import { AdvisoryLock, takeAdvisoryLock } from '../../platform/database/advisory-locks.js';
import { selectIds } from '../../platform/database/select-ids.js';
import { hasRows, type Job } from '../../platform/jobs/job.js';
import { asId } from '../../platform/records/index.js';
import { MovementKind, moveStock, type Movement } from '../inventory/index.js';
import type { PlannedStock } from './imported-stock.entity.js';

/** Selects from the plans that can still be stocked. One whose event has ended never is. */
function openPlans({ caller, clock }: Context): Sql {
  return sql`
    FROM imported_stock AS plan JOIN trucks_at_events AS stay USING (event_id, food_truck_id)
    JOIN events ON events.id = event_id JOIN items ON items.id = item_id
    WHERE is_planned AND closing_of(events) > ${clock()} AND (${isAdmin(caller)} OR stay.vendor_id = ${caller.vendorId})
      AND NOT events.archived AND cancelled_at IS NULL AND books_closed_at IS NULL
      AND NOT items.archived AND unit = 'EACH'`;
}

/** Its day has begun, and the truck is done with any event that opens earlier on that day. */
function isDue({ clock }: Context): Sql {
  const now = sql`${clock()}::timestamptz`;
  return sql`(${now} AT TIME ZONE time_zone)::date >= start_date AND (opening_of(events) <= ${now} OR NOT EXISTS (
    SELECT FROM trucks_at_events AS other JOIN events AS earlier ON earlier.id = other.event_id
    WHERE other.food_truck_id = plan.food_truck_id AND earlier.start_date = events.start_date
      AND opening_of(earlier) < opening_of(events) AND closing_of(earlier) > ${now}
      AND NOT earlier.archived AND earlier.cancelled_at IS NULL))`;
}

export function listPlannedStock(context: Context, eventId: string): Promise<PlannedStock[]> {
  return context.db.rows<PlannedStock>(sql`
    SELECT food_truck_id AS "foodTruckId", item_id AS "itemId", sum(quantity)::float8 AS quantity
    ${openPlans(context)} AND event_id = ${asId(eventId)} GROUP BY join_order, 1, 2 ORDER BY join_order, 2`);
}

/** The caller holds the lock on imports. Returns what to stock, and counts it as stocked. */
export async function takeDuePlans(
  context: Context,
  eventIds: readonly string[],
): Promise<Movement[]> {
  const plans = await context.db.rows<PlannedStock & { eventId: string }>(sql`
    UPDATE imported_stock SET is_planned = false WHERE (source, row_key) IN (
      SELECT source, row_key ${openPlans(context)} AND ${isDue(context)} AND event_id = ANY(${eventIds}))
    RETURNING event_id AS "eventId", food_truck_id AS "foodTruckId", item_id AS "itemId", quantity`);
  return plans.map((plan) => ({ ...plan, kind: MovementKind.STOCKED, note: 'As planned' }));
}

export const stockPlans: Job = {
  name: 'stock-plans',
  isWanted: (context) => hasRows(context, sql`SELECT ${openPlans(context)} AND ${isDue(context)}`),
  findDue: (context) =>
    selectIds(
      context,
      sql`SELECT DISTINCT event_id AS id ${openPlans(context)} AND ${isDue(context)}`,
    ),
  run: (outer, eventId) =>
    transaction(outer, async (context) => {
      await takeAdvisoryLock(context.db, AdvisoryLock.IMPORTS);
      await moveStock(context, await takeDuePlans(context, [eventId]));
    }),
};
