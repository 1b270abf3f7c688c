// Prints each measurement beside its budget, and fails if one is over. A time budget is scaled by the machine's speed,
// which is measured just before and just after each figure, since a shared machine's can change within minutes.

import { cpus } from "node:os";
import { consolidation } from "./consolidation.js";
import { embankments } from "./embankments.js";
import { embeds } from "./embeds.js";
import { importing } from "./importing.js";
import { firstAnswer, size } from "./loading.js";
import { memory } from "./memory.js";
import { monitoring } from "./monitoring.js";
import { projects } from "./projects.js";
import { slowness } from "./reference.js";
import { slopePeers } from "./slope-peers.js";
import { slopes } from "./slopes.js";
import { studies } from "./studies.js";
import { typing } from "./typing.js";

/** @type {Record<string, () => AsyncIterable<import("./tools.js").Measurement>>} */
const parts = {
  size,
  loading: firstAnswer,
  typing,
  importing,
  embeds,
  projects,
  consolidation,
  slopes,
  "slope-peers": slopePeers,
  embankments,
  monitoring,
  studies,
  memory,
};
const asked = process.argv.slice(2);

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}\n`);
for (const name of asked.length > 0 ? asked : Object.keys(parts)) {
  const part = parts[name];
  if (!part) throw new Error(`There is no benchmark “${name}”. Choose from: ${Object.keys(parts).join(", ")}.`);
  let before = slowness();
  for await (const { what, value, unit, budget, isScaled, digits = 3 } of part()) {
    const after = slowness();
    const scale = unit === "ms" && !isScaled ? Math.max(before, after) : 1;
    before = after;
    const over = budget !== undefined && !(value <= scale * budget);
    const scaled = scale > 1 ? ` × ${scale.toFixed(2)}` : "";
    const verdict =
      budget === undefined ? "" : `${over ? "OVER" : "within"} ${Number(budget.toPrecision(digits))}${scaled}`;
    console.log(
      `${what.padEnd(66)} ${String(Number(value.toPrecision(digits))).padStart(7)} ${unit.padEnd(3)} ${verdict}`,
    );
    if (over) process.exitCode = 1;
  }
}
