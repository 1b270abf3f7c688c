// Keeps one whole release in a cache, and serves the app from it alone.

import { downloadInto, isWhole, Refused, type Files } from "./download.js";
import type { Fault, Report } from "./report.js";

declare const self: ServiceWorkerGlobalScope;
/** Written in by the build: this release's id, and each file's path and hash. */
declare const RELEASE: { id: string; files: Files };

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

async function tellPages(report: Report): Promise<void> {
  for (const page of await self.clients.matchAll({ includeUncontrolled: true }))
    if (page.url.startsWith(self.registration.scope)) page.postMessage(report);
}

function faultOf(error: unknown): Fault {
  return error instanceof Refused ? error.fault : { why: "storage" };
}

/** All or nothing: if a file is missing, cut short or from another release, the old release stays. */
async function install(): Promise<void> {
  try {
    await caches.delete(OWN);
    await downloadInto(OWN, RELEASE.files);
  } catch (error) {
    await tellPages({ fault: faultOf(error) });
    await caches.delete(OWN);
    throw error;
  }
}

async function markActive(): Promise<void> {
  await (await caches.open(OWN)).put(pin("active"), new Response());
}

/** A browser or its user may empty the cache and leave this worker installed. The cache is then filled again. */
async function checkCache(): Promise<void> {
  try {
    if (!(await isWhole(OWN, RELEASE.files))) {
      await tellPages({ kept: false });
      await downloadInto(OWN, RELEASE.files);
      await markActive();
    }
    await tellPages({ kept: true });
  } catch (error) {
    await tellPages({ kept: false, fault: faultOf(error) });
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
  await markActive();
  await self.clients.claim();
}

async function dropUnusedCaches(): Promise<void> {
  const inUse = await Promise.all((await self.clients.matchAll()).map(({ id }) => pinnedCache(id)));
  for (const name of await olderCaches()) if (!inUse.includes(name)) await caches.delete(name);
}

async function respond({ request, clientId }: FetchEvent): Promise<Response> {
  const cacheName = (request.mode !== "navigate" && (await pinnedCache(clientId))) || OWN;
  const address = request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  const find = (ending: string): Promise<Response | undefined> =>
    caches.match(address + ending, { cacheName, ignoreVary: true });
  // Hosts shorten x.html to x, and some x/index.html too, whose relative links need the slash back.
  const cached = (await find("")) ?? (await find(".html"));
  return cached ?? ((await find("/index.html")) ? Response.redirect(`${address}/`) : fetch(request));
}

let checking: Promise<void> | undefined;

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("message", (event) => {
  if (event.data === "take over") void self.skipWaiting();
  else event.waitUntil((checking ??= checkCache().finally(() => (checking = undefined))));
});
self.addEventListener("fetch", (event) => {
  if (event.request.method !== "GET" || !event.request.url.startsWith(self.registration.scope)) return;
  event.respondWith(respond(event));
  if (event.request.mode === "navigate") event.waitUntil(dropUnusedCaches());
});
