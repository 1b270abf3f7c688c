import { build } from "esbuild";

/**
 * The element's styles become one minified string, for its shadow root.
 * @type {import("esbuild").Plugin}
 */
const stylesAsText = {
  name: "styles-as-text",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { outputFiles } = await build({ entryPoints: [path], bundle: true, minify: true, write: false });
      return { contents: outputFiles[0]?.text, loader: "text" };
    });
  },
};

/**
 * Each script stands alone, so a page pays for one request and an author can copy one file.
 * @param {string} outdir
 * @param {boolean} minify
 */
export async function bundle(outdir, minify) {
  await build({
    entryPoints: { jiban: "www/core/jiban.ts", "jiban-calc": "www/element/jiban-calc.ts", app: "www/app/app.ts" },
    alias: { "#wasm": "./www/generated/wasm.js" },
    plugins: [stylesAsText],
    bundle: true,
    format: "esm",
    target: ["es2022", "safari16.4"],
    charset: "utf8",
    minify,
    outdir,
  });
  await build({ entryPoints: ["www/app/app.css"], bundle: true, minify, outdir });
}
