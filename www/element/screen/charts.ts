// The charts on the page: the first leads it, the others have a tab, and a drawing can fill the screen.

import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { PackedChart, Preview } from "../../core/types/preview.js";
import "../charts/chart.js";
import { iconButton, remarkLine } from "../parts/markup.js";
import { comparison } from "../report/report.js";
import type { Scene } from "../state/scene.js";
import { mistakeIn } from "../state/setup.js";
import { otherErrors, summary } from "./summary.js";

export function shownCharts({ context: { view } }: Scene, answer: Preview): PackedChart[] {
  return answer.charts.filter(({ id }) => view.shows("charts") || view.charts.includes(id));
}

function chartView({ context, dark, actions }: Scene, chart: PackedChart, tools: unknown, fills = false): unknown {
  return html`<jiban-chart
    part="chart"
    data-chart=${chart.id}
    class=${chart.wide ? "wide" : ""}
    .context=${context}
    .chart=${chart}
    .undo=${chart.handles ? actions.undo : undefined}
    .tools=${tools}
    .fillsScreen=${fills}
    .dark=${dark}
  ></jiban-chart>`;
}

export function chartList(scene: Scene, answer: Preview, charts: PackedChart[]): TemplateResult | typeof nothing {
  const { context, calculator, navigation } = scene;
  const expand = ({ id, section, handles }: PackedChart): unknown =>
    section || handles
      ? iconButton("expand", context.say("fullScreen"), () => void navigation.enterFullScreen(id))
      : nothing;
  if (charts.length === 0) return nothing;
  return html`<div class="charts" part="charts">
    ${repeat(
      charts,
      ({ id }) => id,
      (chart) => [comparison(context, calculator, answer, chart.id), chartView(scene, chart, expand(chart))],
    )}
  </div>`;
}

/** For the author, who has asked for a chart that the answer lacks. */
export function unknownCharts({ context }: Scene, answer: Preview): TemplateResult[] {
  const ids = answer.charts.map(({ id }) => `chart:${id}`);
  return context.view.charts
    .flatMap((id) => mistakeIn(context, "show", `chart:${id}`, ids) ?? [])
    .map((message) => remarkLine({ kind: "error", message }));
}

/** It stays open when an undo takes its chart away, so that a redo can bring that back. */
export function fullScreen(scene: Scene): TemplateResult | typeof nothing {
  const { context, outcome, navigation, actions } = scene;
  const { say } = context;
  if (navigation.fullScreen === undefined) return nothing;
  const chart = outcome?.good?.answer.charts.find(({ id }) => id === navigation.fullScreen);
  const tools = html`${(["undo", "redo"] as const).map((way) => iconButton(way, say(way), () => actions[way]?.(), !actions[way]))}
    <button type="button" @click=${navigation.leaveFullScreen}>${say("close")}</button>`;
  return html`<dialog class="full-screen" aria-label=${say("fullScreen")} @close=${navigation.leaveFullScreen}>
    ${summary(scene)} ${chart ? chartView(scene, chart, tools, true) : html`<div class="toolbar">${tools}</div>`}
    ${otherErrors(scene)}
  </dialog>`;
}
