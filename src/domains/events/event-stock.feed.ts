import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { COMMAND_LINE } from '../../platform/access/caller.js';
import { createContext, perRuntime, type Context, type Runtime } from '../../platform/context.js';
import { Listener } from '../../platform/database/listener.js';
import { log } from '../../platform/log.js';
import { LatestValueQueue } from '../../platform/batching/latest-value-queue.js';
import { getRecord } from '../../platform/records/index.js';
import { items } from '../catalog/index.js';
import { areStockLevelsPublic } from '../settings/index.js';
import type { InventoryEntry } from './event-stock.entity.js';
import { inventoryOfEvent } from './event-stock.loaders.js';

/** Between two reads of the stock. It grows with the messages sent, so that selling comes first. */
const PAUSE_MS = { least: 50, perMessage: 0.25, most: 5000, afterFailure: 1000 };

/** Requests are served between ticks. */
const MESSAGES_PER_TICK = 100;

/** The setting is read after the stock, so no change from after it was turned off is public. */
type Message = InventoryEntry & { readonly levelsArePublic: boolean };

/** An event's entries, by item id. */
type Snapshot = ReadonlyMap<string, Message>;

/** The subscribers of one event, and what they were last sent. */
class EventSubscribers {
  readonly queues = new Set<LatestValueQueue<InventoryEntry>>();
  snapshot: Snapshot = new Map();
  readonly ready: Promise<unknown>;

  constructor(first: Promise<Snapshot>) {
    this.ready = first.then((snapshot) => (this.snapshot = snapshot));
  }
}

/**
 * The database says only that some stock changed. The feed then reads each watched event again,
 * once for all its subscribers, and sends what differs. So a lost notice loses no change.
 */
class StockFeed {
  private readonly subscribersByEvent = new Map<string, EventSubscribers>();
  private listener: Listener | undefined;
  private isStale = false;
  private isRefreshing = false;

  constructor(private readonly runtime: Runtime) {}

  async subscribe(
    eventId: string,
    includeCurrent: boolean,
  ): Promise<LatestValueQueue<InventoryEntry>> {
    const subscribers =
      this.subscribersByEvent.get(eventId) ??
      new EventSubscribers(readSnapshot(this.newContext(), eventId));
    this.subscribersByEvent.set(eventId, subscribers);
    this.listener ??= new Listener(this.runtime, 'stock', () => void this.refresh());
    const queue = new LatestValueQueue<InventoryEntry>(() => {
      subscribers.queues.delete(queue);
      if (subscribers.queues.size === 0) this.removeEvent(eventId);
    });
    subscribers.queues.add(queue);

    try {
      await subscribers.ready;
      if (includeCurrent)
        for (const [itemId, entry] of subscribers.snapshot) queue.put(itemId, entry);
      return queue;
    } catch (error) {
      await queue.return();
      throw error;
    }
  }

  private removeEvent(eventId: string): void {
    this.subscribersByEvent.delete(eventId);
    if (this.subscribersByEvent.size > 0) return;
    this.listener?.stop();
    this.listener = undefined;
  }

  private newContext(): Context {
    return createContext(this.runtime, { caller: COMMAND_LINE });
  }

  private async refresh(): Promise<void> {
    this.isStale = true;
    if (this.isRefreshing) return;
    this.isRefreshing = true;
    while (this.isStale && this.subscribersByEvent.size > 0) {
      this.isStale = false;
      await sleep(await this.sendChanges());
    }
    this.isRefreshing = false;
  }

  /** Returns how long to pause. */
  private async sendChanges(): Promise<number> {
    const results = await Promise.allSettled(
      [...this.subscribersByEvent].map(([eventId, subscribers]) =>
        sendChangesOfEvent(this.newContext(), eventId, subscribers),
      ),
    );
    let messages = 0;
    for (const result of results) {
      if (result.status === 'fulfilled') messages += result.value;
      else if (this.subscribersByEvent.size > 0) {
        log.warn({ err: result.reason }, 'Live stock could not be read');
        this.isStale = true;
        return PAUSE_MS.afterFailure;
      }
    }
    return Math.min(PAUSE_MS.most, PAUSE_MS.least + messages * PAUSE_MS.perMessage);
  }
}

async function readSnapshot(context: Context, eventId: string): Promise<Snapshot> {
  const entries = await inventoryOfEvent(context, eventId);
  const levelsArePublic = await areStockLevelsPublic(context);
  return new Map(entries.map((entry) => [entry.item.id, { ...entry, levelsArePublic }]));
}

/** Returns how many messages it sent. */
async function sendChangesOfEvent(
  context: Context,
  eventId: string,
  subscribers: EventSubscribers,
): Promise<number> {
  await subscribers.ready;
  const before = subscribers.snapshot;
  const now = await readSnapshot(context, eventId);
  const soldOut = [...before.keys()]
    .filter((itemId) => !now.has(itemId))
    .map(async (itemId) => ({
      item: await getRecord(context, items, itemId),
      quantity: 0,
      foodTrucks: [],
    }));
  const changed = [...now.values()].filter((entry) => hasChanged(entry, before.get(entry.item.id)));
  const changes = [...changed, ...(await Promise.all(soldOut))];

  subscribers.snapshot = now;
  let sent = 0;
  for (const queue of subscribers.queues) {
    for (const entry of changes) {
      queue.put(entry.item.id, entry);
      if (++sent % MESSAGES_PER_TICK === 0) await nextTurn();
    }
  }
  return sent;
}

function hasChanged(entry: InventoryEntry, before: InventoryEntry | undefined): boolean {
  return entry.quantity !== before?.quantity || JSON.stringify(entry) !== JSON.stringify(before);
}

export const stockFeedOf: (runtime: Runtime) => StockFeed = perRuntime(
  (runtime) => new StockFeed(runtime),
);
