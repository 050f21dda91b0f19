import type { Backend, Server, Session } from './backend.js';
import { Marketday } from './backends/marketday.js';
import { ResponseChecker } from './checker.js';
import { watchCpu, type CpuTimes } from './cpu.js';
import { pick } from './dataset.js';
import { applyLoad, type LoadResult } from './load.js';
import { query } from './postgres.js';
import type { Workload } from './workloads.js';

export interface Measurement extends LoadResult {
  /** For each response, in microseconds. Only Linux tells it. */
  readonly cpu?: CpuTimes;
}

/** Runs workloads on one backend. Its checker lasts across them, because the stock does. */
export class Runner {
  readonly checker = new ResponseChecker();

  constructor(
    readonly backend: Backend,
    readonly server: Server | undefined,
    private readonly databaseUrl: string,
  ) {}

  supports(workload: Workload): boolean {
    return this.backend.supportsOrders || !workload.hasOrders;
  }

  /** Warms up first, and checks the stock once more when the load has stopped. */
  async measure(workload: Workload, seconds: number): Promise<Measurement> {
    const { backend, checker } = this;
    const origin = this.server?.origin ?? '';
    const sessions: Session[] = [];
    while (sessions.length < workload.connections) sessions.push(await backend.connect(origin));

    // A plan made for an empty table scans all of it, and stays cached until the next ANALYZE.
    // So the warm-up is in two halves: one to write some rows, and one to plan again.
    const halfWarmUpSeconds = Math.min(seconds / 3, 3) / 2;
    await applyLoad(workload, checker, sessions, halfWarmUpSeconds);
    await query(this.databaseUrl, 'ANALYZE');

    await applyLoad(workload, checker, sessions, halfWarmUpSeconds);
    const cpuSince = await watchCpu(this.server?.pid, this.databaseUrl);
    const result = await applyLoad(workload, checker, sessions, seconds);
    const cpu = await cpuSince?.(result.rate * seconds);
    await checker.inventory(pick(sessions, 0));
    await Promise.all(sessions.map((session) => session.close()));
    if (checker.stockMismatches > 0 && backend instanceof Marketday)
      throw new Error("Marketday's stock does not fit its sales");
    return { ...result, cpu };
  }
}
