import { html, nothing, type PropertyDeclarations, type PropertyValues, type TemplateResult } from "lit";
import { chartHeight, drawChart, readChart, readFlag, tabulateChart, type Reading } from "../../core/engine/display.js";
import type { PackedChart } from "../../core/types/preview.js";
import type { Entry } from "../../core/types/index.js";
import { define } from "../parts/base.js";
import { CostlyPart } from "../parts/costly.js";
import { savePng, saveSvg } from "./chart-files.js";
import { iconButton, placedAt } from "../parts/markup.js";
import type { Context } from "../state/context.js";
import type { Actions } from "../state/scene.js";
import { Animation } from "./animation.js";
import { DragHandles } from "./drag-handles.js";
import { dxfButton } from "./dxf-button.js";
import "../tables/text-table.js";

/** Beyond this the eye gains nothing, and Safari caps the memory of all canvases together. */
const MOST_DENSITY = 3;
/** What the headline and the buttons take of a full screen's height. */
const SURROUND = 220;

/** One chart: a canvas that the engine draws, a read-out under the finger, and the same numbers as a table. */
class ChartView extends CostlyPart {
  static override properties: PropertyDeclarations = {
    context: { attribute: false },
    chart: { attribute: false },
    undo: { attribute: false },
    tools: { attribute: false },
    fillsScreen: { attribute: false },
    dark: { type: Boolean },
    width: { state: true },
    reading: { state: true },
    tabulated: { state: true },
    saving: { state: true },
  };

  declare context: Context;
  declare chart: PackedChart;
  declare undo: Actions["undo"];
  /** More buttons, beside its own. */
  declare tools: unknown;
  declare fillsScreen: boolean | undefined;
  declare dark: boolean;
  declare width: number | undefined;
  declare reading: Reading | null;
  declare tabulated: boolean;
  declare saving: boolean;

  readonly #handles = new DragHandles(this);
  readonly #animation = new Animation(this);
  #held = false;
  /** `look` is the size and the colours that it was drawn in. */
  #drawn: { drawing: Uint8Array; look: string } | undefined;
  // The width sets the height, which an observer may not do to what it observes, so it watches an empty ruler.
  readonly #resizes = new ResizeObserver(([entry]) => entry && this.#measure(entry.target));

