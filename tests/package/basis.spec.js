// The design basis, as a program in Node uses it.

import { expect, test } from "@playwright/test";
import Ajv from "ajv";
import { strFromU8, unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { loadEngine } from "../../scripts/lib/engine.js";

const cases = JSON.parse(readFileSync("tests/cases/design-basis.json", "utf8"));
const documented = [...readFileSync("docs/design-basis.md", "utf8").matchAll(/```json\n(.*?)```/gs)];

test("the shipped schema and the engine agree on documents", async () => {
  const { bases, checkBasis } = await loadEngine();
  const isValid = new Ajv().compile(JSON.parse(readFileSync("dist/basis.schema.json", "utf8")));
  const given = cases.filter(({ options }) => typeof options?.basis === "object");
  const accepted = given.filter(({ refuse }) => !refuse).map(({ options }) => options.basis);
  for (const basis of [...Object.values(bases()), ...accepted, ...documented.map(([, json]) => JSON.parse(json))]) {
    expect(isValid(basis), JSON.stringify(isValid.errors)).toBe(true);
    expect(checkBasis({ basis }).errors).toBeUndefined();
  }
  // A schema reads neither formulas nor control characters, and cannot count the combinations after a merge.
  const refused = given.filter(({ refuse }) => refuse && !/\.(rule|formula|spacing|combinations)$/.test(refuse));
  expect(refused.length).toBeGreaterThan(8);
  expect(refused.filter(({ options }) => isValid(options.basis)).map(({ name }) => name)).toEqual([]);
});

test("the catalogue has the basis's labels, values and results, and the workbook takes it", async () => {
  const { calculators, exportWorkbook } = await loadEngine();
  const basis = JSON.parse(documented[0][1]);
  const { fields, results, examples } = calculators({ basis, language: "ja" }).find(({ id }) => id === "sand-drain");
  const field = (wanted) => fields.find(({ key }) => key === wanted);
  expect(field("spacing")).toMatchObject({ label: "打設ピッチ", originalLabel: expect.any(String) });
  expect(field("targetDegree")).toMatchObject({ fromBasis: 95, placeholder: "95" });
  expect(results.at(-1)).toMatchObject({ key: "basis.count", label: "Drains per hectare" });
  expect(examples.filter(({ inputs }) => "targetDegree" in inputs)).toEqual([]);

  const calculations = [{ calculator: "sand-drain", inputs: examples[0].inputs }];
  const { bytes } = exportWorkbook({ project: { format: "jiban-project", version: 3, basis, calculations } });
  const strings = strFromU8(unzipSync(bytes)["xl/sharedStrings.xml"]);
  for (const text of ["Design basis: Drain manual (2026).", "From the design basis", "Clause: 4.2", "Minimum pitch"])
    expect(strings).toContain(text);
});
