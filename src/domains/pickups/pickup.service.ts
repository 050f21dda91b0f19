// The buyer's side: placing an order ahead, and cancelling it.
import sql from 'sql-template-tag';
import { networkOf } from '../../platform/access/network.js';
import { decrypt, encrypt, WRONG_KEY } from '../../platform/config/secret.js';
import { transaction, withFullAccess, type Context } from '../../platform/context.js';
import { keyReused } from '../../platform/database/idempotency.js';
import { badInput, MarketError } from '../../platform/errors.js';
import {
  listRecords,
  requireExisting,
  requireRecord,
  selectByIds,
} from '../../platform/records/index.js';
import { nonNull } from '../../platform/values/collections.js';
import { quote } from '../../platform/values/text.js';
import { hashToken, newSecret } from '../accounts/index.js';
import { items, type Item } from '../catalog/index.js';
import { assertEventIsOn, events } from '../events/index.js';
import { foodTrucks } from '../inventory/index.js';
import { menuCacheOf, type MenuCache, type Menus } from '../menus/index.js';
import {
  draftFromMenu,
  entryOf,
  mapLines,
  menusOf,
  OrderStatus,
  priceDraft,
  quoteOrder,
  requireItem,
  writeOpenOrder,
  type CheckedOrder,
  type Quote,
} from '../orders/index.js';
import { addCardPayment, startCheckout } from './cards/checkout.service.js';
import { OrderingStatus } from './offer.entity.js';
import { Ordering } from './offer.service.js';
import { CancelReason, PayAhead, pickups } from './pickup.entity.js';
import type { OrderAheadInput, QuoteAheadInput } from './pickup.inputs.js';
import { assertWithinLimits } from './pickup.limits.js';
import { findByToken, readPickup } from './pickup.loaders.js';
import { tellBuyer } from './pickup.mail.js';
import type { OrderAheadResult, Pickup } from './pickup.results.js';
import { cancelOrder, lockPickup } from './pickup.status.js';
import { asOrderInput, checkPickup, unitsOf, type PickupRequest } from './pickup.validation.js';

/** Each follows the truck's name. */
const REFUSALS = {
  NOT_OFFERED: 'takes no orders ahead for this event',
  NOT_YET: 'takes no orders for this event yet',
  PAUSED: 'has paused its orders: try again shortly',
  CLOSED: 'takes no more orders for this event',
};

type Placed = { id: string; token: string } | { soldOut: Item[] };

export async function orderAhead(
  outer: Context,
  input: OrderAheadInput,
): Promise<OrderAheadResult> {
  const request = checkPickup(outer.config.limits, input);
  const cache = menuCacheOf(outer);
  const placed = await transaction(
    withFullAccess(outer),
    async (context) => (await findEarlier(context, request)) ?? place(context, cache, request),
  );
  if ('soldOut' in placed) return { pickup: null, token: null, soldOut: placed.soldOut };

  const { id, token } = placed;
  if (request.pay === PayAhead.ONLINE) await startCheckout(withFullAccess(outer), id, token);
  return { pickup: await readPickup(withFullAccess(outer), id), token, soldOut: [] };
}

/** Of two that race with one key, the second waits here for the first. */
async function findEarlier(
  context: Context,
  { key, requestKey, fingerprint }: PickupRequest,
): Promise<Placed | undefined> {
  if (key === null) return undefined;
  await context.db.rows(
    sql`SELECT pg_advisory_xact_lock(hashtext('pickup keys'), hashtext(${requestKey}))`,
  );
  const [earlier] = await listRecords(context, pickups, sql`request_key = ${requestKey}`);
  if (!earlier) return undefined;
  if (earlier.fingerprint !== fingerprint) throw keyReused(key);
  const token = await decrypt(context.config, nonNull(earlier.encryptedToken));
  if (token === null) throw new Error(WRONG_KEY);
  return { id: earlier.id, token };
}

