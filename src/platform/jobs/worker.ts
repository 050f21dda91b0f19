// pg-boss's own `work` does not wait for `complete` or `fail`, so an outage of the database would
// end the process with an unhandled rejection. This loop makes the same calls, and waits for them.
import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { COMMAND_LINE } from '../access/caller.js';
import { createContext, perRuntime, type Context, type Runtime } from '../context.js';
import { MarketError, SetupError } from '../errors.js';
import { log } from '../log.js';
import { MINUTE_MS } from '../values/time.js';
import type { Job } from './job.js';
import { enqueue, queueOf, type JobData } from './queue.js';

const POLL_MS = 500;
const PAUSE_AFTER_FAILURE_MS = 2000;

/** The workers all ask at the same moment, and each would open a connection for it. */
const inTurnOf = perRuntime(() => pLimit(1));

/** Runs one kind of job on this node. */
class Worker {
  private readonly running = new Set<Promise<void>>();
  private isWanted = false;
  private askedAt = -Infinity;
  private sweptAt = -Infinity;

  constructor(
    private readonly runtime: Runtime,
    private readonly job: Job,
  ) {}

  async workUntil(signal: AbortSignal): Promise<void> {
    while (!signal.aborted) {
      const pause = await this.step().catch((err: unknown) => {
        this.warn(err);
        return PAUSE_AFTER_FAILURE_MS;
      });
      await sleep(pause, undefined, { signal }).catch(() => undefined);
    }
    await Promise.all(this.running);
  }

  /** Returns how long to pause. */
  private async step(): Promise<number> {
    const { job, running } = this;
    const queue = queueOf(this.runtime);
    if (performance.now() - this.askedAt >= MINUTE_MS) {
      this.isWanted = await inTurnOf(this.runtime)(() => job.isWanted(this.newContext()));
      if (this.isWanted) await (await queue.open(job)).supervise(job.name);
      this.askedAt = performance.now();
    }
    if (!this.isWanted && !queue.isAwake(job)) return POLL_MS;

    if (performance.now() - this.sweptAt >= (job.sweepMs ?? MINUTE_MS)) {
      const context = this.newContext();
      await enqueue(context, job, await job.findDue(context));
      this.sweptAt = performance.now();
    }
    const [next] = await (await queue.open(job)).fetch<JobData>(job.name);
    if (!next) return POLL_MS;
    const run = this.run(next.id, next.data.id)
      .catch((err: unknown) => {
        this.warn(err);
      })
      .finally(() => running.delete(run));
    running.add(run);
    if (running.size >= (job.concurrency ?? 1)) await Promise.race(running);
    return 0;
  }

  private async run(jobId: string, id: string): Promise<void> {
    const { job } = this;
    const boss = await queueOf(this.runtime).open(job);
    try {
      await job.run(this.newContext(), id);
    } catch (err) {
      log.warn({ err, job: job.name, id }, 'A job failed, and will be tried again');
      await boss.fail(job.name, jobId);
      return;
    }
    await boss.complete(job.name, jobId);
  }

  private warn(err: unknown): void {
    log.warn({ err, job: this.job.name }, 'The job queue is not available');
  }

  private newContext(): Context {
    return createContext(this.runtime, { caller: COMMAND_LINE });
  }
}

/** Returns the function that stops them. It lets the jobs that are running finish. */
export async function startWorkers(
  runtime: Runtime,
  jobs: readonly Job[],
): Promise<() => Promise<void>> {
  // Any request can cause mail, and each would fail.
  if (runtime.config.mail) {
    for (const job of jobs) {
      if (!(await job.isWanted(createContext(runtime, { caller: COMMAND_LINE })))) continue;
      await queueOf(runtime)
        .open(job)
        .catch((error: unknown) => {
          throw error instanceof MarketError ? new SetupError(error.message) : error;
        });
    }
  }
  const stops = jobs.map((job) => startWorker(runtime, job));
  return async () => {
    await Promise.all(stops.map((stop) => stop()));
  };
}

/** Returns the function that stops it. */
export function startWorker(runtime: Runtime, job: Job): () => Promise<void> {
  const stopping = new AbortController();
  const loop = new Worker(runtime, job).workUntil(stopping.signal);
  return () => {
    stopping.abort();
    return loop;
  };
}
