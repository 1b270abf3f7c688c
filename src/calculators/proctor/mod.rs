//! The compaction curve, and field tests judged against it.

mod examples;
mod explain;
mod fields;

use fields::*;

use super::common::REQUIRED_COMPACTION;
use super::readings::*;
use super::references::KAWAI;
use crate::mechanics::akima::Akima;
use crate::mechanics::numeric::{Point, extent};
use crate::mechanics::phases::{MOST_SATURATION, saturation};
use crate::sheet::prelude::*;

pub static CALCULATOR: Calculator = Calculator {
    id: "proctor",
    title: t("Compaction test", "締固め試験"),
    question: t("Does this lift of fill pass?", "この層の締固めは合格か"),
    summary: t(
        "Maximum dry density and optimum water content, and each field test's D value.",
        "最大乾燥密度・最適含水比と、現場密度試験の締固め度を求めます。",
    ),
    sections: &SECTIONS,
    results: &[&MAX_DRY_DENSITY, &OPTIMUM_WATER, &LOWEST, &REQUIRED_DENSITY, &SATURATION],
    tables: &[&VERDICTS],
    examples: &examples::ALL,
    references: &[&KAWAI],
    links: &[Link {
        to: "compacted-fill",
        label: t("Use this density for the fill", "この最大乾燥密度を締固め土の計算へ"),
        sends: &[("maxDryDensity", "maxDryDensity")],
        sets: &[("compactionCurve", "null")],
    }],
    design: Design::NONE,
    heavy: false,
    rules: |_, _| {},
    run,
};

static MAX_DRY_DENSITY: Output =
    Output::new("maxDryDensity", "ρ_dmax", Density, t("Maximum dry density", "最大乾燥密度")).headline();
static OPTIMUM_WATER: Output = Output::new("optimumWaterContent", "w_opt", Percent, OPTIMUM.label).headline();
static LOWEST: Output = Output::new("lowestCompaction", "D_min", Percent, t("Lowest D value", "締固め度の最小値"))
    .headline()
    .more_is_safer();
static REQUIRED_DENSITY: Output =
    Output::new("requiredDryDensity", "ρ_dreq", Density, t("Dry density to pass", "合格に必要な乾燥密度"))
        .more_is_safer();
static SATURATION: Output =
    Output::new("optimumSaturation", "S_r", Percent, t("Saturation at the optimum", "最適含水比での飽和度"));
static COMPACTION: Output = Output::new("compaction", "D", Percent, t("D value", "締固め度")).more_is_safer();

static VERDICTS: TableOutput = TableOutput {
    key: "fieldTests",
    title: FIELD_TESTS.label,
    columns: &[
        &Output::new("name", "", Ratio, NAME.label),
        &Output::new("waterContent", "w", Percent, WATER_CONTENT.label),
        &Output::new("dryDensity", "ρ_d", Density, DRY_DENSITY.label),
        &COMPACTION,
        &Output::new("passes", "", Ratio, t("Verdict", "判定")),
    ],
};

/// Water content in percent, and dry density.
fn state(row: &Record) -> Point {
    let water = row.number(&WATER_CONTENT);
    (water, row.optional(&DRY_DENSITY).unwrap_or_else(|| row.number(&WET_DENSITY) / (1.0 + water / 100.0)))
}

/// The curve through `points`, unless its highest point is at an end.
fn peaked(points: &[Point]) -> Option<Akima> {
    let [first, inner @ .., last] = points else { return None };
    let highest = extent(inner.iter().map(|point| point.1)).1;
    (highest >= first.1.max(last.1) && highest > first.1.min(last.1)).then(|| Akima::new(points.to_vec())).flatten()
}

