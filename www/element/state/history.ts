const MOST_STEPS = 200;

/** Undo and redo over immutable states. */
export class History<State> {
  #past: State[] = [];
  #future: State[] = [];
  #run: string | undefined;

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Notes the state before a change. Consecutive changes in the same `run` undo as one. */
  record(before: State, run?: string): void {
    if (run === undefined || run !== this.#run) this.#past = [...this.#past.slice(1 - MOST_STEPS), before];
    this.#future = [];
    this.#run = run;
  }

  undo(current: State): State {
    return this.#step(current, this.#past, this.#future);
  }

  redo(current: State): State {
    return this.#step(current, this.#future, this.#past);
  }

  #step(current: State, from: State[], to: State[]): State {
    const state = from.pop();
    if (state === undefined) return current;
    to.push(current);
    this.#run = undefined;
    return state;
  }
}
