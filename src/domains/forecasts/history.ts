// Reads what a vendor sold on each of its selling days, and what sold out.
import { DateTime } from 'luxon';
import sql, { type Sql } from 'sql-template-tag';
import type { Context } from '../../platform/context.js';
import { isOneOf, readFamily, survivorOf } from '../../platform/records/index.js';
import type { Event } from '../events/index.js';
import { MAX_DAYS, type Kind, type Sold } from './model/index.js';

/** One day at one event or market. The id 0 stands for none, as in the daily totals. */
export interface SellingDay extends Kind {
  readonly date: string;
  readonly eventId: string;
  /** By item. */
  readonly units: Map<string, number>;
  readonly soldOut: Set<string>;
}

export interface History {
  /** Before the event's date, the oldest first. */
  readonly before: SellingDay[];
  readonly during: SellingDay[];
}

const NONE = '0';
/** Far enough to reach last year's season. */
const LOOK_BACK_DAYS = 730;

export function kindOf(date: string, marketId: string | null): Kind {
  return { market: marketId ?? NONE, weekday: DateTime.fromISO(date, { zone: 'UTC' }).weekday };
}

export function soldOn({ units, soldOut }: SellingDay, itemId: string): Sold {
  return { units: Math.max(Math.round(units.get(itemId) ?? 0), 0), soldOut: soldOut.has(itemId) };
}

export async function readHistory(
  context: Context,
  vendorId: string,
  event: Event,
): Promise<History> {
  const span = await readSpan(context, vendorId, event);
  if (!span) return { before: [], during: [] };
  const [days, sellOuts] = await Promise.all([
    readDays(context, span),
    readSellOuts(context, span),
  ]);
  markSellOuts(days, sellOuts);
  const { id, startDate } = event;
  const target = { eventId: id, market: event.marketId ?? NONE };
  const before = days
    .filter(({ date, eventId }) => date < startDate && eventId !== id)
    .slice(-MAX_DAYS);
  const during = days.filter(
    ({ date, eventId, market }) =>
      eventId === id || (date === startDate && belongsTo(target, eventId, market)),
  );
  // A vendor whose files name no market is taken to have only this one.
  const hasNoMarket = before.every(({ market }) => market === NONE);
  return {
    before: hasNoMarket ? before.map((day) => ({ ...day, market: target.market })) : before,
    during,
  };
}

/** The part of a vendor's past that is read. */
interface Span {
  readonly vendorId: string;
  readonly since: string;
  readonly eventIds: readonly string[];
  /** A condition on a table of sales or totals. */
  readonly covers: Sql;
}

async function readSpan(
  context: Context,
  vendorId: string,
  { id, startDate }: Event,
): Promise<Span | null> {
  const isOwn = isOneOf('vendor_id', await readFamily(context, 'vendors', vendorId));
  // The event's own date is read too, for its outcome, and since the night before can run past midnight.
  const isNoLater = sql`${isOwn} AND (business_date <= ${startDate} OR event_id = ${id})`;
  const rows = await context.db.rows<{ date: string; eventId: string }>(sql`
    SELECT business_date AS date, event_id AS "eventId" FROM vendor_days
    WHERE ${isNoLater} AND business_date >= ${startDate}::date - ${LOOK_BACK_DAYS}::int AND sale_count > 0
    GROUP BY business_date, market_id, event_id ORDER BY business_date DESC FETCH FIRST (${MAX_DAYS}::int + 1) ROWS WITH TIES`);
  const since = rows.at(-1)?.date;
  if (!since) return null;
  const eventIds = rows.map(({ eventId }) => eventId).filter((each) => each !== NONE);
  return { vendorId, since, eventIds, covers: sql`${isNoLater} AND business_date >= ${since}` };
}

/** Imported sales that name no event are of the day's event, if it is at their market. */
function belongsTo(
  day: Pick<SellingDay, 'eventId' | 'market'>,
  eventId: string,
  marketId: string,
): boolean {
  if (eventId !== NONE) return day.eventId === eventId;
  return (
    marketId === day.market || marketId === NONE || (day.market === NONE && day.eventId !== NONE)
  );
}

