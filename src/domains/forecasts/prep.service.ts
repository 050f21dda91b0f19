import sql from 'sql-template-tag';
import { vendorManagers } from '../../platform/access/rules.js';
import type { Context } from '../../platform/context.js';
import { badInput } from '../../platform/errors.js';
import {
  assertOwned,
  getRecords,
  readFamily,
  requireExisting,
  survivorIdOf,
  compareIds,
} from '../../platform/records/index.js';
import { nonNull } from '../../platform/values/collections.js';
import { DAY_MS } from '../../platform/values/time.js';
import { items, Unit, type Item } from '../catalog/index.js';
import { events, truckIdsOfEvent, type Event } from '../events/index.js';
import { foodTrucks, type FoodTruck } from '../inventory/index.js';
import { readMenuEntries } from '../menus/index.js';
import { closingReportOf, type ReportLine } from '../settlement/index.js';
import { kindOf, readHistory, soldOn, type SellingDay } from './history.js';
import { forecast } from './model/index.js';
import type { PrepListArgs } from './prep.inputs.js';
import { lineOf, type ItemFacts } from './prep.line.js';
import type { PrepLine } from './prep.results.js';

/** Lately is either of these, counted back from the vendor's last selling day. */
const LATE_SELLING_DAYS = 8;
const LATE_MS = 28 * DAY_MS;

/** In the order of the items' names. */
export async function readPrepList(context: Context, args: PrepListArgs): Promise<PrepLine[]> {
  const { serviceLevel = null } = args;
  if (serviceLevel && !(Number(serviceLevel) > 0 && Number(serviceLevel) < 1))
    throw badInput('serviceLevel', 'must be above 0 and below 1, such as 0.8');
  const event = await requireExisting(context, events, args.eventId, 'eventId');
  const truck = await requireExisting(context, foodTrucks, args.foodTruckId, 'foodTruckId');
  assertOwned(context, foodTrucks, truck, 'foodTruckId');

  const history = await readHistory(context, truck.vendorId, event);
  const { before, during } = history;
  const listed = (await getRecords(context, items, soldLately(before)))
    .filter(({ archived }) => !archived)
    .sort((a, b) => a.name.localeCompare(b.name) || compareIds(a.id, b.id));
  const factsOf = await readFacts(context, event, truck, during.length > 0);

  const target = kindOf(event.startDate, event.marketId);
  const sold = listed.map(({ id }) => before.map((day) => soldOn(day, id)));
  return forecast(before, sold, target).flatMap((each, index) =>
    each ? lineOf({ history, target, serviceLevel }, factsOf(nonNull(listed[index])), each) : [],
  );
}

function soldLately(days: readonly SellingDay[]): string[] {
  const since = Date.parse(days.at(-1)?.date ?? '') - LATE_MS;
  const itemIds = days
    .filter(
      ({ date }, index) => index >= days.length - LATE_SELLING_DAYS || Date.parse(date) > since,
    )
    .flatMap((day) => [...day.units.keys()].filter((itemId) => soldOn(day, itemId).units > 0));
  return [...new Set(itemIds)];
}

async function readFacts(
  context: Context,
  event: Event,
  { id: truckId, vendorId }: FoodTruck,
  hasSold: boolean,
): Promise<(item: Item) => ItemFacts> {
  const [entries, truckIds, holds, report] = await Promise.all([
    readMenuEntries(
      context,
      sql`food_truck_id IN (SELECT id FROM food_trucks WHERE vendor_id = ${vendorId} AND NOT archived)`,
    ),
    truckIdsOfEvent(context, event.id),
    context.db.rows<{ itemId: string; quantity: number }>(
      sql`SELECT item_id AS "itemId", quantity FROM holds WHERE food_truck_id = ${truckId} AND event_id = ${event.id}`,
    ),
    hasSold ? closingReportOf(context, event) : [],
  ]);
  const entriesOf = Map.groupBy(
    entries.filter(({ isOnMenu }) => isOnMenu),
    ({ itemId }) => itemId,
  );
  const wasteOf = await readWaste(context, report, { id: truckId, vendorId });

  return (item) => {
    const onMenus = entriesOf.get(item.id) ?? [];
    const entry = onMenus.find(({ foodTruckId }) => foodTruckId === truckId);
    const others = onMenus.filter((each) => each !== entry && truckIds.includes(each.foodTruckId));
    return {
      itemId: item.id,
      price: entry?.price ?? item.shelfPrice,
      // The service level would give away what another vendor's item costs.
      cost: vendorManagers.allows(context, item) ? item.wholesalePrice : null,
      onTruck: entry?.quantity ?? 0,
      ordered: holds.find(({ itemId }) => itemId === item.id)?.quantity ?? 0,
      wasted: wasteOf.get(item.id) ?? 0,
      canBeStocked: entry?.counted ?? (onMenus.length === 0 && item.unit === Unit.EACH),
      trucks: entry ? others.length + 1 : 1,
    };
  };
}

/** By item. A closed report may name a vendor or an item that was merged since. */
async function readWaste(
  context: Context,
  report: readonly ReportLine[],
  truck: Pick<FoodTruck, 'id' | 'vendorId'>,
): Promise<Map<string, number>> {
  const vendorIds = await readFamily(context, 'vendors', truck.vendorId);
  const lines = report.filter(
    ({ foodTruckId, vendorId }) => foodTruckId === truck.id && vendorIds.includes(vendorId),
  );
  const recorded = await getRecords(
    context,
    items,
    lines.map(({ itemId }) => itemId),
  );
  const waste = new Map<string, number>();
  for (const [index, { wasted }] of lines.entries()) {
    const itemId = survivorIdOf(nonNull(recorded[index]));
    waste.set(itemId, (waste.get(itemId) ?? 0) + wasted);
  }
  return waste;
}
