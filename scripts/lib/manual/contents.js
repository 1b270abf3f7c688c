// The manual's menu: the chapters by the home page's subjects, and a tutorial for each of its jobs.

import { bundleToText } from "../bundle.js";

/** @import { CalculatorInfo, Language } from "../../../www/core/types/index.js" */
/** @typedef {{ name: string, pages: { id: string, name: string, isTutorial?: boolean }[] }[]} Menu */

/** @type {(path: string) => Promise<any>} */
export const imported = async (path) =>
  import(`data:text/javascript,${encodeURIComponent(await bundleToText(path, { format: "esm" }))}`);

/**
 * @param {Record<Language, CalculatorInfo[]>} catalogue
 * @param {typeof import("../../../www/manual/words.json")} manualWords
 * @returns {Promise<Record<Language, Menu>>}
 */
export async function contents(catalogue, manualWords) {
  /** @type {typeof import("../../../www/app/job-list.js")} */
  const { JOBS } = await imported("www/app/job-list.ts");
  /** @type {typeof import("../../../www/app/subjects.js")} */
  const { SUBJECTS } = await imported("www/app/subjects.ts");
  const appWords = {
    ...(await imported("www/app/words.ts")).words,
    ...(await imported("www/app/home-words.ts")).homeWords,
  };

  /** @type {(language: Language) => Menu} */
  const inLanguage = (language) => {
    const say = (/** @type {string} */ key) => appWords[key][language === "ja" ? 1 : 0];
    const titleOf = (/** @type {string} */ id) => catalogue[language].find((known) => known.id === id)?.title ?? id;
    const words = manualWords[language];
    return [
      ...Object.entries(SUBJECTS).map(([subject, calculators]) => ({
        name: say(subject),
        pages: Object.keys(calculators).map((id) => ({ id, name: titleOf(id) })),
      })),
      {
        name: words.everyJob,
        pages: [
          { id: "design-basis", name: words.basis },
          { id: "studies", name: words.studies },
          { id: "reference", name: words.reference },
        ],
      },
      {
        name: words.tutorials,
        pages: JOBS.map(({ name, tutorial }) => ({ id: tutorial, name: say(name), isTutorial: true })),
      },
    ];
  };
  return { en: inLanguage("en"), ja: inLanguage("ja") };
}
