import { lexicographicSortSchema, printSchema, type GraphQLSchema } from 'graphql';
import 'reflect-metadata';
import { buildSchemaSync, type NonEmptyArray, type PubSub } from 'type-graphql';
import { domains } from '../domains/index.js';
import { enforceRules, fieldsWithRules } from '../platform/access/enforce.js';
import type { Context } from '../platform/context.js';
import { Decimal } from '../platform/values/decimal.js';
import type { Class } from '../platform/domain.js';
import { Currency, Money } from '../platform/values/money.js';
import { decimalScalar, moneyScalar } from '../platform/values/scalars.js';

const ROOT_DESCRIPTIONS = {
  Query: 'What can be read. A query by id returns null for an id that names nothing.',
  Mutation: 'What can be done. Each one happens whole or not at all.',
  Subscription: 'What can be watched, over graphql-ws at /graphql.',
};

/** The domains' resolvers as one schema, with no guards yet: for describing, not for serving. */
export function mergeDomains(currency: Currency = new Currency('USD')): GraphQLSchema {
  const schema = buildSchemaSync({
    resolvers: domains.flatMap(({ resolvers }) => resolvers) as NonEmptyArray<Class>,
    scalarsMap: [
      { type: Money, scalar: moneyScalar(currency) },
      { type: Decimal, scalar: decimalScalar },
    ],
    // type-graphql insists on one, but subscriptions here are fed by PostgreSQL.
    pubSub: {} as PubSub,
    // Apollo validates the schema when it starts.
    skipCheck: true,
  });
  // A relation brings a plain function, which costs less than a resolver of type-graphql's.
  for (const { field } of fieldsWithRules(schema))
    field.resolve ??= field.extensions.resolve as typeof field.resolve;
  for (const [name, description] of Object.entries(ROOT_DESCRIPTIONS)) {
    Object.assign(schema.getType(name) ?? {}, { description });
  }
  return schema;
}

export function buildMarketSchema(currency: Currency): GraphQLSchema {
  const schema = mergeDomains(currency);
  enforceRules(schema);
  separateMutations(schema);
  return schema;
}

/** The text of schema/schema.graphql. */
export function printMarketSchema(): string {
  const notice = '# Emitted from the code by `npm run generate`. Do not edit.';
  return `${notice}\n\n${printSchema(lexicographicSortSchema(mergeDomains()))}\n`;
}

/** A request's second mutation must not show what its first loaded, or act as whom it signed in. */
function separateMutations(schema: GraphQLSchema): void {
  for (const field of Object.values(schema.getMutationType()?.getFields() ?? {})) {
    const { resolve } = field;
    field.resolve = async (parent, args, context: Context, info) => {
      context.caller = context.sender.caller;
      try {
        return await resolve?.(parent, args, context, info);
      } finally {
        context.loaders.clear();
      }
    };
  }
}
