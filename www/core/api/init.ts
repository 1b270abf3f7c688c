// Loads the whole engine for a program, from wherever it says.

import { compile, download, runsWholeEngine } from "../engine/download.js";
import { whole } from "../engine/whole.js";

export type Source = string | URL | Response | BufferSource | WebAssembly.Module;

let loading: Promise<void> | undefined;

/**
 * Loads the engine, by default from `jiban_bg.wasm` beside this script. Call it before anything else.
 * If that fails it rejects with an `Error` that says why, and can be called again.
 */
export function init(options?: { module_or_path?: Source | Promise<Source> }): Promise<void> {
  loading ??= load(options?.module_or_path ?? new URL("jiban_bg.wasm", import.meta.url));
  return loading;
}

async function load(given: Source | Promise<Source>): Promise<void> {
  let from = "";
  try {
    const source = await given;
    if (typeof source === "string" || source instanceof URL) from = ` from ${String(source)}`;
    await whole.start(await moduleOf(source));
  } catch (cause) {
    loading = undefined;
    const remedy = runsWholeEngine()
      ? "Check that jiban_bg.wasm of this release is there, or give its place as module_or_path."
      : "It needs WebAssembly SIMD: Safari 16.4, Chrome 91, Firefox 89 or later.";
    throw new Error(`Jiban's engine could not be loaded${from} (${String(cause)}). ${remedy}`, { cause });
  }
}

async function moduleOf(source: Source): Promise<WebAssembly.Module> {
  if (source instanceof WebAssembly.Module) return source;
  if (source instanceof URL && source.protocol === "file:" && !("document" in globalThis))
    return WebAssembly.compile(await readFile(source));
  if (typeof source === "string" || source instanceof URL) return download(source, compile);
  return source instanceof Response ? compile(source) : WebAssembly.compile(source);
}

/** Node cannot fetch a file. The name is a variable so that bundlers leave the import alone. */
async function readFile(url: URL): Promise<BufferSource> {
  const name = "node:fs/promises";
  const files = (await import(/* @vite-ignore */ /* webpackIgnore: true */ name)) as {
    readFile(file: URL): Promise<BufferSource>;
  };
  return files.readFile(url);
}
