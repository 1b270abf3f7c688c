import { basename } from "node:path";
import { build } from "esbuild";
import { crateField } from "./package.js";

/** @import { BuildOptions, Plugin } from "esbuild" */

/** @type {BuildOptions} */
export const COMMON = {
  bundle: true,
  alias: {
    "#light": "./www/generated/light.js",
    "#heavy": "./www/generated/heavy.js",
    "#whole": "./www/generated/whole.js",
    "#files": "./www/core/engine/files.ts",
  },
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
 * Styles become a string for the shadow root.
 * @type {Plugin}
 */
export const asText = {
  name: "as-text",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({ contents: await bundleToText(path), loader: "text" }));
  },
};

/**
 * Libraries that few readers need stay in scripts of their own.
 * @type {Plugin}
 */
const librariesApart = {
  name: "libraries-apart",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/zlib\.js$/ }, ({ path }) => ({
      path: path.replace("./", "./jiban-"),
      external: true,
    }));
  },
};

/**
 * @param {string} outdir
 * @param {Record<string, string>} files The value of `FILES`.
 * @param {boolean} minify
 * @returns {Promise<string[]>} The scripts that app.js imports at once.
 */
export async function bundle(outdir, files, minify) {
  const names = Object.entries(files).map(([key, name]) => [`FILES.${key}`, JSON.stringify(name)]);
  /** @type {BuildOptions} */
  const scripts = {
    ...COMMON,
    plugins: [asText],
    define: { ...constants({ offline: minify, hosted: true }), ...Object.fromEntries(names) },
    format: "esm",
    // Chromium then compiles the script while the wasm downloads, rather than function by function afterwards.
    banner: { js: "//# allFunctionsCalledOnLoad" },
    minify,
    outdir,
  };
  await build({
    ...scripts,
    entryPoints: {
      jiban: "www/core/api/jiban.ts",
      embed: "www/embed/embed.ts",
      "manual/manual": "www/manual/manual.ts",
      "jiban-zlib": "www/core/sharing/zlib.ts",
    },
  });
  // An embed has no page of its own to preload chunks from, and fetching them in turn costs more than they save.
  await build({
    ...scripts,
    ...OLD_SYNTAX,
    plugins: [asText, librariesApart],
    entryPoints: { "jiban-calc": "www/element/index.ts" },
  });
  const chunks = { splitting: true, chunkNames: "app-[hash]" };
  const { metafile } = await build({
    ...scripts,
    ...chunks,
    entryPoints: { app: "www/app/entry/app.ts" },
    metafile: true,
  });
  await build({
    ...COMMON,
    entryPoints: { app: "www/app/app.css", "manual/manual": "www/manual/manual.css" },
    external: ["./maths.woff2"],
    minify,
    outdir,
  });
  const app = Object.values(metafile.outputs).find(({ entryPoint }) => entryPoint === "www/app/entry/app.ts");
  return (app?.imports ?? []).filter(({ kind }) => kind === "import-statement").map(({ path }) => basename(path));
}

/**
 * The values of the constants that www/assets.d.ts declares.
 * @param {{ offline: boolean, hosted: boolean }} kind
 * @returns {Record<string, string>}
 */
export function constants({ offline, hosted }) {
  return { VERSION: JSON.stringify(crateField("version")), OFFLINE: String(offline), HOSTED: String(hosted) };
}
