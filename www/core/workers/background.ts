// Work for the fast builds, which are fetched when first needed and run in a small pool of workers.

import { addressOf } from "#files";
import { compile, download, runsWholeEngine, untilLoaded } from "../engine/download.js";
import { packed } from "./long-tables.js";
import type { Inputs } from "../types/index.js";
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

/** Only the whole build reads and writes files. */
const FILE_TASKS: (keyof Tasks)[] = ["importFile", "exportWorkbook", "exportDrawing"];

/** A job that has run for this long no longer holds up the next, which gets another worker. */
const SLOW_MS = 200;
/** One serves while every job is quick. */
const MOST_WORKERS = 6;
/** Not every job says how far it has got, so its watcher is also told this often that it is still running. */
const HEARTBEAT_MS = 2000;

export interface RunStatus {
  /** The share done. It stays at 0 for a job that cannot tell. */
  share: number;
  /** In ms, since a worker took the job up. */
  elapsed: number;
}

export interface Watcher {
  progress?: (status: RunStatus) => void;
  /** The inputs that the job works out. Cancelling any of them rejects its promise. */
  about?: Inputs[];
  /** Abandons the job, whose promise then never resolves. */
  signal?: AbortSignal;
  /** Jobs in one lane run one at a time, so that a pile of them cannot take every worker. */
  lane?: string;
}

interface Order extends Watcher {
  job: Job;
  script: string;
  resolve: (result: unknown) => void;
  reject: () => void;
}

/** A worker and the one job that it is running. */
interface Thread {
  worker: Worker;
  order?: Order | undefined;
  isSlow?: boolean;
  timer?: ReturnType<typeof setTimeout>;
  heartbeat?: ReturnType<typeof setInterval>;
  report?: (share: number) => void;
}

function stopTiming({ timer, heartbeat }: Thread): void {
  clearTimeout(timer);
  clearInterval(heartbeat);
}

/** Workers, started when first needed. Where the page forbids them, the jobs run on the main thread instead. */
export class Background {
  #threads: Thread[] = [];
  #queue: Order[] = [];
  #forbidden = false;
  /** How many times it has been stopped. A job from before a stop is abandoned. */
  #stops = 0;
  readonly #cancelled = new WeakSet<Inputs>();

  /** Rejects if it is cancelled, or if the engine cannot be loaded, which the next job tries again. */
  async run<Name extends keyof Tasks>(
    name: Name,
    parameters: Parameters<Tasks[Name]>,
    watcher: Watcher = {},
  ): Promise<ReturnType<Tasks[Name]>> {
    const stops = this.#stops;
    const isWanted = (): boolean => stops === this.#stops && !watcher.signal?.aborted;
    // The first worker starts up while the engine is still on its way.
    loadScript()
      .then((script) => isWanted() && !this.#forbidden && (this.#threads[0] ?? this.#start(script)))
      .catch(() => undefined);
    const build: Build = FILE_TASKS.includes(name) ? "whole" : "heavy";
    const [{ module, script }, sent] = await Promise.all([loadBuild[build](), packed(parameters)]);
    return new Promise((resolve, reject) => {
      if (!isWanted()) return;
      const cancelled = (): void => reject(new Error("cancelled"));
      if (watcher.about?.some(this.isCancelled)) return cancelled();
      const abandon = (): void => void this.#abandon((other) => other === order);
      const order: Order = {
        ...watcher,
        job: { build, module, name, parameters: sent },
        script,
        reject: cancelled,
        resolve: (result) => {
          watcher.signal?.removeEventListener("abort", abandon);
          resolve(result as ReturnType<Tasks[Name]>);
        },
      };
      watcher.signal?.addEventListener("abort", abandon);
      this.#queue.push(order);
      this.#handOut();
    });
  }

  /** Abandons every job. Their promises never resolve. */
  stop(): void {
    this.#stops++;
    this.#queue = [];
    for (const thread of this.#threads) this.#end(thread);
  }

  /** Ends every job about any of `inputs`, and refuses new ones until they are resumed. An edit makes other inputs. */
  cancel(inputs: Inputs[]): void {
    for (const each of inputs) this.#cancelled.add(each);
    for (const order of this.#abandon(({ about = [] }) => about.some(this.isCancelled))) order.reject();
  }

  resume(inputs: Inputs): void {
    this.#cancelled.delete(inputs);
  }

  readonly isCancelled = (inputs: Inputs): boolean => this.#cancelled.has(inputs);

  /** Gives the jobs that it took out. A worker cannot be interrupted, so one that is running such a job is ended. */
  #abandon(isUnwanted: (order: Order) => boolean): Order[] {
    const orders = [...this.#queue, ...this.#threads.flatMap(({ order }) => order ?? [])].filter(isUnwanted);
    this.#queue = this.#queue.filter((order) => !isUnwanted(order));
    for (const thread of this.#threads) if (thread.order && isUnwanted(thread.order)) this.#end(thread);
    this.#handOut();
    return orders;
  }

  #handOut(): void {
    if (this.#forbidden) return this.#runHere();
    try {
      for (const order of this.#queue) {
        const isLaneBusy = order.lane && this.#threads.some((thread) => thread.order?.lane === order.lane);
        const thread = isLaneBusy ? undefined : this.#freeThread(order.script);
        if (thread) this.#assign(thread, order);
      }
    } catch {
      this.#runHere();
    }
    // Each worker holds an engine's memory, so only one is kept idle.
    for (const spare of this.#threads.filter(({ order }) => !order).slice(1)) this.#end(spare);
  }

  #freeThread(script: string): Thread | undefined {
    const mayGrow = this.#threads.length < MOST_WORKERS && this.#threads.every(({ isSlow }) => isSlow);
    return this.#threads.find(({ order }) => !order) ?? (mayGrow ? this.#start(script) : undefined);
  }

  #assign(thread: Thread, order: Order): void {
    thread.worker.postMessage(order.job);
    this.#queue = this.#queue.filter((other) => other !== order);
    thread.order = order;
    const since = performance.now();
    let done = 0;
    thread.report = (share) => order.progress?.({ share: (done = share), elapsed: performance.now() - since });
    thread.heartbeat = setInterval(() => thread.report?.(done), HEARTBEAT_MS);
    thread.timer = setTimeout(() => {
      thread.isSlow = true;
      this.#handOut();
    }, SLOW_MS);
  }

  #start(script: string): Thread {
    const thread: Thread = { worker: new Worker(script, { type: "module" }) };
    thread.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("progress" in data) return thread.report?.(data.progress);
      thread.order?.resolve(data.result);
      stopTiming(thread);
      [thread.order, thread.isSlow] = [undefined, false];
      this.#handOut();
    };
    thread.worker.onerror = (event) => {
      event.preventDefault();
      this.#forbidden = true;
      if (thread.order) this.#queue.unshift(thread.order);
      this.#end(thread);
      this.#runHere();
    };
    this.#threads.push(thread);
    return thread;
  }

  #end(thread: Thread): void {
    stopTiming(thread);
    Object.assign(thread.worker, { onmessage: null }).terminate();
    this.#threads = this.#threads.filter((other) => other !== thread);
  }

  #runHere(): void {
    const perform = async (job: Job): Promise<unknown> => {
      const script = (await import(
        /* @vite-ignore */ /* webpackIgnore: true */ addressOf("worker")
      )) as typeof Performer;
      return script.perform(job, () => undefined);
    };
    for (const { job, resolve } of this.#queue.splice(0)) resolve(perform(job));
  }
}

/** Shared by every calculator on the page. */
export const background = new Background();
