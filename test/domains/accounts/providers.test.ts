import { generateKeyPair, UnsecuredJWT } from 'jose';
import { expect, vi } from 'vitest';
import { log } from '../../../src/platform/log.js';
import * as op from '../../generated/operations.js';
import type { Client } from '../../support/client.js';
import { test as base } from '../../support/fixtures.js';
import { addPerson } from '../../support/people.js';
import { PERSONAL_TENANT, startProviders } from '../../support/providers.js';
import { times } from '../../support/scenes.js';

const test = base.extend<{ providers: Awaited<ReturnType<typeof startProviders>>; anyone: Client }>(
  {
    providers: async ({ market }, use) => {
      const providers = await startProviders(() => market.now);
      await use(providers);
      await providers.close();
    },
    anyone: async ({ providers, openMarket }, use) =>
      use((await openMarket(providers.settings)).anyone),
  },
);

const acme = { provider: 'acme' };
const facebook = { provider: 'facebook' };
const refused = (code: string, words: string) => ({
  code,
  message: expect.stringContaining(words),
});

const TENANT_A = 'aaaaaaaa-0000-1111-2222-333333333333';
const TENANT_B = 'bbbbbbbb-0000-1111-2222-333333333333';

const oidcSettings = (name: string, issuer: string) => ({
  [`MARKETDAY_OIDC_${name}_ISSUER`]: issuer,
  [`MARKETDAY_OIDC_${name}_CLIENT_ID`]: 'web-app',
});

const userOf = async (client: Client, provider: string, token: string | Promise<string>) =>
  (await client.withToken(await token).ask(op.SignInUser, { provider })).user;

const refusalOf = async (client: Client, provider: string, token: string | Promise<string>) =>
  client.withToken(await token).refusal(op.SignInUser, { provider });

test('a Facebook user is created the first time, and found after that', async ({ anyone }) => {
  const sessions = await Promise.all(
    times(3, () => anyone.withToken('fb-good').ask(op.SignInUser, facebook)),
  );
  for (const { token } of sessions) {
    expect(await anyone.withToken(token).ask(op.Me)).toMatchObject({
      id: '2',
      name: 'Face Tester',
      email: 'face@example.com',
      provider: 'facebook',
      uid: '10215241773831025',
      access: 'MEMBER',
    });
  }
});

test("Facebook tokens that are not a person's, for this app, are refused", async ({
  anyone,
  providers,
  openMarket,
}) => {
  const reasons = {
    nonsense: 'not valid',
    'fb-expired': 'expired',
    'fb-other-app': 'another app',
    'fb-page': "not a person's",
  };
  for (const [token, reason] of Object.entries(reasons)) {
    expect(await anyone.withToken(token).refusal(op.SignInUser, facebook)).toEqual(
      refused('UNAUTHENTICATED', reason),
    );
  }
  const misconfigured = await openMarket({
    ...providers.settings,
    MARKETDAY_FACEBOOK_APP_SECRET: 'x',
  });
  expect(await misconfigured.anyone.withToken('fb-good').refusal(op.SignInUser, facebook)).toEqual(
    refused('UNAUTHENTICATED', 'app id and secret'),
  );
});

test('an ID token for any of our apps signs its subject in', async ({ anyone, providers }) => {
  const signIn = async (claims: object) =>
    (await anyone.withToken(await providers.idToken({ ...claims })).ask(op.SignInUser, acme)).user;
  const first = await signIn({
    given_name: 'Open',
    family_name: 'Tester',
    email: 'open@example.com',
    email_verified: true,
  });
  expect(first).toMatchObject({ name: 'Open Tester', email: 'open@example.com', uid: 'person-1' });
  expect(await signIn({ aud: ['phone-app', 'api'], azp: 'phone-app' })).toEqual(first);
  expect(await signIn({ sub: 'person-2', name: '\0', email: 'new@example.com' })).toMatchObject({
    name: 'User 3',
    email: null,
  });
});

