// Whole jobs, as the home page and the manual list them.

import type { Word } from "./words.js";

export interface Job {
  name: Word;
  /** Its page in the manual. */
  tutorial: string;
  /** Under its name on the home page, where each calculator stands once. */
  listed: string[];
  /** In the order in which they are filled in. */
  started: string[];
  /** Each source and its follower. They are joined by the first link that the source offers it. */
  links: [from: string, to: string][];
}

export const JOBS: Job[] = [
  {
    name: "wallJob",
    tutorial: "quay",
    listed: ["liquefaction", "treated-sand", "gravity-wall", "earth-pressure", "aged-k0"],
    started: ["ground-profile", "liquefaction", "treated-sand", "gravity-wall", "slope-stability"],
    links: [
      ["ground-profile", "liquefaction"],
      ["ground-profile", "gravity-wall"],
      ["ground-profile", "slope-stability"],
      ["treated-sand", "liquefaction"],
      ["treated-sand", "gravity-wall"],
      ["liquefaction", "gravity-wall"],
      ["gravity-wall", "slope-stability"],
    ],
  },
  {
    name: "clayJob",
    tutorial: "road",
    listed: ["embankment", "sand-drain", "consolidation", "settlement-forecast"],
    started: ["ground-profile", "embankment", "settlement-forecast"],
    links: [["ground-profile", "embankment"]],
  },
  {
    name: "slopeJob",
    tutorial: "slope",
    listed: ["slope-stability", "ground-profile"],
    started: ["ground-profile", "slope-stability"],
    links: [["ground-profile", "slope-stability"]],
  },
  {
    name: "mixingJob",
    tutorial: "columns",
    listed: ["strength-statistics", "deep-mixing"],
    started: ["strength-statistics", "deep-mixing"],
    links: [["strength-statistics", "deep-mixing"]],
  },
  { name: "siteJob", tutorial: "site", listed: ["monitoring"], started: ["monitoring"], links: [] },
  {
    name: "compactionJob",
    tutorial: "lifts",
    listed: ["proctor", "compacted-fill"],
    started: ["proctor", "compacted-fill"],
    links: [["proctor", "compacted-fill"]],
  },
  {
    name: "laboratoryJob",
    tutorial: "laboratory",
    listed: ["oedometer", "root-time"],
    started: ["oedometer", "root-time"],
    links: [],
  },
];
