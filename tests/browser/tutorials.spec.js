// The manual's tutorials, followed by touch on an upright tablet. Each reports its taps.
// What a tutorial prints in bold are its results, and the walk must meet every one of them, in order.

import { readFileSync } from "node:fs";
import { loadEngine } from "../../scripts/lib/engine.js";
import { box, expect, pick, test } from "./fixtures.js";
import { answer } from "./touch.js";

const FILES = "docs/manual/files";
const { calculators } = await loadEngine();

function statedResults(language, tutorial) {
  const html = readFileSync(`dist/manual/${language}/${tutorial}.html`, "utf8");
  return Array.from(html.matchAll(/<strong>(.*?)<\/strong>/g), ([, figure]) => figure);
}

/** Buttons and links are given by their English and their Japanese names. */
function hand(page, language, stated) {
  const said = (names) => names[language === "ja" ? 1 : 0];
  const titleOf = (id) => calculators({ language }).find((known) => known.id === id);
  const user = {
    taps: 0,
    async tap(target) {
      user.taps++;
      // An answer that arrives from the worker can move the form under the finger.
      await expect(page.locator(".calculator[aria-busy=true]")).toHaveCount(0, { timeout: 60_000 });
      await target.first().tap({ timeout: 60_000 });
    },
    press: (...names) => user.tap(page.getByRole("button", { name: said(names) })),
    /** A suggested edit goes once it is taken. */
    async accept(...names) {
      await user.press(...names);
      await expect(page.getByRole("button", { name: said(names) })).toHaveCount(0);
    },
    follow: (...names) => user.tap(page.getByRole("link", { name: said(names), exact: true })),
    async start(...names) {
      await page.goto("#/");
      await user.tap(page.locator(".job", { hasText: said(names) }).getByRole("button"));
      await expect(page.locator(".calculations li").first()).toBeVisible();
    },
    async open(id) {
      if (!page.url().endsWith("#/project")) await user.follow("Project", "プロジェクト");
      await user.tap(page.locator(".calculations").getByRole("link", { name: titleOf(id).title, exact: true }));
      await expect(page.locator(`jiban-calc[calculator=${id}] [aria-busy=false] .inputs`)).toBeVisible({
        timeout: 30_000,
      });
    },
    async openNew(id) {
      await user.follow("Calculators", "計算一覧");
      await user.tap(page.getByRole("link", { name: titleOf(id).title, exact: true }));
    },
    async type(values) {
      for (const [path, text] of Object.entries(values)) {
        await user.tap(box(page, path));
        await expect(box(page, path)).toBeFocused();
        await box(page, path).fill(String(text));
      }
    },
    async rows(table, rows) {
      for (const [index, row] of rows.entries()) {
        if (index > 0) await user.tap(page.locator(`button[name=${table}]`));
        await user.type(
          Object.fromEntries(Object.entries(row).map(([key, text]) => [`${table}.${index}.${key}`, text])),
        );
      }
    },
    /** A list takes a tap to open it and one to choose, and so does a file. */
    async choose(action) {
      user.taps += 2;
      await action;
    },
    async import(table, file) {
      await user.choose(page.locator(`[data-key=${table}] input[type=file]`).setInputFiles(`${FILES}/${file}`));
      await user.tap(page.locator("dialog .primary"));
    },
    /** The results with these keys must be the next that the tutorial states. */
    async read(...keys) {
      const shown = () =>
        page
          .locator("jiban-calc")
          .evaluate(({ answer }, keys) => keys.map((key) => answer?.results?.[key]?.text), keys);
      await expect.poll(shown, { timeout: 30_000 }).toEqual(stated.splice(0, keys.length));
    },
    readIn: (target) => expect(target).toHaveText(stated.shift()),
    /** From the project's page if it is `whole`. */
    async print(whole) {
      if (whole) await user.follow("Project", "プロジェクト");
      if (whole) await expect(page.locator(".calculations")).toBeVisible();
      await user.follow("Report", "計算書");
      await expect(page.locator(".report .figures").first()).toBeVisible({ timeout: 30_000 });
      await expect(page.locator(".report .pending")).toHaveCount(0, { timeout: 30_000 });
      await page.evaluate(() => void (window.print = () => (document.title = "printed")));
      await user.press("Print or PDF", "印刷・PDF");
      await expect(page).toHaveTitle("printed", { timeout: 30_000 });
      console.log(`${test.info().title}, ${language}: ${user.taps} taps`);
    },
  };
  return user;
}

