// Keeps the page and its files, so that a till can be reloaded with no connection. It keeps no data.
declare const self: ServiceWorkerGlobalScope;

const CACHE = 'marketday';
const PATIENCE_MS = 3000;

/** The page goes in last, so that the one in the cache always has its files. */
async function keepPage(): Promise<void> {
  const [cache, page] = await Promise.all([caches.open(CACHE), fetch('/')]);
  if (!page.ok) return;
  const files = new Set((await page.clone().text()).match(/\/assets\/[^"]+/g));
  await cache.addAll(files);
  await cache.put('/', page);
  for (const request of await cache.keys()) {
    const { pathname } = new URL(request.url);
    if (pathname !== '/' && !files.has(pathname)) await cache.delete(request);
  }
}

async function openPage(event: FetchEvent): Promise<Response> {
  const fetching = fetch(event.request);
  const kept = await caches.match('/');
  if (!kept) return fetching;
  const tooLate = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const fresh = await Promise.race([fetching.catch(() => undefined), tooLate]);
  if (!fresh || fresh.status >= 500) return kept;
  event.waitUntil(keepPage());
  return fresh;
}

self.addEventListener('install', (event) => {
  event.waitUntil(keepPage().then(() => self.skipWaiting()));
});

self.addEventListener('activate', (event) => {
  event.waitUntil(self.clients.claim());
});

self.addEventListener('fetch', (event) => {
  const { mode, url } = event.request;
  const { pathname } = new URL(url);
  if (mode === 'navigate' && /^\/(till|$)/.test(pathname)) event.respondWith(openPage(event));
  else if (pathname.startsWith('/assets/'))
    event.respondWith(
      caches.match(url, { ignoreVary: true }).then((kept) => kept ?? fetch(event.request)),
    );
});
