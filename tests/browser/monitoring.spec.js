import { readFileSync } from "node:fs";
import { audit } from "./audit.js";
import { box, button, expect, headline, inputs, openProject, settled, stored, test } from "./fixtures.js";
import { answer } from "./touch.js";

const file = (name, ...lines) => ({ name, mimeType: "text/csv", buffer: Buffer.from(lines.join("\n")) });
const give = (page, ...files) => page.locator("[data-key=readings] input[type=file]").setInputFiles(files);
const pages = async (page) =>
  (await page.pdf({ preferCSSPageSize: true })).toString("latin1").match(/\/Type \/Page\b/g).length;

/** Pairs of a plate and a peg, read quietly on each of the first ten days of May. */
function site(pairs) {
  const [readings, instruments] = [[], []];
  for (let pair = 1; pair <= pairs; pair++) {
    instruments.push(
      { instrument: `P${pair}`, area: `Area ${pair % 3}` },
      { instrument: `D${pair}`, plate: `P${pair}` },
    );
    for (let day = 1; day <= 10; day++) {
      const date = `2026-05-${String(day).padStart(2, "0")}`;
      readings.push(
        { instrument: `P${pair}`, date, settlement: day / 100, fill: 2 },
        { instrument: `D${pair}`, date, displacement: day / 1000 },
      );
    }
  }
  return { readings, instruments };
}

async function open(page, inputs, day = "2026-05-11") {
  await page.clock.setFixedTime(`${day}T08:00:00`);
  await openProject(page, { name: "Site", calculations: [{ name: "Site", calculator: "monitoring", inputs }] });
  await page.goto("#/monitoring");
  await answer(page);
}

test("a round queries an odd reading at once, and goes on from where a killed tab left it", async ({
  page,
  context,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, site(2));
  await button(page, "Today's readings").tap();
  const round = page.getByRole("dialog");
  await expect(round).toContainText("Last: 100 mm, on 2026-05-10");
  await page.keyboard.type("1.1");
  await page.keyboard.press("Enter");
  await expect(round.getByRole("alert").first()).toContainText("repeat the reading");
  await expect(round.getByRole("combobox")).toHaveValue("0");
  await audit(page, "the round");
  await round.getByLabel(/^Settlement Last/).fill("110");
  await button(page, "Next").tap();
  await page.keyboard.type("11");

  // The last digit is in storage while the round is still open, so nothing hangs on how the tab ends.
  const later = await context.newPage();
  await later.goto(page.url());
  await expect.poll(async () => (await inputs(later)).readings?.at(-1).displacement?.text).toBe("11");
  await page.close({ runBeforeUnload: false });
  await later.reload();
  await button(later, "Today's readings").tap();
  await expect(later.getByRole("dialog")).toContainText("2 of 4 instruments read");
  await expect(later.getByRole("dialog").getByRole("combobox")).toHaveValue("2");
  expect((await inputs(later)).readings.slice(40)).toEqual([
    { instrument: "P1", date: "2026-05-11", settlement: { text: "110", unit: "mm" } },
    { instrument: "D1", date: "2026-05-11", displacement: { text: "11", unit: "mm" } },
  ]);
});

test("a page left open does not go on saying go on", async ({ page }) => {
  await open(page, site(1));
  await expect(headline(page, "verdict")).toHaveText("Continue");
  await page.clock.setFixedTime("2026-05-14T08:00:00");
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await expect(headline(page, "verdict")).toHaveText("Undecided");
});

test("a verdict as of an earlier day says so", async ({ page }) => {
  await open(page, { ...site(1), today: "2026-05-10" }, "2026-05-20");
  await expect(page.locator("jiban-dashboard")).toContainText("is for 2026-05-10, not for today");
  await button(page, "Use today").tap();
  await expect(headline(page, "verdict")).toHaveText("Undecided");
});

test("a second import adds to the record, asks about a change and keeps a mark", async ({ page }) => {
  await page.clock.setFixedTime("2026-05-06T08:00:00");
  await page.goto("#/monitoring");
  const days = ["2026-05-01,0,0", "2026-05-02,10,8", "2026-05-03,20,16", "2026-05-04,300,24", "2026-05-05,40,32"];
  const head = "Date,P1 settlement (mm),P2 settlement (mm)";
  await give(page, file("monday.csv", head, ...days));
  await button(page, "Add to the record").tap();
  await expect(headline(page, "doubtCount")).toHaveText("1");
  await answer(page);
  await page.locator(".card", { hasText: "Spike" }).getByRole("button", { name: "Exclude" }).tap();
  await expect(headline(page, "doubtCount")).toHaveText("0");

  await give(page, file("tuesday.csv", head, ...days.with(1, "2026-05-02,10,9"), "2026-05-06,50,40"));
  await expect(page.getByRole("dialog")).toContainText("P2, 2026-05-02: Settlement 0.008 m → 0.009 m");
  await page.getByLabel("Conflicting values").selectOption("replace");
  await expect(page.getByRole("dialog")).toContainText("New rows: 2. Already in the record: 9. Different from it: 1.");
  await button(page, "Add to the record").tap();
  const { readings } = await inputs(page);
  expect(readings).toHaveLength(12);
  expect([readings[3].omit, readings[6].settlement]).toEqual([true, 0.009]);
});

