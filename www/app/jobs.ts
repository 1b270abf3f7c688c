// A job's calculations, and how they follow one another.

import { describe } from "../core/engine/catalogue.js";
import type { CalculatorInfo } from "../core/types/index.js";
import type { Settings } from "../core/types/settings.js";
import type { Job } from "./job-list.js";
import { blankItem, EMPTY, latest, withItem, type Item, type OpenProject } from "./project.js";
import { following } from "./sending.js";

/** A project of the job's calculations, blank and linked. */
export function startedProject(job: Job, name: string, locale: Settings): OpenProject {
  let project: OpenProject = { ...EMPTY, name };
  for (const calculator of job.started.flatMap((id) => describe(id, locale) ?? []))
    project = withItem(project, blankItem(project, calculator));
  const started = (id: string): [Item, CalculatorInfo] | undefined => {
    const [item, calculator] = [latest(project, id), describe(id, locale)];
    return item && calculator && [item, calculator];
  };
  for (const [from, to] of job.links) {
    const [source, follower] = [started(from), started(to)];
    const link = source?.[1].links.find((offered) => offered.to === to);
    if (source && follower && link) project = withItem(project, following(link, source, follower, 0));
  }
  return project;
}
