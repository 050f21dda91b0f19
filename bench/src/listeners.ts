// Subscribers, on a thread of their own, so that reading their messages does not delay the tills.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import WebSocket from 'ws';
import type { InventoryEntry } from './backend.js';
import { ITEMS, pick } from './dataset.js';
import { now } from './load.js';

const TIMEOUT_MS = 60_000;

/** Subscribers get the same bytes one after another, so that many recent messages are not parsed again. */
const RECENT_MESSAGES = 4;

export interface ListenerTask {
  readonly origin: string;
  readonly token: string;
  readonly field: 'inventoryChanged' | 'inventoryChanges';
  readonly count: number;
}

/** A till was told of a sale, after which the item's level was at most this. */
export interface Confirmation {
  readonly index: number;
  readonly level: number;
  readonly time: number;
}

/** Over every confirmed change, at every subscriber. */
export interface ListenerReport {
  readonly p99: number;
  readonly withinSecond: number;
}

type Levels = readonly (readonly [index: number, level: number])[];

interface Arrival {
  readonly time: number;
  readonly levels: Levels;
}

const recent: { bytes: Buffer; levels: Levels }[] = [];

function levelsIn(bytes: Buffer, field: string): Levels {
  const known = recent.find((message) => message.bytes.equals(bytes));
  if (known) return known.levels;
  const { payload } = JSON.parse(bytes.toString()) as {
    payload: { data: Record<string, InventoryEntry | InventoryEntry[]> };
  };
  const entries = [payload.data[field] ?? []].flat();
  const levels = entries.map(({ item, quantity }) => [Number(item.id) - 1, quantity] as const);
  recent.unshift({ bytes, levels });
  recent.splice(RECENT_MESSAGES);
  return levels;
}

/** Returns the list that its messages are added to. */
async function subscribe({ origin, token, field }: ListenerTask): Promise<Arrival[]> {
  const query = `subscription { ${field}(eventId: 1, includeCurrent: true) { quantity item { id name } } }`;
  const socket = new WebSocket(`${origin.replace('http', 'ws')}/graphql`, 'graphql-transport-ws', {
    skipUTF8Validation: true,
  });
  await once(socket, 'open');
  socket.send(JSON.stringify({ type: 'connection_init', payload: { authorization: token } }));
  await once(socket, 'message');
  const arrivals: Arrival[] = [];
  socket.on('message', (bytes: Buffer) => {
    arrivals.push({ time: now(), levels: levelsIn(bytes, field) });
  });
  socket.send(JSON.stringify({ type: 'subscribe', id: '1', payload: { query } }));
  await once(socket, 'message');
  return arrivals;
}

/** For each confirmation, how long until a message showed it. Undefined if one is not shown yet. */
function delaysOf(arrivals: readonly Arrival[], byItem: Confirmation[][]): number[] | undefined {
  const shown = byItem.map(() => 0);
  const delays: number[] = [];
  for (const { time, levels } of arrivals) {
    for (const [index, level] of levels) {
      const confirmations = pick(byItem, index);
      let next = pick(shown, index);
      while ((confirmations[next]?.level ?? -Infinity) >= level)
        delays.push(Math.max(0, time - pick(confirmations, next++).time));
      shown[index] = next;
    }
  }
  return byItem.every(({ length }, index) => shown[index] === length) ? delays : undefined;
}

async function report(
  subscribers: readonly Arrival[][],
  confirmations: readonly Confirmation[],
): Promise<ListenerReport> {
  const byItem = ITEMS.map((_, index) => confirmations.filter((each) => each.index === index));
  const deadline = now() + TIMEOUT_MS;
  // The counting below would hold up messages that are still on their way.
  const lastArrival = (): number => Math.max(...subscribers.map((each) => each.at(-1)?.time ?? 0));
  while (now() - lastArrival() < 3000) await sleep(100);

  const countByMs = new Array<number>(TIMEOUT_MS).fill(0);
  for (const arrivals of subscribers) {
    let delays;
    while (!(delays = delaysOf(arrivals, byItem))) {
      if (now() > deadline) throw new Error('A subscriber never received the true level');
      await sleep(20);
    }
    for (const delay of delays) countByMs[Math.ceil(delay)] = pick(countByMs, Math.ceil(delay)) + 1;
  }
  let sum = 0;
  const shareByMs = countByMs.map(
    (count) => (sum += count) / (subscribers.length * confirmations.length),
  );
  return {
    p99: shareByMs.findIndex((share) => share >= 0.99),
    withinSecond: pick(shareByMs, 1000),
  };
}

async function listen(task: ListenerTask, port: MessagePort): Promise<void> {
  const subscribers: Arrival[][] = [];
  while (subscribers.length < task.count) subscribers.push(await subscribe(task));
  port.postMessage('ready');
  const [confirmations] = (await once(port, 'message')) as [Confirmation[]];
  port.postMessage(await report(subscribers, confirmations));
}

if (parentPort) await listen(workerData as ListenerTask, parentPort);
