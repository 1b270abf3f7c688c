// Downloads that end, one way or the other.

/** A connection that has brought nothing for this long is given up, however slow it was before. */
const PATIENCE_MS = 20_000;

let ended = Promise.resolve();

/** Fetches `address` and hands the response to `read`. Rejects if the host refuses or falls silent. */
export function download<T>(address: RequestInfo | URL, read: (response: Response) => Promise<T>): Promise<T> {
  const result = watched(address, read);
  ended = Promise.allSettled([ended, result]).then(() => undefined);
  return result;
}

/** Settles when those now under way have. */
export function downloadsEnded(): Promise<void> {
  return ended;
}

async function watched<T>(address: RequestInfo | URL, read: (response: Response) => Promise<T>): Promise<T> {
  const stop = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const heard = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => stop.abort(new Error("the host stopped answering")), PATIENCE_MS);
  };
  try {
    heard();
    const response = await fetch(address, { signal: stop.signal });
    if (!response.ok) throw new Error(`the host answered ${response.status}`);
    // A copy is watched, since only an untouched response lets the browser keep the compiled code for next time.
    const watch = async (body = response.clone().body?.getReader()): Promise<void> => {
      while (body && !(await body.read()).done) heard();
      clearTimeout(timer);
    };
    return (await Promise.all([watch(), read(response)]))[1];
  } finally {
    clearTimeout(timer);
  }
}

export async function compile(response: Response): Promise<WebAssembly.Module> {
  // Streaming compiles while downloading, but only if the host knows the type.
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/** `load`, run once if it succeeds and afresh at each call until it does. */
export function untilLoaded<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}

/** The whole engine uses wasm's SIMD instructions, which older browsers lack. This is the least module that names their type. */
export function runsWholeEngine(): boolean {
  return WebAssembly.validate(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123));
}
