import { hash } from 'node:crypto';
import { inspect } from 'node:util';
import * as fc from 'fast-check';
import {
  buildSchema,
  execute,
  getNullableType,
  getOperationAST,
  isAbstractType,
  isEnumType,
  isIntrospectionType,
  isListType,
  isNonNullType,
  isObjectType,
  parse,
  responsePathAsArray,
  validate,
  type ExecutionResult,
  type GraphQLOutputType,
  type GraphQLScalarType,
  type GraphQLSchema,
} from 'graphql';
import { expect } from 'vitest';
import { compile } from '../../src/server/operations/compile.js';
import { mergeDomains } from '../../src/server/schema.js';
import * as op from '../generated/operations.js';
import { test } from '../support/fixtures.js';
import { SEED } from '../support/properties.js';
import { randomOperations, SCALAR_SAMPLES } from '../support/random-operations.js';
import { setUpEvent, times } from '../support/scenes.js';

const AWKWARD_SCHEMA = `
  enum Size { SMALL LARGE }
  input Box { n: Int, must: Int! = 3, text: String = "usual", size: Size = LARGE, box: Box, boxes: [Box!], grid: [[Int]] }
  input Crate { id: ID!, box: Box = { n: 1 }, ids: [ID!]! }
  type Thing {
    id: ID!, label: String, size: Size
    a(n: Int = 5, box: Box): Thing, b(must: Int! = 2): Thing!
    loose(ns: [Int]): [Thing], strict(boxes: [Box!]): [Thing!]!, grid: [[Int!]]
    count(crate: Crate!): Int!
  }
  type Query { a(id: ID!, box: Box): Thing, b(crate: Crate): Thing!, all(box: Box! = {}): [Thing!] }
  type Mutation { put(crate: Crate!, box: Box): Thing!, drop(ids: [ID!]): Thing }`;

interface Trace {
  seed: number;
  /** Each resolver's call: its path and its arguments. */
  calls: string[];
}

/** Gives every field a resolver that notes its arguments, and whose outcome depends on its path alone. */
function withFakeResolvers(schema: GraphQLSchema) {
  const types = Object.values(schema.getTypeMap()).filter(isObjectType);
  const roots: unknown[] = [schema.getQueryType(), schema.getMutationType()];
  for (const type of types.filter((each) => !isIntrospectionType(each))) {
    for (const field of Object.values(type.getFields())) {
      if (field.name === 'id' && !roots.includes(type)) {
        field.resolve = undefined;
        continue;
      }
      field.resolve = (_parent, args, trace: Trace, info) => {
        const path = responsePathAsArray(info.path).join('.');
        trace.calls.push(`${path} ${inspect({ ...args }, { depth: null })}`);
        const outcome = fakeOutcome(field.type, `${trace.seed} ${path}`);
        if (outcome instanceof Error && path.length % 2 === 0) throw outcome;
        return outcome;
      };
    }
  }
  return schema;
}

function fakeOutcome(type: GraphQLOutputType, place: string): unknown {
  const [fate, timing, size] = hash('sha256', place, 'buffer');
  const inner = getNullableType(type);
  let value: unknown;
  if (fate < 6) value = new Error(`Failed at ${place}`);
  else if (fate < (isNonNullType(type) ? 9 : 40)) value = size % 2 ? null : undefined;
  else if (fate === 255) value = { not: 'a leaf or a list' };
  else if (isListType(inner))
    value = times(size % 3, (index) => fakeOutcome(inner.ofType, `${place}.${index}`));
  else if (isObjectType(inner)) value = { id: String(size) };
  else if (isEnumType(inner)) value = inner.getValues()[0].value;
  else value = (inner as GraphQLScalarType).parseValue(SCALAR_SAMPLES[String(inner)]?.[0] ?? 'x');
  if (timing % 2 === 0) return value;
  if (!(value instanceof Error)) return Promise.resolve(value);
  const rejection = Promise.reject(value);
  // An executor that has already failed need not look at it.
  rejection.catch(() => undefined);
  return rejection;
}

