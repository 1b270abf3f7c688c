// Dated records: what goes into them, what comes out, and what the day's report owns up to.

import { readFileSync } from "node:fs";
import { box, button, canvas, expect, headline, inputs, openProject, showTab, test } from "./fixtures.js";
import { answer, centre } from "./touch.js";

const give = (page, table, ...lines) =>
  page
    .locator(`[data-key=${table}] input[type=file]`)
    .setInputFiles({ name: "file.csv", mimeType: "text/csv", buffer: Buffer.from(lines.join("\n")) });

/** A station with a plate and a peg under one name, and a plate with a peg of its own, read until 10 May. */
function site() {
  const readings = [6, 7, 8, 9, 10].flatMap((day) => {
    const date = `2026-05-${String(day).padStart(2, "0")}`;
    return [
      { instrument: "A", date, fill: 2, settlement: day / 100, displacement: day / 1000 },
      { instrument: "P1", date, fill: 2, settlement: day / 100 },
      { instrument: "D1", date, displacement: day / 1000 },
    ];
  });
  const instruments = [
    { instrument: "A" },
    { instrument: "P1", area: "North", finalFill: 4 },
    { instrument: "D1", plate: "P1" },
  ];
  return { readings, instruments };
}

async function open(page, given, now = "2026-05-11T08:00:00") {
  if (!given.today) await page.clock.setFixedTime(now);
  await openProject(page, { name: "Site", calculations: [{ name: "Site", calculator: "monitoring", inputs: given }] });
  await page.goto("#/monitoring");
  await answer(page);
}

async function exported(page) {
  const saved = page.waitForEvent("download");
  await page
    .locator("[data-key=readings]")
    .getByRole("button", { name: /as CSV$/ })
    .tap();
  return readFileSync(await (await saved).path(), "utf8");
}

test("the day's report dates each row, and says what was not read and what was excluded", async ({ page }) => {
  const given = site();
  given.readings[7].omit = true;
  given.readings.push({ instrument: "A", date: "2026-05-12", settlement: 0.12 });
  await open(page, given, "2026-05-12T08:00:00");
  await page.goto("#/sheet");
  const row = (name) => page.locator(".report .card", { has: page.getByText(name, { exact: true }) });
  await expect(row("A")).toContainText(
    /Read 2026-05-12.*δ 10 mm on 2026-05-10.*Lateral displacement was not read today/s,
  );
  await expect(row("P1")).toContainText(/Read 2026-05-10.*not read today.*Excluded: Settlement 80 mm on 2026-05-08/s);
});

for (const [language, units] of [
  ["en", "si"],
  ["ja", "us"],
]) {
  test(`the record's CSV comes back whole: ${language}, ${units}`, async ({ page }) => {
    const given = site();
    Object.assign(given.readings[3], { omitSettlement: true, checked: true });
    given.readings.push({ instrument: "L", date: "2026-05-10", level: 5.2, rodExtension: 1, omit: true });
    given.instruments.push({ instrument: "=U", plate: "P1", staticPressure: 40, retired: true });
    await open(page, given);
    await page.getByLabel("Units").selectOption(units);
    await page.getByLabel("Language").selectOption(language);
    const saved = page.waitForEvent("download");
    await page.locator("[data-key=readings] button", { hasText: "CSV" }).tap();
    const csv = readFileSync(await (await saved).path(), "utf8");
    await page.goto("#/new/monitoring");
    await expect.poll(async () => (await inputs(page)).instruments).toBeUndefined();
    await give(page, "readings", csv);
    await page.locator("dialog .primary").tap();
    const rounded = (_, value) => (typeof value === "number" ? Number(value.toPrecision(6)) : value);
    expect(JSON.parse(JSON.stringify(await inputs(page), rounded))).toEqual(given);
  });
}

test("a colleague's exclusion reaches the row that is already held", async ({ page }) => {
  await open(page, site());
  const { readings } = site();
  const csv = (await exported(page)).replace(/\r\n/, ",Leave out\r\n").replace("P1,2026-05-08,2,80,", "$&,TRUE");
  await give(page, "readings", csv);
  await button(page, "Add to the record").tap();
  expect((await inputs(page)).readings).toEqual(readings.with(7, { ...readings[7], omit: true }));
});

test("excluding a bad settlement keeps the toe reading that calls for a stop", async ({ page }) => {
  const given = site();
  given.readings.push({ instrument: "A", date: "2026-05-11", settlement: 1.1, displacement: 0.031 });
  await open(page, given);
  await page.locator(".card", { hasText: "S 1100 mm on" }).getByRole("button", { name: "Exclude" }).tap();
  await expect(headline(page, "doubtCount")).toHaveText("0");
  await expect(headline(page, "verdict")).toHaveText("Stop");

  // Reading both again neither takes the bad value back nor writes over it.
  await answer(page);
  await button(page, "Today's readings").tap();
  await page.getByLabel(/^Lateral displacement Last/).fill("32");
  await page.getByLabel(/^Settlement Last/).fill("110");
  expect((await inputs(page)).readings.slice(15)).toMatchObject([
    { settlement: 1.1, omitSettlement: true, displacement: { text: "32" } },
    { settlement: { text: "110" } },
  ]);
});

