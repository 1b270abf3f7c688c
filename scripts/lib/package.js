// What makes dist/ an npm package: its manifest and its types.

import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** @import { CalculatorInfo, FieldInfo } from "../../www/core/types.js" */

/**
 * @param {string} key
 * @returns {string}
 */
export function crateField(key) {
  return new RegExp(`^${key} = "(.*)"`, "m").exec(readFileSync("Cargo.toml", "utf8"))?.[1] ?? "";
}

/** @param {string} folder */
export function writePackage(folder) {
  const manifest = {
    ...Object.fromEntries(["name", "version", "description", "license"].map((key) => [key, crateField(key)])),
    type: "module",
    types: "./jiban.d.ts",
    exports: { ".": "./jiban.js", "./jiban-calc.js": "./jiban-calc.js", "./*": "./*" },
  };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest, null, 2));
  writeFileSync(
    join(folder, "jiban.d.ts"),
    'export * from "./types/core/jiban.js";\nexport { default } from "./types/core/jiban.js";\n',
  );
  for (const name of ["LICENSE-MIT", "LICENSE-APACHE"]) copyFileSync(name, join(folder, name));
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
    `import type { Quantity } from "../core/types.js";\n` +
      `export interface CalculatorInputs {\n${inputs.join("")}}\n` +
      `export interface CalculatorResults {\n${results.join("")}}\n`,
  );
}
