// Processor time, which says where the limit is when the cores are full.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { query } from './postgres.js';

export type CpuTimes = Record<'server' | 'postgres' | 'generator', number>;

/** In microseconds, over all its threads. Zero for a process that has ended. */
function cpuOf(pid: number): number {
  try {
    return readdirSync(`/proc/${pid}/task`)
      .map((thread) => readFileSync(`/proc/${pid}/task/${thread}/schedstat`, 'utf8'))
      .reduce((sum, stat) => sum + parseInt(stat) / 1000, 0);
  } catch {
    return 0;
  }
}

/** Returns a function that gives the time used since, for each of so many responses. */
export async function watchCpu(
  serverPid: number | undefined,
  databaseUrl: string,
): Promise<((responses: number) => Promise<CpuTimes>) | undefined> {
  if (!existsSync('/proc/self/schedstat')) return undefined;
  // Listed again at the end, because a pool may have opened more connections.
  const listProcesses = async (): Promise<Record<keyof CpuTimes, number[]>> => {
    const backends = await query<{ pid: number }>(databaseUrl, 'SELECT pid FROM pg_stat_activity');
    const server = serverPid === undefined ? [] : [serverPid];
    return { server, postgres: backends.map(({ pid }) => pid), generator: [process.pid] };
  };
  const pids = Object.values(await listProcesses()).flat();
  const before = new Map(pids.map((pid) => [pid, cpuOf(pid)]));
  return async (responses) => {
    const { server, postgres, generator } = await listProcesses();
    const used = (some: readonly number[]): number =>
      some.reduce((sum, pid) => sum + Math.max(0, cpuOf(pid) - (before.get(pid) ?? 0)), 0) /
      responses;
    return { server: used(server), postgres: used(postgres), generator: used(generator) };
  };
}
