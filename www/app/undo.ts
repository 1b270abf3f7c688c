// Undo and redo in the project, whose last step may have been made on any page.

import { describe } from "../core/engine/catalogue.js";
import type { Direction } from "../element/state/history.js";
import { changedItems, type Item } from "./project.js";
import type { Shell } from "./shell.js";

const MOST_INPUTS_NAMED = 3;

export interface Travelled {
  /** The calculations that the step changed, added or removed. */
  ids: string[];
  /** Says what the step was, for a user who cannot see that it has been undone or redone. */
  announce: () => void;
}

export function travel(shell: Shell, direction: Direction): Travelled | undefined {
  const { workspace, say, tell } = shell;
  const move = workspace.travel(direction);
  if (!move) return undefined;
  // These speak of the project as it was.
  for (const key of ["send", "overwritten", "undone", "basis"]) tell(key);
  // A change of basis touches every calculation, and shows on the project's page.
  const isOfBasis =
    move.before.basis !== move.first.basis && move.before.calculations.length === move.first.calculations.length;
  const changes = isOfBasis ? [] : changedItems(move.before, move.first);
  const announce = (): void => {
    const steps = changes.map(([old, item]) => described(shell, old, item)).join(say("semicolon"));
    tell("undone", {
      kind: "note",
      message: say(direction, { steps: steps || say(isOfBasis ? "basisChanged" : "projectChanged") }),
    });
  };
  return { ids: changes.flatMap(([old, item]) => (item ?? old)?.id ?? []), announce };
}

function described({ locale, say }: Shell, old: Item | undefined, item: Item | undefined): string {
  if (!old || !item) return say(old ? "itemDeleted" : "itemAdded", { name: (old ?? item)?.name ?? "" });
  const labels = (describe(item.calculator, locale)?.fields ?? [])
    .filter(({ key }) => old.inputs[key] !== item.inputs[key])
    .map(({ label }) => label);
  const isBrief = labels.length > 0 && labels.length <= MOST_INPUTS_NAMED;
  return say(isBrief ? "inputsChanged" : "itemChanged", { name: item.name, inputs: labels.join(say("comma")) });
}
