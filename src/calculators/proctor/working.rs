use std::collections::BTreeSet;

use super::criteria::Gauge;
use super::fields::*;
use super::optimum;
use super::results::*;
use super::site::Site;
use crate::calculators::parts::phrases::comma_separated;
use crate::calculators::parts::reading_references::AKIMA;
use crate::calculators::parts::references::KAWAI;
use crate::framework::prelude::*;

/// The table has them all; the working shows how.
const MOST_WORKED: usize = 10;

pub fn describe(page: &mut Explanation, site: &Site, maximum: f64) {
    let mean = t!("mean relative compaction of at least {bound} in each lot", "ロットの平均締固め度 {bound} 以上");
    let mean = site.required_mean.map(|bound| mean.with("bound", Percent.of(bound)));
    let criteria = comma_separated(site.criteria.iter().map(|criterion| criterion.in_words()).chain(mean));
    let sentence = t!(
        "The maximum dry density is {maximum}, and the compaction specification requires {criteria}.",
        "最大乾燥密度は {maximum} で、締固めの規定は{criteria}です。",
    );
    page.describe(sentence.with("maximum", MAX_DRY_DENSITY.shown(maximum)).with("criteria", criteria));
}

pub fn write(page: &mut Explanation, inputs: &Inputs, optimum: Option<f64>, maximum: f64, site: &Site) {
    page.heading(t!("Compaction curve", "締固め曲線"));
    if let Some(water) = optimum {
        page.found(OPTIMUM_WATER.label, "w_opt", Percent.of(water));
    }
    let mut step = page.found(MAX_DRY_DENSITY.label, "ρ_dmax", Density.of(maximum));
    if inputs.has(&POINTS) {
        step.source(&AKIMA).note(t!(
            "The peak is read from Akima's curve through the points, which distant points do not distort.",
            "測点を通る秋間（Akima）の補間曲線上の値です。離れた点の影響を受けません。",
        ));
    } else {
        step.note(t!("The value is entered from the laboratory report.", "入力値です。"));
    }
    page.define("ρ_w", Density.of(1.0));
    if let Some(gravity) = site.optimum.estimated_with.filter(|gravity| *gravity > maximum && !site.tests.is_empty()) {
        page.define("G_s", Ratio.of(gravity));
        page.define("S_r", Percent.of(optimum::PEAK_SATURATION));
        let title = t!("Estimated optimum water content", "最適含水比の推定値");
        page.step(title, "w_opt = S_r (ρ_w/ρ_dmax - 1/G_s)", Percent.of(site.optimum.water)).note(t!(
            "The saturation at the peak is assumed. The estimate is used only to find tests that are far from the optimum.",
            "ピークの飽和度は仮定値です。この推定値は、最適含水比から大きく離れた試験を見つけるためだけに用います。",
        ));
    }
    page.result(&SATURATION, "S_r = w_opt G_s/(G_s ρ_w/ρ_dmax - 1)");
    page.result(&REQUIRED_DENSITY, "ρ_dreq = D_req ρ_dmax").source(KAWAI.equation("1"));
    field_tests(page, site);
}

/// The tests that govern a criterion are worked first, and some of the others in the appendix.
fn field_tests(page: &mut Explanation, site: &Site) {
    if site.tests.is_empty() {
        return;
    }
    let worked_out = site.criteria.iter().filter(|criterion| !criterion.is_of_water());
    let governing: BTreeSet<_> = worked_out.filter_map(|criterion| Some(site.governing(*criterion)?.0)).collect();
    for &at in &governing {
        field_test(page, site, at);
    }
    page.in_appendix(|page| {
        let others = (0..site.tests.len()).filter(|at| !governing.contains(at));
        others.take(MOST_WORKED).for_each(|at| field_test(page, site, at));
        page.heading(t!("Summary of the tests", "すべての試験"));
        for output in [&LOWEST_MEAN, &HIGHEST_AIR, &LOWEST_SATURATION, &FAILED_TESTS, &LOT_COUNT, &FAILED_LOTS] {
            page.found_result(output, output.symbol);
        }
    });
}

fn field_test(page: &mut Explanation, site: &Site, at: usize) {
    let test = &site.tests[at];
    page.heading(site.title_of(at));
    page.define_inputs(FIELD_TESTS.columns().iter().copied(), test.row);
    if test.row.has(&WET_DENSITY) {
        page.step(DRY_DENSITY.label, "ρ_d = ρ_t/(1 + w)", Density.of(test.density));
    }
    page.step(COMPACTION.label, "D = ρ_d/ρ_dmax", Percent.of(test.compaction)).source(KAWAI.equation("1"));
    for criterion in &site.criteria {
        match (criterion.gauge, test.value(criterion.gauge)) {
            (Gauge::Air, Some(air)) => page.step(AIR.label, "v_a = 1 - ρ_d (1/G_s + w)/ρ_w", Percent.of(air)),
            (Gauge::Saturation, Some(saturation)) => {
                page.step(TEST_SATURATION.label, "S_r = w G_s/(G_s ρ_w/ρ_d - 1)", Percent.of(saturation))
            }
            _ => continue,
        };
    }
}
