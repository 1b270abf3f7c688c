import { serve } from "../../scripts/lib/static-server.js";
import { test as base } from "./fixtures.js";

export const test = base.extend({
  /** Opens a page of another origin, which loads the element from `site`. */
  host: async ({ page, site }, use) => {
    const host = await serve("tests/files");
    await use(async (body, { headers, script = true } = {}) => {
      const tag = script ? `<script type="module" src="${site.url}jiban-calc.js"></script>` : "";
      host.pages.set("index.html", {
        body: `<!doctype html><html lang="en"><title>Host</title>${tag}${body}`,
        headers,
      });
      await page.goto(host.url);
    });
    host.stop();
  },
});