test("files of one plate each come in together, and their unit is asked once", async ({ page }) => {
  await page.goto("#/new/monitoring");
  await give(page, ...["A1", "A2", "A3"].map((name) => file(`${name}.csv`, "Time,Settle", "0,0", "3,1.5", "6,2.8")));
  await page.getByLabel("Unit of Settlement").selectOption("cm");
  await button(page, "Add to the record").tap();
  await box(page, "today").fill("6");
  await expect(page.locator(".card-name")).toHaveText(["A1", "A2", "A3"]);
  await expect(page.locator(".card").last()).toContainText("S 28 mm");
});

test("the exported record keeps a name as text, and imports as itself", async ({ page }) => {
  const { readings } = site(1);
  await open(page, {
    readings: [...readings, { instrument: "=1+1", date: "2026-05-10", settlement: "3 cm", omit: true }],
  });
  const saved = page.waitForEvent("download");
  await button(page, "Save Readings as CSV").tap();
  const csv = readFileSync(await (await saved).path(), "utf8");
  expect(csv).toContain("'=1+1,2026-05-10,,30,,TRUE");
  await give(page, file("readings.csv", csv));
  await expect(page.getByRole("dialog")).toContainText("New rows: 0. Already in the record: 21.");
});

test("a long record is stored, reopened and worked out whole", async ({ page }) => {
  await open(page, site(150));
  await box(page, "readings.0.settlement").fill("0.012");
  await answer(page);
  const before = await inputs(page);
  await expect.poll(() => stored(page)).toContain("0.012");
  await page.reload();
  expect((await answer(page)).results.goCount.value).toBe(300);
  expect(await inputs(page)).toEqual(before);
});

test("a card opens its instrument, whose record can be laid over a prediction", async ({ page }) => {
  await page.goto("#/monitoring");
  await button(page, "P1").tap();
  await expect(page.locator("[data-chart=history] figcaption")).toContainText("P1");
  await answer(page);
  await page.getByRole("button", { name: "Fit the consolidation analysis to this plate" }).tap();
  await expect(page.getByRole("heading", { level: 1 })).toContainText(/consolidation/i);
  await expect.poll(async () => (await inputs(page)).readings?.at(-1)).toEqual({ time: 150, settlement: 0.894 });
});

for (const [language, day] of [
  ["en", "2026-05-11"],
  ["en", "2026-05-20"],
  ["ja", "2026-05-20"],
]) {
  test(`the report on twenty instruments is one page: ${language}, ${day}`, async ({ page }) => {
    await open(page, site(10), day);
    if (language === "ja") await page.getByLabel("Language").selectOption("ja");
    await page.goto("#/sheet");
    await expect(page.locator(".report .card")).toHaveCount(20);
    await expect(page.locator(".report")).toContainText(day);
    await expect(page.locator(".report [data-notice=method-limits]")).toBeVisible();
    expect(await pages(page)).toBe(1);
  });
}

test("a day's compaction tests mark their failures, and print on one page", async ({ page }) => {
  await page.goto("#/proctor");
  await box(page, "example").selectOption("a-days-record");
  await expect(page.locator(".card")).toHaveText([/No. 2.*Too wet/s, /No. 3.*Density too low/s]);
  await expect(page.locator("[data-key=fieldTests] .box.caution")).toHaveCount(2);
  await page.getByRole("link", { name: "Report" }).tap();
  await expect(page.locator(".report tr.fails")).toHaveCount(2);
  expect(await pages(page)).toBe(1);
});

test("a peg is paired with its plate from its own card", async ({ page }) => {
  await open(page, { readings: site(2).readings });
  await page.locator(".card", { hasText: "D2" }).getByRole("button", { name: "Pair with P2" }).tap();
  await expect.poll(async () => (await inputs(page)).instruments).toEqual([{ instrument: "D2", plate: "P2" }]);
  await expect(button(page, "Pair with P2")).toHaveCount(1);
});

test("a piezometer's card leads to the box for its static pressure", async ({ page }) => {
  const { readings, instruments } = site(1);
  const pressures = ["09", "10"].map((day) => ({ instrument: "U", date: `2026-05-${day}`, porePressure: 60, fill: 2 }));
  await open(page, { readings: [...readings, ...pressures], instruments });
  await expect(headline(page, "verdict")).toHaveText("Undecided");
  await button(page, "Enter the hydrostatic pressure").tap();
  await expect(box(page, "instruments.2.staticPressure")).toBeFocused();
  await page.keyboard.type("42");
  // (60 − 42) / (18 × 2)
  await expect(page.locator(".card", { hasText: "Δu/γH" })).toContainText("0.50");
});

test("a new field test starts with the date and the lift of the one above", async ({ page }) => {
  await page.goto("#/proctor");
  await settled(page);
  await box(page, "example").selectOption("a-days-record");
  const { date, lift } = (await inputs(page)).fieldTests.at(-1);
  await box(page, "fieldTests").tap();
  await expect.poll(async () => (await inputs(page)).fieldTests.at(-1)).toEqual({ date, lift });
  await expect(page.locator("[data-key=fieldTests] .box.error")).toHaveCount(0);
});

test("a file that is read again under another name does not stay under the first", async ({ page }) => {
  await page.goto("#/new/monitoring");
  await give(page, file("first.csv", "Date,Settlement (mm)", "2026-05-01,10", "2026-05-02,20"));
  await button(page, "Add to the record").tap();
  await button(page, "Preview").tap();
  await page.getByLabel("Instrument name").fill("second");
  await page.getByLabel("Instrument name").blur();
  await expect(page.getByRole("dialog")).toContainText("“second”");
  await button(page, "Add to the record").tap();
  expect((await inputs(page)).readings.map(({ instrument }) => instrument)).toEqual(["second", "second"]);
});
