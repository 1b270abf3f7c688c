// Sends one calculator's results to another, along a link that the engine declares.

import type { Answer, CalculatorInfo, Inputs, LinkInfo, Row } from "../core/types.js";
import { overlay, rowsOf, withValue } from "../element/state/inputs.js";

/** The rows among which the link's `*` chooses. None, if it has no `*`. */
export function candidateRows(link: LinkInfo, inputs: Inputs): Row[] {
  const [table = "", row] = link.sends[0]?.[1].split(".") ?? [];
  return row === "*" ? rowsOf(inputs[table]) : [];
}

/** The first row that is already as the link would set it, such as a treated layer for a treated cohesion. */
export function likeliestRow(link: LinkInfo, inputs: Inputs): number {
  const flags = link.sets.filter(([path, value]) => path.includes("*") && typeof value === "boolean");
  const fits = (row: Row): boolean => flags.every(([path, value]) => Boolean(row[path.split(".")[2] ?? ""]) === value);
  return Math.max(0, candidateRows(link, inputs).findIndex(fits));
}

/** The key of an input that the link needs and that is blank in the sender's `inputs`. */
export function blankNeed(link: LinkInfo, inputs: Inputs): string | undefined {
  return link.needs.find((key) => (inputs[key] ?? "") === "");
}

/** `inputs` with the results put in, or `undefined` if the answer lacks one of them. */
export function send(
  link: LinkInfo,
  answer: Answer,
  target: CalculatorInfo,
  inputs: Inputs,
  row = likeliestRow(link, inputs),
): Inputs | undefined {
  const sent = link.sends.map(([key, path]) => [path, answer.results[key]?.value] as const);
  if (sent.some(([, value]) => value === undefined)) return undefined;
  // Six digits are more than any test gives, and read better in a box than sixteen.
  const changes = [...link.sets, ...sent.map(([path, value]) => [path, Number(value?.toPrecision(6))] as const)];
  return changes.reduce(
    (changed, [path, value]) =>
      path.includes(".")
        ? withValue(changed, path.replace("*", String(row)), value ?? undefined)
        : overlay(changed, { [path]: value }, target.fields),
    inputs,
  );
}
