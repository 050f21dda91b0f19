// How late live stock arrives in the rush, and what its subscribers cost the tills.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { median, now } from './load.js';
import type { Confirmation, ListenerReport, ListenerTask } from './listeners.js';
import { formatNumber, logProgress, printTable } from './output.js';
import type { Schedule } from './comparisons.js';
import type { Runner } from './runner.js';
import { WORKLOADS } from './workloads.js';

const AUDIENCES = [
  { field: 'inventoryChanges', count: 1000 },
  { field: 'inventoryChanged', count: 100 },
] as const;

async function measureWith(
  runner: Runner,
  task: ListenerTask,
  seconds: number,
): Promise<ListenerReport & { rate: number }> {
  const worker = new Worker(new URL('listeners.js', import.meta.url), { workerData: task });
  await once(worker, 'message');
  const confirmations: Confirmation[] = [];
  runner.checker.onConfirmed = (index, level) => confirmations.push({ index, level, time: now() });
  const { rate } = await runner.measure(WORKLOADS.rush, seconds);
  runner.checker.onConfirmed = undefined;
  worker.postMessage(confirmations);
  const [report] = (await once(worker, 'message')) as [ListenerReport];
  await worker.terminate();
  return { ...report, rate };
}

export async function benchSubscribers(
  runner: Runner,
  token: string,
  { seconds, rounds }: Schedule,
): Promise<void> {
  const origin = runner.server?.origin ?? '';
  const rows: string[][] = [];
  for (const { field, count } of AUDIENCES) {
    const shares: number[] = [];
    const reports: ListenerReport[] = [];
    for (let round = 1; round <= rounds; round++) {
      logProgress(`${count} subscribers of ${field}, round ${round} of ${rounds}`);
      const before = await runner.measure(WORKLOADS.rush, seconds);
      const watched = await measureWith(runner, { origin, token, field, count }, seconds);
      const after = await runner.measure(WORKLOADS.rush, seconds);
      reports.push(watched);
      shares.push((2 * watched.rate) / (before.rate + after.rate));
    }
    rows.push([
      `${count} of ${field}`,
      formatNumber(median(reports.map(({ p99 }) => p99))),
      `${(100 * median(reports.map(({ withinSecond }) => withinSecond))).toFixed(1)}%`,
      `${formatNumber(median(shares))}× (${shares.map(formatNumber).join(', ')})`,
    ]);
  }
  printTable(
    ['Subscribers', 'Delay at p99 (ms)', 'Changes within a second', "The rush's rate, to none"],
    rows,
  );
}
