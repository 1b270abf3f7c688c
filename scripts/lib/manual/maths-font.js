// STIX Two Math, cut to the glyphs that the manual's equations and figures use.

import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
// @ts-expect-error -- It ships no types.
import subsetFont from "subset-font";

const PACKAGE = "node_modules/@fontsource/stix-two-math";

/** A browser draws a one-letter name with the italic letter of these blocks, and draws a root's sign by itself. */
const ITALICS = [
  [0x1d434, 0x1d467],
  [0x1d6e2, 0x1d71b],
  [0x210e, 0x210e],
].flatMap(([first = 0, last = 0]) =>
  Array.from({ length: last - first + 1 }, (_, at) => String.fromCodePoint(first + at)),
);

/**
 * @param {string} folder
 * @param {string[]} pages Their HTML.
 */
export async function writeMathsFont(folder, pages) {
  const parts = pages.flatMap((page) => page.match(/<(math|text|dt)\b.*?<\/\1>/gs) ?? []);
  const used = `${parts.join("").replace(/<[^>]*>/g, "")}√<>\u00a0`;
  const italics = ITALICS.filter((letter) => used.normalize("NFKC").includes(letter.normalize("NFKC")));
  const whole = readFileSync(`${PACKAGE}/files/stix-two-math-latin-400-normal.woff2`);
  writeFileSync(
    join(folder, "maths.woff2"),
    await subsetFont(whole, used + italics.join(""), { targetFormat: "woff2" }),
  );
  copyFileSync(`${PACKAGE}/LICENSE`, join(folder, "maths-licence.txt"));
}
