// Sends the baskets that the till of release 0.1.0 left on this device.
import { mutate } from '../api/client.js';
import { SyncSales, type OfflineSaleInput } from '../generated/operations.js';
import { outbox, type Line, type WaitingBasket } from './outbox.js';

const keyOf = (basket: WaitingBasket, line: Line): string => `${basket.key}:${line.itemId}`;

/** `insteadOf` keeps a basket from counting twice if its checkout arrived, and only the answer was lost. */
function inputsOf(basket: WaitingBasket): OfflineSaleInput[] {
  const { key, eventId, foodTruckId, tender, purchaseTime } = basket;
  return basket.lines.map((line) => ({
    eventId,
    foodTruckId,
    tender,
    purchaseTime,
    itemId: line.itemId,
    quantity: line.quantity,
    unitPrice: line.unitPrice,
    idempotencyKey: keyOf(basket, line),
    insteadOf: key,
  }));
}

export async function sendBaskets(baskets: readonly WaitingBasket[]): Promise<void> {
  if (baskets.length === 0) return;
  const { syncOfflineSales } = await mutate(SyncSales, { sales: baskets.flatMap(inputsOf) });
  const errors = new Map(
    syncOfflineSales.map(({ idempotencyKey, error }) => [idempotencyKey, error]),
  );
  for (const basket of baskets) {
    const lines = basket.lines.filter((line) => errors.get(keyOf(basket, line)));
    const refusal = lines[0] && errors.get(keyOf(basket, lines[0]));
    if (refusal) outbox.put({ ...basket, lines, refusal });
    else outbox.remove(basket);
  }
}
