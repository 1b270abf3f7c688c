// A dashboard's lists, for the screen and for paper.

import { html, nothing, svg, type TemplateResult } from "lit";
import { join } from "lit/directives/join.js";
import type { Dashboard, Card, Status } from "../../core/types/bindings.js";
import { icon } from "../parts/markup.js";

type Markup = TemplateResult | typeof nothing;

/** What the screen adds to a card. */
export interface Controls {
  name(card: Card): unknown;
  buttons(card: Card): unknown;
}

function badge(status: Status | null | undefined): Markup {
  return status ? html`<span class="badge is-${status.light}">${icon(status.light)}${status.word}</span>` : nothing;
}

function spark(points: Card["spark"]): Markup {
  if (points.length < 2) return nothing;
  return html`<svg class="spark" viewBox="-3 -6 106 112" preserveAspectRatio="none" aria-hidden="true">
    ${svg`<polyline points=${points.join(" ")}></polyline>`}
  </svg>`;
}

/** A line breaks between figures sooner than within one. */
function unbroken(figures: string): unknown {
  return join(
    figures.split(" · ").map((figure) => html`<span class="figure">${figure}</span>`),
    " · ",
  );
}

function cardItem(card: Card, controls: Controls | undefined): TemplateResult {
  return html`<li class="card is-${card.status?.light ?? "caution"} ${card.shown && controls ? "open" : ""}">
    <b class="card-name">${controls?.name(card) ?? card.name}</b>${badge(card.status)}${spark(card.spark)}
    <div class="card-words">
      <p>${unbroken(card.figures)}</p>
      ${card.reasons.map((reason) => html`<p class="reason">${reason}</p>`)}
    </div>
    ${controls?.buttons(card)}
  </li>`;
}

export function dashboardLists({ caption, lists }: Dashboard, controls?: Controls): TemplateResult {
  return html`${lists.map(
      ({ title, status, note, cards }) =>
        html`<div class="dashboard-list">
          <div class="dashboard-head">
            <h2>${title}</h2>
            ${badge(status)}
            <p>${note}</p>
          </div>
          <ul class="cards" ?hidden=${cards.length === 0}>
            ${cards.map((card) => cardItem(card, controls))}
          </ul>
        </div>`,
    )}
    <p class="caption">${caption}</p>`;
}
