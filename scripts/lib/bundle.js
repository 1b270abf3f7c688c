import { build } from "esbuild";
import { crateField } from "./package.js";

/** @import { BuildOptions, Plugin } from "esbuild" */

/** @type {BuildOptions} */
const COMMON = {
  bundle: true,
  alias: { "#wasm": "./www/generated/wasm.js" },
  target: ["es2022", "safari16.4"],
  charset: "utf8",
  loader: { ".svg": "dataurl" },
};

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
    "jiban-calc": "www/element/jiban-calc.ts",
    "jiban-xlsx": "www/element/import/xlsx.ts",
    app: "www/app/app.ts",
  };
  await build({
    ...COMMON,
    entryPoints,
    plugins: [asText],
    define: { VERSION: JSON.stringify(crateField("version")), OFFLINE: String(minify) },
    format: "esm",
    minify,
    outdir,
  });
  await build({ ...COMMON, entryPoints: ["www/app/app.css"], minify, outdir });
}
