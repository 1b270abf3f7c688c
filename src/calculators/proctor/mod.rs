//! The compaction curve, and field tests judged against it.

mod examples;
mod explain;
mod fields;
mod laboratory;
mod site;

use fields::*;
use laboratory::Laboratory;
use site::{FieldTest, VERDICTS};

use super::common::REQUIRED_COMPACTION;
use super::readings::*;
use super::references::KAWAI;
use crate::mechanics::akima::Akima;
use crate::mechanics::numeric::{Point, extent};
use crate::mechanics::phases::{MOST_SATURATION, saturation};
use crate::sheet::prelude::*;

pub static CALCULATOR: Calculator = Calculator {
    id: "proctor",
    title: t!("Compaction test", "締固め試験"),
    question: t!("Does this lift of fill pass?", "この層の締固めは合格か"),
    summary: t!(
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
        label: t!("Use this maximum density for the fill", "この最大乾燥密度を締固め土の計算へ"),
        sends: &[("maxDryDensity", "maxDryDensity")],
        sets: &[("compactionCurve", "null")],
    }],
    design: Design::NONE,
    procedure: Procedure::quick(|_, _| {}, run),
};

static MAX_DRY_DENSITY: Output = Output::new("maxDryDensity", "ρ_dmax", Density, REPORTED_MAXIMUM.label).headline();
static OPTIMUM_WATER: Output = Output::new("optimumWaterContent", "w_opt", Percent, OPTIMUM.label).headline();
static LOWEST: Output = Output::new("lowestCompaction", "D_min", Percent, t!("Lowest D value", "締固め度の最小値"))
    .headline()
    .more_is_safer();
static REQUIRED_DENSITY: Output =
    Output::new("requiredDryDensity", "ρ_dreq", Density, t!("Dry density to pass", "合格に必要な乾燥密度"))
        .more_is_safer();
static SATURATION: Output =
    Output::new("optimumSaturation", "S_r", Percent, t!("Saturation at the optimum", "最適含水比での飽和度"));
static COMPACTION: Output = Output::new("compaction", "D", Percent, t!("D value", "締固め度")).more_is_safer();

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

    let tests: Vec<_> = inputs.rows(&FIELD_TESTS).iter().map(|row| FieldTest::new(inputs, row, maximum)).collect();
    site::judge(&tests, required, report);
    let reported = optimum.map(|water| (water, maximum));
    let known = laboratory.as_ref().map_or(reported.as_slice(), |test| &test.points);
    report.notices.extend(known.iter().find_map(|&point| above_zero_air_voids(point, gravity)));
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

/// Stands in for a blank specific gravity. Few soils' grains are heavier, so few sound tests are doubted.
const HEAVY_GRAINS: f64 = 2.8;

fn above_zero_air_voids((water, density): Point, gravity: Option<f64>) -> Option<Notice> {
    let grains = gravity.unwrap_or(HEAVY_GRAINS);
    let message = if gravity.is_some() {
        t!(
            "{density} at {water} lies above the zero-air-voids line, which no soil can. Check both, whether the \
             density is wet or dry, and the specific gravity.",
            "含水比 {water}・乾燥密度 {density} はゼロ空気間隙曲線より上で、あり得ない状態です。測定値、湿潤・乾燥密度の取り違え、土粒子の比重を確認してください。",
        )
    } else {
        t!(
            "{density} at {water} lies above the zero-air-voids line of ordinary soil. Check both and whether the \
             density is wet or dry, or enter the specific gravity.",
            "含水比 {water}・乾燥密度 {density} は通常の土のゼロ空気間隙曲線より上です。測定値と湿潤・乾燥密度の取り違えを確認するか、土粒子の比重を入力してください。",
        )
    };
    (density >= grains || saturation(water / 100.0, density, grains) > MOST_SATURATION).then(|| {
        Notice::caution(
            "above-zero-air-voids",
            message.with("density", Density.of(density)).with("water", Percent.of(water)),
        )
    })
}
