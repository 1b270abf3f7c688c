// The day's overview on screen, with the ways to add to its record.

import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Dashboard, Card, Round } from "../../core/types/bindings.js";
import { today } from "../../core/engine/today.js";
import type { CalculatorInfo } from "../../core/types/index.js";
import { changesIn, mayChange, mayTake, suggestionButton } from "../controls/suggestions.js";
import { define, Part } from "../parts/base.js";
import { icon, remarkLine } from "../parts/markup.js";
import { onDemand } from "../parts/on-demand.js";
import type { Context, Remarks } from "../state/context.js";
import { isGiven } from "../state/variants.js";
import { dashboardLists } from "./lists.js";

class DashboardView extends Part {
  static override properties: PropertyDeclarations = {
    context: { attribute: false },
    calculator: { attribute: false },
    dashboard: { attribute: false },
    remarks: { attribute: false },
    isCurrent: { attribute: false },
    onRound: { state: true },
  };

  declare context: Context;
  declare calculator: CalculatorInfo;
  declare dashboard: Dashboard;
  declare remarks: Remarks;
  /** Whether the dashboard is of the present inputs. An older one's buttons could reach the wrong rows. */
  declare isCurrent: boolean;
  declare onRound: boolean;

  #listed: Dashboard | undefined;

  #find(selector: string): HTMLElement | null {
    return (this.getRootNode() as ParentNode).querySelector<HTMLElement>(selector);
  }

  readonly #name = ({ name, open, shown }: Card): unknown => {
    if (!open || !mayTake(this.context, open)) return name;
    const show = (): void => {
      if (!shown) this.context.change(changesIn(open.changes), "shown");
      this.#find("jiban-chart")?.scrollIntoView({ block: "start" });
    };
    return html`<button type="button" aria-current=${shown} @click=${show}>${name}</button>`;
  };

  readonly #buttons = ({ suggestions }: Card): unknown =>
    suggestions.length > 0
      ? html`<div class="card-suggestions">
          ${suggestions.map((suggestion) => suggestionButton(this.context, suggestion))}
        </div>`
      : nothing;

  readonly #holdBack = {
    capture: true,
    handleEvent: (event: Event): void => {
      if (!this.isCurrent && (event.target as Element).closest(".suggestion")) event.stopPropagation();
    },
  };

  protected override render(): TemplateResult {
    const { context } = this;
    // Behind the round, the lists can wait until it is over.
    const dashboard = (this.#listed = (this.onRound && this.#listed) || this.dashboard);
    const controls = { name: this.#name, buttons: this.#buttons };
    return html`${this.#tools()}
      <div @click=${this.#holdBack}>${guard([context, dashboard], () => dashboardLists(dashboard, controls))}</div>`;
  }

  /** A day that was entered stays as it is, so its verdict could be taken for today's. */
  #dayEntered({ day, dated }: Round): unknown {
    const { context, calculator } = this;
    const key = calculator.fields.find((field) => field.today)?.key ?? "";
    if (!isGiven(context.read(key)) || day.startsWith(today())) return nothing;
    return html`<div class="dashboard-head">
      ${remarkLine({ kind: "caution", message: context.say(dated ? "notToday" : "dayEntered", { day }) })}
      ${dated ? html`<button type="button" @click=${() => context.edit(key, undefined)}>${context.say("useToday")}</button>` : nothing}
    </div>`;
  }

  #tools(): unknown {
    const { context, calculator, remarks } = this;
    const { round } = this.dashboard;
    const table = calculator.fields.find(({ key }) => key === round?.table);
    if (!round || !table || !mayChange(context, [round.table])) return nothing;
    const dialog = (): TemplateResult =>
      html`<jiban-round
        .context=${context}
        .table=${table}
        .round=${round}
        .remarks=${remarks}
        .close=${() => (this.onRound = false)}
      ></jiban-round>`;
    return html`<div class="dashboard-tools">
        <button
          type="button"
          class="primary"
          ?disabled=${!this.isCurrent && !this.onRound}
          @click=${() => (this.onRound = true)}
        >
          ${context.say("round")}
        </button>
        <button type="button" @click=${() => this.#find(`[data-import=${round.table}]`)?.click()}>
          ${icon("open")}${context.say("addFile")}
        </button>
      </div>
      ${this.#dayEntered(round)} ${this.onRound ? onDemand(context, () => import("./round.js"), dialog) : nothing}`;
  }
}

define("jiban-dashboard", DashboardView);
