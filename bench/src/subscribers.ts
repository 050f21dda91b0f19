// On a thread of their own, so that reading their messages does not delay the timing of requests.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import WebSocket from 'ws';
import type { InventoryEntry } from './backend.js';

const SUBSCRIBERS = 100;
const TIMEOUT_MS = 30_000;

const QUERY =
  'subscription { inventoryChanged(eventId: 1, includeCurrent: true) { quantity item { id name } } }';

interface Target {
  readonly origin: string;
  readonly token: string;
}

export interface SubscriberStats {
  /** Of all subscribers together, while the load lasted. */
  readonly messageRate: number;
  /** From the end of the load until every subscriber had every true level. */
  readonly lagMs: number;
}

/** Returns a function that waits until they all have the given levels, and disconnects them. */
export async function subscribeAll(
  target: Target,
): Promise<(levels: readonly number[]) => Promise<SubscriberStats>> {
  const worker = new Worker(new URL(import.meta.url), { workerData: target });
  await once(worker, 'message');
  return async (levels) => {
    worker.postMessage(levels);
    const [stats] = (await once(worker, 'message')) as [SubscriberStats];
    await worker.terminate();
    return stats;
  };
}

async function listen(
  { origin, token }: Target,
  port: NonNullable<typeof parentPort>,
): Promise<void> {
  let messages = 0;
  const levelsBySubscriber = Array.from({ length: SUBSCRIBERS }, () => {
    const levels: number[] = [];
    const socket = new WebSocket(`${origin.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
    const send = (message: object): void => socket.send(JSON.stringify(message));
    socket.on('open', () => send({ type: 'connection_init', payload: { authorization: token } }));
    socket.on('message', (text: Buffer) => {
      const { type, payload } = JSON.parse(text.toString()) as {
        type: string;
        payload: { data: { inventoryChanged: InventoryEntry } };
      };
      if (type === 'connection_ack')
        return send({ type: 'subscribe', id: '1', payload: { query: QUERY } });
      const { item, quantity } = payload.data.inventoryChanged;
      levels[Number(item.id) - 1] = quantity;
      messages++;
    });
    return levels;
  });

  const waitUntil = async (condition: (levels: number[]) => boolean): Promise<number> => {
    const start = performance.now();
    while (!levelsBySubscriber.every(condition)) {
      if (performance.now() - start > TIMEOUT_MS)
        throw new Error('A subscriber never received the true level');
      await sleep(20);
    }
    return performance.now() - start;
  };
  await waitUntil((levels) => levels.length > 0);
  port.postMessage('ready');
  const start = performance.now();
  const [trueLevels] = (await once(port, 'message')) as [number[]];
  const messageRate =
    (messages - SUBSCRIBERS * trueLevels.length) / ((performance.now() - start) / 1000);
  const lagMs = await waitUntil((levels) =>
    trueLevels.every((level, index) => levels[index] === level),
  );
  port.postMessage({ messageRate, lagMs } satisfies SubscriberStats);
}

if (!isMainThread && parentPort) await listen(workerData as Target, parentPort);
