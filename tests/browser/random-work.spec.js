// Random work in two tabs, beside a model of what the project must hold. `SEED=7` tries another sequence.

import { box, button, expect, openProject, showSources, test } from "./fixtures.js";
import { binned, column, cores, importLines, open, QUAY } from "./history.js";

const SEED = Number(process.env.SEED ?? 1);
const ROUNDS = 3;

/** Makes the wall follow the mix, or stops it doing so. */
async function setLinked(page, linked) {
  await open(page, linked ? "mix" : "wall");
  if (!linked) await showSources(page);
  await page.getByRole("button", { name: linked ? /behind the wall/ : /^Unlink/ }).click();
  await expect(page.locator(".sources")).toHaveCount(linked ? 1 : 0);
}

/** Park and Miller's generator. */
function shuffler(seed) {
  const random = () => (seed = (seed * 48271) % 2147483647);
  return (list) =>
    list
      .map((item) => [random(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
}

/** What the project holds, and what each undo and redo must make of it. */
class Model {
  now = { readings: [7001.25, 7002.25], rows: 2, linked: true };
  past = [];
  future = [];
  /** Every reading that must be in the project or in the bin. */
  owed = new Set(this.now.readings);
  #latest = 7002.25;

  newReading() {
    this.owed.add(++this.#latest);
    return this.#latest;
  }

  step(changes, typed) {
    this.past.push({ state: this.now, typed });
    [this.now, this.future] = [{ ...this.now, ...changes }, []];
  }

  /** To undo the typing of a reading is to give that reading up. */
  travel(from, to) {
    const { state, typed } = from.pop();
    to.push({ state: this.now, typed });
    this.now = state;
    if (typed) this.owed[state.readings.includes(typed) ? "add" : "delete"](typed);
  }

  forgetHistory() {
    [this.past, this.future] = [[], []];
  }
}

test(`random edits, links, imports, undos, reloads and two tabs lose nothing (seed ${SEED})`, async ({ page }) => {
  const model = new Model();
  await openProject(page, { ...QUAY, calculations: [...QUAY.calculations, cores(...model.now.readings)] });
  let [tab, other] = [page, await page.context().newPage()];
  await other.goto(page.url());

  const travel = async (name, from, to) => {
    await open(tab, "cores");
    if (from.length === 0) return expect(button(tab, name)).toBeDisabled();
    await button(tab, name).click();
    model.travel(from, to);
  };
  const actions = {
    async type() {
      await open(tab, "cores");
      // An empty table shows a row to type in.
      if (model.now.rows > 0) await box(tab, "specimens").click();
      if (model.now.rows > 0) model.step({ rows: model.now.rows + 1 });
      const [reading, rows] = [model.newReading(), Math.max(1, model.now.rows)];
      await box(tab, `specimens.${rows - 1}.strength`).fill(String(reading));
      model.step({ readings: [...model.now.readings, reading], rows }, reading);
    },
    async import() {
      await open(tab, "cores");
      const readings = [model.newReading(), model.newReading()];
      await importLines(tab, "specimens", "qu (kPa)", ...readings);
      model.step({ readings, rows: 2 });
    },
    async blank() {
      if (model.now.rows === 0) return;
      await open(tab, "cores");
      await box(tab, "example").selectOption({ label: "Blank" });
      model.step({ readings: [], rows: 0 });
    },
    async link() {
      await setLinked(tab, !model.now.linked);
      model.step({ linked: !model.now.linked });
    },
    undo: () => travel("Undo", model.past, model.future),
    redo: () => travel("Redo", model.future, model.past),
    async reload() {
      await tab.reload();
      model.forgetHistory();
    },
    // An undo there would take back this tab's work unseen, so the other tab must have none.
    async changeTabs() {
      [tab, other] = [other, tab];
      model.forgetHistory();
      await actions.type();
    },
  };

  const [shuffled, deck] = [shuffler(SEED), [...Object.keys(actions), "undo", "undo", "link"]];
  for (const name of Array.from({ length: ROUNDS }, () => shuffled(deck)).flat()) {
    await test.step(name, async () => {
      await actions[name]();
      // The other tab has only what reached storage.
      await open(other, "cores");
      await expect.poll(() => column(other, "specimens", "strength"), name).toEqual(model.now.readings);
      await open(other, "wall");
      await expect(other.getByRole("heading", { level: 1 })).toContainText("Wall");
      await expect(other.locator(".sources"), name).toHaveCount(model.now.linked ? 1 : 0);
    });
  }
  const bin = await binned(tab);
  expect([...model.owed].filter((reading) => !model.now.readings.includes(reading) && !bin.includes(reading))).toEqual(
    [],
  );
});
