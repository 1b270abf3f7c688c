// The whole app as one HTML file that runs from file://.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { asText, bundleToText, constants } from "./bundle.js";

/** @param {string} folder */
export async function writeStandalone(folder) {
  const read = (/** @type {string} */ name) => readFileSync(join(folder, name));
  const script = await bundleToText("", {
    entryPoints: [],
    stdin: { contents: 'import "./www/app/standalone.ts"; import "./www/app/app.ts";', resolveDir: "." },
    plugins: [asText],
    define: constants({ offline: false, hosted: false }),
    format: "esm",
  });
  const inline =
    `<link rel="icon" href="data:image/svg+xml;base64,${read("icon.svg").toString("base64")}" />` +
    `<style>${read("app.css")}</style>` +
    `<script id="engine" type="text/plain">${gzipSync(read("jiban_bg.wasm"), { level: 9 }).toString("base64")}</script>` +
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
