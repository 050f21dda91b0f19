import { createRemoteJWKSet, errors, jwtVerify, type JWTPayload, type JWTVerifyResult } from 'jose';
import { perRuntime, type Runtime } from '../../../platform/context.js';
import {
  badToken,
  TIMEOUT_MS,
  providerUnavailable,
  providerTimedOut,
  type Claims,
} from './provider.js';

const CLOCK_SKEW_SECONDS = 60;

export type KeySet = ReturnType<typeof createRemoteJWKSet>;

interface TokenRules {
  readonly keys: KeySet;
  /** Undefined only where the issuer depends on the token. The caller must then check it. */
  readonly issuers: string[] | undefined;
  readonly clientIds: string[];
}

const keySets = perRuntime(() => new Map<string, KeySet>());

/** A key set caches its keys, so there is one for each URL. */
export function keySetAt(runtime: Runtime, url: string): KeySet {
  const keys =
    keySets(runtime).get(url) ?? createRemoteJWKSet(new URL(url), { timeoutDuration: TIMEOUT_MS });
  keySets(runtime).set(url, keys);
  return keys;
}

/** Validates an ID token as OpenID Connect Core 1.0 says, in section 3.1.3.7. */
export async function verifyIdToken(
  runtime: Runtime,
  provider: string,
  { keys, issuers, clientIds }: TokenRules,
  token: string,
): Promise<JWTVerifyResult> {
  const verified = await jwtVerify(token, keys, {
    issuer: issuers,
    audience: clientIds,
    requiredClaims: ['sub', 'exp', 'iat'],
    currentDate: runtime.clock(),
    clockTolerance: CLOCK_SKEW_SECONDS,
  }).catch((error: unknown) => {
    throw explain(provider, error);
  });
  const { aud, azp } = verified.payload;
  // With several audiences, `azp` names the one that asked for the token.
  if ([aud].flat().length > 1 && !clientIds.includes(String(azp))) {
    throw badToken(provider, 'it was issued for another app');
  }
  return verified;
}

export function standardClaims(payload: JWTPayload): Claims {
  // Some providers send the flag as text.
  const isVerified = String(payload.email_verified) === 'true';
  return {
    uid: payload.sub,
    firstName: payload.given_name ?? payload.name,
    lastName: payload.given_name === undefined ? null : payload.family_name,
    email: isVerified ? payload.email : null,
  };
}

function explain(provider: string, error: unknown): Error {
  if (error instanceof errors.JWKSTimeout) return providerTimedOut(provider);
  if (error instanceof errors.JWTExpired) return badToken(provider, 'it has expired');
  if (error instanceof errors.JWTClaimValidationFailed) {
    return badToken(
      provider,
      error.claim === 'aud'
        ? 'it was issued for another app'
        : `its claim "${error.claim}" is wrong`,
    );
  }
  // jose has no code of its own for a key set that could not be fetched.
  const isTokensFault =
    error instanceof errors.JOSEError &&
    !['ERR_JOSE_GENERIC', 'ERR_JWKS_INVALID'].includes(error.code);
  return isTokensFault
    ? badToken(provider, 'it is not an ID token that the provider signed')
    : providerUnavailable(provider, 'its keys could not be fetched');
}
