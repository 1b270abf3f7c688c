// The whole app as one HTML file that runs from file://.

import { readFileSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { asText, bundleToText, COMMON, constants } from "./bundle.js";

/** @type {Record<string, string>} */
const TYPES = { ".wasm": "application/wasm", ".js": "text/javascript" };

/**
 * @param {string} folder
 * @param {Record<string, string>} files The name in `folder` of each file that the page fetches.
 */
export async function writeStandalone(folder, files) {
  const read = (/** @type {string} */ name) => readFileSync(join(folder, name));
  const packed = Object.entries(files).map(([key, name]) => {
    const contents = gzipSync(read(name), { level: 9 }).toString("base64");
    return `<script id="file-${key}" type="text/plain" data-type="${TYPES[extname(name)]}">${contents}</script>`;
  });
  const script = await bundleToText("www/app/entry/app.ts", {
    alias: { ...COMMON.alias, "#files": "./www/app/standalone.ts" },
    plugins: [asText],
    define: constants({ offline: false, hosted: false }),
    format: "esm",
  });
  const inline =
    `<link rel="icon" href="data:image/svg+xml;base64,${read("icon.svg").toString("base64")}" />` +
    `<style>${read("app.css")}</style>` +
    packed.join("") +
    // Inside a script, the opening of a comment would hide the closing tag from the HTML parser.
    `<script type="module">${script.replaceAll("<!--", "\\x3C!--")}</script>`;
  const page = String(read("index.html")).replace(/ *<(link|script) .*\n/g, "");
  writeFileSync(
    join(folder, "jiban-standalone.html"),
    page
      .replace("</head>", () => `${inline}</head>`)
      .replace(/<\/body>\s*<\/html>/, (end) => `<script>${read("old-browser.js")}</script>${end}`),
  );
}
