// Node 20 cannot load TypeScript, so the modules under test are bundled first.

import { build } from "esbuild";

/** The exports of the named modules of `www/element/state/`, together. */
export async function load(...names) {
  const contents = names.map((name) => `export * from "./${name}.ts";`).join("\n");
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: "www/element/state" },
    bundle: true,
    format: "esm",
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
