// The light build's messages and its fields' help, each as a file for each language. See src/text/fetched.rs.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const LITERAL = String.raw`"((?:[^"\\]|\\.)*)"`;
const MESSAGE = new RegExp(String.raw`\bt!\((?:\s*${LITERAL},\s*${LITERAL})?`, "gs");

/**
 * @param {string} literal What stands between a Rust string's quotes.
 * @returns {string}
 */
function unescaped(literal) {
  return literal.replace(/\\(\r?\n\s*|.)/g, (whole, /** @type {string} */ escaped) => {
    if (/^\s/.test(escaped)) return "";
    if (`"'\\`.includes(escaped)) return escaped;
    throw new Error(`A message is one line of plain text. Write out ${whole} in “${literal}”.`);
  });
}

/**
 * FNV-1a.
 * @param {string} text
 * @returns {number}
 */
function key(text) {
  return Buffer.from(text).reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193) >>> 0, 0x811c9dc5);
}

/** @returns {Map<number, { en: string, ja: string }>} Every message in the source, by its key. */
function messages() {
  const found = new Map();
  const files = readdirSync("src", { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".rs"));
  for (const file of files.sort()) {
    for (const [, english, japanese] of readFileSync(join("src", file), "utf8").matchAll(MESSAGE)) {
      if (!english || !japanese) throw new Error(`A message in ${file} is not two plain strings.`);
      const [en, ja] = [unescaped(english), unescaped(japanese)];
      const known = found.get(key(en + ja)) ?? { en, ja };
      if (known.en !== en || known.ja !== ja) throw new Error(`“${en}” has the key of “${known.en}”. Reword one.`);
      found.set(key(en + ja), known);
    }
  }
  return found;
}

/**
 * @param {Buffer} wasm The light build, as it was linked.
 * @returns {Record<"en" | "ja" | "helpEn" | "helpJa", string>} The words of the messages that it uses.
 */
export function wordsOf(wasm) {
  const all = [...messages()];
  /** @type {(language: "en" | "ja", stored: (key: number) => number) => string} */
  const file = (language, stored) =>
    all
      .filter(([key]) => wasm.includes(Buffer.from(Uint32Array.of(stored(key)).buffer)))
      .map(([key, message]) => `${key.toString(16).padStart(8, "0")}${message[language]}\n`)
      .join("");
  const [asMessage, asHelp] = [(/** @type {number} */ key) => key, (/** @type {number} */ key) => ~key];
  return {
    en: file("en", asMessage),
    ja: file("ja", asMessage),
    helpEn: file("en", asHelp),
    helpJa: file("ja", asHelp),
  };
}
