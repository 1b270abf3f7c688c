import { html, nothing, type PropertyDeclarations, type PropertyValues, type TemplateResult } from "lit";
import { describe, firstExample } from "../../core/engine/catalogue.js";
import { changedResults, recordResults } from "../../core/workers/dispatch.js";
import type { Calculation, Standing } from "../../core/types/project.js";
import type { CalculatorInfo, LinkInfo, SuggestedEdit, State } from "../../core/types/index.js";
import { reveal } from "../../element/form/form.js";
import { changesIn } from "../../element/controls/suggestions.js";
import { define, Part } from "../../element/parts/base.js";
import "../../element/jiban-calc.js";
import { onDemand } from "../../element/parts/on-demand.js";
import { PARTS } from "../../element/state/context.js";
import { stateOf } from "../../element/state/editor.js";
import type { Direction, Timeline } from "../../element/state/history.js";
import { afterEdit } from "../../element/state/example-values.js";
import { withChange } from "../../element/state/inputs.js";
import { Pause } from "../../element/parts/pause.js";
import { BASIS_ROUTE } from "../basis.js";
import { shareLink } from "../share-links.js";
import { refusalOf } from "../flow.js";
import { outlasting } from "../sending.js";
import { itemWithId, latest, newItem, unusedName, withItem, type Item, type OpenProject } from "../project.js";
import { refuse, type Shell } from "../shell.js";
import { travel } from "../undo.js";
import { sourceName, sourcesBar } from "./sources.js";

const RECORD_AFTER_MS = 600;
const SHOWN = PARTS.filter((part) => part !== "open" && part !== "manual").join(" ");

/** One calculation: the project's own if there is one, or else an example, which joins the project once it is edited. */
class CalculationView extends Part {
  static override properties: PropertyDeclarations = {
    shell: { attribute: false },
    calculator: { attribute: false },
    itemId: { attribute: false },
    onHome: { type: Boolean },
    embedding: { state: true },
  };

  declare shell: Shell;
  declare calculator: CalculatorInfo;
  declare itemId: string | undefined;
  declare onHome: boolean;
  /** What the Embed dialog is open on. */
  declare embedding: State | undefined;

  #compared: string | undefined;
  /** The path of the box to put the cursor in, once the calculation that is being opened has been shown. */
  #awaitedBox: string | undefined;
  readonly #recording = new Pause(RECORD_AFTER_MS);

