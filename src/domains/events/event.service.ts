import sql from 'sql-template-tag';
import { z } from 'zod';
import { transaction, type Context } from '../../platform/context.js';
import { assertKnownZone } from '../../platform/database/time-zones.js';
import { badInput, MarketError } from '../../platform/errors.js';
import {
  byId,
  byPeriod,
  byText,
  byTimestamps,
  createRecord,
  filteredList,
  requireRecord,
  requireReference,
  updateRecord,
  type Lister,
} from '../../platform/records/index.js';
import { localDate } from '../../platform/values/time.js';
import { date, id, name, timeZone, validate } from '../../platform/values/validation.js';
import { foodTrucks } from '../inventory/index.js';
import { markets } from '../markets/index.js';
import { assertBooksOpen } from './event.books.js';
import { events, type Event } from './event.entity.js';
import { reschedule } from './event.hours.js';
import type {
  AttendanceArgs,
  CreateEventInput,
  EventFilter,
  RemovalArgs,
  UpdateEventInput,
} from './event.inputs.js';

const OUT_OF_RANGE = 'must be in the years 1000 to 9998';
const time = z
  .date()
  .min(new Date('1000-01-02'), OUT_OF_RANGE)
  .max(new Date('9999-01-01'), OUT_OF_RANGE)
  .nullish();
const eventRules = z
  .object({
    name,
    startDate: date,
    timeZone,
    marketId: id.nullish(),
    opensAt: time,
    closesAt: time,
  })
  .partial();

export const listEvents: Lister<Event, EventFilter> = filteredList(events, {
  ...byTimestamps,
  name: byText('name'),
  period: byPeriod('start_date'),
  timeZone: byText('time_zone'),
  marketId: byId('market_id'),
});

export function createEvent(outer: Context, input: CreateEventInput): Promise<Event> {
  return transaction(outer, async (context) => {
    const market = await requireReference(context, markets, input, 'marketId');
    const zone = input.timeZone ?? market?.timeZone ?? context.installation.timeZone;
    const startDate = input.startDate ?? undefined;
    const values = validate(eventRules, { ...input, startDate, timeZone: zone });
    await assertKnownZone(context.db, values.timeZone);
    const allDayToday = {
      startDate: localDate(context.clock(), zone),
      timeZone: zone,
      opensAt: null,
      closesAt: null,
    };
    return createRecord(context, events, { ...values, ...reschedule(allDayToday, values) });
  });
}

export function updateEvent(
  outer: Context,
  eventId: string,
  input: UpdateEventInput,
): Promise<Event> {
  const changes = validate(eventRules, input);
  return transaction(outer, async (context) => {
    await assertKnownZone(context.db, changes.timeZone);
    await requireReference(context, markets, changes, 'marketId');
    const { startDate, timeZone, opensAt, closesAt } = changes;
    const isMoved = [startDate, timeZone, opensAt, closesAt].some((part) => part !== undefined);
    return updateRecord(context, events, eventId, (event) => {
      if (!isMoved) return changes;
      const schedule = reschedule(event, changes);
      // The date is on the statements.
      if (schedule.startDate !== event.startDate) assertBooksOpen(event, 'startDate');
      return { ...changes, ...schedule };
    });
  });
}

export function addFoodTruck(outer: Context, attendance: AttendanceArgs): Promise<Event> {
  return transaction(outer, async (context) => {
    const event = await requireEventAndTruck(context, attendance);
    assertBooksOpen(event);
    await context.db.rows(sql`
      INSERT INTO attendances (event_id, food_truck_id, vendor_id, joined_at)
      SELECT ${event.id}, id, vendor_id, ${context.clock()} FROM food_trucks WHERE id = ${attendance.foodTruckId}
      ON CONFLICT DO NOTHING`);
    return event;
  });
}

export function removeFoodTruck(outer: Context, attendance: RemovalArgs): Promise<Event> {
  return transaction(outer, async (context) => {
    const event = await requireEventAndTruck(context, attendance);
    await context.db.rows(sql`
      UPDATE attendances SET left_at = ${context.clock()}
      WHERE event_id = ${event.id} AND food_truck_id = ${attendance.foodTruckId} AND left_at IS NULL`);
    if (attendance.waiveFee) await excuse(context, event, attendance.foodTruckId);
    return event;
  });
}

async function excuse({ db }: Context, event: Event, foodTruckId: string): Promise<void> {
  assertBooksOpen(event);
  const isHere = sql`event_id = ${event.id} AND food_truck_id = ${foodTruckId}`;
  await db.rows(sql`UPDATE attendances SET excused = true WHERE ${isHere}`);
  // A vendor with no truck left still has a statement if it reported, imported or handed in something.
  const signsOfSelling = await db.rows(sql`
    SELECT FROM sale_references WHERE ${isHere}
    UNION SELECT FROM attendances JOIN latest_statements(${[event.id]}) USING (event_id, vendor_id)
    WHERE ${isHere} AND (event_id, vendor_id) NOT IN (SELECT event_id, vendor_id FROM kept_attendances WHERE event_id = ${event.id})`);
  if (signsOfSelling.length === 0) return;
  const message = 'That truck has sold here: to waive its fee, give its vendor fee terms of zero';
  throw new MarketError('CONFLICT', message, 'waiveFee');
}

async function requireEventAndTruck(
  context: Context,
  { eventId, foodTruckId }: AttendanceArgs,
): Promise<Event> {
  const event = await requireRecord(context, events, { id: eventId, field: 'eventId' });
  await requireRecord(context, foodTrucks, { id: foodTruckId, field: 'foodTruckId' });
  return event;
}

export function truckIsAbsent(): MarketError {
  return badInput('foodTruckId', 'is not at this event: add it with addFoodTruck');
}
