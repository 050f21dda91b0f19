import { unwrapResolverError } from '@apollo/server/errors';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { toMarketError } from '../platform/database/errors.js';
import type { MarketError } from '../platform/errors.js';
import { limitExceeded, type Limits } from '../platform/config/limits.js';
import { maskCards } from '../platform/values/text.js';
import { explainBadValue } from './bad-value.js';
import { tooLarge } from './operations/size.js';

export const INTERNAL_ERROR_CODE = 'INTERNAL_SERVER_ERROR';

/** Every error leaves through here, with a code, and never with SQL text or a stack trace. */
export function formatError(
  limits: Limits,
  formatted: GraphQLFormattedError,
  error: unknown,
): GraphQLFormattedError {
  const explained = explain(limits, formatted, error);
  return { ...explained, message: maskCards(explained.message) };
}

export function causeOf(error: unknown): unknown {
  return isRequestError(error) ? (error.originalError ?? error) : unwrapResolverError(error);
}

function isRequestError(error: unknown): error is GraphQLError {
  return error instanceof GraphQLError && error.path === undefined;
}

function explain(
  limits: Limits,
  formatted: GraphQLFormattedError,
  error: unknown,
): GraphQLFormattedError {
  const refusal =
    (isRequestError(error)
      ? (explainParserLimit(limits, error) ?? explainBadValue(error))
      : null) ?? toMarketError(causeOf(error));
  if (refusal) {
    const { message, code, field } = refusal;
    return { ...formatted, message, extensions: field === undefined ? { code } : { code, field } };
  }
  if (formatted.extensions?.code !== INTERNAL_ERROR_CODE) return formatted;
  const message = "Something went wrong in the server. The cause is in the server's log.";
  return { ...formatted, message, extensions: { code: INTERNAL_ERROR_CODE } };
}

function explainParserLimit(limits: Limits, { message }: GraphQLError): MarketError | null {
  if (/^Syntax Error: Document contains more tha. \d+ tokens/.test(message))
    return limitExceeded(limits, 'tokens', 'The document has more than # tokens');
  return message === 'Maximum call stack size exceeded' ? tooLarge(limits, 'depth') : null;
}
