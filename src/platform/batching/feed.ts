import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { COMMAND_LINE } from '../access/caller.js';
import { createContext, type Context, type Runtime } from '../context.js';
import { onChange } from '../database/listener.js';
import { MarketError } from '../errors.js';
import { log } from '../log.js';
import { LatestValueQueue } from './latest-value-queue.js';

/** Between two reads. It grows with the messages sent, so that selling comes first. */
const PAUSE_MS = { least: 50, perMessage: 0.05, most: 5000, afterFailure: 1000 };

/** Sending a batch takes about as long as sending this many single messages. */
const MESSAGES_PER_BATCH = 8;

/** Requests are served between ticks. */
const MESSAGES_PER_TICK = 100;

/** Each thing's message as it is now, by the thing's id. */
export type Snapshot<Message> = ReadonlyMap<string, Message>;

export interface FeedSource<Message> {
  /** For the log. */
  readonly name: string;
  /** `topic` is what was subscribed to, such as an event's id. */
  readonly read: (
    context: Context,
    topic: string,
    before: Snapshot<Message>,
  ) => Promise<Snapshot<Message>>;
  readonly changesOf: (
    context: Context,
    before: Snapshot<Message>,
    now: Snapshot<Message>,
  ) => Iterable<[string, Message]> | Promise<Iterable<[string, Message]>>;
}

/** Hands changes to one subscriber. Returns what sending them costs, in single messages. */
type Deliver<Message> = (changes: Snapshot<Message>) => number;

/** The subscribers of one topic, and what they were last sent. */
class Subscribers<Message> {
  readonly all = new Set<Deliver<Message>>();
  snapshot: Snapshot<Message> = new Map();
  readonly ready: Promise<unknown>;

  constructor(first: Promise<Snapshot<Message>>) {
    this.ready = first.then((snapshot) => (this.snapshot = snapshot));
  }
}

/**
 * The database says only that something changed. A feed then reads each watched topic again, once
 * for all its subscribers, and sends what differs. So a lost notice loses no change.
 */
export class Feed<Message> {
  private readonly byTopic = new Map<string, Subscribers<Message>>();
  private stopListening: (() => void) | undefined;
  private isStale = false;
  private isRefreshing = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly source: FeedSource<Message>,
  ) {}

  /** One message for each thing that has changed. */
  async subscribe(topic: string, includeCurrent = false): Promise<LatestValueQueue<Message>> {
    const deliver: Deliver<Message> = (changes) => {
      for (const [id, message] of changes) queue.put(id, message);
      return changes.size;
    };
    const queue = new LatestValueQueue<Message>(() => {
      this.remove(topic, deliver);
    });
    await this.add(topic, deliver, includeCurrent);
    return queue;
  }

  /** One message for all that one read has found. Subscribers who keep up get the same object. */
  async subscribeToBatches(
    topic: string,
    includeCurrent = false,
  ): Promise<LatestValueQueue<Snapshot<Message>>> {
    const deliver: Deliver<Message> = (changes) => {
      const unread = queue.peek(topic);
      queue.put(topic, unread ? new Map([...unread, ...changes]) : changes);
      return Math.min(changes.size, MESSAGES_PER_BATCH);
    };
    const queue = new LatestValueQueue<Snapshot<Message>>(() => {
      this.remove(topic, deliver);
    });
    await this.add(topic, deliver, includeCurrent);
    return queue;
  }

  private async add(
    topic: string,
    deliver: Deliver<Message>,
    includeCurrent: boolean,
  ): Promise<void> {
    const subscribers =
      this.byTopic.get(topic) ??
      new Subscribers(this.source.read(this.newContext(), topic, new Map()));
    this.byTopic.set(topic, subscribers);
    this.stopListening ??= onChange(this.runtime, () => void this.refresh());
    subscribers.all.add(deliver);
    try {
      await subscribers.ready;
      if (includeCurrent) deliver(subscribers.snapshot);
    } catch (error) {
      this.remove(topic, deliver);
      throw error;
    }
  }

  private remove(topic: string, deliver: Deliver<Message>): void {
    const subscribers = this.byTopic.get(topic);
    subscribers?.all.delete(deliver);
    if (subscribers?.all.size === 0) this.byTopic.delete(topic);
    if (this.byTopic.size > 0) return;
    this.stopListening?.();
    this.stopListening = undefined;
  }

  private newContext(): Context {
    return createContext(this.runtime, { caller: COMMAND_LINE });
  }

  private async refresh(): Promise<void> {
    this.isStale = true;
    if (this.isRefreshing) return;
    this.isRefreshing = true;
    while (this.isStale && this.byTopic.size > 0) {
      this.isStale = false;
      await sleep(await this.sendChanges());
    }
    this.isRefreshing = false;
  }

  /** Returns how long to pause. */
  private async sendChanges(): Promise<number> {
    const results = await Promise.allSettled(
      [...this.byTopic].map(([topic, subscribers]) => this.sendChangesOf(topic, subscribers)),
    );
    let messages = 0;
    for (const result of results) {
      if (result.status === 'fulfilled') messages += result.value;
      else if (this.byTopic.size > 0) {
        log.warn({ err: result.reason }, `${this.source.name} could not be read`);
        this.isStale = true;
        return PAUSE_MS.afterFailure;
      }
    }
    return Math.min(PAUSE_MS.most, PAUSE_MS.least + messages * PAUSE_MS.perMessage);
  }

  /** Returns how many messages it sent. */
  private async sendChangesOf(topic: string, subscribers: Subscribers<Message>): Promise<number> {
    await subscribers.ready;
    const context = this.newContext();
    const before = subscribers.snapshot;
    const now = await this.source.read(context, topic, before);
    const changes = new Map(await this.source.changesOf(context, before, now));
    subscribers.snapshot = now;
    if (changes.size === 0) return 0;

    let sent = 0;
    let sentBeforeTick = 0;
    for (const deliver of subscribers.all) {
      sent += deliver(changes);
      if (sent - sentBeforeTick < MESSAGES_PER_TICK) continue;
      sentBeforeTick = sent;
      await nextTurn();
    }
    return sent;
  }
}

/** A subscription's resolver gets no message when it is sent over HTTP. */
export function requireMessage<Message>(message: Message | undefined): Message {
  if (message) return message;
  throw new MarketError(
    'BAD_USER_INPUT',
    'A subscription needs a WebSocket: use graphql-ws at /graphql',
  );
}
