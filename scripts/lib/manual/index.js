// The design manual: docs/manual/ through Eleventy, with its numbers and its reference from the engine.

import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
// @ts-expect-error -- Eleventy ships no types.
import Eleventy from "@11ty/eleventy";
import { tex } from "@mdit/plugin-tex";
import temml from "temml";
import { contents } from "./contents.js";
import { combinationCells, factorCells } from "./factors.js";
import { figure } from "./figure.js";
import { writeMathsFont } from "./maths-font.js";
import { writeSearchIndex } from "./search-index.js";
import { sectionsOf, withAnchors } from "./sections.js";

/** @import { Engine } from "../engine.js" */
/** @import { FieldInfo, Language } from "../../../www/core/types/index.js" */
/** @typedef {{ page: { fileSlug: string, filePathStem: string, rawInput: string } }} PageData */

/** @type {(data: PageData) => Language} */
const languageOf = ({ page }) => (page.filePathStem.startsWith("/ja/") ? "ja" : "en");

/**
 * What a chapter's `input` and `result` stand for: the calculator's first example, as text with units.
 * @param {Engine} engine
 * @param {PageData} data
 */
function workedExample(engine, data) {
  const language = languageOf(data);
  const id = data.page.fileSlug;
  const calculator = engine.calculators({ language }).find((known) => known.id === id);
  const inputs = calculator?.examples[0]?.inputs;
  const answer = inputs && engine.calculate({ calculator: id, inputs, language });
  if (!calculator || !inputs || !answer?.ok) return { input: {}, result: {} };

  /** @type {(fields: FieldInfo[], given: Record<string, unknown>) => Record<string, unknown>} */
  const asText = (fields, given) =>
    Object.fromEntries(
      fields.map(({ key, table, number }) => {
        const value = given[key] ?? number?.default ?? undefined;
        if (table && Array.isArray(value)) return [key, value.map((row) => asText(table.columns, row))];
        if (typeof value !== "number" || !number) return [key, value];
        const sameUnit = number.displayUnit === number.unit || ["days", "years", "minutes"].includes(number.measure);
        return [key, `${value} ${sameUnit ? number.displayUnit : number.unit}`.replace(/ (?=[°%]?$)/, "")];
      }),
    );
  const result = Object.fromEntries(Object.entries(answer.results).map(([key, figure]) => [key, figure?.text]));
  return { input: asText(calculator.fields, inputs), result };
}

/**
 * @param {string} folder The built release, to which manual/ is added.
 * @param {Engine} engine
 */
export async function writeManual(folder, engine) {
  const template = (/** @type {string} */ name) => readFileSync(`www/manual/${name}.liquid`, "utf8");
  const catalogue = { en: engine.calculators({ language: "en" }), ja: engine.calculators({ language: "ja" }) };
  const words = JSON.parse(readFileSync("www/manual/words.json", "utf8"));
  const menus = await contents(catalogue, words);
  /** @param {any} eleventy */
  const config = (eleventy) => {
    // A chapter that names a value which the engine does not give fails the build.
    eleventy.setLiquidOptions({ strictVariables: true, lenientIf: true, jsTruthy: true });
    /** @type {(source: string, displayMode: boolean) => string} */
    const render = (source, displayMode) => {
      const math = temml.renderToString(source, { displayMode, throwOnError: true });
      return displayMode ? `<div class="formula" tabindex="0">${math}</div>` : math;
    };
    eleventy.amendLibrary("md", (/** @type {any} */ markdown) => markdown.use(tex, { render }));
    /** @type {(name: string, write: (id: string, language: Language, ...given: string[]) => string) => void} */
    const shortcode = (name, write) =>
      eleventy.addShortcode(
        name,
        /** @this {{ ctx: { getSync(path: ["page"]): PageData["page"] } }} */
        function (/** @type {string[]} */ ...given) {
          const page = this.ctx.getSync(["page"]);
          return write(page.fileSlug, languageOf({ page }), ...given);
        },
      );
    shortcode(
      "calculator",
      (id) =>
        `<div class="live"><jiban-calc calculator="${id}" show="headline inputs charts notices open"></jiban-calc></div>`,
    );
    shortcode(
      "try",
      (id, _, sliders, chart) =>
        `<div class="widget"><jiban-calc calculator="${id}" show="headline chart:${chart}" sliders="${sliders}"></jiban-calc></div>`,
    );
    shortcode("combinations", (_, __, calculator = "") => combinationCells(engine, calculator));
    shortcode("factors", (_, __, calculator = "", factor = "") => factorCells(engine, calculator, factor));
    shortcode("figure", (id, language, caption = "") =>
      figure(
        id,
        catalogue[language].find((known) => known.id === id),
        caption,
      ),
    );
    eleventy.addTransform(
      "links to the app keep the page's language",
      /** @this {PageData} */
      function (/** @type {string} */ page) {
        return page.replace(/(?<=href="\.\.\/\.\.\/index\.html)(?=[#"])/g, `?lang=${languageOf(this)}`);
      },
    );
    eleventy.addFilter("withAnchors", withAnchors);
    eleventy.addFilter("sections", sectionsOf);
    eleventy.addTemplate("_includes/page.liquid", template("page"));
    eleventy.addTemplate("index.liquid", template("languages"), { layout: false });
    for (const language of ["en", "ja"]) eleventy.addTemplate(`${language}/reference.liquid`, template("reference"));
    eleventy.addGlobalData("bases", engine.bases());
    // The search reads these from the written pages.
    for (const key of ["name", "synonyms"]) eleventy.dataFilterSelectors.add(key);
    eleventy.addGlobalData("layout", "page.liquid");
    eleventy.addGlobalData(
      "permalink",
      () =>
        (/** @type {PageData} */ { page }) =>
          `${page.filePathStem}.html`,
    );
    eleventy.addGlobalData("eleventyComputed", {
      lang: languageOf,
      name: (/** @type {PageData} */ { page }) => page.filePathStem.split("/").at(-1),
      words: (/** @type {PageData} */ data) => words[languageOf(data)],
      title: (/** @type {PageData} */ { page }) => /^# (.*)/m.exec(page.rawInput)?.[1] ?? "",
      calculators: (/** @type {PageData} */ data) => catalogue[languageOf(data)],
      menu: (/** @type {PageData} */ data) => menus[languageOf(data)],
      input: (/** @type {PageData} */ data) => workedExample(engine, data).input,
      result: (/** @type {PageData} */ data) => workedExample(engine, data).result,
    });
  };
  const site = new Eleventy("docs/manual", join(folder, "manual"), { quietMode: true, configPath: false, config });
  /** @type {[unknown, import("./search-index.js").Page[]]} */
  const [, pages] = await site.write();
  cpSync("docs/manual/files", join(folder, "manual/files"), { recursive: true });
  writeSearchIndex(join(folder, "manual"), pages, menus);
  await writeMathsFont(
    join(folder, "manual"),
    pages.map(({ content }) => content),
  );
}
