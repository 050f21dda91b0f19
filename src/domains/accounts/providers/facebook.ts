import { createHmac } from 'node:crypto';
import { z } from 'zod';
import type { FacebookConfig } from '../../../platform/config/providers.js';
import { badToken, fetchJson, providerUnavailable, type Claims } from './provider.js';

const FACEBOOK = 'facebook';

/** The Graph API's codes for downtime and rate limits. */
const TRANSIENT_ERROR_CODES = new Set([1, 2, 4, 17, 32, 341, 368, 613]);

const graphError = z.object({
  error: z.object({ code: z.number(), is_transient: z.boolean().optional() }),
});

const debugTokenResponse = z.object({
  data: z.object({
    is_valid: z.boolean(),
    app_id: z.coerce.string().optional(),
    type: z.string().optional(),
  }),
});

const profile = z.object({
  id: z.string(),
  first_name: z.string().optional(),
  last_name: z.string().optional(),
  email: z.string().optional(),
});

/** `/me` would accept any app's token, so `/debug_token` is asked first whose it is. */
export async function askFacebook(
  { appId, appSecret, graphUrl }: FacebookConfig,
  token: string,
): Promise<Claims> {
  const get = async <Body extends object>(
    path: string,
    query: Record<string, string>,
    shape: z.ZodType<Body>,
  ): Promise<Body> => {
    const url = `${graphUrl.replace(/\/$/, '')}/${path}?${new URLSearchParams(query).toString()}`;
    const body = await fetchJson(FACEBOOK, url, z.union([graphError, shape]));
    if (!('error' in body)) return body;
    const { code, is_transient: isTransient } = body.error;
    throw isTransient || TRANSIENT_ERROR_CODES.has(code)
      ? providerUnavailable(FACEBOOK, `Graph API error ${code}`)
      : badToken(
          FACEBOOK,
          `it does not go with this installation's app id and secret (Graph API error ${code})`,
        );
  };

  const { data } = await get(
    'debug_token',
    { input_token: token, access_token: `${appId}|${appSecret}` },
    debugTokenResponse,
  );
  if (!data.is_valid) throw badToken(FACEBOOK, 'it is not valid, or has expired');
  if (data.app_id !== appId) throw badToken(FACEBOOK, 'it was issued for another app');
  if (data.type !== 'USER') throw badToken(FACEBOOK, "it is not a person's token");

  const proof = createHmac('sha256', appSecret).update(token).digest('hex');
  const me = await get(
    'me',
    { fields: 'id,first_name,last_name,email', access_token: token, appsecret_proof: proof },
    profile,
  );
  return { uid: me.id, firstName: me.first_name, lastName: me.last_name, email: me.email };
}
