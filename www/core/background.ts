import source from "#worker";
import { compiledModule } from "./runtime.js";
import { perform, type Tasks } from "./tasks.js";
import type { Job, Reply } from "./worker.js";

let address: string | undefined;

/** A worker, started when first needed. Where the page forbids workers, its jobs run on the main thread instead. */
export class Background {
  onProgress: ((share: number) => void) | undefined;
  #worker: Worker | undefined;
  #forbidden = false;
  #nextId = 0;
  readonly #waiting = new Map<number, { job: Job; resolve: (result: unknown) => void }>();

  run<Name extends keyof Tasks>(name: Name, ...parameters: Parameters<Tasks[Name]>): Promise<ReturnType<Tasks[Name]>> {
    return new Promise((resolve) => {
      const job = { id: this.#nextId++, module: compiledModule() ?? {}, name, parameters };
      this.#waiting.set(job.id, { job, resolve: resolve as (result: unknown) => void });
      try {
        if (this.#forbidden) setTimeout(this.#runHere);
        else (this.#worker ??= this.#start()).postMessage(job);
      } catch {
        setTimeout(this.#runHere);
      }
    });
  }

  /** Abandons every job. Their promises never settle. */
  stop(): void {
    if (this.#worker) Object.assign(this.#worker, { onmessage: null }).terminate();
    this.#worker = undefined;
    this.#waiting.clear();
  }

  #start(): Worker {
    address ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    const worker = new Worker(address);
    worker.onmessage = ({ data }: MessageEvent<Reply>) =>
      "progress" in data ? this.onProgress?.(data.progress) : this.#finish(data.id, data.result);
    worker.onerror = (event) => {
      event.preventDefault();
      this.#forbidden = true;
      this.#runHere();
    };
    return worker;
  }

  readonly #runHere = (): void => {
    for (const [id, { job }] of this.#waiting) this.#finish(id, perform(job.name, job.parameters));
  };

  #finish(id: number, result: unknown): void {
    this.#waiting.get(id)?.resolve(result);
    this.#waiting.delete(id);
  }
}

/** Shared by every calculator on the page. */
export const background = new Background();
