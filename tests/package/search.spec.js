// The manual's search, on the entries that the build wrote.

import { expect, test } from "@playwright/test";
import { readFileSync } from "node:fs";
import { imported } from "../../scripts/lib/manual/contents.js";

const { Finder } = await imported("www/manual/search/finder.ts");
const queries = readFileSync("tests/files/search.txt", "utf8")
  .split("\n")
  .map((line) => line.split(" | "));
const pageOf = ({ id }) => id.replace(/\.html.*/, "");

for (const language of ["en", "ja"]) {
  test.describe(`the manual's search: ${language}`, () => {
    let entries, finder;
    const firstThree = (query) => finder.find(query).slice(0, 3).map(pageOf);

    test.beforeAll(() => {
      entries = JSON.parse(readFileSync(`dist/manual/${language}/search.json`, "utf8"));
      finder = new Finder(entries);
    });

    test("engineers' queries find their chapters", () => {
      const own = queries.filter(([written]) => written === language);
      expect(own.length).toBeGreaterThan(40);
      expect(own.filter(([, query, chapter]) => !firstThree(query).includes(chapter))).toEqual([]);
    });

    test("every page is found by its title, its name in the menu and each of its synonyms", () => {
      const phrases = entries.flatMap((entry) =>
        [entry.names ?? [], entry.synonyms ?? []].flat().map((phrase) => [phrase, pageOf(entry)]),
      );
      expect(phrases.filter(([phrase, page]) => !firstThree(phrase).includes(page))).toEqual([]);
    });

    test("every chapter has synonyms in both languages", () => {
      for (const { id, synonyms } of entries.filter(({ names, weight }) => names && weight === 1)) {
        expect(synonyms.join(), id).toMatch(/[a-z]{4}/);
        expect(synonyms.join(), id).toMatch(/\p{sc=Han}/u);
      }
    });

    test("what the manual does not have finds nothing", () => {
      for (const query of ["", " ", "?!", "the", "zzzz", "giraffe", "寿司"])
        expect(finder.find(query).map(pageOf), query).toEqual([]);
    });
  });
}
