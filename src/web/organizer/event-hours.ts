// An event's hours as its form shows them: on the wall clock at the event.
import { DateTime } from 'luxon';
import type { EventHeadingFragment } from '../generated/operations.js';

type Schedule = Pick<EventHeadingFragment, 'startDate' | 'timeZone' | 'opensAt' | 'closesAt'>;

/** Each is empty if it is not given. */
export interface Hours {
  readonly opens: string;
  readonly closes: string;
  readonly lastDay: string;
}

export function scheduleOf(
  startDate: string,
  timeZone: string,
  { opens, closes, lastDay }: Hours,
): Schedule {
  const at = (date: string, time: string) =>
    DateTime.fromISO(`${date}T${time || '00:00'}`, { zone: timeZone });
  // A closing time that is not after the opening time is past midnight.
  const isOvernight = closes <= (opens || '00:00');
  const closing = at(lastDay || startDate, closes).plus({ days: isOvernight ? 1 : 0 });
  return {
    startDate,
    timeZone,
    opensAt: opens ? at(startDate, opens).toUTC().toISO() : null,
    closesAt: closes || lastDay ? closing.toUTC().toISO() : null,
  };
}

export function hoursOf({ startDate, timeZone, opensAt, closesAt }: Schedule): Hours {
  const local = (instant: string) => DateTime.fromISO(instant, { zone: timeZone });
  const opens = opensAt ? local(opensAt).toFormat('HH:mm') : '';
  if (closesAt === null) return { opens, closes: '', lastDay: '' };
  const closes = local(closesAt).toFormat('HH:mm');
  const isOvernight = closes <= (opens || '00:00');
  const lastDay = local(closesAt)
    .minus({ days: isOvernight ? 1 : 0 })
    .toFormat('yyyy-MM-dd');
  return { opens, closes, lastDay: lastDay === startDate ? '' : lastDay };
}
