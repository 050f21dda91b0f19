// `npm run dev`: serves the sample market, and follows each save. Vite serves the client, and passes
// the API's routes on to the server. The server starts again after each compilation or change of SQL.
import react from '@vitejs/plugin-react';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { parseArgs } from 'node:util';
import { createLogger, createServer } from 'vite';
import { forDemo, readConfig } from '../dist/src/platform/config/config.js';
import { EmbeddedPostgres } from '../dist/src/platform/embedded/embedded-postgres.js';

// Not dist/, which `npm test` may delete and build again while this runs.
const OUT_DIR = '.dev';
const HOST = '127.0.0.1';
const API_ROUTES = '^/(graphql|import|export|receipts|statements|healthz|readyz|metrics)([/?]|$)';

const { values } = parseArgs({ options: { port: { type: 'string', default: '5173' } } });
const port = Number(values.port);
if (!Number.isInteger(port) || port < 1 || port > 65_534) {
  console.error('--port takes a number from 1 to 65534. The server uses the next port too.');
  process.exit(1);
}
const origin = `http://${HOST}:${port}`;
const serverOrigin = `http://${HOST}:${port + 1}`;

// A folder of its own, so that an unfinished migration never reaches the data of `npm start`.
const environment = {
  ...process.env,
  MARKETDAY_DATA_DIR: join(readConfig(process.env).dataDir, 'dev'),
};

/** Runs a Node.js program, and passes on each line of its standard output. */
function start(args, onLine) {
  const child = spawn(process.execPath, args, {
    env: environment,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  createInterface({ input: child.stdout }).on('line', onLine);
  return child;
}

async function stop(child) {
  if (!child || child.exitCode !== null || child.signalCode !== null) return;
  child.kill();
  // An edit can leave the server in an endless loop, where it cannot hear SIGTERM.
  const deadline = setTimeout(() => child.kill('SIGKILL'), 10_000);
  await once(child, 'exit');
  clearTimeout(deadline);
}

let server;
let isStopping = false;
let isRestartQueued = false;
let restarts = Promise.resolve();

function startServer() {
  const args = ['serve', '--demo', '--host', HOST, '--port', String(port + 1)];
  server = start(['--enable-source-maps', `${OUT_DIR}/src/cli/main.js`, ...args], (line) =>
    console.log(line.replace(serverOrigin, origin)),
  );
  server.on('exit', (code) => {
    if (code && !isStopping) console.error('The server failed. Save a file to start it again.');
  });
}

function restartServer() {
  if (isRestartQueued) return;
  isRestartQueued = true;
  restarts = restarts.then(async () => {
    await stop(server);
    isRestartQueued = false;
    if (!isStopping) startServer();
  });
}

/** The two paths that src/server/pages.ts serves from a build, and that Vite would not find. */
const pages = {
  name: 'marketday-pages',
  configureServer({ middlewares }) {
    middlewares.use((request, response, next) => {
      // An empty service worker, because the real one would show a cached page after an edit.
      if (request.url === '/service-worker.js')
        return response.setHeader('content-type', 'text/javascript').end();
      if (request.url === '/graphiql')
        return response.writeHead(302, { location: '/graphiql/' }).end();
      next();
    });
  },
};

// An open page keeps calling while the server starts again, and each call would print a stack.
const logger = createLogger('warn', { allowClearScreen: false });
const logError = logger.error;
logger.error = (message, options) => {
  if (options?.error?.code !== 'ECONNREFUSED') logError(message, options);
};

// Not `once`: under npm, one Ctrl-C arrives twice.
const stopRequested = new Promise((resolve) => {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
});
const ourListeners = process.listeners('SIGTERM');

const vite = await createServer({
  plugins: [react(), pages],
  customLogger: logger,
  optimizeDeps: {
    entries: ['index.html', 'graphiql/index.html'],
    // It imports workers with Vite's own syntax, which the bundler of dependencies cannot read.
    exclude: ['graphiql/setup-workers/vite'],
  },
  server: {
    host: HOST,
    port,
    strictPort: true,
    proxy: { [API_ROUTES]: { target: serverOrigin, ws: true } },
  },
});
// Vite's own listener would end this process before the server and PostgreSQL have stopped.
for (const listener of process.listeners('SIGTERM'))
  if (!ourListeners.includes(listener)) process.off('SIGTERM', listener);

let postgres;
let compiler;
try {
  await vite.listen();
  // Held here, so that PostgreSQL stays up while the server starts again.
  postgres = await EmbeddedPostgres.join(forDemo(readConfig(environment)).dataDir);

  rmSync(OUT_DIR, { recursive: true, force: true });
  // Types are left to the editor and to `npm run typecheck`, so that a save is quick.
  const flags = ['--watch', '--preserveWatchOutput', '--noCheck', '--sourceMap'];
  compiler = start(
    ['node_modules/@typescript/native/bin/tsc', ...flags, '--outDir', OUT_DIR],
    (line) => {
      if (line) console.log(line);
      if (line.includes('Found 0 errors')) restartServer();
    },
  );

  vite.watcher.add(resolve('src')).on('all', (_event, path) => {
    if (server && path.endsWith('.sql')) restartServer();
  });

  await stopRequested;
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  isStopping = true;
  await Promise.all([stop(compiler), vite.close(), restarts.then(() => stop(server))]);
  await postgres?.leave();
}
