import sql from 'sql-template-tag';
import { listLoader, type Loader } from '../../platform/batching/loaders.js';
import type { Context } from '../../platform/context.js';
import { asId, findRecord, getRecord, listRecords } from '../../platform/records/index.js';
import { nonNull } from '../../platform/values/collections.js';
import { Decimal } from '../../platform/values/decimal.js';
import { Money } from '../../platform/values/money.js';
import { hashToken } from '../accounts/index.js';
import { bookings, events } from '../events/index.js';
import { linesOfOrder, orders, OrderStatus, receiptUrlOf } from '../orders/index.js';
import { cardPayments } from './cards/card.entity.js';
import { pickups, type OrderPickup } from './pickup.entity.js';
import type { TruckAtEventArgs } from './pickup.inputs.js';
import type { PickListLine, Pickup } from './pickup.results.js';

export async function findByToken(
  context: Context,
  token: string,
): Promise<OrderPickup | undefined> {
  return (await listRecords(context, pickups, sql`token_hash = ${hashToken(token)}`))[0];
}

export async function readPickup(context: Context, id: string): Promise<Pickup> {
  const [pickup, order, lines, payment] = await Promise.all([
    getRecord(context, pickups, id),
    getRecord(context, orders, id),
    linesOfOrder(context, id),
    findRecord(context, cardPayments, id),
  ]);
  const { eventId, foodTruckId, status } = order;
  const event = await getRecord(context, events, eventId);
  const [booking] = await listRecords(
    context,
    bookings,
    sql`event_id = ${eventId} AND food_truck_id = ${foodTruckId} AND left_at IS NULL`,
  );
  return {
    number: order.number,
    status,
    cancelReason: pickup.cancelReason,
    foodTruckId,
    truckName: order.truckName,
    stall: booking?.stall ?? null,
    eventName: event.name,
    date: event.startDate,
    timeZone: event.timeZone,
    pickupAt: pickup.pickupAt,
    lines: lines.map((line) => ({
      ...line,
      modifierNames: line.modifiers.map(({ name }) => name),
    })),
    tip: order.tip,
    total: order.total,
    pay: pickup.pay,
    paymentUrl: status === OrderStatus.AWAITING_PAYMENT ? (payment?.url ?? null) : null,
    refund: payment?.refundDue ?? Money.ZERO,
    receiptUrl: status === OrderStatus.COMPLETED ? receiptUrlOf(context, order) : null,
  };
}

export interface ShortItem {
  readonly orderId: string;
  readonly itemId: string;
}

export const shortItemsOfTruck: Loader<ShortItem[]> = listLoader(
  async ({ db, clock }, truckIds) => {
    const rows = await db.rows<ShortItem & { truckId: string }>(sql`
    SELECT order_id AS "orderId", item_id AS "itemId", food_truck_id AS "truckId"
    FROM short_pickups(${truckIds}, ${clock()}) JOIN pickups ON id = order_id ORDER BY 1, 2`);
    return Map.groupBy(rows, ({ truckId }) => truckId);
  },
);

export async function countOpenPickups({ db }: Context, eventId: string): Promise<number> {
  const rows = await db.rows<{ count: number }>(
    sql`SELECT count(*)::int FROM pickups WHERE event_id = ${eventId} AND ended_at IS NULL`,
  );
  return nonNull(rows[0]).count;
}

/** By name. An order that awaits its payment is not in it. */
export async function readPickList(
  context: Context,
  { eventId, foodTruckId }: TruckAtEventArgs,
): Promise<PickListLine[]> {
  const rows = await context.db.rows<Omit<PickListLine, 'weight'> & { weight: string | null }>(sql`
    SELECT item_id AS "itemId", name, unit, sum(quantity)::int AS quantity, sum(weight) AS weight,
      ARRAY(SELECT picked.name FROM jsonb_to_recordset(modifiers) AS picked (name text) ORDER BY 1) AS "modifierNames"
    FROM orders JOIN order_lines ON order_id = orders.id
    WHERE event_id = ${asId(eventId)} AND food_truck_id = ${asId(foodTruckId)} AND status IN ('PLACED', 'READY')
      AND ${orders.visibleTo(context)}
    GROUP BY 1, 2, 3, 6 ORDER BY fold(name), 1, 6`);
  return rows.map((row) => ({
    ...row,
    weight: row.weight === null ? null : Decimal.parse(row.weight),
  }));
}
