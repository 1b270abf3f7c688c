import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./load.js";
import { BLANK, EXAMPLE, WALL } from "./wall.js";

const { lostTables } = await load("lost-rows");
const [A, B, C] = [1, 2, 3].map((thickness) => ({ thickness, weight: 17 + thickness }));
const holding = (layers) => ({ ...BLANK, inputs: { layers } });

for (const [name, before, after, isLost] of [
  ["cleared", [A, B], [], true],
  ["cleared of its only row", [A], [], true],
  ["replaced", [A], [B], true],
  ["replaced by all but one of the same readings", [A, B, C], [{ ...A }, { ...B }], true],
  ["replaced by fewer of a repeated reading", [A, { ...A }], [{ ...A }, B], true],
  ["edited in one cell", [A], [{ ...A, weight: 5 }], false],
  ["short of one row", [A, B, C], [A, C], false],
  ["reordered", [A, B], [B, A], false],
  ["given more rows and cells", [A, B], [C, { ...B, omit: true }, { ...A }], false],
  ["cleared of blank rows", [{}, null], [], false],
]) {
  test(`a table that is ${name} is ${isLost ? "" : "not "}lost`, () => {
    assert.deepEqual(lostTables(WALL, holding(before), holding(after)), isLost ? ["layers"] : []);
  });
}

test("an example's table is lost only once the user has typed in it", () => {
  assert.deepEqual(lostTables(WALL, EXAMPLE, BLANK), []);
  assert.deepEqual(lostTables(WALL, { ...EXAMPLE, inputs: { layers: [{ thickness: 2, weight: 9 }] } }, BLANK), [
    "layers",
  ]);
});
