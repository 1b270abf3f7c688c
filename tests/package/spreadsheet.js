// Reads and edits an exported workbook, and has LibreOffice recalculate it.

import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", "#10": "\n" };
const unescaped = (xml) => xml.replace(/&(#?\w+);/g, (_, name) => ENTITIES[name]);
const inside = (xml, tag) => new RegExp(`<${tag}(?: [^>]*)?>([^<]*)</${tag}>`).exec(xml)?.[1];
const partOf = (sheet) => `xl/worksheets/sheet${sheet + 1}.xml`;

/** Each sheet's name, and its cells by their addresses as `{ value, formula }`. */
export function sheetsOf(bytes) {
  const parts = unzipSync(bytes);
  const all = (part, pattern) => [...strFromU8(parts[part]).matchAll(pattern)];
  const strings = all("xl/sharedStrings.xml", /<si>(.*?)<\/si>/gs).map(([, item]) =>
    unescaped(inside(item, "t") ?? ""),
  );
  const cell = ([, address, attributes, content]) => {
    const [type, saved] = [/ t="(\w+)"/.exec(attributes)?.[1] ?? "n", inside(content, "v") ?? ""];
    const value = type === "s" ? strings[saved] : type === "n" ? Number(saved) : unescaped(saved);
    return [address, { value, formula: inside(content, "f") }];
  };
  return all("xl/workbook.xml", /<sheet name="([^"]*)"/g).map(([, name], index) => ({
    name: unescaped(name),
    cells: Object.fromEntries(all(partOf(index), /<c r="(\w+)"([^>/]*)>(.*?)<\/c>/gs).map(cell)),
  }));
}

/** The row of the first line that starts with `label`, under the heading `section`. */
export function rowOf({ cells }, section, label) {
  const lines = Object.entries(cells).filter(([address]) => /^A\d/.test(address));
  const below = lines.slice(lines.findIndex(([, { value }]) => value === section) + 1);
  const rows = below.filter(([, { value }]) => value === label).map(([address]) => address.slice(1));
  // A subheading may have the same words, but has nothing beside it.
  return rows.find((row) => cells[`B${row}`] ?? cells[`C${row}`]);
}

function rewritten(bytes, rewrite) {
  const parts = Object.entries(unzipSync(bytes));
  return zipSync(Object.fromEntries(parts.map(([path, part]) => [path, strToU8(rewrite(strFromU8(part), path))])));
}

/** With other numbers typed into some cells. Each edit is a sheet's index, an address and the number. */
export function edited(bytes, edits) {
  const typeInto = (xml, [, address, number]) =>
    xml.replace(new RegExp(`(<c r="${address}"[^>]*><v>)[^<]*`), `$1${number}`);
  return rewritten(bytes, (xml, path) => edits.filter(([sheet]) => partOf(sheet) === path).reduce(typeInto, xml));
}

const ALWAYS_RECALCULATE = `<oor:items xmlns:oor="http://openoffice.org/2001/registry">
  <item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item>
</oor:items>`;

/** The sheets of each workbook, once its saved results have been thrown away and LibreOffice has worked them out. */
export function recalculated(workbooks, folder) {
  mkdirSync(join(folder, "profile/user"), { recursive: true });
  writeFileSync(join(folder, "profile/user/registrymodifications.xcu"), ALWAYS_RECALCULATE);
  const names = workbooks.map((bytes, index) => {
    const withoutResults = rewritten(bytes, (xml) => xml.replace(/<\/f><v>[^<]*<\/v>/g, "</f>"));
    writeFileSync(join(folder, `${index}.xlsx`), withoutResults);
    return `${index}.xlsx`;
  });
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  execFileSync("soffice", [profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", ...names], {
    cwd: folder,
  });
  return names.map((name) => sheetsOf(readFileSync(join(folder, "out", name))));
}
