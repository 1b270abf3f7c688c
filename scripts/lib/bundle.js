import { build } from "esbuild";
import { crateField } from "./package.js";

/** @import { BuildOptions, Plugin } from "esbuild" */

/** @type {BuildOptions} */
const COMMON = {
  bundle: true,
  alias: { "#wasm": "./www/generated/wasm.js", "#xlsx": "./www/element/import/xlsx.ts" },
  target: ["es2022", "safari15.4", "chrome98", "firefox98"],
  charset: "utf8",
  loader: { ".svg": "text", ".woff2": "dataurl" },
};

/**
 * An embed is one script in another's page, so a browser has to parse it even to be told that it is too old.
 * @type {BuildOptions}
 */
const OLD_SYNTAX = { target: "es2019", supported: { "import-meta": true, "dynamic-import": true } };

/**
 * @param {string} path
 * @param {BuildOptions} options
 * @returns {Promise<string>}
 */
export async function bundleToText(path, options = {}) {
  const { outputFiles } = await build({ ...COMMON, entryPoints: [path], minify: true, ...options, write: false });
  return outputFiles[0]?.text ?? "";
}

/**
 * Styles become a string for the shadow root. The worker becomes one too, since a page may only start a worker from
 * its own origin, and a blob made from a string is.
 * @type {Plugin}
 */
export const asText = {
  name: "as-text",
  setup(bundler) {
    // The workbook reader is fetched when first needed, except in the single file, which can fetch nothing.
    if (bundler.initialOptions.outdir)
      bundler.onResolve({ filter: /^#xlsx$/ }, () => ({ path: "./jiban-xlsx.js", external: true }));
    bundler.onResolve({ filter: /^#worker$/ }, () => ({ path: "www/core/worker.ts", namespace: "text" }));
    /** @type {(file: { path: string }) => Promise<import("esbuild").OnLoadResult>} */
    const load = async ({ path }) => ({
      contents: await bundleToText(path, { define: { "import.meta.url": "location.href" } }),
      loader: "text",
    });
    bundler.onLoad({ filter: /\.css$/ }, load);
    bundler.onLoad({ filter: /./, namespace: "text" }, load);
  },
};

/**
 * Each script stands alone, so a page pays for one request and an author can copy one file.
 * @param {string} outdir
 * @param {boolean} minify
 */
export async function bundle(outdir, minify) {
  const entryPoints = {
    jiban: "www/core/jiban.ts",
    "jiban-xlsx": "www/element/import/xlsx.ts",
    app: "www/app/app.ts",
    embed: "www/embed/embed.ts",
  };
  /** @type {BuildOptions} */
  const scripts = {
    ...COMMON,
    plugins: [asText],
    define: constants({ offline: minify, hosted: true }),
    format: "esm",
    // Chromium then compiles the script while the wasm downloads, rather than function by function afterwards.
    banner: { js: "//# allFunctionsCalledOnLoad" },
    minify,
    outdir,
  };
  await build({ ...scripts, entryPoints });
  await build({ ...scripts, ...OLD_SYNTAX, entryPoints: { "jiban-calc": "www/element/index.ts" } });
  await build({
    ...COMMON,
    entryPoints: { app: "www/app/app.css", "manual/manual": "www/manual/manual.css" },
    minify,
    outdir,
  });
}

/**
 * The values of the constants that www/assets.d.ts declares.
 * @param {{ offline: boolean, hosted: boolean }} kind
 * @returns {Record<string, string>}
 */
export function constants({ offline, hosted }) {
  return { VERSION: JSON.stringify(crateField("version")), OFFLINE: String(offline), HOSTED: String(hosted) };
}
