import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { readFlag, showEntry, showNumber, splitAtUnit } from "../../core/engine/display.js";
import type { Entry, FieldInfo } from "../../core/types/index.js";
import { define, Part } from "../parts/base.js";
import type { Context, Remark } from "../state/context.js";
import { flipped, typedInto } from "../state/inputs.js";
import { isGiven, type Slot } from "../state/variants.js";
import { icon, labelWithHelp, remarkLine } from "../parts/markup.js";
import { acceptButton } from "./example-marks.js";
import { editAtSourceButton } from "./suggestions.js";
import { variantPicker } from "./variant-picker.js";

/** A Japanese character is a little wider than two digits of the same size. */
function widthInDigits(text: string): number {
  return text.length + 1.2 * (text.match(/[\u3000-\uffff]/g)?.length ?? 0);
}

/** One input: its label, its box, its help and whatever is wrong with it. */
class Field extends Part {
  static override properties: PropertyDeclarations = {
    context: { attribute: false },
    info: { attribute: false },
    entry: { attribute: false },
    remark: { attribute: false },
    variants: { attribute: false },
    path: {},
    row: {},
    bare: { type: Boolean },
    marked: { attribute: false },
    assumed: { attribute: false },
    helping: { state: true },
  };

  declare context: Context;
  declare info: FieldInfo;
  declare entry: Entry;
  declare remark: Remark | undefined;
  /** Its slot, if there is another way to give it. */
  declare variants: Slot | undefined;
  declare path: string;
  /** The name of the table row that it is in, for screen readers. */
  declare row: string | undefined;
  /** In a grid, where the column's head is the label and remarks stand under the row. */
  declare bare: boolean;
  /** Whether the value is still an example's. */
  declare marked: boolean | undefined;
  /** What the answer assumed in place of a blank, with its unit. */
  declare assumed: string | undefined;
  declare helping: boolean;

  #composing = false;
  #selectsOnClick = false;
  #text = "";

