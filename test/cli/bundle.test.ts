import { readdirSync, readFileSync } from 'node:fs';
import {
  buildClientSchema,
  getIntrospectionQuery,
  lexicographicSortSchema,
  printSchema,
} from 'graphql';
import { expect } from 'vitest';
import { migrations } from '../../migrations/index.js';
import { testWithNoTables as test } from '../support/fixtures.js';
import { query } from '../support/query.js';

test('the built program has the names of the source, in its schema and its migrations', async ({
  serve,
  environment,
}) => {
  const { admin } = await serve(environment);
  const { data } = await admin.send(getIntrospectionQuery({ specifiedByUrl: true }));
  const served = printSchema(lexicographicSortSchema(buildClientSchema(data)));
  expect(readFileSync('schema/schema.graphql', 'utf8')).toContain(served);

  const executed = await query(
    environment.DATABASE_URL!,
    'SELECT name FROM migrations ORDER BY id',
  );
  expect(executed).toEqual(migrations.map(({ name }) => ({ name })));
});

test('the built program has one copy of graphql, because the types of two do not mix', () => {
  const copies = readdirSync('dist/bundle').flatMap(
    (name) =>
      readFileSync(`dist/bundle/${name}`, 'utf8').match(
        /^\/\/.*graphql\/type\/definition\.m?js$/gm,
      ) ?? [],
  );
  expect(copies).toHaveLength(1);
});
