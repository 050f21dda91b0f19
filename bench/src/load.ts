import type { Session } from './contender.js';
import type { Referee } from './referee.js';
import { CONNECTIONS, ITEMS, pick, seeded } from './scene.js';

export interface Work {
  readonly title: string;
  readonly connections: number;
  readonly step: (referee: Referee, session: Session, random: () => number) => Promise<void>;
}

const anyItem = (random: () => number) => pick(ITEMS, Math.floor(random() * ITEMS.length));

const inventory: Work['step'] = (referee, session) => referee.inventory(session);
const sell: Work['step'] = (referee, session) => referee.sell(session, pick(ITEMS, 0));

export const WORKS = {
  item: {
    title: 'One item by id',
    connections: CONNECTIONS,
    step: (referee, session, random) => referee.item(session, anyItem(random)),
  },
  inventory: { title: '`totalInventory`', connections: CONNECTIONS, step: inventory },
  'inventory-alone': { title: '`totalInventory`, one connection', connections: 1, step: inventory },
  sell: { title: '`sell` of one hot item', connections: CONNECTIONS, step: sell },
  'sell-alone': { title: '`sell`, one connection', connections: 1, step: sell },
  rush: {
    title: 'Market rush',
    connections: CONNECTIONS,
    step: (referee, session, random) =>
      random() < 0.7 ? referee.sell(session, anyItem(random)) : referee.inventory(session),
  },
} satisfies Record<string, Work>;

export interface Turn {
  /** Answers a second. */
  readonly rate: number;
  readonly p99: number;
}

/** Each connection sends its next request as soon as its last is answered. */
export async function applyLoad(
  work: Work,
  referee: Referee,
  sessions: readonly Session[],
  seconds: number,
): Promise<Turn> {
  const start = performance.now();
  const times: number[] = [];
  const drive = async (session: Session, index: number): Promise<void> => {
    const random = seeded(7919 * (index + 1));
    for (let sent = start; sent - start < seconds * 1000; sent = performance.now()) {
      await work.step(referee, session, random);
      times.push(performance.now() - sent);
    }
  };
  await Promise.all(sessions.slice(0, work.connections).map(drive));
  return { rate: times.length / ((performance.now() - start) / 1000), p99: quantile(times, 0.99) };
}

export function quantile(values: readonly number[], share: number): number {
  return pick(
    values.toSorted((a, b) => a - b),
    Math.floor(values.length * share),
  );
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);

/** In milliseconds. */
export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