const verdict = (page, kind) => page.locator(`.summary .verdict.${kind}`).first();

async function expectEveryCheckToPass(page) {
  // A linked calculation is stale, and not busy, while its sources are worked out.
  await expect(page.locator(".calculator[aria-busy=false]:not(.stale)")).toBeVisible({ timeout: 30_000 });
  const { checks } = await answer(page);
  expect(checks.length).toBeGreaterThan(0);
  expect(checks.filter(({ passes }) => !passes)).toEqual([]);
}

/** The second half of the site tutorial. */
async function updateTheDesign(user, page) {
  const finding = page.locator(".finding");
  const inputs = () => page.locator("jiban-calc").evaluate(({ inputs }) => inputs);
  await user.follow("Project", "プロジェクト");
  await user.choose(page.locator("jiban-project input[type=file]").last().setInputFiles(`${FILES}/design.jiban.json`));
  await expect(page.locator(".calculations .glance .verdict.pass").first()).toBeVisible({ timeout: 30_000 });
  await user.choose(page.getByLabel(/Add a calculation|計算を追加/).selectOption("monitoring"));
  await user.import("readings", "plates.csv");
  await user.type({ today: "2026-06-29" });
  await user.tap(page.locator(".card-name").getByRole("button", { name: "A", exact: true }));
  await user.press("Check the embankment's design against this plate", "この沈下板で盛土の設計を照合する");
  await user.read("settlementRatio");

  // The link holds to its plate while another is plotted.
  await user.open("monitoring");
  await user.tap(page.locator(".card-name").getByRole("button", { name: "B", exact: true }));
  await user.follow("Project", "プロジェクト");
  await expect(finding).toHaveText(/The design no longer holds|設計の見直しが必要です/, { timeout: 30_000 });
  await user.open("embankment");
  const { plate, stages } = await inputs();
  expect([plate, stages.length]).toEqual(["A", 6]);

  await user.accept("Update the design from the readings", "測定値で設計を見直す");
  await user.read("designSettlement", "finalSettlement", "addedThickness", "removalTime");
  await user.accept("Adopt the update", "見直しを採用");
  await expectEveryCheckToPass(page);
  await user.press("Undo", "元に戻す");
  await expect.poll(async () => (await inputs()).stages).toEqual(stages);

  await user.follow("Report", "計算書");
  await user.choose(page.getByLabel(/Level of detail|出力内容/).selectOption("handout", { timeout: 30_000 }));
  await expect(page.locator(".handout table")).toHaveCount(2);
  await expect(page.locator(".report :is(.title-block, .finding, .basis-line, img)")).toHaveCount(4);
  const pdf = await page.pdf({ preferCSSPageSize: true });
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
  console.log(`The update of the design: ${user.taps} taps in all`);
}

