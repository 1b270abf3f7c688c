import { expect, test } from "@playwright/test";
import { loadEngine } from "../../scripts/lib/engine.js";
import { xlsx } from "../../scripts/lib/xlsx.js";

const { importFile } = await loadEngine();

const read = (lines, options) => importFile(Buffer.from(lines.join("\n")), { calculator: "monitoring", ...options });
function rows(lines, options) {
  const outcome = read(lines, options);
  expect(outcome.errors).toBeUndefined();
  expect(outcome.datasets).toHaveLength(1);
  return outcome.datasets[0].inputs.readings;
}
const sorted = (list) =>
  list.toSorted((a, b) => `${a.instrument} ${a.date}`.localeCompare(`${b.instrument} ${b.date}`));

const SITE = [
  { instrument: "D-1", date: "2026-05-01", displacement: 0.002 },
  { instrument: "D-1", date: "2026-05-02", displacement: 0.006 },
  { instrument: "SP-1", date: "2026-05-01", settlement: 0.01 },
  { instrument: "SP-1", date: "2026-05-02", settlement: 0.025 },
  { instrument: "U-1", date: "2026-05-01", porePressure: 50 },
  { instrument: "U-1", date: "2026-05-02", porePressure: 58 },
];
const quoted = (...lines) => lines.map((cells) => cells.map((cell) => `"${cell}"`).join());
const mond = (name, type, day, value, unit) => ["DATA", name, name, "0.00", `2026-05-0${day}T00:00`, type, value, unit];

const LAYOUTS = {
  "one long table": [
    "Instrument,Date,Settlement (mm),Displacement (mm),Pore pressure (kPa)",
    ...["SP-1,2026-05-01,10,,", "SP-1,2026-05-02,25,,", "D-1,2026-05-01,,2,", "D-1,2026-05-02,,6,"],
    ...["U-1,2026-05-01,,,50", ",2026-05-02,,,58"],
  ],
  "a column an instrument": [
    "Date,SP-1 settlement (mm),D-1 horizontal displacement (cm),U-1 (kPa)",
    ...["2026-05-01,10,0.2,50", "2026-05-02,25,0.6,58"],
  ],
  "the same in Japanese": [
    "測定日,SP-1沈下量(mm),D-1水平変位(mm),U-1間隙水圧(kPa)",
    "2026/5/1,10,2,50",
    "2026/5/2,25,6,58",
  ],
  "under two rows of headings": [
    ...["Date,Vertical displacement (mm),Lateral displacement (mm),Pore water pressure (kPa)", "Date,SP-1,D-1,U-1"],
    ...["2026-05-01,10,2,50", "2026-05-02,25,6,58"],
  ],
  AGS: quoted(
    ["GROUP", "MONG"],
    ["HEADING", "LOCA_ID", "MONG_ID", "MONG_DIS", "MONG_TYPE", "MONG_INCA"],
    ["UNIT", "", "", "m", "", "deg"],
    ["DATA", "SP-1", "SP-1", "0.00", "PSET", "90"],
    ["DATA", "D-1", "D-1", "0.00", "TS", "0"],
    ["DATA", "U-1", "U-1", "0.00", "EPIE", ""],
    ["GROUP", "MOND"],
    ["HEADING", "LOCA_ID", "MONG_ID", "MONG_DIS", "MOND_DTIM", "MOND_TYPE", "MOND_RDNG", "MOND_UNIT"],
    ["UNIT", "", "", "m", "yyyy-mm-ddThh:mm", "", "", ""],
    ...[mond("SP-1", "DSPA", 1, 10, "mm"), mond("SP-1", "DSPA", 2, 25, "mm")],
    ...[mond("D-1", "DSPA", 1, 2, "mm"), mond("D-1", "DSPA", 2, 6, "mm")],
    ...[mond("U-1", "PRES", 1, 50, "kPa"), mond("U-1", "PRES", 2, 58, "kPa"), mond("U-1", "TEMP", 2, 14, "DegC")],
  ),
};

for (const [layout, lines] of Object.entries(LAYOUTS)) {
  test(`a site comes in whole from ${layout}, and only once`, () => {
    const existing = rows(lines);
    // A peg in AGS may be read along two axes, so its name says which.
    expect(sorted(existing.map((row) => ({ ...row, instrument: row.instrument.replace(" DSPA", "") })))).toEqual(SITE);
    expect(rows(lines, { existing })).toEqual(existing);
  });
}

test("each plate side by side has its own fill, and no plate another's", () => {
  const lines = [
    "Date,P1 settlement (m),P1 fill (m),P2 settlement (m)",
    "2026-05-01,0.1,2,0.2",
    "2026-05-02,0.15,2.5,",
  ];
  expect(rows(lines).map(({ instrument, fill }) => [instrument, fill])).toEqual([
    ["P1", 2],
    ["P1", 2.5],
    ["P2", undefined],
  ]);
});

