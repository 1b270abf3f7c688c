import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { describe, firstExample } from "../../core/catalogue.js";
import { changedResults, recordResults } from "../../core/dispatch.js";
import type { CalculatorInfo, LinkInfo, State } from "../../core/types.js";
import { define, Part } from "../../element/parts/base.js";
import "../../element/jiban-calc.js";
import { reveal } from "../../element/form/form.js";
import { inputName } from "../../element/state/inputs.js";
import { picker } from "../../element/parts/markup.js";
import { PARTS } from "../../element/state/context.js";
import { Pause } from "../../element/parts/pause.js";
import { offerEmbed } from "../embed.js";
import { shareLink } from "../share-links.js";
import { blankNeed, candidateRows, likeliestRow, send } from "../sending.js";
import { latest, newItem, unusedName, withItem, withoutItem, type Item } from "../project.js";
import type { Shell } from "../shell.js";

const RECORD_AFTER_MS = 600;
const SHOWN = PARTS.filter((part) => part !== "open" && part !== "manual").join(" ");

/** One calculation: the project's own if there is one, or else an example, which joins the project once it is edited. */
export class CalculationView extends Part {
  static override properties: PropertyDeclarations = {
    shell: { attribute: false },
    calculator: { attribute: false },
    itemId: { attribute: false },
    onHome: { type: Boolean },
  };

  declare shell: Shell;
  declare calculator: CalculatorInfo;
  declare itemId: string | undefined;
  declare onHome: boolean;

  #compared: string | undefined;
  readonly #recording = new Pause(RECORD_AFTER_MS);

  get #item(): Item | undefined {
    const { project } = this.shell.workspace;
    return project.calculations.find(({ id }) => id === this.itemId) ?? latest(project, this.calculator.id);
  }

  #newItem(calculator: CalculatorInfo): Item {
    return newItem({ ...firstExample(calculator), name: unusedName(this.shell.workspace.project, calculator.title) });
  }

  protected override render(): TemplateResult {
    const { shell, calculator } = this;
    const { say, locale, workspace } = shell;
    const item = this.#item;
    const own = item?.name || calculator.title;
    const name = own.startsWith(calculator.title) ? own : `${calculator.title}: ${own}`;
    const another = (): void => {
      const fresh = this.#newItem(calculator);
      workspace.change(withItem(workspace.project, fresh));
      shell.go(`#/calculation/${fresh.id}`);
    };
    const shown = (): Item => this.#item ?? this.#newItem(calculator);
    return html`<div class="title">
        ${this.onHome ? html`<h2>${item ? name : say("workedExample", { title: name })}</h2>` : html`<h1 tabindex="-1">${name}</h1>`}
        <p>${calculator.summary}</p>
        <div class="tools">
          <button type="button" class="quiet" ?disabled=${!item} @click=${another}>${say("newCalculation")}</button>
          <button type="button" class="quiet" @click=${() => void shareLink(shell, shown())}>${say("link")}</button>
          ${
            HOSTED
              ? html`<button type="button" class="quiet" @click=${() => void offerEmbed(shell, shown())}>
                    ${say("embed")}
                  </button>
                  <a class="quiet" href="manual/${locale.language}/${calculator.id}.html">${say("method")}</a>`
              : nothing
          }
          <a class="quiet" href="#/sheet/${item?.id ?? calculator.id}">${say("sheet")}</a>
        </div>
      </div>
      <jiban-calc
        calculator=${calculator.id}
        lang=${locale.language}
        units=${locale.units}
        show=${SHOWN}
        .inApp=${true}
        .state=${item ?? firstExample(calculator)}
        @jiban-change=${this.#edited}
      >
        ${
          calculator.links.length === 0
            ? nothing
            : html`<div class="links">
                ${calculator.links.map((link) => html`<button type="button" @click=${() => this.#send(link)}>${link.label}<span aria-hidden="true">→</span></button>`)}
              </div>`
        }
      </jiban-calc>`;
  }

  protected override updated(): void {
    const { shell } = this;
    const item = this.#item;
    if (!item?.recorded || item.id === this.#compared) return;
    this.#compared = item.id;
    void changedResults(item, shell.locale).then((message) => {
      if (message && this.#item?.id === item.id) shell.tell("results", { kind: "caution", message });
    });
  }

  readonly #edited = ({ detail: { calculator, example, fromExample, inputs, studies } }: CustomEvent<State>): void => {
    const { workspace } = this.shell;
    const before = this.#item;
    const { id, name } = before ?? this.#newItem(this.calculator);
    const item = { id, name, touched: Date.now(), calculator, example, fromExample, inputs, studies };
    this.#compared = id;
    workspace.change(withItem(workspace.project, item), id, before !== undefined);
    this.#recording.before(() => void this.#record(item));
  };

  async #record(item: Item): Promise<void> {
    const { workspace } = this.shell;
    const isCurrent = (): boolean => workspace.project.calculations.includes(item);
    if (!isCurrent()) return;
    const recorded = await recordResults(item);
    if (isCurrent()) workspace.amend(withItem(workspace.project, { ...item, recorded }), true);
  }

  #send(link: LinkInfo): void {
    const { shell } = this;
    const { say, workspace } = shell;
    const [sender, target] = [this.querySelector("jiban-calc"), describe(link.to, shell.locale)];
    if (!sender || !target) return;
    const { answer } = sender;
    if (!answer?.ok) return shell.tell("send", { kind: "caution", message: say("mendFirst") });
    const blank = blankNeed(link, (this.#item ?? firstExample(this.calculator)).inputs);
    if (blank) {
      shell.tell("send", { kind: "caution", message: say("enterFirst", { label: inputName(this.calculator, blank) }) });
      return void reveal(sender.shadowRoot ?? sender, blank);
    }
    const existing = latest(workspace.project, target.id);
    const before = existing ?? this.#newItem(target);
    const deliver = (row: number): void => {
      const inputs = send(link, answer, target, before.inputs, row);
      if (!inputs) {
        const missing = this.calculator.results.filter(
          ({ key }) => link.sends.some(([sent]) => sent === key) && !answer.results[key],
        );
        return shell.tell("send", {
          kind: "caution",
          message: say("nothingToSend", { results: missing.map(({ label }) => label).join(", ") }),
        });
      }
      workspace.change(withItem(workspace.project, { ...before, inputs, recorded: undefined, touched: Date.now() }));
      shell.go(`#/calculation/${before.id}`);
      const undo = (): void => {
        workspace.change((existing ? withItem : withoutItem)(workspace.project, before));
        shell.tell("send");
      };
      const rows = candidateRows(link, before.inputs).map((_, index): [string, string] => [
        String(index),
        say("intoLayer", { number: index + 1 }),
      ]);
      const actions = html`${rows.length > 1 ? picker(say("whichLayer"), rows, String(row), (chosen) => deliver(Number(chosen))) : nothing}
        <button type="button" @click=${undo}>${say("takeBack")}</button>`;
      shell.tell("send", { kind: "note", message: say("sent"), actions });
    };
    deliver(likeliestRow(link, before.inputs));
  }
}

define("jiban-calculation", CalculationView);
