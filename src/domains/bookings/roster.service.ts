// Next year's season, as a copy of this year's.
import sql from 'sql-template-tag';
import { transaction, type Context } from '../../platform/context.js';
import { badInput, MarketError } from '../../platform/errors.js';
import { getRecord, lockOwned, requireRecord } from '../../platform/records/index.js';
import type { Event } from '../events/index.js';
import {
  createSeason,
  daysBetween,
  eventsOfSeason,
  seasons,
  termsOf,
  type CopySeasonInput,
} from '../seasons/index.js';
import { rosterOf } from './booking.loaders.js';
import type { Place } from './booking.rules.js';
import { book, isBookable, lockEventsOfSeason, lockTruck } from './booking.service.js';
import type { LeftOutTruck, RosterCopy, RosterRow } from './roster.entity.js';

const DAYS_IN_A_YEAR = 365.25;

export function copySeason(
  outer: Context,
  id: string,
  input: CopySeasonInput,
): Promise<RosterCopy> {
  return transaction(outer, async (context) => {
    const original = await requireRecord(context, seasons, { id, field: 'id' });
    const copy = await createSeason(
      context,
      { ...original, terms: termsOf(original), ...input },
      id,
    );
    return copyRoster(context, copy.id);
  });
}

/** Each truck is booked whole or left out. One that is or was on the new roster stays as it is. */
export function copyRoster(outer: Context, seasonId: string): Promise<RosterCopy> {
  return transaction(outer, async (context) => {
    const season = await lockOwned(context, seasons, seasonId, 'seasonId');
    if (season.copiedFromId === null) throw badInput('seasonId', 'is not a copy of another season');
    const original = await getRecord(context, seasons, season.copiedFromId);
    const oldDays = await eventsOfSeason(context, original.id);
    const newDays = await lockEventsOfSeason(context, seasonId);
    const matches = matchDays(oldDays, newDays);
    const seen = await context.db.rows<{ id: string }>(sql`
      SELECT DISTINCT food_truck_id AS id FROM attendances WHERE event_id = ANY(${newDays.map(({ id }) => id)})`);

    const leftOut: LeftOutTruck[] = [];
    for (const row of await rosterOf(context, original)) {
      const { foodTruck } = row;
      if (foodTruck.archived || seen.some(({ id }) => id === foodTruck.id)) continue;
      const places = placesOf(row, oldDays, matches);
      try {
        if (places.length === 0)
          throw new MarketError('CONFLICT', 'None of its dates is in this season');
        await book(context, await lockTruck(context, foodTruck.id), places);
      } catch (error) {
        if (!(error instanceof MarketError)) throw error;
        leftOut.push({ foodTruck, reason: error.message });
      }
    }
    return { season, leftOut };
  });
}

/**
 * For each new day, the old one on the same weekday, if there is one. Weeks are matched from the
 * first days, unless a later year's season opens some weeks earlier or later: then by the calendar.
 */
function matchDays(
  oldDays: readonly Event[],
  newDays: readonly Event[],
): Map<Event, Event | undefined> {
  const [oldFirst] = oldDays;
  const [newFirst] = newDays;
  const apart = oldFirst && newFirst ? daysBetween(oldFirst.startDate, newFirst.startDate) : 0;
  const wholeYears = Math.round(apart / DAYS_IN_A_YEAR) * DAYS_IN_A_YEAR;
  const drift = Math.abs(apart - wholeYears);
  const goesByCalendar = wholeYears !== 0 && drift >= 7 && drift <= 60;
  const shift = 7 * Math.round((goesByCalendar ? wholeYears : apart) / 7);

  const dayOf = ({ startDate }: Event): number => daysBetween('2000-01-01', startDate);
  const byDay = new Map(oldDays.map((event) => [dayOf(event) + shift, event]));
  return new Map(newDays.filter(isBookable).map((event) => [event, byDay.get(dayOf(event))]));
}

/** A truck that was booked for every day gets every day again, also those that are new. */
function placesOf(
  { bookings }: RosterRow,
  oldDays: readonly Event[],
  matches: ReadonlyMap<Event, Event | undefined>,
): Place[] {
  const byEvent = new Map(bookings.map((booking) => [booking.eventId, booking]));
  const isRegular = oldDays.every(({ id, cancelledAt }) => cancelledAt !== null || byEvent.has(id));
  const [usual] = [...Map.groupBy(bookings, ({ stall }) => stall).values()].sort(
    (a, b) => b.length - a.length,
  );
  return [...matches].flatMap(([event, oldEvent]) => {
    const booking = (oldEvent && byEvent.get(oldEvent.id)) ?? (isRegular ? usual?.[0] : undefined);
    return booking ? [{ event, stall: booking.stall }] : [];
  });
}
