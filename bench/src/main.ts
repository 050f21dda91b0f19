import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { bareSql } from './contenders/bare-sql.js';
import { Marketday } from './contenders/marketday.js';
import { postgraphile } from './contenders/postgraphile.js';
import { vendure } from './contenders/vendure.js';
import { Entrant } from './entrant.js';
import { benchLedger } from './ledger.js';
import { WORKS } from './load.js';
import { note } from './output.js';
import { Postgres, query } from './postgres.js';
import { race, raceStarts, soak } from './races.js';
import { pick } from './scene.js';

const PARTS = [...Object.keys(WORKS), 'start', 'memory', 'ledger'];
const PEERS = { postgraphile, vendure, sql: bareSql };

const { values: flags } = parseArgs({
  options: {
    only: { type: 'string', default: PARTS.join() },
    peers: { type: 'string', default: Object.keys(PEERS).join() },
    seconds: { type: 'string', default: '10' },
    rounds: { type: 'string', default: '3' },
    minutes: { type: 'string', default: '10' },
  },
});

function chosen(flag: 'only' | 'peers', choices: string[]): string[] {
  const names = flags[flag].split(',').filter(Boolean);
  if (names.every((name) => choices.includes(name))) return names;
  throw new Error(`--${flag} takes some of ${choices.join()}`);
}

function amount(flag: 'seconds' | 'rounds' | 'minutes'): number {
  if (Number(flags[flag]) > 0) return Number(flags[flag]);
  throw new Error(`--${flag} takes a number above zero`);
}

const parts = chosen('only', PARTS);
const peerNames = chosen('peers', Object.keys(PEERS));
const schedule = { seconds: amount('seconds'), rounds: amount('rounds') };
const minutes = amount('minutes');

async function benchScene(postgres: Postgres): Promise<void> {
  const marketday = new Marketday(await postgres.create('scene'), postgres.folder);
  const entrants: Entrant[] = [];
  const enter = async (contender: Entrant['contender'], url: string): Promise<void> => {
    note(`setting up ${contender.name}`);
    await contender.setUp();
    await query(url, 'VACUUM ANALYZE');
    entrants.push(new Entrant(contender, await contender.start?.()));
  };
  try {
    await enter(marketday, marketday.url);
    for (const [name, make] of Object.entries(PEERS).filter(([each]) => peerNames.includes(each))) {
      const url = await postgres.create(`peer_${name}`);
      await enter(make(url), url);
    }
    const works = Object.entries(WORKS).flatMap(([name, work]) =>
      parts.includes(name) ? work : [],
    );
    if (works.length > 0) await race(postgres, entrants, works, schedule);
    if (parts.includes('start'))
      await raceStarts(entrants.slice(0, 2).map(({ contender }) => contender));
    if (parts.includes('memory')) await soak(pick(entrants, 0), minutes);
    await marketday.run('verify').ended;
  } finally {
    for (const { server } of entrants) await server?.stop();
  }
}

const postgres = await Postgres.start();
try {
  const machine = `${cpus().length} cores of ${pick(cpus(), 0).model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(
    `${machine}; Node.js ${process.version}; PostgreSQL with ${await postgres.describe()}.\n`,
  );
  if (parts.some((part) => part !== 'ledger')) await benchScene(postgres);
  if (parts.includes('ledger')) await benchLedger(postgres);
} finally {
  await postgres.stop();
}
