import { html, nothing, type PropertyDeclarations, type PropertyValues, type TemplateResult } from "lit";
import { background } from "../../core/workers/background.js";
import { mayRetry, noEngine } from "../../core/workers/dispatch.js";
import type {
  CalculatorInfo,
  Dataset,
  FieldInfo,
  Imported,
  ImportOptions,
  Notice,
  Row,
} from "../../core/types/index.js";
import { define, Part } from "../parts/base.js";
import type { Context } from "../state/context.js";
import { rowsOf } from "../state/inputs.js";
import { picker, remarkLine } from "../parts/markup.js";
import { drawingQuestions } from "./drawing.js";
import {
  existingHole,
  GROUND_PROFILE,
  holeList,
  isHole,
  measuredCells,
  profilesOf,
  takesHoles,
  withSpecimens,
} from "./holes.js";
import { alsoFilled, filePreview, leavesNothing, summary } from "./preview.js";
import { columnQuestions, otherQuestions, type Answers } from "./questions.js";
import { contentsOf, type Contents } from "./source.js";
import { importSpeaker, type Word } from "./words.js";

/** Files or a paste, and the key of the table that they are for. */
export interface Offer {
  key: string;
  sources: (File | string)[];
  done: (receipt: Receipt) => void;
}

/** What went into a table, and the way back to its preview. */
export interface Receipt {
  text(context: Context): string;
  review: () => void;
}

interface Attempt {
  table: FieldInfo;
  done: Offer["done"];
  /** Its place among the offer's sources. */
  index: number;
  files: Contents[];
  /** A workbook's sheet, once the user has chosen one or answered for it. */
  sheet?: string | undefined;
  answers: Answers;
  /** The record as it was before this file, so that reading the file again replaces what it added. */
  existing: Row[];
  dataset: number;
  /** The names of the holes to make ground profiles of. */
  ticked: string[];
  outcome?: Imported;
  failure?: Word;
}

function headings({ outcome }: Attempt): string {
  return JSON.stringify(outcome?.preview?.header);
}

/** Whether the user has already accepted all its cautions, but for the name, which is each file's own. */
function saysNoMore({ notices = [] }: Imported, accepted: Imported | undefined): boolean {
  const isKnown = ({ code, message }: Notice): boolean =>
    accepted?.notices?.some((seen) => seen.code === code && (code === "name-assumed" || seen.message === message)) ??
    false;
  return notices.every((notice) => notice.severity === "note" || isKnown(notice));
}

/** Imports a file or a paste into a table. A plain file goes straight in; anything to ask or to say opens a dialog. */
class ImportDialog extends Part {
  static override properties: PropertyDeclarations = {
    context: { attribute: false },
    calculator: { attribute: false },
    offer: { attribute: false },
    reading: { state: true },
    attempt: { state: true },
  };

  declare context: Context;
  declare calculator: CalculatorInfo;
  declare offer: Offer;
  declare reading: boolean;
  declare attempt: Attempt | undefined;