test("what the file leaves open is asked", () => {
  const asked = (lines, options) => read(lines, options).errors.map(({ field }) => field);
  const lines = ["Time (day),Settlement", "0,0", "5,12"];
  expect(asked(lines)).toEqual(["columnUnits.settlement"]);
  expect(asked(lines, { columnUnits: { settlement: "mm" } })).toEqual(["name"]);
  const headed = (heading) => asked([`Time (day),${heading}`, "0,1", "5,2"], { name: "U" });
  expect(headed("Water level (m)")).toEqual(["columns.waterLevel"]);
  expect(headed("Excess pore pressure (kPa)")).toEqual(["columns.porePressure"]);
});

test("a changed value is asked about, and the user's marks outlast the import", () => {
  const existing = [
    { instrument: "P", date: "2026/5/1", settlement: { text: "1", unit: "cm" }, omit: true },
    { instrument: "P", date: "2026-05-02", settlement: 0.2, checked: true },
  ];
  const lines = ["Plate,Date,Settlement (mm)", "P,2026-05-01,10", "P,2026-05-02,20", "P,2026-05-03,30"];
  const added = { instrument: "P", date: "2026-05-03", settlement: 0.03 };
  expect(read(lines, { existing }).errors[1]).toMatchObject({
    field: "changed",
    message: expect.stringContaining("0.2 m → 0.02 m"),
  });
  expect(rows(lines, { existing, changed: "keep" })).toEqual([...existing, added]);
  const mended = { instrument: "P", date: "2026-05-02", settlement: 0.02 };
  expect(rows(lines, { existing, changed: "replace" })).toEqual([existing[0], mended, added]);
});

test("a file that adds a column does not count a rod twice", () => {
  const existing = [{ instrument: "P", time: 5, level: 6, rodExtension: 1 }];
  const lines = ["Plate,Time (day),Level (m),Rod added (m),Fill (m)", "P,5,6,1,2"];
  expect(rows(lines, { existing })).toEqual([...existing, { instrument: "P", time: 5, fill: 2 }]);
});

test("a symbol in a heading is no instrument's name", () => {
  const lines = ["Time t (day),Settlement S (m),Fill H (m)", "5,0.1,2"];
  expect(rows(lines, { name: "P7" })).toEqual([{ instrument: "P7", time: 5, settlement: 0.1, fill: 2 }]);
});

test("a sheet an instrument: alike sheets share an answer, and a hidden one stays out", () => {
  const sheet = (name, heading, latest) => ({
    name,
    rows: [
      ["Date", heading],
      ["2026-05-01", 0],
      ["2026-05-02", latest],
    ],
  });
  const bytes = xlsx(
    sheet("SP-1", "Settlement", 25),
    sheet("SP-2", "Settlement", 19),
    sheet("D-1", "Displacement (mm)", 6),
    { ...sheet("Old", "Settlement", 99), hidden: true },
  );
  const book = (options) => importFile(bytes, { calculator: "monitoring", ...options });
  expect(book().errors.map(({ field }) => field)).toEqual(["columnUnits.settlement"]);
  const { datasets, notices } = book({ columnUnits: { settlement: "mm" } });
  const latest = datasets[0].inputs.readings.filter(({ date }) => date === "2026-05-02");
  expect(latest.map(({ instrument, settlement, displacement }) => [instrument, settlement ?? -displacement])).toEqual([
    ["SP-1", 0.025],
    ["SP-2", 0.019],
    ["D-1", -0.006],
  ]);
  expect(notices.find(({ code }) => code === "sheet-left-out").message).toContain("Old");
});

test("a name on a line with no reading still names the rows under it", () => {
  const lines = ["Instrument,Date,Settlement (mm)", "SP-1,2026-05-01,10", ",2026-05-02,12", "SP-2,,", ",2026-05-01,30"];
  expect(rows(lines).map(({ instrument }) => instrument)).toEqual(["SP-1", "SP-1", "SP-2"]);
});

test("a unit that is asked for one plate leaves another's own alone", () => {
  const lines = ["Date,SP-1 (cm),SP-2", "2026-05-01,1,10", "2026-05-02,2,20"];
  expect(read(lines).errors[0].field).toBe("columnUnits.settlement");
  const settlements = rows(lines, { columnUnits: { settlement: "mm" } }).map(({ settlement }) => settlement);
  expect(settlements).toEqual([0.01, 0.02, 0.01, 0.02]);
});

test("a record that is not a list is refused, and not taken for an empty one", () => {
  const outcome = read(LAYOUTS["one long table"], { existing: { readings: SITE } });
  expect(outcome.errors).toMatchObject([{ field: "existing", code: "wrong-type" }]);
});
