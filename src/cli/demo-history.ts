import { DateTime } from 'luxon';
import { items } from '../domains/catalog/index.js';
import { syncOfflineSales, type OfflineSaleInput } from '../domains/orders/index.js';
import {
  addFoodTruck,
  createEvent,
  events,
  removeFoodTruck,
  type Event,
} from '../domains/events/index.js';
import { MovementKind, moveStock, StockLevel } from '../domains/inventory/index.js';
import { Tender } from '../domains/sales/index.js';
import { setFeeTerms } from '../domains/settlement/index.js';
import { nonNull } from '../platform/values/collections.js';
import type { Context } from '../platform/context.js';
import { Decimal } from '../platform/values/decimal.js';
import { Money } from '../platform/values/money.js';
import { getRecord } from '../platform/records/index.js';
import { workTills, type Tills } from './demo-tills.js';

const WEEKS = 5;
const TENDERS = [Tender.CARD, Tender.CASH, Tender.CARD, Tender.TOKEN];

/** Each by its days before a Saturday, and by the share of the stock that its buyers want. */
const WEEKLY = [
  { name: 'Midweek Lunch', daysBefore: 3, opens: 11, demand: 0.4 },
  { name: 'Friday Sundown', daysBefore: 1, opens: 17, demand: 0.65 },
  { name: 'Harbor Night Market', daysBefore: 0, opens: 17, demand: 0.95 },
];

/** The weeks before an event. Each day brings what the trucks hold now, so it leaves that as it is. */
export async function addHistory(context: Context, eventId: string, tills: Tills): Promise<void> {
  const coming = await getRecord(context, events, eventId);
  const levels = await context.db.manager.find(StockLevel, { order: { firstMovementId: 'ASC' } });
  const terms = { flat: new Money(1000n), percent: new Decimal(5n, 0) };
  await setFeeTerms(context, { eventId }, terms);

  for (let weeks = WEEKS; weeks > 0; weeks--) {
    for (const { name, daysBefore, opens, demand } of WEEKLY) {
      const opening = DateTime.fromISO(coming.startDate, { zone: coming.timeZone })
        .minus({ weeks, days: daysBefore })
        .set({ hour: opens });
      const startDate = nonNull(opening.toISODate() ?? undefined);
      const event = await createEvent(context, { name, startDate, marketId: coming.marketId });
      await setFeeTerms(context, { eventId: event.id }, terms);
      const share = demand * (1.1 - weeks * 0.06);
      // Each order is a write of its own, so only the last two days have them, and the start stays quick.
      const isRecent = weeks === 1 && daysBefore <= 1;
      await playDay(context, event, opening, levels, share, isRecent ? tills : null);
    }
  }
}

async function playDay(
  context: Context,
  { id: eventId }: Event,
  opening: DateTime,
  levels: readonly StockLevel[],
  demand: number,
  tills: Tills | null,
): Promise<void> {
  const after = (hours: number): Context => ({
    ...context,
    clock: () => opening.plus({ hours }).toJSDate(),
  });
  const truckIds = new Set(levels.map(({ foodTruckId }) => foodTruckId));
  for (const foodTruckId of truckIds) await addFoodTruck(after(-1), { eventId, foodTruckId });
  await moveStock(
    after(-1),
    levels.map((level) => ({ ...level, kind: MovementKind.STOCKED })),
  );

  const countDrawers = tills && (await workTills({ eventId, after }, tills));

  const sales: OfflineSaleInput[] = [];
  const waste: StockLevel[] = [];
  for (const [row, level] of levels.entries()) {
    const { foodTruckId, itemId, quantity: brought } = level;
    const unitPrice = (await getRecord(context, items, itemId)).shelfPrice ?? Money.ZERO;
    // Uneven, and the same at every start.
    const wanted = Math.round(brought * demand * (1 + 0.3 * Math.sin(opening.ordinal * (row + 2))));
    const sold = Math.min(brought, wanted);
    for (let done = 0; done < sold; done += 3) {
      sales.push({
        ...{ eventId, foodTruckId, itemId, unitPrice, quantity: Math.min(3, sold - done) },
        idempotencyKey: `demo ${eventId} ${sales.length}`,
        purchaseTime: after((4 * done) / wanted).clock(),
        tender: TENDERS[sales.length % TENDERS.length],
      });
    }
    if (sold < brought) waste.push({ ...level, quantity: sold - brought });
  }
  await syncOfflineSales(after(4), sales);
  await countDrawers?.();
  await moveStock(
    after(4),
    waste.map((level) => ({ ...level, kind: MovementKind.WASTED })),
  );
  for (const foodTruckId of truckIds) await removeFoodTruck(after(5), { eventId, foodTruckId });
}