  override connectedCallback(): void {
    super.connectedCallback();
    void this.updateComplete.then(() => {
      const ruler = this.querySelector(".ruler") ?? this;
      this.#measure(ruler);
      this.#resizes.observe(ruler);
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  #measure(ruler: Element): void {
    const { width } = ruler.getBoundingClientRect();
    // On a full screen it is drawn narrower, if that saves scrolling.
    const widths = this.fillsScreen ? [1, 0.9, 0.8, 0.7, 0.6].map((share) => share * width) : [];
    const fits = (tried: number): boolean => chartHeight(this.chart.drawing, tried) <= innerHeight - SURROUND;
    this.width = Math.floor(widths.find(fits) ?? width);
  }

  get #shown(): PackedChart {
    return this.#animation.frameOf(this.chart);
  }

  /** Only the drawing waits while it is off screen. Its room is taken at once, so that nothing below it moves later. */
  protected override shouldUpdate(): boolean {
    return true;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("width") || this.#shown.drawing !== this.#drawn?.drawing) this.reading = null;
  }

  protected override render(): TemplateResult {
    const { context, tabulated, width, chart } = this;
    const { title, caption, hint, drawing } = this.#shown;
    const editor = chart.handles && width ? this.#handles.render({ context, drawing, width }, this.undo) : undefined;
    return html`<figure>
      <figcaption>
        <b>${title}</b>
        ${
          this.saving
            ? (
                [
                  ["PNG", savePng],
                  ["SVG", saveSvg],
                ] as const
              ).map(
                ([name, save]) =>
                  html`<button type="button" class="quiet" @click=${() => save(chart.id, drawing)}>${name}</button>`,
              )
            : nothing
        }
        ${this.saving && chart.section ? dxfButton(context, drawing) : nothing}
        ${iconButton("save", context.say("saveChart", { title }), () => (this.saving = !this.saving))}
        <button
          type="button"
          class="quiet"
          aria-label=${context.say("tableOf", { title })}
          aria-expanded=${Boolean(tabulated)}
          ?hidden=${!this.chart.tabular}
          @click=${() => (this.tabulated = !tabulated)}
        >
          ${context.say("showTable")}
        </button>
        ${this.tools}
      </figcaption>
      ${editor?.tabs}
      <div class="ruler"></div>
      <div
        class="plot"
        .style=${`max-width: ${width ?? 0}px; height: ${width ? chartHeight(drawing, width) : 0}px`}
        @pointerleave=${this.#leave}
      >
        <canvas
          role="img"
          aria-label=${context.say("chartHint", { title })}
          @pointerdown=${this.#read}
          @pointermove=${this.#read}
        ></canvas>
        ${editor?.handles} ${this.#readOut()}
      </div>
      ${chart.frames.length > 0 ? this.#animation.controls(context, chart) : nothing} ${editor?.buttons}
      ${caption || hint ? html`<p class="caption">${caption} ${hint}</p>` : nothing}
      ${
        tabulated
          ? tabulateChart(drawing).map(
              ({ title, columns, rows }) =>
                html`<jiban-text-table
                  .context=${context}
                  .caption=${title}
                  .columns=${columns}
                  .count=${rows.length}
                  .row=${(index: number) => rows[index]}
                ></jiban-text-table>`,
            )
          : nothing
      }
    </figure>`;
  }

  protected override updated(): void {
    const [{ width, dark }, { drawing }] = [this, this.#shown];
    const canvas = this.querySelector("canvas");
    if (!canvas || !width) return;
    const density = Math.min(devicePixelRatio, MOST_DENSITY);
    const look = [width, density, dark].join();
    const shown = look === this.#drawn?.look ? this.#drawn.drawing : undefined;
    if (drawing === shown || !this.isDue()) return;
    this.#drawn = { drawing, look };
    const height = drawChart(canvas, drawing, shown ?? new Uint8Array(), width, density, dark);
    canvas.style.cssText = `width: ${width}px; height: ${height}px`;
  }

  #readOut(): TemplateResult | typeof nothing {
    if (!this.reading) return nothing;
    const {
      at: [x, y],
      name,
      values,
      row,
      exclusion,
      outline,
    } = this.reading;
    const { context } = this;
    const own = `${row}.${exclusion ?? "omit"}`;
    const marks = [own, `${row}.omit`].filter((path) => row !== null && readFlag(context.read(path) as Entry));
    const omitted = marks.length > 0;
    const toggle = (): void => context.change(omitted ? marks.map((path) => [path, null]) : [[own, true]]);
    // The text sits on the far side from the point, where the hand does not cover it.
    return html`${outline.length > 0 ? html`<svg class="region"><polygon points=${outline.join(" ")} /></svg>` : html`<span class="pin" .style=${placedAt(x, y)}></span>`}
      <output class="reading ${x > (this.width ?? 0) / 2 ? "left" : "right"} ${values.length > 4 ? "long" : ""}"
        ><b>${name}</b
        >${values.map((value) => html`<span>${value}</span>`)}${row && ![own, ...marks].some((path) => context.view.isFixed(path)) ? html`<button type="button" @click=${toggle}>${context.say(omitted ? "takeBack" : "leaveOut")}</button>` : nothing}</output
      >`;
  }

  readonly #read = (event: PointerEvent): void => {
    // A clicked reading stays while the mouse travels to its button.
    if (event.type === "pointermove" && this.#held && this.reading?.row && event.buttons === 0) return;
    this.#held = event.type === "pointerdown";
    this.reading = readChart(this.#shown.drawing, this.width ?? 0, event.offsetX, event.offsetY);
  };

  // A finger must lift for its reading to be seen, so only a mouse takes the reading away with it.
  readonly #leave = (event: PointerEvent): void => {
    if (event.pointerType === "mouse") this.reading = null;
  };
}

define("jiban-chart", ChartView);
