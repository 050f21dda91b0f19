import fc from 'fast-check';
import pg from 'pg';
import { expect } from 'vitest';
import { COLUMNS } from '../../../src/domains/orders/order.columns.js';
import { camelCase } from '../../../src/platform/database/naming.js';
import { rowLiteral } from '../../../src/platform/database/row-literal.js';
import { test } from '../../support/fixtures.js';

test('PostgreSQL reads any text in a row as it was', async ({ environment }) => {
  const client = new pg.Client(environment.DATABASE_URL);
  await client.connect();
  await client.query('CREATE TYPE pg_temp.sample AS (first text, details jsonb, last text)');
  const text = fc.string({ unit: fc.constantFrom(...'a"\\\',(){} \n\té🌮', 'NULL') });
  const row = fc.record({
    first: fc.option(text),
    details: fc.record({ text }),
    last: fc.option(text),
  });
  const property = fc.asyncProperty(fc.array(row), async (rows) => {
    const literals = rows.map((each) => rowLiteral(['first', 'details', 'last'], each));
    const read = await client.query('SELECT * FROM unnest($1::pg_temp.sample[])', [literals]);
    expect(read.rows).toEqual(rows);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 }).finally(() => client.end());
});

test("the order writer's columns are those of its tables, in their order", async ({ market }) => {
  const tables = await market.sql(`
    SELECT attrelid::regclass::text AS name, array_agg(attname::text ORDER BY attnum) AS columns
    FROM pg_attribute WHERE attnum > 0 AND NOT attisdropped GROUP BY 1`);
  const actual = tables.map(({ name, columns }) => [name, columns.map(camelCase)]);
  expect(Object.fromEntries(actual)).toMatchObject(COLUMNS);
});
