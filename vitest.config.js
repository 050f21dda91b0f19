import { createRequire } from 'node:module';
import { defineConfig } from 'vitest/config';
import { isAbandonedFieldError } from './src/platform/errors.ts';

export default defineConfig({
  // Otherwise our code would load graphql's ES build, and Apollo its CommonJS one.
  resolve: { alias: { graphql: createRequire(import.meta.url).resolve('graphql') } },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/browser'],
    globalSetup: 'test/support/global-setup.ts',
    setupFiles: 'test/support/setup.ts',
    // Every test has a database of its own, so files can share their loaded modules.
    isolate: false,
    // One more than two cores have, because many tests wait for a job or a process.
    maxWorkers: 3,
    // As in the built program. In any other mode, graphql-js is much slower.
    env: { NODE_ENV: 'production' },
    // Less time goes to collecting garbage.
    execArgv: ['--max-semi-space-size=64'],
    restoreMocks: true,
    // As in the program itself.
    onUnhandledError: (error) => !isAbandonedFieldError(error),
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: {
      include: ['src/**/*.{ts,tsx}'],
      // It runs in a browser, where `npm run test:browser` holds it to the same mark.
      exclude: ['src/web'],
      reporter: ['text-summary', 'html', 'json-summary'],
      thresholds: { lines: 90 },
    },
  },
});
