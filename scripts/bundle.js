// Replaces dist/src/cli/main.js with a bundle. Finding and reading 2,000 modules one by one took
// more than half of a start.
import { readFileSync } from 'node:fs';
import { build } from 'vite';

/** What every start loads, and what must share those copies. Any other library stays a package. */
const BUNDLED = new Set([
  '@apollo/server',
  '@as-integrations/fastify',
  '@fastify/cors',
  '@fastify/multipart',
  '@fastify/websocket',
  'commander',
  'dataloader',
  'env-paths',
  'fastify',
  'graphql',
  'graphql-jit',
  'graphql-scalars',
  'graphql-ws',
  'ipaddr.js',
  'jose',
  'lru-cache',
  'luxon',
  'negotiator',
  'p-limit',
  'pg',
  'pg-copy-streams',
  'pino',
  'prom-client',
  'reflect-metadata',
  'sql-template-tag',
  'type-graphql',
  'typeorm',
  'zod',
]);

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

await build({
  configFile: false,
  logLevel: 'error',
  // graphql-js is slower in any other mode.
  define: { 'process.env.NODE_ENV': '"production"' },
  resolve: {
    // Otherwise some would get graphql's ES build and others its CommonJS one, whose types do not mix.
    extensions: ['.js', '.json'],
    // In a bundle it does not find Node's own, and hashes every query in JavaScript.
    alias: { '@apollo/utils.createhash': 'node:crypto' },
  },
  ssr: {
    resolve: { mainFields: ['main'] },
    noExternal: true,
    external: Object.keys(dependencies).filter((name) => !BUNDLED.has(name)),
  },
  build: {
    ssr: 'dist/src/cli/main.js',
    target: 'node26',
    outDir: 'dist',
    emptyOutDir: false,
    license: { fileName: 'bundle/licenses.md' },
    rolldownOptions: {
      output: {
        entryFileNames: 'src/cli/main.js',
        chunkFileNames: 'bundle/[name]-[hash].js',
        // GraphQL types, entities and migrations are known by their classes' names.
        keepNames: true,
        comments: { jsdoc: false },
      },
    },
  },
});
