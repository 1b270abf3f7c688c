// importFile, on small files with the quirks of real ones.

import { expect, test } from "@playwright/test";
import { readFileSync } from "node:fs";
import { loadEngine } from "../../scripts/lib/engine.js";

const { importFile } = await loadEngine();
const read = (file, calculator, options) => importFile(Buffer.from(file), { calculator, ...options });
const questions = (outcome) => outcome.errors?.map(({ field, code }) => `${field} ${code}`);
const codes = (outcome) => outcome.notices.map(({ code }) => code);
const rows = (outcome) =>
  outcome.datasets?.map(({ inputs }) => Object.values(inputs).find(Array.isArray)) ?? outcome.errors;

const POINTS = [
  { waterContent: 9.5, dryDensity: 1.798 },
  { waterContent: 12, dryDensity: 1.865 },
  { waterContent: 15.5, dryDensity: 1.8 },
];
const CLEAN = "Water content (%),Dry density (g/cm3)\n9.5,1.798\n12,1.865\n15.5,1.8\n";
const BODY = CLEAN.slice(CLEAN.indexOf("\n"));

const ORDINARY = {
  clean: CLEAN,
  "a byte-order mark and CRLF": `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`,
  "old Mac line ends": CLEAN.replaceAll("\n", "\r"),
  "UTF-16": Buffer.from(`\ufeff${CLEAN.replaceAll(",", "\t")}`, "utf16le"),
  "UTF-16 big-endian without a mark": Buffer.from(CLEAN, "utf16le").swap16(),
  "Windows-1252": Buffer.from(`Essai à 20°C\nWater content (%),Dry density (g/cm³)${BODY}`, "latin1"),
  // 含水比(%),乾燥密度(g/cm3)
  "Shift JIS": Buffer.concat([
    Buffer.from("8adc908594e42825292c8aa3918796a79378", "hex"),
    Buffer.from(`(g/cm3)${BODY}`),
  ]),
  "semicolons and decimal commas": CLEAN.replaceAll(",", ";").replaceAll(".", ","),
  "quoted decimal commas": 'w (%),dry density (t/m3)\n"9,5","1,798"\n12,"1,865"\n"15,5","1,8"',
  "Excel's separator line": `sep=;\n${CLEAN.replaceAll(",", ";")}`,
  "spaced text": "Water content (%)   Dry density (g/cm3)\n  9.5   1.798\n 12     1.865\n 15.5   1.8\n",
  "titles, blank rows and bare commas": `Proctor test,,\nMould volume,1000,cm3\n,,\n${CLEAN.replace("\n12", "\n\n12")}${",,\n".repeat(300)}`,
  "other columns, order, case and units":
    "No,Remark,DRY_DENSITY_kg/m3,MOISTURE [%],\n1,dry,1798,9.5,\n2,,1865,12,\n3,wet,1800,15.5,",
  "units in a row below": `含水比,乾燥密度\n（％）,g/㎤${BODY}`,
  "units in the cells": "w,dry density\n9.5%,1798 kg/m3\n12%,1865 kg/m3\n15.5%,1800 kg/m3",
  "no header": "1,1.798,9.5\n2,1.865,12\n3,1.8,15.5",
  "a repeated header and a total": `${CLEAN.replace("\n12", `\n${CLEAN.split("\n")[0]}\n12`)}Average,1.821`,
};

for (const [quirk, file] of Object.entries(ORDINARY)) {
  test(`a file with ${quirk} reads as a clean one`, () => expect(rows(read(file, "proctor"))).toEqual([POINTS]));
}

test("dates are read in every usual form, and day or month is asked when nothing settles it", () => {
  const plate = (dates, options) =>
    read(`観測日;沈下量(mm)\n${dates.map((date) => `${date};5`).join("\n")}`, "settlement-forecast", options);
  const expected = [["2026-04-01", "2026-04-15"].map((date) => ({ date, settlement: 0.005 }))];
  for (const dates of [
    ["2026-04-01", "2026/4/15"],
    ["2026年4月1日", "令和8年4月15日"],
    ["1/4/2026", "15/4/2026"],
    ["4/1/2026", "4/15/2026"],
    [46113, 46127],
  ]) {
    expect(rows(plate(dates))).toEqual(expected);
  }
  expect(questions(plate(["1/4/2026", "2/4/2026"]))).toEqual(["dateOrder which-date-order"]);
  expect(questions(plate(["26/4/1", "26/4/15"]))).toEqual(["dateOrder which-date-order"]);
  expect(rows(plate(["26/4/1", "26/4/15"], { dateOrder: "year-first" }))).toEqual(expected);
});

test("a doubtful column, unit or comma is asked about, and the answer is an option", () => {
  const rod = "P1,4/13/2026,-0.22,0.05\nP1,4/20/2026,-0.25,0.08";
  expect(questions(read(rod, "settlement-forecast"))).toEqual(["columns.settlement which-column"]);
  const columns = { settlement: 3 };
  expect(questions(read(rod, "settlement-forecast", { columns }))).toEqual(["columnUnits.settlement which-unit"]);
  expect(rows(read(rod, "settlement-forecast", { columns, columnUnits: { settlement: "m" } }))[0][1]).toEqual({
    date: "2026-04-20",
    settlement: 0.08,
  });

  const fractions = "w (%),dry density\n0.095,1.798\n0.12,1.865\n0.155,1.8";
  expect(questions(read(fractions, "proctor"))).toEqual(["columnUnits.waterContent which-unit"]);
  expect(rows(read(fractions, "proctor", { columnUnits: { waterContent: "fraction" } }))).toEqual([POINTS]);
  expect(questions(read("Pressure,e\n0.1,1.2\n12.8,0.8", "oedometer"))).toEqual(["columnUnits.stress which-unit"]);
  expect(questions(read("Time (s),Settlement A (mm),Settlement B (mm)\n1,2,3", "root-time"))).toEqual([
    "columns.settlement which-column",
  ]);

  const cores = "qu (kPa)\n1,250\n980\n1,410";
  expect(questions(read(cores, "strength-statistics"))).toEqual(["decimal which-decimal"]);
  expect(rows(read(cores, "strength-statistics", { decimal: "point" }))).toEqual([
    [1250, 980, 1410].map((strength) => ({ strength })),
  ]);
});