async function place(context: Context, cache: MenuCache, request: PickupRequest): Promise<Placed> {
  const { order, name, email, pay, requestKey, fingerprint } = request;
  const ordering = await lockOrdering(context, order);
  const menus = await cache.read(context, menusOf(order));
  const soldOut = findSoldOut(ordering, menus, order);
  if (soldOut.length > 0) return { soldOut };
  const priced = priceDraft(
    context.installation.currency,
    draftFromMenu(context, menus, order, menus.now),
  );
  const pickupAt = ordering.choosePickupTime(request.pickupAt);
  await assertWithinLimits(context, ordering.truck.id, email);

  const isOnline = pay === PayAhead.ONLINE;
  const written = await writeOpenOrder(
    context,
    priced,
    isOnline ? OrderStatus.AWAITING_PAYMENT : OrderStatus.PLACED,
  );
  const { id, eventId, foodTruckId, vendorId } = written;
  const token = newSecret();
  await context.db.manager.insert(pickups.entity, {
    id,
    eventId,
    foodTruckId,
    vendorId,
    pay,
    pickupAt,
    name,
    email,
    requestKey,
    fingerprint,
    network: networkOf(context.sender.address),
    tokenHash: hashToken(token),
    encryptedToken: await encrypt(context.config, token),
    createdAt: menus.now,
    updatedAt: menus.now,
  });
  await (isOnline ? addCardPayment(context, written) : tellBuyer(context, id));
  return { id, token };
}

/** The items' rows are the lock on their stock. The truck's is the lock on its slots and limits. */
async function lockOrdering(context: Context, order: CheckedOrder): Promise<Ordering> {
  const event = await requireRecord(context, events, { id: order.eventId, field: 'eventId' });
  assertEventIsOn(event);
  await selectByIds(context, items, menusOf(order).itemIds, 'NO KEY UPDATE');
  const truck = await requireRecord(context, foodTrucks, {
    id: order.foodTruckId,
    field: 'foodTruckId',
    lock: 'NO KEY UPDATE',
  });
  const ordering = await Ordering.read(context, event, truck);
  const { status } = ordering;
  if (status === OrderingStatus.OPEN) return ordering;
  throw new MarketError('CONFLICT', `${quote(truck.name)} ${REFUSALS[status]}`, 'foodTruckId');
}

function findSoldOut(ordering: Ordering, menus: Menus, { lines }: CheckedOrder): Item[] {
  mapLines(lines, ({ itemId }) => {
    const item = requireItem(menus, itemId);
    if (entryOf(menus, ordering.truck, item).price === null)
      throw badInput(
        'itemId',
        `is ${quote(item.name)}, which has no price, so it cannot be ordered ahead`,
      );
  });
  return [...Map.groupBy(lines, ({ itemId }) => itemId)].flatMap(([itemId, ofItem]) => {
    const item = requireItem(menus, itemId);
    return unitsOf(ofItem) > ordering.unitsOnOffer(entryOf(menus, ordering.truck, item))
      ? item
      : [];
  });
}

/** A truck's tax rates are private, so it needs a truck that has offered itself to the public. */
export async function quoteAhead(outer: Context, input: QuoteAheadInput): Promise<Quote> {
  const context = withFullAccess(outer);
  const truck = await requireExisting(context, foodTrucks, input.foodTruckId, 'foodTruckId');
  if (!truck.takesOrdersAhead)
    throw new MarketError(
      'CONFLICT',
      `${quote(truck.name)} ${REFUSALS.NOT_OFFERED}`,
      'foodTruckId',
    );
  return quoteOrder(context, asOrderInput(input));
}

/** Cancelling again changes nothing. */
export async function cancelPickup(outer: Context, token: string): Promise<Pickup> {
  const found = await findByToken(withFullAccess(outer), token);
  if (!found) throw new MarketError('NOT_FOUND', 'There is no such order', 'token');
  await transaction(withFullAccess(outer), async (context) => {
    const { order } = await lockPickup(context, found.id);
    if (order.status === OrderStatus.READY || order.status === OrderStatus.COMPLETED)
      throw new MarketError(
        'CONFLICT',
        'It is too late to cancel, because the order is made: ask the vendor',
        'token',
      );
    await cancelOrder(context, order.id, CancelReason.BUYER);
  });
  return readPickup(withFullAccess(outer), found.id);
}
