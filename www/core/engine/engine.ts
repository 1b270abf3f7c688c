// One instance of a build, whose failures never escape as exceptions.

import type { Refusal } from "../types/index.js";

export function refusal(code: string, message: string): Refusal {
  return { ok: false, errors: [{ field: "", code, message }] };
}

export class Engine {
  isLoaded = false;
  readonly #instantiate: (options: { module_or_path: WebAssembly.Module }) => Promise<unknown>;
  readonly #replace: () => void;

  /** Both come from the build's glue. `replace` puts a fresh instance in place of the present one. */
  constructor(instantiate: (options: { module_or_path: WebAssembly.Module }) => Promise<unknown>, replace: () => void) {
    [this.#instantiate, this.#replace] = [instantiate, replace];
  }

  async start(module: WebAssembly.Module): Promise<void> {
    await this.#instantiate({ module_or_path: module });
    this.isLoaded = true;
  }

  /** `call`, giving `fallback` if even a fresh instance fails, so that one broken part does not stop the page. */
  sturdy<Given extends unknown[], T>(call: (...given: Given) => T, fallback: NoInfer<T>): (...given: Given) => T {
    return (...given) => {
      try {
        return this.isLoaded ? this.#withRestart(() => call(...given)) : fallback;
      } catch {
        return fallback;
      }
    };
  }

  guarded<T>(call: () => T): T | Refusal {
    if (!this.isLoaded) return refusal("not-loaded", "Call and await init() first.");
    try {
      return this.#withRestart(call);
    } catch (error) {
      return refusal("internal", `The calculation could not run: ${String(error)}`);
    }
  }

  /** A trap leaves the memory in doubt. Nothing is kept there between calls, so a fresh instance can be asked again. */
  #withRestart<T>(call: () => T, tries = 2): T {
    try {
      return call();
    } catch (error) {
      this.#replace();
      if (tries === 1) throw error;
      return this.#withRestart(call, tries - 1);
    }
  }
}
