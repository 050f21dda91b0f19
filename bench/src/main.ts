import { cpus, totalmem } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Backend } from './backend.js';
import { bareSql } from './backends/bare-sql.js';
import { Marketday } from './backends/marketday.js';
import { postgraphile } from './backends/postgraphile.js';
import { vendure } from './backends/vendure.js';
import { benchClosing } from './closing.js';
import { compareRates, compareStartTimes, measureMemory } from './comparisons.js';
import { pick } from './dataset.js';
import { benchForecast } from './forecast.js';
import { benchGrowth } from './growth.js';
import { benchLedger } from './ledger.js';
import { logProgress } from './output.js';
import { Postgres, query } from './postgres.js';
import { Runner } from './runner.js';
import { benchSubscribers } from './subscribers.js';
import { installedVersion } from './versions.js';
import { WORKLOADS } from './workloads.js';

const OWN_DATABASE_PARTS = ['ledger', 'growth', 'closing', 'forecast'];
const PARTS = [...Object.keys(WORKLOADS), 'subscribers', 'start', 'memory', ...OWN_DATABASE_PARTS];
const PEERS: Record<string, (url: string, folder: string) => Backend> = {
  postgraphile,
  vendure,
  sql: bareSql,
  workers: (url, folder) => new Marketday(url, folder, { workers: 2 }),
};

/** The comparison with PostGraphile alone, in under five minutes. */
const SHORT = {
  only: [...Object.keys(WORKLOADS), 'start'].join(),
  peers: 'postgraphile',
  seconds: '2',
};
const FULL = { only: PARTS.join(), peers: Object.keys(PEERS).join(), seconds: '10' };
const defaults = process.argv.includes('--short') ? SHORT : FULL;

const { values: flags } = parseArgs({
  options: {
    only: { type: 'string', default: defaults.only },
    peers: { type: 'string', default: defaults.peers },
    seconds: { type: 'string', default: defaults.seconds },
    short: { type: 'boolean' },
    rounds: { type: 'string', default: '3' },
    minutes: { type: 'string', default: '10' },
    release: { type: 'string' },
  },
});

function listFlag(flag: 'only' | 'peers', choices: string[]): string[] {
  const names = flags[flag].split(',').filter(Boolean);
  if (names.every((name) => choices.includes(name))) return names;
  throw new Error(`--${flag} takes some of ${choices.join()}`);
}

function numberFlag(flag: 'seconds' | 'rounds' | 'minutes'): number {
  if (Number(flags[flag]) > 0) return Number(flags[flag]);
  throw new Error(`--${flag} takes a number above zero`);
}

const parts = listFlag('only', PARTS);
const peerNames = listFlag('peers', Object.keys(PEERS));
const schedule = { seconds: numberFlag('seconds'), rounds: numberFlag('rounds') };
const minutes = numberFlag('minutes');

async function benchEvent(postgres: Postgres): Promise<void> {
  const marketday = new Marketday(
    await postgres.createDatabase('marketday_event'),
    postgres.folder,
  );
  const runners: Runner[] = [];
  const addBackend = async (backend: Backend, url: string): Promise<void> => {
    logProgress(`setting up ${backend.name}`);
    await backend.setUp();
    await query(url, 'VACUUM ANALYZE');
    runners.push(new Runner(backend, await backend.start?.(), url));
  };
  try {
    await addBackend(marketday, marketday.url);
    for (const [name, createPeer] of Object.entries(PEERS)) {
      if (!peerNames.includes(name)) continue;
      const url = await postgres.createDatabase(`peer_${name}`);
      await addBackend(createPeer(url, postgres.folder), url);
    }
    const workloads = Object.entries(WORKLOADS)
      .filter(([name]) => parts.includes(name))
      .map(([, workload]) => workload);
    if (workloads.length > 0) await compareRates(postgres, runners, workloads, schedule);
    if (parts.includes('subscribers'))
      await benchSubscribers(pick(runners, 0), marketday.token, schedule);
    if (parts.includes('start'))
      await compareStartTimes(runners.slice(0, 2).map(({ backend }) => backend));
    if (parts.includes('memory')) await measureMemory(pick(runners, 0), minutes);
    await marketday.run('verify').ended;
  } finally {
    for (const { server } of runners) await server?.stop();
  }
}

async function printEnvironment(postgres: Postgres): Promise<void> {
  const gibibytes = Math.round(totalmem() / 2 ** 30);
  const facts = [
    `${cpus().length} cores of ${pick(cpus(), 0).model}, ${gibibytes} GiB`,
    `Node.js ${process.version}`,
    `PostgreSQL with ${await postgres.describe()}`,
  ];
  if (peerNames.includes('postgraphile'))
    facts.push(`PostGraphile ${installedVersion('postgraphile')}`);
  if (peerNames.includes('vendure')) facts.push(`Vendure ${installedVersion('@vendure/core')}`);
  console.log(`${facts.join('; ')}.\n`);
}

const postgres = await Postgres.start();
try {
  await printEnvironment(postgres);
  if (parts.some((part) => !OWN_DATABASE_PARTS.includes(part))) await benchEvent(postgres);
  if (parts.includes('ledger'))
    await benchLedger(postgres, flags.release && resolve(flags.release));
  if (parts.includes('growth')) await benchGrowth(postgres);
  if (parts.includes('closing')) await benchClosing(postgres);
  if (parts.includes('forecast')) await benchForecast(postgres);
} finally {
  await postgres.stop();
}
