// Writes workbooks for tests and benchmarks.

import { strToU8, zipSync } from "fflate";

/** @typedef {{ name: string, rows: (string | number)[][] | string, hidden?: boolean }} Sheet Its rows, or its XML. */

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/**
 * @param {(string | number)[][]} rows
 * @returns {string}
 */
function sheetData(rows) {
  const lines = rows.map((row, index) => {
    const cells = row.map((value, column) => {
      const place = `r="${String.fromCharCode(65 + column)}${index + 1}"`;
      if (typeof value === "number") return `<c ${place}><v>${value}</v></c>`;
      if (value.startsWith("#")) return `<c ${place} t="e"><v>${value}</v></c>`;
      return `<c ${place} t="inlineStr"><is><t>${value}</t></is></c>`;
    });
    return `<row r="${index + 1}" spans="1:${row.length}">${cells.join("")}</row>`;
  });
  return `<sheetData>${lines.join("")}</sheetData>`;
}

/**
 * @param {Record<string, string>} parts
 * @returns {Buffer}
 */
export function zipped(parts) {
  const packed = Object.fromEntries(Object.entries(parts).map(([path, text]) => [path, strToU8(text)]));
  return Buffer.from(zipSync(packed));
}

/**
 * @param {Sheet[]} sheets
 * @returns {Buffer}
 */
export function xlsx(...sheets) {
  const listed = sheets.map(
    ({ name, hidden }, index) => `<sheet name="${name}" state="${hidden ? "hidden" : "visible"}" r:id="s${index}"/>`,
  );
  const targets = sheets.map(
    (_, index) => `<Relationship Id="s${index}" Type="${RELATIONS}/worksheet" Target="worksheets/${index}.xml"/>`,
  );
  /** @type {Record<string, string>} */
  const parts = {
    "_rels/.rels": `<Relationships><Relationship Id="w" Type="${RELATIONS}/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}"><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${targets.join("")}</Relationships>`,
  };
  for (const [index, { rows }] of sheets.entries())
    parts[`xl/worksheets/${index}.xml`] = `<worksheet>${typeof rows === "string" ? rows : sheetData(rows)}</worksheet>`;
  return zipped(parts);
}
