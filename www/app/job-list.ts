// Whole jobs, as the home page and the manual list them.

import type { Word } from "./words.js";

export interface Job {
  name: Word;
  /** Its page in the manual. */
  tutorial: string;
  /** Its section on the home page, as SVG paths in a box of 120 by 56, from back to front. */
  sketch: Partial<Record<"water" | "clay" | "sand" | "built" | "lines", string>>;
  /** In the order in which they are filled in. */
  started: string[];
  /** Each source and its follower. They are joined by the first link that the source offers it. */
  links: [from: string, to: string][];
}

export const JOBS: Job[] = [
  {
    name: "wallJob",
    tutorial: "quay",
    sketch: {
      water: "M0 22h44v24H0z",
      clay: "M0 46h120v10H0z",
      sand: "M56 12h64v34H56z",
      built: "M40 12h16v34H34v-5h6z",
      lines: "M56 46l30-34M70 26H59l3-3m-3 3l3 3M66 37h-7l3-3m-3 3l3 3",
    },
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
    sketch: {
      clay: "M0 26h120v30H0z",
      sand: "M14 26l26-16h40l26 16q-46 8-92 0",
      lines: "M30 29v22M42 30v21M54 30v21M66 30v21M78 30v21M90 29v22",
    },
    started: ["ground-profile", "embankment", "settlement-forecast"],
    links: [["ground-profile", "embankment"]],
  },
  {
    name: "slopeJob",
    tutorial: "slope",
    sketch: {
      clay: "M0 38h120v18H0z",
      sand: "M0 12h42l42 26H0z",
      lines: "M22 12a54 54 0 0076 26M44 13v24M60 23v20M76 33v11",
    },
    started: ["ground-profile", "slope-stability"],
    links: [["ground-profile", "slope-stability"]],
  },
  {
    name: "mixingJob",
    tutorial: "columns",
    sketch: {
      clay: "M0 18h120v30H0z",
      sand: "M0 48h120v8H0z",
      built: "M28 10h64v8h-3v32h-9V18h-7v32h-9V18h-8v32h-9V18h-7v32h-9V18h-3z",
    },
    started: ["strength-statistics", "deep-mixing"],
    links: [["strength-statistics", "deep-mixing"]],
  },
  {
    name: "siteJob",
    tutorial: "site",
    sketch: {
      clay: "M0 34h120v22H0z",
      sand: "M0 16h52l30 18H0z",
      lines: "M26 5v29m-7 0h14M46 9v36m-2 0h4v4h-4zM92 26v10q5 8 0 17M106 28v10",
    },
    started: ["monitoring"],
    links: [],
  },
  {
    name: "compactionJob",
    tutorial: "lifts",
    sketch: {
      sand: "M0 30h120v26H0z",
      built: "M38 30a8 8 0 11.1 0zM74 30a8 8 0 11.1 0zM42 14h14V5h15v9h5v9H42z",
      lines: "M0 39h120M0 48h120",
    },
    started: ["proctor", "compacted-fill"],
    links: [["proctor", "compacted-fill"]],
  },
  {
    name: "laboratoryJob",
    tutorial: "laboratory",
    sketch: {
      clay: "M14 32h32v12H14z",
      built: "M8 28h6v16h32V28h6v22H8zM16 26h12V10h4v16h12v6H16z",
      lines: "M66 8v42h46M70 13q16 1 21 8t17 22l-30-5",
    },
    started: ["oedometer", "root-time"],
    links: [],
  },
];
