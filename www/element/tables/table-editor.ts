import { html, noChange, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { splitBlock } from "../../core/display.js";
import type { FieldInfo, Row, TableInfo } from "../../core/types.js";
import { define, Part } from "../parts/base.js";
import { hasErrorUnder, type Context, type Remarks } from "../state/context.js";
import { acceptButton } from "../form/example-marks.js";
import "../form/field.js";
import type { Receipt } from "../import/dialog.js";
import { rowsOf, withBlock } from "../state/inputs.js";
import { spliced } from "../parts/lists.js";
import { icon, iconButton, labelWithHelp, remarkLine, symbol } from "../parts/markup.js";
import { paginate } from "./pager.js";

/** More columns than fit across a phone. Such a table is shown as a card for each row. */
const WIDE = 4;

export class TableEditor extends Part {
  static override properties: PropertyDeclarations = {
    context: { attribute: false },
    info: { attribute: false },
    columns: { attribute: false },
    rows: { attribute: false },
    remarks: { attribute: false },
    marks: { attribute: false },
    shownRow: { state: true },
    openRow: { state: true },
    helping: { state: true },
    refusal: { state: true },
    imported: { state: true },
    freshRow: { state: true },
    heldColumns: { state: true },
    addedColumns: { state: true },
  };

  declare context: Context;
  declare info: FieldInfo & { table: TableInfo };
  /** Those that the chosen method uses. */
  declare columns: FieldInfo[];
  declare rows: Row[];
  declare remarks: Remarks;
  /** The paths of the values that are still an example's. */
  declare marks: string[];
  /** A row of the page on show. */
  declare shownRow: number | undefined;
  /** The row of a grid whose actions are out. */
  declare openRow: number | undefined;
  declare helping: boolean;
  declare refusal: string | undefined;
  /** Shown for as long as the rows are those that were read. */
  declare imported: { receipt: Receipt; rows: unknown } | undefined;
  /** A row just added. Its blanks are not mistakes until the user leaves it. */
  declare freshRow: number | undefined;
  /** While a box is being typed in, the columns stay as they are around it. */
  declare heldColumns: string[] | undefined;
  /** Alternatives to a column in use that the user has asked for as well. */
  declare addedColumns: string[] | undefined;

  constructor() {
    super();
    this.addEventListener("dragover", this.#dragged);
    this.addEventListener("drop", this.#dragged);
  }

  protected override render(): TemplateResult {
    const { context, info, rows } = this;
    const [asCards, fixed] = [this.#isWide(), this.#isFixed()];
    const page = paginate(context, rows.length, asCards ? 8 : 12, this.shownRow ?? 0, (row) => (this.shownRow = row));
    const indices = Array.from({ length: page.end - page.first }, (_, offset) => page.first + offset);
    const shown = this.#shown();
    const shared = [
      context,
      this.remarks,
      rows.length,
      this.openRow,
      this.freshRow,
      shown.map(({ key }) => key).join(),
    ];
    const marksIn = (index: number): string =>
      this.marks.filter((path) => path.startsWith(`${info.key}.${index}.`)).join();
    // A keystroke renders its own row alone.
    const row = (index: number): unknown =>
      guard([...shared, index, rows[index], marksIn(index)], () =>
        asCards ? this.#card(index) : this.#line(index, shown),
      );
    const remark = this.refusal ? ({ kind: "error", message: this.refusal } as const) : this.remarks.get(info.key);
    return html`
      <div class="table-title">
        ${labelWithHelp(info, this.helping, () => (this.helping = !this.helping))}
        ${acceptButton(context, this.marks, info.key, info.label)}
        <button
          type="button"
          data-import=${info.key}
          ?hidden=${fixed}
          @click=${() => this.querySelector<HTMLElement>("input[type=file]")?.click()}
        >
          ${icon("open")}${context.say("import")}
        </button>
        <input type="file" hidden @change=${this.#picked} />
      </div>
      ${this.helping ? this.#help() : nothing} ${this.#receipt()}
      <div class=${asCards ? "cards" : "grid"} @paste=${this.#paste} @focusin=${this.#entered} @focusout=${this.#left}>
        ${asCards || rows.length === 0 ? nothing : this.#head(shown)} ${indices.map(row)}
      </div>
      ${remark ? remarkLine(remark) : nothing}
      <div class="table-tools">
        <button
          type="button"
          name=${info.key}
          ?hidden=${fixed}
          ?disabled=${rows.length >= info.table.maxRows}
          @click=${() => this.#insert(rows.length)}
        >
          ${icon("add")}${context.say("addRow")}
        </button>
        ${rowsOf(context.read(info.key)).length > 0 && !fixed ? html`<button type="button" class="quiet" @click=${() => this.#replace([], 0)}>${context.say("clearRows")}</button>` : nothing}
        ${fixed ? nothing : this.#spareColumns(shown)} ${page.controls}
      </div>
    `;
  }

  #spareColumns(shown: FieldInfo[]): TemplateResult[] {
    // Leaving a new row would show its errors, and they would push the button from under the finger.
    const keepFocus = (event: Event): void => event.preventDefault();
    const offer = ({ key, label }: FieldInfo): TemplateResult =>
      html`<button
        type="button"
        class="quiet"
        @mousedown=${keepFocus}
        @click=${() => (this.addedColumns = [...(this.addedColumns ?? []), key])}
      >
        ${this.context.say("addColumn", { label })}
      </button>`;
    return this.columns.filter((column) => !shown.includes(column)).map(offer);
  }

  /** With any cell locked or hidden the rows stay as they are, since moving one would carry that cell along. */
  #isFixed(): boolean {
    return this.context.view.isFixed(this.info.key) || this.context.sourceOf(this.info.key) !== undefined;
  }

  #isWide(): boolean {
    // Readings come by the dozen, and stay a grid.
    if (this.columns.some(({ key }) => key === "omit")) return false;
    // Of two columns that say the same thing, a grid shows one.
    const shown = this.columns.filter(
      ({ rare, alternatives }, index) =>
        !rare && !this.columns.slice(0, index).some(({ key }) => alternatives.includes(key)),
    );
    return shown.length >= WIDE;
  }

  /** In a grid, of two columns that say the same thing: the one in use, or both while neither is. */
  #shown(): FieldInfo[] {
    const sample = this.rows.slice(0, 200);
    const inUse = (key: string): boolean =>
      this.heldColumns?.includes(key) ||
      sample.some((row) => row?.[key] !== undefined) ||
      [...this.remarks.keys()].some((path) => path.endsWith(`.${key}`) && this.context.read(path) !== undefined);
    return this.#isWide()
      ? this.columns
      : this.columns.filter(
          ({ key, alternatives }) => inUse(key) || !alternatives.some(inUse) || this.addedColumns?.includes(key),
        );
  }

  readonly #entered = ({ target }: FocusEvent): void => {
    if (target instanceof HTMLInputElement) this.heldColumns ??= this.#shown().map(({ key }) => key);
  };

  readonly #left = ({ relatedTarget }: FocusEvent): void => {
    const next = relatedTarget instanceof HTMLInputElement && this.contains(relatedTarget) ? relatedTarget : undefined;
    if (!next?.closest(`[data-row="${this.freshRow}"]`)) this.freshRow = undefined;
    if (!next) this.heldColumns = undefined;
  };

  #import(source: File | string | undefined): void {
    const { key } = this.info;
    const done = (receipt: Receipt): void => void (this.imported = { receipt, rows: this.context.read(key) });
    if (source && !this.#isFixed())
      (this.getRootNode() as ParentNode).querySelector("jiban-import")?.open(key, source, done);
  }

  #receipt(): TemplateResult | typeof nothing {
    if (this.imported?.rows !== this.rows) return nothing;
    const { receipt } = this.imported;
    return html`<p class="caption receipt">
      <span role="status">${receipt.text(this.context)}</span>
      <button type="button" class="quiet" @click=${receipt.review}>${this.context.say("showPreview")}</button>
    </p>`;
  }

  readonly #picked = (event: Event): void => {
    const picker = event.target as HTMLInputElement;
    this.#import(picker.files?.[0]);
    picker.value = "";
  };

  readonly #dragged = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    this.#import(event.dataTransfer.files[0]);
  };

  #help(): TemplateResult {
    return html`<div class="help">
      <p>${this.info.help} ${this.context.say("pasteHint")}</p>
      <ol>
        ${this.columns.map(({ label, help }) => html`<li><b>${label}</b> ${help}</li>`)}
      </ol>
    </div>`;
  }

  #name(index: number): string {
    return this.context.say("row", { name: this.info.table.rowName, number: index + 1 });
  }

  #cell(index: number, column: FieldInfo, bare = false): TemplateResult {
    const path = `${this.info.key}.${index}.${column.key}`;
    if (this.context.view.isHidden(path)) return bare ? html`<span></span>` : html``;
    const entry = this.rows[index]?.[column.key];
    return html`<jiban-field
      .context=${this.context}
      .info=${column}
      path=${path}
      row=${this.#name(index)}
      ?bare=${bare}
      .entry=${entry}
      .marked=${this.marks.includes(path)}
      .remark=${entry === undefined && index === this.freshRow ? undefined : this.remarks.get(path)}
    ></jiban-field>`;
  }

  #card(index: number): TemplateResult {
    const rare = this.columns.filter((column) => column.rare);
    const needed = rare.some(({ key }) => hasErrorUnder(this.remarks, `${this.info.key}.${index}.${key}`));
    return html`<div class="card" role="group" aria-label=${this.#name(index)} data-row=${index}>
      <div class="actions"><b>${this.#name(index)}</b>${this.#actions(index)}</div>
      <div class="fields">${this.columns.map((column) => (column.rare ? nothing : this.#cell(index, column)))}</div>
      ${
        rare.length === 0
          ? nothing
          : html`<details .open=${needed || rare.some(({ key }) => this.rows[index]?.[key] !== undefined) || noChange}>
              <summary>${this.context.say("moreColumns")}</summary>
              <div class="fields">${rare.map((column) => this.#cell(index, column))}</div>
            </details>`
      }
    </div>`;
  }

  #head(shown: FieldInfo[]): TemplateResult {
    const head = ({ label, symbol: written, number, kind }: FieldInfo): TemplateResult =>
      html`<span class=${number?.takesDate ? "dated" : kind}
        >${label} ${symbol(written)}<small>${number?.displayUnit}</small></span
      >`;
    return html`<div class="line head" aria-hidden="true"><span class="square"></span>${shown.map(head)}</div>`;
  }

  #line(index: number, shown: FieldInfo[]): TemplateResult {
    const open = this.openRow === index;
    return html`<div data-row=${index}>
      <div class="line">
        <button
          type="button"
          class="square"
          aria-expanded=${open}
          ?disabled=${this.#isFixed()}
          aria-label=${this.context.say("rowActions", { row: this.#name(index) })}
          @click=${() => (this.openRow = open ? undefined : index)}
        >
          ${index + 1}
        </button>
        ${shown.map((column) => this.#cell(index, column, true))}
      </div>
      ${open ? html`<div class="actions">${this.#actions(index)}${acceptButton(this.context, this.marks, `${this.info.key}.${index}`, this.#name(index))}</div>` : nothing}
    </div>`;
  }

  #actions(index: number): TemplateResult | typeof nothing {
    if (this.#isFixed()) return nothing;
    const {
      context: { say },
      rows,
    } = this;
    const row = { row: this.#name(index) };
    return html`
      ${iconButton("up", say("moveUp", row), () => this.#move(index, index - 1), index === 0)}
      ${iconButton("down", say("moveDown", row), () => this.#move(index, index + 1), index === rows.length - 1)}
      ${iconButton("add", say("insertRow", row), () => this.#insert(index + 1), rows.length >= this.info.table.maxRows)}
      ${iconButton("remove", say("removeRow", row), () => this.#replace(spliced(this.rows, index, 1), index))}
    `;
  }

  #insert(index: number): void {
    this.#replace(spliced(this.rows, index, 0, {}), index, "input");
    this.freshRow = index;
  }

  #move(from: number, to: number): void {
    const button = `[data-action=${to < from ? "up" : "down"}]:enabled`;
    this.#replace(spliced(spliced(this.rows, from, 1), to, 0, this.rows[from] ?? {}), to, button);
    this.openRow = to;
  }

  /** Stores `rows` and shows row `index`, with the focus on its `control`. */
  #replace(rows: Row[], index: number, control?: string): void {
    this.context.edit(this.info.key, rows);
    this.shownRow = index;
    this.openRow = this.refusal = this.freshRow = undefined;
    if (!control) return;
    requestAnimationFrame(() => this.querySelector<HTMLElement>(`[data-row="${index}"] ${control}`)?.focus());
  }

  readonly #paste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    // A spreadsheet ends even a single cell with a line break.
    if (this.#isFixed() || !/[\t\r\n]/.test(text.replace(/[\r\n]+$/, ""))) return;
    event.preventDefault();
    const [, row, key] = (event.target as HTMLInputElement).name.split(".");
    const shown = this.#shown();
    const columns = shown.slice(shown.findIndex((column) => column.key === key));
    const block = splitBlock(text);
    // With a header or a title it is a whole table, and is read as a file would be.
    if (!block) return this.#import(text);
    const needed = block.reduce((widest, cells) => Math.max(widest, cells.map(Boolean).lastIndexOf(true) + 1), 0);
    // Blank cells clear the boxes under them, and past the last column they do no harm.
    const width = Math.max(needed, Math.min(block[0]?.length ?? 0, columns.length));
    const [first, most] = [Number(row), this.info.table.maxRows];
    if (width > columns.length) this.refusal = this.context.say("pasteTooWide", { count: width, room: columns.length });
    else if (first + block.length > most) this.refusal = this.context.say("pasteTooLong", { most });
    else this.#replace(withBlock(this.rows, first, columns.slice(0, width), block), first);
  };
}

define("jiban-table", TableEditor);
