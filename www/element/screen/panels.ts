// What the results side holds: the part that leads the page, and a panel for each tab.

import { html, nothing, type TemplateResult } from "lit";
import type { Preview } from "../../core/types/preview.js";
import "../dashboard/dashboard.js";
import { deferred } from "../parts/costly.js";
import { assumptionList } from "../report/assumptions.js";
import { checksTable } from "../report/checks.js";
import {
  cautionsOf,
  headlineResults,
  notices,
  references,
  remedies,
  resultList,
  resultTables,
} from "../report/report.js";
import { step } from "../report/working.js";
import type { Scene } from "../state/scene.js";
import type { Success } from "../state/session.js";
import { solveFor, studies } from "../studies/entry.js";
import { chartList, shownCharts, unknownCharts } from "./charts.js";
import type { Tab } from "./navigation.js";

type Markup = TemplateResult | typeof nothing;

function dashboard({ context, calculator, state, remarks }: Scene, good: Success): Markup {
  if (!good.answer.dashboard || !context.view.shows("results")) return nothing;
  return html`<section>
    <jiban-dashboard
      .context=${context}
      .calculator=${calculator}
      .dashboard=${good.answer.dashboard}
      .remarks=${remarks}
      .isCurrent=${good.state.inputs === state.inputs}
    ></jiban-dashboard>
  </section>`;
}

/** The first chart, under the dashboard if that is a site's. */
export function lead(scene: Scene, good: Success): TemplateResult {
  const { answer } = good;
  return html`<div class="output">
    ${answer.dashboard?.round ? dashboard(scene, good) : nothing}
    ${chartList(scene, answer, shownCharts(scene, answer).slice(0, 1))} ${unknownCharts(scene, answer)}
  </div>`;
}

function checksAndRemedies({ context }: Scene, answer: Preview): Markup {
  if (answer.checks.length === 0) return nothing;
  return html`<section class="findings" part="checks" tabindex="-1">
    ${checksTable(context, answer)} ${remedies(context, answer.checks)}
  </section>`;
}

/** An author can fold the checks and cautions away but not remove them: no number is shown without its caveats. */
function folded(scene: Scene, answer: Preview): Markup[] {
  const [{ context }, cautions] = [scene, cautionsOf(answer)];
  const fold = (title: string, content: Markup): Markup =>
    content === nothing
      ? nothing
      : html`<details>
          <summary>${title}</summary>
          ${content}
        </details>`;
  return [
    fold(context.say("checks"), context.view.shows("headline") ? checksAndRemedies(scene, answer) : nothing),
    fold(context.say("cautions", { count: cautions.length }), notices(context, { ...answer, notices: cautions })),
  ];
}

function checks(scene: Scene, good: Success, isTabbed: boolean): unknown {
  const [{ context }, { answer }] = [scene, good];
  const showsAll = context.view.shows("notices");
  const cards = answer.dashboard?.round ? nothing : dashboard(scene, good);
  if (!showsAll && !isTabbed) return [cards, ...folded(scene, answer)];
  const parts = [
    checksAndRemedies(scene, answer),
    cards,
    notices(context, showsAll ? answer : { ...answer, notices: cautionsOf(answer) }),
    showsAll ? assumptionList(scene) : nothing,
  ];
  const isEmpty = isTabbed && parts.every((part) => part === nothing);
  return isEmpty ? html`<p class="caption">${context.say("noChecks")}</p>` : parts;
}

function results(scene: Scene, { answer }: Success): TemplateResult {
  const { context, calculator } = scene;
  const solver = { hint: context.say("solveHint"), start: (result: string): void => void solveFor(scene, result) };
  const content = (): unknown => [
    resultList(context, calculator, answer, context.view.shows("studies") ? solver : undefined),
    resultTables(context, calculator, answer),
  ];
  return html`<section part="results">
    <h2>${context.say("results")}</h2>
    ${deferred(content, false)}
  </section>`;
}

function working({ context }: Scene, { worked }: Success): TemplateResult {
  return html`<section part="working">
    <h2>${context.say("working")}</h2>
    ${deferred(() => [worked().steps.map(step), references(context, worked())], false)}
  </section>`;
}

/** In the order of their tabs. */
export const PANELS: Record<Tab, (scene: Scene, good: Success, isTabbed: boolean) => unknown> = {
  charts: (scene, { answer }) => chartList(scene, answer, shownCharts(scene, answer).slice(1)),
  checks,
  results,
  working,
  studies: (scene, { answer }) => studies(scene, headlineResults(scene.calculator, answer)[0]?.[0].key ?? ""),
};
