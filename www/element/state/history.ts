const MOST_STEPS = 200;

export type Direction = "undo" | "redo";

interface Step<State> {
  before: State;
  /** What the first change of its run made, which differs from `before` by that change alone. */
  first: State;
  after: State;
  run: string | undefined;
}

/** A step, as it is undone or redone. */
export interface Move<State> extends Step<State> {
  from: State;
  to: State;
}

/** What an editor asks of a history, whether that is its own or a project's. */
export interface Timeline<State> {
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** Consecutive changes in the same `run` undo as one. */
  record(before: State, after: State, run?: string): void;
  /** Gives the state to show next, unless that stays as it is. */
  travel(direction: Direction): { to: State } | undefined;
}

/** Undo and redo over immutable states. */
export class History<State> implements Timeline<State> {
  #past: Step<State>[] = [];
  #future: Step<State>[] = [];
  /** The step that the next change of the same run joins. */
  #open: Step<State> | undefined;

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  record(before: State, after: State, run?: string): void {
    this.#future = [];
    if (run !== undefined && run === this.#open?.run) {
      this.#open.after = after;
    } else {
      this.#open = { before, first: after, after, run };
      this.#past = [...this.#past.slice(1 - MOST_STEPS), this.#open];
    }
  }

  travel(direction: Direction): Move<State> | undefined {
    const isUndo = direction === "undo";
    const step = (isUndo ? this.#past : this.#future).pop();
    if (!step) return undefined;
    (isUndo ? this.#future : this.#past).push(step);
    this.#open = undefined;
    return { ...step, from: isUndo ? step.after : step.before, to: isUndo ? step.before : step.after };
  }
}
