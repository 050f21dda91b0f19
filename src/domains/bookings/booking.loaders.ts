import sql from 'sql-template-tag';
import { isAdmin } from '../../platform/access/caller.js';
import { listLoader, type Loader } from '../../platform/batching/loaders.js';
import type { Context } from '../../platform/context.js';
import { getRecord, listRecords } from '../../platform/records/index.js';
import { nonNull } from '../../platform/values/collections.js';
import { compareAlphabetically } from '../../platform/values/text.js';
import { findDocumentGaps } from '../documents/index.js';
import { bookings, hoursOf, IS_BOOKED, type Booking } from '../events/index.js';
import { foodTrucks } from '../inventory/index.js';
import { eventsOfSeason, type Season } from '../seasons/index.js';
import { isBookable } from './booking.service.js';
import type { RosterRow } from './roster.entity.js';

/** In join order. */
export const bookingsOfEvent: Loader<Booking[]> = listLoader(async (context, eventIds) => {
  const found = await listRecords(
    context,
    bookings,
    sql`event_id = ANY(${eventIds}) AND ${IS_BOOKED}`,
  );
  return Map.groupBy(found, ({ eventId }) => eventId);
});

/** By the trucks' names. A manager gets the trucks that are theirs now. */
export async function rosterOf(context: Context, season: Season): Promise<RosterRow[]> {
  const { caller, clock } = context;
  const days = await eventsOfSeason(context, season.id);
  const toCome = days.filter((event) => isBookable(event) && hoursOf(event).closes > clock());
  const dateToCome = new Map(toCome.map(({ id, startDate }) => [id, startDate]));
  const all = (await Promise.all(days.map(({ id }) => bookingsOfEvent(context, id)))).flat();

  const rowOf = async (ofTruck: Booking[]): Promise<RosterRow[]> => {
    const foodTruck = await getRecord(context, foodTrucks, nonNull(ofTruck[0]).foodTruckId);
    const { vendorId } = foodTruck;
    if (!isAdmin(caller) && vendorId !== caller.vendorId) return [];
    const dates = ofTruck
      .filter(({ leftAt }) => leftAt === null)
      .flatMap(({ eventId }) => dateToCome.get(eventId) ?? []);
    const documentGaps = await findDocumentGaps(context, vendorId, season.requiredDocuments, dates);
    return [{ foodTruck, bookings: ofTruck, documentGaps }];
  };
  const byTruck = Map.groupBy(all, ({ foodTruckId }) => foodTruckId);
  const rows = (await Promise.all([...byTruck.values()].map(rowOf))).flat();
  return rows.sort((a, b) => compareAlphabetically(a.foodTruck.name, b.foodTruck.name));
}