fn run(inputs: &Record, report: &mut Report) -> Result<(), Problem> {
    let readings = Readings::new(inputs, &POINTS, &state);
    let points = readings.in_order(3)?;
    let curve = peaked(&points).ok_or_else(|| {
        readings.refuse(
            "no-peak",
            t(
                "The highest point is at one end, so the test has not passed its peak. Add a point beyond that end.",
                "最も高い点が端にあり、ピークが確認できません。その外側の含水比で測点を追加してください。",
            ),
        )
    })?;
    let peak = inputs.optional(&OPTIMUM).map_or_else(|| curve.peak(), |water| (water, curve.at(water)));
    let (driest, wettest) = curve.span();
    if !(driest..=wettest).contains(&peak.0) || peak.1 <= 0.0 {
        let message = t(
            "Enter a water content on the curve, from {low} to {high}.",
            "曲線上の含水比（{low}〜{high}）を入力してください。",
        );
        return Err(Problem::at(
            &OPTIMUM,
            "outside-test",
            message.with("low", Percent.of(driest)).with("high", Percent.of(wettest)),
        ));
    }
    let (required, gravity) = (inputs.number(&REQUIRED_COMPACTION), inputs.optional(&SPECIFIC_GRAVITY));
    report.result(&MAX_DRY_DENSITY, peak.1);
    report.result(&OPTIMUM_WATER, peak.0);
    report.result(&REQUIRED_DENSITY, peak.1 * required / 100.0);
    report.result(
        &SATURATION,
        gravity.filter(|gravity| *gravity > peak.1).map(|gravity| saturation(peak.0, peak.1, gravity)),
    );

    let tests: Vec<_> = inputs.rows(&FIELD_TESTS).iter().map(state).collect();
    let compaction = |density: f64| 100.0 * density / peak.1;
    if !tests.is_empty() {
        let lowest = compaction(extent(tests.iter().map(|test| test.1)).0);
        report.result(&LOWEST, lowest);
        report.check("compaction", LOWEST.label, Percent.of(lowest), Limit::AtLeast(required));
        report.table(
            &VERDICTS,
            tests.iter().zip(inputs.rows(&FIELD_TESTS)).enumerate().map(|(index, (&(water, density), row))| {
                let name = row.name(&NAME).map_or_else(|| (index + 1).to_string(), str::to_owned);
                let passes = Limit::AtLeast(required).allows(compaction(density));
                [Cell::Text(name), water.into(), density.into(), compaction(density).into(), Cell::Verdict(passes)]
            }),
        );
    }
    notices(&points, &tests, gravity, peak, report);
    readings.note_omissions(report);
    report.explain(|page| {
        page.define_inputs(CALCULATOR.fields(), inputs);
        explain::working(page, inputs, peak);
        explain::chart(page, inputs, &readings, &curve, peak, &tests);
    });
    Ok(())
}

fn notices(points: &[Point], tests: &[Point], gravity: Option<f64>, peak: Point, report: &mut Report) {
    let too_wet = |&(water, density): &Point| {
        gravity.is_some_and(|g| density >= g || saturation(water / 100.0, density, g) > MOST_SATURATION)
    };
    if let Some(&(water, _)) = points.iter().chain(tests).find(|point| too_wet(point)) {
        let message = t(
            "The point at {water} lies above the zero-air-voids line, which no soil can. Check it and the specific \
             gravity.",
            "含水比 {water} \
             の点がゼロ空気間隙曲線より上にあり、あり得ない状態です。測定値と土粒子の比重を確認してください。",
        );
        report.notice(Notice::caution("above-zero-air-voids", message.with("water", Percent.of(water))));
    }
    let without = |index| peaked(&[&points[..index], &points[index + 1..]].concat()).map(|curve| curve.peak().1);
    let (low, high) = extent((0..points.len()).filter_map(without).chain([peak.1]));
    let highest = extent(points.iter().map(|point| point.1)).1;
    if points.len() < 5 || peak.1 > highest + 0.02 {
        let message = t(
            "Few points lie near the peak, so it is poorly fixed. Add one near {water}.",
            "ピーク付近の測点が少なく、ピークの位置が不確かです。含水比 {water} 付近に測点を追加してください。",
        );
        report.notice(Notice::caution("short-record", message.with("water", Percent.of(peak.0))));
    }
    if high > low {
        let message = t(
            "Leaving out any one point gives a maximum from {low} to {high}.",
            "どれか1点を除くと、最大乾燥密度は {low}〜{high} の範囲で変わります。",
        );
        report.notice(Notice::note("peak-spread", message.with("low", Density.of(low)).with("high", Density.of(high))));
    }
}
