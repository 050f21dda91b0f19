import { newIdempotencyKey, mutate } from '../api/client.js';
import { ApiError, toApiError } from '../api/errors.js';
import { formatItemName } from '../format.js';
import { Checkout } from '../generated/operations.js';
import { isDue, outbox, type WaitingSale } from './outbox.js';

/** As long as a line of buyers will wait. */
const PATIENCE_MS = 4000;

export type Basket = Pick<WaitingSale, 'userId' | 'eventId' | 'foodTruckId' | 'tender' | 'lines'>;

/**
 * Answers the total that was charged, or null if the sale now waits to be sent. It is stored
 * before it is sent, so that it outlives a page that is closed in between.
 */
export async function sell(basket: Basket): Promise<string | null> {
  const sale = { ...basket, key: newIdempotencyKey(), purchaseTime: new Date().toISOString() };
  // Not `navigator.onLine`, which is false on a laptop that runs the server with no network.
  const isCutOff = outbox.all().some((each) => each.userId === basket.userId && isDue(each));
  try {
    outbox.put(isCutOff ? sale : { ...sale, inFlightUntil: Date.now() + 2 * PATIENCE_MS });
  } catch {
    throw new ApiError('This device has no room to keep the sale, so it was not made.', 'NO_ROOM');
  }
  if (isCutOff) return null;

  try {
    const tooLate = new Promise<never>((_, reject) => setTimeout(reject, PATIENCE_MS));
    const total = await Promise.race([checkOut(sale), tooLate]);
    outbox.remove(sale);
    return total;
  } catch (error) {
    const { mayHaveSucceeded, code, field } = toApiError(error);
    // A session that has just ended must not cost a sale either.
    if (mayHaveSucceeded || code === 'UNAUTHENTICATED') {
      outbox.put(sale);
      return null;
    }
    outbox.remove(sale);
    if (field !== 'foodTruckId' && field !== 'eventId') throw error;
    throw new ApiError(
      'Nothing was sold: you cannot sell from this truck at this event any more. Tap Change.',
      code,
    );
  }
}

async function checkOut({
  key,
  eventId,
  foodTruckId,
  tender,
  lines,
}: WaitingSale): Promise<string> {
  const input = {
    idempotencyKey: key,
    eventId,
    foodTruckId,
    tender,
    lines: lines.map(({ itemId, quantity }) => ({ itemId, quantity })),
  };
  const { sold, total, shortages } = (await mutate(Checkout, { input })).checkout;
  if (sold) return total;
  const short = shortages.map(
    ({ item, available }) => `${formatItemName(item)} has ${available} left`,
  );
  throw new ApiError(`Nothing was sold: ${short.join(', ')}.`, 'SHORTAGE');
}
