import { mutate, newIdempotencyKey } from '../api/client.js';
import { ApiError, toApiError } from '../api/errors.js';
import { formatItemName } from '../format.js';
import { PlaceOrder, type OrderInput } from '../generated/operations.js';
import { offlineInputOf, onlineInputOf, type Sale } from './cart-input.js';
import { unitPriceOf } from './cart.js';
import { t } from './messages.js';
import { isDue, outbox, type WaitingOrder } from './outbox.js';
import type { Sold } from './receipt.js';

/** As long as a line of buyers will wait. */
const PATIENCE_MS = 4000;

/**
 * Returns the order, or null if the sale now waits to be sent. It is stored before it is sent, so
 * that it outlives a page that is closed in between.
 */
export async function sell(userId: string, sale: Sale): Promise<Sold['order']> {
  const waiting = waitingOrderOf(userId, sale);
  // Not `navigator.onLine`, which is false on a laptop that runs the server with no network.
  const isCutOff = outbox.all().some((each) => each.userId === userId && isDue(each));
  try {
    outbox.put(isCutOff ? waiting : { ...waiting, inFlightUntil: Date.now() + 2 * PATIENCE_MS });
  } catch {
    throw new ApiError(t('noRoom'), 'NO_ROOM');
  }
  if (isCutOff) return null;

  try {
    const tooLate = new Promise<never>((_, reject) => setTimeout(reject, PATIENCE_MS));
    const order = await Promise.race([placeOrder(onlineInputOf(sale, waiting.key)), tooLate]);
    outbox.remove(waiting);
    return order;
  } catch (error) {
    const { mayHaveSucceeded, code, field } = toApiError(error);
    // A session that has just ended must not cost a sale either.
    if (mayHaveSucceeded || code === 'UNAUTHENTICATED') {
      outbox.put(waiting);
      return null;
    }
    outbox.remove(waiting);
    if (field === 'expectedTotal' || field === 'unitPrice')
      throw new ApiError(t('priceChanged'), code);
    if (field === 'eventId' && code === 'CONFLICT') throw new ApiError(t('booksClosed'), code);
    if (field === 'foodTruckId' || field === 'eventId')
      throw new ApiError(t('cannotSellHere'), code);
    throw error;
  }
}

function waitingOrderOf(userId: string, sale: Sale): WaitingOrder {
  const key = newIdempotencyKey();
  const purchaseTime = new Date().toISOString();
  return {
    key,
    userId,
    foodTruckId: sale.foodTruckId,
    purchaseTime,
    lines: sale.cart.lines.map((line) => ({
      itemId: line.item.id,
      name: line.item.name,
      quantity: line.quantity,
      unitPrice: unitPriceOf(line),
    })),
    input: offlineInputOf(sale, key, purchaseTime),
  };
}

async function placeOrder(input: OrderInput): Promise<Sold['order']> {
  const { order, shortages } = (await mutate(PlaceOrder, { input })).placeOrder;
  if (order) return order;
  const reasons = shortages.map(({ item, available, reason }) =>
    t('shortage', { name: formatItemName(item), available, reason }),
  );
  throw new ApiError(t('nothingSold', { reasons: reasons.join(', ') }), 'SHORTAGE');
}
