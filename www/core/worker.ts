import { init } from "./runtime.js";
import { perform, type Tasks } from "./tasks.js";

export interface Job {
  id: number;
  module: WebAssembly.Module;
  name: keyof Tasks;
  parameters: unknown[];
}

export type Reply = { id: number; result: unknown } | { progress: number };

const REPORT_EVERY_MS = 100;

addEventListener("message", ({ data: { id, module, name, parameters } }: MessageEvent<Job>) => {
  let reported = performance.now();
  const report = (progress: number): void => {
    if (performance.now() - reported < REPORT_EVERY_MS) return;
    reported = performance.now();
    postMessage({ progress } satisfies Reply);
  };
  init({ module_or_path: module })
    .then(() => postMessage({ id, result: perform(name, parameters, report) } satisfies Reply))
    .catch(reportError);
});
