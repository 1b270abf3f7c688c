// exportWorkbook and exportDxf, judged by LibreOffice and by ezdxf.

import { expect, test } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { loadEngine } from "../../scripts/lib/engine.js";
import { edited, recalculated, rowOf, sheetsOf } from "./spreadsheet.js";

const { calculate, calculators, exportDxf, exportWorkbook, importFile } = await loadEngine();
const catalogue = calculators();
const examples = catalogue.flatMap(({ id, examples }) =>
  examples.map((example) => ({ name: example.id, calculator: id, inputs: example.inputs })),
);
const projectOf = (calculations, details) => ({ format: "jiban-project", version: 3, calculations, ...details });
const answerTo = ({ calculator, inputs }) => calculate({ calculator, inputs });
const codes = ({ errors }) => errors.map(({ field, code }) => `${field} ${code}`);
const near = (value) =>
  typeof value === "number" ? expect.closeTo(value, 6 - Math.log10(Math.abs(value) || 1e-3)) : value;
const labelOf = (calculator, kind, key) =>
  catalogue.find(({ id }) => id === calculator)[kind].find((it) => it.key === key).label;
const resultCell = (sheet, { calculator }, key) =>
  sheet.cells[`C${rowOf(sheet, "Results", labelOf(calculator, "results", key))}`];
const inputAddress = (sheet, { calculator }, key) => `C${rowOf(sheet, "Inputs", labelOf(calculator, "fields", key))}`;
const verdictOf = (sheet) => sheet.cells.B3.value;

test("LibreOffice recalculates every example to the engine's values, in SI and US units", () => {
  test.setTimeout(180_000);
  const locales = [{}, { units: "us", language: "ja" }];
  const workbooks = locales.map((locale) => exportWorkbook({ project: projectOf(examples), ...locale }).bytes);
  const exported = workbooks.map(sheetsOf);
  for (const [book, sheets] of recalculated(workbooks, test.info().outputPath()).entries())
    for (const [index, { name, cells }] of exported[book].entries()) {
      const formulas = Object.keys(cells).filter((address) => cells[address].formula);
      const values = (of, judge) => Object.fromEntries(formulas.map((at) => [at, judge(of[at].value)]));
      expect
        .soft(
          values(sheets[index].cells, (value) => value),
          name,
        )
        .toEqual(values(cells, near));
    }

  for (const [index, example] of examples.entries()) {
    const [sheet, { results, steps }] = [exported[0][index + 1], answerTo(example)];
    const { results: outputs } = catalogue.find(({ id }) => id === example.calculator);
    for (const { key } of outputs.filter(({ key, headline }) => headline && results[key])) {
      const [{ value }, { text }] = [resultCell(sheet, example, key), results[key]];
      const [shown, decimals = ""] = /^−?\d+(?:\.(\d+))?(?![\d.×-])/.exec(text) ?? [];
      if (shown && typeof value === "number")
        expect
          .soft(Math.abs(value - shown.replace("−", "-")), `${sheet.name} ${key}`)
          .toBeLessThan(10 ** -decimals.length);
    }
    const cellsOf = ({ formula }) =>
      Object.keys(sheet.cells).filter((at) => /^E\d/.test(at) && sheet.cells[at].value === formula.text);
    const isLive = (step) => cellsOf(step).some((at) => sheet.cells[at.replace("E", "C")].formula);
    expect
      .soft(
        steps.filter((step) => step.substituted && !isLive(step)),
        sheet.name,
      )
      .toEqual([]);
  }
});

