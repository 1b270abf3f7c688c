// A value that is an example's, or that an import assumed, stays marked in every calculation that it reaches.

import { describe } from "../core/engine/catalogue.js";
import type { Settings } from "../core/types/settings.js";
import type { Standing } from "../core/types/project.js";
import { cellsAt, exampleValues, exampleValuesInUse, marking } from "../element/state/example-values.js";
import { inRowOf, lookUp } from "../element/state/paths.js";
import type { Item } from "./project.js";

/** The marks are kept with each follower, so that they outlast the link and its source. */
export function withInheritedMarks(items: Item[], standings: Map<string, Standing>, locale: Settings): Item[] {
  const byId = new Map(items.map((item) => [item.id, item]));
  const done = new Map<string, Item>();

  const marked = (item: Item): Item => {
    if (!done.has(item.id)) {
      // Entered first, so that a circle of links ends here.
      done.set(item.id, item);
      done.set(item.id, inheriting(item));
    }
    return done.get(item.id) ?? item;
  };

  /** `undefined` for a source that was deleted. With no `input`, it asks about a value that the source works out. */
  const markedIn = (id: string): ((input: string | undefined) => boolean) | undefined => {
    const source = byId.get(id);
    const calculator = describe(source?.calculator, locale);
    if (!source || !calculator) return undefined;
    const marks = new Set(exampleValuesInUse(calculator, marked(source)));
    const hasOwn = [...marks].some((path) => !lookUp(standings.get(id)?.followed, path));
    return (input) => (input === undefined ? hasOwn : marks.has(input));
  };

  const inheriting = (item: Item): Item => {
    const [followed, calculator] = [standings.get(item.id)?.followed, describe(item.calculator, locale)];
    if (!item.links?.length || !followed || !calculator) return item;
    const sources = new Map(item.links.map(({ from }) => [from, markedIn(from)]));
    const before = new Set(exampleValues(calculator, item));
    const after = Object.keys(item.inputs)
      .flatMap((key) => cellsAt(item.inputs, key))
      .filter((path) => {
        const origin = lookUp(followed, path);
        const isMarked = origin && sources.get(origin.from);
        return isMarked ? isMarked(origin.input && inRowOf(origin.input, path)) : before.has(path);
      });
    if (after.length === before.size && after.every((path) => before.has(path))) return item;
    const inherits = after.some((path) => lookUp(followed, path));
    return { ...item, ...marking({ ...item, example: inherits ? undefined : item.example }, after) };
  };

  return items.map(marked);
}
