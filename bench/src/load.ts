import type { Session } from './backend.js';
import type { ResponseChecker } from './checker.js';
import { pick, seededRandom } from './dataset.js';
import type { Workload } from './workloads.js';

export interface LoadResult {
  /** Responses a second. */
  readonly rate: number;
  readonly p99: number;
}

/** Each connection sends its next request as soon as it has the response to its last. */
export async function applyLoad(
  workload: Workload,
  checker: ResponseChecker,
  sessions: readonly Session[],
  seconds: number,
): Promise<LoadResult> {
  const start = performance.now();
  const latencies: number[] = [];
  const sendRequests = async (session: Session, index: number): Promise<void> => {
    const random = seededRandom(7919 * (index + 1));
    for (let sent = start; sent - start < seconds * 1000; sent = performance.now()) {
      await workload.step(checker, session, random);
      latencies.push(performance.now() - sent);
    }
  };
  await Promise.all(sessions.map(sendRequests));
  const elapsedSeconds = (performance.now() - start) / 1000;
  return { rate: latencies.length / elapsedSeconds, p99: quantile(latencies, 0.99) };
}

export function quantile(values: readonly number[], share: number): number {
  return pick(
    values.toSorted((a, b) => a - b),
    Math.floor(values.length * share),
  );
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);

/** In milliseconds, on a clock that all threads share. */
export const now = (): number => performance.timeOrigin + performance.now();

/** In milliseconds. */
export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