test("an edited input gives the engine's new values, and never an OK", () => {
  const layer = { thickness: 3, unitWeight: 18, frictionAngle: 30 };
  const wall = { calculator: "earth-pressure", inputs: { surcharge: 10, layers: [layer, layer] } };
  const footing = examples.find(({ name }) => name === "field-footing");
  const clay = { thickness: 9, cv: 0.01, mv: 0.001, undrainedStrength: 20 };
  const drains = {
    name: "Drains",
    calculator: "sand-drain",
    inputs: { ...clay, spacing: 2, drainDiameter: 0.4, load: 50 },
  };
  const slope = examples.find(
    (example) => example.calculator === "slope-stability" && answerTo(example).checks[0]?.passes,
  );
  const { bytes } = exportWorkbook({ project: projectOf([wall, footing, drains, slope, footing]) });
  const sheets = sheetsOf(bytes);
  const cellOfLayer = (sheet, row, value) =>
    Object.keys(sheets[sheet].cells).find(
      (at) => at.slice(1) === rowOf(sheets[sheet], "Inputs", `Layer ${row}`) && sheets[sheet].cells[at].value === value,
    );
  const edits = [
    // The layers are alike, so a formula that took the wrong one's cell would show only now.
    [1, cellOfLayer(1, 1, 3), 4],
    [1, cellOfLayer(1, 1, 18), 20],
    [1, cellOfLayer(1, 2, 30), 35],
    [1, inputAddress(sheets[1], wall, "surcharge"), 25],
    [2, inputAddress(sheets[2], footing, "strength"), 1800],
    [3, inputAddress(sheets[3], drains, "load"), 700],
    [4, cellOfLayer(4, 1, slope.inputs.layers[0].unitWeight), 29],
  ];
  const [after] = recalculated([edited(bytes, edits)], test.info().outputPath());

  const layers = [
    { ...layer, thickness: 4, unitWeight: 20 },
    { ...layer, frictionAngle: 35 },
  ];
  const changes = [
    [1, wall, { surcharge: 25, layers }, ["thrust", "thrustHeight"]],
    [2, footing, { strength: 1800 }, ["capacity", "allowablePressure"]],
  ];
  for (const [sheet, given, change, keys] of changes) {
    const { results } = answerTo({ ...given, inputs: { ...given.inputs, ...change } });
    for (const key of keys) expect(resultCell(after[sheet], given, key).value, key).toEqual(near(results[key].value));
  }
  const again = "Edited: recalculate in Jiban";
  expect(sheets.slice(2).map(verdictOf)).toEqual(["OK", "OK", "OK", "OK"]);
  expect(after.slice(2).map(verdictOf)).toEqual([again, "Not OK", again, "OK"]);
  expect(Object.values(after[4].cells).filter(({ value }) => value === "OK")).toEqual([]);
  expect(after[0].cells[`J${rowOf(after[0], "Calculations", "3 Drains")}`].value).toBe("Not OK");
});

