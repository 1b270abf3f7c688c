// A small calculator, declared as the engine would declare it.

const field = (key, more) => ({ key, label: key, alternatives: [], pairsWith: [], belongsTo: [], ...more });

export const WALL = {
  id: "wall",
  fields: [
    field("height"),
    field("limit"),
    field("cohesion", { alternatives: ["strength"] }),
    field("strength", { alternatives: ["cohesion"] }),
    field("layers", { table: { minRows: 1, columns: [field("thickness"), field("weight")] } }),
  ],
  questions: [{ result: "thrust", vary: "height", targetInput: "limit" }],
  examples: [{ id: "quay", inputs: { height: 6, cohesion: 10, layers: [{ thickness: 2 }, { thickness: 4 }] } }],
};

export const EXAMPLE = { calculator: "wall", example: "quay", inputs: WALL.examples[0].inputs };
export const BLANK = { calculator: "wall", inputs: {} };

export const OPEN_VIEW = { shows: () => true, sliders: [], isHidden: () => false, isFixed: () => false };
