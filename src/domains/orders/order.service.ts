import type { Context } from '../../platform/context.js';
import { fingerprintOf } from '../../platform/database/idempotency.js';
import {
  assertActive,
  assertDateOrPeriod,
  byDate,
  byId,
  byPeriod,
  byValue,
  filterToSql,
  findRecord,
  pageOf,
  readFamilyFilter,
  type Page,
  type PageArgs,
} from '../../platform/records/index.js';
import { nonNull } from '../../platform/values/collections.js';
import { clampToInt } from '../../platform/values/validation.js';
import { customers } from '../invoicing/index.js';
import { menuCacheOf, type Menus, type WantedMenus } from '../menus/index.js';
import { sales } from '../sales/index.js';
import { saleIdsOf, type RequestKey } from './order.batch.js';
import { lineAmountsOf, orderAmountsOf, priceDraft, type OrderDraft } from './order.draft.js';
import { orders, type Order } from './order.entity.js';
import type { OrderFilter, OrderInput } from './order.inputs.js';
import {
  draftFromMenu,
  entryOf,
  requireItem,
  shortageReasonOf,
  unitsAvailable,
} from './order.menu.js';
import type { OrderResult, Quote, Shortage } from './order.results.js';
import { checkOrder, type CheckedOrder } from './order.validation.js';
import { writeOrder } from './order.writer.js';

export async function placeOrder(context: Context, input: OrderInput): Promise<OrderResult> {
  const order = checkOrder(context.config.limits, input);
  const assertCustomer = await readCustomer(context, order.customerId);
  const key = input.idempotencyKey ? keyOf(input.idempotencyKey, order) : null;
  const basket = key?.basket;

  const { answer, rows } = await writeOrder({
    context,
    key,
    wanted: menusOf(order),
    plan: (batch) => {
      assertCustomer();
      const draft = draftFromMenu(context, batch.menus, order, batch.now);
      const priced = priceDraft(context.installation.currency, draft);
      const shortages = shortagesOf(batch.menus, draft);
      if (shortages.length > 0) return { answer: { saleIds: [], shortages, basket } };
      const rows = batch.sell(context, [priced]);
      return { answer: { saleIds: saleIdsOf(rows), basket }, rows };
    },
  });
  return {
    order: rows?.orders[0] ?? (await orderOfSale(context, answer.saleIds[0] ?? null)),
    shortages: answer.shortages ?? [],
  };
}

export async function quoteOrder(context: Context, input: OrderInput): Promise<Quote> {
  const order = checkOrder(context.config.limits, input);
  const menus = await menuCacheOf(context).read(context, menusOf(order));
  const draft = draftFromMenu(context, menus, order, context.clock());
  const { priced } = priceDraft(context.installation.currency, draft);
  const lines = priced.lines.map((line, index) => ({
    ...lineAmountsOf(line),
    itemId: nonNull(order.lines[index]).itemId,
  }));
  return { ...orderAmountsOf(priced), lines };
}

export async function listOrders(
  context: Context,
  page: PageArgs,
  filter?: OrderFilter | null,
): Promise<Page<Order>> {
  assertDateOrPeriod(filter ?? {});
  const where = filterToSql(filter, {
    eventId: byId('event_id'),
    foodTruckId: byId('food_truck_id'),
    vendorId: await readFamilyFilter(context, 'vendors', 'vendor_id', filter?.vendorId),
    number: byValue('number'),
    status: byValue('status'),
    date: byDate('business_date'),
    period: byPeriod('business_date'),
  });
  return pageOf(context, orders, page, { where });
}

/** Returns the check itself, because a request that is sent again gets its first answer instead. */
export async function readCustomer(
  context: Context,
  id: string | null | undefined,
): Promise<() => void> {
  if (id == null) return () => undefined;
  const customer = (await findRecord(context, customers, id)) ?? undefined;
  return () => assertActive(customers, customer, { id, field: 'customerId' });
}

/** What was bought, without the prices that a till adds when it goes offline. */
export function basketOf({ eventId, foodTruckId, lines }: CheckedOrder): string {
  const bought = lines.map(({ itemId, quantity, weight }) => [itemId, quantity, weight?.trimmed()]);
  return fingerprintOf([eventId, foodTruckId, bought]);
}

export async function orderOfSale(context: Context, saleId: string | null): Promise<Order | null> {
  const sale = await findRecord(context, sales, saleId);
  return findRecord(context, orders, sale?.orderId ?? null);
}

function keyOf(key: string, order: CheckedOrder): RequestKey & { basket: string } {
  const basket = basketOf(order);
  return {
    key,
    basket,
    fingerprint: fingerprintOf(['order', order]),
    // The till gave up waiting, and its offline copy of this order arrived first.
    accepts: (answer) => answer.shortfall !== undefined && answer.basket === basket,
  };
}

export function menusOf({
  eventId,
  foodTruckId,
  lines,
}: Pick<CheckedOrder, 'eventId' | 'foodTruckId'> & {
  lines: readonly { itemId: string }[];
}): WantedMenus {
  return {
    eventIds: [eventId],
    truckIds: [foodTruckId],
    itemIds: lines.map(({ itemId }) => itemId),
  };
}

function shortagesOf(menus: Menus, { seller, lines }: OrderDraft): Shortage[] {
  const shortages: Shortage[] = [];
  for (const [itemId, ofItem] of Map.groupBy(lines, ({ item }) => item.id)) {
    const requested = ofItem.reduce((total, { quantity }) => total + quantity, 0);
    const entry = entryOf(menus, seller.truck, requireItem(menus, itemId));
    const available = unitsAvailable(entry);
    if (requested <= available) continue;
    const reason = shortageReasonOf([entry]);
    shortages.push({ itemId, requested: clampToInt(requested), available, reason });
  }
  return shortages;
}
