// Decides when an offline sale happened, since a till's clock can be wrong.
import { badInput, type MarketError } from '../../../platform/errors.js';
import { hoursOf, type Event } from '../../events/index.js';

/** A smaller difference between the clocks can be the time that the request took. */
const MIN_OFFSET_MS = 60_000;

/** How far a time may lie before its event, or in the future, and still be believed. */
const SLACK_MS = 24 * 60 * 60 * 1000;

const YEAR_2000 = Date.UTC(2000, 0);

export interface Clocks {
  readonly now: Date;
  /** The same moment by the till's clock, if the till said. */
  readonly sentAt: Date | null;
}

/** Returns null for a time that a person must look at. */
export function timeOfSale(tillTime: Date, event: Event, { now, sentAt }: Clocks): Date | null {
  const { opens, closes } = hoursOf(event);
  const earliest = Math.min(opens.getTime(), event.createdAt.getTime()) - SLACK_MS;
  const latest = now.getTime() + SLACK_MS;

  const given = tillTime.getTime();
  const offset = now.getTime() - (sentAt ?? now).getTime();
  // The clock may have gone wrong only after the sale, so its own time is the second choice.
  const choices = Math.abs(offset) > MIN_OFFSET_MS ? [given + offset, given] : [given];
  const believed = choices.find((time) => earliest <= time && time <= latest);
  if (believed !== undefined) return new Date(believed);

  if (given < YEAR_2000 || given > latest) return null;
  // All that is known is that it was sold at this event.
  return new Date(Math.min(now.getTime(), closes.getTime() - 1));
}

export function wrongClock(tillTime: Date, field: string): MarketError {
  const problem = tillTime.getTime() < YEAR_2000 ? 'is before 2000' : 'is in the future';
  return badInput(field, `${problem}: check the till's clock`);
}
