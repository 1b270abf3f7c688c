import type { Units, UnitSystem } from "./index.js";

export const UNIT_SYSTEMS: UnitSystem[] = ["si", "metric-gravity", "us"];

/** The system that `units` starts with, if it starts with one. */
export function systemOf(units: string | null | undefined): UnitSystem | undefined {
  return UNIT_SYSTEMS.find((system) => system === units?.split(" ")[0]);
}

/** `choices` are the units of single quantities, as a project keeps them. */
export function withChoices(system: UnitSystem, choices: string | undefined): Units {
  return choices ? `${system} ${choices}` : system;
}

export function choicesIn(units: string): string {
  return units.split(" ").filter(Boolean).slice(1).join(" ");
}
