import { existsSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { readIfPresent } from '../config/data-folder.js';
import { codeOf } from '../errors.js';

export const POLL_MS = 15;

/** A PostgreSQL server process, as its lock file describes it. */
export interface Postmaster {
  readonly pid: number;
  readonly port: number;
  readonly isReady: boolean;
}

export function clusterIn(dataDir: string): string {
  return join(dataDir, 'postgres');
}

export function lockFileIn(dataDir: string): string {
  return join(clusterIn(dataDir), 'postmaster.pid');
}

/** The live server of a data folder, if it has one. */
export async function findPostmaster(dataDir: string): Promise<Postmaster | null> {
  const lines = (await readIfPresent(lockFileIn(dataDir)))?.split('\n') ?? [];
  const [pid, folder, , port, , , , status] = lines;
  if (!folder || !(await isPostgres(Number(pid), dataDir))) return null;
  return { pid: Number(pid), port: Number(port), isReady: status?.trim() === 'ready' };
}

/** A fast shutdown: open transactions roll back, and everything committed is checkpointed. */
export async function stopPostmaster(dataDir: string, { pid }: Postmaster): Promise<void> {
  process.kill(pid, 'SIGINT');
  while ((await findPostmaster(dataDir))?.pid === pid) await sleep(POLL_MS);
}

/** A lock file outlives a crash, and by then its pid can be a zombie's or another program's. */
async function isPostgres(pid: number, dataDir: string): Promise<boolean> {
  if (!(pid > 0)) return false;
  if (existsSync('/proc/self')) {
    const commandLine = await readFile(`/proc/${pid}/cmdline`, 'utf8').catch(() => '');
    const [, flag, folder] = commandLine.split('\0');
    return flag === '-D' && folder !== undefined && isSameFolder(folder, clusterIn(dataDir));
  }
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

function isSameFolder(a: string, b: string): boolean {
  try {
    const first = statSync(a);
    const second = statSync(b);
    return first.dev === second.dev && first.ino === second.ino;
  } catch {
    return false;
  }
}
