import { Readable } from 'node:stream';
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
    await copyRows(db, 'sample', Readable.from([rows.slice(0, 200), [], rows.slice(200)]));
    return db.rows<object>(sql`SELECT * FROM sample`);
  });
  expect(read.map(Object.values)).toEqual(rows);
});

test('a statement between two batches sees the rows before it', async ({ market }) => {
  const counts = await market.runtime.db.transaction(async (db) => {
    await db.rows(sql`CREATE TEMPORARY TABLE sample (count integer)`);
    async function* batches() {
      for (let batch = 0; batch < 3; batch++) {
        const [{ count }] = await db.rows<{ count: number }>(sql`SELECT count(*)::int FROM sample`);
        yield [[count], [count]];
      }
    }
    await copyRows(db, 'sample', batches());
    return db.rows<{ count: number }>(sql`SELECT * FROM sample`);
  });
  expect(counts.map(({ count }) => count)).toEqual([0, 0, 2, 2, 4, 4]);
});

test.for(['nothing', 'another batch', 'a statement'])(
  'a value that COPY refuses is the error, though %s follows',
  async (next, { market }) => {
    const copying = market.runtime.db.transaction(async (db) => {
      await db.rows(sql`CREATE TEMPORARY TABLE sample (count integer)`);
      async function* batches() {
        yield [['three']];
        if (next === 'a statement') await db.rows(sql`SELECT 1`);
        if (next === 'another batch') yield [[4]];
      }
      await copyRows(db, 'sample', batches());
    });
    await expect(copying).rejects.toThrow('invalid input syntax for type integer: "three"');
  },
);
