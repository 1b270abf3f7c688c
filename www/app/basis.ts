// A project's design basis, and its calculations as they go from one basis to another.

import { describe } from "../core/engine/catalogue.js";
import type { Basis } from "../core/types/index.js";
import type { Calculation } from "../core/types/project.js";
import { chosenBasis, type Settings } from "../core/types/settings.js";
import { givingWay, rebased } from "../element/state/basis-values.js";
import { accepting } from "../element/state/example-values.js";
import type { OpenProject } from "./project.js";

/** Where the basis is chosen. */
export const BASIS_ROUTE = "#/project/basis";

export function isSameBasis(a: Basis | undefined, b: Basis | undefined): boolean {
  return JSON.stringify(chosenBasis({ basis: a })) === JSON.stringify(chosenBasis({ basis: b }));
}

/** Its recorded results go, since they would be taken for a change in the release. */
export function moved<Own extends Calculation>(
  calculation: Own,
  locale: Settings,
  from: Basis | undefined,
  to: Basis | undefined,
): Own {
  const [before, after] = [from, to].map((basis) => describe(calculation.calculator, { ...locale, basis }));
  return { ...calculation, ...(before && after && rebased(before, after, calculation)), recorded: undefined };
}

export function withBasis(project: OpenProject, locale: Settings, basis: Basis): OpenProject {
  const calculations = project.calculations.map((item) => moved(item, locale, project.basis, basis));
  return { ...project, basis: chosenBasis({ basis }), calculations };
}

/** `calculation` with its values alone. A linked one still comes before the basis's, even if it began as an example's. */
export function detached(calculation: Calculation, locale: Settings): Calculation {
  const calculator = describe(calculation.calculator, locale);
  const { fromExample } = calculator ? givingWay(calculator, calculation) : calculation;
  return { ...calculation, fromExample, links: undefined };
}

/**
 * `project`, with no example's value in the way of its basis. A file or an unlinking can leave one there. The engine
 * does the same for a calculation whose links it follows.
 */
export function underItsBasis(project: OpenProject, locale: Settings): OpenProject {
  if (project.basis === undefined) return project;
  const calculations = project.calculations.map((item) => {
    const calculator = describe(item.calculator, locale);
    // A file need not say which values are its example's. They are then found by comparing the two.
    const plain = item.example && !item.fromExample && describe(item.calculator, { ...locale, basis: undefined });
    if (calculator && plain) return { ...item, ...givingWay(calculator, accepting(plain, item, [])) };
    return calculator && !item.links?.length ? givingWay(calculator, item) : item;
  });
  return calculations.every((item, index) => item === project.calculations[index])
    ? project
    : { ...project, calculations };
}
