// Starts the worker that paints charts, and hands it what the page has already fetched and compiled.

import { addressOf } from "#files";
import { workerScript } from "./download.js";
import { light, wordsOf } from "./light.js";
import type { Kit } from "./painter-worker.js";
import { pieceOf } from "./pieces.js";
import type { Language } from "./types.js";

const loadScript = workerScript(() => addressOf("painter"));

/** Once the browser or the page's policy has refused it, it is not tried again. */
let isPossible = "transferControlToOffscreen" in HTMLCanvasElement.prototype;

/** Nothing, if it cannot be had. `painted` is told the serial of each commission that is done. */
export async function startPainter(
  calculator: string,
  language: Language,
  painted: (serial: number) => void,
): Promise<Worker | undefined> {
  const [module, words] = [light.module, wordsOf(language)];
  if (!isPossible || !module || !words) return undefined;
  try {
    const worker = new Worker(await loadScript(), { type: "module", name: "painter" });
    worker.onmessage = ({ data }: MessageEvent<number>) => painted(data);
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      isPossible = false;
    };
    worker.postMessage({ module, piece: pieceOf(calculator), language, words } satisfies Kit);
    return worker;
  } catch {
    return undefined;
  }
}