/** With the order of its keys, and the cause of each error, which decides the error's code. */
const textOf = (result: ExecutionResult) =>
  JSON.stringify([result, result.errors?.map(({ originalError }) => String(originalError))]);

test.for([
  ['an awkward schema', () => buildSchema(AWKWARD_SCHEMA)],
  ["Marketday's schema", () => mergeDomains()],
] as const)('compiled operations give the results of graphql-js, on %s', async ([, build]) => {
  const schema = withFakeResolvers(build());
  const seen = { succeeded: 0, failed: 0, refused: 0 };

  const agree = fc.asyncProperty(
    randomOperations(schema),
    async ({ source, variableSets, seed }) => {
      const document = parse(source);
      fc.pre(validate(schema, document).length === 0);
      const compiled = compile(schema, document, getOperationAST(document)!);
      // The server gives such an operation to graphql-js itself.
      if (!compiled) return;

      for (const variableValues of variableSets) {
        const reference: Trace = { seed, calls: [] };
        const trace: Trace = { seed, calls: [] };
        const expected = await execute({
          schema,
          document,
          variableValues,
          contextValue: reference,
        });
        const about = `${source}\n${JSON.stringify(variableValues)}`;
        expect(textOf(await compiled(trace, variableValues)), about).toBe(textOf(expected));
        expect(new Set(trace.calls).size, about).toBe(trace.calls.length);
        // After an error, compiled code also reads the fields that the error then takes away.
        if (expected.errors)
          expect(trace.calls, about).toEqual(expect.arrayContaining(reference.calls));
        else expect(trace.calls.sort(), about).toEqual(reference.calls.sort());

        if (!expected.errors) seen.succeeded++;
        else if ('data' in expected) seen.failed++;
        else seen.refused++;
      }
    },
  );
  await fc.assert(agree, { seed: SEED, numRuns: 1500, endOnFailure: true });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(50);
});

test('the schema has no interface or union, which compiled code would not resolve', () => {
  expect(Object.values(mergeDomains().getTypeMap()).filter(isAbstractType)).toEqual([]);
});

test('an edit keeps the fields whose variables it omits, however often it is sent', async ({
  serve,
  environment,
}) => {
  const { admin } = await serve(environment);
  const input = { name: 'Pie', price: '4.00', sku: 'P-1', wholesalePrice: '1.50' };
  const { id } = await admin.ask(op.CreateItem, { input });
  const edit = `mutation ($id: ID!, $name: String, $sku: String, $cost: Money) {
    updateItem(id: $id, input: { name: $name, sku: $sku, wholesalePrice: $cost }) { sku wholesalePrice }
  }`;
  for (let run = 0; run < 5; run++) {
    const kept = await admin.ask(edit, { id, name: `Pie ${run}` });
    expect(kept).toEqual({ sku: 'P-1', wholesalePrice: '1.50' });
  }
  expect(await admin.ask(edit, { id, sku: null })).toEqual({ sku: null, wholesalePrice: '1.50' });
});

test('an omitted variable filters nothing, and a default fills in for it', async ({ admin }) => {
  await setUpEvent(admin, { Cart: { Pie: 1, Tea: 1, Bun: 1 } });
  const list = `query ($constructor: TextFilter, $price: MoneyFilter, $n: Int! = 2) {
    items(first: $n, filter: { name: $constructor, price: $price }) { nodes { name } totalCount }
  }`;
  expect(await admin.ask(list)).toEqual({
    nodes: [{ name: 'Pie' }, { name: 'Tea' }],
    totalCount: 3,
  });
});

test('a mutation whose result has an error still happens once', async ({ admin }) => {
  const fair = await setUpEvent(admin, { Cart: { Pie: 5 } });
  const sell = `mutation ($input: SellInput!) {
    sell(input: $input) { remaining sales { vendor { items(first: -1) { totalCount } } } }
  }`;
  const { data, errors } = await admin.send(sell, fair.order('Pie', 1));
  expect(data).toEqual({ sell: { remaining: 4, sales: [{ vendor: null }] } });
  expect(errors).toMatchObject([{ extensions: { code: 'BAD_USER_INPUT', field: 'first' } }]);
  expect(await fair.levels('Pie')).toEqual([4]);
});
