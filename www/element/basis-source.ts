// The design basis that an element's `basis` names or holds, fetched if it is an address.

import { parseBasis } from "../core/engine/basis.js";
import { download } from "../core/engine/download.js";
import type { Basis, BasisId, Refusal } from "../core/types/index.js";
import type { JibanCalcElement } from "./public.js";
import type { Reader } from "./state/context.js";

type GivenBasis = JibanCalcElement["basis"];

interface Fault {
  word: "basisNotJson" | "basisElsewhere" | "basisNotLoaded";
  cause?: string;
}

export class BasisSource {
  /** `undefined` for the default, and while there is none to be had. */
  basis: Basis | undefined;
  isLoading = false;
  #fault: Fault | undefined;
  #given: GivenBasis;
  #hasChanged = false;
  readonly #settled: () => void;

  /** `settled` is called when a fetch has ended, either way. */
  constructor(settled: () => void) {
    this.#settled = settled;
  }

  get mayRetry(): boolean {
    return this.#fault?.word === "basisNotLoaded";
  }

  /** A project's basis is never an address, so the app takes it `asItIs`. */
  follow(given: GivenBasis, asItIs: boolean): void {
    if (given === this.#given) return;
    this.#hasChanged = true;
    [this.#given, this.basis, this.#fault, this.isLoading] = [given, undefined, undefined, false];
    const text = typeof given === "string" && !asItIs ? given.trim() : undefined;
    if (text === undefined) this.basis = (given ?? undefined) as Basis | undefined;
    else if (/^[\w-]+$/.test(text)) this.basis = text as BasisId;
    else if (/^[{[]/.test(text)) this.#read(text);
    else if (text) void this.#fetch(text);
  }

  /** Whether another basis has been given, or has arrived, since this was last asked. */
  takeChange(): boolean {
    const hasChanged = this.#hasChanged;
    this.#hasChanged = false;
    return hasChanged;
  }

  /** Makes the next `follow` fetch again, if the last could not. */
  forget(): void {
    if (this.mayRetry) [this.#given, this.#fault] = [undefined, undefined];
  }

  /** What stands in place of every answer, if anything does. */
  refusal({ say }: Reader): Refusal | undefined {
    if (!this.#fault) return undefined;
    const address = typeof this.#given === "string" ? this.#given : "";
    const message = say(this.#fault.word, { address, cause: this.#fault.cause ?? "" });
    return { ok: false, errors: [{ field: "basis", code: "invalid-basis", message }] };
  }

  #read(json: string): void {
    try {
      this.basis = parseBasis(json);
    } catch (error) {
      this.#fault = { word: "basisNotJson", cause: (error as Error).message };
    }
  }

  async #fetch(address: string): Promise<void> {
    const [given, request] = [this.#given, requestFor(address)];
    if (!request) return void (this.#fault = { word: "basisElsewhere" });
    this.isLoading = true;
    const json = await download(request, (response) => response.text()).catch((error: Error) => error);
    if (given !== this.#given || !this.isLoading) return;
    [this.isLoading, this.#hasChanged] = [false, true];
    if (typeof json === "string") this.#read(json);
    else this.#fault = { word: "basisNotLoaded", cause: json.message };
    this.#settled();
  }
}

/** None, unless `address` is on the page's origin or the script's. No redirect can lead it to a third. */
function requestFor(address: string): Request | undefined {
  try {
    const url = new URL(address, document.baseURI);
    if (!/^https?:$/.test(url.protocol)) return undefined;
    // A cached copy may be of an earlier revision, so the host is always asked.
    if (url.origin === origin) return new Request(url, { cache: "no-cache", mode: "same-origin" });
    const isBesideScript = url.origin === new URL(import.meta.url).origin;
    return isBesideScript ? new Request(url, { cache: "no-cache", redirect: "error" }) : undefined;
  } catch {
    return undefined;
  }
}
