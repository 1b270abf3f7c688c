// What the search looks through: each section's text, and each page's names and synonyms.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { plain, sectionsOf } from "./sections.js";

/** @import { Language } from "../../../www/core/types/index.js" */
/** @import { Entry } from "../../../www/manual/search/finder.js" */
/** @import { Menu } from "./contents.js" */
/** @typedef {{ url: string, content: string, data: { name: string, synonyms?: string } }} Page */

const WEIGHTS = { chapter: 1, tutorial: 0.5, reference: 0.3 };

/**
 * @param {Page} page
 * @param {Menu} menu
 * @param {string[]} synonyms
 * @returns {Entry[]}
 */
function entriesOf({ content, data: { name } }, menu, synonyms) {
  const [, heading = "", body = ""] = /<h1>(.*?)<\/h1>(.*)<\/main>/s.exec(content) ?? [];
  const title = plain(heading);
  const item = menu.flatMap(({ pages }) => pages).find(({ id }) => id === name);
  const weight = WEIGHTS[name === "reference" ? name : item?.isTutorial ? "tutorial" : "chapter"];
  const lead = { anchor: "", heading: "", text: plain(body.split("<h2")[0] ?? "") };
  const wholePage = { id: `${name}.html#`, heading: "", names: item ? [title, item.name] : [title], synonyms };
  return [lead, ...sectionsOf(body)]
    .filter(({ text }) => text)
    .map(({ anchor, heading, text }, index) => ({
      id: `${name}.html#${anchor}`,
      title,
      heading,
      text,
      weight,
      ...(index === 0 && wholePage),
    }));
}

/**
 * A page is found by its synonyms in either language, since Japanese engineers use the English terms too.
 * @param {string} folder
 * @param {Page[]} pages
 * @param {Record<Language, Menu>} menus
 */
export function writeSearchIndex(folder, pages, menus) {
  const synonymsOf = (/** @type {string} */ name) =>
    pages.flatMap(({ data }) => (data.name === name && data.synonyms?.split(", ")) || []).sort();
  for (const [language, menu] of Object.entries(menus)) {
    const entries = pages
      .filter(({ url }) => url.startsWith(`/${language}/`))
      .toSorted((a, b) => a.data.name.localeCompare(b.data.name))
      .flatMap((page) => entriesOf(page, menu, synonymsOf(page.data.name)));
    writeFileSync(join(folder, language, "search.json"), JSON.stringify(entries));
  }
}
