import { GraphQLEmailAddress } from 'graphql-scalars';
import type { Context } from '../../../platform/context.js';
import { badInput, MarketError } from '../../../platform/errors.js';
import type { FacebookConfig, OidcConfig } from '../../../platform/config/providers.js';
import { quote } from '../../../platform/values/text.js';
import { name, storableText } from '../../../platform/values/validation.js';
import { profileRules } from '../user.service.js';
import { askFacebook } from './facebook.js';
import { badToken, type Claims } from './provider.js';

const JWT_SHAPE = /^eyJ[\w-]*\.[\w-]+\.[\w-]*$/;

export interface Identity {
  readonly provider: string;
  readonly uid: string;
  readonly firstName: string | null;
  readonly lastName: string | null;
  readonly email: string | null;
}

/** Who the provider says that the request's bearer token stands for. */
export async function identify(context: Context, asked: string): Promise<Identity> {
  const provider = asked.toLowerCase();
  const { providers } = context.config;
  const config = providers.get(provider);
  if (!config) {
    const known = [...providers.keys()].join(', ') || 'none';
    throw badInput('provider', `${quote(asked)} is not set up. This installation has: ${known}`);
  }
  const { token } = context.sender;
  if (token === undefined) {
    throw new MarketError(
      'UNAUTHENTICATED',
      `The Authorization header is missing: send the token from ${provider} as "Authorization: Bearer TOKEN"`,
    );
  }

  const claims = await readClaims(context, provider, config, token);
  const uid = storableText.min(1).max(255).safeParse(claims.uid).data;
  if (uid === undefined) throw badToken(provider, 'it names no user');
  // A name or an email that we could not show is no reason to keep someone out.
  return {
    provider,
    uid,
    firstName: name.safeParse(claims.firstName).data ?? null,
    lastName: name.safeParse(claims.lastName).data ?? null,
    email: usableEmail(claims.email),
  };
}

async function readClaims(
  context: Context,
  provider: string,
  config: FacebookConfig | OidcConfig,
  token: string,
): Promise<Claims> {
  if ('issuer' in config) {
    const { readIdToken } = await import('./oidc.js');
    return readIdToken(context, provider, config, token);
  }
  // Facebook's classic login gives an opaque access token, and its Limited Login gives a JWT.
  if (!JWT_SHAPE.test(token)) return askFacebook(config, token);
  const { readLimitedLoginToken } = await import('./facebook-limited.js');
  return readLimitedLoginToken(context, config, token);
}

function usableEmail(email: unknown): string | null {
  try {
    return GraphQLEmailAddress.parseValue(profileRules.shape.email.parse(email));
  } catch {
    return null;
  }
}
