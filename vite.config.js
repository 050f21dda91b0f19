import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { defineConfig } from 'vite';

// A till loads over a poor connection, and the server should not compress the same file each time.
const gzipAssets = {
  name: 'gzip-assets',
  writeBundle({ dir }) {
    const folder = join(dir, 'assets');
    for (const name of readdirSync(folder).filter((each) => /\.(js|css)$/.test(each)))
      writeFileSync(join(folder, `${name}.gz`), gzipSync(readFileSync(join(folder, name))));
  },
};

export default defineConfig({
  root: 'src/web',
  logLevel: 'error',
  plugins: [gzipAssets],
  worker: { format: 'es' },
  build: {
    outDir: '../../dist/web',
    reportCompressedSize: false,
    rolldownOptions: {
      input: {
        index: 'src/web/index.html',
        graphiql: 'src/web/graphiql/index.html',
        'service-worker': 'src/web/offline/service-worker.ts',
      },
      // A service worker's address is its identity, and bounds the pages that it serves.
      output: {
        entryFileNames: ({ name }) =>
          name === 'service-worker' ? '[name].js' : 'assets/[name]-[hash].js',
      },
    },
  },
});
