// What is particular to importing boreholes: values that name their specimens, and a ground profile for each hole.

import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { describe } from "../../core/engine/catalogue.js";
import type { Calculation } from "../../core/types/project.js";
import type { CalculatorInfo, Dataset, Entry, Inputs } from "../../core/types/index.js";
import type { Context } from "../state/context.js";
import { assuming } from "../state/importing.js";
import { fieldAt, rowsOf, valueAt, withValue } from "../state/inputs.js";
import { importSpeaker } from "./words.js";

export const GROUND_PROFILE = "ground-profile";
const HOLE_TABLES = ["layers", "tests"];

/** Whether a file for the table `key` may be a borehole. */
export function takesHoles(calculator: CalculatorInfo, key: string): boolean {
  return HOLE_TABLES.includes(key) && fieldAt(calculator, "tests.*.blowCount") !== undefined;
}

export function isHole({ inputs, adds }: Dataset): boolean {
  return !adds && HOLE_TABLES.every((key) => key in inputs);
}

export function existingHole(context: Context): Inputs {
  return Object.fromEntries(HOLE_TABLES.map((key) => [key, rowsOf(context.read(key))]));
}

/** The path of each measured cell, and its value with the specimen's name. */
export function measuredCells(calculator: CalculatorInfo, { inputs, specimens = {} }: Dataset): [string, Entry][] {
  return Object.entries(specimens).map(([path, specimen]) => [
    path,
    { text: JSON.stringify(valueAt(inputs, path)), unit: fieldAt(calculator, path)?.number?.unit ?? "", specimen },
  ]);
}

export function withSpecimens(calculator: CalculatorInfo, dataset: Dataset): Inputs {
  return measuredCells(calculator, dataset).reduce((inputs, cell) => withValue(inputs, ...cell), dataset.inputs);
}

/** `holes` must have been read for a ground profile, which has more columns than a liquefaction check. */
export function profilesOf({ locale }: Context, holes: Dataset[]): Calculation[] {
  const calculator = describe(GROUND_PROFILE, locale);
  if (!calculator) return [];
  return holes.map((hole) => ({
    ...assuming({ calculator: calculator.id, inputs: withSpecimens(calculator, hole) }, hole.assumes ?? []),
    name: `${calculator.title} ${hole.name}`.trim(),
  }));
}

/** A tick box for each of `holes`. `ticked` holds their names. */
export function holeList(
  context: Context,
  holes: Dataset[],
  ticked: string[],
  tick: (names: string[]) => void,
): TemplateResult {
  const say = importSpeaker(context);
  const box = (label: string, names: string[]): TemplateResult => {
    const [isOn, others] = [
      names.every((name) => ticked.includes(name)),
      ticked.filter((name) => !names.includes(name)),
    ];
    const toggle = (): void => tick(isOn ? others : [...others, ...names]);
    return html`<label><input type="checkbox" .checked=${live(isOn)} @change=${toggle} />${label}</label>`;
  };
  const hole = ({ name, inputs, specimens = {} }: Dataset): TemplateResult => {
    const [layers, tests] = [rowsOf(inputs.layers).length, rowsOf(inputs.tests).length];
    return box(say("holeContents", { name, layers, tests, specimens: new Set(Object.values(specimens)).size }), [name]);
  };
  return html`<fieldset class="holes">
    <legend>${say("tickHoles")}</legend>
    ${box(
      say("allHoles"),
      holes.map(({ name }) => name),
    )}
    ${holes.map(hole)}
  </fieldset>`;
}
