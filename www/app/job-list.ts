// Whole jobs, as the home page and the manual list them.

import type { Word } from "./words.js";

export interface Job {
  name: Word;
  /** Its page in the manual. */
  tutorial: string;
  /** Under its name on the home page, where each calculator stands once. */
  listed: string[];
  /** In order. One follows each of those before it that offers it a link, at the first row. */
  started: string[];
}

export const JOBS: Job[] = [
  {
    name: "wallJob",
    tutorial: "quay",
    listed: ["liquefaction", "treated-sand", "gravity-wall", "earth-pressure", "aged-k0"],
    started: ["ground-profile", "liquefaction", "treated-sand", "gravity-wall", "slope-stability"],
  },
  {
    name: "clayJob",
    tutorial: "road",
    listed: ["embankment", "sand-drain", "consolidation", "settlement-forecast"],
    started: ["ground-profile", "embankment", "settlement-forecast"],
  },
  {
    name: "slopeJob",
    tutorial: "slope",
    listed: ["slope-stability", "ground-profile"],
    started: ["ground-profile", "slope-stability"],
  },
  {
    name: "mixingJob",
    tutorial: "columns",
    listed: ["strength-statistics", "deep-mixing"],
    started: ["strength-statistics", "deep-mixing"],
  },
  { name: "siteJob", tutorial: "site", listed: ["monitoring"], started: ["monitoring"] },
  {
    name: "compactionJob",
    tutorial: "lifts",
    listed: ["proctor", "compacted-fill"],
    started: ["proctor", "compacted-fill"],
  },
  {
    name: "laboratoryJob",
    tutorial: "laboratory",
    listed: ["oedometer", "root-time"],
    started: ["oedometer", "root-time"],
  },
];
