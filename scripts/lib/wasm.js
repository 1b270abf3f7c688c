// The three builds of the crate, each with its glue in www/generated.

import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

const TARGET = "wasm32-unknown-unknown";

const FAST = {
  profile: "release",
  rustc: ["-Ctarget-feature=+simd128"],
  level: ["--enable-simd", "-O2", "--strip-debug"],
};

/** For each build: its cargo profile, and its flags for rustc and for wasm-opt. The light one is later cut up by its names. */
const BUILDS = {
  light: { profile: "small", rustc: [], level: ["-Oz", "--debuginfo"] },
  heavy: FAST,
  whole: FAST,
};

/**
 * @param {string} program
 * @param {string[]} flags
 * @returns {Promise<void>}
 */
function run(program, ...flags) {
  return new Promise((resolve, reject) =>
    spawn(program, flags, { stdio: "inherit" })
      .on("error", reject)
      .on("exit", (code) => (code === 0 ? resolve() : reject(new Error(`${program} failed`)))),
  );
}

/**
 * @param {keyof typeof BUILDS} name
 * @param {boolean} release
 * @returns {Promise<{ linked: Buffer, finished: Buffer }>} The wasm before wasm-opt, and after it.
 */
export async function buildWasm(name, release) {
  const { profile, rustc, level } = BUILDS[name];
  // A folder each, so that they can build at once.
  const folder = join(process.env.CARGO_TARGET_DIR ?? "target", name);
  // Asked for alone, a cdylib gets link-time optimisation, which cargo skips for a library that is an rlib too.
  await run(
    "cargo",
    ...["rustc", "--locked", "--lib", "--crate-type", "cdylib", "--features", name, "--target", TARGET],
    ...["--profile", release ? profile : "dev", "--target-dir", folder],
    ...["--config", `target.${TARGET}.rustflags=${JSON.stringify(rustc)}`],
  );
  await run(
    "wasm-bindgen",
    ...["--target", "web", "--omit-default-module-path", "--experimental-reset-state-function"],
    ...["--out-dir", "www/generated", "--out-name", name],
    join(folder, TARGET, release ? profile : "debug", "jiban.wasm"),
  );
  const [file, optimised] = [`www/generated/${name}_bg.wasm`, join(folder, "optimised.wasm")];
  const linked = readFileSync(file);
  if (!release) return { linked, finished: linked };
  console.log(`Optimising the ${name} wasm`);
  await run(
    process.execPath,
    ...["node_modules/binaryen/bin/wasm-opt", "--enable-bulk-memory", "--enable-nontrapping-float-to-int"],
    // Functions left whole and sorted by name lie beside their like, which gzip packs smaller.
    ...["--one-caller-inline-max-function-size", "8", ...level, "--reorder-functions-by-name"],
    ...[file, "-o", optimised],
  );
  return { linked, finished: readFileSync(optimised) };
}
