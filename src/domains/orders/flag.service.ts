import sql from 'sql-template-tag';
import { isAdmin } from '../../platform/access/caller.js';
import type { Loader } from '../../platform/batching/loaders.js';
import { transaction, type Context } from '../../platform/context.js';
import { badInput } from '../../platform/errors.js';
import { childrenLoader, requireRecord, writeRecord } from '../../platform/records/index.js';
import { adjustClosedBooks } from '../events/index.js';
import { FlagReason, orderFlags, type OrderFlag } from './flag.entity.js';
import { orderName, orders, type Order } from './order.entity.js';

export const flagsOfOrder: Loader<OrderFlag[]> = childrenLoader(orderFlags, 'orderId');

export const flagsOfEvent: Loader<OrderFlag[]> = childrenLoader(orderFlags, 'eventId');

/** An item with no price sells at any. */
const HAS_UNKNOWN_PRICE = sql`EXISTS (
  SELECT FROM order_lines AS line JOIN items ON items.id = line.item_id
  LEFT JOIN menu_entries AS entry ON (entry.food_truck_id, entry.item_id) = (orders.food_truck_id, line.item_id)
  WHERE order_id = orders.id AND (
    coalesce(own_price, shelf_price) IS NOT NULL AND NOT EXISTS (
      SELECT FROM known_prices AS known
      WHERE known.item_id = line.item_id AND known.price = unit_price
        AND coalesce(known.food_truck_id = orders.food_truck_id, true))
    OR EXISTS (
      SELECT FROM jsonb_to_recordset(line.modifiers) AS picked (id bigint, price bigint)
      WHERE NOT EXISTS (
        SELECT FROM known_prices AS known
        WHERE known.item_id IS NULL AND modifier_id = picked.id AND known.price = picked.price))))`;

/**
 * A truck is often entered only after it has begun to sell, so its first stay has no start. It is
 * seldom taken off afterwards, so a stay also ends a week after the event, or after it was entered.
 */
const TRUCK_WAS_ABSENT = sql`NOT EXISTS (
  SELECT FROM (
    SELECT joined_at, left_at, row_number() OVER (ORDER BY id) = 1 AS is_first FROM kept_attendances
    WHERE (event_id, food_truck_id) = (orders.event_id, orders.food_truck_id)
  ) AS stay
  JOIN events ON events.id = orders.event_id
  WHERE (is_first OR joined_at <= placed_at) AND placed_at <= least(
    left_at, greatest(closes_at, (start_date + 1)::timestamp AT TIME ZONE time_zone, joined_at) + interval '7 days'))`;

/** Neither bears a fee, and tokens of no program are reimbursed on the till's word. */
const HAS_LARGE_TIP_OR_TAX = sql`2 * (tip::numeric + tax) > total AND EXISTS (
  SELECT FROM payments WHERE order_id = orders.id AND tender = 'TOKEN' AND token_program_id IS NULL)`;

/** For orders that a till made offline, once they are written. An admin's word needs no review. */
export async function flagUnlikelyOrders(
  { db, caller }: Context,
  written: readonly Order[],
): Promise<void> {
  if (isAdmin(caller) || written.length === 0) return;
  await db.rows(sql`
    INSERT INTO order_flags (order_id, event_id, reasons)
    SELECT * FROM (
      SELECT id, event_id, array_remove(ARRAY[
        CASE WHEN ${HAS_UNKNOWN_PRICE} THEN ${FlagReason.UNKNOWN_PRICE} END,
        CASE WHEN ${TRUCK_WAS_ABSENT} THEN ${FlagReason.TRUCK_ABSENT} END,
        CASE WHEN ${HAS_LARGE_TIP_OR_TAX} THEN ${FlagReason.LARGE_TIP_OR_TAX} END], NULL) AS reasons
      FROM orders WHERE id = ANY(${written.map(({ id }) => id)}) ORDER BY id
    ) AS checked WHERE reasons <> '{}'`);
}

/** A later review replaces an earlier one. */
export function reviewOrder(outer: Context, id: string, approved: boolean): Promise<Order> {
  return transaction(outer, async (context) => {
    const order = await requireRecord(context, orders, { id, field: 'id', lock: 'NO KEY UPDATE' });
    const [flag] = await flagsOfOrder(context, id);
    if (!flag) throw badInput('id', 'is an order that is not flagged');
    if (flag.approved === approved) return order;

    const review = { approved, reviewedAt: context.clock(), reviewedBy: context.caller.actor };
    await writeRecord(context, orderFlags, flag.id, review);
    const cause = `${approved ? 'Approved' : 'Rejected'} ${orderName(order)}`;
    await adjustClosedBooks(context, [{ ...order, cause }]);
    return order;
  });
}
