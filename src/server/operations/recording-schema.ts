import {
  defaultFieldResolver,
  getArgumentValues,
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLSchema,
  isListType,
  isNonNullType,
  isObjectType,
  responsePathAsArray,
  type GraphQLField,
  type GraphQLFieldConfig,
  type GraphQLOutputType,
  type GraphQLResolveInfo,
} from 'graphql';
import { nonNull } from '../../platform/values/collections.js';
import type { Variables } from './cost.js';

type Field = GraphQLField<unknown, unknown>;

interface ResolverCall {
  readonly path: GraphQLResolveInfo['path'];
  /** What it returned or threw. */
  readonly outcome: unknown;
  readonly didThrow: boolean;
}

/** One run of an operation. It records each resolver's outcome, so that a replay calls none twice. */
export class Execution {
  private readonly calls: ResolverCall[] = [];
  private callsByPath: Map<string, ResolverCall> | undefined;

  constructor(
    private readonly context: unknown,
    private readonly variables: Variables,
  ) {}

  resolve(field: Field, parent: unknown, info: GraphQLResolveInfo): unknown {
    const call = this.callsByPath?.get(keyOf(info)) ?? this.call(field, parent, info);
    if (call.didThrow) throw call.outcome;
    return call.outcome;
  }

  startReplay(): void {
    this.callsByPath = new Map(this.calls.map((call) => [keyOf(call), call]));
  }

  private call(field: Field, parent: unknown, info: GraphQLResolveInfo): ResolverCall {
    let call: ResolverCall;
    try {
      const args =
        field.args.length === 0
          ? {}
          : getArgumentValues(field, nonNull(info.fieldNodes[0]), this.variables);
      const outcome = (field.resolve ?? defaultFieldResolver)(parent, args, this.context, info);
      call = { path: info.path, outcome, didThrow: false };
    } catch (error) {
      call = { path: info.path, outcome: error, didThrow: true };
    }
    this.calls.push(call);
    return call;
  }
}

function keyOf({ path }: Pick<GraphQLResolveInfo, 'path'>): string {
  return responsePathAsArray(path).join('.');
}

const recordingSchemas = new WeakMap<GraphQLSchema, GraphQLSchema>();

/**
 * A copy of the schema whose fields have no arguments. Its context is an Execution, which calls the
 * real resolvers. The schema must have no interfaces or unions.
 */
export function recordingSchemaOf(schema: GraphQLSchema): GraphQLSchema {
  return recordingSchemas.getOrInsertComputed(schema, copySchema);
}

function copySchema(schema: GraphQLSchema): GraphQLSchema {
  const copies = new Map<GraphQLObjectType, GraphQLObjectType>();

  const copyObject = (type: GraphQLObjectType): GraphQLObjectType => {
    const fields = () =>
      Object.fromEntries(
        Object.values(type.getFields()).map((field: Field) => [field.name, copyField(field)]),
      );
    return copies.getOrInsertComputed(
      type,
      () => new GraphQLObjectType({ name: type.name, fields }),
    );
  };

  const copyType = (type: GraphQLOutputType): GraphQLOutputType => {
    if (isNonNullType(type)) return new GraphQLNonNull(copyType(type.ofType));
    if (isListType(type)) return new GraphQLList(copyType(type.ofType));
    return isObjectType(type) ? copyObject(type) : type;
  };

  const copyField = (field: Field): GraphQLFieldConfig<unknown, Execution> => {
    const type = copyType(field.type);
    // Compiled code reads a plain property with no call at all.
    if (!field.resolve && field.args.length === 0) return { type };
    return {
      type,
      resolve: (parent, _args, execution, info) => execution.resolve(field, parent, info),
    };
  };

  const { query, mutation, subscription } = schema.toConfig();
  return new GraphQLSchema({
    query: query && copyObject(query),
    mutation: mutation && copyObject(mutation),
    subscription: subscription && copyObject(subscription),
    assumeValid: true,
  });
}
