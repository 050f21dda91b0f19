import {
  GraphQLError,
  isValueNode,
  Kind,
  parse,
  visit,
  type ASTNode,
  type ValueNode,
} from 'graphql';
import { MarketError } from '../platform/errors.js';

const BAD_VARIABLE = /^Variable "\$\w+" (?:got invalid value |of (?:required|non-null) type )/;
const BAD_LITERAL =
  /^(Expected value of type|Value |Field "|Enum "|\w+ cannot represent|Can only )/;
const NAMED_FIELD = /^Field "(?:\w+\.)?(\w+)"/;

/**
 * graphql refuses a value of the wrong type before any resolver runs: a literal as a validation
 * failure, and a variable with its whole content quoted. Both become BAD_USER_INPUT with a field.
 */
export function explainBadValue(error: GraphQLError): MarketError | null {
  const [node] = error.nodes ?? [];
  if (node?.kind === Kind.VARIABLE_DEFINITION && BAD_VARIABLE.test(error.message)) {
    const reason = rootCause(error).message;
    const preamble = error.message.slice(0, -reason.length);
    const path = / at "([\w.[\]]+)"; [^;]*$/.exec(preamble)?.[1];
    const variable = node.variable.name.value;
    const field =
      /\.(\w+)[[\d\]]*$/.exec(path ?? '')?.[1] ??
      fieldHolding(node, (value) => value.kind === Kind.VARIABLE && value.name.value === variable);
    return badValueError(field ?? variable, reason);
  }
  if (node && isValueNode(node) && node.kind !== Kind.VARIABLE) {
    const cause = rootCause(error);
    if (cause === error && !BAD_LITERAL.test(error.message)) return null;
    const at = node.loc?.start ?? -1;
    const field = fieldHolding(
      node,
      ({ loc }) => loc !== undefined && loc.start <= at && at < loc.end,
    );
    return field === undefined ? null : badValueError(field, cause.message);
  }
  return null;
}

function badValueError(holder: string, reason: string): MarketError {
  const field = NAMED_FIELD.exec(reason)?.[1] ?? holder;
  return new MarketError('BAD_USER_INPUT', `${field}: ${reason}`, field);
}

function rootCause(error: Error): Error {
  return error instanceof GraphQLError && error.originalError
    ? rootCause(error.originalError)
    : error;
}

/** The innermost argument or input field, in the node's document, whose value passes the test. */
function fieldHolding(node: ASTNode, isWanted: (value: ValueNode) => boolean): string | undefined {
  let found: string | undefined;
  const inspect = ({ name, value }: { name: { value: string }; value: ValueNode }): void => {
    if (isWanted(value)) found = name.value;
  };
  if (node.loc) visit(parse(node.loc.source), { Argument: inspect, ObjectField: inspect });
  return found;
}
