// What makes dist/ an npm package: its manifest and its types.

import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import config from "./manifest.config.js";

/** @import { CalculatorInfo, FieldInfo } from "../../www/core/types/index.js" */

/**
 * @param {string} key
 * @returns {string}
 */
export function crateField(key) {
  return new RegExp(`^${key} = "(.*)"`, "m").exec(readFileSync("Cargo.toml", "utf8"))?.[1] ?? "";
}

/**
 * The repository's own manifest, which an install from git uses, as seen from inside dist/.
 * @param {string} folder
 */
export function writePackage(folder) {
  const own = JSON.parse(readFileSync("package.json", "utf8").replaceAll("./dist/", "./"));
  if (own.version !== crateField("version")) throw new Error("package.json and Cargo.toml give different versions.");
  const forBuilding = ["private", "files", "scripts", "devDependencies"];
  const kept = Object.entries(own).filter(([key]) => !forBuilding.includes(key));
  const manifest = { ...Object.fromEntries(kept), sideEffects: ["./jiban-calc.js"] };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest, null, 2));
  for (const name of ["LICENSE-MIT", "LICENSE-APACHE", "README.md"]) copyFileSync(name, join(folder, name));
}

/**
 * The manifest's entry for jiban-calc.js, which defines the elements of several source files.
 * @param {{ name: string, tagName?: string }[]} declared
 */
function asOneScript(declared) {
  const [path, declarations] = ["jiban-calc.js", declared.filter(({ tagName }) => tagName)];
  const exports = declarations.map(({ name, tagName }) => ({
    kind: "custom-element-definition",
    name: tagName,
    declaration: { name, module: path },
  }));
  return { kind: "javascript-module", path, declarations, exports };
}

/**
 * The TypeScript declarations and the custom-elements manifest.
 * @param {string} folder
 */
export function writeDeclarations(folder) {
  const run = (/** @type {string} */ tool, /** @type {string[]} */ ...flags) =>
    execFileSync(process.execPath, [join("node_modules", tool), ...flags], { stdio: "inherit" });
  const emit = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--rootDir", "www"];
  run("typescript/bin/tsc", "-p", "www/core", ...emit, "--outDir", join(folder, "types"));
  writeFileSync(
    join(folder, "jiban.d.ts"),
    'export * from "./types/core/api/jiban.js";\nexport { default } from "./types/core/api/jiban.js";\n',
  );
  writeFileSync(join(folder, "jiban-calc.d.ts"), 'export type * from "./types/element/public.js";\n');

  const analysis = ["analyze", "--config", "scripts/lib/manifest.config.js"];
  run("@custom-elements-manifest/analyzer/cem.js", ...analysis, "--outdir", relative(".", folder));
  const file = join(folder, "custom-elements.json");
  /** @type {(key: string, value: any) => unknown} */
  const publicOnly = (key, value) => {
    if (key === "modules") return [asOneScript(value.flatMap((/** @type {any} */ { declarations }) => declarations))];
    if (key === "members")
      return value.filter((/** @type {any} */ { name, kind }) => kind === "field" && name[0] !== "#");
    return config.globs.includes(value) ? "jiban-calc.js" : value;
  };
  writeFileSync(file, JSON.stringify(JSON.parse(readFileSync(file, "utf8")), publicOnly, 2));
}

/**
 * @param {FieldInfo} field
 * @returns {string}
 */
function fieldType({ kind, options, table }) {
  if (table) return `{\n${members(table.columns)}}[]`;
  if (options) return options.map(({ value }) => JSON.stringify(value)).join(" | ");
  return kind === "number" ? "Quantity" : kind === "flag" ? "boolean" : "string";
}

/**
 * @param {FieldInfo[]} fields
 * @returns {string}
 */
function members(fields) {
  const member = (/** @type {FieldInfo} */ field) => {
    const unit = field.number?.unit ? ` (${field.number.unit})` : "";
    const mark = field.required && !field.onlyFor ? "" : "?";
    return `/** ${field.label}${unit}. ${field.help} */\n${field.key}${mark}: ${fieldType(field)};\n`;
  };
  return fields.map(member).join("");
}

/**
 * Each calculator's inputs and result keys, from its declarations.
 * @param {CalculatorInfo[]} calculators
 */
export function writeCalculatorTypes(calculators) {
  const inputs = calculators.map(({ id, fields }) => `"${id}": {\n${members(fields)}};\n`);
  const results = calculators.map(
    ({ id, results }) => `"${id}": ${results.map(({ key }) => `"${key}"`).join(" | ")};\n`,
  );
  writeFileSync(
    "www/generated/calculators.ts",
    `import type { Quantity } from "../core/types/index.js";\n` +
      `export interface CalculatorInputs {\n${inputs.join("")}}\n` +
      `export interface CalculatorResults {\n${results.join("")}}\n`,
  );
}