test("no row is misread or dropped in silence", () => {
  const damaged = CLEAN.replace("12,1.865", "-231.5,1.865\n13,oops\n14,\n14,5,1,83");
  expect(read(damaged, "proctor").errors.map(({ message }) => /^Line \d+/.exec(message)[0])).toEqual([
    "Line 3",
    "Line 4",
    "Line 6",
  ]);
  const salvaged = read(damaged, "proctor", { skipUnreadable: true });
  expect(rows(salvaged)).toEqual([[POINTS[0], POINTS[2]]]);
  expect(codes(salvaged)).toEqual(["rows-incomplete", "rows-unreadable"]);
  expect(codes(read("Stress,Void ratio\n100,1.2", "oedometer"))).toEqual(["unit-assumed"]);
});

test("one column under lines of text, and several tests as raw masses", () => {
  expect(
    rows(read("Cores\nNumber of values = 3\n SKIP 5\n  Y\n-----\n218.8\n320.8\n421.6\n", "strength-statistics"))[0],
  ).toHaveLength(3);
  const lines = ["A", "B"].flatMap((sample) => [8, 10, 12].map((water) => `${sample},1000,2.7,1500,3500,${water}`));
  const { datasets } = read(
    ["sample_ID,mould_vol_cm3,Gs,empty_mould_mass_g,filled_mould_mass_g,water content (%)", ...lines].join("\n"),
    "proctor",
  );
  expect(datasets.map(({ name }) => name)).toEqual(["A", "B"]);
  expect(datasets[1].inputs).toEqual({
    specificGravity: 2.7,
    points: [8, 10, 12].map((waterContent) => ({ waterContent, wetDensity: 2 })),
  });
});

test("AGS4 gives each test, in increment order and base units", () => {
  const site = Buffer.concat([Buffer.from("\ufeff"), readFileSync("tests/files/site.ags")]);
  expect(rows(read(site, "oedometer"))).toEqual([
    [
      [0, 1.21],
      [50, 1.196],
      [400, 1.034],
      [100, 1.05],
    ].map(([stress, voidRatio]) => ({ stress, voidRatio })),
  ]);
  const { datasets } = read(site, "proctor");
  expect(datasets.map(({ name, inputs }) => [name, inputs.specificGravity, inputs.points.length])).toEqual([
    ["TP1 1.00", 2.65, 2],
    ["TP2 0.50", undefined, 1],
  ]);
  expect(datasets[0].inputs.points[0].dryDensity).toBeCloseTo(1.8, 9);
  expect(rows(read(site, "strength-statistics"))).toEqual([[{ strength: 1500 }], [{ strength: 85 }]]);
  const borehole = read(site, "aged-k0");
  expect(rows(borehole)).toEqual([
    [{ name: "BH1 4.00", depth: 4, liquidLimit: 60, plasticityIndex: 35, waterContent: 45 }],
  ]);
  expect(codes(borehole)).toEqual(["rows-incomplete"]);
});

test("the limits hold exactly, and what is not a table is named", () => {
  const cores = (count) => read(`qu (kPa)\n${"100\n".repeat(count)}`, "strength-statistics");
  expect(rows(cores(100_000))[0].length).toBe(100_000);
  for (const count of [100_001, 4_000_000]) expect(questions(cores(count))).toEqual(["file too-many-rows"]);
  expect(questions(read(Buffer.alloc(20_000_001), "proctor"))).toEqual(["file too-large"]);
  expect(questions(read("", "proctor"))).toEqual(["file no-data"]);
  expect(questions(read(readFileSync("tests/files/workbook.xlsx").subarray(0, 900), "proctor"))).toEqual([
    "file workbook",
  ]);
  expect(questions(read(readFileSync("dist/jiban_bg.wasm"), "proctor"))).toEqual(["file not-text"]);
});

test("a point that may set off thousands is asked about, unless the file settles it", () => {
  const file = "Strength (kPa);Name\n916;a\n1.033;b\n";
  const strengths = (outcome) => rows(outcome)[0].map(({ strength }) => strength);
  expect(questions(read(file, "strength-statistics"))).toEqual(["decimal which-decimal"]);
  expect(strengths(read(file, "strength-statistics", { decimal: "comma" }))).toEqual([916, 1033]);
  expect(strengths(read(file, "strength-statistics", { decimal: "point" }))).toEqual([916, 1.033]);
  expect(strengths(read(`${file}2.5;c\n`, "strength-statistics"))).toEqual([916, 1.033, 2.5]);
});

test("a workbook with one damaged byte is read, or refused for a reason that names the file", () => {
  const whole = readFileSync("tests/files/workbooks/cells.xls");
  const codes = new Set();
  for (let at = 8; at < whole.length; at++) {
    const { errors } = read(Uint8Array.from(whole).with(at, at % 2 ? 255 : 0), "root-time");
    codes.add(errors?.[0].code);
  }
  expect(codes).toContain("workbook");
  expect(codes).not.toContain("internal");
});
