// Cuts each quick calculator's code out of the light build, so that a page fetches only those that it shows.
//
// A piece is a module of the functions that one calculator's `run` reaches and the rest of the build does not. It
// imports the build's memory, table and other functions, and puts `run` back in its slot of the table when it starts.

import binaryen from "binaryen";

const ENTRY = /^\$"?jiban::calculators::(\w+)::run::h/;
/** What a heavy calculator has for a `run`, and what stands in a slot until its piece comes. */
const LEFT_OUT = /Procedure::heavy::left_out/;
const NAME = String.raw`\$(?:"[^"]*"|[^\s()]+)`;

/** @type {(text: string, before: string) => string[]} */
const namesAfter = (text, before) =>
  Array.from(text.matchAll(new RegExp(`${before}(${NAME})`, "g")), (m) => m[1] ?? "");

/**
 * @param {Uint8Array} wasm Optimised, with its functions' names.
 * @returns {{ base: Buffer, pieces: Record<string, Buffer> }} The pieces by their calculators' ids.
 */
export function cutPieces(wasm) {
  const whole = binaryen.readBinary(wasm);
  const features = whole.getFeatures();
  // As Binaryen prints a module, each of its parts starts a line with one space.
  const parts = whole
    .emitText()
    .split(/\n(?= \(|\))/)
    .slice(1, -1);
  whole.dispose();
  const ofKind = (/** @type {string} */ kind) => parts.filter((part) => part.startsWith(` (${kind} `));
  const bodies = new Map(ofKind("func").map((part) => [namesAfter(part, "^ \\(func ")[0] ?? "", part]));
  const [table = ""] = ofKind("elem");
  const slots = namesAfter(table.slice(table.indexOf("(i32.const")), " ");
  const [firstSlot, leftOut] = [Number(/i32.const (\d+)/.exec(table)?.[1]), slots.find((name) => LEFT_OUT.test(name))];
  const entries = slots.filter((name) => ENTRY.test(name));
  if (!leftOut || entries.length === 0) throw new Error("The light build's calculators were not found in its table.");

  const reached = (/** @type {string[]} */ roots, known = new Set()) => {
    const found = new Set(roots);
    for (const name of found)
      for (const called of namesAfter(bodies.get(name) ?? "", "call ")) if (!known.has(called)) found.add(called);
    return found;
  };
  const exported = ofKind("export").flatMap((part) => namesAfter(part, "\\(func "));
  const imports = ofKind("import").flatMap((part) => namesAfter(part, "\\(func "));
  const kept = reached([...exported, ...imports, ...slots.filter((name) => !entries.includes(name))]);

  /** @type {Map<string, number>} What the base exports for its pieces, by kind and name. */
  const lent = new Map();
  const borrowing = (/** @type {string} */ kind, /** @type {string} */ name, /** @type {string} */ type) => {
    const key = `${kind} ${name}`;
    lent.set(key, lent.get(key) ?? lent.size);
    return `(import "base" "${lent.get(key)}" (${key} ${type}))`;
  };
  const assemble = (/** @type {string[]} */ fields) => {
    const module = binaryen.parseText(`(module ${fields.join("\n")})`);
    module.setFeatures(features);
    if (!module.validate()) throw new Error("A piece of the light build is not valid.");
    const bytes = Buffer.from(module.emitBinary());
    module.dispose();
    return bytes;
  };
  const signature = (/** @type {string} */ name) => {
    const declared = bodies.get(name) ?? ofKind("import").find((part) => part.includes(name)) ?? "";
    return (declared.split("\n")[0]?.match(/\((param|result) [^()]*\)/g) ?? []).join(" ");
  };
  const piece = (/** @type {string} */ entry) => {
    const own = reached([entry], kept);
    const code = [...bodies].filter(([name]) => own.has(name)).map(([, body]) => body);
    const used = (/** @type {string} */ before) => [...new Set(namesAfter(code.join("\n"), before))];
    const [memory = "", functions = ""] = ["memory", "table"].map((kind) => namesAfter(ofKind(kind)[0] ?? "", " ")[0]);
    return assemble([
      ...ofKind("type"),
      borrowing("memory", memory, "0"),
      borrowing("table", functions, "0 funcref"),
      ...used("global\\.get ").map((name) => borrowing("global", name, "(mut i32)")),
      ...used("call ").flatMap((name) => (own.has(name) ? [] : borrowing("func", name, signature(name)))),
      `(elem (table ${functions}) (i32.const ${firstSlot + slots.indexOf(entry)}) func ${entry})`,
      ...code,
    ]);
  };
  const pieces = entries.map((entry) => [ENTRY.exec(entry)?.[1]?.replaceAll("_", "-"), piece(entry)]);

  const isKept = (/** @type {string} */ part) => namesAfter(part, "^ \\(func ").every((name) => kept.has(name));
  const base = assemble([
    ...parts.filter((part) => part !== table && isKept(part)),
    entries.reduce((text, entry) => text.replace(entry, () => leftOut), table),
    ...[...lent].map(([key, index]) => `(export "${index}" (${key}))`),
  ]);
  return { base, pieces: Object.fromEntries(pieces) };
}
