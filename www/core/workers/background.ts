// Work for the fast builds, which are fetched when first needed and run in a worker.

import { addressOf } from "#files";
import { compile, download, runsWholeEngine, untilLoaded } from "../engine/download.js";
import { packed } from "./long-tables.js";
import type { Progress } from "../engine/tasks.js";
import type * as Performer from "./worker.js";
import type { Build, Job, Reply, Tasks } from "./worker.js";

/** As a blob, since a page may only start a worker from its own origin. */
const loadScript = untilLoaded(async () => {
  const source = await download(addressOf("worker"), (response) => response.text());
  return URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
});

function loader(build: Build): () => Promise<{ module: WebAssembly.Module; script: string }> {
  return untilLoaded(async () => {
    if (!runsWholeEngine()) throw new Error("no SIMD");
    const [module, script] = await Promise.all([download(addressOf(build), compile), loadScript()]);
    return { module, script };
  });
}

/** For each build, what fetches and compiles it, once for all the page's workers. */
export const loadBuild = { heavy: loader("heavy"), whole: loader("whole") };

interface Waiting {
  job: Job;
  resolve: (result: unknown) => void;
  progress: Progress | undefined;
}

export interface Watcher {
  progress?: Progress;
  /** Abandons the job, whose promise then never resolves. */
  signal?: AbortSignal;
}

/** A worker, started when first needed. Where the page forbids workers, its jobs run on the main thread instead. */
export class Background {
  #worker: Worker | undefined;
  #forbidden = false;
  #nextId = 0;
  /** Jobs below this id have been abandoned. */
  #firstWanted = 0;
  readonly #waiting = new Map<number, Waiting>();

  /** Rejects if the engine cannot be loaded. The next job tries again. */
  async run<Name extends keyof Tasks>(
    name: Name,
    parameters: Parameters<Tasks[Name]>,
    { progress, signal }: Watcher = {},
  ): Promise<ReturnType<Tasks[Name]>> {
    const id = this.#nextId++;
    // The worker starts up while the engine is still on its way.
    const startEarly = (script: string): unknown => id >= this.#firstWanted && (this.#worker ??= this.#start(script));
    loadScript()
      .then(startEarly)
      .catch(() => undefined);
    const build: Build = name === "importFile" ? "whole" : "heavy";
    const [{ module, script }, sent] = await Promise.all([loadBuild[build](), packed(parameters)]);
    return new Promise((resolve) => {
      if (id < this.#firstWanted || signal?.aborted) return;
      const job = { id, build, module, name, parameters: sent };
      this.#waiting.set(id, { job, resolve: resolve as Waiting["resolve"], progress });
      signal?.addEventListener("abort", () => this.#abandon(id, script));
      this.#send([job], script);
    });
  }

  /** Abandons every job. Their promises never resolve. */
  stop(): void {
    this.#terminate();
    this.#firstWanted = this.#nextId;
    this.#waiting.clear();
  }

  /** A worker cannot be interrupted, so the other jobs go to a new one. */
  #abandon(id: number, script: string): void {
    if (!this.#waiting.delete(id) || this.#forbidden) return;
    this.#terminate();
    this.#send(
      Array.from(this.#waiting.values(), ({ job }) => job),
      script,
    );
  }

  #terminate(): void {
    if (this.#worker) Object.assign(this.#worker, { onmessage: null }).terminate();
    this.#worker = undefined;
  }

  #send(jobs: Job[], script: string): void {
    try {
      if (this.#forbidden) this.#runHere();
      else for (const job of jobs) (this.#worker ??= this.#start(script)).postMessage(job);
    } catch {
      this.#runHere();
    }
  }

  #start(script: string): Worker {
    const worker = new Worker(script, { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Reply>) =>
      "progress" in data ? this.#waiting.get(data.id)?.progress?.(data.progress) : this.#finish(data.id, data.result);
    worker.onerror = (event) => {
      event.preventDefault();
      this.#forbidden = true;
      this.#runHere();
    };
    return worker;
  }

  #runHere(): void {
    if (this.#waiting.size === 0) return;
    const script = import(/* @vite-ignore */ /* webpackIgnore: true */ addressOf("worker")) as Promise<
      typeof Performer
    >;
    const perform = async (job: Job): Promise<unknown> => (await script).perform(job, () => undefined);
    for (const [id, { job }] of this.#waiting) this.#finish(id, perform(job));
  }

  #finish(id: number, result: unknown): void {
    this.#waiting.get(id)?.resolve(result);
    this.#waiting.delete(id);
  }
}

/** Shared by every calculator on the page. */
export const background = new Background();
