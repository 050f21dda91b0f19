// Which stretch of a truck's stock ledger belongs to which of its events. Times are in milliseconds.
import { DateTime } from 'luxon';
import { hoursOf, type Schedule } from '../events/index.js';

/** For so long after an event, waste and counts are still its own. */
const PACKING_UP_MS = 6 * 60 * 60 * 1000;

/** One truck at one event. */
export interface Stay extends Schedule {
  readonly eventId: string;
  readonly joinedAt: Date;
  readonly leftAt: Date | null;
  /** The truck's own at this event, if it has no hours. */
  readonly firstSaleAt: Date | null;
  readonly lastSaleAt: Date | null;
}

export interface Period {
  readonly eventId: string;
  /** All that happened before this is what the truck brought. */
  opens: number;
  /** Until this, it shares its hours with an earlier event, which has the waste. */
  sharedUntil: number;
  /** The last moment of a delivery. */
  closes: number;
  /** The last moment of waste, a count or a return. */
  packedUp: number;
}

/** `stays` are all of one truck's. Returns a period for each, in the order in which they open. */
export function periodsOf(stays: readonly Stay[]): Period[] {
  const inOrder = stays
    .map((stay) => ({ stay, period: periodAlone(stay) }))
    .sort((a, b) => a.period.opens - b.period.opens || firstSaleOf(a.stay) - firstSaleOf(b.stay));

  for (const [index, { stay, period }] of inOrder.entries()) {
    const next = inOrder[index + 1];
    if (!next) break;
    const lastSale = stay.lastSaleAt?.getTime() ?? Infinity;
    const nextSale = next.stay.firstSaleAt?.getTime() ?? -Infinity;
    // With no hours, only the sales tell lunch from evening.
    if (next.period.opens <= lastSale && lastSale < nextSale) {
      next.period.opens = lastSale + 1;
      period.closes = Math.min(period.closes, lastSale);
    }
    const beforeNext = next.period.opens - 1;
    period.closes = Math.min(period.closes, Math.max(plannedEnd(stay), beforeNext));
    period.packedUp = Math.max(period.closes, Math.min(period.packedUp, beforeNext));
    next.period.sharedUntil = Math.max(period.sharedUntil, period.closes);
  }
  return inOrder.map(({ period }) => period);
}

function firstSaleOf({ firstSaleAt }: Stay): number {
  return firstSaleAt?.getTime() ?? Number.MAX_SAFE_INTEGER;
}

/** An event with no hours lasts for as long as this truck goes on selling there. */
function periodAlone(stay: Stay): Period {
  const { eventId, joinedAt, leftAt, firstSaleAt, lastSaleAt } = stay;
  const sellingBegan = firstSaleAt ? dayOf(firstSaleAt, stay).start : Infinity;
  const begins = Math.min(hoursOf(stay).opens.getTime(), sellingBegan);
  const ends = Math.max(plannedEnd(stay), lastSaleAt?.getTime() ?? 0);
  const packedUp = Math.max(ends + PACKING_UP_MS, lastSaleAt ? dayOf(lastSaleAt, stay).end : 0);
  const leftEarly = leftAt && leftAt.getTime() <= ends ? leftAt.getTime() : Infinity;
  return {
    eventId,
    opens: Math.max(begins, joinedAt.getTime()),
    sharedUntil: 0,
    closes: Math.min(ends, leftEarly),
    packedUp: Math.min(packedUp, leftEarly),
  };
}

/** A truck that is entered after the event has the day on which it was entered. */
function plannedEnd(stay: Stay): number {
  const { closes } = hoursOf(stay);
  return stay.joinedAt < closes ? closes.getTime() - 1 : dayOf(stay.joinedAt, stay).end;
}

function dayOf(time: Date, { timeZone: zone }: Stay): { start: number; end: number } {
  const local = DateTime.fromJSDate(time, { zone });
  return { start: local.startOf('day').toMillis(), end: local.endOf('day').toMillis() };
}
