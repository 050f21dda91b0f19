// Writes schema/schema.graphql from the code, and schema/database.sql from a new database.
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { databaseModel } from '../dist/src/cli/market.js';
import { readConfig } from '../dist/src/platform/config/config.js';
import { printDatabaseSchema } from '../dist/src/platform/database/print-schema.js';
import { openRuntime } from '../dist/src/platform/runtime.js';
import { printMarketSchema } from '../dist/src/server/schema.js';

function write(name, text) {
  writeFileSync(new URL(`../schema/${name}`, import.meta.url), text);
}

write('schema.graphql', printMarketSchema());

const folder = mkdtempSync(join(tmpdir(), 'marketday-schema-'));
try {
  // Under root, PostgreSQL runs as another account, which has to pass through.
  chmodSync(folder, 0o755);
  const runtime = await openRuntime(readConfig({ MARKETDAY_DATA_DIR: folder }), databaseModel);
  try {
    write('database.sql', await printDatabaseSchema(runtime.db, databaseModel.sqlFiles));
  } finally {
    await runtime.close();
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
