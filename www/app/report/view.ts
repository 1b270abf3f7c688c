// The report's page: its toolbar, and its parts in order, on screen as they will be on paper.

import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { describe } from "../../core/engine/catalogue.js";
import type { Calculation } from "../../core/types/project.js";
import { define, Part } from "../../element/parts/base.js";
import { picker } from "../../element/parts/markup.js";
import type { Page } from "../../element/tables/pager.js";
import { remember } from "../preferences.js";
import type { Shell } from "../shell.js";
import { pageOf, pageRun } from "../views/many.js";
import { Workings } from "../worked.js";
import { appendix, appendixTitle, calculationPages, hasAppendix } from "./calculation.js";
import { calculationLine, contentsLine, cover } from "./cover.js";
import { dailyReport } from "./daily.js";
import { answerOf, type Entry } from "./entry.js";
import { handout } from "./handout.js";
import { limitsOf, statementsOf, type Statement } from "./limits.js";
import { PAPERS, paperSize, setUpPages } from "./paper.js";
import type { ReportStudy } from "./study.js";
import { summary, summaryEntry } from "./summary.js";
import { titleBlock } from "./title-block.js";
import { reportSpeaker } from "./words.js";

type Detail = "daily" | "handout" | "standard" | "withAppendices";

/** Later calculations are laid out only as they come into view. */
const NEAR_CALCULATIONS = 24;

class ReportView extends Part {
  static override properties: PropertyDeclarations = {
    shell: { attribute: false },
    items: { attribute: false },
    paper: { state: true },
    detail: { state: true },
    wanted: { state: true },
  };

  declare shell: Shell;
  declare items: Calculation[];
  declare paper: string | undefined;
  declare detail: string | undefined;
  /** The index of a calculation in the volume that shows, of a report that is too long for one. */
  declare wanted: number | undefined;

  readonly #workings = new Workings(this, { findsChanges: true });

  protected override render(): TemplateResult {
    const { shell, items } = this;
    const say = reportSpeaker(shell);
    const paper = paperSize(shell, this.paper);
    setUpPages(shell, items, paper);
    const page = pageOf(shell, items.length, this.wanted ?? 0, (index) => (this.wanted = index));
    const entries = this.#entries(page);
    const [details, detail] = this.#details(entries);
    return html`<div class="title">
        <h1 tabindex="-1">${say("reportTitle")}</h1>
        ${shell.workspace.project.name ? nothing : html`<a class="quiet" href="#/project">${say("nameProject")}</a>`}
        <div class="tools">
          ${page.controls} ${picker(say("paper"), PAPERS, paper, (chosen) => remember("paper", (this.paper = chosen)))}
          ${picker(say("detail"), details, detail, (chosen) => (this.detail = chosen))}
          <button type="button" class="primary" ?disabled=${items.length === 0} @click=${() => void this.#print()}>
            ${say("print")}
          </button>
        </div>
      </div>
      ${items.length === 0 ? html`<p class="page caption">${say("noCalculations")}</p>` : nothing}
      ${this.#pages(entries, page, detail)}
      ${detail === "withAppendices" ? entries.map((entry) => this.#appendix(entry)) : nothing}
      ${pageRun(shell, this.#workings)}`;
  }

