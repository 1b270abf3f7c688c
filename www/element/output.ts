// The results side of the calculator: the headline that stays in view, and everything under it.

import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { CalculatorInfo, Refusal } from "../core/types/index.js";
import { wasNotRun } from "../core/workers/dispatch.js";
import type { Preview } from "../core/types/preview.js";
import "./dashboard/dashboard.js";
import "./charts/chart.js";
import type { Context } from "./state/context.js";
import { hasBox } from "./state/inputs.js";
import { deferred } from "./parts/costly.js";
import { reveal } from "./form/form.js";
import { goTo } from "./form/needs-list.js";
import { failure } from "./parts/on-demand.js";
import { longRun } from "./parts/long-run.js";
import { icon, remarkLine } from "./parts/markup.js";
import { assumptionList } from "./report/assumptions.js";
import { verdictTitle } from "./report/checks.js";
import {
  comparison,
  headline,
  headlineResults,
  notices,
  references,
  resultList,
  resultTables,
  verdicts,
} from "./report/report.js";
import type { Triage } from "./state/needs.js";
import type { Scene } from "./state/scene.js";
import type { Outcome, Success } from "./state/session.js";
import { mistakeIn } from "./state/setup.js";
import { solveFor, studies } from "./studies/entry.js";
import { step } from "./report/working.js";

function staleness({ say }: Context, { good }: Outcome, errors: Refusal["errors"]): string {
  return say(good ? "stale" : "noResult", { count: errors.length });
}

export function summary(scene: Scene): TemplateResult {
  const { context, calculator, outcome, retry, root } = scene;
  const running = longRun(context, scene.progress, scene.actions.cancel);
  const notYet = (message: unknown): TemplateResult =>
    html`<div class="summary waiting" part="headline">${message}</div>`;
  if (!outcome) return notYet([html`<p role="status">${context.say("loadingResults")}</p>`, running]);
  const { latest, good } = outcome;
  if (!latest.ok && wasNotRun(latest)) return notYet(failure(context, latest, retry));
  return html`<div class="summary" part="headline">
    ${good && context.view.shows("headline") ? headline(calculator, good.answer) : nothing}
    <div class="status">
      ${latest.ok ? [verdicts(context, latest, true), cautionLink(context, latest, root), solveLink(context, calculator, root)] : scene.mistakes.length > 0 ? errorLink(scene, outcome) : needLink(scene, outcome)}
    </div>
    ${running}
  </div>`;
}

function solveLink(
  { say, view }: Context,
  { questions }: CalculatorInfo,
  root: ParentNode,
): TemplateResult | typeof nothing {
  if (!view.shows("studies") || questions.length === 0) return nothing;
  return html`<button type="button" class="solve" @click=${() => void solveFor(root)}>
    ${icon("target")}${say("solveFor")}
  </button>`;
}

function cautionLink({ say }: Context, answer: Preview, root: ParentNode): TemplateResult | typeof nothing {
  const count = answer.notices.filter(({ severity }) => severity === "caution").length;
  const show = (): void => {
    const section = root.querySelector<HTMLElement>(".notices");
    section?.closest("details")?.setAttribute("open", "");
    section?.focus({ preventScroll: true });
    section?.scrollIntoView({ block: "center" });
  };
  return count > 0
    ? html`<button type="button" class="flag caution" @click=${show}>
        ${icon("caution")}${say("cautions", { count })}
      </button>`
    : nothing;
}

function needLink(scene: Scene, { good }: Outcome): TemplateResult {
  const { context, needs } = scene;
  return html`<button type="button" class="flag need" @click=${() => needs[0] && goTo(scene, needs[0])}>
    ${icon("info")}${context.say(good ? "staleNeeds" : "noResultNeeds", { count: needs.length })}<u
      >${context.say("showError")}</u
    >
  </button>`;
}

