import { defineConfig } from 'vitest/config';
import browser from '../../browser/vitest.config.js';

export default defineConfig({
  ...browser,
  test: {
    ...browser.test,
    include: ['test/operations/record/record.ts'],
    globalSetup: 'test/support/global-setup.ts',
  },
});