const BOTH = {
  async quay(user, page) {
    await user.start("Quay wall with treated backfill", "固化処理土を裏込めとする岸壁");
    await user.open("ground-profile");
    await user.import("layers", "borehole.xml");
    await user.type({ "layers.0.frictionAngle": 35, "layers.1.undrainedStrength": 250 });
    await user.open("liquefaction");
    await user.type({ seismicCoefficient: 0.3 });
    await user.read("liquefiedTop", "liquefiedBottom", "minimumFactor", "liquefactionIndex");
    await user.accept("Treat the liquefiable ground", "この範囲を処理する");
    await expect(box(page, "treatedDepth")).toHaveValue("10");
    await user.type({ frictionAngle: 35, unitWeight: 18 });
    const mixes = [
      [2, 25],
      [4, 50],
      [8, 200],
    ];
    await user.rows(
      "trialMixes",
      mixes.map(([cementRatio, unconfinedStrength]) => ({ cementRatio, unconfinedStrength })),
    );
    await user.read("cementRatio", "cohesion");
    await user.open("gravity-wall");
    await user.type({
      height: 10,
      wallUnitWeight: 21,
      baseFriction: 0.6,
      frontWaterLevel: 7.5,
      seismicCoefficient: 0.2,
    });
    await user.read("requiredWidth", "requiredTreatedWidth", "untreatedRequiredWidth");
    await expectEveryCheckToPass(page);
    await user.open("slope-stability");
    await user.type({ requiredSafetyFactor: 1.1 });
    await user.read("safetyFactor");
    await expectEveryCheckToPass(page);
    await user.print(true);
    await expect(page.locator(".report .remark.error")).toHaveCount(0);

    await user.open("treated-sand");
    await user.choose(pick(page, "cementRatio"));
    await user.type({ cementRatio: 2 });
    await user.read("unconfinedStrength");
    const expected = {
      "treated-sand": "fail",
      liquefaction: "fail",
      "gravity-wall": "fail",
      "slope-stability": "undecided",
    };
    for (const [id, kind] of Object.entries(expected)) {
      await user.open(id);
      expect((await answer(page)).checks.map(({ verdict }) => verdict)).toContain(kind);
    }
  },

  async road(user, page) {
    await user.start("Embankment on soft ground", "軟弱地盤上の盛土");
    for (const [id, file, values, results] of [
      ["oedometer", "oedometer.csv", { effectiveStress: 75 }, ["yieldStress", "ocr"]],
      ["root-time", "load-step.csv", { drainagePath: 9.5 }, ["cv"]],
    ]) {
      await user.openNew(id);
      await expect(page.locator(`jiban-calc[calculator=${id}] .inputs`)).toBeVisible();
      await user.import("readings", file);
      await user.type(values);
      await user.read(...results);
      await user.press("Use for a layer of the ground profile", "地盤モデルの層へ");
      await expect(page.locator("jiban-calc[calculator=ground-profile] .inputs")).toBeVisible();
    }
    await user.type({
      waterDepth: 0,
      "layers.0.thickness": 12,
      "layers.0.unitWeight": 16,
      "layers.0.undrainedStrength": 20,
    });
    await user.tap(box(page, "firmBase"));
    await user.open("embankment");
    await user.type({
      height: 5,
      crestWidth: 20,
      sideSlope: 3,
      fillUnitWeight: 19,
      bermWidth: 14,
      bermHeight: 2.5,
      strengthRatio: 0.3,
    });
    await user.rows("stages", [
      { time: 0, thickness: 0 },
      { time: 10, thickness: 6.5 },
    ]);
    await user.type({ handover: 190, drainLength: 12, spacing: 1.2, drainDiameter: 0.05, allowableResidual: 200 });
    await user.read("leastFactor");
    await expect(verdict(page, "fail")).toBeVisible();
    await user.press("Find a design that meets every check", "すべての照査を満たす設計を求める");
    await user.accept("Adopt the design", "この設計を採用");
    await user.read("programmeTime", "leastFactor", "crestResidual", "requiredThickness");
    await expectEveryCheckToPass(page);
    await user.print(true);
  },

  async site(user, page) {
    await user.start("Field monitoring", "現場の動態観測");
    await user.open("monitoring");
    await user.import("readings", "week.csv");
    await user.type({ today: "2026-06-08", finalFill: 4 });
    await user.read("verdict", "doubtCount");
    await user.press("Exclude", "除外する");
    await user.press("Today's readings", "今日の測定値を入力");
    for (const [settlement, displacement] of [
      ["94", "17"],
      ["78", "12"],
    ]) {
      await expect(page.locator("#round-settlement")).toBeFocused();
      await page.keyboard.insertText(settlement);
      await user.tap(page.locator("#round-displacement"));
      await page.keyboard.insertText(displacement);
      await user.tap(page.locator("dialog .primary"));
    }
    await user.read("verdict", "worstSettlementRate", "worstDisplacementRate");
    await expect(verdict(page, "pass")).toBeVisible();
    await user.print(false);
    await updateTheDesign(user, page);
  },

  async lifts(user, page) {
    await user.start("Compaction control", "締固め管理");
    await user.open("proctor");
    await user.choose(pick(page, "maxDryDensity"));
    await user.type({ maxDryDensity: 1.75 });
    await user.import("fieldTests", "density-tests.csv");
    await user.tap(page.locator("details", { has: page.locator("[name=maxAirVoids]") }).locator("summary"));
    await user.type({ requiredMeanCompaction: 92, minWaterContent: 13, maxWaterContent: 19 });
    await user.read("lowestCompaction", "lowestMeanCompaction");
    await expect(page.locator(".badge.is-pass")).toHaveCount(1);
    await expect(page.locator(".card-name")).toHaveText(["No. 2"]);
    await user.print(false);
  },
};

