// The three builds of the crate, each with its glue in www/generated.

import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const TARGET = "wasm32-unknown-unknown";

const FAST = {
  profile: "release",
  rustc: ["-Ctarget-feature=+simd128"],
  // The likes of `f64::max` are calls in wasm, which only the linked module can inline. That saves a tenth of the time.
  level: ["--enable-simd", "--always-inline-max-function-size", "20", "-O2", "--strip-debug"],
};

/** For each build: its cargo profile, and its flags for rustc and for wasm-opt. */
const BUILDS = {
  light: { profile: "small", rustc: [], level: ["-Oz", "--strip-debug"] },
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
 * @returns {Promise<Buffer>} The wasm.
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
  if (!release) return linked;
  const flags = [
    ...["--enable-bulk-memory", "--enable-nontrapping-float-to-int"],
    // Cutting the zeros out of the data makes the file smaller, and its gzip 12 kB larger.
    "--skip-pass=memory-packing",
    // Functions left whole and sorted by name lie beside their like, which gzip packs smaller.
    ...["--one-caller-inline-max-function-size", "8", ...level, "--reorder-functions-by-name"],
  ];
  // It takes a minute, which a change to the scripts alone need not pay.
  const [stamp, hash] = [`${optimised}.made-from`, createHash("sha256").update(linked)];
  const source = hash.update(readFileSync("node_modules/binaryen/package.json")).update(flags.join()).digest("hex");
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== source) {
    console.log(`Optimising the ${name} wasm`);
    rmSync(stamp, { force: true });
    await run(process.execPath, "node_modules/binaryen/bin/wasm-opt", ...flags, file, "-o", optimised);
    writeFileSync(stamp, source);
  }
  return readFileSync(optimised);
}
