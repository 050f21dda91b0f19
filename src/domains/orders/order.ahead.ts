// An order ahead is written twice: without any ledger entry when it is placed, and whole at the handover.
import sql from 'sql-template-tag';
import type { Context } from '../../platform/context.js';
import { MarketError } from '../../platform/errors.js';
import { nonNull } from '../../platform/values/collections.js';
import { quote } from '../../platform/values/text.js';
import type { MenuCache, Menus } from '../menus/index.js';
import type { LineTax, OrderLine } from './order-line.entity.js';
import { Batch } from './order.batch.js';
import { priceDraft, type LineDraft, type OrderDraft, type PricedDraft } from './order.draft.js';
import type { Order, OrderStatus } from './order.entity.js';
import { Entries } from './order.entries.js';
import type { PaymentInput } from './order.inputs.js';
import { linesOfOrder } from './order.loaders.js';
import { entryOf, requireEvent } from './order.menu.js';
import { addOpenOrder } from './order.rows.js';
import { menusOf } from './order.service.js';
import { requireProgram, rulesOf, withPrograms } from './order.tokens.js';

export async function writeOpenOrder(
  context: Context,
  priced: PricedDraft,
  status: OrderStatus,
): Promise<Order> {
  const entries = new Entries();
  const order = addOpenOrder(context, entries, priced, status);
  await entries.write(context.db);
  return order;
}

/**
 * Sells it at the prices and rates that were agreed. Only the tender can change the total, by cash
 * rounding or tax-exempt tokens. The caller shares the event's books, and has locked the order.
 */
export async function completeOrder(
  context: Context,
  cache: MenuCache,
  order: Order,
  payments: readonly PaymentInput[],
): Promise<Order> {
  const lines = await linesOfOrder(context, order.id);
  const menus = await cache.lockAndRead(context, menusOf({ ...order, lines }));
  const draft = draftAsAgreed(menus, order, lines, payments);
  assertInStock(menus, draft);
  const batch = new Batch(menus, []);
  const rows = batch.sell(context, [priceDraft(context.installation.currency, draft)]);

  await context.db.rows(sql`DELETE FROM order_lines WHERE order_id = ${order.id}`);
  await context.db.rows(sql`DELETE FROM orders WHERE id = ${order.id}`);
  await batch.entries.write(context.db);
  return nonNull(rows.orders[0]);
}

function draftAsAgreed(
  menus: Menus,
  order: Order,
  agreed: readonly OrderLine[],
  given: readonly PaymentInput[],
): OrderDraft {
  const { vendorId, marketId, tip, note } = order;
  const event = requireEvent(menus, order.eventId);
  const truck = nonNull(menus.trucks.get(order.foodTruckId));
  // Lines that share a rate must hold the same object, or the tax is rounded once for each line.
  const keyOf = (tax: LineTax): number | LineTax => tax.rateKey ?? tax;
  const rates = new Map(agreed.flatMap(({ taxes }) => taxes).map((tax) => [keyOf(tax), tax]));
  const lines = agreed.map((line, index): LineDraft => {
    const item = nonNull(menus.items.get(line.itemId));
    return {
      index,
      earlierId: line.id,
      item: { ...item, name: line.name, unit: line.unit, size: null, color: null },
      counted: entryOf(menus, truck, item).counted && line.weight === null,
      quantity: line.quantity,
      weight: line.weight,
      unitPrice: line.unitPrice,
      rates: line.taxes.map((tax) => nonNull(rates.get(keyOf(tax)))),
      modifiers: line.modifiers,
      note: line.note,
    };
  });
  return {
    earlier: order,
    seller: { event, truck, vendorId, marketId },
    lines,
    payments: withPrograms(given, (id) => rulesOf(requireProgram(menus, id), lines)),
    cashRounding: menus.rules.cashRounding,
    placedAt: menus.now,
    tip,
    note,
  };
}

/** It may take units that other orders hold: the staff decide who gets the last ones. */
function assertInStock({ levels }: Menus, { seller, lines }: OrderDraft): void {
  const counted = lines.filter((line) => line.counted);
  for (const [itemId, ofItem] of Map.groupBy(counted, ({ item }) => item.id)) {
    const wanted = ofItem.reduce((units, { quantity }) => units + quantity, 0);
    const onTruck = levels.get(itemId)?.[seller.truck.id] ?? 0;
    if (wanted <= onTruck) continue;
    const message = `The order has ${wanted} of ${quote(nonNull(ofItem[0]).item.name)}, and the truck has ${onTruck}: add the stock, or cancel the order`;
    throw new MarketError('CONFLICT', message, 'id');
  }
}
