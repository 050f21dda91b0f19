import * as fc from 'fast-check';
import sql from 'sql-template-tag';
import { expect } from 'vitest';
import { copyRows } from '../../../src/platform/database/streams.js';
import { test } from '../../support/fixtures.js';
import { SEED } from '../../support/properties.js';

test('COPY keeps any text in its own column', async ({ market }) => {
  const text = fc.string({ unit: fc.constantFrom(...'aN.\\\t\n\r é'), minLength: 1, maxLength: 4 });
  const rows = await fc.sample(fc.tuple(fc.option(text), fc.integer(), fc.option(text)), {
    seed: SEED,
    numRuns: 500,
  });
  const read = await market.runtime.db.transaction(async (db) => {
    await db.rows(sql`CREATE TEMPORARY TABLE sample (first text, count integer, last text)`);
    await copyRows(db, 'sample', rows);
    return db.rows<object>(sql`SELECT * FROM sample`);
  });
  expect(read.map(Object.values)).toEqual(rows);
});