  get #item(): Item | undefined {
    const { project } = this.shell.workspace;
    return itemWithId(project, this.itemId) ?? latest(project, this.calculator.id);
  }

  get #standing(): Standing | undefined {
    const item = this.#item;
    return item && this.shell.flow.of(item);
  }

  #newItem(calculator: CalculatorInfo): Item {
    return newItem({ ...firstExample(calculator), name: unusedName(this.shell.workspace.project, calculator.title) });
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("calculator") || changed.has("itemId")) this.embedding = undefined;
  }

  protected override render(): TemplateResult {
    const { shell, calculator } = this;
    const { say, locale } = shell;
    const item = this.#item;
    const own = item?.name || calculator.title;
    const name = own.startsWith(calculator.title) ? own : `${calculator.title}: ${own}`;
    const shown = (): Item => this.#item ?? this.#newItem(calculator);
    const standing = this.#standing;
    const refusal = refusalOf(standing);
    const followed = Object.entries(standing?.followed ?? {}).map(([path, { from }]) => {
      const { id } = shell.flow.editableAt(shown(), path).item;
      return [path, sourceName(shell, id === item?.id ? from : id)] as const;
    });
    // A link or an embed carries values alone, and would show the old ones as if they held.
    const handOut = (action: (item: Item) => unknown) => (): void =>
      refusal ? refuse(shell, refusal.errors[0]?.message) : void action(shown());
    return html`<div class="title">
        ${this.onHome ? html`<h2>${item ? name : say("workedExample", { title: name })}</h2>` : html`<h1 tabindex="-1">${name}</h1>`}
        <p>${calculator.summary}</p>
        <div class="tools">
          <a class="quiet" href="#/new/${calculator.id}">${say("newCalculation")}</a>
          <a class="quiet" href=${BASIS_ROUTE}>${say("basis")}</a>
          <button type="button" class="quiet" @click=${handOut((item) => shareLink(shell, item))}>
            ${say("link")}
          </button>
          ${
            HOSTED
              ? html`<button type="button" class="quiet" @click=${handOut((item) => (this.embedding = item))}>
                    ${say("embed")}
                  </button>
                  <a class="quiet" href="manual/${locale.language}/${calculator.id}.html">${say("method")}</a>`
              : nothing
          }
          <a class="quiet" href="#/sheet/${item?.id ?? calculator.id}">${say("sheet")}</a>
        </div>
      </div>
      ${this.embedding ? this.#embedDialog(this.embedding) : nothing}
      ${item && standing ? sourcesBar(shell, item, standing, this.#cut) : nothing}
      <jiban-calc
        calculator=${calculator.id}
        lang=${locale.language}
        units=${locale.units}
        show=${SHOWN}
        .inApp=${true}
        .basis=${locale.basis}
        .timeline=${this.#timeline()}
        .keepVariant=${this.#keepVariant}
        .takeAtSource=${this.#takeAtSource}
        .state=${item ?? firstExample(calculator)}
        .ties=${{ followed: Object.fromEntries(followed), visitSource: this.#visitSource, visitBasis: () => shell.go(BASIS_ROUTE), refusal, names: [this.shell.workspace.project.name, item?.name || calculator.title] }}
        @jiban-result=${this.#answered}
        @jiban-calculations=${this.#keepAll}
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

  #embedDialog(original: State): TemplateResult {
    return onDemand(
      this.shell.reader,
      () => import("../embed/dialog.js"),
      () =>
        html`<jiban-embed-dialog
          .shell=${this.shell}
          .calculator=${this.calculator}
          .original=${original}
          @close=${() => (this.embedding = undefined)}
        ></jiban-embed-dialog>`,
    );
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

  /** The project's history, as the calculator on this page sees it. */
  #timeline(): Timeline<State> {
    const { workspace } = this.shell;
    return {
      // A keystroke does not render this view, so these are read when the calculator asks.
      get canUndo(): boolean {
        return workspace.history.canUndo;
      },
      get canRedo(): boolean {
        return workspace.history.canRedo;
      },
      record: (_, state, run) => this.#edited(state, run),
      travel: (direction) => this.#travel(direction),
    };
  }

  /** A step that was made elsewhere is named, and the page goes to where it shows. */
  #travel(direction: Direction): { to: State } | undefined {
    const [{ shell }, shown] = [this, this.#item];
    const step = travel(shell, direction);
    if (!step) return undefined;
    const [{ ids, announce }, item] = [step, this.#item];
    // An example joins the project at its first edit, and is an example again when that is undone.
    const isSame = item && shown ? item.id === shown.id : !this.itemId;
    const isHere = isSame && ids.includes((item ?? shown)?.id ?? "");
    const elsewhere = ids.filter((id) => itemWithId(shell.workspace.project, id)).at(-1);
    if (!isHere) shell.go(elsewhere ? `#/calculation/${elsewhere}` : "#/project");
    if (!isHere || ids.length > 1) announce();
    if (item && !item.recorded) this.#recording.before(() => void this.#record(item));
    return isHere ? { to: stateOf(item ?? firstExample(this.calculator)) } : undefined;
  }

  #edited({ calculator, example, fromExample, inputs, studies }: State, run: string | undefined): void {
    const { workspace } = this.shell;
    const before = this.#item;
    const { id, name } = before ?? this.#newItem(this.calculator);
    const kept = before?.links && outlasting(before.links, this.#standing?.followed ?? {}, before.inputs, inputs);
    const item = {
      id,
      name,
      touched: Date.now(),
      calculator,
      example,
      fromExample,
      inputs,
      studies,
      links: kept?.links,
    };
    const relinked = JSON.stringify(item.links) !== JSON.stringify(before?.links);
    this.#compared = id;
    workspace.change(withItem(workspace.project, item), run && `${id} ${run}`, before !== undefined && !relinked);
    // Word of the step before goes at an edit. The offer to take a link back would take the edit back too.
    for (const key of ["send", "undone", "binned"]) this.shell.tell(key);
    if (kept?.overwritten)
      this.shell.tell("overwritten", { kind: "caution", message: this.shell.say("linkOverwritten") });
    this.#recording.before(() => void this.#record(item));
  }

  readonly #keepVariant = (title: string, state: State): void => {
    const [{ workspace }, original] = [this.shell, this.#item];
    const followed = this.#standing?.followed ?? {};
    const links = original?.links && outlasting(original.links, followed, original.inputs, state.inputs).links;
    const item = { ...newItem({ ...state, name: unusedName(workspace.project, title) }), links };
    workspace.change(withItem(workspace.project, item));
    this.shell.go(`#/calculation/${item.id}`);
    void this.#record(item);
  };

  /** The ground profiles that an import made of a delivery's holes. They are added, and undone, as one step. */
  readonly #keepAll = ({ detail }: CustomEvent<Calculation[]>): void => {
    const { workspace } = this.shell;
    const add = (project: OpenProject, made: Calculation): OpenProject =>
      withItem(project, newItem({ ...made, name: unusedName(project, made.name) }));
    workspace.change(detail.reduce(add, workspace.project));
    this.shell.go("#/project");
  };

  /** Goes to the box in which a linked input can be edited, or else to the calculation that works it out. */
  readonly #visitSource = (linked: string): void => {
    const { item, path } = (this.#item && this.shell.flow.editableAt(this.#item, linked)) ?? {};
    this.#awaitedBox = path;
    if (item) this.shell.go(`#/calculation/${item.id}`);
  };

  /** Each change is made where its input can be edited, without leaving this page unless it asks for a value. */
  readonly #takeAtSource = ({ changes, asks }: SuggestedEdit): void => {
    const [{ workspace, locale, flow }, follower] = [this.shell, this.#item];
    if (!follower) return;
    let { project } = workspace;
    for (const [linked, value] of changesIn(changes)) {
      const { item, path } = flow.editableAt(follower, linked);
      const source = itemWithId(project, item.id);
      const calculator = describe(source?.calculator, locale);
      // The changes belong together, so none is made unless all can be.
      if (!source || !calculator || !path) return this.#visitSource(linked);
      const state = afterEdit(calculator, source, { ...source, inputs: withChange(source.inputs, [path, value]) });
      project = withItem(project, { ...source, ...state, recorded: undefined });
    }
    if (project !== workspace.project) workspace.change(project);
    if (asks) this.#visitSource(asks);
  };

  readonly #answered = ({ target }: Event): void => {
    const root = (target as Element).shadowRoot;
    if (this.#awaitedBox && root) void reveal(root, this.#awaitedBox);
    this.#awaitedBox = undefined;
  };

  readonly #cut = (source: string): void => {
    const [{ workspace }, item] = [this.shell, this.#item];
    if (item)
      workspace.change(
        withItem(workspace.project, { ...item, links: item.links?.filter(({ from }) => from !== source) }),
      );
  };

  async #record(item: Item): Promise<void> {
    const { workspace } = this.shell;
    const isCurrent = (): boolean => workspace.project.calculations.includes(item);
    if (!isCurrent()) return;
    const run = new AbortController();
    // A long run for inputs that have since changed is of no use.
    const watcher = { signal: run.signal, progress: () => isCurrent() || run.abort() };
    const recorded = await recordResults(item, workspace.project.basis, watcher);
    await workspace.annotate((project) => (isCurrent() ? withItem(project, { ...item, recorded }) : project));
  }

  #send(link: LinkInfo): void {
    const { shell, calculator } = this;
    const [sender, source] = [this.querySelector("jiban-calc"), this.#item ?? this.#newItem(calculator)];
    import("./later.js").then(
      ({ send }) => sender && send(shell, link, [source, calculator], sender),
      () => shell.tell("send", { kind: "caution", message: shell.reader.say("partFailed") }),
    );
  }
}

define("jiban-calculation", CalculationView);
