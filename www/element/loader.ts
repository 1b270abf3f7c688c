// Loads the engine in the language that the page asks for.

import { load, speaks } from "../core/light.js";
import { withPiece } from "../core/pieces.js";
import type { Language } from "../core/types.js";

export class Loader {
  hasFailed = false;
  #asked: Language | undefined;
  readonly #settled: () => void;

  /** `settled` is called when a load has ended, either way. */
  constructor(settled: () => void) {
    this.#settled = settled;
  }

  has(language: Language): boolean {
    return speaks(language);
  }

  ask(language: Language, calculator: string | undefined): void {
    if (language === this.#asked) return;
    [this.#asked, this.hasFailed] = [language, false];
    void withPiece(load[language](), calculator)
      .catch(() => (this.hasFailed = language === this.#asked))
      .then(this.#settled);
  }

  /** Makes the next `ask` try again. */
  forget(): void {
    this.#asked = undefined;
  }
}
