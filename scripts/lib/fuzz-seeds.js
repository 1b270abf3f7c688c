// Starts each parser's corpus from valid input.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { loadEngine } from "./engine.js";

const calculators = (await loadEngine()).calculators();
const sample = readFileSync("tests/files/project-v1.json", "utf8");
const links = calculators.flatMap(({ id, examples, questions: [question], heavy }) =>
  examples.slice(0, heavy ? 1 : 2).map(({ inputs }) => {
    const [field, result] = [question?.vary.replace("*", "0"), question?.result];
    const studies = question && {
      solve: { vary: field, target: { result, value: question.target } },
      sweep: { fields: [{ field }], result },
      reliability: { uncertain: [{ field, distribution: "weibull", variation: 20 }], failure: { result, above: 1 } },
    };
    return JSON.stringify({ format: "jiban-project", version: 1, calculations: [{ calculator: id, inputs, studies }] });
  }),
);
const tables = calculators.flatMap(({ fields, examples }, index) =>
  fields.flatMap(({ key, table }) => {
    const rows = examples[0]?.inputs[key];
    if (!table || !Array.isArray(rows)) return [];
    const columns = table.columns.filter((column) => rows[0]?.[column.key] !== undefined);
    const head = columns.map(({ label, number }) => (number?.unit ? `${label} (${number.unit})` : label));
    const text = [head, ...rows.map((row) => columns.map((column) => row[column.key]))].join("\n");
    // The length picks the calculator.
    const count = calculators.length;
    return [text + "\n".repeat((index - (Buffer.byteLength(text) % count) + count) % count)];
  }),
);
const ags = readFileSync("tests/files/site.ags", "utf8").replace('"GROUP",', "");
const ags3 = readFileSync("tests/files/site-ags3.ags", "utf8").replace('"**', "");
const monitoring = `MOND\nHEADING,LOCA_ID,MOND_DTIM,MOND_TYPE,MOND_RDNG,MOND_UNIT
${[1, 2, 3, 4, 5].map((month) => `DATA,A,2026-0${month}-01,LEV,${1 / month},m`).join("\n")}`;
const layouts = [
  "Date,Fill (m),A settlement (mm),A displacement (mm),U-1 (kPa),B沈下量(cm)\n2026-06-01,1,0,0,50,0\n2026-06-02,2,9,3,61,1",
  "Water content (%),9,12,15,18\nDry density (g/cm3),1.70,1.78,1.82,1.76",
  "Day,Settlement (mm),,Fill (m)\n,P1,P2,\n0,0,0,1\n10,50,40,2\n20,80,60,2\n30,95,70,2\n40,102,75,2",
  "測点,日付,時刻,沈下量(cm)\nA,2026/4/1,午後 1:00,0\nA,2026/4/9,9:00,2\nB,2026/4/1,9:00,0\nB,2026/4/9,9:00,3",
  "Stress (kPa);e\n10;1,2\n20;1,1\n40;0,9\n10;1,5\n20;1,4\n40;1,2",
];
const workbooks = readdirSync("tests/files", { recursive: true, encoding: "utf8" })
  .filter((name) => /\.(xlsx?|ods)$/.test(name))
  .map((name) => readFileSync(`tests/files/${name}`));
const delivered = (/** @type {string} */ name) => readFileSync(`tests/files/delivery/${name}`, "utf8");
const soilTests = ["STB0001", "A1204", "A1210", "A1216", "A1217"].map((name) => delivered(`${name}.XML`));
/** A file at each length that picks a calculator. */
const forEachCalculator = (/** @type {string | Buffer} */ file) =>
  calculators.map((_, index) => Buffer.concat([Buffer.from(file), Buffer.alloc(index, "\n")]));
/** @type {{ options?: { basis: unknown } }[]} */
const basisCases = JSON.parse(readFileSync("tests/cases/design-basis.json", "utf8"));
const seeds = {
  quantities: ["1.5e-3 cm2/s", "１，２３４．５ kgf/cm²", "6 months", "−2×10⁻³ m²/day", "12 ft"],
  dates: ["2026-04-01T12:30", "令和8年4月1日 9時5分", "1/Apr/26", "13.4.2026", "46113"],
  tables,
  layouts: layouts.flatMap(forEachCalculator),
  logs: [
    "Hole,Depth (m),Blows,Penetration (cm),PI\nA,1.15-1.45,3,45,NP\nA,2.3,WOH,,9\nB,1,50/12cm,,\nB,2,>50,,",
    "土質,上端深度(m),下端深度(m),γt(kN/m3)\n埋土,0,1.5,17\n砂,2,4,",
    "TOA5,Site\nTIMESTAMP,RECORD,PZ(1),PZ2_Elev\nTS,RN,mH2O,m\n,,Avg,Smp\n2026-05-01 06:00:00,0,NAN,2",
  ],
  workbooks: workbooks.flatMap(forEachCalculator),
  ags: [ags, monitoring].flatMap(forEachCalculator),
  ags3: forEachCalculator(ags3),
  boreholes: [new TextDecoder("shift_jis").decode(readFileSync("docs/manual/files/borehole.xml"))],
  sections: [readFileSync("tests/files/section.dxf", "utf8")],
  "soil-tests": soilTests.flatMap(forEachCalculator),
  deliveries: [
    ...soilTests.map((file) => `${delivered("BED0001.XML")}\f${file}`),
    delivered("site.ags"),
    readFileSync("tests/files/delivery.zip"),
  ],
  blocks: ['1\t2\r\n\t\r\n"a\nb"\t3\r\n'],
  projects: [sample],
  links,
  bases: basisCases.flatMap(({ options }) => (options ? [JSON.stringify(options.basis)] : [])),
};
for (const [parser, texts] of Object.entries(seeds)) {
  mkdirSync(`fuzz/corpus/${parser}`, { recursive: true });
  texts.forEach((text, index) => writeFileSync(`fuzz/corpus/${parser}/seed-${index}`, text));
}
