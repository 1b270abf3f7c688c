// A static host on the loopback address, for tests and benchmarks.

import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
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
  ".woff2": "font/woff2",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
};

/**
 * @typedef {object} Habits What real hosts do to a site.
 * @property {(html: string) => string} [rewrite] Changes each HTML response.
 * @property {RegExp} [refuse] Paths answered with 404.
 * @property {boolean} [shorten] Redirects x.html to x, and index.html to ./.
 * @property {boolean} [fallBack] Answers with index.html for a file that is not there.
 */

/**
 * @typedef {object} Site
 * @property {string} url Under a sub-path, since dist/ must work from any.
 * @property {string} folder What is served. It can be changed, as a new release would.
 * @property {Map<string, { body?: string, status?: number, headers?: Record<string, string> }>} pages Served instead of files.
 * @property {Habits} habits
 * @property {{ path: string, bytes: number }[]} log Each file sent, with its gzipped size.
 * @property {() => void} stop
 */

/**
 * By a hash of the contents, and for all sites, since every test has a site and the engines take a second to gzip.
 * @type {Map<string, Buffer>}
 */
const zipped = new Map();

/** @param {string} file */
async function zippedFile(file) {
  const contents = await readFile(file);
  const key = createHash("sha1").update(contents).digest("hex");
  const body = zipped.get(key) ?? gzipSync(contents, { level: 9 });
  zipped.set(key, body);
  return body;
}

/**
 * @param {string} folder
 * @returns {Promise<Site>}
 */
export async function serve(folder = "dist") {
  /** @param {string} asked */
  const pathFor = (asked) => {
    const path = asked.replace(/^\/tools\/jiban\//, "").replace(/(^|\/)$/, "$1index.html");
    const has = (/** @type {string} */ name) => site.pages.has(name) || existsSync(join(site.folder, name));
    if (site.habits.shorten && has(`${path}.html`)) return `${path}.html`;
    return site.habits.fallBack && !has(path) ? "index.html" : path;
  };
  /** @param {string} path */
  const bodyOf = async (path) => {
    const [page, file] = [site.pages.get(path), join(site.folder, path)];
    const rewrite = path.endsWith(".html") ? site.habits.rewrite : undefined;
    if (page || rewrite) return gzipSync((rewrite ?? String)(page ? (page.body ?? "") : await readFile(file, "utf8")));
    return zippedFile(file);
  };
  const server = createServer(async (request, response) => {
    const { pathname, search } = new URL(request.url ?? "", site.url);
    if (site.habits.refuse?.test(pathname)) return void response.writeHead(404).end();
    if (site.habits.shorten && pathname.endsWith(".html"))
      return void response.writeHead(308, { location: pathname.replace(/((?<=\/)index)?\.html$/, "") + search }).end();
    const path = pathFor(normalize(pathname));
    const page = site.pages.get(path);
    try {
      const body = await bodyOf(path);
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
  const site = { url: `http://127.0.0.1:${port}/tools/jiban/`, folder, pages: new Map(), habits: {}, log: [], stop };
  return site;
}
