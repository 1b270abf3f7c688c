//! The compaction curve, and field tests judged against it.

mod examples;
mod explain;
mod fields;
mod laboratory;

use fields::*;
use laboratory::Laboratory;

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
        label: t("Use this maximum density for the fill", "この最大乾燥密度を締固め土の計算へ"),
        sends: &[("maxDryDensity", "maxDryDensity")],
        sets: &[("compactionCurve", "null")],
    }],
    design: Design::NONE,
    heavy: false,
    rules: |_, _| {},
    run,
};

static MAX_DRY_DENSITY: Output = Output::new("maxDryDensity", "ρ_dmax", Density, REPORTED_MAXIMUM.label).headline();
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

fn run(inputs: &Record, report: &mut Report) -> Result<(), Problem> {
    let laboratory = inputs.has(&POINTS).then(|| Laboratory::new(inputs)).transpose()?;
    let (optimum, maximum) = match &laboratory {
        Some(Laboratory { peak, .. }) => (Some(peak.0), peak.1),
        None => (inputs.optional(&OPTIMUM), inputs.number(&REPORTED_MAXIMUM)),
    };
    let (required, gravity) = (inputs.number(&REQUIRED_COMPACTION), inputs.optional(&SPECIFIC_GRAVITY));
    report.result(&MAX_DRY_DENSITY, maximum);
    report.result(&OPTIMUM_WATER, optimum);
    report.result(&REQUIRED_DENSITY, maximum * required / 100.0);
    let possible = optimum.zip(gravity.filter(|gravity| *gravity > maximum));
    report.result(&SATURATION, possible.map(|(water, gravity)| saturation(water, maximum, gravity)));

    let tests: Vec<_> = inputs.rows(&FIELD_TESTS).iter().map(state).collect();
    let compaction = |density: f64| 100.0 * density / maximum;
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
    let reported = optimum.map(|water| (water, maximum));
    let known = laboratory.as_ref().map_or(reported.as_slice(), |test| &test.points);
    check_saturation(known.iter().chain(&tests).copied(), gravity, report);
    if let Some(laboratory) = &laboratory {
        laboratory.notices(report);
    }
    report.explain(|page| {
        page.define_inputs(CALCULATOR.fields(), inputs);
        explain::working(page, inputs, optimum, maximum);
        explain::chart(page, inputs, laboratory.as_ref(), maximum, &tests);
    });
    Ok(())
}

fn check_saturation(mut points: impl Iterator<Item = Point>, gravity: Option<f64>, report: &mut Report) {
    let too_wet = |&(water, density): &Point| {
        gravity.is_some_and(|g| density >= g || saturation(water / 100.0, density, g) > MOST_SATURATION)
    };
    if let Some((water, _)) = points.find(too_wet) {
        let message = t(
            "The point at {water} lies above the zero-air-voids line, which no soil can. Check it and the specific \
             gravity.",
            "含水比 {water} \
             の点がゼロ空気間隙曲線より上にあり、あり得ない状態です。測定値と土粒子の比重を確認してください。",
        );
        report.notice(Notice::caution("above-zero-air-voids", message.with("water", Percent.of(water))));
    }
}
