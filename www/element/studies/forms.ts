// The three studies' forms. Their boxes are the calculator's own, writing to the draft instead of the inputs.

import { html, nothing, type TemplateResult } from "lit";
import type { CalculatorInfo, FieldInfo, Inputs, OutputInfo, StudyKind } from "../../core/types/index.js";
import type { Context, Remarks } from "../state/context.js";
import "../controls/field.js";
import { fieldAt } from "../state/inputs.js";
import { spliced } from "../state/lists.js";
import { icon, iconButton } from "../parts/markup.js";
import { isExtra } from "../report/basis.js";
import { viewOf } from "../state/view.js";
import { fromQuestion, listOf, numericInputs, openQuestions, partOf, textOf, withPart } from "../state/study-draft.js";
import type { StudySay, StudyWord } from "./words.js";

type Options = [value: string, label: string][];
type Unit = Pick<OutputInfo, "measure" | "displayUnit">;

const BARE: Unit = { measure: "ratio", displayUnit: "" };
const DISTRIBUTIONS = ["lognormal", "normal", "uniform", "weibull"] as const;

export interface Drafting {
  context: Context;
  say: StudySay;
  calculator: CalculatorInfo;
  inputs: Inputs;
  draft: unknown;
  remarks: Remarks;
  /** Changes with the same `run` undo together. */
  write: (draft: unknown, run?: string) => void;
}

export class StudyForm {
  /** The paths that have a box, at which an error can stand. */
  readonly boxes = new Set<string>();
  readonly #drafting: Drafting;
  readonly #inputs: Options;

  constructor(drafting: Drafting) {
    this.#drafting = drafting;
    const { calculator, inputs, context } = drafting;
    this.#inputs = numericInputs(calculator, inputs).filter(([path]) => !context.view.isHidden(path));
  }

  render(kind: StudyKind): TemplateResult {
    return kind === "solve" ? this.#solve() : kind === "sweep" ? this.#sweep() : this.#reliability();
  }

