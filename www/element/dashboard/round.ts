// The day's readings, one instrument after another. Each goes into the table as it is typed.

import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Prompt, Round, Stop } from "../../core/types/bindings.js";
import { readNumber, showEntry } from "../../core/engine/display.js";
import type { Entry, FieldInfo } from "../../core/types/index.js";
import { define, Part } from "../parts/base.js";
import { icon, picker, remarkLine } from "../parts/markup.js";
import { Pause } from "../parts/pause.js";
import { speaker, type Say } from "../state/words.js";
import type { Context, Remark, Remarks } from "../state/context.js";
import { flipped, rowsOf, typedInto } from "../state/inputs.js";

const WORDS = {
  stop: ["Instrument", "計器"],
  read: ["{done} of {count} instruments read", "{count}台中 {done}台 入力済み"],
  back: ["Back", "前へ"],
  next: ["Next", "次へ"],
  skip: ["Skip", "スキップ"],
  keep: ["Keep this reading", "この値で進む"],
  finish: ["Finish", "終了"],
  notANumber: ["This reading is not a number, so it was not saved.", "数値として読めないため、保存していません。"],
} as const;

/** Half a number, such as the 0 of 0.45, is not worth a query. */
const QUERY_AFTER_MS = 700;
/** A press that follows another sooner than this, with nothing typed between them, is half of a double tap. */
const DOUBLE_TAP_MS = 500;
const STILL_READING_MS = 30_000;

class RoundDialog extends Part {
  static override properties: PropertyDeclarations = {
    context: { attribute: false },
    table: { attribute: false },
    round: { attribute: false },
    remarks: { attribute: false },
    close: { attribute: false },
    at: { state: true },
    isTyping: { state: true },
  };

  declare context: Context;
  declare table: FieldInfo;
  declare round: Round;
  declare remarks: Remarks;
  declare close: () => void;
  declare at: number | undefined;
  declare isTyping: boolean;

  /** The rows made here, by their stamps. The engine tells of them only later. */
  readonly #made = new Map<string, number>();
  /** What is in this stop's boxes, by column. */
  readonly #texts = new Map<string, string>();
  readonly #pause = new Pause(QUERY_AFTER_MS);
  #focused: number | undefined;
  #pressedAt = -Infinity;
  #typedAt = 0;
  #shown: Round | undefined;

