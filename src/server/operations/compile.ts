// graphql-jit has code of its own for variables, arguments and errors, and it disagrees with
// graphql-js on all three. So the compiled code only calls resolvers and builds the result.
// graphql-js works out every argument and any doubtful variable, and writes every result that has
// an error.
import {
  execute,
  Kind,
  OperationTypeNode,
  visit,
  type DocumentNode,
  type ExecutionResult,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { compileQuery, isCompiledQuery } from 'graphql-jit';
import type { Variables } from './cost.js';
import { Execution, recordingSchemaOf } from './recording-schema.js';
import { fragmentsOf } from './size.js';
import { variablesReader } from './variables.js';

export type Executor = (
  contextValue: unknown,
  variableValues: Variables,
  rootValue?: unknown,
) => ExecutionResult | Promise<ExecutionResult>;

/** Returns undefined for an operation that only graphql-js runs correctly. The document must be valid. */
export function compile(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): Executor | undefined {
  const bareOperation: OperationDefinitionNode = { ...operation, variableDefinitions: [] };
  const withoutVariables: DocumentNode = {
    kind: Kind.DOCUMENT,
    definitions: [bareOperation, ...fragmentsOf(document).values()],
  };
  if (hasSeveralMutations(operation) || !hasPlainFields(withoutVariables)) return undefined;
  const recordingSchema = recordingSchemaOf(schema);
  const compiled = compileQuery(recordingSchema, withoutVariables);
  if (!isCompiledQuery(compiled)) return undefined;
  const readVariables = variablesReader(schema, operation);

  return async (contextValue, variableValues, rootValue) => {
    const variables = readVariables(variableValues);
    if (!variables) {
      const operationName = operation.name?.value;
      return execute({ schema, document, operationName, variableValues, contextValue, rootValue });
    }
    const execution = new Execution(contextValue, variables);
    const result = await compiled.query(rootValue, execution, {});
    if (!result.errors) return result;
    execution.startReplay();
    return execute({
      schema: recordingSchema,
      document: withoutVariables,
      contextValue: execution,
      rootValue,
    });
  };
}

/** graphql-jit would go on to the next mutation after one had failed. */
function hasSeveralMutations({ operation, selectionSet }: OperationDefinitionNode): boolean {
  const [first, second] = selectionSet.selections;
  const isOneField = first?.kind === Kind.FIELD && second === undefined;
  return operation === OperationTypeNode.MUTATION && !isOneField;
}

function hasPlainFields(document: DocumentNode): boolean {
  let isPlain = true;
  visit(document, {
    // @skip and @include need the variables, which graphql-jit is not given.
    Directive() {
      isPlain = false;
    },
    Field({ name, alias }) {
      // The recording schema has no arguments to describe.
      if (name.value === '__schema' || name.value === '__type') isPlain = false;
      if (alias && !isSafeAlias(alias.value)) isPlain = false;
    },
  });
  return isPlain;
}

/**
 * graphql-jit's results are ordinary objects, which already have keys such as `constructor`. And it
 * names a field by its path, joined with underscores, so the alias `a_b` can be taken for `b { a }`.
 */
function isSafeAlias(alias: string): boolean {
  return !(alias in Object.prototype) && !alias.includes('_');
}
