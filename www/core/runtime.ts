// Loads the wasm once and keeps its failures from escaping as exceptions.

import start from "#wasm";
import type { Refusal } from "./types.js";

export type Source = string | URL | Response | BufferSource | WebAssembly.Module;

let loading: Promise<void> | undefined;
let loaded = false;

/** Loads the engine, by default from `jiban_bg.wasm` beside this script. Call it before anything else. */
export function init(options?: { module_or_path?: Source | Promise<Source> }): Promise<void> {
  loading ??= start({ module_or_path: options?.module_or_path ?? besideThisScript() }).then(
    () => {
      loaded = true;
    },
    (error: unknown) => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}

export function isLoaded(): boolean {
  return loaded;
}

async function besideThisScript(): Promise<Source> {
  const url = new URL("jiban_bg.wasm", import.meta.url);
  if (url.protocol !== "file:" || "document" in globalThis) return fetch(url);
  // Node cannot fetch a file. The name is a variable so that bundlers leave the import alone.
  const name = "node:fs/promises";
  const files = (await import(/* @vite-ignore */ /* webpackIgnore: true */ name)) as {
    readFile(file: URL): Promise<BufferSource>;
  };
  return files.readFile(url);
}

export function guarded<T>(call: () => T): T | Refusal {
  const refusal = (code: string, message: string): Refusal => ({ ok: false, errors: [{ field: "", code, message }] });
  if (!loaded) return refusal("not-loaded", "Call and await init() first.");
  try {
    return call();
  } catch (error) {
    return refusal("internal", `The calculation could not run: ${String(error)}`);
  }
}
