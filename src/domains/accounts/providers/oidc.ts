import { z } from 'zod';
import { perRuntime, type Runtime } from '../../../platform/context.js';
import { providerUrl, type OidcConfig } from '../../../platform/config/providers.js';
import { keySetAt, standardClaims, verifyIdToken } from './id-token.js';
import { microsoftEndpoint, readMicrosoftToken, TENANT_PLACEHOLDER } from './microsoft.js';
import { fetchJson, providerUnavailable, type Claims } from './provider.js';

const GOOGLE = 'https://accounts.google.com';

/** Google documents both forms of its `iss`. */
const GOOGLE_ISSUERS = [GOOGLE, 'accounts.google.com'];

const discovery = z.object({ issuer: z.string(), jwks_uri: providerUrl });

type TokenReader = (token: string) => Promise<Claims>;

const readers = perRuntime(() => new Map<string, TokenReader>());

export async function readIdToken(
  runtime: Runtime,
  provider: string,
  config: OidcConfig,
  token: string,
): Promise<Claims> {
  const read = readers(runtime).get(provider) ?? (await discover(runtime, provider, config));
  readers(runtime).set(provider, read);
  return read(token);
}

/** The provider's discovery document decides how its tokens are validated. */
async function discover(
  runtime: Runtime,
  provider: string,
  { issuer, clientIds }: OidcConfig,
): Promise<TokenReader> {
  const found = await fetchJson(
    provider,
    `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`,
    discovery,
  );
  const keys = keySetAt(runtime, found.jwks_uri);

  if (found.issuer === issuer) {
    const rules = { keys, clientIds, issuers: issuer === GOOGLE ? GOOGLE_ISSUERS : [issuer] };
    return async (token) =>
      standardClaims((await verifyIdToken(runtime, provider, rules, token)).payload);
  }

  const endpoint = microsoftEndpoint(issuer);
  if (endpoint?.issuer === found.issuer) {
    return (token) => readMicrosoftToken(runtime, provider, { endpoint, keys, clientIds }, token);
  }

  const advice = found.issuer.includes(TENANT_PLACEHOLDER)
    ? '; for Microsoft, end the setting with /common/v2.0 or /organizations/v2.0'
    : '';
  throw providerUnavailable(
    provider,
    `it calls itself ${found.issuer}, but the settings say ${issuer}${advice}`,
  );
}
