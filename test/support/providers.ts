import { createHmac } from 'node:crypto';
import Fastify from 'fastify';
import { exportJWK, generateKeyPair, SignJWT, type JWTPayload } from 'jose';
import { onTestFinished, vi } from 'vitest';

const APP = { id: '1001', secret: 'the-app-secret' };

const FACEBOOK_USER_ID = '10215241773831025';

export const PERSONAL_TENANT = '9188040d-6c67-4c5b-b112-36a304b66dad';

/** The stand-in's path for each address that a provider documents. */
const PUBLIC_URLS: Record<string, string> = {
  'https://accounts.google.com/.well-known/openid-configuration': '/google',
  'https://limited.facebook.com/.well-known/oauth/openid/jwks/': '/keys',
};

/** What the Graph API knows of each token. */
const FACEBOOK_TOKENS: Record<string, object> = {
  'fb-good': { is_valid: true, app_id: APP.id, type: 'USER' },
  'fb-expired': { is_valid: false, app_id: APP.id, type: 'USER' },
  'fb-other-app': { is_valid: true, app_id: '2002', type: 'USER' },
  'fb-page': { is_valid: true, app_id: APP.id, type: 'PAGE' },
};

/** Stands in, on loopback, for Facebook, Google, Microsoft and an OpenID Connect provider, acme. */
export async function startProviders(now: () => Date) {
  const { privateKey, publicKey } = await generateKeyPair('RS256');
  const state = { fault: null as 'down' | 'slow' | 'busy' | null, faultyPath: '/' };
  const graphError = (code: number) => ({ error: { type: 'OAuthException', code } });

  const http = Fastify({ forceCloseConnections: true });
  http.addHook('onRequest', (request, reply, next) => {
    if (!state.fault || !request.url.startsWith(state.faultyPath)) next();
    else if (state.fault === 'down') reply.code(502).send('<h1>Bad gateway</h1>');
    else if (state.fault === 'busy') reply.code(403).send(graphError(4));
  });
  http.get('/.well-known/openid-configuration', () => ({ issuer, jwks_uri: `${issuer}/keys` }));
  http.get('/keys', async () => ({ keys: [{ ...(await exportJWK(publicKey)), kid: 'one' }] }));
  http.get<{ Querystring: Record<string, string> }>('/debug_token', ({ query }, reply) =>
    query.access_token === `${APP.id}|${APP.secret}`
      ? { data: FACEBOOK_TOKENS[query.input_token] ?? { is_valid: false, ...graphError(190) } }
      : reply.code(400).send(graphError(190)),
  );
  http.get<{ Querystring: Record<string, string> }>('/me', ({ query }, reply) =>
    query.appsecret_proof ===
    createHmac('sha256', APP.secret).update(query.access_token).digest('hex')
      ? {
          id: FACEBOOK_USER_ID,
          first_name: 'Face',
          last_name: 'Tester',
          email: 'face@example.com',
        }
      : reply.code(400).send(graphError(100)),
  );
  http.get('/google', () => ({
    issuer: 'https://accounts.google.com',
    jwks_uri: `${issuer}/keys`,
  }));
  http.get<{ Params: { tenant: string } }>(
    '/:tenant/v2.0/.well-known/openid-configuration',
    ({ params: { tenant } }) => {
      const aliases: Record<string, string> = {
        common: '{tenantid}',
        organizations: '{tenantid}',
        consumers: PERSONAL_TENANT,
      };
      return {
        issuer: microsoftIssuer(aliases[tenant] ?? tenant),
        jwks_uri: `${issuer}/microsoft-keys`,
      };
    },
  );
  // Microsoft's older endpoint, without /v2.0.
  http.get('/common/.well-known/openid-configuration', () => ({
    issuer: `${issuer}/{tenantid}/`,
    jwks_uri: `${issuer}/keys`,
  }));
  http.get('/microsoft-keys', async () => {
    const key = await exportJWK(publicKey);
    return {
      keys: [
        { ...key, kid: 'any-tenant', issuer: microsoftIssuer('{tenantid}') },
        { ...key, kid: 'personal', issuer: microsoftIssuer(PERSONAL_TENANT) },
        { ...key, kid: 'no-issuer' },
      ],
    };
  });
  const issuer: string = await http.listen({ host: '127.0.0.1', port: 0 });

  function microsoftIssuer(tenant: string): string {
    return `${issuer}/${tenant}/v2.0`;
  }

  function idToken(
    claims: JWTPayload = {},
    key: Parameters<SignJWT['sign']>[0] = privateKey,
    alg = 'RS256',
    kid = 'one',
  ) {
    const iat = now().getTime() / 1000;
    return new SignJWT({
      iss: issuer,
      aud: 'web-app',
      sub: 'person-1',
      iat,
      exp: iat + 300,
      ...claims,
    })
      .setProtectedHeader({ alg, kid })
      .sign(key);
  }

  return {
    state,
    close: () => http.close(),
    settings: {
      MARKETDAY_FACEBOOK_APP_ID: APP.id,
      MARKETDAY_FACEBOOK_APP_SECRET: APP.secret,
      MARKETDAY_FACEBOOK_GRAPH_URL: issuer,
      MARKETDAY_FACEBOOK_JWKS_URL: `${issuer}/keys`,
      MARKETDAY_OIDC_ACME_ISSUER: issuer,
      MARKETDAY_OIDC_ACME_CLIENT_ID: 'web-app, phone-app',
    },
    issuer,
    microsoftIssuer,
    idToken,
    microsoftToken: (tid: string, claims: JWTPayload = {}, kid = 'any-tenant') =>
      idToken({ iss: microsoftIssuer(tid), tid, ...claims }, privateKey, 'RS256', kid),
    limitedLoginToken: (claims: JWTPayload = {}, key = privateKey) =>
      idToken(
        { iss: 'https://www.facebook.com', aud: APP.id, sub: FACEBOOK_USER_ID, ...claims },
        key,
      ),
    /** Until the test ends, this process fetches from the stand-in or fails. */
    interceptPublicUrls() {
      const realFetch = fetch;
      const spy = vi.spyOn(globalThis, 'fetch').mockImplementation(async (input, options) => {
        const url = new Request(input).url;
        if (url in PUBLIC_URLS) return realFetch(`${issuer}${PUBLIC_URLS[url]}`, options);
        if (url.startsWith(`${issuer}/`)) return realFetch(url, options);
        throw new Error(`The stand-in does not serve ${url}`);
      });
      onTestFinished(() => spy.mockRestore());
    },
  };
}
