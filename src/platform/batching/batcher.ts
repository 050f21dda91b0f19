import { setImmediate as nextTurn } from 'node:timers/promises';
import { nonNull } from '../values/collections.js';
import { wasRolledBack } from '../database/errors.js';

const MAX_BATCH_SIZE = 256;

interface QueuedJob<Job, Result> {
  readonly job: Job;
  readonly resolve: (result: Result) => void;
  readonly reject: (error: unknown) => void;
}

/**
 * Shares one call of the database among concurrent requests. One call is in flight and the next
 * takes all who waited, so a lone job waits for no timer, and none joins a call that began before it.
 */
export class Batcher<Job, Result> {
  private readonly queue: QueuedJob<Job, Result>[] = [];
  private isDraining = false;

  /** `run` does all of its jobs or none, and returns a result for each, in order. */
  constructor(
    private readonly run: (jobs: Job[]) => Promise<Result[]>,
    private readonly onIdle?: () => void,
  ) {}

  submit(job: Job): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.queue.push({ job, resolve, reject });
      if (!this.isDraining) void this.drain();
    });
  }

  private async drain(): Promise<void> {
    this.isDraining = true;
    // Lets in the requests that have already arrived.
    await nextTurn();
    // The next batch leaves before the last one's responses, so that the database works meanwhile.
    while (this.queue.length > 0) await this.runBatch(this.queue.splice(0, MAX_BATCH_SIZE));
    this.isDraining = false;
    this.onIdle?.();
  }

  private async runBatch(batch: QueuedJob<Job, Result>[]): Promise<void> {
    try {
      const results = await this.run(batch.map(({ job }) => job));
      // One tick each, so that a response is sent and its memory freed before the next is built.
      for (const [index, { resolve }] of batch.entries())
        setImmediate(resolve, nonNull(results[index]));
    } catch (error) {
      // One faulty job must not fail the rest. But after a lost connection the batch may have
      // committed, and running it again would do everything twice.
      if (batch.length > 1 && wasRolledBack(error))
        await Promise.all(batch.map((waiting) => this.runBatch([waiting])));
      else for (const { reject } of batch) reject(error);
    }
  }
}