test('an ID token that is forged, stale or for another app is refused', async ({
  market,
  anyone,
  providers: { idToken },
}) => {
  const tokens = [
    ['nonsense', 'not an ID token'],
    [new UnsecuredJWT({ sub: 'person-1' }).encode(), 'not an ID token'],
    [await idToken({}, (await generateKeyPair('RS256')).privateKey), 'not an ID token'],
    [await idToken({}, new Uint8Array(32), 'HS256'), 'not an ID token'],
    [await idToken({ aud: 'their-app' }), 'another app'],
    [await idToken({ aud: ['web-app', 'their-app'], azp: 'their-app' }), 'another app'],
    [await idToken({ iss: 'https://example.com' }), '"iss"'],
    [await idToken({ exp: market.now.getTime() / 1000 - 61 }), 'expired'],
    [await idToken({ exp: undefined }), '"exp"'],
    [await idToken({ sub: '' }), 'names no user'],
  ];
  for (const [token, reason] of tokens) {
    expect(await anyone.withToken(token).refusal(op.SignInUser, acme)).toEqual(
      refused('UNAUTHENTICATED', reason),
    );
  }
});

test('accounts are never joined by email', async ({ admin, anyone, providers }) => {
  const local = await addPerson(admin, 'face');
  const idToken = await providers.idToken({ email: local.email, email_verified: true });
  for (const [token, provider] of [
    ['fb-good', facebook],
    [idToken, acme],
  ] as const) {
    const { user } = await anyone.withToken(token).ask(op.SignInUser, provider);
    expect(user.id).not.toBe(local.id);
    expect(user.email).toBeNull();
  }
});

test('a missing header and an unconfigured provider each say so', async ({ anyone }) => {
  expect(await anyone.refusal(op.SignInUser, facebook)).toEqual(
    refused('UNAUTHENTICATED', 'header is missing'),
  );
  expect(await anyone.withToken('x').refusal(op.SignInUser, { provider: 'myspace' })).toEqual({
    ...refused('BAD_USER_INPUT', 'This installation has: acme, facebook'),
    field: 'provider',
  });
});

test('a provider that is down or slow says so, and works when it is back', async ({
  anyone,
  providers,
}) => {
  const idToken = await providers.idToken();
  const both = () =>
    Promise.all([
      anyone.withToken('fb-good').refusal(op.SignInUser, facebook),
      anyone.withToken(idToken).refusal(op.SignInUser, acme),
    ]);
  for (const [fault, words] of [
    ['down', 'is not available'],
    ['busy', 'is not available'],
    ['slow', 'within 5 seconds'],
  ] as const) {
    providers.state.fault = fault;
    expect(await both()).toEqual(times(2, () => refused('UNAVAILABLE', words)));
  }
  Object.assign(providers.state, { fault: 'down', faultyPath: '/keys' });
  expect(await anyone.withToken(idToken).refusal(op.SignInUser, acme)).toEqual(
    refused('UNAVAILABLE', 'keys could not be fetched'),
  );

  providers.state.fault = null;
  expect((await anyone.withToken(idToken).ask(op.SignInUser, acme)).user.provider).toBe('acme');
  await providers.close();
  expect(await anyone.withToken('fb-good').refusal(op.SignInUser, facebook)).toEqual(
    refused('UNAVAILABLE', 'no connection'),
  );
});

test('half a provider, or one over plain HTTP, is refused at start', async ({ openMarket }) => {
  await expect(openMarket({ MARKETDAY_FACEBOOK_APP_ID: '1' })).rejects.toThrow(
    'MARKETDAY_FACEBOOK_APP_SECRET must be set too',
  );
  await expect(
    openMarket({ MARKETDAY_OIDC_X_ISSUER: 'http://example.com', MARKETDAY_OIDC_X_CLIENT_ID: 'a' }),
  ).rejects.toThrow('MARKETDAY_OIDC_X_ISSUER must be an https:// URL');
});

