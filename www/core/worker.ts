// The whole engine's side of the page. It runs as a worker, or as a plain module where workers are forbidden.

import * as wasm from "#whole";
import type { StudyPreview } from "./display.js";
import { calculating } from "./tasks.js";
import { importFile, study, whole } from "./whole.js";

const tasks = {
  ...calculating(whole, wasm),
  importFile,
  study: study<StudyPreview>,
};
export type Tasks = typeof tasks;

export interface Job {
  id: number;
  module: WebAssembly.Module;
  name: keyof Tasks;
  parameters: unknown[];
}

export type Reply = { id: number; result: unknown } | { progress: number };

const REPORT_EVERY_MS = 100;

let started: Promise<void> | undefined;

export async function perform({ module, name, parameters }: Job, progress: (share: number) => void): Promise<unknown> {
  await (started ??= whole.start(module));
  const task = tasks[name] as (...parameters: unknown[]) => unknown;
  return name === "study" ? task(...parameters, progress) : task(...parameters);
}

function answer({ data: job }: MessageEvent<Job>): void {
  let reported = performance.now();
  const report = (progress: number): void => {
    if (performance.now() - reported < REPORT_EVERY_MS) return;
    reported = performance.now();
    postMessage({ progress } satisfies Reply);
  };
  perform(job, report)
    .then((result) => postMessage({ id: job.id, result } satisfies Reply))
    .catch(reportError);
}

if (!("document" in globalThis)) {
  addEventListener("message", answer);
  addEventListener("messageerror", reportError);
}
