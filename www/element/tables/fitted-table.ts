import { html, type PropertyDeclarations, type TemplateResult } from "lit";
import { define, Part } from "../parts/base.js";
import { table } from "../parts/markup.js";

/** Besides the first. A table that is still too wide with these scrolls sideways. */
const FEWEST_COLUMNS = 2;

/** A read-only table. One that is too wide continues underneath, with its first column repeated. */
class FittedTable extends Part {
  static override properties: PropertyDeclarations = {
    caption: { attribute: false },
    head: { attribute: false },
    rows: { attribute: false },
    fails: { attribute: false },
  };

  declare caption: string;
  declare head: string[];
  declare rows: string[][];
  declare fails: ((index: number) => boolean | undefined) | undefined;

  #blocks = 1;
  #width = 0;
  // Fitting changes the height, which an observer may not do to what it observes.
  readonly #resizes = new ResizeObserver(() => requestAnimationFrame(this.#resized));

  override connectedCallback(): void {
    super.connectedCallback();
    this.#resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  readonly #resized = (): void => {
    if (this.clientWidth === this.#width) return;
    [this.#width, this.#blocks] = [this.clientWidth, 1];
    this.requestUpdate();
  };

  /** The columns of each block, besides the first. */
  get #columns(): number {
    return Math.max(1, Math.ceil((this.head.length - 1) / this.#blocks));
  }

  protected override render(): TemplateResult {
    const [{ caption, head, rows, fails }, columns] = [this, this.#columns];
    const block = (_: unknown, index: number): TemplateResult => {
      const own = (cells: string[]): string[] =>
        cells.filter((_, at) => at === 0 || Math.floor((at - 1) / columns) === index);
      return table(index === 0 ? caption : "", own(head), rows.map(own), fails);
    };
    return html`<div class="scroller" tabindex="0" role="group" aria-label=${caption || head.join(", ")}>
      ${Array.from({ length: Math.ceil((head.length - 1) / columns) || 1 }, block)}
    </div>`;
  }

  protected override updated(): void {
    const { scrollWidth = 0, clientWidth = 0 } = this.firstElementChild ?? {};
    if (scrollWidth <= clientWidth || this.#columns <= FEWEST_COLUMNS) return;
    this.#blocks++;
    this.requestUpdate();
  }
}

define("jiban-fitted-table", FittedTable);