test("Google's issuer may come without its scheme, and no other's may", async ({
  providers,
  openMarket,
}) => {
  const { idToken, issuer } = providers;
  providers.interceptPublicUrls();
  const { anyone } = await openMarket({
    ...oidcSettings('WORK', 'https://accounts.google.com'),
    ...oidcSettings('GOOGLE', issuer),
  });
  const user = await userOf(anyone, 'work', idToken({ iss: 'https://accounts.google.com' }));
  expect(await userOf(anyone, 'work', idToken({ iss: 'accounts.google.com' }))).toEqual(user);

  for (const [provider, iss] of [
    ['work', 'http://accounts.google.com'],
    ['work', 'accounts.google.com.example.com'],
    ['google', 'accounts.google.com'],
    ['google', new URL(issuer).host],
  ]) {
    expect(await refusalOf(anyone, provider, idToken({ iss }))).toEqual(
      refused('UNAUTHENTICATED', '"iss"'),
    );
  }
});

test.for(['common', 'organizations'])(
  "at Microsoft's /%s, one subject in two tenants is two people",
  async (endpoint, { providers: { microsoftIssuer, microsoftToken }, openMarket }) => {
    const { anyone } = await openMarket(oidcSettings('MS', microsoftIssuer(endpoint)));
    const first = await userOf(anyone, 'ms', microsoftToken(TENANT_A));
    const second = await userOf(anyone, 'ms', microsoftToken(TENANT_B));
    expect(first.uid).toBe(`${TENANT_A}:person-1`);
    expect(second.uid).toBe(`${TENANT_B}:person-1`);
    expect(second.id).not.toBe(first.id);
    expect(await userOf(anyone, 'ms', microsoftToken(TENANT_A))).toEqual(first);
  },
);

test("a Microsoft token's tenant, issuer and signing key must agree", async ({
  providers: { microsoftIssuer, microsoftToken },
  openMarket,
}) => {
  const { anyone } = await openMarket(oidcSettings('MS', microsoftIssuer('common')));
  const tokens = [
    [await microsoftToken(TENANT_A, { tid: undefined }), '"tid"'],
    [await microsoftToken('{tenantid}'), '"tid"'],
    [await microsoftToken('common'), '"tid"'],
    [await microsoftToken(TENANT_A, { tid: TENANT_B }), '"iss"'],
    [await microsoftToken(TENANT_A, { iss: undefined }), '"iss"'],
    [await microsoftToken(TENANT_A, { iss: `https://example.com/${TENANT_A}/v2.0` }), '"iss"'],
    [await microsoftToken(TENANT_A, {}, 'personal'), 'signing key'],
    [await microsoftToken(TENANT_A, {}, 'no-issuer'), 'signing key'],
    [await microsoftToken(TENANT_A, { aud: 'their-app' }), 'another app'],
    [await microsoftToken(TENANT_A, { sub: '' }), 'names no user'],
  ];
  for (const [token, reason] of tokens) {
    expect(await refusalOf(anyone, 'ms', token)).toEqual(refused('UNAUTHENTICATED', reason));
  }
});

test('each Microsoft endpoint admits its own kinds of account', async ({
  providers: { microsoftIssuer, microsoftToken },
  openMarket,
}) => {
  const { anyone } = await openMarket({
    ...oidcSettings('ALL', microsoftIssuer('common')),
    ...oidcSettings('WORK', microsoftIssuer('organizations')),
    ...oidcSettings('HOME', microsoftIssuer('consumers')),
    ...oidcSettings('OURS', microsoftIssuer(TENANT_A)),
  });
  const personal = await microsoftToken(PERSONAL_TENANT, {}, 'personal');
  const work = await microsoftToken(TENANT_B);
  expect((await userOf(anyone, 'all', personal)).uid).toBe(`${PERSONAL_TENANT}:person-1`);
  for (const [provider, token, reason] of [
    ['work', personal, 'use a work or school account'],
    ['home', work, 'use a personal account'],
    ['ours', work, '"iss"'],
  ]) {
    expect(await refusalOf(anyone, provider, token)).toEqual(refused('UNAUTHENTICATED', reason));
  }
});

