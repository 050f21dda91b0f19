import { spawn, type ChildProcess } from 'node:child_process';
import { realpath } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type pg from 'pg';
import { withDataFolder, unusableFolder } from '../config/data-folder.js';
import { codeOf, messageOf, SetupError } from '../errors.js';
import { log } from '../log.js';
import { packageFile } from '../config/package-files.js';
import { startCluster } from './cluster.js';
import { PASSWORD_FILE, returnLease, takeLease, urlOf } from './lease.js';
import { findPostmaster, POLL_MS } from './postmaster.js';

const START_TIMEOUT_MS = 120_000;
const INVALID_PASSWORD = '28P01';

interface LeasedDatabase {
  readonly url: string;
  readonly lease: pg.Client;
}

/** This process's use of a data folder's PostgreSQL. The first in starts it; the last out stops it. */
export class EmbeddedPostgres {
  readonly url: string;
  private lease: pg.Client | null = null;
  private recovery: Promise<void> | undefined;
  private hasLeft = false;

  private constructor(
    private readonly dataDir: string,
    private readonly watchdog: ChildProcess,
    leased: LeasedDatabase,
  ) {
    this.url = leased.url;
    this.keepLease(leased);
  }

  static join(folder: string): Promise<EmbeddedPostgres> {
    return withDataFolder(folder, async () => {
      const dataDir = await realpath(folder);
      const script = packageFile('dist/src/platform/embedded/watchdog.js');
      const watchdog = spawn(process.execPath, [script, dataDir], {
        detached: true,
        stdio: ['pipe', 'ignore', 'ignore'],
      });
      try {
        return new EmbeddedPostgres(dataDir, watchdog, await acquireLease(dataDir));
      } catch (error) {
        watchdog.stdin.end();
        throw error;
      } finally {
        watchdog.unref();
      }
    });
  }

  async leave(): Promise<void> {
    this.hasLeft = true;
    await this.recovery;
    try {
      if (this.lease) await returnLease(this.dataDir, this.lease);
      this.watchdog.kill();
    } catch {
      this.watchdog.stdin?.end();
    }
  }

  private keepLease({ url, lease }: LeasedDatabase): void {
    if (url !== this.url) log.error('PostgreSQL came back on another port: restart Marketday');
    this.lease = lease.once('end', () => {
      this.lease = null;
      this.recovery = this.recover();
    });
  }

  /** The lease was lost, so PostgreSQL may be down. Whoever still needs it brings it back. */
  private async recover(): Promise<void> {
    while (!this.hasLeft && !this.lease) {
      try {
        this.keepLease(await acquireLease(this.dataDir));
      } catch (err) {
        log.error({ err }, 'The embedded PostgreSQL could not be started again');
        await sleep(1000);
      }
    }
  }
}

/** Gets a lease, starting the server, or waiting while another process starts or stops it. */
async function acquireLease(dataDir: string): Promise<LeasedDatabase> {
  let lastProblem = 'it is still starting or stopping';
  for (const deadline = Date.now() + START_TIMEOUT_MS; Date.now() < deadline;) {
    const postmaster = await findPostmaster(dataDir);
    if (!postmaster) {
      await startCluster(dataDir);
      continue;
    }
    try {
      const url = await urlOf(dataDir, postmaster.port);
      if (postmaster.isReady) return { url, lease: await takeLease(url) };
    } catch (error) {
      if (codeOf(error) === INVALID_PASSWORD) {
        throw unusableFolder(dataDir, `its file ${PASSWORD_FILE} does not open its database`);
      }
      if (error instanceof SetupError) throw error;
      lastProblem = messageOf(error);
    }
    await sleep(POLL_MS);
  }
  throw unusableFolder(dataDir, `its PostgreSQL does not answer (${lastProblem})`);
}
