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

/** @param {string} folder */
export async function writeServiceWorker(folder) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => path.replaceAll("\\", "/"));
  const kept = paths.filter((path) => !NOT_NEEDED.test(path) && statSync(join(folder, path)).isFile()).sort();
  const files = Object.fromEntries(kept.map((path) => [path, `sha256-${hash(readFileSync(join(folder, path)))}`]));
  const source = "www/service-worker/service-worker.ts";
  const release = { id: hash(JSON.stringify(files) + readFileSync(source, "utf8")).slice(0, 12), files };
  writeFileSync(
    join(folder, "service-worker.js"),
    await bundleToText(source, { define: { RELEASE: JSON.stringify(release) } }),
  );
}
