import type { StatsFs } from 'node:fs';
import { chmod, mkdtemp, rm, statfs } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const MEMORY = '/dev/shm';
const MIN_FREE_BYTES = 4e9;

export async function makeFolder(parent = tmpdir()) {
  const folder = await mkdtemp(join(parent, 'marketday-test-'));
  // Under root, PostgreSQL runs as another account, which has to pass through.
  await chmod(folder, 0o755);
  return folder;
}

/** Returns undefined where the system has no such place, or too small a one. */
export async function makeFolderInMemory() {
  const { bavail = 0, bsize = 0 } = await statfs(MEMORY).catch(() => ({}) as Partial<StatsFs>);
  return bavail * bsize >= MIN_FREE_BYTES ? makeFolder(MEMORY) : undefined;
}

export function removeFolder(folder: string) {
  return rm(folder, { recursive: true, force: true, maxRetries: 10 });
}
