import type { Runtime } from '../../../platform/context.js';
import type { FacebookConfig } from '../../../platform/config/providers.js';
import { keySetAt, standardClaims, verifyIdToken } from './id-token.js';
import type { Claims } from './provider.js';

/** Facebook has issued tokens under both. */
const ISSUERS = ['https://www.facebook.com', 'https://facebook.com'];

/** The subject is the app-scoped id that the Graph API returns, so both logins find one account. */
export async function readLimitedLoginToken(
  runtime: Runtime,
  { appId, jwksUrl }: FacebookConfig,
  token: string,
): Promise<Claims> {
  const rules = { keys: keySetAt(runtime, jwksUrl), issuers: ISSUERS, clientIds: [appId] };
  const { payload } = await verifyIdToken(runtime, 'facebook', rules, token);
  // Facebook sends no `email_verified`. Its email is trusted here as it is from the Graph API.
  return { ...standardClaims(payload), email: payload.email };
}