test("a settlement that is excluded on its chart leaves the rest of its row in use", async ({ page }) => {
  await open(page, { ...site(), shown: "A" });
  const chart = canvas(page, "history");
  await expect(chart).toHaveAttribute("style", /height/);
  const { width, height } = await chart.boundingBox();
  await chart.tap({ position: { x: width / 2, y: height / 2 } });
  await expect(page.locator("output.reading")).toContainText("Settlement");
  await page.locator("output.reading button").tap();
  const marks = (await inputs(page)).readings.flatMap(Object.keys).filter((key) => key.startsWith("omit"));
  expect(marks).toEqual(["omitSettlement"]);
});

for (const table of ["instruments", "readings"]) {
  test(`a plain list of pairs is imported at the ${table}`, async ({ page }) => {
    await open(page, { readings: site().readings, instruments: [{ instrument: "P1", area: "North" }] });
    await expect(headline(page, "verdict")).toHaveText("Undecided");
    await give(page, table, "Peg,Plate", "D1,P1");
    await button(page, "Add to the record").tap();
    expect(await inputs(page)).toEqual({
      readings: site().readings,
      instruments: [
        { instrument: "P1", area: "North" },
        { instrument: "D1", plate: "P1" },
      ],
    });
  });
}

test("a round that is open across midnight shows no error, and splits no reading", async ({ page }) => {
  await open(page, site(), "2026-05-11T23:59:50");
  await button(page, "Today's readings").tap();
  const round = page.getByRole("dialog");
  await round.getByLabel(/^Settlement Last/).fill("1");
  await page.clock.setFixedTime("2026-05-12T00:00:01");
  await page.keyboard.type("1");
  await answer(page);
  await page.keyboard.type("2");
  await button(page, "Next").tap();
  await expect(round).toContainText("2026-05-12");
  await round.getByLabel(/^Settlement Last/).fill("120");

  await page.clock.setFixedTime("2026-05-13T07:00:00");
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await expect(round).toContainText("Last: 120 mm, on 2026-05-12");
  await expect(round.getByLabel(/^Settlement Last/)).toHaveValue("");
  expect((await inputs(page)).readings.slice(15)).toMatchObject([
    { instrument: "A", date: "2026-05-11", settlement: { text: "112" } },
    { instrument: "P1", date: "2026-05-12", settlement: { text: "120" } },
  ]);
});

test("a double tap in the round moves on by one instrument", async ({ page, context }) => {
  const given = { ...site(), today: "2026-05-11" };
  given.instruments.unshift({ instrument: "P0" });
  given.readings.push({ instrument: "P0", date: "2026-05-10", fill: 2, settlement: 0.1, displacement: 0 });
  await open(page, given);
  await button(page, "Today's readings").tap();
  await page.getByLabel(/^Settlement Last/).fill("110");
  const [{ x, y }, devtools] = [await centre(button(page, "Next")), await context.newCDPSession(page)];
  // The touches carry their own times, so they are a double tap however slow the machine is.
  const start = Date.now() / 1000;
  for (const timestamp of [start, start + 0.2]) {
    await devtools.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }], timestamp });
    await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [], timestamp });
  }
  await expect(page.getByRole("dialog").getByRole("combobox")).toHaveValue("1");
});

test("a second day's density tests add to the first day's, and the same file twice adds nothing", async ({ page }) => {
  await page.goto("#/new/proctor");
  const day = (date) => ["Date,Place,Water content (%),Wet density (g/cm3)", `${date},No. 1,15,1.92`];
  await give(page, "fieldTests", ...day("2026-06-08"));
  await expect(box(page, "fieldTests.0.date")).toHaveValue("2026-06-08");
  for (const added of [1, 0]) {
    await give(page, "fieldTests", ...day("2026-06-09"));
    await expect(page.getByRole("dialog")).toContainText(`New rows: ${added}.`);
    await button(page, "Add to the record").tap();
  }
  expect((await inputs(page)).fieldTests.map(({ date }) => date)).toEqual(["2026-06-08", "2026-06-09"]);
});

test("a plate's later readings add to its earlier ones, and another plate's can replace them", async ({ page }) => {
  await page.goto("#/new/settlement-forecast");
  await give(page, "readings", "Time (day),Settlement (mm)", "0,0", "10,500", "20,750");
  await expect(box(page, "readings.2.time")).toHaveValue("20");
  await give(page, "readings", "Time (day),Settlement (mm)", "30,875", "40,937.5");
  await button(page, "Add to the record").tap();
  await expect(headline(page, "asaokaSettlement")).toHaveText("1000 mm");
  await give(page, "readings", "Time (day),Settlement (mm)", "5,0", "15,20");
  await expect(page.getByRole("dialog")).toContainText("another plate");
  await button(page, "Replace the table").tap();
  await button(page, "Use 2 rows").tap();
  expect((await inputs(page)).readings).toHaveLength(2);
});

test("an adopted programme keeps the rate of filling, and is on whole days", async ({ page }) => {
  test.slow();
  await page.goto("#/embankment");
  await answer(page);
  const given = { ...(await inputs(page)), fillRate: 0.03, liftThickness: 2, slip: "search" };
  await openProject(page, { version: 3, calculations: [{ id: "own", calculator: "embankment", inputs: given }] });
  await page.goto("#/calculation/own");
  await showTab(page, "checks");
  await button(page, "Adopt the programme").first().tap({ timeout: 60_000 });
  await expect(page.locator("[data-notice=programme-adopted]")).toBeAttached({ timeout: 60_000 });
  const { fillRate, stages } = await inputs(page);
  expect(fillRate).toBe(0.03);
  expect(stages.filter(({ time }) => !Number.isInteger(time))).toEqual([]);
});