test("users' text stays text, any name makes a sheet, and a refused calculation has its errors", () => {
  const names = [
    "=1+1",
    "@x",
    "=1+1",
    "'a/b:[c]*?\\'",
    "History",
    "盛".repeat(40),
    "😀".repeat(40),
    "a\u0000\uffff",
    "",
  ];
  const inputs = { layers: [{ name: "=HYPERLINK(1)", thickness: 3, unitWeight: 18, frictionAngle: 30 }] };
  const refused = { calculator: "earth-pressure", inputs: { layers: [{ unitWeight: 18, frictionAngle: 30 }] } };
  const calculations = [...names.map((name) => ({ name, calculator: "earth-pressure", inputs })), refused];
  const file = exportWorkbook({ project: projectOf(calculations, { name: "Quay: 3/4", notes: "+1" }) });
  expect(file.fileName).toBe("Quay_ 3_4.xlsx");
  const sheets = sheetsOf(file.bytes);
  expect(new Set(sheets.map(({ name }) => name)).size).toBe(calculations.length + 1);
  for (const { name } of sheets) expect(name).toMatch(/^[^\\/:*?[\]']{1,31}$/);
  expect(sheets[1].cells.A1).toEqual({ value: "=1+1" });
  expect(Object.values(sheets[1].cells)).toContainEqual({ value: "=HYPERLINK(1)" });
  const texts = Object.values(sheets.at(-1).cells).map(({ value }) => value);
  expect(texts).toEqual(expect.arrayContaining(["Not calculated", calculate(refused).errors[0].message]));
  expect(codes(exportWorkbook({ project: "{}" }))).toEqual(["file not-a-project"]);
});

test("a linked calculation names its source, and counts the edits made there", () => {
  const project = JSON.parse(readFileSync("tests/files/project-v2.json", "utf8"));
  const sheets = sheetsOf(exportWorkbook({ project }).bytes).slice(1);
  const follower = project.calculations.findIndex(({ links }) => links?.length > 0);
  const source = project.calculations.findIndex(({ id }) => id === project.calculations[follower].links[0].from);
  expect(JSON.stringify(sheets[follower].cells)).toContain(`Linked to “${project.calculations[source].name}”`);
  expect(sheets[follower].cells.B4.formula).toContain(`'${sheets[source].name}'!$B$4`);
});

function readByEzdxf(files) {
  const paths = files.map(({ bytes }, index) => {
    writeFileSync(test.info().outputPath(`${index}.dxf`), bytes);
    return test.info().outputPath(`${index}.dxf`);
  });
  const python = process.env.EZDXF_PYTHON ?? "/usr/bin/python3";
  return JSON.parse(execFileSync(python, ["tests/package/read_dxf.py", ...paths], { maxBuffer: 1e9 }));
}

test("ezdxf opens every example's sections, which are in metres whatever the display units", () => {
  const sections = examples.flatMap(({ calculator, inputs }) =>
    calculate({ calculator, inputs })
      .charts.filter(({ panels: [first, ...rest] }) => rest.length === 0 && (first.to_scale || first.margins))
      .map(({ id }) => ({ calculator, inputs, chart: id })),
  );
  expect(sections.length).toBeGreaterThan(20);
  const drawings = readByEzdxf(
    sections.flatMap((request) => ["si", "us"].map((units) => exportDxf({ ...request, units }))),
  );
  // Contours are at round values of the display unit.
  const outlines = ({ lines }) =>
    lines.filter(({ layer }) => layer !== "CONTOURS").flatMap(({ points }) => points.flat());
  for (const [index, { calculator, chart }] of sections.entries()) {
    const [si, us] = drawings.slice(2 * index);
    const [inSi, inUs] = [si, us].map(outlines);
    expect(si, `${calculator} ${chart}`).toMatchObject({ faults: [], units: 6 });
    expect(si.layers).toEqual(expect.arrayContaining([...new Set(si.lines.map(({ layer }) => layer))]));
    expect(inUs.length).toBe(inSi.length);
    expect(Math.max(...inSi.map((value, at) => Math.abs(value - inUs[at])))).toBeLessThan(1e-5);
    expect(Math.max(...inSi.map(Math.abs))).toBeLessThan(1000);
  }
});

test("a layer that pinches out is read back once", () => {
  const [calculator, { inputs }] = ["slope-stability", examples.find(({ name }) => name === "wet-cut")];
  const [dataset] = importFile(exportDxf({ calculator, inputs }).bytes, { calculator }).datasets;
  expect(dataset.inputs.layers).toHaveLength(inputs.layers.length);
});

test("a section has its true coordinates and its text, and Jiban reads a slope's back", () => {
  const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
  const soil = { unitWeight: 18, frictionAngle: 30, cohesion: 10 };
  const inputs = {
    surface: points([0, 10], [15, 10], [35, 0], [55, 0]),
    waterTable: points([0, 4], [35, -1], [55, -1]),
    boundaries: points([0, -2], [55, -4]).map((point) => ({ ...point, layer: 2 })),
    layers: [
      { ...soil, name: "盛土 %%u\\P\n0" },
      { ...soil, name: "Made ground" },
    ],
    baseLevel: -12,
  };
  const calculator = "slope-stability";
  const project = projectOf([{ id: "a", name: "No. 2/左", calculator, inputs }], { name: "Road" });
  const slope = exportDxf({ project, calculation: "a", units: "us" });
  expect(slope.fileName).toMatch(/^Road - No\. 2_左 - \w+\.dxf$/);
  const wall = exportDxf({ calculator: "earth-pressure", inputs: { layers: [{ ...soil, thickness: 6 }] } });
  const [ofSlope, ofWall] = readByEzdxf([slope, wall]);
  const on = ({ lines }, name) => lines.filter(({ layer }) => layer === name).flatMap(({ points }) => points);
  expect(points(...on(ofSlope, "GROUND"))).toEqual(inputs.surface);
  expect(on(ofSlope, "SLIP").length).toBeGreaterThan(10);
  expect(ofSlope.texts.join()).toContain("盛土 ％％u＼P 0");
  expect(new Set(on(ofWall, "STRUCTURE").map(([, y]) => y))).toEqual(new Set([0, -6]));

  const { surface, waterTable, boundaries } = inputs;
  expect(importFile(slope.bytes, { calculator }).datasets[0].inputs).toMatchObject({ surface, waterTable, boundaries });
  expect(codes(exportDxf({ project, calculation: 1 }))).toEqual(["calculation unknown-calculation"]);
  expect(codes(exportDxf({ project, calculation: 0, chart: "plan" }))).toEqual(["chart unknown-choice"]);
  expect(codes(exportDxf({ calculator: "aged-k0", inputs: { plasticityIndex: 40 } }))).toEqual(["chart no-section"]);
});
