// Each quick calculator's code is a piece of the light build, fetched when the calculator is first used.

import { addressOf } from "#files";
import { initSync } from "#light";
import { PIECES } from "#pieces";
import { compile, download, untilLoaded } from "./download.js";

const joined = new Map<string, WebAssembly.Module>();

/** The light build must be running: the glue then gives its exports, and starts nothing. */
function imports(): WebAssembly.Imports {
  return { base: initSync(undefined as never) as unknown as WebAssembly.ModuleImports };
}

/** For a fresh instance of the light build. */
export function rejoinPieces(): void {
  for (const module of joined.values()) new WebAssembly.Instance(module, imports());
}

export function lacksPiece(calculator: string): boolean {
  return PIECES.has(calculator) && !joined.has(calculator);
}

export function pieceOf(calculator: string): WebAssembly.Module | undefined {
  return joined.get(calculator);
}

const downloads = new Map(
  [...PIECES.keys()].map((id) => [id, untilLoaded(() => download(addressOf(`piece-${id}`), compile))]),
);

const loaders = new Map(
  Array.from(downloads, ([id, fetchPiece]) => [
    id,
    untilLoaded(async () => {
      const module = await fetchPiece();
      await WebAssembly.instantiate(module, imports());
      joined.set(id, module);
    }),
  ]),
);

/** Those of `calculators`, or all. Rejects if one cannot be fetched, and tries again at the next call. */
export async function loadPieces(calculators = [...loaders.keys()]): Promise<void> {
  await Promise.all(calculators.flatMap((id) => loaders.get(id)?.() ?? []));
}

/** Waits for `engine`, and has the piece of `calculator` come beside it. If that fails, the first run says so. */
export async function withPiece(engine: Promise<void>, calculator = ""): Promise<void> {
  const [, piece] = await Promise.all([
    engine,
    downloads
      .get(calculator)?.()
      .catch(() => undefined),
  ]);
  if (piece) await loadPieces([calculator]).catch(() => undefined);
}
