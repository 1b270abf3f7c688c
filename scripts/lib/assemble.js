// Trunk's post-build hook: turns the wasm and its glue, in Trunk's staging folder, into the finished dist/.

import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { bundle } from "./bundle.js";
import { loadEngine } from "./engine.js";
import { writeManual } from "./manual.js";
import { writeServiceWorker } from "./offline.js";
import { writeCalculatorTypes, writeDeclarations, writePackage } from "./package.js";
import { writeStandalone } from "./standalone.js";

const stage = process.env.TRUNK_STAGING_DIR ?? "";
const release = process.env.TRUNK_PROFILE === "release";
const wasm = join(stage, "jiban_bg.wasm");

// wasm-bindgen's glue exports everything. It is bundled behind www/core, which exports only what is public.
mkdirSync("www/generated", { recursive: true });
renameSync(join(stage, "jiban.js"), "www/generated/wasm.js");
renameSync(join(stage, "jiban.d.ts"), "www/generated/wasm.d.ts");
// The glue keeps one instance for good. This lets the page replace one that has trapped.
appendFileSync("www/generated/wasm.js", "export function restart(module) { wasm = undefined; initSync({ module }); }");
appendFileSync("www/generated/wasm.d.ts", "export function restart(module: WebAssembly.Module): void;");
for (const name of readdirSync(stage)) if (name.endsWith(".d.ts")) rmSync(join(stage, name));

if (release) {
  const features = ["--enable-bulk-memory", "--enable-nontrapping-float-to-int"];
  // Functions left whole and sorted by name lie beside their like, which gzip packs 20 kB smaller.
  const passes = ["--one-caller-inline-max-function-size", "8", "-Oz", "--reorder-functions-by-name", "--strip-debug"];
  execFileSync(process.execPath, ["node_modules/binaryen/bin/wasm-opt", ...features, ...passes, wasm, "-o", wasm]);
}
// With script injection off, Trunk leaves its own directive in the page.
const page = join(stage, "index.html");
writeFileSync(page, readFileSync(page, "utf8").replace(/ *<link data-trunk.*\n/, ""));
cpSync("www/static", stage, { recursive: true });
await bundle(stage, release);
writePackage(stage);
const engine = await loadEngine(stage);
writeCalculatorTypes(engine.calculators());
await writeManual(stage, engine);
if (release) {
  writeDeclarations(stage);
  await writeStandalone(stage);
  await writeServiceWorker(stage);
}
