import { execFile, spawn, type SpawnOptions } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { chown, mkdtemp, open, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { lock } from 'proper-lockfile';
import { readIfPresent, unusableFolder } from '../config/data-folder.js';
import { messageOf } from '../errors.js';
import { grantFolderAccess, databaseAccount, type Account } from './account.js';
import { findBinaries } from './binaries.js';
import { DATABASE_USER, HOST, passwordOf } from './lease.js';
import { clusterIn, findPostmaster, lockFileIn, POLL_MS } from './postmaster.js';

const DRAFT_PREFIX = 'postgres.draft-';

// Below the range that the kernel hands out to outgoing connections.
const PORTS = { first: 20_000, count: 12_000 };

const SETTINGS = [
  `listen_addresses=${HOST}`,
  'unix_socket_directories=',
  'jit=off',
  'log_checkpoints=off',
  // Statements and their details hold users' data, which stays out of the log.
  'log_min_error_statement=panic',
  'log_error_verbosity=terse',
];

interface Cluster {
  readonly dataDir: string;
  readonly bin: string;
  readonly account: Account | null;
}

/** Starts PostgreSQL on a data folder, after making its cluster if this is the first time. */
export async function startCluster(dataDir: string): Promise<void> {
  const unlock = await lock(dataDir, {
    lockfilePath: join(dataDir, 'starting.lock'),
    stale: 4000,
    retries: { retries: 2400, factor: 1, minTimeout: 50 },
    // PostgreSQL's own interlock still keeps a second server off the folder.
    onCompromised: () => undefined,
  });
  try {
    if (await findPostmaster(dataDir)) return;
    const account = await databaseAccount(clusterIn(dataDir));
    if (account) await grantFolderAccess(account, dataDir);
    const { bin, majorVersion } = await findBinaries(dataDir, account);

    const cluster = { dataDir, bin, account };
    if (!existsSync(clusterIn(dataDir))) await create(cluster);
    await checkVersion(dataDir, majorVersion);
    await launch(cluster);
  } finally {
    await unlock().catch(() => undefined);
  }
}

function spawnOptions({ account }: Cluster): SpawnOptions {
  return { ...account, cwd: '/', env: { PATH: process.env.PATH, LC_ALL: 'C', TZ: 'UTC' } };
}

/** Builds it under another name, so that a first start that is killed leaves no half cluster. */
async function create(cluster: Cluster): Promise<void> {
  const { dataDir, bin, account } = cluster;
  const discard = (path: string): Promise<void> => rm(path, { recursive: true, maxRetries: 5 });
  for (const name of await readdir(dataDir)) {
    if (name.startsWith(DRAFT_PREFIX)) await discard(join(dataDir, name)).catch(() => undefined);
  }

  const draft = await mkdtemp(join(dataDir, DRAFT_PREFIX));
  try {
    const passwordFile = join(draft, 'password');
    await writeFile(passwordFile, await passwordOf(dataDir), { mode: 0o600 });
    if (account)
      for (const path of [draft, passwordFile]) await chown(path, account.uid, account.gid);

    const flags = [
      `--pgdata=${clusterIn(draft)}`,
      `--username=${DATABASE_USER}`,
      `--pwfile=${passwordFile}`,
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      '--locale=C',
    ];
    await promisify(execFile)(join(bin, 'initdb'), flags, spawnOptions(cluster)).catch(
      (error: unknown) => {
        throw unusableFolder(dataDir, `PostgreSQL could not be set up in it\n${messageOf(error)}`);
      },
    );
    await rename(clusterIn(draft), clusterIn(dataDir));
  } finally {
    await discard(draft);
  }
}

async function checkVersion(dataDir: string, majorVersion: string): Promise<void> {
  const found = (await readIfPresent(join(clusterIn(dataDir), 'PG_VERSION')))?.trim();
  if (found === majorVersion) return;
  throw unusableFolder(
    dataDir,
    found === undefined
      ? `${clusterIn(dataDir)} exists, but is not a PostgreSQL cluster`
      : `it was made by PostgreSQL ${found}, and this release runs ${majorVersion}. ` +
          'Run `marketday backup` with the release that made it, and `marketday restore` with this one in a new folder',
  );
}

async function launch(cluster: Cluster, attemptsLeft = 20): Promise<void> {
  const { dataDir, bin } = cluster;
  await rm(lockFileIn(dataDir), { force: true });
  const settings = [...SETTINGS, `port=${await choosePort(dataDir)}`];

  const logPath = join(dataDir, 'postgres.log');
  const logFile = await open(logPath, 'a', 0o600);
  const logStart = (await logFile.stat()).size;
  // Detached, so that Ctrl-C on one command does not stop the database under the others.
  const server = spawn(
    join(bin, 'postgres'),
    ['-D', clusterIn(dataDir), ...settings.flatMap((setting) => ['-c', setting])],
    { ...spawnOptions(cluster), detached: true, stdio: ['ignore', logFile.fd, logFile.fd] },
  );
  let spawnFailure = '';
  server.once('error', (error) => (spawnFailure = error.message)).unref();
  await logFile.close();

  while (server.exitCode === null && server.signalCode === null) {
    if ((await findPostmaster(dataDir))?.isReady) return;
    await sleep(POLL_MS);
  }
  // Another process found it ready first, and was done with it before we looked.
  if (server.exitCode === 0) return;

  const output = spawnFailure + (await readFile(logPath)).subarray(logStart).toString().trim();
  // The workers of a killed server take a moment to notice, and a port can be taken meanwhile.
  if (attemptsLeft > 0 && /still in use|already in use/.test(output)) {
    await sleep(250);
    return launch(cluster, attemptsLeft - 1);
  }
  throw unusableFolder(dataDir, `PostgreSQL did not start on it\n${output}`);
}

/** The same port for the same folder where possible, so that open pools survive a restart. */
async function choosePort(dataDir: string): Promise<number> {
  const preferred = createHash('sha256').update(dataDir).digest().readUInt32BE();
  for (let step = 0; step < 100; step++) {
    const port = PORTS.first + ((preferred + step) % PORTS.count);
    if (await isFree(port)) return port;
  }
  throw unusableFolder(dataDir, `PostgreSQL found no port to listen on at ${HOST}`);
}

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const probe = createServer().once('error', () => {
      resolve(false);
    });
    probe.listen(port, HOST, () =>
      probe.close(() => {
        resolve(true);
      }),
    );
  });
}
