import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./load.js";
import { WALL } from "./wall.js";

const { flipped, movedPath, overlay, withBlock } = await load("inputs");

test("a path follows its row, stays with a row that was typed in, and goes with one that was removed", () => {
  const [top, bottom] = [{ thickness: 2 }, { thickness: 4 }];
  const after = (...layers) => movedPath("layers.0.weight", { layers: [top, bottom] }, { layers });
  assert.equal(after(bottom, top), "layers.1.weight");
  assert.equal(after({ thickness: 3 }, bottom), "layers.0.weight");
  assert.equal(after(bottom), undefined);
});

test("an overlay drops the other way of giving a quantity, and clears by null", () => {
  const laid = overlay({ height: 6, limit: 1, cohesion: 10 }, { strength: 50, limit: null }, WALL.fields);
  assert.deepEqual(laid, { height: 6, strength: 50 });
});

test("a pasted block keeps the other columns, and adds the rows that it needs", () => {
  const column = { key: "thickness", number: { displayUnit: "ft" } };
  assert.deepEqual(withBlock([{ weight: 18 }], 0, [column], [["3"], ["5"]]), [
    { weight: 18, thickness: { text: "3", unit: "ft" } },
    { thickness: { text: "5", unit: "ft" } },
  ]);
});

test("the sign flips whichever minus was typed", () => {
  assert.deepEqual(["5", "-5", "−5", "ー5"].map(flipped), ["-5", "5", "5", "5"]);
});
