import { z } from 'zod';
import { nonNull } from '../../platform/values/collections.js';
import type { Context } from '../../platform/context.js';
import { badInput, type MarketError } from '../../platform/errors.js';
import { fingerprintOf, idempotencyKey, keyReused } from '../../platform/database/idempotency.js';
import {
  allOf,
  archivedError,
  asId,
  assertDateOrPeriod,
  byDate,
  byId,
  byNumber,
  byPeriod,
  byTime,
  byValue,
  filterToSql,
  notFound,
  notOwned,
  pageOf,
  type PageScope,
  type Page,
} from '../../platform/records/index.js';
import { validate, wholeNumber } from '../../platform/values/validation.js';
import { items } from '../catalog/index.js';
import { events } from '../events/index.js';
import { foodTrucks } from '../inventory/index.js';
import { sales, Tender, type Sale, type SellResult } from './sale.entity.js';
import type { SaleListArgs, SellInput } from './sale.inputs.js';
import { placeOrder, type Fault, type Order } from './sale.till.js';

const sellRules = z.object({ quantity: wholeNumber(1), idempotencyKey });

export const refusals: Record<Fault, (input: SellInput) => MarketError> = {
  NO_EVENT: ({ eventId }) => notFound(events, eventId, 'eventId'),
  NO_ITEM: ({ itemId }) => notFound(items, itemId, 'itemId'),
  NO_TRUCK: ({ foodTruckId }) => notFound(foodTrucks, nonNull(foodTruckId), 'foodTruckId'),
  ARCHIVED_EVENT: ({ eventId }) => archivedError(events, eventId, 'eventId'),
  ARCHIVED_ITEM: ({ itemId }) => archivedError(items, itemId, 'itemId'),
  ARCHIVED_TRUCK: ({ foodTruckId }) =>
    archivedError(foodTrucks, nonNull(foodTruckId), 'foodTruckId'),
  RIVAL_TRUCK: () => notOwned(foodTrucks, 'foodTruckId'),
  ABSENT_TRUCK: () => badInput('foodTruckId', 'is not at this event: add it with addFoodTruck'),
  NO_PRICE: () => badInput('itemId', 'has no price yet: give it one with updateItem'),
  AMOUNT_TOO_LARGE: () => badInput('quantity', 'times the price is too large for one sale'),
  KEY_REUSED: ({ idempotencyKey: key }) => keyReused(nonNull(key)),
};

/** The rules themselves are in the SQL function `sell`, where they run under the item's lock. */
export async function sell(context: Context, input: SellInput): Promise<SellResult> {
  const { quantity, idempotencyKey: key = null } = validate(sellRules, input);
  const order = orderOf(context, input);
  const fingerprint =
    key &&
    fingerprintOf(['sell', input.eventId, input.itemId, quantity, input.foodTruckId, order.tender]);
  const {
    fault,
    remaining,
    sales: made,
  } = await placeOrder(context, { ...order, key, fingerprint });
  if (fault) throw refusals[fault](input);
  return { sold: made.length > 0, remaining, sales: made };
}

export function orderOf(
  { caller, clock }: Context,
  { eventId, itemId, quantity, foodTruckId, tender }: SellInput,
): Order {
  return {
    event_id: asId(eventId),
    item_id: asId(itemId),
    quantity,
    food_truck_id: foodTruckId == null ? null : asId(foodTruckId),
    vendor_id: caller.vendorId,
    tender: tender ?? Tender.CASH,
    actor: caller.actor,
    placed_at: clock(),
  };
}

export function listSales(
  context: Context,
  args: SaleListArgs,
  { where, parentId }: PageScope = {},
): Promise<Page<Sale>> {
  assertDateOrPeriod(args.filter ?? {});
  const passes = filterToSql(args.filter, {
    purchaseTime: byTime('purchase_time'),
    date: byDate('business_date'),
    period: byPeriod('business_date'),
    amount: byNumber('amount'),
    quantity: byNumber('quantity'),
    kind: byValue('kind'),
    tender: byValue('tender'),
    vendorId: byId('vendor_id'),
    itemId: byId('item_id'),
    foodTruckId: byId('food_truck_id'),
    eventId: byId('event_id'),
    marketId: byId('market_id'),
  });
  return pageOf(context, sales, args, { where: allOf([where ?? null, passes]), parentId });
}
