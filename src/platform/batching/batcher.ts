import { wasRefused } from '../database/errors.js';
import { nonNull } from '../values/collections.js';

const MAX_BATCH_SIZE = 256;

/** Each call has a fixed cost, so fewer callers than this are not split into two. */
const MIN_SPLIT_SIZE = 8;

/** Responses that are built together are built faster, and all of them are in memory at once. */
const RESPONSES_PER_TURN = 16;

interface QueuedJob<Job, Result> {
  readonly job: Job;
  readonly resolve: (result: Result) => void;
  readonly reject: (error: unknown) => void;
}

interface Options {
  /** Whether a second call may follow the one that is in flight, without waiting for its result. */
  readonly mayOverlap?: () => boolean;
  readonly onIdle?: () => void;
}

/**
 * Shares one call of the database among concurrent requests. One call is in flight and the next
 * takes all who waited, so a lone job waits for no timer, and none joins a call that began before it.
 */
export class Batcher<Job, Result> {
  private readonly queue: QueuedJob<Job, Result>[] = [];
  private isScheduled = false;
  private callsInFlight = 0;
  private jobsInFlight = 0;
  /** How many jobs there have lately been at once. */
  private recentJobs = 0;

  /** `run` does all of its jobs or none, and returns a result for each, in order. */
  constructor(
    private readonly run: (jobs: Job[]) => Promise<Result[]>,
    private readonly options: Options = {},
  ) {}

  submit(job: Job): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.queue.push({ job, resolve, reject });
      this.schedule();
    });
  }

  /** Lets in the requests that have already arrived. */
  private schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    setImmediate(() => {
      this.isScheduled = false;
      if (this.isCallDue()) void this.call();
    });
  }

  private mayOverlap(): boolean {
    return this.options.mayOverlap?.() ?? false;
  }

  private isCallDue(): boolean {
    if (this.queue.length === 0 || this.callsInFlight > 1) return false;
    if (this.callsInFlight === 0) return true;
    // Each call has a fixed cost, so an early one waits for a third of the callers.
    return 3 * this.queue.length >= this.recentJobs && this.mayOverlap();
  }

  /**
   * Callers that are answered together come back together, and the database then waits for all of
   * them. In two halves, one is being written while the other is being answered.
   */
  private nextBatchSize(): number {
    if (!this.mayOverlap()) return MAX_BATCH_SIZE;
    const callers = Math.max(this.recentJobs, this.jobsInFlight + this.queue.length);
    if (callers < MIN_SPLIT_SIZE) return MAX_BATCH_SIZE;
    return Math.min(MAX_BATCH_SIZE, Math.ceil(callers / 2));
  }

  private async call(): Promise<void> {
    const batch = this.queue.splice(0, this.nextBatchSize());
    if (this.queue.length > 0) this.schedule();
    this.callsInFlight++;
    this.jobsInFlight += batch.length;
    await this.runBatch(batch);
    this.recentJobs = Math.max(this.jobsInFlight + this.queue.length, this.recentJobs - 1);
    this.callsInFlight--;
    this.jobsInFlight -= batch.length;

    // The next call leaves before this one's responses, so that the database works meanwhile.
    if (this.isCallDue()) void this.call();
    else if (this.callsInFlight === 0) this.options.onIdle?.();
  }

  private async runBatch(batch: QueuedJob<Job, Result>[]): Promise<void> {
    try {
      const results = await this.run(batch.map(({ job }) => job));
      const answers = batch.map(({ resolve }, index) =>
        resolve.bind(null, nonNull(results[index])),
      );
      while (answers.length > 0) setImmediate(callEach, answers.splice(0, RESPONSES_PER_TURN));
    } catch (error) {
      // One faulty job must not fail the rest. But after a lost connection the batch may have
      // committed, and running it again would do everything twice.
      if (batch.length > 1 && wasRefused(error))
        await Promise.all(batch.map((waiting) => this.runBatch([waiting])));
      else for (const { reject } of batch) reject(error);
    }
  }
}

function callEach(answers: readonly (() => void)[]): void {
  for (const answer of answers) answer();
}
