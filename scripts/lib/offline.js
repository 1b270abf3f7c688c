// The service worker, with the list of what it keeps and a version that follows from their contents.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundleToText } from "./bundle.js";

/** What only programs and other sites use. */
const NOT_NEEDED =
  /^(types\/|LICENSE|README|package\.json|custom-elements\.json|service-worker\.js|jiban-standalone\.html)|\.d\.ts$/;

/**
 * @param {string | Buffer} contents
 * @returns {string}
 */
function hash(contents) {
  return createHash("sha256").update(contents).digest("base64");
}

/**
 * Writes a page's hash into it, where it outlasts whatever a host adds.
 * @param {string} file
 * @returns {string} The hash, which is of the page without its stamp.
 */
function stamp(file) {
  const page = readFileSync(file, "utf8").replace(/<meta name="jiban-page"[^>]*>/, "");
  const own = hash(page);
  if (!page.includes("</head>") || !page.includes("</html>")) throw new Error(`${file} is not a whole page`);
  writeFileSync(file, page.replace("</head>", `<meta name="jiban-page" content="${own}" /></head>`));
  return own;
}

/** @param {string} folder */
export async function writeServiceWorker(folder) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => path.replaceAll("\\", "/"));
  const kept = paths.filter((path) => !NOT_NEEDED.test(path) && statSync(join(folder, path)).isFile()).sort();
  const hashOf = (/** @type {string} */ file) => (file.endsWith(".html") ? stamp(file) : hash(readFileSync(file)));
  const files = Object.fromEntries(kept.map((path) => [path, hashOf(join(folder, path))]));
  const script = (/** @type {string} */ id) =>
    bundleToText("www/service-worker/service-worker.ts", { define: { RELEASE: JSON.stringify({ id, files }) } });
  writeFileSync(join(folder, "service-worker.js"), await script(hash(await script("")).slice(0, 12)));
}
