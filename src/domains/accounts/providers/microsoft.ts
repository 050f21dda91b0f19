import { z } from 'zod';
import type { Runtime } from '../../../platform/context.js';
import { standardClaims, verifyIdToken, type KeySet } from './id-token.js';
import { badToken, type Claims } from './provider.js';

export const TENANT_PLACEHOLDER = '{tenantid}';

/** The tenant that holds every personal Microsoft account. */
const PERSONAL_TENANT = '9188040d-6c67-4c5b-b112-36a304b66dad';

const keyWithIssuer = z.object({ issuer: z.string() });

/** An address that names a kind of account, where others name a tenant. */
export interface MicrosoftEndpoint {
  /** "common", "organizations" or "consumers". */
  readonly name: string;
  /** What its discovery document must give as the issuer. */
  readonly issuer: string;
}

/** Any host will do, because each of Microsoft's national clouds has its own. */
export function microsoftEndpoint(url: string): MicrosoftEndpoint | undefined {
  const { origin, pathname } = new URL(url);
  const name = /^\/(common|organizations|consumers)\/v2\.0\/?$/.exec(pathname)?.[1];
  if (name === undefined) return undefined;
  const tenant = name === 'consumers' ? PERSONAL_TENANT : TENANT_PLACEHOLDER;
  return { name, issuer: `${origin}/${tenant}/v2.0` };
}

/** The token's tenant, its issuer and the issuer of its signing key must all agree. */
export async function readMicrosoftToken(
  runtime: Runtime,
  provider: string,
  { endpoint, keys, clientIds }: { endpoint: MicrosoftEndpoint; keys: KeySet; clientIds: string[] },
  token: string,
): Promise<Claims> {
  const rules = { keys, clientIds, issuers: undefined };
  const { payload, protectedHeader } = await verifyIdToken(runtime, provider, rules, token);

  const tenant = z.guid().safeParse(payload.tid).data;
  if (tenant === undefined) throw badToken(provider, 'its claim "tid" is wrong');
  const isPersonal = tenant === PERSONAL_TENANT;
  if (endpoint.name === 'organizations' && isPersonal) {
    throw badToken(provider, 'it is for a personal account: use a work or school account');
  }
  if (endpoint.name === 'consumers' && !isPersonal) {
    throw badToken(provider, 'it is for a work or school account: use a personal account');
  }

  const matchesToken = (issuer: string): boolean =>
    issuer.replace(TENANT_PLACEHOLDER, tenant) === payload.iss;
  if (!matchesToken(endpoint.issuer)) throw badToken(provider, 'its claim "iss" is wrong');

  // One key set serves every tenant, and some of its keys may sign for one tenant only.
  const key = keys.jwks()?.keys.find(({ kid }) => kid === protectedHeader.kid);
  const keyIssuer = keyWithIssuer.safeParse(key).data?.issuer;
  if (keyIssuer === undefined || !matchesToken(keyIssuer)) {
    throw badToken(provider, 'its signing key is not for its tenant');
  }

  const claims = standardClaims(payload);
  // With one tenant, the uid is the same as when the settings name that tenant by its id.
  if (endpoint.name === 'consumers') return claims;
  // A subject is unique only within its tenant.
  const subject = z.string().min(1).safeParse(payload.sub).data;
  return { ...claims, uid: subject && `${tenant}:${subject}` };
}
