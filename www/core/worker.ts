import { init } from "./runtime.js";
import { perform, type Tasks } from "./tasks.js";

export interface Job {
  id: number;
  module: WebAssembly.Module;
  name: keyof Tasks;
  parameters: unknown[];
}

addEventListener("message", ({ data: { id, module, name, parameters } }: MessageEvent<Job>) => {
  init({ module_or_path: module })
    .then(() => postMessage({ id, result: perform(name, parameters) }))
    .catch(reportError);
});
