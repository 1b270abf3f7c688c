// Fetches a release's files, and refuses any that is not this release's own.

import type { Fault } from "./fault.js";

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

/** Puts `files`, given as each path's hash, into `cache`. */
export async function downloadInto(cache: Cache, files: Record<string, string>): Promise<void> {
  const keep = async ([path, hash]: [string, string]): Promise<void> => {
    try {
      await cache.put(path, await download(path, hash));
    } catch (error) {
      if (!OPTIONAL.test(path)) throw error;
    }
  };
  await Promise.all(Object.entries(files).map(keep));
}
