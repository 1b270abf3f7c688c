// A job's calculations, and how they follow one another.

import { describe } from "../core/engine/catalogue.js";
import type { CalculatorInfo, Locale } from "../core/types/index.js";
import type { Job } from "./job-list.js";
import { blankItem, EMPTY, withItem, type Item, type OpenProject } from "./project.js";
import { following } from "./sending.js";

/** A project of the job's calculations, blank and linked. */
export function startedProject(job: Job, name: string, locale: Required<Locale>): OpenProject {
  const sources: [Item, CalculatorInfo][] = [];
  let project = { ...EMPTY, name };
  for (const calculator of job.started.flatMap((id) => describe(id, locale) ?? [])) {
    let item = blankItem(project, calculator);
    for (const source of sources) {
      const link = source[1].links.find(({ to }) => to === calculator.id);
      if (link) item = following(link, source, [item, calculator], 0);
    }
    sources.push([item, calculator]);
    project = withItem(project, item);
  }
  return project;
}
