import type { CalculatorInfo, State } from "../../core/types.js";
import type { Context } from "./context.js";
import type { Outcome } from "./session.js";
import type { Actions } from "../form/toolbar.js";

/** Everything that one rendering of the calculator shows. */
export interface Scene {
  context: Context;
  calculator: CalculatorInfo;
  state: State;
  /** None until the first answer, which a heavy calculator must wait for. */
  outcome: Outcome | undefined;
  retry: () => void;
  busy: boolean;
  /** For one frame, on a page that has just loaded. */
  headlineOnly: boolean;
  dark: boolean;
  actions: Actions;
  app: URL | undefined;
  root: ParentNode;
}
