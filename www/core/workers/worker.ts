// The page's slow work. It runs as a worker, or as a plain module where workers are forbidden.

import instantiate, * as wasm from "#heavy";
import type { StudyPreview } from "../types/preview.js";
import { Engine } from "../engine/engine.js";
import { unpacked } from "./long-tables.js";
import { calculating, studying } from "../engine/tasks.js";
import { exportDrawing, exportWorkbook, importFile, whole } from "../engine/whole.js";

const heavy = new Engine(instantiate, wasm.__wbg_reset_state);
const engines = { heavy, whole };
export type Build = keyof typeof engines;

const tasks = {
  ...calculating(heavy, wasm),
  importFile,
  exportWorkbook,
  exportDrawing,
  study: studying(heavy, wasm.study)<StudyPreview>,
};
export type Tasks = typeof tasks;

export interface Job {
  build: Build;
  module: WebAssembly.Module;
  name: keyof Tasks;
  parameters: unknown[];
}

export type Reply = { result: unknown } | { progress: number };

const REPORT_EVERY_MS = 100;

const started: Partial<Record<Build, Promise<void>>> = {};

export async function perform(job: Job, progress: (share: number) => void): Promise<unknown> {
  const [{ build, module, name }, parameters] = [job, unpacked(job.parameters)];
  await (started[build] ??= engines[build].start(module));
  const task = tasks[name] as (...parameters: unknown[]) => unknown;
  return name === "study" || name === "preview" ? task(...parameters, progress) : task(...parameters);
}

function answer({ data: job }: MessageEvent<Job>): void {
  let reported = performance.now();
  const report = (progress: number): void => {
    if (performance.now() - reported < REPORT_EVERY_MS) return;
    reported = performance.now();
    postMessage({ progress } satisfies Reply);
  };
  perform(job, report)
    .then((result) => postMessage({ result } satisfies Reply))
    .catch(reportError);
}

if (!("document" in globalThis)) {
  addEventListener("message", answer);
  addEventListener("messageerror", reportError);
}
