// Starts each parser's corpus from valid input.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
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
const seeds = {
  quantities: ["1.5e-3 cm2/s", "１，２３４．５ kgf/cm²", "6 months", "−2×10⁻³ m²/day", "12 ft"],
  dates: ["2026-04-01T12:30", "令和8年4月1日 9時5分", "1/Apr/26", "13.4.2026", "46113"],
  tables,
  ags: calculators.map((_, index) => ags + "\n".repeat(index)),
  projects: [sample],
  links,
};
for (const [parser, texts] of Object.entries(seeds)) {
  mkdirSync(`fuzz/corpus/${parser}`, { recursive: true });
  texts.forEach((text, index) => writeFileSync(`fuzz/corpus/${parser}/seed-${index}`, text));
}
