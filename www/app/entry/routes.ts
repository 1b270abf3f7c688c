// The app's addresses. docs/api.md lists them.

import { html, nothing, type TemplateResult } from "lit";
import { describe, firstExample } from "../../core/engine/catalogue.js";
import { LINK_ROUTE } from "../../core/sharing/link.js";
import type { CalculatorInfo } from "../../core/types/index.js";
import { onDemand } from "../../element/parts/on-demand.js";
import { remembered, rememberedInTab, rememberInTab } from "../preferences.js";
import { blankItem, latest, withItem } from "../project.js";
import { openLink } from "../share-links.js";
import type { Shell } from "../shell.js";
import "../views/calculation.js";
import "../views/home.js";

export const laterPages = (): Promise<unknown> => import("../views/later.js");

const ON_HOME = "earth-pressure";

/** What an address does on arrival, beside being shown. */
export function act(shell: Shell, hash: string): void {
  const { workspace, locale } = shell;
  const [, page, id] = hash.split("/");
  const wanted = page === "new" ? describe(id, locale) : undefined;
  if (hash.startsWith(LINK_ROUTE)) {
    void openLink(shell, hash);
  } else if (wanted) {
    const item = blankItem(workspace.project, wanted);
    workspace.change(withItem(workspace.project, item));
    shell.go(`#/calculation/${item.id}`, true);
  } else if (hash) {
    rememberInTab("place", hash);
  } else {
    // With no address, the app opens where its user left off.
    const place = rememberedInTab("place") ?? remembered("place");
    if (place && workspace.project.calculations.length > 0) shell.go(place, true);
  }
}

export function view(shell: Shell, hash: string): TemplateResult | typeof nothing {
  const { project } = shell.workspace;
  const [, page = "", ...ids] = hash.split("/");
  const items = ids.flatMap((id) => project.calculations.filter((item) => item.id === id));
  const named = (id: string | undefined): CalculatorInfo | undefined => describe(id, shell.locale);

  const later = (content: TemplateResult): TemplateResult => onDemand(shell.reader, laterPages, () => content);

  if (hash.startsWith(LINK_ROUTE)) return nothing;
  if (page === "project")
    return later(html`<jiban-project .shell=${shell} .showsUnits=${ids[0] === "units"}></jiban-project>`);
  if (page === "compare" && items.length === 2)
    return later(html`<jiban-comparison .shell=${shell} .items=${items}></jiban-comparison>`);
  if (page === "sheet") {
    const unsaved = ids
      .flatMap((id) => named(id) ?? [])
      .map((calculator) => latest(project, calculator.id) ?? { ...firstExample(calculator), name: calculator.title });
    return later(
      html`<jiban-report
        .shell=${shell}
        .items=${ids.length === 0 ? project.calculations : [...items, ...unsaved]}
      ></jiban-report>`,
    );
  }
  const item = page === "calculation" ? items[0] : undefined;
  const calculator = named(item?.calculator ?? page);
  const isMissing = page && !calculator && shell.workspace.others !== "unreadable";
  return html`${isMissing ? html`<p class="page remark caution">${shell.say("noSuchPage")}</p>` : nothing}
    ${calculator ? nothing : html`<jiban-home .shell=${shell}></jiban-home>`}
    <jiban-calculation
      .shell=${shell}
      .calculator=${calculator ?? named(ON_HOME)}
      .itemId=${item?.id}
      .onHome=${!calculator}
    ></jiban-calculation>`;
}
