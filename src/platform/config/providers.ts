import { z } from 'zod';
import { nonNull } from '../values/collections.js';
import { log } from '../log.js';
import { parseEnvironment, splitList } from './environment.js';

export interface FacebookConfig {
  readonly appId: string;
  readonly appSecret: string;
  readonly graphUrl: string;
  /** The keys that sign Limited Login tokens. */
  readonly jwksUrl: string;
}

export interface OidcConfig {
  readonly issuer: string;
  readonly clientIds: string[];
}

/** By the name that `signInUser` takes. */
export type ProviderConfigs = ReadonlyMap<string, FacebookConfig | OidcConfig>;

const required = z.string('must be set too');

/** Whoever could alter the responses from this address could sign in as anyone. */
export const providerUrl: z.ZodType<string> = required.refine(
  (url) =>
    URL.canParse(url) &&
    /^(https:|http:\/\/(127\.0\.0\.1|localhost)(:\d+)?\/)/.test(new URL(url).href),
  'must be an https:// URL',
);

const facebookSettings = z.object({
  MARKETDAY_FACEBOOK_APP_ID: required,
  MARKETDAY_FACEBOOK_APP_SECRET: required,
  MARKETDAY_FACEBOOK_GRAPH_URL: providerUrl.default('https://graph.facebook.com'),
  MARKETDAY_FACEBOOK_JWKS_URL: providerUrl.default(
    'https://limited.facebook.com/.well-known/oauth/openid/jwks/',
  ),
});

export function readProviderConfigs(environment: NodeJS.ProcessEnv): ProviderConfigs {
  const given = Object.keys(environment).filter((setting) => environment[setting]);
  const providers = new Map<string, FacebookConfig | OidcConfig>();
  const prefixes = new Map<string, string>();

  const add = (name: string, prefix: string, config: FacebookConfig | OidcConfig): void => {
    const replaced = prefixes.get(name);
    // A clash is no error, because installations that have one must still start.
    // The two are not merged, because the uids of one could be other people's at the other.
    if (replaced !== undefined) {
      log.warn(
        `${replaced}_ISSUER and ${replaced}_CLIENT_ID are ignored, because ${prefix}_* also sets up a provider named "${name}". Remove them, or give that provider another name`,
      );
    }
    prefixes.set(name, prefix);
    providers.set(name, config);
  };

  const oidcNames = given.flatMap(
    (each) => /^MARKETDAY_OIDC_(\w+)_(?:ISSUER|CLIENT_ID)$/.exec(each)?.[1] ?? [],
  );
  // Each name comes twice. Its last place decides which of two spellings wins.
  for (const name of oidcNames.filter((each, index) => oidcNames.lastIndexOf(each) === index)) {
    const prefix = `MARKETDAY_OIDC_${name}`;
    const issuer = `${prefix}_ISSUER`;
    const clientId = `${prefix}_CLIENT_ID`;
    const values = parseEnvironment(
      z.object({ [issuer]: providerUrl, [clientId]: required }),
      environment,
    );
    add(name.toLowerCase(), prefix, {
      issuer: nonNull(values[issuer]),
      clientIds: splitList(nonNull(values[clientId])),
    });
  }

  if (given.some((setting) => setting.startsWith('MARKETDAY_FACEBOOK_'))) {
    const values = parseEnvironment(facebookSettings, environment);
    add('facebook', 'MARKETDAY_FACEBOOK', {
      appId: values.MARKETDAY_FACEBOOK_APP_ID,
      appSecret: values.MARKETDAY_FACEBOOK_APP_SECRET,
      graphUrl: values.MARKETDAY_FACEBOOK_GRAPH_URL,
      jwksUrl: values.MARKETDAY_FACEBOOK_JWKS_URL,
    });
  }
  return providers;
}
