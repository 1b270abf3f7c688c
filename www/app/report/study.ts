import { html, type PropertyDeclarations, type TemplateResult } from "lit";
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
import { withItem } from "../project.js";
import type { Shell } from "../shell.js";
import { chartBlocks, together } from "./blocks.js";
import { plain, tableBlocks } from "./tables.js";

/** A grid of two inputs is a chart's worth of numbers, and stays a chart. */
const MOST_ROWS = 50;

/** One saved study in the report, run again from its request unless it was cancelled. */
export class ReportStudy extends Part {
  static override properties: PropertyDeclarations = {
    shell: { attribute: false },
    calculator: { attribute: false },
    state: { attribute: false },
    kind: { attribute: false },
  };

  declare shell: Shell;
  declare calculator: CalculatorInfo;
  declare state: State;
  declare kind: StudyKind;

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
    if (progress) return together(heading, longRun(shell.reader, progress, this.#cancel));
    if (!answer || isCancelled(this.state, this.kind))
      return together(heading, html`<p class="caption">${say("leftOut")}</p>`);
    if (!answer.ok) {
      const messages = answer.errors.map((error) => namedError(this.calculator, error));
      return together(heading, ...messages.map((message) => remarkLine({ kind: "error", message })));
    }
    const tables = Object.values(answer.tables)
      .filter(({ rows }) => rows.length <= MOST_ROWS)
      .map(({ title, columns, rows }) =>
        tableBlocks(shell, {
          title,
          head: columns.map(columnTitle).map(plain),
          rows: rows.map((row) => rowText(shell.reader, columns, row).map(plain)),
        }),
      );
    return html`${together(heading, studySummary(answer))}${chartBlocks(answer.charts)}${tables}`;
  }
}

define("jiban-report-study", ReportStudy);
