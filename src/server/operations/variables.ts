// graphql-js looks at every field of an input type again for each value. This looks once, and only
// reads values that are plainly right. Any other goes to graphql-js, which says what is wrong.
import {
  isLeafType,
  isListType,
  isNonNullType,
  typeFromAST,
  valueFromAST,
  type GraphQLInputObjectType,
  type GraphQLInputType,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import type { Variables } from './cost.js';

/** It throws for a value that it leaves to graphql-js. */
type Reader = (value: unknown) => unknown;

interface Entry {
  readonly name: string;
  readonly defaultValue: unknown;
  readonly isRequired: boolean;
  readonly read: Reader;
}

const NOT_PLAIN = new Error('The value is left to graphql-js');

const objectReaders = new WeakMap<GraphQLInputObjectType, Reader>();

/** Returns a function that gives the coerced variables, or undefined if graphql-js must run the operation. */
export function variablesReader(
  schema: GraphQLSchema,
  { variableDefinitions = [] }: OperationDefinitionNode,
): (given: Variables) => Variables | undefined {
  const entries = variableDefinitions.map(({ variable, type: node, defaultValue }) => {
    const type = typeFromAST(schema, node) as GraphQLInputType;
    return entryOf(variable.name.value, type, valueFromAST(defaultValue, type));
  });
  return (given) => {
    // With no prototype, because a variable may be named `constructor`.
    const variables = Object.create(null) as Record<string, unknown>;
    try {
      readEntries(entries, given, variables);
      return variables;
    } catch {
      return undefined;
    }
  };
}

function entryOf(name: string, type: GraphQLInputType, defaultValue: unknown): Entry {
  return { name, defaultValue, isRequired: isNonNullType(type), read: readerOf(type) };
}

/** Returns how many of them were given. */
function readEntries(
  entries: readonly Entry[],
  given: Variables,
  result: Record<string, unknown>,
): number {
  let count = 0;
  for (const { name, defaultValue, isRequired, read } of entries) {
    if (Object.hasOwn(given, name)) {
      result[name] = read(given[name]);
      count++;
    } else if (defaultValue !== undefined) result[name] = defaultValue;
    else if (isRequired) throw NOT_PLAIN;
  }
  return count;
}

function readerOf(type: GraphQLInputType): Reader {
  const isRequired = isNonNullType(type);
  const read = valueReaderOf(type);
  return (value) => {
    if (value === null && !isRequired) return null;
    const result = value == null ? undefined : read(value);
    if (result === undefined) throw NOT_PLAIN;
    return result;
  };
}

function valueReaderOf(type: GraphQLInputType): Reader {
  if (isNonNullType(type)) return valueReaderOf(type.ofType);
  if (isLeafType(type)) return (value): unknown => type.parseValue(value);
  if (!isListType(type)) return objectReaders.getOrInsertComputed(type, objectReaderOf);
  const read = readerOf(type.ofType);
  return (value) => (Array.isArray(value) ? value.map(read) : [read(value)]);
}

function objectReaderOf(type: GraphQLInputObjectType): Reader {
  // Made when it is first used, because a type can contain itself.
  let entries: Entry[] | undefined;
  return (value) => {
    if (typeof value !== 'object' || Array.isArray(value) || type.isOneOf) throw NOT_PLAIN;
    entries ??= Object.values(type.getFields()).map((field) =>
      entryOf(field.name, field.type, field.defaultValue),
    );
    const given = value as Variables;
    const result = {};
    if (readEntries(entries, given, result) < Object.keys(given).length) throw NOT_PLAIN;
    return result;
  };
}
