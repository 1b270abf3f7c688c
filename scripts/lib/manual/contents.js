// The manual's sidebar, which has the home page's jobs.

import { bundleToText } from "../bundle.js";

/** @import { CalculatorInfo, Language } from "../../../www/core/types/index.js" */

/** @type {(path: string) => Promise<any>} */
const imported = async (path) =>
  import(`data:text/javascript,${encodeURIComponent(await bundleToText(path, { format: "esm" }))}`);

/** @param {Record<Language, CalculatorInfo[]>} catalogue */
export async function contents(catalogue) {
  /** @type {typeof import("../../../www/app/job-list.js")} */
  const { JOBS } = await imported("www/app/job-list.ts");
  /** @type {typeof import("../../../www/app/words.js")} */
  const { words } = await imported("www/app/words.ts");
  const inLanguage = (/** @type {Language} */ language) =>
    JOBS.map(({ name, tutorial, listed }) => ({
      name: words[name][language === "ja" ? 1 : 0],
      tutorial,
      chapters: listed.map((id) => ({ id, title: catalogue[language].find((known) => known.id === id)?.title })),
    }));
  return { en: inLanguage("en"), ja: inLanguage("ja") };
}
