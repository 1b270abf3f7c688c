// The day's overview on screen, with the ways to add to its record.

import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Board, Card, Round } from "../../core/bindings.js";
import { today } from "../../core/today.js";
import type { CalculatorInfo } from "../../core/types.js";
import { changesIn, mayChange, mayTake, offerButton } from "../form/offers.js";
import { define, Part } from "../parts/base.js";
import { icon, remarkLine } from "../parts/markup.js";
import { onDemand } from "../parts/on-demand.js";
import type { Context, Remarks } from "../state/context.js";
import { isGiven } from "../state/picks.js";
import { boardLists } from "./lists.js";

class BoardView extends Part {
  static override properties: PropertyDeclarations = {
    context: { attribute: false },
    calculator: { attribute: false },
    board: { attribute: false },
    remarks: { attribute: false },
    isCurrent: { attribute: false },
    onRound: { state: true },
  };

  declare context: Context;
  declare calculator: CalculatorInfo;
  declare board: Board;
  declare remarks: Remarks;
  /** Whether the board is of the present inputs. An older one's buttons could reach the wrong rows. */
  declare isCurrent: boolean;
  declare onRound: boolean;

  #listed: Board | undefined;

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

  readonly #buttons = ({ offers }: Card): unknown =>
    offers.length > 0
      ? html`<div class="card-offers">${offers.map((offer) => offerButton(this.context, offer))}</div>`
      : nothing;

  readonly #holdBack = {
    capture: true,
    handleEvent: (event: Event): void => {
      if (!this.isCurrent && (event.target as Element).closest(".offer")) event.stopPropagation();
    },
  };

  protected override render(): TemplateResult {
    const { context } = this;
    // Behind the round, the lists can wait until it is over.
    const board = (this.#listed = (this.onRound && this.#listed) || this.board);
    const controls = { name: this.#name, buttons: this.#buttons };
    return html`${this.#tools()}
      <div @click=${this.#holdBack}>${guard([context, board], () => boardLists(board, controls))}</div>`;
  }

  /** A day that was entered stays as it is, so its verdict could be taken for today's. */
  #dayEntered({ day, dated }: Round): unknown {
    const { context, calculator } = this;
    const key = calculator.fields.find((field) => field.today)?.key ?? "";
    if (!isGiven(context.read(key)) || day.startsWith(today())) return nothing;
    return html`<div class="board-head">
      ${remarkLine({ kind: "caution", message: context.say(dated ? "notToday" : "dayEntered", { day }) })}
      ${dated ? html`<button type="button" @click=${() => context.edit(key, undefined)}>${context.say("useToday")}</button>` : nothing}
    </div>`;
  }

  #tools(): unknown {
    const { context, calculator, remarks } = this;
    const { round } = this.board;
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
    return html`<div class="board-tools">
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

define("jiban-board", BoardView);
