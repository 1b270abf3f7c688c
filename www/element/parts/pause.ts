/** Acts once the typing has paused. A keystroke only moves the deadline, which costs far less than a new timer. */
export class Pause {
  readonly #length: number;
  #action: (() => void) | undefined;
  #deadline = 0;
  #isTiming = false;

  constructor(milliseconds: number) {
    this.#length = milliseconds;
  }

  /** Starts the wait again, with `action` in place of any earlier one. */
  before(action: () => void): void {
    this.#action = action;
    this.#deadline = performance.now() + this.#length;
    if (!this.#isTiming) this.#check();
  }

  cancel(): void {
    this.#action = undefined;
  }

  readonly #check = (): void => {
    const left = this.#deadline - performance.now();
    this.#isTiming = left > 0;
    if (this.#isTiming) setTimeout(this.#check, left);
    else this.#action?.();
  };
}
