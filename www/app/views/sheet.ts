import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { describe } from "../../core/engine/catalogue.js";
import type { Calculation } from "../../core/types/project.js";
import { define, Part } from "../../element/parts/base.js";
import { picker } from "../../element/parts/markup.js";
import type { Page } from "../../element/tables/pager.js";
import { laterSpeaker } from "../later-words.js";
import { remember, remembered } from "../preferences.js";
import type { Shell } from "../shell.js";
import { Workings } from "../worked.js";
import { glance } from "./glance.js";
import { pageOf, pageRun } from "./many.js";
import { calculationSheet, type Detail } from "./sheet-body.js";
import type { SheetStudy } from "./sheet-studies.js";
import { titleBlock } from "./title-block.js";

/** The paper's size and the running footer. Safari before 16.4 cannot adopt it, and would ignore it anyway. */
const pageRule = document.adoptedStyleSheets && new CSSStyleSheet();
if (pageRule) document.adoptedStyleSheets = [...document.adoptedStyleSheets, pageRule];

/** Later sheets are laid out only as they come into view. */
const NEAR_SHEETS = 24;

/** The calculation sheet, on screen as it will be on paper. */
class SheetView extends Part {
  static override properties: PropertyDeclarations = {
    shell: { attribute: false },
    items: { attribute: false },
    paper: { state: true },
    detail: { state: true },
    wanted: { state: true },
  };

  declare shell: Shell;
  declare items: Calculation[];
  declare paper: string | null;
  declare detail: Detail | undefined;
  /** The index of a calculation in the part that shows, of a report that is too long for one. */
  declare wanted: number | undefined;

  readonly #workings = new Workings(this, { findsChanges: true });

  constructor() {
    super();
    this.paper = remembered("paper");
  }

  protected override render(): TemplateResult {
    const { shell, items } = this;
    const say = laterSpeaker(shell);
    const { project } = shell.workspace;
    const paper =
      this.paper ?? (shell.locale.language === "en" && /-(US|CA)$/.test(navigator.language) ? "letter" : "A4");
    const revision = project.revision ? say("revisionIs", { revision: project.revision }) : "";
    const footer = `"${[
      project.job,
      items.length === 1 ? (items[0]?.name ?? "") : project.name,
      revision,
      `Jiban ${VERSION}`,
    ]
      .filter(Boolean)
      .map((text) => CSS.escape(text.slice(0, 60)))
      .join(" · ")}"`;
    pageRule?.replaceSync(
      `@page { size: ${paper === "letter" ? "letter" : "A4"}; @bottom-left { content: ${footer}; } }`,
    );
    const dailies = items.filter(({ calculator }) => describe(calculator, shell.locale)?.daily);
    const hasDaily = dailies.length > 0;
    const details: Detail[] = hasDaily ? ["daily", "full", "brief"] : ["full", "brief"];
    const detail =
      details.find((known) => known === this.detail) ??
      (hasDaily && dailies.length === items.length ? "daily" : "full");
    const page = pageOf(shell, items.length, this.wanted ?? 0, (index) => (this.wanted = index));
    const sheet = (item: Calculation, title: string, isFar: boolean): TemplateResult =>
      html`<article class="sheet report paper ${isFar ? "far" : ""}">
        ${titleBlock(shell, items.length > 1 ? title : item.name, items.length === 1)}${calculationSheet(shell, item, detail, this.#workings, isFar)}
      </article>`;
    const choosePaper = (chosen: string): void => remember("paper", (this.paper = chosen));
    return html`<div class="title">
        <h1 tabindex="-1">${say("sheetTitle")}</h1>
        ${project.name ? nothing : html`<a class="quiet" href="#/project">${say("nameProject")}</a>`}
        <div class="tools">
          ${page.controls}
          ${picker(
            say("paper"),
            [
              ["A4", "A4"],
              ["letter", "Letter"],
            ],
            paper,
            choosePaper,
          )}
          ${picker(
            say("detail"),
            details.map((known) => [known, say(known === "full" && hasDaily ? "withAppendix" : known)]),
            detail,
            (chosen) => (this.detail = chosen as Detail),
          )}
          <button type="button" class="primary" ?disabled=${items.length === 0} @click=${() => void this.#print()}>
            ${say("print")}
          </button>
        </div>
      </div>
      ${items.length === 0 ? html`<p class="page caption">${say("noCalculations")}</p>` : nothing}
      ${items.length > 1 ? this.#summary(page, detail) : nothing} ${this.#each(page, detail, sheet)}
      ${pageRun(shell, this.#workings)}`;
  }

  /** `content` for each calculation on `page`, which is given its numbered title. */
  #each(
    { first, end }: Page,
    detail: Detail,
    content: (item: Calculation, title: string, isFar: boolean) => unknown,
  ): unknown[] {
    const { shell, items } = this;
    return items
      .slice(first, end)
      .map((item, index) =>
        this.#workings.shown(shell, item, [detail, items.length], () =>
          content(item, `${first + index + 1}. ${item.name}`, index >= NEAR_SHEETS),
        ),
      );
  }

  #summary(page: Page, detail: Detail): TemplateResult {
    const [{ shell, items }, say] = [this, laterSpeaker(this.shell)];
    const entry = (item: Calculation, title: string): TemplateResult =>
      html`<h2>${title}</h2>
        ${glance(shell, item, this.#workings, detail !== "brief")}`;
    const volume = say("volume", { first: page.first + 1, last: page.end, count: items.length });
    return html`<article class="sheet overview report paper">
      ${titleBlock(shell, say("summary"), true)}
      ${page.controls === nothing ? nothing : html`<p class="remark caution">${volume}</p>`}
      ${this.#each(page, detail, entry)}
    </article>`;
  }

  async #print(): Promise<void> {
    // Links may still be on their way, and the day may have changed since the sheet was opened.
    await this.shell.flow.finished;
    this.requestUpdate();
    await this.updateComplete;
    await this.#workings.finished();
    await Promise.all(Array.from(this.querySelectorAll<SheetStudy>("jiban-sheet-study"), (study) => study.finished));
    await Promise.allSettled(Array.from(this.querySelectorAll("img"), (image) => image.decode()));
    print();
  }
}

define("jiban-sheet", SheetView);
