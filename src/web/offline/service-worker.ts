// Keeps the page and its files, so that a till can be reloaded with no connection. It keeps no data.
declare const self: ServiceWorkerGlobalScope;

const CACHE = 'marketday';
const TIMEOUT_MS = 3000;

/** The page goes in last, so that the one in the cache always has its files. */
async function cachePage(): Promise<void> {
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
  const cached = await caches.match('/');
  if (!cached) return fetching;
  const timeout = new Promise<undefined>((resolve) => setTimeout(resolve, TIMEOUT_MS));
  const fresh = await Promise.race([fetching.catch(() => undefined), timeout]);
  if (!fresh || fresh.status >= 500) return cached;
  event.waitUntil(cachePage());
  return fresh;
}

self.addEventListener('install', (event) => {
  event.waitUntil(cachePage().then(() => self.skipWaiting()));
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
      caches.match(url, { ignoreVary: true }).then((cached) => cached ?? fetch(event.request)),
    );
});