function errorLink({ context, calculator, mistakes, root }: Scene, outcome: Outcome): TemplateResult {
  const first = mistakes.find(({ field }) => hasBox(context.view, calculator, field));
  // An error with no box to stand at, such as a misspelt key in an attribute, is spelt out here.
  const homeless = mistakes.filter(({ field }) => !hasBox(context.view, calculator, field)).slice(0, 5);
  return html`<button type="button" class="flag error" @click=${() => void reveal(root, first?.field ?? "")}>
      ${icon("fail")}${staleness(context, outcome, mistakes)}${first ? html`<u>${context.say("showError")}</u>` : nothing}
    </button>
    ${homeless.map(({ field, message }) => html`<p class="remark error">${field ? `${field}: ` : ""}${message}</p>`)}`;
}

export function spokenSummary(
  context: Context,
  calculator: CalculatorInfo,
  outcome: Outcome,
  { needs, mistakes }: Triage,
): string {
  const { latest, good } = outcome;
  if (mistakes[0]) return `${staleness(context, outcome, mistakes)}. ${mistakes[0].message}`;
  if (!latest.ok) return context.say(good ? "staleNeeds" : "noResultNeeds", { count: needs.length });
  return [
    ...headlineResults(calculator, latest).map(([{ label }, { text = "" }]) => `${label} ${text}`),
    ...latest.checks.map((check) => verdictTitle(context, check)),
  ].join(". ");
}

function charts({ context, calculator, dark, actions }: Scene, answer: Preview): TemplateResult {
  const { view } = context;
  const ids = answer.charts.map(({ id }) => `chart:${id}`);
  const mistakes = view.charts.flatMap((id) => mistakeIn(context, "show", `chart:${id}`, ids) ?? []);
  return html`<div class="charts" part="charts">
    ${repeat(
      answer.charts.filter(({ id }) => view.shows("charts") || view.charts.includes(id)),
      ({ id }) => id,
      (chart) =>
        html`${comparison(context, calculator, answer, chart.id)}<jiban-chart
            part="chart"
            data-chart=${chart.id}
            class=${chart.wide ? "wide" : ""}
            .context=${context}
            .chart=${chart}
            .undo=${chart.handles ? actions.undo : undefined}
            .dark=${dark}
          ></jiban-chart>`,
    )}
    ${mistakes.map((message) => remarkLine({ kind: "error", message }))}
  </div>`;
}

/** An author can fold the cautions away but not remove them: no number is shown without its caveats. */
function foldedCautions(context: Context, answer: Preview): TemplateResult | typeof nothing {
  const cautions = answer.notices.filter(({ severity }) => severity === "caution");
  if (cautions.length === 0) return nothing;
  return html`<section>
    <details>
      <summary>${context.say("cautions", { count: cautions.length })}</summary>
      ${notices(context, { ...answer, notices: cautions })}
    </details>
  </section>`;
}

function dashboard({ context, calculator, state, remarks }: Scene, good: Success): TemplateResult | typeof nothing {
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

export function overview(scene: Scene, good: Success): TemplateResult {
  const [{ context }, { answer }] = [scene, good];
  const leads = Boolean(answer.dashboard?.round);
  return html`${leads ? dashboard(scene, good) : nothing} ${charts(scene, answer)}
    ${leads ? nothing : dashboard(scene, good)}
    <section class="slotted"><slot></slot></section>
    ${context.view.shows("notices") ? assumptionList(scene) : nothing}
    ${(context.view.shows("notices") ? notices : foldedCautions)(context, answer)}`;
}

export function findings(scene: Scene, { answer, steps }: Success): TemplateResult {
  const { context, calculator } = scene;
  const { say, view } = context;
  const solver = { hint: say("solveHint"), start: (result: string): void => void solveFor(scene.root, result) };
  const leading = headlineResults(calculator, answer)[0]?.[0].key ?? "";
  const results = html`<section part="results">
    <h2>${say("results")}</h2>
    ${deferred(() => [resultList(calculator, answer, view.shows("studies") ? solver : undefined), resultTables(context, calculator, answer)])}
  </section>`;
  const working = html`<section part="working">
    <h2>${say("working")}</h2>
    ${deferred(() => [steps().map(step), references(context, calculator)])}
  </section>`;
  return html`${view.shows("studies") ? studies(scene, leading) : nothing} ${view.shows("results") ? results : nothing}
  ${view.shows("working") ? working : nothing}`;
}
