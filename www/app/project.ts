// The open project, and changes to it. Each gives a new object, so that any of them can be undone.

import type { Calculation, Project } from "../core/types/project.js";
import type { CalculatorInfo } from "../core/types/index.js";
import { spliced } from "../element/state/lists.js";

export interface Item extends Calculation {
  id: string;
  /** When it was last edited. A calculator opens on its latest. */
  touched: number;
}

export type OpenProject = Project<Item>;

export const EMPTY: OpenProject = {
  name: "",
  job: "",
  engineer: "",
  checkedBy: "",
  revision: "",
  notes: "",
  calculations: [],
};

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (number) => number.toString(36)).join("");
}

export function newItem(calculation: Calculation): Item {
  return { ...calculation, id: newId(), touched: Date.now() };
}

/** Begins the id of what a share link added beside the user's own. An id outlasts edits, files and the bin. */
const RECEIVED = "received-";

export function receivedItem(project: OpenProject, calculation: Calculation): Item {
  const item = newItem(calculation);
  return latest(project, item.calculator) ? { ...item, id: RECEIVED + item.id } : item;
}

export function blankItem(project: OpenProject, { id, title }: Pick<CalculatorInfo, "id" | "title">): Item {
  return newItem({ calculator: id, inputs: {}, name: unusedName(project, title) });
}

export function isFromOtherRelease({ recorded }: Calculation): boolean {
  return recorded !== undefined && recorded.version !== VERSION;
}

/** The calculation that a calculator opens on. One that a colleague sent never takes the place of the user's own. */
export function latest(project: OpenProject, calculator: string): Item | undefined {
  const rank = ({ id, touched }: Item): number => (id.startsWith(RECEIVED) ? -1 : touched);
  return project.calculations
    .filter((item) => item.calculator === calculator)
    .sort((a, b) => rank(a) - rank(b))
    .at(-1);
}

/** `name`, with a number after it if it is taken. */
export function unusedName(project: OpenProject, name: string): string {
  const taken = new Set(project.calculations.map((item) => item.name));
  let candidate = name;
  for (let number = 2; taken.has(candidate); number++) candidate = `${name} ${number}`;
  return candidate;
}

/** In the place of the calculation with its id, or else at the end. */
export function withItem(project: OpenProject, item: Item): OpenProject {
  const index = project.calculations.findIndex(({ id }) => id === item.id);
  return {
    ...project,
    calculations: index < 0 ? [...project.calculations, item] : spliced(project.calculations, index, 1, item),
  };
}

export function withoutItem(project: OpenProject, item: Item): OpenProject {
  return { ...project, calculations: project.calculations.filter(({ id }) => id !== item.id) };
}

export function withItemAt(project: OpenProject, item: Item, index: number): OpenProject {
  return { ...project, calculations: spliced(withoutItem(project, item).calculations, index, 0, item) };
}

let indexed: [Item[], Map<string | undefined, Item>] | undefined;

/** Only the latest index is kept, since one for each step of the history would outweigh the steps. */
function byId({ calculations }: OpenProject): Map<string | undefined, Item> {
  if (indexed?.[0] !== calculations) indexed = [calculations, new Map(calculations.map((item) => [item.id, item]))];
  return indexed[1];
}

export function itemWithId(project: OpenProject, id: string | undefined): Item | undefined {
  return byId(project).get(id);
}

/** Each calculation that differs, as it was and as it is. It is missing from one side if it was added or removed. */
export function changedItems(before: OpenProject, after: OpenProject): [Item | undefined, Item | undefined][] {
  const [old, now] = [byId(before), byId(after)];
  return [...new Set([...old.keys(), ...now.keys()])]
    .filter((id) => old.get(id) !== now.get(id))
    .map((id) => [old.get(id), now.get(id)]);
}
