// A calculation while it is edited: its inputs, its history and the paths that the user has been at.

import type { CalculatorInfo, Entry, Inputs, Row, State } from "../../core/types/index.js";
import { keepingAim } from "./study-draft.js";
import type { Change, Context } from "./context.js";
import { accepting, afterEdit, ownRows } from "./example-values.js";
import { History, type Direction, type Timeline } from "./history.js";
import { afterImport, type Importer } from "./importing.js";
import { movedPath, withChange, withEdit } from "./inputs.js";
import { touchedAfter, touchedAfterPick } from "./needs.js";
import { afterPick } from "./switching.js";

export interface EditorHost {
  describe(calculator: string): CalculatorInfo | undefined;
  changed(state: State): void;
  /** The next inputs are another calculation, to which the last answer does not belong. */
  startedAfresh(): void;
  /** The history of the project that the calculation is in. With none, the editor keeps its own. */
  timeline?(): Timeline<State> | undefined;
}

/** `calculation` less its name, its links and whatever else a project keeps with it. */
export function stateOf({ calculator, example, fromExample, inputs, studies }: State): State {
  return { calculator, example, fromExample, inputs, studies };
}

export class Editor {
  state: State | undefined;
  /** What it started on, which in an embed is the author's. */
  opened: State | undefined;
  /** A blank at one of these paths is a mistake. Elsewhere it is only still to be entered. */
  touched: string[] = [];
  /** The inputs that a suggested edit made, until they have been answered. */
  offered: Inputs | undefined;
  /** Whether the user has changed it since it was opened. */
  isEdited = false;
  #ownHistory = new History<State>();
  readonly #host: EditorHost;

  constructor(host: EditorHost) {
    this.#host = host;
  }

  get inputs(): Inputs {
    return this.state?.inputs ?? {};
  }

  get canUndo(): boolean {
    return this.#history.canUndo;
  }

  get canRedo(): boolean {
    return this.#history.canRedo;
  }

  get #history(): Timeline<State> {
    return this.#host.timeline?.() ?? this.#ownHistory;
  }

  get #calculator(): CalculatorInfo | undefined {
    return this.state && this.#host.describe(this.state.calculator);
  }

  /** Starts on `state` with no history of its own. It is not the user's change, so the host is not told. */
  open(state: State | undefined): void {
    [this.state, this.#ownHistory, this.touched, this.isEdited] = [state, new History(), [], false];
    this.opened = state;
  }

  /** Edits that are `typing` in one box undo together. */
  edit(path: string, value: Entry | Row[], typing = false): void {
    const inputs = withEdit(this.inputs, path, value);
    this.touched = touchedAfter(this.touched, path, this.inputs, inputs);
    this.#setInputs(inputs, typing ? path : undefined);
  }

  /** Makes several changes as one step. Those in the same `run`, one after another, undo together. */
  change(changes: Change[], run?: string): void {
    const inputs = changes.reduce(withChange, this.inputs);
    this.#followRows(inputs);
    this.offered = run ? undefined : inputs;
    this.#setInputs(inputs, run);
  }

  /** Takes a state that was edited elsewhere, as by a study. */
  choose(chosen: State, run?: string): void {
    this.#revise((calculator, state) => afterEdit(calculator, state, chosen), run);
  }

  /** Puts an example or a blank in the place of the calculation. */
  begin(chosen: State): void {
    this.#startAfresh();
    this.#revise(() => chosen);
  }

  /** Lays imported inputs over the present ones. In the app, those that the import `assumed` are marked. */
  load(importer: Importer, given: Inputs, assumed: string[]): void {
    this.#startAfresh();
    this.#revise((calculator, state) => afterImport(importer, calculator, state, given, assumed));
  }

  accept(paths: string[]): void {
    this.#revise((calculator, state) => accepting(calculator, state, paths));
  }

  pick(context: Context, prefix: string, keys: string[]): void {
    this.#revise((calculator, state) => {
      this.touched = touchedAfterPick(calculator, this.touched, prefix, keys);
      return afterPick(context, calculator, state, prefix, keys);
    });
  }

  touch(path: string): void {
    this.touched = [...this.touched, path];
  }

  /** Goes back to the inputs of `answered`. Studies written since then stay. */
  goBack(answered: State): void {
    this.#revise((calculator, state) => ({
      ...answered,
      studies: keepingAim(calculator, state, answered.inputs).studies,
    }));
  }

  undo(): void {
    this.#travel("undo");
  }

  redo(): void {
    this.#travel("redo");
  }

  /** A copy of the calculation with `changes`, and without its studies. */
  variant(changes: Change[]): State | undefined {
    const [calculator, state] = [this.#calculator, this.state];
    if (!calculator || !state) return undefined;
    const inputs = changes.reduce(withChange, state.inputs);
    return afterEdit(calculator, state, { ...state, inputs, studies: undefined });
  }

  ownRows(key: string): Row[] {
    const calculator = this.#calculator;
    return calculator && this.state ? ownRows(calculator, this.state, key) : [];
  }

  #setInputs(inputs: Inputs, run: string | undefined): void {
    this.#revise((calculator, state) => afterEdit(calculator, state, keepingAim(calculator, state, inputs)), run);
  }

  #revise(revised: (calculator: CalculatorInfo, state: State) => State, run?: string): void {
    const [calculator, state] = [this.#calculator, this.state];
    if (!calculator || !state) return;
    const next = revised(calculator, state);
    this.#history.record(state, next, run);
    this.#adopt(next);
  }

  #travel(direction: Direction): void {
    const state = this.#history.travel(direction)?.to;
    if (!state) return;
    if (state.example !== this.state?.example || Object.keys(state.inputs).length === 0) this.#startAfresh();
    this.#followRows(state.inputs);
    this.#adopt(state);
  }

  #followRows(next: Inputs): void {
    this.touched = this.touched.flatMap((path) => movedPath(path, this.inputs, next) ?? []);
  }

  #startAfresh(): void {
    this.touched = [];
    this.#host.startedAfresh();
  }

  #adopt(state: State): void {
    [this.state, this.isEdited] = [state, true];
    this.#host.changed(state);
  }
}
