// The results side of the calculator: the headline that stays in view, and everything under it.

import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { CalculatorInfo, Refusal } from "../core/types.js";
import type { Preview } from "../core/display.js";
import "./chart.js";
import type { Context } from "./context.js";
import { reveal } from "./form.js";
import { icon } from "./markup.js";
import { headline, headlineResults, notices, references, resultList, resultTables, verdicts } from "./report.js";
import type { Outcome, Success } from "./session.js";
import "./working.js";

function staleness({ say }: Context, { good }: Outcome, { errors }: Refusal): string {
  return say(good ? "stale" : "noResult", { count: errors.length });
}

export function summary(
  context: Context,
  calculator: CalculatorInfo,
  outcome: Outcome,
  root: ParentNode,
): TemplateResult {
  const { latest, good } = outcome;
  return html`<div class="summary" part="headline">
    ${good ? headline(calculator, good.answer) : nothing}
    <div class="status">
      ${latest.ok ? [verdicts(context, latest), cautionLink(context, latest, root)] : errorLink(context, calculator, outcome, latest, root)}
    </div>
  </div>`;
}

function cautionLink({ say }: Context, answer: Preview, root: ParentNode): TemplateResult | typeof nothing {
  const count = answer.notices.filter(({ severity }) => severity === "caution").length;
  const show = (): void => {
    const section = root.querySelector<HTMLElement>(".notices");
    section?.focus({ preventScroll: true });
    section?.scrollIntoView({ block: "center" });
  };
  return count > 0
    ? html`<button type="button" class="flag caution" @click=${show}>
        ${icon("caution")}${say("cautions", { count })}
      </button>`
    : nothing;
}

function errorLink(
  context: Context,
  calculator: CalculatorInfo,
  outcome: Outcome,
  refusal: Refusal,
  root: ParentNode,
): TemplateResult {
  const hasBox = (path: string): boolean => {
    const [key, row, column] = path.split(".");
    const field = calculator.fields.find((known) => known.key === key);
    return Boolean(row === undefined ? field : field?.table?.columns.some((known) => known.key === column));
  };
  const first = refusal.errors.find(({ field }) => hasBox(field));
  // An error with no box to stand at, such as a misspelt key in an attribute, is spelt out here.
  const homeless = refusal.errors.filter(({ field }) => !hasBox(field)).slice(0, 5);
  return html`<button type="button" class="flag error" @click=${() => void reveal(root, first?.field ?? "")}>
      ${icon("fail")}${staleness(context, outcome, refusal)}${first ? html`<u>${context.say("showError")}</u>` : nothing}
    </button>
    ${homeless.map(({ field, message }) => html`<p class="remark error">${field ? `${field}: ` : ""}${message}</p>`)}`;
}

export function spokenSummary(context: Context, calculator: CalculatorInfo, outcome: Outcome): string {
  const { latest } = outcome;
  if (!latest.ok) return `${staleness(context, outcome, latest)}. ${latest.errors[0]?.message ?? ""}`;
  return [
    ...headlineResults(calculator, latest).map(([{ label }, { text = "" }]) => `${label} ${text}`),
    ...latest.checks.map(({ passes }) => context.say(passes ? "passes" : "fails")),
  ].join(". ");
}

export function output(
  context: Context,
  calculator: CalculatorInfo,
  { answer, steps }: Success,
  dark: boolean,
): TemplateResult {
  const { say } = context;
  return html`<div class="output">
    <div class="charts" part="charts">
      ${repeat(
        answer.charts,
        ({ id }) => id,
        (chart) =>
          html`<jiban-chart
            part="chart"
            data-chart=${chart.id}
            class=${chart.wide ? "wide" : ""}
            .context=${context}
            .chart=${chart}
            .dark=${dark}
          ></jiban-chart>`,
      )}
    </div>
    <section class="slotted"><slot></slot></section>
    ${notices(context, answer)}
    <section part="results">
      <h2>${say("results")}</h2>
      ${resultList(calculator, answer)} ${resultTables(context, calculator, answer)}
    </section>
    <section part="working">
      <h2>${say("working")}</h2>
      <jiban-working .steps=${steps}></jiban-working>
      ${references(context, calculator)}
    </section>
  </div>`;
}