interface DayRow {
  readonly date: string;
  readonly eventId: string;
  readonly marketId: string;
  readonly units: [itemId: string, units: number][];
}

async function readDays({ db }: Context, { covers }: Span): Promise<SellingDay[]> {
  const rows = await db.rows<DayRow>(sql`
    WITH sold AS (
      SELECT business_date, event_id, market_id, item_id, units::float8, sale_count FROM item_days WHERE ${covers}
      UNION ALL
      -- A customer's invoice is no day's trade.
      SELECT business_date, 0, coalesce(market_id, 0), item_id, -quantity, -sale_count(kind) FROM sales
      WHERE ${covers} AND event_id IS NULL AND invoice_id IS NOT NULL AND item_id IS NOT NULL
      UNION ALL
      -- The totals count a weighed line as one unit.
      SELECT business_date, coalesce(event_id, 0), coalesce(market_id, 0), sales.item_id, (weight - 1) * sales.quantity, 0
      FROM sales JOIN order_lines ON order_lines.id = order_line_id
      WHERE ${covers} AND weight IS NOT NULL AND sales.item_id = ANY(ARRAY(SELECT id FROM items WHERE unit <> 'EACH'))
      UNION ALL
      SELECT business_date, coalesce(event_id, 0), coalesce(market_id, 0), item_id, weight * sign(quantity) - quantity, 0
      FROM sales JOIN sale_details AS details ON sale_id = sales.id
      WHERE ${covers} AND weight IS NOT NULL AND details.unit = (SELECT unit FROM items WHERE id = item_id)
    ), by_date AS (
      SELECT business_date, event_id, market_id, sum(sale_count) AS sale_count,
        json_agg(json_build_array(${survivorOf('items', 'item_id')}::text, units)) AS units
      FROM sold GROUP BY 1, 2, 3
    )
    SELECT selling_day(events, business_date) AS date, event_id AS "eventId", by_date.market_id AS "marketId", units
    FROM by_date LEFT JOIN events ON events.id = event_id WHERE sale_count > 0 ORDER BY 1, event_id = 0, event_id, 3`);

  return [...Map.groupBy(rows, ({ date }) => date).values()].flatMap((ofDate) => {
    const days: SellingDay[] = [];
    for (const { date, eventId, marketId, units } of ofDate) {
      let day = days.find((each) => belongsTo(each, eventId, marketId));
      if (!day) {
        day = { ...kindOf(date, marketId), date, eventId, units: new Map(), soldOut: new Set() };
        days.push(day);
      }
      for (const [itemId, count] of units)
        day.units.set(itemId, (day.units.get(itemId) ?? 0) + count);
    }
    return days;
  });
}

interface SellOutRow {
  readonly eventId: string;
  readonly marketId: string;
  readonly date: string;
  readonly itemIds: string[];
}

function readSellOuts({ db }: Context, { vendorId, since, eventIds }: Span): Promise<SellOutRow[]> {
  return db.rows<SellOutRow>(sql`
    SELECT event_id AS "eventId", market_id AS "marketId", day AS date, json_agg(item_id::text) AS "itemIds" FROM (
      SELECT *, 0::bigint AS market_id FROM sell_outs(${vendorId}, ${eventIds})
      UNION ALL
      SELECT event_id, selling_day(events, business_date), item_id, imported_sell_outs.market_id
      FROM imported_sell_outs LEFT JOIN events ON events.id = event_id
      WHERE vendor_id = ${vendorId} AND business_date >= ${since}
    ) AS found GROUP BY 1, 2, 3`);
}

function markSellOuts(days: readonly SellingDay[], rows: readonly SellOutRow[]): void {
  const byDate = Map.groupBy(days, ({ date }) => date);
  for (const { eventId, marketId, date, itemIds } of rows) {
    const day = byDate.get(date)?.find((each) => belongsTo(each, eventId, marketId));
    for (const itemId of itemIds) day?.soldOut.add(itemId);
  }
}
