use super::analysis::Analysis;
use super::fields::*;
use super::results::*;
use crate::calculators::parts::references::KAWAI;
use crate::framework::prelude::*;

pub fn describe(page: &mut Explanation, &Analysis { point: (water, density), .. }: &Analysis) {
    let sentence = t!(
        "The fill is compacted to a dry density of {density} at a water content of {water}.",
        "盛土は、含水比 {water} で乾燥密度 {density} に締め固めます。",
    );
    page.describe(sentence.with("density", Density.of(density)).with("water", Percent.of(water)));
}

pub fn write(page: &mut Explanation, inputs: &Inputs, Analysis { fill, suctions, .. }: &Analysis) {
    if inputs.has(&SOAKED_TEST) {
        page.heading(t!("Calibration", "パラメータの同定"));
        for (output, value) in FITTED.iter().zip(fitted_values(&fill.model)) {
            page.found(output.label, output.symbol, output.measure.of(value))
                .source(t!("Least-squares fit to the two tests", "2本の試験への最小二乗法"));
        }
    }
    page.heading(t!("As-compacted state", "盛土の状態"));
    page.define("ρ_w", Density.of(1.0));
    page.result(&VOIDS, "e = G_s ρ_w/ρ_d - 1").source(KAWAI.equation("4"));
    page.result(&SATURATION, "S_r = w G_s/e");
    page.result(&COMPACTION, "D = ρ_d/ρ_dmax").source(KAWAI.equation("1"));
    if suctions.is_some() {
        page.found(SUCTION.label, "s", Pressure.of(fill.suction)).source(KAWAI.figure("7")).note(t!(
            "The suction is interpolated in dry density and water content, on a smooth surface of ln s through \
             the measurements.",
            "表の測定値を通る ln s の滑らかな曲面から、乾燥密度と含水比の両方について補間します。",
        ));
    }

    page.heading(t!("Consolidation yield stress", "圧密降伏応力"));
    let gap = t!("Void ratio margin to the virgin compression line", "正規圧密線までの間隙比の余裕",);
    page.step(gap, "Δe = e_0 - λ ln((σ_i + s)/(σ_vy0 + (1 + a) s)) - e", Ratio.of(fill.reserve()))
        .source(KAWAI.equation("3"))
        .note(t!(
            "λ is Cc/ln 10, though the paper calls it the compression index.",
            "λ は論文では圧縮指数と呼ばれますが、Cc/ln 10 です。",
        ));
    page.result(&YIELD_STRESS, "σ_vy = (σ_i + s) exp(max(Δe, 0)/(λ - κ)) - s").source(KAWAI.figure("16")).note(t!(
        "The yield stress is where the swelling line meets the virgin compression line. The slope of the swelling \
         line is taken as constant against ln(σ + s).",
        "弾性域の圧縮線と正規圧密線の交点です。弾性域の傾きは ln(σ + s) に対して一定とします。",
    ));
    page.step(
        t!("Void ratio margin after wetting", "浸水後の間隙比の余裕"),
        "Δe = e_0 - λ ln(σ_i/σ_vy0) - e",
        Ratio.of(fill.soaked().reserve()),
    )
    .source(KAWAI.equation("2"));
    page.result(&SOAKED_YIELD_STRESS, "σ_vys = σ_i exp(max(Δe, 0)/(λ - κ))");

    page.in_appendix(strength);

    let Some(stress) = inputs.optional(&LOAD) else { return };
    page.heading(t!("Wetting under load", "載荷状態での浸水"));
    let formula = "e_n = min(e - κ ln((σ_v + s)/(σ_i + s)), e_0 - λ ln((σ_v + s)/(σ_vy0 + (1 + a) s)))";
    page.step(t!("Void ratio before wetting", "浸水前の間隙比"), formula, Ratio.of(fill.loaded_void_ratio(stress)));
    let soaked = Ratio.of(fill.model.virgin_void_ratio(stress, 0.0));
    page.step(
        t!("Void ratio on the soaked virgin compression line", "水浸時の正規圧密線上の間隙比",),
        "e_s = e_0 - λ ln(σ_v/σ_vy0)",
        soaked,
    )
    .source(KAWAI.equation("2"));
    page.result(&COLLAPSE, "ε_c = max(0, e_n - e_s)/(1 + e_n)")
        .source(t!("Difference between the two compression lines", "2本の圧縮線の差"));
}

fn strength(page: &mut Explanation) {
    page.heading(t!("Strength", "強度"));
    page.result(&SUCTION_STRESS, "p_s = s min(1, max(0, (S_r - S_r0)/(1 - S_r0)))").source(KAWAI.equation("8"));
    page.result(&MEAN_YIELD_STRESS, "p_y = (1 + 2 K_0) σ_vy/3").source(KAWAI.equation("9"));
    page.result(&CRITICAL_STRENGTH, "q_f = M (p_y + p_s)/exp(1)")
        .source(KAWAI.equation("6, 7"))
        .note(t!("Failure is taken where the yield surface meets the failure line.", "降伏面と破壊線の交点です。",));
}
