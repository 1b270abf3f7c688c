import type { CalculatorInfo, State } from "../../core/types/index.js";
import type { RunStatus } from "../../core/workers/background.js";
import type { Navigation } from "../screen/navigation.js";
import type { Assumptions } from "./assumptions.js";
import type { Context } from "./context.js";
import type { Outcome } from "./session.js";
import type { Triage } from "./needs.js";

export interface Actions {
  /** Changes with the same `run`, one after another, undo together. */
  choose: (state: State, run?: string) => void;
  /** Puts an example or a blank in the place of the calculation. */
  begin: (state: State) => void;
  /** Ends a long run, and goes back to the inputs that were last answered, if there are any. */
  cancel: () => void;
  undo: (() => void) | undefined;
  redo: (() => void) | undefined;
}

/** Everything that one rendering of the calculator shows. */
export interface Scene extends Triage {
  context: Context;
  calculator: CalculatorInfo;
  state: State;
  /** In an embed, the calculation as its author gave it. */
  authored: State;
  /** The paths of the values to mark as an example's. */
  marks: string[];
  assumptions: Assumptions;
  /** None until the first answer, which a heavy calculator must wait for. */
  outcome: Outcome | undefined;
  retry: () => void;
  busy: boolean;
  /** That of a run that is long enough to show. */
  progress: RunStatus | undefined;
  /** For one frame, on a page that has just loaded. */
  headlineOnly: boolean;
  navigation: Navigation;
  dark: boolean;
  actions: Actions;
  app: URL | undefined;
  /** Another one for each calculation that is opened. A file being read must not outlast it. */
  session: object;
  root: ParentNode;
}