  /** Those on offer with their names, and the one that shows. */
  #details(entries: Entry[]): [[Detail, string][], Detail] {
    const say = reportSpeaker(this.shell);
    const dailies = this.items.filter(({ calculator }) => describe(calculator, this.shell.locale)?.daily).length;
    const names: [Detail, string | undefined][] = [
      ["daily", dailies > 0 ? say("daily") : undefined],
      ["handout", entries.map((entry) => answerOf(entry)?.handout?.title).find(Boolean)],
      ["standard", say("standard")],
      ["withAppendices", say("withAppendices")],
    ];
    const details = names.filter((named): named is [Detail, string] => named[1] !== undefined);
    const usual = dailies > 0 && dailies === this.items.length ? "daily" : "standard";
    return [details, details.find(([known]) => known === this.detail)?.[0] ?? usual];
  }

  #entries({ first, end }: Page): Entry[] {
    const { shell, items } = this;
    return items.slice(first, end).flatMap((item, index) => {
      const calculator = describe(item.calculator, shell.locale);
      if (!calculator) return [];
      return {
        item,
        calculator,
        number: items.length > 1 ? first + index + 1 : undefined,
        worked: this.#workings.of(shell, item, true),
        retry: () => this.#workings.retry(shell, [item.inputs]),
        isFar: index >= NEAR_CALCULATIONS,
      };
    });
  }

  /** The `content` that shows `entry`. It is made again only when the entry or one of `settings` changes. */
  #cached(entry: Entry, content: (shell: Shell, entry: Entry) => unknown, ...settings: unknown[]): unknown {
    return this.#workings.shown(this.shell, entry.item, [entry.number, ...settings], () => content(this.shell, entry));
  }

  #pages(entries: Entry[], page: Page, detail: Detail): unknown {
    if (detail === "handout") return entries.map((entry) => this.#handout(entry));
    if (this.items.length > 1) return this.#project(entries, page, detail);
    return entries.map((entry) => this.#calculation(entry, detail, statementsOf(entry)));
  }

  /** It leaves the report, so it has a title block of its own and no number. */
  #handout(entry: Entry): unknown {
    const [answer, alone] = [answerOf(entry), { ...entry, number: undefined }];
    const content = (shell: Shell): unknown =>
      answer?.handout ? article("calculation", entry, [titleBlock(shell), handout(shell, alone, answer)]) : nothing;
    return this.#cached(entry, content, "handout");
  }

  #project(entries: Entry[], page: Page, detail: Detail): TemplateResult {
    const { shell, items } = this;
    const limits = limitsOf(entries);
    const span = { first: page.first + 1, last: page.end, count: items.length };
    const volume = page.controls === nothing ? undefined : reportSpeaker(shell)("volume", span);
    const appendices = detail === "withAppendices" ? entries.filter(hasAppendix) : [];
    const contents = [
      entries.map((entry) => this.#cached(entry, calculationLine)),
      appendices.map((entry) => contentsLine(`appendix-${entry.number}`, appendixTitle(shell, entry))),
    ];
    const designs = entries.map((entry) => this.#cached(entry, summaryEntry));
    return html`${cover(shell, entries, volume, contents)} ${summary(shell, designs, limits)}
    ${entries.map((entry) => this.#calculation(entry, detail, limits.ownOf(entry)))}`;
  }

  #calculation(entry: Entry, detail: Detail, statements: Statement[]): unknown {
    const answer = answerOf(entry);
    const isDaily = detail === "daily" && answer?.dashboard !== undefined;
    const content = (shell: Shell): TemplateResult =>
      article("calculation", entry, [
        entry.number === undefined ? titleBlock(shell) : nothing,
        isDaily ? dailyReport(shell, entry, answer, statements) : calculationPages(shell, entry, statements),
      ]);
    return this.#cached(entry, content, isDaily, statements.map(({ text }) => text).join());
  }

  #appendix(entry: Entry): unknown {
    return this.#cached(entry, (shell) =>
      hasAppendix(entry) ? article("appendix", entry, appendix(shell, entry)) : nothing,
    );
  }

  async #print(): Promise<void> {
    // Links may still be on their way, and the day may have changed since the report was opened.
    await this.shell.flow.finished;
    this.requestUpdate();
    await this.updateComplete;
    await this.#workings.finished();
    await Promise.all(Array.from(this.querySelectorAll<ReportStudy>("jiban-report-study"), (study) => study.finished));
    await Promise.allSettled(Array.from(this.querySelectorAll("img"), (image) => image.decode()));
    print();
  }
}

function article(kind: "calculation" | "appendix", { number = 1, isFar }: Entry, content: unknown): TemplateResult {
  return html`<article class="report paper ${kind} ${isFar ? "far" : ""}" id="${kind}-${number}" tabindex="-1">
    ${content}
  </article>`;
}

define("jiban-report", ReportView);
