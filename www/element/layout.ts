// Puts together the parts that the author asked for.

import { html, noChange, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { form } from "./form/form.js";
import "./import/entry.js";
import "./report/open-link.js";
import { needsList } from "./form/needs-list.js";
import { findings, overview, summary } from "./output.js";
import { longRun } from "./parts/long-run.js";
import { remarkLine, warmFonts } from "./parts/markup.js";
import type { Reader } from "./state/context.js";
import type { Scene } from "./state/scene.js";
import { sliders } from "./form/sliders.js";
import { toolbar } from "./form/toolbar.js";
import { formWidth } from "./tables/columns.js";

export function layout(scene: Scene): unknown {
  const { context, calculator, outcome, remarks, headlineOnly, formFirst } = scene;
  const { view, say } = context;
  const refused = outcome?.latest.ok === false;
  const inputs = html`<section class="inputs" part="inputs" aria-label=${say("inputs")}>
    ${sliders(context, remarks, calculator)}
    ${view.shows("inputs") && !headlineOnly ? [toolbar(scene), form(scene)] : nothing}
  </section>`;
  const hasInputs = view.shows("inputs") || view.sliders.length > 0;
  const good = headlineOnly ? undefined : outcome?.good;
  const isRecord = view.shows("inputs") && calculator.fields.some(({ siteRecord }) => siteRecord);
  const output = (...parts: (typeof overview)[]): unknown =>
    good ? html`<div class="output">${parts.map((part) => part(scene, good))}</div>` : nothing;
  const isOverviewFirst = isRecord && !formFirst;
  const classes = [
    "calculator",
    isRecord && "record",
    refused && "stale",
    scene.progress !== undefined && "lagging",
    view.shows("inputs") && "with-form",
    view.shows("inputs") && (formFirst ? "form-first" : !isRecord && "charts-first"),
    formWidth(calculator),
  ];
  const body = html`${outcome?.good ? nothing : needsList(scene)} ${isOverviewFirst ? output(overview) : nothing}
  ${hasInputs ? inputs : nothing}
  ${keyed(scene.session, html`<jiban-import .context=${context} .calculator=${calculator}></jiban-import>`)}
  ${isOverviewFirst ? output(findings) : output(overview, findings)}`;
  return frame(scene, classes.filter(Boolean).join(" "), body, links(scene));
}

/** The headline of `scene`, with all the rest left as it stands. */
export function newHeadline(scene: Scene): unknown {
  return frame(scene, noChange, noChange, noChange);
}

/** In the place of a calculator that is loading, or that cannot be shown for the reason in `message`. */
export function placeholder({ say }: Reader, message: string | undefined, retry?: () => void): TemplateResult {
  return html`<div class="frame placeholder" role="status">
    ${message ? remarkLine({ kind: "error", message }) : [say("loading"), warmFonts(say("inputs"))]}
    ${retry ? html`<button type="button" @click=${retry}>${say("retry")}</button>` : nothing}
  </div>`;
}

function frame(scene: Scene, classes: string | typeof noChange, body: unknown, footer: unknown): unknown {
  const { context, calculator, outcome, busy } = scene;
  return keyed(
    calculator.id,
    html`<div class="frame" lang=${context.locale.language}>
      <div class=${classes} aria-busy=${busy}>
        ${context.view.shows("headline") || !outcome?.latest.ok ? summary(scene) : longRun(context, scene.progress, scene.actions.cancel)}
        ${body}
      </div>
      ${footer}
      <p class="unseen" role="status"></p>
    </div>`,
  );
}

function links({ context, calculator, state, app }: Scene): TemplateResult | typeof nothing {
  const { view, say, locale } = context;
  if (!app || !(view.shows("manual") || view.shows("open"))) return nothing;
  const chapter = new URL(`manual/${locale.language}/${calculator.id}.html`, app).href;
  return html`<div class="onward" part="links">
    ${view.shows("manual") ? html`<a href=${chapter} target="_blank">${say("readMethod")}</a>` : nothing}
    ${view.shows("open") ? html`<jiban-open-link .context=${context} .state=${state} .app=${app}></jiban-open-link>` : nothing}
  </div>`;
}