  #rowOf(stop: Stop, prompt: Prompt): number | undefined {
    return prompt.row ?? this.#made.get(JSON.stringify(stop.stamp));
  }

  #path(stop: Stop, prompt: Prompt): string {
    return `${this.table.key}.${this.#rowOf(stop, prompt) ?? "new"}.${prompt.column}`;
  }

  #isRead(stop: Stop): boolean {
    return stop.prompts.slice(0, 1).some((prompt) => this.context.read(this.#path(stop, prompt)) !== undefined);
  }

  #column({ column }: Prompt): FieldInfo | undefined {
    return this.table.table?.columns.find(({ key }) => key === column);
  }

  #save(stop: Stop, prompt: Prompt, entry: Entry): void {
    const [{ context, table }, row] = [this, this.#rowOf(stop, prompt)];
    const run = `round ${stop.name}`;
    if (row !== undefined) {
      const voucher = `${table.key}.${row}.${this.round.voucher}`;
      context.change(
        [
          [this.#path(stop, prompt), entry ?? null],
          [voucher, null],
        ],
        run,
      );
    } else if (entry !== undefined) {
      const { length } = rowsOf(context.read(table.key));
      this.#made.set(JSON.stringify(stop.stamp), length);
      context.change([[`${table.key}.${length}`, { ...stop.stamp, [prompt.column]: entry }]], run);
    }
  }

  #type(stop: Stop, prompt: Prompt, field: FieldInfo, text: string): void {
    const entry = typedInto(field, text.trim());
    this.#texts.set(prompt.column, text);
    this.#save(stop, prompt, readNumber(entry, field.number?.measure ?? "ratio") === undefined ? undefined : entry);
    this.#pause.before(() => (this.isTyping = false));
    [this.isTyping, this.#typedAt, this.#pressedAt] = [true, Date.now(), -Infinity];
    this.requestUpdate();
  }

  #remark(say: Say<keyof typeof WORDS>, stop: Stop, prompt: Prompt): Remark | undefined {
    const [path, [low, high]] = [this.#path(stop, prompt), prompt.expected];
    const value = readNumber(this.context.read(path) as Entry, this.#column(prompt)?.number?.measure ?? "ratio");
    if (value === undefined)
      return this.#texts.get(prompt.column)?.trim() ? { kind: "error", message: say("notANumber") } : undefined;
    if (this.remarks.get(path)?.kind === "error") return this.remarks.get(path);
    return value < low || value > high ? { kind: "caution", message: prompt.query } : undefined;
  }

  #box(stop: Stop, prompt: Prompt, remark: Remark | undefined): TemplateResult | typeof nothing {
    const [{ context }, field] = [this, this.#column(prompt)];
    if (!field?.number) return nothing;
    const { measure, displayUnit, min } = field.number;
    const stored = context.read(this.#path(stop, prompt)) as Entry;
    const text = this.#texts.get(prompt.column) ?? showEntry(stored, measure, context.locale)[0];
    const type = (typed: string): void => this.#type(stop, prompt, field, typed);
    const flip = (): void => type(flipped(text));
    return html`<div class="prompt">
      <label for="round-${field.key}"><b>${field.label}</b> <span>${prompt.last}</span></label>
      <div class="box ${remark?.kind ?? ""}">
        ${(min ?? -1) < 0 ? html`<button type="button" class="sign" aria-label=${context.say("flipSign", { label: field.label })} @click=${flip}>±</button>` : nothing}
        <input
          id="round-${field.key}"
          type="text"
          inputmode="decimal"
          enterkeyhint="next"
          autocomplete="off"
          .value=${text}
          .defaultValue=${text}
          @input=${({ target }: Event) => type((target as HTMLInputElement).value)}
        />
        <span class="unit">${displayUnit}</span>
      </div>
      <div role="alert">${remark ? remarkLine(remark) : nothing}</div>
    </div>`;
  }

  #go(at: number): void {
    if (at >= this.round.stops.length) return this.querySelector("dialog")?.close();
    this.#texts.clear();
    [this.at, this.isTyping] = [at, false];
  }

  /** Acts unless `press` is the second of a double tap, which would pass a stop or a query unseen. */
  #once(press: Event, act: () => void): void {
    if (press.timeStamp - this.#pressedAt < DOUBLE_TAP_MS) return;
    this.#pressedAt = press.timeStamp;
    act();
  }

  protected override willUpdate(): void {
    // After midnight the boxes are for the new day, but a reading that is being typed is first finished in its own row.
    const isNewDay = this.#shown?.day !== this.round.day;
    if (isNewDay && this.#texts.size > 0 && Date.now() - this.#typedAt < STILL_READING_MS) return;
    if (isNewDay) this.#texts.clear();
    this.#shown = this.round;
    this.at ??= Math.max(
      0,
      this.round.stops.findIndex((stop) => !this.#isRead(stop)),
    );
  }

  protected override render(): TemplateResult | typeof nothing {
    const [{ context, at = 0 }, { stops, day }] = [this, this.#shown ?? this.round];
    const [say, stop] = [speaker(WORDS, context.locale.language), stops[at]];
    if (!stop) return nothing;
    const remarks = stop.prompts.map((prompt) => this.#remark(say, stop, prompt));
    const shown = this.isTyping ? [] : remarks;
    // Nobody walks on before they have seen the query.
    const advance = (press: Event): void =>
      this.#once(press, () => (this.isTyping && remarks.some(Boolean) ? (this.isTyping = false) : this.#go(at + 1)));
    const onward = shown.some((remark) => remark?.kind === "caution")
      ? "keep"
      : at === stops.length - 1
        ? "finish"
        : this.#isRead(stop)
          ? "next"
          : "skip";
    const read = stops.map((known) => this.#isRead(known));
    const names = stops.map(({ name }, index): [string, string] => [
      String(index),
      `${name}${read[index] ? " ✓" : ""}`,
    ]);
    const entered = (press: KeyboardEvent): void => {
      const { key, isComposing, repeat, target } = press;
      if (key === "Enter" && !isComposing && !repeat && target instanceof HTMLInputElement) advance(press);
    };
    return html`<dialog class="round" aria-labelledby="round-title" @close=${this.close} @keydown=${entered}>
      <div class="round-head">
        <div>
          <h2 id="round-title">${context.say("round")}</h2>
          <p>${day} · ${say("read", { done: read.filter(Boolean).length, count: stops.length })}</p>
        </div>
        <button type="button" @click=${() => this.#go(stops.length)}>${context.say("close")}</button>
      </div>
      ${picker(say("stop"), names, String(at), (index) => this.#go(Number(index)))}
      ${keyed(at, html`${stop.prompts.map((prompt, index) => this.#box(stop, prompt, shown[index]))}`)}
      <footer>
        <button
          type="button"
          ?disabled=${at === 0}
          @click=${(press: Event) => this.#once(press, () => this.#go(at - 1))}
        >
          ${icon("left")}${say("back")}
        </button>
        <button type="button" class="primary" @click=${advance}>${say(onward)}${icon("right")}</button>
      </footer>
    </dialog>`;
  }

  protected override updated(): void {
    this.querySelector(".remark")?.scrollIntoView({ block: "nearest" });
    if (this.#focused === this.at) return;
    if (this.#focused === undefined) this.querySelector("dialog")?.showModal();
    this.#focused = this.at;
    this.querySelector("input")?.focus();
  }
}

define("jiban-round", RoundDialog);
