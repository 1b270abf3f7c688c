// Keeps one whole release in a cache, and serves the app from it alone.

declare const self: ServiceWorkerGlobalScope;
/** Written in by the build: this release's id, and each file's path and hash. */
declare const RELEASE: { id: string; files: Record<string, string> };

const PREFIX = `jiban ${self.registration.scope} `;
const OWN = PREFIX + RELEASE.id;

/** An entry that ties an open page to the cache that it was loaded from. */
function pin(clientId: string): string {
  return `${self.registration.scope}pinned/${clientId}`;
}

/** Caches are listed oldest first. Any after this one belong to a release that is still waiting. */
async function olderCaches(): Promise<string[]> {
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  return names.slice(0, Math.max(0, names.indexOf(OWN)));
}

async function pinnedCache(clientId: string): Promise<string | undefined> {
  for (const cacheName of await olderCaches()) if (await caches.match(pin(clientId), { cacheName })) return cacheName;
  return undefined;
}

/** All or nothing: a file that is missing, cut short or from another release fails its hash, and the old one stays. */
async function install(): Promise<void> {
  const requests = Object.entries(RELEASE.files).map(
    ([path, integrity]) => new Request(path, { integrity, cache: "no-cache" }),
  );
  await caches.delete(OWN);
  try {
    await (await caches.open(OWN)).addAll(requests);
  } catch (error) {
    await caches.delete(OWN);
    throw error;
  }
}

async function activate(): Promise<void> {
  // The release that these pages run is the last to have been active, which may not be the last installed.
  let previous: string | undefined;
  for (const cacheName of await olderCaches())
    if (await caches.match(pin("active"), { cacheName })) previous = cacheName;
  for (const { id } of await self.clients.matchAll()) {
    if (previous && !(await pinnedCache(id))) await (await caches.open(previous)).put(pin(id), new Response());
  }
  await (await caches.open(OWN)).put(pin("active"), new Response());
  await self.clients.claim();
}

async function dropUnusedCaches(): Promise<void> {
  const inUse = await Promise.all((await self.clients.matchAll()).map(({ id }) => pinnedCache(id)));
  for (const name of await olderCaches()) if (!inUse.includes(name)) await caches.delete(name);
}

async function respond({ request, clientId }: FetchEvent): Promise<Response> {
  const cacheName = (request.mode !== "navigate" && (await pinnedCache(clientId))) || OWN;
  const address = request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  const cached = await caches.match(address, { cacheName, ignoreVary: true });
  // A host that redirects /index.html to / leaves a response that a navigation may not use as it is.
  return cached?.redirected ? new Response(cached.body, cached) : (cached ?? fetch(request));
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("message", () => void self.skipWaiting());
self.addEventListener("fetch", (event) => {
  if (event.request.method !== "GET" || !event.request.url.startsWith(self.registration.scope)) return;
  event.respondWith(respond(event));
  if (event.request.mode === "navigate") event.waitUntil(dropUnusedCaches());
});

export {};
