import { makeVar } from '@apollo/client';
import { useReactiveVar } from '@apollo/client/react';
import { useEffect } from 'react';
import { refresh, mutate } from '../api/client.js';
import { toApiError, type ApiError } from '../api/errors.js';
import { SyncOrders } from '../generated/operations.js';
import {
  isDue,
  isOrder,
  outbox,
  type WaitingBasket,
  type WaitingOrder,
  type WaitingSale,
} from './outbox.js';
import { sendBaskets } from './sync-baskets.js';

const EVERY_MS = 2000;
const LINES_IN_A_BATCH = 200;

let isSyncing = false;
const obstacle = makeVar<ApiError | undefined>(undefined);

function nextBatch(userId: string): WaitingSale[] {
  let lines = 0;
  return outbox
    .all()
    .filter((sale) => sale.userId === userId && isDue(sale))
    .filter((sale, index) => (lines += sale.lines.length) <= LINES_IN_A_BATCH || index === 0);
}

async function sendOrders(waiting: readonly WaitingOrder[]): Promise<void> {
  if (waiting.length === 0) return;
  const orders = waiting.map(({ input }) => input);
  const sent = await mutate(SyncOrders, { orders, sentAt: new Date().toISOString() });
  for (const [index, order] of waiting.entries()) {
    const refusal = sent.syncOfflineOrders[index]?.error;
    if (refusal) outbox.put({ ...order, refusal });
    else outbox.remove(order);
  }
}

async function sendBatch(batch: readonly WaitingSale[]): Promise<void> {
  await sendBaskets(batch.filter((sale): sale is WaitingBasket => !isOrder(sale)));
  await sendOrders(batch.filter(isOrder));
}

async function sync(userId: string): Promise<void> {
  if (isSyncing || nextBatch(userId).length === 0) return;
  isSyncing = true;
  try {
    for (let batch; (batch = nextBatch(userId)).length > 0;) await sendBatch(batch);
    obstacle(undefined);
    void refresh();
  } catch (error) {
    obstacle(toApiError(error));
  }
  isSyncing = false;
}

/** Sends a person's waiting sales, on whatever page they are. */
export function useSyncing(userId: string | undefined): void {
  useEffect(() => {
    if (userId === undefined) return undefined;
    const timer = setInterval(() => void sync(userId), EVERY_MS);
    return () => {
      clearInterval(timer);
    };
  }, [userId]);
}

/** Why the last attempt failed. */
export function useSyncObstacle(): ApiError | undefined {
  return useReactiveVar(obstacle);
}
