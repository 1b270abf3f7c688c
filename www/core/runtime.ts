// Loads the wasm once and keeps its failures from escaping as exceptions.

import start, { restart } from "#wasm";
import type { Refusal } from "./types.js";

export type Source = string | URL | Response | BufferSource | WebAssembly.Module;

let loading: Promise<void> | undefined;
let compiled: WebAssembly.Module | undefined;

/** Loads the engine, by default from `jiban_bg.wasm` beside this script. Call it before anything else. */
export function init(options?: { module_or_path?: Source | Promise<Source> }): Promise<void> {
  loading ??= load(options?.module_or_path ?? new URL("jiban_bg.wasm", import.meta.url)).catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

async function load(source: Source | Promise<Source>): Promise<void> {
  const module = await compile(await source);
  await start({ module_or_path: module });
  compiled = module;
}

async function compile(source: Source): Promise<WebAssembly.Module> {
  if (source instanceof WebAssembly.Module) return source;
  if (source instanceof URL && source.protocol === "file:" && !("document" in globalThis))
    return compile(await readFile(source));
  if (typeof source === "string" || source instanceof URL) return compile(await fetch(source));
  if (!(source instanceof Response)) return WebAssembly.compile(source);
  // Streaming compiles while downloading, but only if the host knows the type.
  if (source.headers.get("content-type") === "application/wasm") return WebAssembly.compileStreaming(source);
  return WebAssembly.compile(await source.arrayBuffer());
}

/** Node cannot fetch a file. The name is a variable so that bundlers leave the import alone. */
async function readFile(url: URL): Promise<BufferSource> {
  const name = "node:fs/promises";
  const files = (await import(/* @vite-ignore */ /* webpackIgnore: true */ name)) as {
    readFile(file: URL): Promise<BufferSource>;
  };
  return files.readFile(url);
}

/** For workers, which then need no download of their own. */
export function compiledModule(): WebAssembly.Module | undefined {
  return compiled;
}

export function isLoaded(): boolean {
  return compiled !== undefined;
}

/** A trap leaves the engine's memory in doubt. It keeps nothing between calls, so a fresh one can be asked again. */
function withRestart<T>(call: () => T, tries = 2): T {
  try {
    return call();
  } catch (error) {
    if (compiled) restart(compiled);
    if (tries === 1) throw error;
    return withRestart(call, tries - 1);
  }
}

/** `call`, giving `fallback` if even a fresh engine fails, so that one broken part does not stop the page. */
export function sturdy<Given extends unknown[], T>(
  call: (...given: Given) => T,
  fallback: NoInfer<T>,
): (...given: Given) => T {
  return (...given) => {
    try {
      return withRestart(() => call(...given));
    } catch {
      return fallback;
    }
  };
}

export function guarded<T>(call: () => T): T | Refusal {
  const refusal = (code: string, message: string): Refusal => ({ ok: false, errors: [{ field: "", code, message }] });
  if (!compiled) return refusal("not-loaded", "Call and await init() first.");
  try {
    return withRestart(call);
  } catch (error) {
    return refusal("internal", `The calculation could not run: ${String(error)}`);
  }
}
