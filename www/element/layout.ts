// Puts together the parts that the author asked for.

import { html, noChange, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { chosenBasis } from "../core/types/settings.js";
import { form } from "./form/form.js";
import "./import/entry.js";
import "./report/open-link.js";
import { needsList } from "./form/needs-list.js";
import { longRun } from "./parts/long-run.js";
import { remarkLine, warmFonts } from "./parts/markup.js";
import { basisLine } from "./report/basis.js";
import { fullScreen } from "./screen/charts.js";
import { lead } from "./screen/panels.js";
import { otherErrors, summary } from "./screen/summary.js";
import { tabbedPanels } from "./screen/tabs.js";
import type { Reader } from "./state/context.js";
import type { Scene } from "./state/scene.js";
import { sliders } from "./form/sliders.js";
import { toolbar } from "./form/toolbar.js";
import { formWidth } from "./tables/columns.js";

export function layout(scene: Scene): unknown {
  const { context, calculator, outcome, remarks, headlineOnly, navigation } = scene;
  const { view, say } = context;
  const refused = outcome?.latest.ok === false;
  const inputs = html`<section class="inputs" part="inputs" aria-label=${say("inputs")}>
    ${sliders(context, remarks, calculator)}
    ${view.shows("inputs") && !headlineOnly ? [toolbar(scene), form(scene)] : nothing}
  </section>`;
  const good = headlineOnly ? undefined : outcome?.good;
  const hasBasis = chosenBasis(context.locale) !== undefined;
  const classes = [
    "calculator",
    view.shows("inputs") && calculator.fields.some(({ siteRecord }) => siteRecord) ? "record" : formWidth(calculator),
    refused && "stale",
    scene.progress !== undefined && "lagging",
    view.shows("inputs") && "with-form",
    view.shows("headline") && "with-headline",
    hasBasis && "with-basis",
  ];
  // Behind a full screen, the drawing is not drawn again at every move of a drag.
  const drawing = navigation.fullScreen === undefined ? (good ? lead(scene, good) : nothing) : noChange;
  const body = html`${!view.shows("inputs") && view.sliders.length > 0 ? inputs : nothing}
    <div class="lead">
      <div>
        ${good && hasBasis && !view.shows("headline") ? basisLine(context, good.answer.basis) : nothing}
        ${otherErrors(scene)} ${outcome?.good ? nothing : needsList(scene)} ${drawing}
      </div>
    </div>
    ${view.shows("inputs") ? inputs : nothing}
    ${keyed(scene.session, html`<jiban-import .context=${context} .calculator=${calculator}></jiban-import>`)}
    ${good ? tabbedPanels(scene, good) : nothing} ${fullScreen(scene)}`;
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