  #latest = 0;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("offer")) void this.#open(0);
  }

  /** The file `before` it, if it has the same headings, has answered for this one too. */
  async #open(index: number, before?: Attempt): Promise<void> {
    const { key, sources, done } = this.offer;
    const [table, source] = [this.calculator.fields.find((field) => field.key === key), sources[index]];
    if (!table || source === undefined) return;
    // A record takes its files one by one, each with its own questions. For any other table they are one delivery.
    if (!table.accumulates && index > 0) return;
    const files = await contentsOf(table.accumulates ? [source] : sources);
    const answers = table.siteRecord && typeof source !== "string" ? { name: source.name.replace(/\.\w+$/, "") } : {};
    const blank = { table, done, index, files: [], answers, existing: [], dataset: 0, ticked: [] };
    if (typeof files === "string") {
      this.attempt = { ...blank, failure: files };
      return;
    }
    this.reading = true;
    const rows = this.context.read(key);
    let attempt = await this.#read({ ...blank, files, existing: table.accumulates ? this.context.ownRows(key) : [] });
    const isAlike = before !== undefined && headings(before) === headings(attempt);
    if (isAlike)
      attempt = await this.#read({ ...attempt, answers: { ...before.answers, changed: undefined, ...answers } });
    this.reading = false;
    // The first reading waits for a download, in which the user may have gone elsewhere, or typed in the table.
    if (!this.isConnected) return;
    if (table.accumulates && rows !== this.context.read(key)) return this.#open(index, before);
    const { outcome } = attempt;
    const isPlain = outcome?.ok && outcome.datasets.length === 1 && !outcome.notices?.length && leavesNothing(outcome);
    if (isPlain || (isAlike && outcome?.ok && saysNoMore(outcome, before.outcome))) this.#use(attempt);
    else this.attempt = attempt;
  }

  async #read(attempt: Attempt, calculator = this.calculator.id): Promise<Attempt> {
    const options: ImportOptions = {
      calculator,
      table: attempt.table.key,
      ...this.context.locale,
      ...attempt.answers,
      ...(attempt.table.accumulates && { existing: attempt.existing }),
      ...(attempt.table.siteRecord && { existingInstruments: this.context.ownRows("instruments") }),
      ...(takesHoles(this.calculator, attempt.table.key) && { existingHole: existingHole(this.context) }),
      ...(attempt.sheet && { sheet: attempt.sheet }),
    };
    const outcome: Imported = await background
      .run("importFile", [attempt.files, options])
      .catch(() => noEngine(options));
    // Receiving a long table is work enough for one task.
    await new Promise((resume) => setTimeout(resume));
    return { ...attempt, dataset: 0, outcome };
  }

  #retry(changes: Partial<Attempt>): void {
    if (!this.attempt) return;
    const turn = ++this.#latest;
    // Kept at once, so that a second answer given before the first is read builds on it.
    this.attempt = { ...this.attempt, ...changes };
    this.reading = true;
    void this.#read(this.attempt).then((attempt) => {
      if (turn !== this.#latest) return;
      this.reading = false;
      if (this.attempt) this.attempt = attempt;
    });
  }

  #use(attempt: Attempt): void {
    const { outcome, table } = attempt;
    const dataset = outcome?.ok ? outcome.datasets[attempt.dataset] : undefined;
    if (!outcome || !dataset) return;
    if (dataset.adds && !table.accumulates) return this.#addResults(attempt, dataset);
    const count = rowsOf(dataset.inputs[table.key]).length;
    const cleared = Object.fromEntries((dataset.clears ?? []).map((key) => [key, undefined]));
    this.context.load({ ...cleared, ...withSpecimens(this.calculator, dataset) }, dataset.assumes ?? []);
    attempt.done({
      text: (context) =>
        importSpeaker(context)(dataset.adds ? "recordUpdated" : "rowsRead", {
          count,
          columns: summary(context, this.calculator, table.key, outcome),
        }),
      review: () => (this.attempt = attempt),
    });
    this.#close();
    void this.#open(attempt.index + 1, attempt);
  }

  /** Laboratory results without their log change single cells, so the other cells keep their marks. */
  #addResults(attempt: Attempt, dataset: Dataset): void {
    const { context } = this;
    const cells = measuredCells(this.calculator, dataset).filter(
      ([path]) => !context.view.isFixed(path) && context.sourceOf(path) === undefined,
    );
    context.change(cells);
    attempt.done({
      text: (reader) => importSpeaker(reader)("resultsAdded", { count: cells.length }),
      // The hole may have changed since, so it is read again.
      review: () => void this.#open(0),
    });
    this.#close();
  }

  async #makeProfiles(attempt: Attempt): Promise<void> {
    this.reading = true;
    const { outcome } = await this.#read(attempt, GROUND_PROFILE);
    this.reading = false;
    if (!this.attempt || !outcome) return;
    if (!outcome.ok) {
      this.attempt = { ...attempt, outcome };
      return;
    }
    const detail = profilesOf(
      this.context,
      outcome.datasets.filter(({ name }) => attempt.ticked.includes(name)),
    );
    this.#close();
    this.dispatchEvent(new CustomEvent("jiban-calculations", { detail, bubbles: true, composed: true }));
  }

  readonly #close = (): void => {
    this.querySelector("dialog")?.close();
    this.attempt = undefined;
  };

  /** The event comes late, when the next file's dialog may be open already. */
  readonly #closed = (): void => {
    if (!this.querySelector("dialog")?.open) this.#close();
  };

  #sheetQuestion(sheets: { name: string; hidden: boolean }[], chosen = ""): TemplateResult | typeof nothing {
    const say = importSpeaker(this.context);
    const listed = sheets.map(({ name, hidden }): [string, string] => [
      name,
      hidden ? say("hiddenSheet", { name }) : name,
    ]);
    const takesAll = this.attempt?.table.siteRecord && sheets.length > 1;
    if (takesAll || !chosen) listed.unshift(["", say(takesAll ? "allSheets" : "choose")]);
    if (listed.length < 2) return nothing;
    const choose = (sheet: string): void => this.#retry({ sheet, answers: { name: this.attempt?.answers.name } });
    return html`<div class="question">
      <span>${say("sheet")}</span> ${picker(say("sheet"), listed, chosen, choose, !chosen && !takesAll)}
    </div>`;
  }

  #whichFile({ index, table }: Attempt): TemplateResult | typeof nothing {
    const { sources } = this.offer;
    const file = sources[index];
    if (!table.accumulates || sources.length < 2 || typeof file !== "object") return nothing;
    return html`<p>
      ${importSpeaker(this.context)("fileOf", { name: file.name, number: index + 1, count: sources.length })}
    </p>`;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { attempt, context } = this;
    const say = importSpeaker(context);
    if (!attempt) return this.reading ? html`<p class="pending" role="status">${say("readingFile")}</p>` : nothing;
    const { table, outcome, answers, failure } = attempt;
    const sheet = attempt.sheet ?? outcome?.workbook?.sheet;
    const answer = (more: Answers): void =>
      this.#retry({ sheet: table.siteRecord ? attempt.sheet : sheet, answers: { ...answers, ...more } });
    // Only the previewed sheet's, which come first.
    const shown = outcome?.workbook?.sheets.find(({ name }) => name === outcome.workbook?.sheet);
    const datasets = outcome?.ok ? outcome.datasets.slice(0, shown?.datasets) : [];
    const chosen = datasets[attempt.dataset];
    // Only the user can be sure that a file is of the same plate or the same job.
    const mayReplace = !table.siteRecord && attempt.existing.length > 0 && (chosen?.adds ?? outcome?.ok === false);
    const count = (dataset?: Dataset): number => rowsOf(dataset?.inputs[table.key]).length;
    const holes = datasets.filter(isHole);
    const addsResults = chosen?.adds && !table.accumulates;
    const useLabel = addsResults
      ? say("addResults", { count: Object.keys(chosen.specimens ?? {}).length })
      : say(chosen?.adds ? "addToRecord" : "useRows", { count: count(chosen) });
    const tick = (ticked: string[]): void => void (this.attempt = { ...attempt, ticked });
    const choice = (
      word: Word,
      names: string[],
      value: number,
      choose: (index: number) => void,
    ): TemplateResult | typeof nothing =>
      names.length < 2
        ? nothing
        : html`<div class="question">
            <span>${say(word)}</span> ${picker(
              say(word),
              names.map((name, index) => [String(index), name]),
              String(value),
              (index) => choose(Number(index)),
            )}
          </div>`;
    const errors = outcome?.ok === false ? outcome.errors.map(({ message }) => message) : failure ? [say(failure)] : [];
    return html`<dialog aria-labelledby="import-title" @close=${this.#closed}>
      <h2 id="import-title" tabindex="-1" autofocus>${say("importTitle", { table: table.label })}</h2>
      ${this.#whichFile(attempt)}
      ${this.#sheetQuestion(outcome?.workbook?.sheets ?? [], table.siteRecord && (outcome?.workbook?.sheets.length ?? 0) > 1 ? attempt.sheet : sheet)}
      ${outcome ? [otherQuestions(context, outcome, answers, answer), drawingQuestions(context, outcome, answers, answer)] : nothing}
      ${choice(
        holes.length > 0 || addsResults ? "holeToUse" : "dataset",
        datasets.map((dataset) => say("datasetRows", { name: dataset.name, count: count(dataset) })),
        attempt.dataset,
        (dataset) => (this.attempt = { ...attempt, dataset }),
      )}
      ${context.inApp && holes.length > 1 ? holeList(context, holes, attempt.ticked, tick) : nothing}
      ${outcome ? [filePreview(context, this.calculator, table.key, outcome), columnQuestions(context, table, outcome, answers, answer)] : nothing}
      ${chosen ? alsoFilled(context, this.calculator, table.key, chosen) : nothing}
      ${chosen && !chosen.adds && attempt.ticked.length === 0 ? html`<p class="caption">${say(context.inApp ? "exampleCleared" : "othersKept")}</p>` : nothing}
      <footer>
        <div class="messages" role="status" tabindex="0">
          ${errors.map((message) => remarkLine({ kind: "error", message }))}
          ${outcome?.notices?.map(({ message = "", severity }) => (severity === "note" && table.accumulates ? html`<p>${message}</p>` : remarkLine({ kind: "caution", message })))}
        </div>
        <button type="button" @click=${this.#close}>${context.say("cancel")}</button>
        ${mayRetry(outcome) ? html`<button type="button" @click=${() => this.#retry({})}>${context.say("retry")}</button>` : nothing}
        ${mayReplace ? html`<button type="button" @click=${() => this.#retry({ existing: [] })}>${say("replaceTable")}</button>` : nothing}
        ${attempt.ticked.length > 0 ? html`<button type="button" class="primary" ?disabled=${this.reading} @click=${() => this.#makeProfiles(attempt)}>${say("makeProfiles", { count: attempt.ticked.length })}</button>` : nothing}
        ${chosen && attempt.ticked.length === 0 ? html`<button type="button" class="primary" ?disabled=${this.reading} @click=${() => this.#use(attempt)}>${useLabel}</button>` : nothing}
      </footer>
    </dialog>`;
  }

  protected override updated(): void {
    const dialog = this.querySelector("dialog");
    if (!dialog) return;
    if (!dialog.open) dialog.showModal();
    if (this.reading) return;
    // The messages are pinned beside the buttons, and the first control that they ask about is brought above them.
    dialog.style.scrollPaddingBottom = `${(dialog.querySelector("footer")?.offsetHeight ?? 0) + 8}px`;
    dialog.querySelector(".box.error")?.scrollIntoView({ block: "nearest" });
  }
}

define("jiban-import-dialog", ImportDialog);
