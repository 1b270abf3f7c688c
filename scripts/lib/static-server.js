// A static host on the loopback address, for tests and benchmarks.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { gzipSync } from "node:zlib";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
};

/**
 * @typedef {object} Site
 * @property {string} url Under a sub-path, since dist/ must work from any.
 * @property {string} folder What is served. It can be changed, as a new release would.
 * @property {Map<string, { body?: string, status?: number, headers?: Record<string, string> }>} pages Served instead of files.
 * @property {{ path: string, bytes: number }[]} log Each file sent, with its gzipped size.
 * @property {() => void} stop
 */

/**
 * @param {string} folder
 * @returns {Promise<Site>}
 */
export async function serve(folder = "dist") {
  /** @type {Map<string, Buffer>} */
  const zipped = new Map();
  const server = createServer(async (request, response) => {
    const path = normalize(new URL(request.url ?? "", site.url).pathname)
      .replace(/^\/tools\/jiban\//, "")
      .replace(/(^|\/)$/, "$1index.html");
    const [page, file] = [site.pages.get(path), join(site.folder, path)];
    try {
      const body = page
        ? gzipSync(page.body ?? "")
        : (zipped.get(file) ?? gzipSync(await readFile(file), { level: 9 }));
      if (!page) zipped.set(file, body);
      site.log.push({ path, bytes: body.length });
      const type = TYPES[extname(path)] ?? "application/octet-stream";
      const headers = { "content-type": type, "content-encoding": "gzip", "access-control-allow-origin": "*" };
      response.writeHead(page?.status ?? 200, { ...headers, ...page?.headers }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((ready) => server.listen(0, "127.0.0.1", () => ready(undefined)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const stop = () => void server.close().closeAllConnections();
  /** @type {Site} */
  const site = { url: `http://127.0.0.1:${port}/tools/jiban/`, folder, pages: new Map(), log: [], stop };
  return site;
}
