import { makeVar } from '@apollo/client';
import { useReactiveVar } from '@apollo/client/react';
import { useEffect } from 'react';
import { refresh, mutate } from '../api/client.js';
import { toApiError, type ApiError } from '../api/errors.js';
import { SyncSales, type OfflineSaleInput } from '../generated/operations.js';
import { isDue, outbox, type Line, type WaitingSale } from './outbox.js';

const EVERY_MS = 2000;
const LINES_IN_A_BATCH = 200;

let isSyncing = false;
const obstacle = makeVar<ApiError | undefined>(undefined);

const keyOf = (sale: WaitingSale, line: Line): string => `${sale.key}:${line.itemId}`;

/** `insteadOf` keeps a basket from counting twice if its checkout arrived, and only the answer was lost. */
function inputsOf(sale: WaitingSale): OfflineSaleInput[] {
  const { key, eventId, foodTruckId, tender, purchaseTime } = sale;
  return sale.lines.map((line) => ({
    ...{ eventId, foodTruckId, tender, purchaseTime },
    ...{ itemId: line.itemId, quantity: line.quantity, unitPrice: line.unitPrice },
    idempotencyKey: keyOf(sale, line),
    insteadOf: key,
  }));
}

function nextBatch(userId: string): WaitingSale[] {
  let lines = 0;
  return outbox
    .all()
    .filter((sale) => sale.userId === userId && isDue(sale))
    .filter((sale, index) => (lines += sale.lines.length) <= LINES_IN_A_BATCH || index === 0);
}

async function sendBatch(batch: readonly WaitingSale[]): Promise<void> {
  const { syncOfflineSales } = await mutate(SyncSales, { sales: batch.flatMap(inputsOf) });
  const errors = new Map(
    syncOfflineSales.map(({ idempotencyKey, error }) => [idempotencyKey, error]),
  );
  for (const sale of batch) {
    const lines = sale.lines.filter((line) => errors.get(keyOf(sale, line)));
    const refusal = lines[0] && errors.get(keyOf(sale, lines[0]));
    if (refusal) outbox.put({ ...sale, lines, refusal });
    else outbox.remove(sale);
  }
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
