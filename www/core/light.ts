// The light build, which runs on the page's own thread, and the words that it speaks.

import { addressOf } from "#files";
import instantiate, * as wasm from "#light";
import { compile, download, untilLoaded } from "./download.js";
import { Engine } from "./engine.js";
import { calculating } from "./tasks.js";
import type { Language } from "./types.js";

const learnt = new Map<Language, string>();

export const light = new Engine(instantiate, () => {
  wasm.__wbg_reset_state();
  for (const [language, words] of learnt) wasm.learnWords({ language }, words);
});

export const here = calculating(light, wasm);

const started = untilLoaded(async () => light.start(await download(addressOf("light"), compile)));

function loader(language: Language): () => Promise<void> {
  return untilLoaded(async () => {
    const [words] = await Promise.all([download(addressOf(language), (response) => response.text()), started()]);
    // Some hosts answer a missing file with a page, and call it a success.
    if (!/^[\da-f]{8}/.test(words)) throw new Error("these are not the words");
    wasm.learnWords({ language }, words);
    learnt.set(language, words);
  });
}

/** For each language, what makes the engine ready to answer in it. */
export const load = { en: loader("en"), ja: loader("ja") };

export function speaks(language: Language): boolean {
  return learnt.has(language);
}
