// A program of its own, started with a pipe from a process that uses the embedded database. The
// pipe closes however that process ends, even by SIGKILL, and PostgreSQL is then not left running.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { nonNull } from '../values/collections.js';
import { returnLease, takeLease, urlOf } from './lease.js';
import { findPostmaster } from './postmaster.js';

const dataDir = nonNull(process.argv[2]);

await once(process.stdin.resume(), 'end');

// More than one attempt, because PostgreSQL takes a moment to see that the dead process's lease is gone.
for (let attemptsLeft = 3; attemptsLeft > 0;) {
  await sleep(200);
  const postmaster = await findPostmaster(dataDir);
  if (!postmaster) break;
  if (!postmaster.isReady) continue;
  attemptsLeft--;
  await takeLease(await urlOf(dataDir, postmaster.port))
    .then((lease) => returnLease(dataDir, lease))
    .catch(() => undefined);
}
