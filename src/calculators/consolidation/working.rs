use super::analysis::Analysis;
use super::results::*;
use super::strength;
use crate::calculators::parts::soft_ground::{self, residual};
use crate::framework::prelude::*;

pub fn write(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    let Analysis { ground, solution, fit, .. } = analysis;
    soft_ground::working::method(page, solution);
    soft_ground::working::drains(page, inputs, analysis.column());
    if fit.is_some() {
        page.heading(t!("Fit to the readings", "測定値への当てはめ"));
        page.found_result(&SIZE_FACTOR, "f_m").note(t!(
            "By least squares. The layers below have both factors in them.",
            "最小二乗法によります。以下の各層の値は補正倍率を掛けたものです。",
        ));
        page.found_result(&RATE_FACTOR, "f_c");
        page.found_result(&MISFIT, "r = sqrt((Σ (S - S_obs)²)/N)");
    }
    page.define("p", Pressure.of(ground.loading.last()));
    soft_ground::working::layers(page, analysis.column());
    page.found_result(&TARGET_TIME, "t_U").note(t!(
        "When the primary settlement first reaches the target share of the final.",
        "一次圧密沈下量が初めて最終沈下量の目標割合に達する時間です。",
    ));
    page.found_result(&AT_PROFILE, "S")
        .note(t!("The solution at {time}.", "{time} での解です。").with("time", Days.of(analysis.profile_time)));
    if let Some(residual) = &analysis.residual {
        residual::working(page, residual);
    }
    strength::working(page, inputs, analysis);
}
