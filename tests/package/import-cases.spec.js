// Files that are easy to misread, each imported, computed and compared with the values that its folder's list gives.
//
// A case has its `file`, `calculator` and any `table`; `with`, the other inputs; `datasets`, the results of each in turn,
// with null for one that must be absent; `cells` of the first row; a `verdict`; and a relative `tolerance`.
// `asks` is an option about which a question is right too, `notice` requires one, and `firstOnly` allows more datasets.

import { expect, test } from "@playwright/test";
import { readFileSync } from "node:fs";
import { loadEngine } from "../../scripts/lib/engine.js";

const { calculate, importFile } = await loadEngine();

function expectResults({ calculator, verdict, tolerance = 0.01, ...given }, inputs, expected) {
  const answer = calculate({ calculator, inputs: { ...given.with, ...inputs } });
  expect(answer.errors).toBeUndefined();
  if (verdict) expect(answer.checks[0].verdict).toBe(verdict);
  for (const [key, value] of Object.entries(expected)) {
    const found = answer.results[key]?.value;
    if (value === null) expect(found, key).toBeUndefined();
    else expect(Math.abs(found - value), `${key} is ${found}`).toBeLessThanOrEqual(tolerance * Math.abs(value));
  }
}

function expectCells(inputs, cells) {
  const [row] = Object.values(inputs).find(Array.isArray);
  for (const [key, value] of Object.entries(cells)) {
    if (typeof value === "number") expect(parseFloat(row[key]), key).toBe(value);
    else expect(String(row[key]), key).toContain(value);
  }
}

for (const folder of ["readings", "site-investigation"]) {
  for (const given of JSON.parse(readFileSync(`tests/files/${folder}/imports.json`, "utf8"))) {
    const { file, calculator, table, asks, notice, firstOnly, cells = {}, datasets: results = [] } = given;
    test(`${folder}/${file} gives ${calculator} its right values`, () => {
      const read = importFile(readFileSync(`tests/files/${folder}/${file}`), { calculator, table });
      if (!read.ok && asks) return expect(read.errors[0].field).toMatch(new RegExp(`^${asks}`));
      expect(read.errors).toBeUndefined();
      if (notice) expect(read.notices).not.toEqual([]);
      expect(new Set(read.datasets.map(({ name }) => name)).size).toBe(read.datasets.length);
      if (results.length > 0 && !firstOnly) expect(read.datasets).toHaveLength(results.length);
      expectCells(read.datasets[0].inputs, cells);
      results.forEach((expected, index) => expectResults(given, read.datasets[index].inputs, expected));
    });
  }
}
