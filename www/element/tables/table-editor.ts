import { html, nothing, type PropertyDeclarations, type PropertyValues, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { splitBlock } from "../../core/engine/display.js";
import type { FieldInfo, Row, TableInfo } from "../../core/types/index.js";
import { define, Part } from "../parts/base.js";
import { assumedUnder, type Assumptions } from "../state/assumptions.js";
import { type Context, type Remarks } from "../state/context.js";
import { acceptButton } from "../controls/example-marks.js";
import { variantPicker } from "../controls/variant-picker.js";
import type { Receipt } from "../import/dialog.js";
import { rowsOf, withBlock } from "../state/inputs.js";
import { keysOf, type Slot } from "../state/variants.js";
import { spliced } from "../state/lists.js";
import { icon, iconButton, keepFocus, labelWithHelp, remarkLine } from "../parts/markup.js";
import { singleTap } from "../parts/single-tap.js";
import { columnsOf, linesOf, type Line } from "./columns.js";
import { gridHead, gridRow, type Grid } from "./grid.js";
import { paginate } from "./pager.js";
import { saveRecord } from "./record-file.js";

const ROWS_A_PAGE = 12;

export class TableEditor extends Part {
  static override properties: PropertyDeclarations = {
    context: { attribute: false },
    info: { attribute: false },
    variants: { attribute: false },
    columns: { attribute: false },
    rows: { attribute: false },
    remarks: { attribute: false },
    marks: { attribute: false },
    assumptions: { attribute: false },
    shownRow: { state: true },
    openRow: { state: true },
    helping: { state: true },
    refusal: { state: true },
    imported: { state: true },
    freshRow: { state: true },
  };

  declare context: Context;
  declare info: FieldInfo & { table: TableInfo };
  /** Its slot, if there is another way to give it. */
  declare variants: Slot | undefined;
  /** Those that the chosen method uses. */
  declare columns: FieldInfo[];
  declare rows: Row[];
  declare remarks: Remarks;
  /** The paths of the values that are still an example's. */
  declare marks: string[];
  declare assumptions: Assumptions;
  /** A row of the page on show. */
  declare shownRow: number | undefined;
  /** The row whose drawer is open. */
  declare openRow: number | undefined;
  declare helping: boolean;
  declare refusal: string | undefined;
  /** Shown for as long as the rows are those that were read. */
  declare imported: { receipt: Receipt; rows: unknown } | undefined;
  /** A row just added. Its blanks are not mistakes until the user leaves it. */
  declare freshRow: number | undefined;

  #lines: Line[] = [];
  #shown: FieldInfo[] = [];
  /** The columns on show when the drawer was opened. What is typed in it stays there until it closes. */
  #held: FieldInfo[] = [];
  /** The width and the columns that it was last fitted to. */
  #fitted = "";

  readonly #markOverflow = (): void => {
    const grid = this.querySelector(".grid");
    grid?.classList.toggle("continues", grid.scrollLeft + grid.clientWidth < grid.scrollWidth - 1);
  };

  /** Wraps the rows of a grid that is too wide. Typing alone never does, since the box would move. */
  readonly #fit = (): void => {
    const grid = this.querySelector<HTMLElement>(".grid");
    const shape = [grid?.clientWidth, keysOf(this.#shown)].join();
    if (grid && (shape !== this.#fitted || !grid.matches(":focus-within"))) {
      grid.classList.remove("wrapped");
      const widths = Array.from(grid.querySelectorAll("td.number > jiban-field"), (box) =>
        parseFloat(getComputedStyle(box).minWidth),
      );
      grid.style.setProperty("--widest-box", `${Math.max(0, ...widths) + 4}px`);
      grid.classList.toggle("wrapped", grid.scrollWidth > grid.clientWidth);
    }
    this.#fitted = shape;
    this.#markOverflow();
  };

  // Wrapping changes the height, which an observer may not do to what it observes.
  readonly #resizing = new ResizeObserver(() => requestAnimationFrame(this.#fit));

  constructor() {
    super();
    this.addEventListener("dragover", this.#dragged);
    this.addEventListener("drop", this.#dragged);
  }

  openDrawer(row: number | undefined): void {
    [this.#held, this.openRow] = [this.#shown, row];
  }

  protected override render(): TemplateResult {
    const { context, info, rows } = this;
    const fixed = this.#isFixed();
    const page = paginate(context, rows.length, ROWS_A_PAGE, this.shownRow ?? 0, (row) => (this.shownRow = row));
    const indices = Array.from({ length: page.end - page.first }, (_, offset) => page.first + offset);
    const remark = this.refusal ? ({ kind: "error", message: this.refusal } as const) : this.remarks.get(info.key);
    return html`
      <div class="table-title">
        ${labelWithHelp(info, this.helping, () => (this.helping = !this.helping))}
        ${variantPicker(context, this.variants)} ${acceptButton(context, this.marks, info.key, info.label)}
        <button
          type="button"
          data-import=${info.key}
          ?hidden=${fixed}
          @click=${() => this.querySelector<HTMLElement>("input[type=file]")?.click()}
        >
          ${icon("open")}${context.say("import")}
        </button>
        <input type="file" hidden multiple @change=${this.#picked} />
      </div>
      ${this.helping ? this.#help() : nothing} ${this.#receipt()} ${rows.length > 0 ? this.#grid(indices) : nothing}
      ${remark ? remarkLine(remark) : nothing}
      <div class="table-tools">
        <button
          type="button"
          name=${info.key}
          ?hidden=${fixed}
          ?disabled=${rows.length >= info.table.maxRows}
          @mousedown=${keepFocus}
          @click=${() => this.#insert(rows.length)}
        >
          ${icon("add")}${context.say("addRow")}
        </button>
        ${rowsOf(context.read(info.key)).length > 0 && !fixed ? html`<button type="button" class="quiet" @click=${singleTap(() => this.#replace([], 0))}>${context.say("clearRows")}</button>` : nothing}
        ${info.siteRecord ? html`<button type="button" class="quiet" aria-label=${context.say("saveCsv", { title: info.label })} @click=${() => saveRecord(context, info, rows)}>CSV</button>` : nothing}
        ${page.controls}
      </div>
    `;
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has("rows")) requestAnimationFrame(this.#fit);
    // The grid's own width follows the page, and its table's follows the columns.
    for (const part of this.querySelectorAll(".grid, .grid table")) this.#resizing.observe(part);
  }

  #grid(indices: number[]): TemplateResult {
    const { context, info, rows, remarks, marks, assumptions, openRow, freshRow } = this;
    const closedRows = indices.filter((index) => index !== openRow).map((index) => rows[index] ?? {});
    const lines = linesOf(context, info.key, this.columns, rows, indices);
    const columns = columnsOf(info.key, lines, closedRows, openRow === undefined ? [] : this.#held).filter(
      ({ field }) => !context.view.isHidden(`${info.key}.*.${field.key}`),
    );
    [this.#lines, this.#shown] = [lines, columns.map(({ field }) => field)];
    const grid: Grid = { context, columns, remarks, marks, assumptions };
    const shared = [context, this.columns, remarks, rows.length, openRow, freshRow, keysOf(this.#shown)];
    // A keystroke renders its own row alone.
    const row = ({ index, slots }: Line): unknown => {
      const ownMarks = marks.filter((path) => path.startsWith(`${info.key}.${index}.`)).join();
      const assumed = assumedUnder(assumptions, [`${info.key}.${index}`]);
      return guard(
        [...shared, index, rows[index], ownMarks, assumed, keysOf(slots.flatMap(({ shown }) => shown))],
        () =>
          gridRow(grid, {
            index,
            slots,
            name: this.#name(index),
            values: rows[index],
            isFresh: index === freshRow,
            actions: index === openRow && this.#actions(index),
            toggle: () => this.openDrawer(index === openRow ? undefined : index),
          }),
      );
    };
    return html`<div class="grid" @paste=${this.#paste} @focusout=${this.#left} @scroll=${this.#markOverflow}>
      <table role="presentation">
        ${guard([...shared, keysOf(columns.flatMap(({ slot }) => slot.offered))], () => gridHead(grid))}
        ${lines.map(row)}
      </table>
    </div>`;
  }

  /** With any cell locked or hidden the rows stay as they are, since moving one would carry that cell along. */
  #isFixed(): boolean {
    return this.context.view.isFixed(this.info.key) || this.context.sourceOf(this.info.key) !== undefined;
  }

  readonly #left = ({ relatedTarget }: FocusEvent): void => {
    const fresh = this.querySelector(`[data-row="${this.freshRow}"]`);
    if (!fresh?.contains(relatedTarget as Node | null)) this.#leaveFreshRow();
  };

  #leaveFreshRow(): void {
    if (this.freshRow !== undefined) this.context.leave(`${this.info.key}.${this.freshRow}`);
    this.freshRow = undefined;
  }

  #import(sources: (File | string)[]): void {
    const { key } = this.info;
    const done = (receipt: Receipt): void => void (this.imported = { receipt, rows: this.context.read(key) });
    if (sources.length > 0 && !this.#isFixed())
      (this.getRootNode() as ParentNode).querySelector("jiban-import")?.open(key, sources, done);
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
    this.#import(Array.from(picker.files ?? []));
    picker.value = "";
  };

  readonly #dragged = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    this.#import(Array.from(event.dataTransfer.files));
  };

  #help(): TemplateResult {
    return html`<div class="help">
      <p>${this.info.help} ${this.context.say("tableHint")}</p>
      <ol>
        ${this.#shown.map(({ label, help }) => html`<li><b>${label}</b> ${help}</li>`)}
      </ol>
    </div>`;
  }

  #name(index: number): string {
    return this.context.say("row", { name: this.info.table.rowName, number: index + 1 });
  }

  #actions(index: number): TemplateResult {
    const accept = acceptButton(this.context, this.marks, `${this.info.key}.${index}`, this.#name(index));
    if (this.#isFixed()) return html`${accept}`;
    const {
      context: { say },
      rows,
    } = this;
    const row = { row: this.#name(index) };
    return html`
      ${accept} ${iconButton("up", say("moveUp", row), () => this.#move(index, index - 1), index === 0)}
      ${iconButton("down", say("moveDown", row), () => this.#move(index, index + 1), index === rows.length - 1)}
      ${iconButton("add", say("insertRow", row), () => this.#insert(index + 1), rows.length >= this.info.table.maxRows)}
      ${iconButton("remove", say("removeRow", row), () => this.#replace(spliced(this.rows, index, 1), index))}
    `;
  }

  #insert(index: number): void {
    this.#leaveFreshRow();
    const isCarried = (key: string): boolean => this.columns.some((column) => column.key === key && column.carried);
    const carried = Object.entries(this.rows[index - 1] ?? {}).filter(([key]) => isCarried(key));
    this.#replace(spliced(this.rows, index, 0, Object.fromEntries(carried)), index, "input");
    this.freshRow = index;
  }

  #move(from: number, to: number): void {
    const button = `[data-action=${to < from ? "up" : "down"}]:enabled`;
    this.#replace(spliced(spliced(this.rows, from, 1), to, 0, this.rows[from] ?? {}), to, button);
    this.openDrawer(to);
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
    const inDrawer = this.#lines
      .flatMap(({ index, slots }) => (index === this.openRow ? slots.flatMap(({ shown }) => shown) : []))
      .filter((field) => !this.#shown.includes(field));
    const shown = inDrawer.some((field) => field.key === key) ? inDrawer : this.#shown;
    const columns = shown.slice(shown.findIndex((column) => column.key === key));
    const block = splitBlock(text);
    // With a header or a title it is a whole table, and is read as a file would be.
    if (!block) return this.#import([text]);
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
