// Whole jobs: the calculators that each one needs, and how they follow one another.

import { describe } from "../core/catalogue.js";
import type { CalculatorInfo, Locale } from "../core/types.js";
import { blankItem, EMPTY, withItem, type Item, type OpenProject } from "./project.js";
import { following } from "./sending.js";
import type { Word } from "./words.js";

export interface Job {
  name: Word;
  /** Under its name on the home page, where each calculator stands once. */
  listed: string[];
  /** In order. One follows each of those before it that offers it a link, at the first row. */
  started: string[];
}

export const JOBS: Job[] = [
  {
    name: "wallJob",
    listed: ["liquefaction", "treated-sand", "gravity-wall", "earth-pressure", "aged-k0"],
    started: ["ground-profile", "liquefaction", "treated-sand", "gravity-wall", "slope-stability"],
  },
  {
    name: "clayJob",
    listed: ["embankment", "sand-drain", "consolidation", "settlement-forecast"],
    started: ["ground-profile", "embankment", "settlement-forecast"],
  },
  { name: "slopeJob", listed: ["slope-stability", "ground-profile"], started: ["ground-profile", "slope-stability"] },
  {
    name: "mixingJob",
    listed: ["strength-statistics", "deep-mixing"],
    started: ["strength-statistics", "deep-mixing"],
  },
  { name: "siteJob", listed: ["monitoring"], started: ["monitoring"] },
  { name: "compactionJob", listed: ["proctor", "compacted-fill"], started: ["proctor", "compacted-fill"] },
  { name: "laboratoryJob", listed: ["oedometer", "root-time"], started: ["oedometer", "root-time"] },
];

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