  /** An answer from before the last keystroke may still assume a value for a box that has one. */
  get #assumedNumber(): string | undefined {
    if (this.assumed === undefined || isGiven(this.entry)) return undefined;
    return splitAtUnit(this.assumed, this.info.number?.displayUnit ?? "")[0].trim();
  }

  /** Says where the value in a blank box comes from. */
  get #standIn(): "assumed" | "fromBasis" | "unconfirmed" | undefined {
    if (this.#assumedNumber !== undefined) return "assumed";
    if (this.info.fromBasis === undefined || isGiven(this.entry)) return undefined;
    return this.context.isUnconfirmed ? "unconfirmed" : "fromBasis";
  }

  get #placeholder(): string {
    return this.#assumedNumber ?? this.info.placeholder;
  }

  protected override render(): TemplateResult {
    const { info, path, remark } = this;
    const [source, standIn] = [this.context.sourceOf(path), this.#standIn];
    return html`
      ${this.bare ? nothing : this.#label()}
      <div
        class="box ${info.kind} ${remark?.kind ?? ""} ${this.context.view.isFixed(path) || source !== undefined ? "locked" : ""} ${this.marked ? "marked" : ""}"
      >
        ${source === undefined ? nothing : html`<span class="followed" title=${this.context.say("followsFrom", { name: source })}>${icon("link")}</span>`}
        ${standIn ? html`<small class="stand-in ${standIn === "fromBasis" ? "from-basis" : standIn}" id="${path}-stand-in">${this.context.say(standIn)}</small>` : nothing}
        ${this.#control()}
      </div>
      ${this.helping ? html`<p class="help">${info.help}</p>` : nothing}
      ${remark && !this.bare ? remarkLine(remark, `${path}-remark`) : nothing}
      ${remark?.kind === "error" && !this.bare ? editAtSourceButton(this.context, path) : nothing}
    `;
  }

  #label(): TemplateResult {
    const { context, info, path, row } = this;
    return html`<div class="field-label">
      ${labelWithHelp(info, this.helping, () => (this.helping = !this.helping))}
      ${variantPicker(context, this.variants, row)}
      ${this.marked ? acceptButton(context, [path], path, row ? `${info.label}, ${row}` : info.label) : nothing}
    </div>`;
  }

  // Not a binding: a box must be left alone while an input method is composing in it.
  protected override updated(): void {
    const kind = this.info.number?.takesDate ? "number dated" : this.info.kind;
    if (this.className !== kind) this.className = kind;
    const box = this.querySelector<HTMLInputElement>("input[type=text]");
    if (box && !this.#composing && box.value !== this.#text) box.value = this.#text;
    // After “Back”, WebKit resets a box that has no autocomplete to its default, which would leave the form blank.
    if (box && box.defaultValue !== box.value) box.defaultValue = box.value;
    // A column widens for a long entry, since part of a number reads as another number. Placeholders are smaller.
    const letters = Math.max(widthInDigits(this.#text), widthInDigits(this.#placeholder) * 0.7);
    if (this.bare) this.style.setProperty("--letters", String(letters));
  }

  #control(): TemplateResult {
    const { context, info, entry, path, remark } = this;
    const name = this.row ? `${info.label}, ${this.row}` : info.label;
    const follows = context.sourceOf(path) !== undefined;
    const locked = context.view.isFixed(path) || follows;
    const invalid = remark?.kind === "error";
    const standIn = this.#standIn ? `${path}-stand-in` : nothing;
    const described = remark ? `${path}-remark` : this.marked ? "marks" : standIn;
    if (info.options) {
      // A blank means the first option, unless it has a meaning of its own or the choice must be made.
      const blank = info.placeholder || info.required ? "" : info.options[0]?.value;
      const typed = typeof entry === "string" ? entry.trim().toLowerCase() : blank;
      const chosen = info.options.find(({ value }) => value.toLowerCase() === typed)?.value;
      const choose = (event: Event): void => context.edit(path, (event.target as HTMLSelectElement).value);
      const none = html`<option value="" ?hidden=${!info.placeholder} .selected=${live(!chosen)}>
        ${info.placeholder}
      </option>`;
      return html`<select
        name=${path}
        aria-label=${name}
        aria-invalid=${invalid}
        aria-describedby=${described}
        ?disabled=${locked}
        @change=${choose}
      >
        ${info.fromBasis === undefined ? none : html`<optgroup label=${context.say("basis")}>${none}</optgroup>`}
        ${info.options.map(({ value, label }) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`)}
      </select>`;
    }
    if (info.kind === "flag") {
      const toggle = (event: Event): void => context.edit(path, (event.target as HTMLInputElement).checked);
      return html`<label
        ><input
          type="checkbox"
          name=${path}
          aria-label=${name}
          aria-invalid=${invalid}
          aria-describedby=${described}
          .checked=${live(readFlag(entry) ?? info.on ?? false)}
          ?disabled=${locked}
          @change=${toggle}
      /></label>`;
    }
    const { number } = info;
    const [text, inBoxUnit] = showEntry(entry, number?.measure ?? "ratio", context.locale);
    this.#text = !number && typeof entry === "string" ? entry : text;
    // A result keeps every digit, and shows those that it showed at its source.
    if (follows && number && typeof entry === "number") this.#text = showNumber(entry, number.measure, context.locale);
    // Phones' decimal keypads have no minus, and no "e" for a permeability.
    const negative = number && (number.min ?? -1) < 0;
    const signed = negative && !this.bare && !locked;
    const keypad =
      number && !(negative && this.bare) && !number.takesDate && number.measure !== "permeability" ? "decimal" : "text";
    const own = number && inBoxUnit ? number.displayUnit : "";
    const unit = own && number?.takesDate && !text && !this.bare ? context.say("orDate", { unit: own }) : own;
    return html`
      ${signed ? html`<button type="button" class="sign" aria-label=${context.say("flipSign", { label: info.label })} @click=${this.#flipSign}>±</button>` : nothing}
      <input
        type="text"
        name=${path}
        inputmode=${keypad}
        enterkeyhint="next"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        placeholder=${this.#placeholder}
        aria-label=${unit ? `${name} (${unit})` : name}
        aria-invalid=${invalid}
        aria-describedby=${described}
        ?readonly=${locked}
        @input=${this.#typed}
        @pointerdown=${this.#pressed}
        @click=${this.#clicked}
        @compositionstart=${this.#composed}
        @compositionend=${this.#composed}
      />
      ${number && !this.bare ? html`<span class="unit" aria-hidden="true">${unit}</span>` : nothing}
    `;
  }

  readonly #typed = (event: Event): void => {
    if (this.#composing) return;
    this.context.edit(this.path, typedInto(this.info, (event.target as HTMLInputElement).value), true);
  };

  // A finger cannot aim a caret, and 180 typed in front of 240 is a plausible number. So the first tap selects it all.
  readonly #pressed = ({ pointerType, target }: PointerEvent): void => {
    this.#selectsOnClick = pointerType !== "mouse" && !(target as Element).matches(":focus");
  };

  readonly #clicked = ({ target }: MouseEvent): void => {
    if (this.#selectsOnClick && this.info.number) (target as HTMLInputElement).select();
  };

  readonly #composed = (event: CompositionEvent): void => {
    this.#composing = event.type === "compositionstart";
    this.#typed(event);
  };

  readonly #flipSign = (): void => {
    this.context.edit(this.path, typedInto(this.info, flipped(this.#text)));
  };
}

define("jiban-field", Field);
