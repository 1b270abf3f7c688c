// A page's sections, for its table of contents and for the search.

/** @type {Record<string, string>} */
const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'", "#34": '"' };

/** @type {(html: string) => string} */
export const plain = (html) =>
  html
    .replace(/<div class="formula".*?<\/div>/gs, " ")
    .replace(/<(svg|nav)\b.*?<\/\1>/gs, "")
    .replace(/<\/(td|th|dt|dd)>|<br \/>/g, " ")
    .replace(/<[^>]*>/g, "")
    .replace(/&(#?\w+);/g, (whole, name) => ENTITIES[name] ?? whole)
    .replace(/\s+/g, " ")
    .trim();

/**
 * @param {string} html
 * @returns {string} With an id, made of its words, on each heading that has none.
 */
export function withAnchors(html) {
  const anchor = (/** @type {string} */ title) =>
    plain(title)
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, "-");
  return html.replace(/<h2>(.*?)<\/h2>/g, (_, title) => `<h2 id="${anchor(title)}">${title}</h2>`);
}

/**
 * @param {string} html With its anchors.
 * @returns {{ anchor: string, heading: string, text: string }[]}
 */
export function sectionsOf(html) {
  return Array.from(
    html.matchAll(/<h2 id="([^"]*)">(.*?)<\/h2>(.*?)(?=<h2|$)/gs),
    ([, anchor = "", heading = "", text = ""]) => ({
      anchor,
      heading: plain(heading),
      text: plain(text),
    }),
  );
}
