// Shares a basket among an event's trucks, as one order for each truck that is drawn from.
import { isAdmin } from '../../../platform/access/caller.js';
import type { Context } from '../../../platform/context.js';
import { badInput } from '../../../platform/errors.js';
import { nonNull } from '../../../platform/values/collections.js';
import { quote } from '../../../platform/values/text.js';
import { amountOf, clampToInt } from '../../../platform/values/validation.js';
import { Unit } from '../../catalog/index.js';
import type { EventWithTrucks, ItemOnMenus, Menus, TruckAtEvent } from '../../menus/index.js';
import type { Tender } from '../../sales/index.js';
import type { Batch } from '../order.batch.js';
import { priceDraft, type LineDraft, type PricedDraft } from '../order.draft.js';
import {
  entryOf,
  ratesOf,
  requireEvent,
  requireItem,
  requireTruck,
  sellerOf,
  shortageReasonOf,
  unitsAvailable,
} from '../order.menu.js';
import type { Shortage } from '../order.results.js';
import type { BasketLine } from './inputs.js';

export interface Basket {
  readonly eventId: string;
  readonly foodTruckId?: string | null;
  /** No two have the same item. */
  readonly lines: readonly BasketLine[];
  readonly tender: Tender;
  readonly customerId?: string | null;
}

export interface FilledBasket {
  /** Null if there are shortages. */
  readonly drafts: PricedDraft[] | null;
  readonly shortages: Shortage[];
  /** For each line, the units that the trucks could sell before this basket. */
  readonly inStock: number[];
}

/** Trucks are drained in the order in which they joined the event. */
export function fillBasket(context: Context, { menus, now }: Batch, basket: Basket): FilledBasket {
  const event = requireEvent(menus, basket.eventId);
  const isNamed = basket.foodTruckId != null;
  const linesByTruck = new Map<TruckAtEvent, LineDraft[]>();
  const shortages: Shortage[] = [];

  const inStock = basket.lines.map(({ itemId, quantity: requested }, index) => {
    const item = requireItem(menus, itemId);
    assertCanBeSold(item, requested, basket);
    let wanted = requested;
    let available = 0;
    const trucks = trucksAsked(context, menus, event, basket);
    for (const truck of trucks) {
      const entry = entryOf(menus, truck, item);
      const { counted, price: unitPrice } = entry;
      if (!unitPrice || !(counted || isNamed)) continue;
      if (counted) available += unitsAvailable(entry);
      const quantity = Math.min(wanted, unitsAvailable(entry));
      if (quantity === 0) continue;
      wanted -= quantity;
      const rates = ratesOf(menus.rules.taxRates, sellerOf(event, truck), item);
      linesByTruck
        .getOrInsert(truck, [])
        .push({ index, item, counted, quantity, unitPrice, rates });
    }
    if (wanted > 0) {
      const reason = shortageReasonOf(trucks.map((truck) => entryOf(menus, truck, item)));
      shortages.push({ itemId, requested, available: clampToInt(available), reason });
    }
    return available;
  });
  if (shortages.length > 0) return { drafts: null, shortages, inStock };

  const drawnFrom = [...event.trucks.values()].filter((truck) => linesByTruck.has(truck));
  const drafts = drawnFrom.map((truck) =>
    priceDraft(context.installation.currency, {
      seller: sellerOf(event, truck),
      lines: nonNull(linesByTruck.get(truck)),
      payments: [{ tender: basket.tender }],
      cashRounding: menus.rules.cashRounding,
      customerId: basket.customerId,
      placedAt: now,
    }),
  );
  return { drafts, shortages, inStock };
}

function trucksAsked(
  context: Context,
  menus: Menus,
  event: EventWithTrucks,
  { foodTruckId }: Basket,
): TruckAtEvent[] {
  if (foodTruckId != null) return [requireTruck(context, menus, event, foodTruckId)];
  const { caller } = context;
  return [...event.trucks.values()].filter(
    ({ vendorId }) => isAdmin(caller) || vendorId === caller.vendorId,
  );
}

function assertCanBeSold(item: ItemOnMenus, quantity: number, { foodTruckId }: Basket): void {
  if (item.unit !== Unit.EACH)
    throw badInput('itemId', `is ${quote(item.name)}, which is sold by weight: use placeOrder`);
  const rows = foodTruckId == null ? [...item.menuRows.values()] : [item.menuRows.get(foodTruckId)];
  if (rows.some((row) => row?.ownPrice)) return;
  if (!item.shelfPrice) throw badInput('itemId', 'has no price yet: give it one with updateItem');
  amountOf(item.shelfPrice, quantity);
}
