import { CombinedGraphQLErrors, ServerError } from '@apollo/client';
import type { GraphQLFormattedError } from 'graphql';
import { common } from '../messages.js';

/** `code` is the API's, or NO_ANSWER. */
export class ApiError extends Error {
  constructor(
    message: string,
    readonly code: string,
    readonly field?: string,
  ) {
    super(message);
  }

  /** Otherwise it is certain that nothing was written. */
  get mayHaveSucceeded(): boolean {
    return ['NO_ANSWER', 'UNAVAILABLE', 'INTERNAL_SERVER_ERROR'].includes(this.code);
  }
}

export function toApiError(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  if (ServerError.is(error)) return parseApiError(error.bodyText);
  return fromErrors(CombinedGraphQLErrors.is(error) ? error.errors : undefined);
}

/** From the body of a refusal, which a proxy may have written. */
export function parseApiError(body: string): ApiError {
  try {
    return fromErrors((JSON.parse(body) as { errors?: GraphQLFormattedError[] }).errors);
  } catch {
    return fromErrors(undefined);
  }
}

function fromErrors(errors: readonly GraphQLFormattedError[] | undefined): ApiError {
  const [first] = errors ?? [];
  if (!first) return new ApiError(common('noAnswer'), 'NO_ANSWER');
  const { code, field } = first.extensions as { code: string; field?: string };
  return new ApiError(first.message, code, field);
}
