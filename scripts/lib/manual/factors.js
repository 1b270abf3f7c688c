// The partial factors of the built-in design bases, as cells of a Markdown table with a column for each combination.

/** @import { Engine } from "../engine.js" */

/**
 * The Eurocode's three approaches share a seismic combination, which has one column.
 * @param {Engine} engine
 * @param {string} calculator
 * @returns {Map<string, any>} Each combination's factors, by its name.
 */
function combinationsOf(engine, calculator) {
  const sections = Object.values(engine.bases()).map((/** @type {any} */ basis) => basis.calculators?.[calculator]);
  const all = sections.flatMap((section) => Object.entries(section?.combinations ?? {}));
  return new Map(all.toSorted(([, a], [, b]) => Number(a.seismic ?? false) - Number(b.seismic ?? false)));
}

/** @type {(engine: Engine, calculator: string) => string} */
export const combinationCells = (engine, calculator) => [...combinationsOf(engine, calculator).keys()].join(" | ");

/** @type {(engine: Engine, calculator: string, factor: string) => string} */
export function factorCells(engine, calculator, factor) {
  const values = [...combinationsOf(engine, calculator).values()].map((factors) => factors[factor]);
  if (values.every((value) => value === undefined)) throw new Error(`No basis gives ${calculator} a factor ${factor}.`);
  const rounded = (/** @type {number} */ value) => Number(value.toFixed(3));
  return values.map((value = 1) => [value].flat().map(rounded).join(" / ")).join(" | ");
}
