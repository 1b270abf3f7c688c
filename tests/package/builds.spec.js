// The three builds and the native crate are one source, and must give one answer.

import { loadEngine } from "../../scripts/lib/engine.js";
import { expect, test } from "../browser/fixtures.js";
import { natively } from "./native.js";

const { calculate, calculators } = await loadEngine();
const examples = calculators().flatMap(({ id, heavy, examples }) =>
  examples.map(({ inputs }) => ({ heavy, request: { calculator: id, inputs } })),
);

for (const language of ["en", "ja"]) {
  test(`the page's answer to every example is the whole engine's, word for word (${language})`, async ({
    page,
    site,
  }) => {
    const ask = (request) =>
      page.locator("jiban-calc").evaluate(
        (element, request) =>
          new Promise((resolve) => {
            element.addEventListener("jiban-result", ({ detail }) => resolve(detail), { once: true });
            element.state = request;
          }),
        request,
      );
    const fetchedHeavy = () => site.log.some(({ path }) => path.startsWith("jiban-heavy"));
    await page.goto(`embed.html#calculator=earth-pressure&lang=${language}`);
    await expect(page.locator("[data-result]").first()).toBeVisible();
    for (const { heavy, request } of examples.toSorted((a, b) => a.heavy - b.heavy)) {
      expect(await ask(request)).toEqual(calculate({ ...request, language }));
      expect(fetchedHeavy(), request.calculator).toBe(heavy);
    }
    const refused = { calculator: "sand-drain", inputs: { spacing: "1,234", cv: "2 kPa", thickness: -1, patern: 1 } };
    expect(await ask(refused)).toEqual(calculate({ ...refused, language }));
  });
}

test("the native crate agrees on every example", () => {
  test.setTimeout(300_000);
  // Rounding can end the non-circular search at a neighbouring slip, so properties.spec.js compares that more loosely.
  const requests = examples.map(({ request: { calculator, inputs } }) => ({
    calculator,
    inputs: calculator === "slope-stability" ? { ...inputs, slip: "search" } : inputs,
  }));
  const native = natively(requests);
  for (const [index, request] of requests.entries()) {
    const { results, notices, checks } = calculate(request);
    const near = ({ value }) => expect.closeTo(value, 7 - Math.log10(Math.abs(value) || 1));
    const expected = Object.entries(results).map(([key, figure]) => [key, { ...figure, value: near(figure) }]);
    const judged = checks.map(({ utilisation, limit: [measure, limit], ...check }) => ({
      ...check,
      limit: [measure, Object.fromEntries(Object.entries(limit).map(([side, value]) => [side, near({ value })]))],
      ...(utilisation && { utilisation: near({ value: utilisation }) }),
    }));
    expect(native[index]).toMatchObject({ results: Object.fromEntries(expected), notices, checks: judged });
  }
});
