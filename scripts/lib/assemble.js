// Trunk's post-build hook: builds the engine and the scripts, and makes Trunk's staging folder the finished dist/.

import { createHash } from "node:crypto";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, bundleToText } from "./bundle.js";
import { loadEngine } from "./engine.js";
import { writeManual } from "./manual/index.js";
import { writeServiceWorker } from "./offline.js";
import { writeCalculatorTypes, writeDeclarations, writePackage } from "./package.js";
import { writeStandalone } from "./standalone.js";
import { buildWasm } from "./wasm.js";

const stage = process.env.TRUNK_STAGING_DIR ?? "";
const release = process.env.TRUNK_PROFILE === "release";

/**
 * @param {string} name
 * @param {string | Buffer} contents
 * @returns {string} The name that it was given, with a hash of its contents.
 */
function writeHashed(name, contents) {
  const hashed = name.replace(".", `-${createHash("sha256").update(contents).digest("hex").slice(0, 8)}.`);
  writeFileSync(join(stage, hashed), contents);
  return hashed;
}

const [light, heavy, whole] = await Promise.all([
  buildWasm("light", release),
  buildWasm("heavy", release),
  buildWasm("whole", release),
]);
writeFileSync(join(stage, "jiban_bg.wasm"), whole);
const files = {
  light: writeHashed("jiban-light.wasm", light),
  heavy: writeHashed("jiban-heavy.wasm", heavy),
  worker: writeHashed("jiban-worker.js", await bundleToText("www/core/workers/worker.ts", { format: "esm" })),
};

console.log("Bundling the page and writing the manual");
cpSync("www/static", stage, { recursive: true });
const imported = await bundle(stage, files, release);
const page = join(stage, "index.html");
const preloads = imported.map((name) => `<link rel="modulepreload" href="${name}" />\n    `).join("");
const preloading = readFileSync(page, "utf8").replace('<link rel="preload"', `${preloads}$&`);
writeFileSync(page, preloading.replace("jiban-light.wasm", files.light));
writePackage(stage);
const engine = await loadEngine(stage);
writeCalculatorTypes(engine.calculators());
writeFileSync(join(stage, "basis.schema.json"), JSON.stringify(engine.basisSchema()));
await writeManual(stage, engine);
if (release) {
  writeDeclarations(stage);
  await writeStandalone(stage, { ...files, whole: "jiban_bg.wasm" });
  await writeServiceWorker(stage);
}
