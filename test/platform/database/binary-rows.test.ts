import * as fc from 'fast-check';
import pg from 'pg';
import { expect } from 'vitest';
import { COLUMNS } from '../../../src/domains/orders/order.columns.js';
import { binaryColumn, binaryRows } from '../../../src/platform/database/binary-rows.js';
import { camelCase } from '../../../src/platform/database/naming.js';
import { Decimal } from '../../../src/platform/values/decimal.js';
import { Money } from '../../../src/platform/values/money.js';
import { test } from '../../support/fixtures.js';

const text = fc.string({ unit: fc.constantFrom(...'a"\\\',(){} \n\té🌮', 'NULL') });
const time = fc.date({ min: new Date('1900'), max: new Date('9999'), noInvalidDate: true });
const int64 = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);

/** Each column's type, and its values. */
const SAMPLE: Record<string, [string, fc.Arbitrary<unknown>]> = {
  flag: ['boolean', fc.boolean()],
  id: ['bigint', int64.map(String)],
  amount: ['bigint', int64.map((units) => new Money(units))],
  count: ['integer', fc.integer()],
  name: ['text', fc.oneof(text, fc.constant('é'.repeat(40_000)))],
  day: ['date', time.map((each) => each.toISOString().slice(0, 10))],
  time: ['timestamptz', time],
  weight: [
    'numeric',
    fc
      .tuple(fc.oneof(int64, fc.bigInt(-20_000n, 20_000n), fc.constant(0n)), fc.nat(12))
      .map(([digits, places]) => new Decimal(digits, places)),
  ],
  token: ['uuid', fc.uuid()],
  details: ['jsonb', fc.record({ text })],
};

test('PostgreSQL reads every value of a row as it was', async ({ environment }) => {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.DATE, (date) => date);
  const client = new pg.Client({ connectionString: environment.DATABASE_URL, types });
  await client.connect();
  const entries = Object.entries(SAMPLE);
  const definition = entries.map(([name, [type]]) => `${name} ${type}`).join();
  await client.query(`CREATE TYPE pg_temp.sample AS (${definition})`);

  const columns = entries.map(([name, [type]]) => binaryColumn(name, type));
  const row = fc.record(
    Object.fromEntries(entries.map(([name, [, values]]) => [name, fc.option(values)])),
  );
  const property = fc.asyncProperty(fc.array(row, { minLength: 1 }), async (rows) => {
    const values = [binaryRows(columns, rows)];
    const read = await client.query('SELECT * FROM unnest($1::pg_temp.sample[])', values);
    expect(JSON.stringify(read.rows)).toBe(JSON.stringify(rows));
  });
  await fc.assert(property, { seed: 1, numRuns: 200 }).finally(() => client.end());
});

test.for([
  ['integer', 2 ** 31],
  ['bigint', new Money(2n ** 63n)],
] as const)('a number that is too large for %s is refused, and not cut', ([type, value]) => {
  expect(() => binaryRows([binaryColumn('value', type)], [{ value }])).toThrow('too large to hold');
});

test("the order writer's columns are those of its tables, in their order", async ({ market }) => {
  const tables = await market.sql(`
    SELECT attrelid::regclass::text AS name, array_agg(attname::text ORDER BY attnum) AS columns
    FROM pg_attribute WHERE attnum > 0 AND NOT attisdropped GROUP BY 1`);
  const actual = tables.map(({ name, columns }) => [name, columns.map(camelCase)]);
  expect(Object.fromEntries(actual)).toMatchObject(COLUMNS);
});
