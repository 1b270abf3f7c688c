// Has a worker paint a keystroke's charts at once. The page still draws its own, so no chart depends on the worker.

import type { LitElement } from "lit";
import { startPainter } from "../../core/painter.js";
import type { Commission } from "../../core/painter-worker.js";
import { standInsOnScreen } from "./chart.js";
import type { StandIn } from "./stand-in.js";

type Request = Commission["request"];

/**
 * Commissions with nothing but keystrokes between them. A stand-in shows its last picture until it has the next, so it
 * may be shown once one of its run is painted: that picture is then at most a keystroke or two behind.
 */
interface Run {
  firstSerial: number;
  latest: Request;
  standIns: StandIn[];
  isPainted: boolean;
}

/** One worker's time: one calculator in one language, for as long as the cursor is in it. */
interface Shift {
  key: string;
  worker?: Worker;
  standIns: Set<StandIn>;
}

export class PaintingAhead {
  readonly #host: LitElement;
  readonly #request: () => Request | undefined;
  #shift: Shift | undefined;
  #run: Run | undefined;
  #serial = 0;

  /** `request` gives what the charts are to show, if the light build can answer it. */
  constructor(host: LitElement, request: () => Request | undefined) {
    [this.#host, this.#request] = [host, request];
    // The root hears of a move from box to box, and the host only of the cursor's leaving.
    host.addEventListener("focusout", this.#stop);
    host.addController({
      hostConnected: () => host.renderRoot.addEventListener("focusin", this.#prepare),
      hostDisconnected: this.#stop,
    });
  }

  /** A keystroke has changed the headline. */
  paint(): void {
    const request = this.#shift && this.#request();
    if (!request) return;
    // The number is laid out first, since on some processors a busy worker slows the page.
    this.#host.getBoundingClientRect();
    this.#commission(request);
    if (this.#run?.isPainted) for (const standIn of this.#run.standIns) standIn.show(true);
  }

  /** The page is drawing its own. */
  stepAside(): void {
    this.#shift?.standIns.forEach((standIn) => standIn.show(false));
    const [request, latest] = [this.#request(), this.#run?.latest];
    if (latest && request?.inputs === latest.inputs && request.units === latest.units) return;
    this.#run = undefined;
    this.#prepare();
  }

  /** Brings the stand-ins up to date out of sight, so that the next keystroke can show them. */
  readonly #prepare = (): void => {
    const request = this.#host.renderRoot.querySelector("input[inputmode]:focus") && this.#request();
    if (request) this.#commission(request);
  };

  readonly #stop = (): void => {
    this.#shift?.worker?.terminate();
    this.#shift?.standIns.forEach((standIn) => standIn.remove());
    [this.#shift, this.#run] = [undefined, undefined];
  };

  #commission(request: Request): void {
    const shift = this.#shiftFor(request);
    const standIns = shift.worker ? standInsOnScreen(this.#host.renderRoot) : [];
    if (standIns.length === 0) return void (this.#run = undefined);
    const [serial, charts] = [++this.#serial, standIns.map((standIn) => standIn.describe())];
    const canvases = charts.flatMap(({ canvas }) => canvas ?? []);
    shift.worker?.postMessage({ serial, request, charts } satisfies Commission, canvases);
    for (const standIn of standIns) shift.standIns.add(standIn);
    const run = standIns.every((standIn) => this.#run?.standIns.includes(standIn)) ? this.#run : undefined;
    this.#run = { firstSerial: serial, isPainted: false, ...run, latest: request, standIns };
  }

  #shiftFor({ calculator, language }: Request): Shift {
    const key = `${calculator} ${language}`;
    if (this.#shift?.key === key) return this.#shift;
    this.#stop();
    const shift: Shift = (this.#shift = { key, standIns: new Set() });
    const painted = (serial: number): void => {
      if (this.#run && serial >= this.#run.firstSerial) this.#run.isPainted = true;
    };
    void startPainter(calculator, language, painted).then((worker) => {
      if (!worker || shift !== this.#shift) return worker?.terminate();
      shift.worker = worker;
      this.#prepare();
    });
    return shift;
  }
}
