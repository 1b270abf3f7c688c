// Each way of getting Jiban, tried from a folder outside the checkout. All compute ½ × 18 × 6² / 3 = 108 kN/m.

import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { crateField } from "../../scripts/lib/package.js";
import { actOnRow, box, expect, fill, headline, test as base } from "../browser/fixtures.js";

const INPUTS = `{ "layers": [{ "thickness": 6, "unitWeight": 18, "frictionAngle": 30 }] }`;
const THRUST = `import init, { calculate } from "jiban";
  const thrust = init().then(() => {
    const answer = calculate({ calculator: "earth-pressure", inputs: ${INPUTS} });
    return answer.ok ? answer.results.thrust?.value.toFixed(6) : "refused";
  });`;
const tool = (name) => resolve("node_modules/.bin", name);

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  outside: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "jiban-"));
    // A build for npm finds its wasm compiled in the checkout's folder. Cargo's own would hold that one's lock.
    const envFor = (program) => ({
      ...process.env,
      PATH: [join(folder, "bin"), process.env.PATH].join(delimiter),
      CARGO_TARGET_DIR: resolve(program === "npm" ? "target" : "target/consumers"),
      CARGO_PROFILE_DEV_DEBUG: "false",
    });
    await use({
      folder,
      run: (program, ...flags) =>
        execFileSync(program, flags, {
          cwd: folder,
          env: envFor(program),
          encoding: "utf8",
          stdio: "pipe",
          maxBuffer: 1e8,
        }).trim(),
      write(path, text, mode) {
        mkdirSync(dirname(join(folder, path)), { recursive: true });
        writeFileSync(join(folder, path), text, { mode });
      },
    });
    rmSync(folder, { recursive: true });
  },
});
test.describe.configure({ mode: "default", timeout: 600_000 });

/** The working tree as a repository of one commit, and its URL. */
function repositoryIn({ folder, run }) {
  const repository = join(folder, "jiban.git");
  run("git", "init", "--quiet", "--bare", "--initial-branch=main", repository);
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"];
  const git = (...flags) => run("git", ...author, "--git-dir", repository, "--work-tree", resolve("."), ...flags);
  git("add", "--all");
  git("commit", "--quiet", "--no-gpg-sign", "--message", "The working tree");
  return pathToFileURL(repository);
}

test("the npm tarball works in Node, TypeScript and Vite", ({ outside, page, site }) =>
  tryPackage(`./${outside.run("npm", "pack", "--silent", resolve("dist"))}`, outside, page, site));

test("so does an npm install from git", ({ outside, page, site }) => {
  // A clone's files are newer, so cargo would spend five minutes making the very wasm that the checkout's build has made.
  const cargo = outside.run("sh", "-c", "command -v cargo");
  outside.write("bin/cargo", `#!/bin/sh\n[ "$1" = rustc ] || exec "${cargo}" "$@"\n`, 0o755);
  return tryPackage(`git+${repositoryIn(outside)}`, outside, page, site);
});

async function tryPackage(source, { folder, run, write }, page, site) {
  write("package.json", `{ "type": "module" }`);
  run("npm", "install", "--prefer-offline", "--no-audit", source);
  write("node.js", `${THRUST} console.log(await thrust);`);
  expect(run("node", "node.js")).toBe("108.000000");

  const manifest = JSON.parse(run("node", "--print", `JSON.stringify(require("jiban/custom-elements.json"))`));
  const element = manifest.modules[0].declarations.find(({ tagName }) => tagName === "jiban-calc");
  expect(element.attributes.map(({ name }) => name)).toEqual(expect.arrayContaining(["calculator", "inputs", "lock"]));
  expect(element.members.map(({ name }) => name)).toContain("values");
  const live = manifest.modules[0].declarations.find(({ tagName }) => tagName === "jiban-value");
  expect(live.attributes.map(({ name }) => name)).toEqual(["for", "result", "input", "verdict"]);

  write(
    "main.ts",
    `${THRUST} import "jiban/jiban-calc.js"; import { importFile } from "jiban";
    export function fromFile(bytes: Uint8Array) {
      const read = importFile(bytes, { calculator: "oedometer" });
      return read.ok && read.datasets.map(({ inputs }) => calculate({ calculator: "oedometer", inputs }));
    }
    thrust.then((text) => (document.title = text ?? ""));
    document.createElement("jiban-value").result = "thrust";
    document.querySelector("jiban-calc")!.inputs = { ...${INPUTS}, surcharge: 0, waterDepth: null };
    // @ts-expect-error
    calculate({ calculator: "earth-pressure", inputs: { layer: [] } });`,
  );
  run(tool("tsc"), "--strict", "--noEmit", "--target", "es2022", "--module", "nodenext", "main.ts");
  write(
    "index.html",
    `<script type="module" src="./main.ts"></script><jiban-calc calculator="earth-pressure"></jiban-calc><jiban-calc calculator="consolidation" lang="ja"></jiban-calc>`,
  );
  run(tool("vite"), "build", "--base", "./");
  site.folder = join(folder, "dist");
  await page.goto("");
  await expect(page).toHaveTitle("108.000000");
  await expect(headline(page, "thrust")).toHaveText("108 kN/m");
  await expect(headline(page, "finalSettlement")).toHaveText("1800 mm");
}

function thrustFromCrate({ folder, run, write }, source) {
  write(
    "Cargo.toml",
    `[package]\nname = "user"\nedition = "2024"\n[dependencies]\nserde_json = "1"\njiban = { ${source} }\n`,
  );
  copyFileSync("Cargo.lock", join(folder, "Cargo.lock"));
  write(
    "src/main.rs",
    `fn main() {
      let request = jiban::Request::new("earth-pressure", serde_json::json!(${INPUTS}));
      print!("{:.6}", jiban::calculate(&request).unwrap().results["thrust"].value);
    }`,
  );
  return run("cargo", "run", "--quiet");
}

test("the packaged crate works", ({ outside }) => {
  // Unverified here, since the next step builds what was packed.
  outside.run("cargo", "package", "--allow-dirty", "--no-verify", "--manifest-path", resolve("Cargo.toml"));
  const name = `jiban-${crateField("version")}`;
  outside.run("tar", "xzf", resolve(`target/consumers/package/${name}.crate`));
  expect(thrustFromCrate(outside, `path = "${name}"`)).toBe("108.000000");
});

test("a dependency on the git repository works", ({ outside }) => {
  expect(thrustFromCrate(outside, `git = "${repositoryIn(outside)}"`)).toBe("108.000000");
});

test("the single file works from disk and fetches nothing", async ({ outside: { folder }, page }) => {
  const file = join(folder, "jiban.html");
  copyFileSync("dist/jiban-standalone.html", file);
  const fetched = [];
  page.on("request", (request) => /^(data|blob):/.test(request.url()) || fetched.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  await actOnRow(page, "Remove Layer 2");
  await fill(page, { surcharge: "0", waterDepth: "", "layers.0.thickness": "6", "layers.0.frictionAngle": "30" });
  await expect(box(page, "layers.0.unitWeight")).toHaveValue("18");
  await expect(headline(page, "thrust")).toHaveText("108 kN/m");
  await page.getByRole("link", { name: /Layered consolidation/ }).click();
  await expect(headline(page, "finalSettlement")).toHaveText("1800 mm");
  expect(fetched).toEqual([pathToFileURL(file).href]);
});
