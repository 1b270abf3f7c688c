import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "./load.js";
import { BLANK, EXAMPLE, OPEN_VIEW, WALL } from "./wall.js";

const { Editor, exampleValues } = await load("editor", "example-values");
const APP = { view: OPEN_VIEW, inApp: true, sourceOf: () => undefined };

/** An editor on `state`, and what it has told its host. */
function open(state = EXAMPLE) {
  const told = [];
  const editor = new Editor({
    describe: () => WALL,
    changed: () => told.push("changed"),
    startedAfresh: () => told.push("afresh"),
  });
  editor.open(state);
  return { editor, told };
}

const saved = (editor) => JSON.parse(JSON.stringify(editor.inputs));
const marks = (editor) => exampleValues(WALL, editor.state);

test("an edit tells the host, and leaves the earlier inputs as they were", () => {
  const { editor, told } = open();
  editor.edit("layers.1.thickness", 5);
  assert.deepEqual(saved(editor).layers, [{ thickness: 2 }, { thickness: 5 }]);
  assert.equal(EXAMPLE.inputs.layers[1].thickness, 4);
  assert.deepEqual(told, ["changed"]);
});

test("typing in one box undoes as one step, and each box as its own", () => {
  const { editor } = open();
  for (const text of ["1", "12"]) editor.edit("height", text, true);
  editor.edit("cohesion", "3", true);
  editor.undo();
  assert.deepEqual([editor.inputs.height, editor.inputs.cohesion], ["12", 10]);
  editor.undo();
  assert.equal(editor.state, EXAMPLE);
  assert.equal(editor.canUndo, false);
  editor.redo();
  assert.equal(editor.inputs.height, "12");
});

test("an edit after an undo leaves nothing to redo, and opening leaves nothing to undo", () => {
  const { editor } = open();
  editor.edit("height", 7);
  editor.undo();
  editor.edit("height", 8);
  assert.deepEqual([editor.canUndo, editor.canRedo], [true, false]);
  editor.open(BLANK);
  assert.deepEqual([editor.canUndo, editor.touched], [false, []]);
});

test("a drag undoes as one step, and is not taken for a suggested edit", () => {
  const { editor } = open();
  for (const height of [7, 8]) editor.change([["height", height]], "drag");
  assert.equal(editor.offered, undefined);
  editor.undo();
  assert.equal(editor.state, EXAMPLE);
  editor.change([["height", null]]);
  assert.equal(editor.offered, editor.inputs);
  assert.equal("height" in editor.inputs, false);
});

test("a touched cell follows its row when one is inserted above it, and when that is undone", () => {
  const { editor } = open();
  editor.edit("layers.1.weight", 18);
  editor.change([["layers.0", { thickness: 1 }]]);
  assert.deepEqual(editor.touched, ["layers.2.weight"]);
  editor.undo();
  assert.deepEqual(editor.touched, ["layers.1.weight"]);
});

test("an example's values stay marked until each is changed or accepted", () => {
  const { editor } = open();
  editor.edit("height", 7);
  editor.accept(["layers.0.thickness"]);
  assert.deepEqual(marks(editor), ["cohesion", "layers.1.thickness"]);
  assert.deepEqual(editor.ownRows("layers"), [{ thickness: 2 }]);
});

test("a blank starts afresh, and so does undoing it", () => {
  const { editor, told } = open();
  editor.touch("layers.0");
  editor.begin(BLANK);
  assert.deepEqual(editor.touched, []);
  editor.undo();
  assert.deepEqual(told, ["afresh", "changed", "afresh", "changed"]);
});

test("an import in the app clears the example's values, keeps the user's, and marks what it assumed", () => {
  const { editor } = open();
  editor.edit("height", 7);
  editor.load(APP, { layers: [{ thickness: 9, weight: 18 }] }, ["layers.*.weight"]);
  assert.deepEqual(saved(editor), { height: 7, layers: [{ thickness: 9, weight: 18 }] });
  assert.deepEqual(marks(editor), ["layers.0.weight"]);
});

test("an import in an embed keeps the author's values", () => {
  const { editor } = open();
  editor.load({ ...APP, inApp: false }, { layers: [{ thickness: 9 }] }, []);
  assert.deepEqual(saved(editor), { height: 6, cohesion: 10, layers: [{ thickness: 9 }] });
});

test("a pick sets the other way aside, and picking that again brings it back with its mark", () => {
  const { editor } = open();
  editor.pick(APP, "", ["strength"]);
  assert.equal("cohesion" in saved(editor), false);
  editor.pick(APP, "", ["cohesion"]);
  assert.equal(editor.inputs.cohesion, 10);
  assert.ok(marks(editor).includes("cohesion"));
});

test("a solve that aims at a limit follows it, and outlives a return to the inputs last answered", () => {
  const answered = { ...BLANK, inputs: { limit: 100 } };
  const { editor } = open({ ...answered, studies: { solve: { target: { result: "thrust", value: 100 } } } });
  editor.edit("limit", 80);
  assert.equal(editor.state.studies.solve.target.value, 80);
  editor.goBack(answered);
  assert.deepEqual([editor.inputs.limit, editor.state.studies.solve.target.value], [100, 100]);
});

test("a variant changes nothing here", () => {
  const { editor, told } = open();
  assert.equal(editor.variant([["height", 9]]).inputs.height, 9);
  assert.deepEqual([editor.state, told], [EXAMPLE, []]);
});

test("an import keeps what an earlier one assumed, and a typed value that the file leaves unsettled", () => {
  const { editor } = open(BLANK);
  editor.load(APP, { height: 4, limit: 9, layers: [{ weight: 18 }] }, ["layers.*.weight"]);
  editor.edit("height", { text: "5", unit: "m" });
  editor.load(APP, { cohesion: 3, height: undefined, limit: undefined }, []);
  assert.deepEqual(saved(editor), { height: { text: "5", unit: "m" }, cohesion: 3, layers: [{ weight: 18 }] });
  assert.deepEqual(marks(editor), ["layers.0.weight"]);
});