const ENGLISH_ALONE = {
  async slope(user, page) {
    await user.start("Slope stability");
    await user.open("ground-profile");
    await user.type({ waterDepth: 12 });
    await user.rows("layers", [{ thickness: 20, unitWeight: 19, frictionAngle: 28, cohesion: 8 }]);
    await user.open("slope-stability");
    await user.choose(box(page, "shape").selectOption("cut"));
    await user.type({ height: 8, gradient: 1, requiredSafetyFactor: 1.3 });
    await user.read("safetyFactor");
    await expect(verdict(page, "fail")).toBeVisible({ timeout: 30_000 });
    await user.type({ gradient: 2 });
    await user.read("slipDepth", "safetyFactor");
    await expect(verdict(page, "pass")).toBeVisible({ timeout: 30_000 });
    await user.print(true);
  },

  async laboratory(user, page) {
    await user.start("Laboratory tests");
    for (const [id, file, values, results] of [
      ["oedometer", "oedometer.csv", { effectiveStress: 75 }, ["yieldStress", "compressionIndex", "ocr"]],
      ["root-time", "load-step.csv", { drainagePath: 9.5 }, ["t90", "cv"]],
    ]) {
      await user.open(id);
      await user.import("readings", file);
      await user.type(values);
      await user.read(...results);
    }
    await user.print(true);
    await expect(page.locator(".report .remark.error")).toHaveCount(0);
  },

  async columns(user, page) {
    await user.start("Deep mixing");
    await user.open("strength-statistics");
    await user.import("specimens", "cores.csv");
    await user.read("mean", "variation");
    await user.open("deep-mixing");
    await user.type({ improvementRatio: 49, columnDiameter: 1, columnLength: 10, footingWidth: 6, footingLength: 8 });
    await user.type({ appliedPressure: 70, specimenDiameter: 50, specimenHeight: 100, clayStrength: 15 });
    await user.read("capacity", "allowablePressure");
    await user.press("Solve for…");
    await expect(page.getByRole("button", { name: "Use this value" })).toBeVisible();
    await user.readIn(page.locator("#studies-panel .found dd").first());
    await user.print(true);
  },
};

for (const [language, tutorials] of Object.entries({ en: { ...BOTH, ...ENGLISH_ALONE }, ja: BOTH })) {
  test.describe(language, () => {
    test.use({ viewport: { width: 820, height: 1180 }, locale: language });
    test.slow();
    for (const [name, follow] of Object.entries(tutorials))
      test(name, async ({ page }) => {
        const stated = statedResults(language, name);
        expect(stated).not.toEqual([]);
        await follow(hand(page, language, stated), page);
        expect(stated).toEqual([]);
      });
  });
}

test("the tutorials that are followed in English alone state the same results in Japanese", () => {
  for (const name of Object.keys(ENGLISH_ALONE)) expect(statedResults("ja", name)).toEqual(statedResults("en", name));
});
