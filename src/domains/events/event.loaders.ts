import sql from 'sql-template-tag';
import { listLoader, type Loader } from '../../platform/batching/loaders.js';

/** In join order. */
export const truckIdsOfEvent: Loader<string[]> = listLoader(async ({ db }, eventIds) => {
  const rows = await db.rows<{ eventId: string; truckIds: string[] }>(sql`
    SELECT event_id AS "eventId", array_agg(food_truck_id ORDER BY join_order) AS "truckIds"
    FROM trucks_at_events WHERE event_id = ANY(${eventIds}) GROUP BY event_id`);
  return new Map(rows.map(({ eventId, truckIds }) => [eventId, truckIds]));
});
