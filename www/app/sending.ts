// Makes one calculation follow another, in a way that the engine declares.

import type { Link } from "../core/types/project.js";
import type { CalculatorInfo, Inputs, LinkInfo, Row } from "../core/types/index.js";
import { movedPath, rowsOf, valueAt, withValue } from "../element/state/inputs.js";
import { alternativesTo } from "../element/state/needs.js";
import { isUnder } from "../element/state/paths.js";
import { isGiven } from "../element/state/variants.js";
import type { Item } from "./project.js";

/** The rows among which the link's `*` chooses. None, if it has no `*`. */
export function candidateRows(link: LinkInfo, inputs: Inputs): Row[] {
  const [table = "", row] = link.sends[0]?.[1].split(".") ?? [];
  return row === "*" ? rowsOf(inputs[table]) : [];
}

/** The first row that is already as the link would set it, such as a treated layer for a treated cohesion. */
export function likeliestRow(link: LinkInfo, inputs: Inputs): number {
  const marks = link.sets.filter(([path, value]) => path.includes("*") && value !== null);
  const fits = (row: Row): boolean =>
    marks.every(([path, value]) => {
      const cell = row[path.split(".")[2] ?? ""];
      return (typeof value === "boolean" ? Boolean(cell) : cell) === value;
    });
  return Math.max(0, candidateRows(link, inputs).findIndex(fits));
}

/** The key of an input that the link needs and that is blank in the sender's `inputs`. */
export function blankNeed(link: LinkInfo, inputs: Inputs): string | undefined {
  return link.needs.find((key) => !isGiven(inputs[key]));
}

/** `follower`, following `source` at `row`. The values come when the links are followed. */
export function following(
  link: LinkInfo,
  [source, { results, tables, fields }]: [Item, CalculatorInfo],
  [follower, target]: [Item, CalculatorInfo],
  row: number,
): Item {
  const placed = (path: string): string => path.replace("*", String(row));
  const added = link.sends.map(([key, path]): Link => {
    const isIn = (list: { key: string }[]): boolean => list.some((known) => known.key === key);
    const kind = isIn(results) || (isIn(tables) && !isIn(fields)) ? "result" : "input";
    return { field: placed(path), from: source.id, [kind]: key };
  });
  const rivals = added.flatMap(({ field }) => alternativesTo(target, field));
  const sets = [
    ...rivals.map((path) => [path, null] as const),
    ...link.sets.map(([path, value]) => [placed(path), value] as const),
  ];
  // Clearing a cell makes its row, if the table has none yet.
  const cells = added.flatMap(({ field }) => (field.includes(".") ? [[field, null] as const] : []));
  const isReplaced = ({ field }: Link): boolean =>
    added.some((link) => link.field === field) || sets.some(([path]) => isUnder(field, path));
  return {
    ...follower,
    inputs: [...cells, ...sets].reduce(
      (inputs, [path, value]) => withValue(inputs, path, value ?? undefined),
      follower.inputs,
    ),
    links: [...(follower.links ?? []).filter((link) => !isReplaced(link)), ...added],
    recorded: undefined,
    touched: Date.now(),
  };
}

/** The id of the calculation that the input at `path` follows, and the path of the input there, if it follows an input. */
export function sourceOfInput(links: Link[], path: string): { from: string; path: string | undefined } | undefined {
  // A cell's own link comes before that of its table.
  const link = links.find(({ field }) => field === path) ?? links.find(({ field }) => isUnder(path, field));
  return link && { from: link.from, path: link.input && link.input + path.slice(link.field.length) };
}

/**
 * The links that outlast an edit, each with its row. `overwritten` if one went because its value was replaced, as by a
 * solve or an import. `followed` are the paths that followed before it.
 */
export function outlasting(
  links: Link[],
  followed: string[],
  before: Inputs,
  after: Inputs,
): { links: Link[]; overwritten: boolean } {
  const cells = (inputs: Inputs, field: string): unknown => {
    const columns = followed.filter((path) => path.startsWith(`${field}.*.`)).map((path) => path.split(".")[2] ?? "");
    return columns.length > 0
      ? rowsOf(inputs[field]).map((row) => columns.map((key) => row[key]))
      : valueAt(inputs, field);
  };
  const moved = links.flatMap((link) => {
    const field = movedPath(link.field, before, after);
    return field
      ? [
          {
            link: { ...link, field },
            kept: JSON.stringify(cells(before, link.field)) === JSON.stringify(cells(after, field)),
          },
        ]
      : [];
  });
  return {
    links: moved.filter(({ kept }) => kept).map(({ link }) => link),
    overwritten: moved.some(({ kept }) => !kept),
  };
}
