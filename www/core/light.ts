// The light build, which runs on the page's own thread, and the words that it speaks.

import { addressOf } from "#files";
import instantiate, * as wasm from "#light";
import { compile, download, untilLoaded } from "./download.js";
import { Engine } from "./engine.js";
import { rejoinPieces } from "./pieces.js";
import { calculating } from "./tasks.js";
import type { FileName } from "./files.js";
import type { Language } from "./types.js";

const learnt = new Map<Language, string>();

export const light = new Engine(instantiate, () => {
  wasm.__wbg_reset_state();
  rejoinPieces();
  for (const [language, words] of learnt) wasm.learnWords({ language }, words);
});

export const here = calculating(light, wasm);

const started = untilLoaded(async () => light.start(await download(addressOf("light"), compile)));

/** A line a message, with its key in eight hexadecimal digits in front. */
async function fetchWords(file: FileName): Promise<string> {
  const words = await download(addressOf(file), (response) => response.text());
  // Some hosts answer a missing file with a page, and call it a success.
  if (!/^[\da-f]{8}/.test(words)) throw new Error("these are not the words");
  return words;
}

function loader(language: Language): () => Promise<void> {
  return untilLoaded(async () => {
    const [words] = await Promise.all([fetchWords(language), started()]);
    wasm.learnWords({ language }, words);
    learnt.set(language, words);
  });
}

/** For each language, what makes the engine ready to answer in it. */
export const load = { en: loader("en"), ja: loader("ja") };

export function speaks(language: Language): boolean {
  return learnt.has(language);
}

export function wordsOf(language: Language): string | undefined {
  return learnt.get(language);
}

/** The light build describes a field's help by a key. This gives its words. */
export type Helps = (key: string) => string;

function helpLoader(file: FileName): () => Promise<Helps> {
  return untilLoaded(async () => {
    const lines = (await fetchWords(file)).split("\n");
    return (key) => lines.find((line) => line.slice(0, 8) === key)?.slice(8) ?? "";
  });
}

export const loadHelp = { en: helpLoader("helpEn"), ja: helpLoader("helpJa") };
