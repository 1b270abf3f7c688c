use super::analysis::Mix;
use super::fields::*;
use super::results::*;
use crate::calculators::parts::references::ZEN;
use crate::calculators::parts::treatment::{self, TREATED_DEPTH, TREATED_WIDTH};
use crate::framework::prelude::*;
use crate::mechanics::trial_mixes::Bracket;

const LEANEST: Text = t!("q0 is the leanest trial mix's strength.", "q0 は添加率が最小の配合の強さです。");

pub fn describe(page: &mut Explanation, inputs: &Inputs, mix: &Mix) {
    let sentence = t!(
        "The premixed sand has a cement ratio of {cement}, which gives an unconfined compressive strength \
         of {strength}.",
        "事前混合処理土のセメント添加率は {cement}、一軸圧縮強さは {strength} です。",
    );
    page.describe(sentence.with("cement", DOSE.shown(mix.cement)).with("strength", STRENGTH.shown(mix.strength)));
    if let Some(depth) = inputs.optional(&TREATED_DEPTH) {
        treatment::describe(page, &[(depth, Some(mix.strength))], inputs.optional(&TREATED_WIDTH));
    }
}

pub fn write(page: &mut Explanation, inputs: &Inputs, mix: &Mix) {
    page.heading(t!("Strength and cement ratio", "強さと添加率"));
    let Bracket(lean, rich) = mix.bracket;
    let specimens = inputs.points(&TRIAL_MIXES, &MIX_CEMENT, &MIX_STRENGTH);
    for ((cement, mean), cement_symbol, formula) in [(lean, "C_1", "q_1 = (Σ q_u)/N"), (rich, "C_2", "q_2 = (Σ q_u)/N")]
    {
        let alike = || specimens.iter().filter(|specimen| (specimen.0 - cement).abs() < 1e-9);
        let title = t!("Mean strength at {cement} cement (specimens: {count})", "添加率 {cement} の{count}本の平均");
        page.found(title.with("count", alike().count()).with("cement", Percent.of(cement)), formula, Pressure.of(mean));
        page.define(cement_symbol, Percent.of(cement));
    }
    let interpolated = t!("Interpolation between trial mixes", "配合試験の内挿");
    let geometric = mix.bracket.is_geometric();
    if inputs.has(&CEMENT_RATIO) {
        let formula = match (mix.bracket.is_single(), geometric) {
            (true, _) => "q_u = q_1",
            (false, true) => "q_u = q_1 (q_2/q_1)^((C - C_1)/(C_2 - C_1))",
            (false, false) => "q_u = q_2 (C - C_1)/(C_2 - C_1)",
        };
        page.result(&STRENGTH, formula).source(interpolated);
        page.result(&COHESION, "c = q_u (1 - sin(φ))/(2 cos(φ))").source(ZEN.equation("4"));
    } else {
        page.define("q_0", Pressure.of(mix.trials.0[0].1));
        match (inputs.has(&REQUIRED_COHESION), inputs.has(&REQUIRED_STRENGTH)) {
            (true, false) => page.result(&STRENGTH, "q_u = 2 c cos(φ)/(1 - sin(φ))").source(ZEN.equation("4")),
            (true, true) => page.result(&STRENGTH, "q_u = max(2 c cos(φ)/(1 - sin(φ)), max(q_req, q_0))").note(LEANEST),
            (false, _) => page.result(&STRENGTH, "q_u = max(q_req, q_0)").note(LEANEST),
        };
        if inputs.has(&REQUIRED_STRENGTH) {
            page.result(&COHESION, "c = q_u (1 - sin(φ))/(2 cos(φ))").source(ZEN.equation("4"));
        }
        let formula = match (mix.bracket.is_single(), geometric) {
            (true, _) => "C = C_1",
            (false, true) => "C = C_1 + (C_2 - C_1) ln(q_u/q_1)/ln(q_2/q_1)",
            (false, false) => "C = C_1 + (C_2 - C_1) q_u/q_2",
        };
        page.result(&DOSE, formula).source(interpolated);
    }
    page.heading(t!("Properties and quantities", "処理土の性能と数量"));
    page.result(&FREE_STANDING_HEIGHT, "H_c = 4 c/γ tan(45° + φ/2)").source(ZEN.equation("2"));
    page.result(&UNTREATED_SHEAR_STRENGTH, "τ_0 = σ (1 - r_u) tan(φ)").source(ZEN.equation("1"));
    page.result(&SHEAR_STRENGTH, "τ = c + τ_0").source(ZEN.equation("1")).note(t!(
        "The cohesion remains even where untreated sand would have liquefied.",
        "未処理の砂が液状化する条件でも粘着力は残ります。",
    ));
    page.result(&CEMENT_CONTENT, "W = ρ_d C/(1 + C)");
    page.result(&CEMENT_MASS, "M = W V");
}
