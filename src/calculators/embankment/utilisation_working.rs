//! The steps to each check's utilisation, through its governing combination.

use super::analysis::Analysis;
use super::crushing::Crushing;
use super::fields::*;
use super::requirements::SlipCheck;
use super::results::*;
use super::stability_working::with_its_circle;
use super::verification::Verification;
use crate::calculators::parts::partial_factors::{self, RESISTANCE, UNDRAINED};
use crate::calculators::parts::slip::working::method_source;
use crate::calculators::parts::utilisation;
use crate::framework::prelude::*;
use crate::mechanics::embankment::Condition;
use crate::mechanics::slope::SlopeFactors;

pub fn write(page: &mut Explanation, inputs: &Inputs, Analysis { embankment, outcome, .. }: &Analysis) {
    page.in_appendix_unless(inputs.is_factored(), |page| {
        page.heading(utilisation::TITLE);
        let mut stated: Vec<&str> = Vec::new();
        for verification in &outcome.verifications {
            let Some(combination) = &verification.governing().requirement.combination else {
                global(page, verification.condition);
                continue;
            };
            if !stated.contains(&&*combination.name) {
                stated.push(&combination.name);
                design_values(page, combination);
            }
            factored(page, verification, combination);
        }
        if let Some(crushing) = Crushing::governing(inputs, embankment) {
            columns(page, inputs, &crushing);
        }
    });
}

fn global(page: &mut Explanation, condition: Condition) {
    let formula = match condition {
        Condition::Construction => "Λ = F_req/F_min",
        Condition::Service => "Λ = F_sreq/F_s",
        Condition::SideSlope => "Λ = F_req/F_f",
        Condition::Earthquake => "Λ = F_ereq/F_e",
    };
    page.result(SlipCheck::of(condition).limit_state.result(), formula);
}

fn design_values(page: &mut Explanation, combination: &Combination) {
    let SlopeFactors { permanent, variable, strength } = partial_factors::on_slope(combination);
    let factors = t!(
        "γG = {permanent}, γQ = {variable}, γφ = {friction}, γc = {cohesion} and γcu = {undrained}. γG also multiplies \
         water pressures, and γcu also divides the strength gain and the columns' strength. Settlement and the gain \
         itself are calculated unfactored.",
        "γG = {permanent}、γQ = {variable}、γφ = {friction}、γc = {cohesion}、γcu = {undrained} です。γG は水圧にも乗じ、\
         強度増加量と改良柱体の強度も γcu で除します。沈下と強度増加そのものは、部分係数を用いずに計算します。",
    );
    let factors = (factors.with("permanent", Ratio.of(permanent)).with("variable", Ratio.of(variable)))
        .with("friction", Ratio.of(strength.friction))
        .with("cohesion", Ratio.of(strength.cohesion))
        .with("undrained", Ratio.of(strength.undrained));
    let title = t!("Design values in {name}", "組合せ {name} の設計用値").with("name", &*combination.name);
    page.state(title, "γ_d = γ_G γ, q_d = γ_Q q, tan(φ_d) = tan(φ)/γ_φ, c_d = c/γ_c, c_ud = c_u/γ_cu").note(factors);
}

fn factored(page: &mut Explanation, verification: &Verification, combination: &Combination) {
    let (SlipCheck { limit_state, factor, .. }, weakest) =
        (SlipCheck::of(verification.condition), verification.governing().weakest());
    let title = t!("{factor}, in {name}", "{factor}（組合せ {name}）").with("factor", factor.label);
    let searched = t!(
        "The whole search is repeated with the design values. Governing case: {case}.",
        "設計用値で探索をやり直した値です。決定ケース：{case}。",
    );
    let mut step = page.found(title.with("name", &*combination.name), "F_D", Ratio.of(weakest.factor()));
    step.note(with_its_circle(
        searched.with("case", case_in(verification.condition, weakest)),
        weakest.critical.as_ref(),
    ));
    if let Some(critical) = &weakest.critical {
        step.source(method_source(critical));
    }
    page.define("γ_R", Ratio.of(combination.factor(&RESISTANCE)));
    page.result(limit_state.result(), "Λ = γ_R/F_D");
}

fn columns(page: &mut Explanation, inputs: &Inputs, Crushing { combination, pressure, stress, strength }: &Crushing) {
    let Some(ratio) = inputs.optional(&IMPROVEMENT_RATIO) else { return };
    page.define("a_p", Ratio.of(ratio));
    page.define("γ_R", Ratio.of(combination.factor(&RESISTANCE)));
    page.define("γ_cu", Ratio.of(combination.factor(&UNDRAINED)));
    let title = t!("Maximum load, in {name}", "最大荷重（組合せ {name}）").with("name", &*combination.name);
    page.found(title, "p_d = max(γ_G γ_f h_max + γ_Q q_c, γ_G γ_f h_f + γ_Q q_t)", Pressure.of(*pressure));
    let title = t!("Column stress, times the resistance factor", "抵抗の部分係数を乗じた改良柱体の応力");
    page.step(title, "σ_pd = γ_R p_d/a_p", Pressure.of(*stress));
    page.step(t!("Factored strength of columns", "改良体の強度の設計用値"), "q_ud = q_u/γ_cu", Pressure.of(*strength));
}
