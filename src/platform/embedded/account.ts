import { execFile, spawnSync } from 'node:child_process';
import { chmod, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { unusableFolder } from '../config/data-folder.js';
import { SetupError } from '../errors.js';

export interface Account {
  readonly uid: number;
  readonly gid: number;
}

/**
 * PostgreSQL refuses to run as root, so root runs it as the cluster's owner or, for a new one, as
 * `nobody`. That adds no account to the machine. Everyone else runs it as themselves: null.
 */
export async function databaseAccount(clusterFolder: string): Promise<Account | null> {
  if (process.getuid?.() !== 0) return null;
  const owner = await stat(clusterFolder).catch(() => null);
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };

  const idOfNobody = async (flag: string): Promise<number> =>
    Number((await promisify(execFile)('id', [flag, 'nobody'])).stdout);
  try {
    return { uid: await idOfNobody('-u'), gid: await idOfNobody('-g') };
  } catch {
    throw new SetupError(
      'PostgreSQL does not run as root, and this machine has no "nobody" account to run it as. ' +
        'Run Marketday as an ordinary user, or set DATABASE_URL.',
    );
  }
}

/** Whether the account can enter a folder or run a program. The kernel knows best, so ask it. */
export function canReach(account: Account, path: string): boolean {
  return spawnSync('/bin/sh', ['-c', 'test -x "$0"', path], { ...account, cwd: '/' }).status === 0;
}

/** Lets the account pass through our own data folder. The folders above it are not ours to open. */
export async function grantFolderAccess(account: Account, dataDir: string): Promise<void> {
  if (canReach(account, dataDir)) return;
  if (canReach(account, dirname(dataDir))) {
    await chmod(dataDir, (await stat(dataDir)).mode | 0o011);
    return;
  }
  let closedFolder = dirname(dataDir);
  while (closedFolder !== '/' && !canReach(account, dirname(closedFolder)))
    closedFolder = dirname(closedFolder);
  throw unusableFolder(
    dataDir,
    `PostgreSQL does not run as root, and its account (uid ${account.uid}) may not enter ${closedFolder}`,
  );
}
