// Fetches a release's files, and refuses any that is not this release's own.

import type { Fault } from "./report.js";

/** Some hosts will not serve this type. It only names the app on a home screen, so the app can do without it. */
const OPTIONAL = /\.webmanifest$/;

export class Refused extends Error {
  constructor(readonly fault: Fault) {
    super(`${fault.path}: ${fault.why}`);
  }
}

/** Hosts add lines to HTML, so a page is known by the hash that the build wrote into it, and by reaching its end. */
async function isGenuine(path: string, bytes: ArrayBuffer, hash: string): Promise<boolean> {
  if (path.endsWith(".html")) {
    const text = new TextDecoder().decode(bytes);
    return text.includes(hash) && text.includes("</html>");
  }
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)))) === hash;
}

async function download(path: string, hash: string): Promise<Response> {
  const unreachable = (): never => {
    throw new Refused({ why: "unreachable", path });
  };
  const response = await fetch(path, { cache: "no-cache" }).catch(unreachable);
  if (!response.ok) throw new Refused({ why: "missing", path });
  const bytes = await response.arrayBuffer().catch(unreachable);
  if (!(await isGenuine(path, bytes, hash))) throw new Refused({ why: "different", path });
  // Made afresh, since a navigation may not be given a response that was redirected.
  return new Response(bytes, { headers: response.headers });
}

export type Files = Record<string, string>;

/** Whether the cache lacks none of the `files` that the app needs. */
export async function isWhole(cacheName: string, files: Files): Promise<boolean> {
  const needed = Object.keys(files).filter((path) => !OPTIONAL.test(path));
  return (await Promise.all(needed.map((path) => caches.match(path, { cacheName, ignoreVary: true })))).every(Boolean);
}

/** Puts `files`, given as each path's hash, into a cache. It is not touched until all of them have arrived. */
export async function downloadInto(cacheName: string, files: Files): Promise<void> {
  const fetched = async ([path, hash]: [string, string]): Promise<[string, Response][]> => {
    try {
      return [[path, await download(path, hash)]];
    } catch (error) {
      if (OPTIONAL.test(path)) return [];
      throw error;
    }
  };
  const responses = (await Promise.all(Object.entries(files).map(fetched))).flat();
  const cache = await caches.open(cacheName);
  await Promise.all(responses.map(([path, response]) => cache.put(path, response)));
}
