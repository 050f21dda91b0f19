import { gunzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { test } from '../support/fixtures.js';
import { ADMIN_TOKEN } from '../support/market.js';

test('the server says that it is alive and ready', async ({ market: { http } }) => {
  expect((await http.inject('/healthz')).json()).toEqual({ status: 'alive' });
  expect((await http.inject('/readyz')).json()).toEqual({ status: 'ready' });
});

test.for(['/graphiql', '/', '/events/1'])(
  '%s and its files come from this host alone',
  async (path, { market: { http } }) => {
    const page = await http.inject(path);
    expect(page.headers['content-security-policy']).toContain("default-src 'self'");
    const files = [...page.body.matchAll(/(?:src|href)="(?!data:)([^"]+)"/g)].map(([, url]) => url);
    expect(files.length).toBeGreaterThan(1);
    for (const url of files) {
      expect(url).toMatch(/^\/(assets\/|manifest\.json$|icon-180\.png$)/);
      expect((await http.inject(url)).statusCode).toBe(200);
    }
  },
);

test('a script is sent gzipped to a client that takes it', async ({ market: { http } }) => {
  const [url] = /\/assets\/[^"]+\.js/.exec((await http.inject('/till')).body)!;
  const get = (url: string, encoding: string) =>
    http.inject({ url, headers: { 'accept-encoding': encoding } });
  const [plain, zipped] = [await get(url, 'gzip;q=0'), await get(url, 'br, gzip')];
  expect(plain.headers['content-encoding']).toBeUndefined();
  expect(zipped.headers).toMatchObject({
    'content-encoding': 'gzip',
    'content-type': plain.headers['content-type'],
    vary: expect.stringContaining('accept-encoding'),
  });
  expect(gunzipSync(zipped.rawPayload).toString()).toBe(plain.body);
  const missing = await get('/assets/missing.js', 'gzip');
  expect([missing.statusCode, missing.headers['content-encoding']]).toEqual([404, undefined]);
});

test('no other file is served', async ({ market: { http } }) => {
  for (const name of ['missing.js', '..%2F..%2F..%2Fpackage.json', '%2e%2e%2findex.html', '%00'])
    expect([400, 403, 404]).toContain((await http.inject(`/assets/${name}`)).statusCode);
});

test('a body that is not JSON, or is too large, is refused with a code', async ({
  market: { http },
}) => {
  const post = async (payload: string) => {
    const headers = { 'content-type': 'application/json' };
    const response = await http.inject({ method: 'POST', url: '/graphql', headers, payload });
    return [response.statusCode, response.json().errors[0].extensions.code];
  };
  expect(await post('{"query":')).toEqual([400, 'BAD_REQUEST']);
  expect(await post('{"query":"{ nothing }"}')).toEqual([200, 'GRAPHQL_VALIDATION_FAILED']);
  expect(await post(JSON.stringify({ query: ' '.repeat(2 ** 20) }))).toEqual([
    413,
    'LIMIT_EXCEEDED',
  ]);
});

test('a link cannot write: a mutation needs POST', async ({ market: { http } }) => {
  const headers = { authorization: `Bearer ${ADMIN_TOKEN}`, 'content-type': 'application/json' };
  const get = (query: string) => http.inject({ url: '/graphql', query: { query }, headers });
  expect((await get('{ items { totalCount } }')).json()).toEqual({
    data: { items: { totalCount: 0 } },
  });
  expect((await get('mutation { deleteItem(id: 1) }')).statusCode).toBe(405);
});

test('front ends on the allowed origins, and no others, may call it', async ({
  market,
  openMarket,
}) => {
  const open = await openMarket({
    MARKETDAY_CORS_ORIGINS: 'https://till.example.com, http://localhost:5173',
  });
  const preflight = async ({ http }: typeof market, origin: string) => {
    const headers = {
      origin,
      'access-control-request-method': 'POST',
      'access-control-request-headers': 'authorization,content-type',
    };
    return (await http.inject({ method: 'OPTIONS', url: '/graphql', headers })).headers;
  };
  expect(await preflight(open, 'http://localhost:5173')).toMatchObject({
    'access-control-allow-origin': 'http://localhost:5173',
    'access-control-allow-headers': 'authorization,content-type',
  });
  expect(await preflight(open, 'https://example.com')).not.toHaveProperty(
    'access-control-allow-origin',
  );
  expect(await preflight(market, 'http://localhost:5173')).not.toHaveProperty(
    'access-control-allow-origin',
  );
});