test('with one Microsoft tenant, the uid is the bare subject', async ({
  providers: { microsoftIssuer, microsoftToken },
  openMarket,
}) => {
  const token = await microsoftToken(PERSONAL_TENANT, {}, 'personal');
  const byId = await openMarket(oidcSettings('MS', microsoftIssuer(PERSONAL_TENANT)));
  const user = await userOf(byId.anyone, 'ms', token);
  expect(user.uid).toBe('person-1');
  const byName = await openMarket(oidcSettings('MS', microsoftIssuer('consumers')));
  expect(await userOf(byName.anyone, 'ms', token)).toEqual(user);
});

test("Microsoft's /common without /v2.0 is refused, with the setting to use", async ({
  providers,
  openMarket,
}) => {
  const { anyone } = await openMarket(oidcSettings('MS', `${providers.issuer}/common`));
  expect(await refusalOf(anyone, 'ms', providers.microsoftToken(TENANT_A))).toEqual(
    refused('UNAVAILABLE', 'end the setting with /common/v2.0'),
  );
});

test('Limited Login and classic login give a Facebook user one account', async ({
  providers,
  openMarket,
}) => {
  const { limitedLoginToken, settings } = providers;
  providers.interceptPublicUrls();
  const { anyone } = await openMarket({ ...settings, MARKETDAY_FACEBOOK_JWKS_URL: '' });
  const profile = { given_name: 'Face', family_name: 'Tester', email: 'face@example.com' };
  const user = await userOf(anyone, 'facebook', limitedLoginToken(profile));
  expect(user).toMatchObject({ name: 'Face Tester', email: 'face@example.com' });
  expect(await userOf(anyone, 'facebook', 'fb-good')).toEqual(user);
  expect(
    await userOf(anyone, 'facebook', limitedLoginToken({ iss: 'https://facebook.com' })),
  ).toEqual(user);
});

test('a Limited Login token that is forged, stale or for another app is refused', async ({
  market,
  anyone,
  providers: { limitedLoginToken },
}) => {
  const tokens = [
    [await limitedLoginToken({}, (await generateKeyPair('RS256')).privateKey), 'not an ID token'],
    [new UnsecuredJWT({ sub: '1' }).encode(), 'not an ID token'],
    [await limitedLoginToken({ aud: '2002' }), 'another app'],
    [await limitedLoginToken({ iss: 'https://example.com' }), '"iss"'],
    [await limitedLoginToken({ exp: market.now.getTime() / 1000 - 61 }), 'expired'],
  ];
  for (const [token, reason] of tokens) {
    expect(await refusalOf(anyone, 'facebook', token)).toEqual(refused('UNAUTHENTICATED', reason));
  }
});

test('of two providers with one name, the one that is ignored is named at start', async ({
  providers: { settings, issuer, idToken },
  openMarket,
}) => {
  const warn = vi.spyOn(log, 'warn').mockReturnValue();
  const alone = await openMarket(oidcSettings('FACEBOOK', issuer));
  expect((await userOf(alone.anyone, 'facebook', idToken())).uid).toBe('person-1');
  expect(warn).not.toHaveBeenCalled();

  const { anyone } = await openMarket({
    ...settings,
    ...oidcSettings('FACEBOOK', issuer),
    ...oidcSettings('Acme', issuer),
  });
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/^MARKETDAY_OIDC_ACME_ISSUER .* ignored, because MARKETDAY_OIDC_Acme_/)],
    [expect.stringMatching(/^MARKETDAY_OIDC_FACEBOOK_ISSUER .* ignored, .* another name$/)],
  ]);
  expect((await userOf(anyone, 'facebook', 'fb-good')).name).toBe('Face Tester');
  expect(await refusalOf(anyone, 'facebook', idToken())).toEqual(
    refused('UNAUTHENTICATED', '"iss"'),
  );
});
