// Makes one calculation follow another, in a way that the engine declares.

import type { Link, Standing, ValueLink } from "../core/types/project.js";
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
  [source, { results, tables, fields, links }]: [Item, CalculatorInfo],
  [follower, target]: [Item, CalculatorInfo],
  row: number,
): Item {
  const placed = (path: string): string => path.replace("*", String(row));
  const added = link.sends.map(([key, path]): ValueLink => {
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
  const whole = link.whole ? [{ whole: link.whole.key, from: source.id }] : [];
  // A calculation takes one whole from each kind of source: one ground, and a wall's section treated or untreated.
  const isRival = (key: string): boolean => whole.length > 0 && links.some((other) => other.whole?.key === key);
  const isReplaced = (old: Link): boolean =>
    "whole" in old
      ? isRival(old.whole)
      : added.some(({ field }) => field === old.field) || sets.some(([path]) => isUnder(old.field, path));
  return {
    ...follower,
    inputs: [...cells, ...sets].reduce(
      (inputs, [path, value]) => withValue(inputs, path, value ?? undefined),
      follower.inputs,
    ),
    links: [...(follower.links ?? []).filter((link) => !isReplaced(link)), ...added, ...whole],
    recorded: undefined,
    touched: Date.now(),
  };
}

/**
 * The links that outlast an edit, each with its row. `overwritten` if a linked value was replaced, as by a solve or an
 * import. A whole that loses one input keeps the rest, and one that loses more is unlinked.
 */
export function outlasting(
  links: Link[],
  followed: Standing["followed"],
  before: Inputs,
  after: Inputs,
): { links: Link[]; overwritten: boolean } {
  const paths = Object.keys(followed);
  const cells = (inputs: Inputs, field: string): unknown => {
    const columns = paths.filter((path) => path.startsWith(`${field}.*.`)).map((path) => path.split(".")[2] ?? "");
    return columns.length > 0
      ? rowsOf(inputs[field]).map((row) => columns.map((key) => row[key]))
      : valueAt(inputs, field);
  };
  const isKept = (path: string, moved = path): boolean =>
    JSON.stringify(cells(before, path)) === JSON.stringify(cells(after, moved));
  let overwritten = false;
  const outlast = (link: Link): Link[] => {
    if ("field" in link) {
      const field = movedPath(link.field, before, after);
      overwritten ||= field !== undefined && !isKept(link.field, field);
      return field && isKept(link.field, field) ? [{ ...link, field }] : [];
    }
    const brought = paths.filter((path) => followed[path]?.whole === link.whole && !path.includes("*"));
    const [lost, ...more] = new Set(brought.filter((path) => !isKept(path)).map((path) => path.split(".")[0] ?? ""));
    if (lost === undefined) return [link];
    overwritten = true;
    return more.length > 0 ? [] : [{ ...link, except: [...(link.except ?? []), lost] }];
  };
  return { links: links.flatMap(outlast), overwritten };
}
