import type { z } from 'zod';
import { MarketError } from '../../../platform/errors.js';

export const TIMEOUT_MS = 5000;

/** What a provider says of a person, unchecked. */
export type Claims = Record<'uid' | 'firstName' | 'lastName' | 'email', unknown>;

export function badToken(provider: string, reason: string): MarketError {
  return new MarketError('UNAUTHENTICATED', `The token from ${provider} was refused: ${reason}`);
}

export function providerUnavailable(provider: string, reason: string): MarketError {
  return new MarketError(
    'UNAVAILABLE',
    `${provider} is not available (${reason}): try again later`,
  );
}

export function providerTimedOut(provider: string): MarketError {
  return new MarketError(
    'UNAVAILABLE',
    `${provider} did not answer within ${TIMEOUT_MS / 1000} seconds: try again later`,
  );
}

/** The cause of a failure is dropped, because it can quote the URL, and so a token. */
export async function fetchJson<Body>(
  provider: string,
  url: string,
  shape: z.ZodType<Body>,
): Promise<Body> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  let status: number | undefined;
  try {
    const response = await fetch(url, { signal, redirect: 'manual' });
    status = response.status;
    return shape.parse(await response.json());
  } catch {
    if (signal.aborted) throw providerTimedOut(provider);
    throw providerUnavailable(
      provider,
      status === undefined ? 'no connection' : `an unreadable answer, HTTP ${status}`,
    );
  }
}