  #solve(): TemplateResult {
    const { calculator, inputs, say, write } = this.#drafting;
    const ask = openQuestions(calculator, inputs).map(
      (question) =>
        html`<button type="button" @click=${() => write(fromQuestion(question, calculator, inputs))}>
          ${question.label}
        </button>`,
    );
    const sides: Options = [
      ["at-most", say("atMost")],
      ["at-least", say("atLeast")],
    ];
    return html`<div class="asks">${ask}</div>
      <div class="fields">
        ${this.#result("target.result", ["target.value", "target.side"])}
        ${this.#number("target.value", "target", this.#unitOfResult("target.result"))}
        ${this.#choice("vary", "vary", this.#inputs, ["between"])}
        ${this.#choice("target.side", "side", sides, [], say("automatic"))} ${this.#range("vary", "between")}
      </div>`;
  }

  #sweep(): TemplateResult {
    const { draft, say } = this.#drafting;
    const styles: Options = [
      ["contours", say("contours")],
      ["family", say("family")],
    ];
    const input = (at: string): unknown[] => [
      this.#choice(`${at}.field`, "vary", this.#inputs, [`${at}.between`]),
      this.#range(`${at}.field`, `${at}.between`),
    ];
    return html`<div class="fields">
        ${this.#result("result", ["failure"])}
        ${listOf(draft, "fields").length > 1 ? this.#choice("style", "style", styles, [], "") : html`<span></span>`}
        ${this.#limits("result")}
      </div>
      ${this.#list("fields", input, {}, "addSecond", [1, 2])}`;
  }

  #reliability(): TemplateResult {
    const { draft, say } = this.#drafting;
    const distributions = DISTRIBUTIONS.map((name): [string, string] => [name, say(name)]);
    const input = (at: string): unknown[] => [
      this.#choice(`${at}.field`, "uncertain", this.#inputs),
      this.#choice(`${at}.distribution`, "distribution", distributions),
      this.#number(`${at}.variation`, "variation", { measure: "percent", displayUnit: "%" }),
    ];
    const chosen = listOf(draft, "uncertain").map((item) => textOf(item, "field"));
    const uncertain = this.#inputs.filter(([path]) => chosen.includes(path));
    const pair = (at: string): unknown[] => [
      [0, 1].map((end) => this.#choice(`${at}.fields.${end}`, "uncertain", uncertain)),
      this.#number(`${at}.value`, "correlation", BARE, "", true),
    ];
    return html`${this.#list("uncertain", input, { distribution: "lognormal" }, "addUncertain", [1, 50])}
      ${this.#list("correlations", pair, {}, "addCorrelation", [0, chosen.length > 1 ? 50 : 0])}
      <div class="fields">
        ${this.#result("failure.result", ["failure.above", "failure.below"])}<span></span>
        ${this.#limits("failure.result")} ${this.#number("samples", "samples", BARE, "10000")}
        ${this.#number("seed", "seed", BARE, "1")}
      </div>`;
  }

  #list(
    path: string,
    boxes: (at: string) => unknown[],
    fresh: object,
    add: StudyWord,
    [least, most]: [number, number],
  ): TemplateResult {
    const { draft, say, write } = this.#drafting;
    const items = listOf(draft, path);
    const set = (changed: unknown[]): void => write(withPart(draft, path, changed));
    const card = (_: unknown, index: number): TemplateResult =>
      html`<div class="item">
        <div class="fields">${boxes(`${path}.${index}`)}</div>
        ${items.length > least ? iconButton("remove", say("remove"), () => set(spliced(items, index, 1))) : nothing}
      </div>`;
    return html`${items.map(card)}
    ${items.length < most ? html`<button type="button" class="quiet" @click=${() => set([...items, fresh])}>${icon("add")}${say(add)}</button>` : nothing}`;
  }

  #unitOfResult(path: string): Unit {
    const { calculator, draft } = this.#drafting;
    return calculator.results.find(({ key }) => key === textOf(draft, path)) ?? BARE;
  }

  #result(path: string, clears: string[]): TemplateResult {
    const results = this.#drafting.calculator.results
      .filter(({ key }) => !isExtra(key))
      .map(({ key, label }): [string, string] => [key, label]);
    return this.#choice(path, "result", results, clears);
  }

  #limits(resultPath: string): TemplateResult[] {
    const unit = this.#unitOfResult(resultPath);
    return (["above", "below"] as const).map((side) => this.#number(`failure.${side}`, side, unit));
  }

  #range(inputPath: string, path: string): TemplateResult[] {
    const { calculator, draft, say } = this.#drafting;
    const number = fieldAt(calculator, textOf(draft, inputPath))?.number;
    return (["from", "to"] as const).map((end, index) =>
      this.#number(`${path}.${index}`, end, number ?? BARE, say("automatic"), (number?.min ?? 0) < 0),
    );
  }

  /** `clears` are the parts whose unit goes with this choice. */
  #choice(path: string, label: StudyWord, options: Options, clears: string[] = [], blank?: string): TemplateResult {
    const placeholder = blank ?? this.#drafting.say("choose");
    const declared = options.map(([value, text]) => ({ value, label: text }));
    return this.#box(path, label, { kind: "choice", placeholder, options: declared }, clears);
  }

  #number(path: string, label: StudyWord, unit: Unit, placeholder = "", signed = false): TemplateResult {
    const limits = { default: null, min: signed ? null : 0, max: null, excludesMin: false, excludesMax: false };
    const number = { ...unit, ...limits, unit: "", usual: null, takesDate: unit.measure === "date" };
    return this.#box(path, label, { kind: "number", placeholder, number }, []);
  }

  #box(
    path: string,
    label: StudyWord,
    own: Pick<FieldInfo, "kind" | "placeholder" | "options" | "number">,
    clears: string[],
  ): TemplateResult {
    const { context, say, draft, remarks, write } = this.#drafting;
    const plain = {
      key: path,
      symbol: "",
      help: "",
      required: false,
      rare: false,
      pick: false,
      derived: false,
      assumed: false,
    };
    const alone = { alternatives: [], pairsWith: [], overrides: [], belongsTo: [] };
    const edit: Context["edit"] = (_, value, typing) => {
      const cleared = clears.reduce((changed, part) => withPart(changed, part, undefined), draft);
      write(withPart(cleared, path, value || undefined), typing ? path : undefined);
    };
    this.boxes.add(path);
    return html`<jiban-field
      .context=${{ ...context, view: viewOf({}), edit }}
      .info=${{ ...plain, ...alone, ...own, label: say(label) } satisfies FieldInfo}
      path=${`study.${path}`}
      .entry=${partOf(draft, path)}
      .remark=${remarks.get(path)}
    ></jiban-field>`;
  }
}
