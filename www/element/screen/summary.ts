// The line that stays in view: the headline numbers, the overall verdict, and the ways to the cautions and to a solve.

import { html, nothing, type TemplateResult } from "lit";
import type { CalculatorInfo, Refusal } from "../../core/types/index.js";
import type { Preview } from "../../core/types/preview.js";
import { wasNotRun } from "../../core/workers/dispatch.js";
import { reveal } from "../form/form.js";
import { goTo } from "../form/needs-list.js";
import { longRun } from "../parts/long-run.js";
import { icon, remarkLine } from "../parts/markup.js";
import { failure } from "../parts/on-demand.js";
import { basisOfAnswer } from "../report/basis.js";
import { verdictTitle } from "../report/checks.js";
import { cautionsOf, headline, headlineResults, worstCheck } from "../report/report.js";
import type { Context } from "../state/context.js";
import { hasBox, namedError } from "../state/inputs.js";
import type { Triage } from "../state/needs.js";
import type { Scene } from "../state/scene.js";
import type { Outcome } from "../state/session.js";
import { solveFor } from "../studies/entry.js";

type Markup = TemplateResult | typeof nothing;

export function summary(scene: Scene): TemplateResult {
  const { context, calculator, outcome, retry, progress } = scene;
  const running = longRun(context, progress, scene.actions.cancel);
  const notYet = (message: unknown): TemplateResult =>
    html`<div class="summary waiting" part="headline">${message}</div>`;
  if (!outcome) return notYet([html`<p role="status">${context.say("loadingResults")}</p>`, running]);
  const { latest, good } = outcome;
  if (!latest.ok && wasNotRun(latest)) return notYet(failure(context, latest, retry));
  const status = latest.ok
    ? [verdictLink(scene, latest), cautionLink(scene, latest), solveLink(scene)]
    : (scene.mistakes.length > 0 ? errorLink : needLink)(scene, outcome);
  return html`<div class="summary" part="headline">
    ${good && context.view.shows("headline") ? headline(calculator, good.answer) : nothing}
    <div class="status">${progress ? running : status}</div>
    ${latest.ok ? basisOfAnswer(context, latest) : nothing}
  </div>`;
}

function verdictLink({ context, navigation }: Scene, { checks }: Preview): Markup {
  const worst = worstCheck(checks);
  if (!worst) return nothing;
  const { say } = context;
  const { verdict, row } = worst;
  const count = checks.filter((check) => !check.passes && check !== worst).length;
  return html`<button type="button" class="verdict ${verdict}" @click=${() => navigation.visit("checks", ".findings")}>
    ${icon(verdict)}
    <span>
      <span>
        <b>${verdictTitle(context, worst)}</b>
        ${row?.utilisation ? say("utilisationIs", { ratio: row.utilisation }) : nothing}
      </span>
      <span class="governed-by">
        <span>${row?.label}</span>
        ${count > 0 ? html`<u>${say("otherChecks", { count })}</u>` : nothing}
      </span>
    </span>
  </button>`;
}

function cautionLink({ context: { say }, navigation }: Scene, answer: Preview): Markup {
  const count = cautionsOf(answer).length;
  if (count === 0) return nothing;
  const [label, show] = [say("cautions", { count }), (): unknown => navigation.visit("checks", ".notices")];
  return html`<button type="button" class="flag caution" aria-label=${label} @click=${show}>
    ${icon("caution")}<span class="roomy">${label}</span><span class="cramped">${count}</span>
  </button>`;
}

function solveLink(scene: Scene): Markup {
  const { say, view } = scene.context;
  if (!view.shows("studies") || scene.calculator.questions.length === 0) return nothing;
  return html`<button type="button" class="solve" aria-label=${say("solveFor")} @click=${() => solveFor(scene)}>
    ${icon("target")}<span class="roomy">${say("solveFor")}</span><span class="cramped">${say("solve")}</span>
  </button>`;
}

function needLink(scene: Scene, { good }: Outcome): TemplateResult {
  const { context, needs } = scene;
  return html`<button type="button" class="flag need" @click=${() => needs[0] && goTo(scene, needs[0])}>
    ${icon("info")}${context.say(good ? "staleNeeds" : "noResultNeeds", { count: needs.length })}<u
      >${context.say("showError")}</u
    >
  </button>`;
}

function staleness({ say }: Context, { good }: Outcome, errors: Refusal["errors"]): string {
  return say(good ? "stale" : "noResult", { count: errors.length });
}

function errorLink({ context, calculator, mistakes, root }: Scene, outcome: Outcome): TemplateResult {
  const first = mistakes.find(({ field }) => hasBox(context.view, calculator, field));
  return html`<button type="button" class="flag error" @click=${() => void reveal(root, first?.field ?? "")}>
    ${icon("fail")}${staleness(context, outcome, mistakes)}${first ? html`<u>${context.say("showError")}</u>` : nothing}
  </button>`;
}

/** The errors that have no box to stand at, such as that of a misspelt key in an attribute. */
export function otherErrors({ context, calculator, mistakes, outcome }: Scene): Markup[] {
  if (outcome?.latest.ok === false && wasNotRun(outcome.latest)) return [];
  const lines = mistakes
    .filter(({ field }) => !hasBox(context.view, calculator, field))
    .slice(0, 5)
    .map((error) => remarkLine({ kind: "error", message: namedError(calculator, error) }));
  const mend = html`<button type="button" @click=${() => context.visitBasis()}>${context.say("changeBasis")}</button>`;
  return [...lines, context.inApp && mistakes.some(({ code }) => code === "invalid-basis") ? mend : nothing];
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
