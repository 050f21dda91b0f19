import { DateTime } from 'luxon';
import { badInput } from '../../platform/errors.js';
import { quote } from '../../platform/values/text.js';
import { ianaZone, DAY_MS, MINUTE_MS } from '../../platform/values/time.js';

const MAX_CACHE_SIZE = 10_000;

const TIME =
  /^(\d\d?)(?:[:h](\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?\s?(?:([ap])\.?m\.?)?\s?([a-z]{1,4})?(?:([+-])(\d\d?):?(\d\d)?)?(?: \(.*\))?$/i;

/** A spreadsheet's time is a fraction of its day. */
const FRACTION_OF_DAY = /^0?[.,]\d{3,}$|^0[.,]\d$|^0[.,][27]5$/;

/** In hours. CST is taken as North America's. */
const OFFSET_BY_ABBREVIATION: Readonly<Record<string, number>> = {
  Z: 0,
  UTC: 0,
  GMT: 0,
  BST: 1,
  CET: 1,
  CEST: 2,
  EET: 2,
  EEST: 3,
  AEST: 10,
  AEDT: 11,
  EST: -5,
  EDT: -4,
  CST: -6,
  CDT: -5,
  MST: -7,
  MDT: -6,
  PST: -8,
  PDT: -7,
  AKST: -9,
  AKDT: -8,
  HST: -10,
};

/** Square, like all that is built on Rails, calls zones by these names. */
const ZONE_NAMES: Readonly<Record<string, string>> = {
  'eastern time (us & canada)': 'America/New_York',
  'central time (us & canada)': 'America/Chicago',
  'mountain time (us & canada)': 'America/Denver',
  'pacific time (us & canada)': 'America/Los_Angeles',
  'atlantic time (canada)': 'America/Halifax',
  'indiana (east)': 'America/Indiana/Indianapolis',
  arizona: 'America/Phoenix',
  alaska: 'America/Juneau',
  hawaii: 'Pacific/Honolulu',
  newfoundland: 'America/St_Johns',
  saskatchewan: 'America/Regina',
  edinburgh: 'Europe/London',
  canberra: 'Australia/Sydney',
  osaka: 'Asia/Tokyo',
  sapporo: 'Asia/Tokyo',
};

/** A date and a time as a file wrote them. */
export interface FileDateTime {
  readonly date: string;
  /** The wall clock, in milliseconds as if it were in UTC. */
  readonly wall: number;
  /** Where a spreadsheet had put the time on its first day, in 1899. */
  readonly wallAsWritten?: number;
  /** Minutes east of UTC, where the file says. */
  readonly offset?: number;
}

/** Rows that follow each other mostly have the same date. */
let lastDay = { date: '', midnight: NaN };

export function readDateTime(field: string, date: string, time: string): FileDateTime {
  if (date !== lastDay.date) lastDay = { date, midnight: Date.parse(date) };
  const { midnight } = lastDay;
  if (time === '') return { date, wall: midnight };
  if (FRACTION_OF_DAY.test(time))
    return {
      date,
      wall: midnight + Math.round(Number(time.replace(',', '.')) * 86_400) * 1000,
    };

  const [
    ,
    hour,
    minute,
    second = '0',
    fraction = '0',
    amOrPm,
    zone,
    sign,
    offsetHours,
    offsetMinutes = '0',
  ] = TIME.exec(time) ?? [];
  const named = zone === undefined ? undefined : OFFSET_BY_ABBREVIATION[zone.toUpperCase()];
  const isTime =
    (minute ?? amOrPm) !== undefined &&
    Number(hour) <= (amOrPm ? 12 : 23) &&
    Number(minute ?? 0) < 60 &&
    Number(second) < 60 &&
    Number(offsetHours ?? 0) < 16 &&
    (zone === undefined || named !== undefined);
  if (!isTime) {
    const example = 'such as 18:30, 6:30 PM or 18:30-05:00';
    throw badInput(field, `${quote(`${date} ${time}`)} is not a time ${example}`);
  }

  const hours = amOrPm ? (Number(hour) % 12) + (/p/i.test(amOrPm) ? 12 : 0) : Number(hour);
  const seconds = (hours * 60 + Number(minute ?? 0)) * 60 + Number(second);
  const stated = sign && Number(`${sign}1`) * (Number(offsetHours) * 60 + Number(offsetMinutes));
  return {
    date,
    wall: midnight + seconds * 1000 + Number(fraction.padEnd(3, '0').slice(0, 3)),
    offset: typeof stated === 'number' ? stated : named && named * 60,
  };
}

/** By zone and day: the offset, or null on a day when the clocks change. Luxon is slow to ask. */
const offsetsByDay = new Map<string, number | null>();

/** In milliseconds. `zone` is for a time that states no offset. */
export function instantOf({ wall, offset }: FileDateTime, zone: string): number {
  if (offset !== undefined) return wall - offset * MINUTE_MS;
  const at = (time: number) =>
    DateTime.fromMillis(time, { zone: 'UTC' }).setZone(zone, { keepLocalTime: true });

  const day = Math.floor(wall / DAY_MS);
  let dayOffset = offsetsByDay.get(`${zone} ${day}`);
  if (dayOffset === undefined) {
    const before = at(day * DAY_MS - 1).offset;
    const after = at((day + 1) * DAY_MS).offset;
    if (offsetsByDay.size === MAX_CACHE_SIZE) offsetsByDay.clear();
    offsetsByDay.set(`${zone} ${day}`, (dayOffset = before === after ? before : null));
  }
  return dayOffset === null ? at(wall).toMillis() : Math.round(wall - dayOffset * MINUTE_MS);
}

/** An IANA name, a Rails name, or a zone's city alone. */
export function readTimeZone(field: string, written: string): string {
  const name = written.normalize('NFKC');
  const city = `/${name.toLowerCase().replaceAll(' ', '_')}`;
  const zone =
    (Object.hasOwn(ZONE_NAMES, name.toLowerCase()) ? ZONE_NAMES[name.toLowerCase()] : null) ??
    ianaZone(name) ??
    Intl.supportedValuesOf('timeZone').find((each) => each.toLowerCase().endsWith(city));
  if (zone) return zone;
  throw badInput(field, `${quote(name)} is not known: give --time-zone, such as America/Chicago`);
}
