import { setTimeout as sleep } from 'node:timers/promises';
import sql from 'sql-template-tag';
import type { Database } from './database.js';

const PROBE_INTERVAL_MS = 1000;
const PROBE_TIMEOUT_MS = 3000;

/** Notices a database that neither responds nor refuses, and a pool in which nothing moves. */
export class HealthCheck {
  private probe: Promise<boolean> | undefined;
  private probedAt = performance.now();
  private isOverdue = false;

  constructor(private readonly db: Database) {}

  /** Returns at once. It probes in the background, as long as it is being asked. */
  isStalled(): boolean {
    if (performance.now() - this.probedAt > PROBE_INTERVAL_MS) void this.isUp();
    return this.isOverdue;
  }

  isUp(): Promise<boolean> {
    this.probedAt = performance.now();
    return (this.probe ??= this.runProbe());
  }

  private async runProbe(): Promise<boolean> {
    let hasResponded = false;
    const response = this.db
      .rows(sql`SELECT 'health check'`)
      .then(
        () => true,
        () => false,
      )
      .finally(() => {
        hasResponded = true;
        this.isOverdue = false;
        this.probe = undefined;
      });
    // In steps, so that a process that was itself held up gets to read the response first.
    const wait = async (): Promise<boolean> => {
      for (let step = 0; step < 3; step++) await sleep(PROBE_TIMEOUT_MS / 3, null, { ref: false });
      if (!hasResponded) this.isOverdue = true;
      return false;
    };
    return Promise.race([response, wait()]);
  }
}
