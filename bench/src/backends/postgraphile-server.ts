// PostGraphile as a library, which its documentation recommends for production.
import { createServer } from 'node:http';
import pg from 'pg';
import { postgraphile } from 'postgraphile';
import { makePgService } from 'postgraphile/adaptors/pg';
import { grafserv } from 'postgraphile/grafserv/node';
import { PostGraphileAmberPreset } from 'postgraphile/presets/amber';
import { makeV4Preset } from 'postgraphile/presets/v4';
import { CONNECTIONS } from '../dataset.js';

const PLANNING_TIMEOUT_MS = 500;
const EXECUTION_TIMEOUT_MS = 30_000;

const [port] = process.argv.slice(2);

// The timeout is set on the pool: in pgSettings it would add a transaction to every read.
const pool = new pg.Pool({
  connectionString: process.env.DATABASE_URL,
  max: CONNECTIONS,
  statement_timeout: EXECUTION_TIMEOUT_MS,
});
pool.on('error', console.error);
pool.on('connect', (client) => client.on('error', console.error));

const instance = postgraphile({
  extends: [
    PostGraphileAmberPreset,
    makeV4Preset({
      simpleCollections: 'only',
      disableDefaultMutations: true,
      setofFunctionsContainNulls: false,
      graphiql: false,
      subscriptions: false,
      watchPg: false,
    }),
  ],
  pgServices: [makePgService({ pool, schemas: ['public'], pubsub: false })],
  grafast: { timeouts: { planning: PLANNING_TIMEOUT_MS, execution: EXECUTION_TIMEOUT_MS } },
});

const server = createServer();
await instance.createServ(grafserv).addTo(server);
server.listen(Number(port), '127.0.0.1');
