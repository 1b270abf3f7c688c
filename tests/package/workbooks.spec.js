// importFile, on workbooks.

import { expect, test } from "@playwright/test";
import { readFileSync } from "node:fs";
import { loadEngine } from "../../scripts/lib/engine.js";
import { xlsx, zipped } from "../../scripts/lib/xlsx.js";

const { importFile } = await loadEngine();
const read = (bytes, options) => importFile(bytes, { calculator: "strength-statistics", ...options });
const questions = ({ errors = [] }) => errors.map(({ field, code }) => `${field} ${code}`);
const names = ({ datasets }) => datasets.map(({ name }) => name);
const codes = ({ notices }) => notices.map(({ code }) => code);
const strengths = ({ datasets }) =>
  Object.values(datasets[0].inputs)
    .find(Array.isArray)
    .map(({ strength }) => parseFloat(strength));
const cores = (name, ...values) => ({ name, rows: [["qu (kPa)"], ...values.map((value) => [value])] });
const cover = { name: "Cover", rows: [["Core tests"], ["Prepared for the client"]] };

test("every sheet is read or accounted for, and a hidden one comes last", () => {
  const file = xlsx(
    { ...cores("Old", 1, 2, 3), hidden: true },
    cover,
    { name: "Broken", rows: [["Name", "qu (kPa)"], ...[400, "#DIV/0!", 500, 600].map((qu, at) => [`C${at}`, qu])] },
    cores("North", 700, 800, 900),
  );
  const all = read(file);
  expect(names(all)).toEqual(["North", "Old"]);
  expect(codes(all)).toEqual(["sheet-left-out", "hidden-sheet", "sheets-without-data"]);
  expect(all.workbook.sheet).toBe("North");
  expect(read(file, { sheet: "Broken" }).errors[0].message).toContain("#DIV/0!");
  expect(strengths(read(file, { sheet: "Broken", skipUnreadable: true }))).toEqual([400, 500, 600]);
  expect(questions(read(file, { sheet: "Nort" }))).toEqual(["sheet unknown-choice"]);
});

test("an error that is alone on its line is passed over by name", () => {
  expect(read(xlsx(cores("A", 400, "#DIV/0!", 500, 600))).notices[0].message).toMatch(/: 3\.$/);
});

test("readings on a hidden sheet alone are asked about", () => {
  const file = xlsx(cover, { ...cores("Old", 1, 2, 3), hidden: true });
  expect(questions(read(file))).toEqual(["sheet which-sheet"]);
  expect(strengths(read(file, { sheet: "Old" }))).toEqual([1, 2, 3]);
});

test("a stored number's point is never a thousands mark", () => {
  expect(strengths(read(xlsx(cores("A", 916, 1.033, 800))))).toEqual([916, 1.033, 800]);
  const mixed = read(xlsx(cores("A", "1,5", 1.033, 2)));
  expect(mixed.ok ? strengths(mixed) : []).not.toContain(1033);
});

test("CSV text that was left in one column is split", () => {
  const rows = [["Name;qu (kPa)"], ["a;700"], ["b;800"], ["c;900"]];
  expect(strengths(read(xlsx({ name: "A", rows })))).toEqual([700, 800, 900]);
});

test("hidden rows and columns are named", () => {
  const said = read(readFileSync("tests/files/workbooks/cells.xls"), { sheet: "Cells" }).notices;
  expect(said.map(({ message }) => /[:n] (4|B|A6)\./.exec(message)?.[1]).slice(0, 3)).toEqual(["4", "B", "A6"]);
});

test("a small file cannot stand for a huge sheet", () => {
  const wide = Array.from({ length: 300 }, (_, row) => `<row><c r="XFD${row + 1}"><v>1</v></c></row>`).join("");
  const cell = `<table:table-cell table:number-columns-repeated="99" office:value-type="float" office:value="1"/>`;
  const ods = zipped({
    mimetype: "application/vnd.oasis.opendocument.spreadsheet",
    "META-INF/manifest.xml": "<manifest/>",
    "content.xml": `<table:table table:name="A"><table:table-row table:number-rows-repeated="999999">${cell}</table:table-row></table:table>`,
  });
  for (const file of [xlsx({ name: "A", rows: `<sheetData>${wide}</sheetData>` }), ods])
    expect(questions(read(file))).toEqual(["file too-large"]);

  const values = ["<is><t>qu (kPa)</t></is>", "<v>700</v>", "<v>800</v>"];
  const rows = values.map((value) => `<row><c>${value}</c></row>`).join("");
  const declared = xlsx({ name: "A", rows: `<dimension ref="A1:XFD1048576"/><sheetData>${rows}</sheetData>` });
  expect(strengths(read(declared))).toEqual([700, 800]);
});
