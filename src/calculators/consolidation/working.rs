use super::analysis::Analysis;
use super::results::*;
use super::strength;
use crate::calculators::parts::soft_ground::{self, by_layer, residual};
use crate::framework::prelude::*;

pub fn write(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    let Analysis { ground, solution, fit, .. } = analysis;
    page.in_appendix(|page| soft_ground::working::method(page, solution));
    soft_ground::working::drains(page, inputs, analysis.column());
    if fit.is_some() {
        page.heading(t!("Fit to the readings", "測定値への当てはめ"));
        page.found_result(&SIZE_FACTOR, "f_m").note(t!(
            "The factors are fitted by least squares. The layers' values in the results include both factors.",
            "最小二乗法によります。結果の各層の値は補正倍率を掛けたものです。"
        ));
        page.found_result(&RATE_FACTOR, "f_c");
        page.found_result(&MISFIT, "r = sqrt((Σ (S - S_obs)²)/N)");
    }
    page.define("p", Pressure.of(ground.loading.last()));
    page.in_appendix(|page| soft_ground::working::layers(page, analysis.column()));
    page.heading(by_layer::TABLE.title);
    by_layer::working(page, analysis.column());
    page.found_result(&TARGET_TIME, "t_U").source(soft_ground::working::theory(solution)).note(t!(
        "At this time the primary settlement first reaches the target degree of consolidation.",
        "一次圧密沈下量が初めて最終沈下量の目標割合に達する時間です。"
    ));
    page.found_result(&AT_PROFILE, "S").in_appendix().note(
        t!("The consolidation equation is solved at {time}.", "{time} での解です。")
            .with("time", Days.of(analysis.profile_time)),
    );
    residual::working(page, analysis.column());
    strength::working(page, inputs, analysis);
}
