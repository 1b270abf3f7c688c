// WebKitGTK and Firefox through their own WebDrivers. Playwright can only drive the builds that it downloads.

import { spawn } from "node:child_process";
import { createServer } from "node:net";
import { expect } from "@playwright/test";

function freePort() {
  return new Promise((found) => {
    const server = createServer().listen(0, "127.0.0.1", () => {
      const { port } = server.address();
      server.close(() => found(port));
    });
  });
}

/** Finds in the page or in a calculator's shadow root. */
const FIND = `const find = (css) => document.querySelector(css) ?? document.querySelector("jiban-calc")?.shadowRoot?.querySelector(css);`;

export const BROWSERS = {
  WebKit: {
    command: ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1280x1280x24", "WebKitWebDriver"],
    capabilities: {},
  },
  Firefox: {
    command: ["geckodriver"],
    capabilities: { "moz:firefoxOptions": { binary: process.env.FIREFOX, args: ["-headless"] } },
  },
};

export async function startBrowser({ command: [program, ...flags], capabilities }) {
  const port = await freePort();
  const driver = spawn(program, [...flags, `--port=${port}`], { stdio: "ignore", detached: true });
  const call = async (path, body, method = body ? "POST" : "GET") => {
    const request = { method, headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}/${path}`, request)).json();
    if (value?.error) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };
  const { sessionId } = await expect(() => call("status"))
    .toPass({ timeout: 30_000 })
    .then(() => call("session", { capabilities: { alwaysMatch: capabilities } }))
    .catch((error) => {
      process.kill(-driver.pid);
      throw error;
    });
  const session = `session/${sessionId}`;
  await call(`${session}/window/rect`, { width: 1180, height: 900 });

  const run = (script, ...args) => call(`${session}/execute/sync`, { script: FIND + script, args });
  const waitFor = (css) =>
    expect.poll(() => run("return Boolean(find(arguments[0]))", css), { message: css, timeout: 20_000 }).toBe(true);
  const onElement = async (css, action, body) => {
    await waitFor(css);
    const element = await run(`find(arguments[0]).scrollIntoView({ block: "center" }); return find(arguments[0])`, css);
    await call(`${session}/element/${Object.values(element)[0]}/${action}`, body);
  };
  return {
    run,
    waitFor,
    open: (url) => call(`${session}/url`, { url }),
    reload: () => call(`${session}/refresh`, {}),
    back: () => call(`${session}/back`, {}),
    click: (css) => onElement(css, "click", {}),
    type: (css, text) => onElement(css, "value", { text }),
    text: (css) => expect.poll(() => run("return find(arguments[0])?.textContent.trim()", css), { timeout: 20_000 }),
    screenshot: async () => Buffer.from(await call(`${session}/screenshot`), "base64"),
    stop: () => call(session, undefined, "DELETE").finally(() => process.kill(-driver.pid)),
  };
}
