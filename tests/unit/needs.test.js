import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./load.js";
import { OPEN_VIEW, WALL } from "./wall.js";

const { triage } = await load("needs");

/** How the engine's asking for each of `fields` is shown: as needs, each with its fields, and as mistakes. */
function sorted(fields, { inputs = {}, touched = [], busy = false, view = OPEN_VIEW } = {}) {
  const errors = fields.map((field) => ({ field, code: "required", message: "" }));
  const outcome = { latest: { ok: false, errors }, remarks: new Map() };
  const { needs, mistakes } = triage(WALL, view, inputs, { outcome, busy }, touched);
  const paths = (found) => found.map(({ field }) => field);
  return { needs: needs.map(paths), mistakes: paths(mistakes) };
}

test("a blank is a need until the user has been at it or has left its row", () => {
  const fields = ["height", "layers.0.weight"];
  assert.deepEqual(sorted(fields), { needs: [["height"], ["layers.0.weight"]], mistakes: [] });
  assert.deepEqual(sorted(fields, { touched: ["height", "layers.0"] }), { needs: [], mistakes: fields });
});

test("alternatives count once, as a need and as a mistake", () => {
  const fields = ["cohesion", "strength"];
  assert.deepEqual(sorted(fields), { needs: [fields], mistakes: [] });
  assert.deepEqual(sorted(fields, { touched: ["strength"] }), { needs: [], mistakes: ["cohesion"] });
});

test("a blank that has no box is a mistake", () => {
  const view = { ...OPEN_VIEW, isHidden: () => true };
  assert.deepEqual(sorted(["height"], { view }), { needs: [], mistakes: ["height"] });
});

test("an answer older than the inputs does not make a mistake of what was just entered", () => {
  assert.deepEqual(sorted(["height"], { inputs: { height: 6 }, touched: ["height"], busy: true }).mistakes, []);
});
