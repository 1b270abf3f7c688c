import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import type { CalculatorInfo, State, StudyKind } from "../../core/types/index.js";
import { define, Part } from "../../element/parts/base.js";
import { namedError } from "../../element/state/inputs.js";
import { longRun } from "../../element/parts/long-run.js";
import { remarkLine } from "../../element/parts/markup.js";
import { columnTitle, rowText } from "../../element/report/report.js";
import { isCancelled, withCancelled } from "../../element/studies/cancelling.js";
import { studySummary } from "../../element/studies/findings.js";
import { Runner, type Question } from "../../element/studies/runner.js";
import { studyWords } from "../../element/studies/words.js";
import { speaker } from "../../element/state/words.js";
import { pictures } from "../listing.js";
import { withItem } from "../project.js";
import type { Shell } from "../shell.js";
import { textTable } from "./sheet-tables.js";

/** One saved study on the sheet, run again from its request unless it was cancelled. */
export class SheetStudy extends Part {
  static override properties: PropertyDeclarations = {
    shell: { attribute: false },
    calculator: { attribute: false },
    state: { attribute: false },
    kind: { attribute: false },
    mostRows: { attribute: false },
  };

  declare shell: Shell;
  declare calculator: CalculatorInfo;
  declare state: State;
  declare kind: StudyKind;
  declare mostRows: number;

  /** Printing waits for this, which settles once the study has answered or been cancelled. */
  finished: Promise<unknown> = Promise.resolve();
  #finish: (() => void) | undefined;
  readonly #runner = new Runner(() => this.requestUpdate());

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#runner.stop();
  }

  protected override willUpdate(): void {
    const question: Question = [this.kind, this.state, this.shell.locale];
    if (isCancelled(this.state, this.kind) || this.#runner.hasAsked(question)) return;
    if (!this.#finish)
      this.finished = new Promise<void>((finish) => (this.#finish = finish)).then(() => this.updateComplete);
    void this.#runner.run(question).then(() => this.#stop());
  }

  #stop(): void {
    this.#runner.stop();
    this.#finish?.();
    this.#finish = undefined;
  }

  readonly #cancel = (): void => {
    const { workspace } = this.shell;
    const item = workspace.project.calculations.find((known) => known === this.state);
    if (item) workspace.change(withItem(workspace.project, withCancelled(item, this.kind, true)));
    this.#stop();
  };

  protected override render(): TemplateResult {
    const { shell } = this;
    const { answer, progress } = this.#runner;
    const say = speaker(studyWords, shell.locale.language);
    const heading = html`<h2>${say("heading")}: ${say(this.kind)}</h2>`;
    if (progress) return html`${heading}${longRun(shell.reader, progress, this.#cancel)}`;
    if (!answer || isCancelled(this.state, this.kind))
      return html`${heading}
        <p class="caption">${say("leftOut")}</p>`;
    if (!answer.ok)
      return html`${heading}${answer.errors.map((error) => remarkLine({ kind: "error", message: namedError(this.calculator, error) }))}`;
    const tables = Object.values(answer.tables).map(({ title, columns, rows }) =>
      // A grid of two inputs is a chart's worth of numbers, and stays a chart.
      rows.length > Math.min(this.mostRows, 50)
        ? nothing
        : textTable(
            shell,
            title,
            columns.map(columnTitle),
            rows.map((row) => rowText(shell.reader, columns, row)),
          ),
    );
    return html`${heading}${studySummary(answer)}${pictures(answer.charts)}${tables}`;
  }
}

define("jiban-sheet-study", SheetStudy);
