//! The steps from the partial factors to the utilisation, in the combination that governs.

use super::analysis::{Case, Slips};
use super::fields::*;
use super::ground_fields::*;
use super::reporting::{case_name, load_case};
use super::results::*;
use super::verification::Verification;
use super::{ground, working};
use crate::calculators::parts::partial_factors::{self, PERMANENT, RESISTANCE, VARIABLE};
use crate::framework::prelude::*;
use crate::mechanics::partial_factors::{StrengthFactors, is_undrained};
use crate::mechanics::slope::Slope;

const FACTORS: [(&Factor, &str); 5] = [
    (&PERMANENT, "γ_G"),
    (&VARIABLE, "γ_Q"),
    (&partial_factors::FRICTION, "γ_φ"),
    (&partial_factors::COHESION, "γ_c"),
    (&partial_factors::UNDRAINED, "γ_cu"),
];

pub fn write(page: &mut Explanation, inputs: &Inputs, entered: &Slips, governing: &Verification) {
    let own_case = governing.slips_unlike(entered).map(Slips::governing);
    if let Some(combination) = governing.combination {
        factors(page, combination, governing.situation);
        if let Some(case) = own_case {
            design_values(page, inputs, case);
            working::through(page, inputs, case, &working::DESIGN);
        } else {
            page.found_result(&DESIGN_FACTOR, "F_d").note(t!(
                "This combination changes none of the loads or strengths, so this is the unfactored factor of safety.",
                "この組合せでは荷重も強度も変わらないため、部分係数を考慮しない安全率と同じです。",
            ));
        }
        let formula = if governing.case().is_some() { "U = γ_R/F_d" } else { "U" };
        page.result(UTILISATION, formula).note(t!(
            "Each combination repeats the whole search, and this one has the highest utilisation.",
            "組合せごとに探索をやり直しており、照査比はこの組合せで最大です。",
        ));
        return;
    }
    if let Some(case) = own_case {
        let heading = t!("{case} load case, with no partial factors", "{case}（部分係数なし）");
        page.heading(heading.with("case", load_case(governing.situation).1));
        page.found(REQUIRED_FACTOR.label, "F_req", Ratio.of(governing.required)).note(
            t!("The critical case is: {case}.", "最も危険なもの：{case}。").with("case", case_name(inputs, case)),
        );
        working::through(page, inputs, case, &working::UNFACTORED);
    }
    page.define_inputs([&REQUIRED_FACTOR], inputs);
    page.in_appendix_unless(inputs.is_factored(), |page| {
        page.heading(t!("Utilisation", "照査比"));
        let is_searched_too = own_case.is_none() && !entered.searched.is_empty();
        page.result(UTILISATION, if is_searched_too { "U = F_req/F_min" } else { "U = F_req/F" });
    });
}

fn factors(page: &mut Explanation, combination: &Combination, situation: Situation) {
    let heading = t!("Partial factors of combination {name} ({case})", "組合せ {name}（{case}）の部分係数");
    page.heading(heading.with("name", &*combination.name).with("case", load_case(situation).1));
    for (factor, symbol) in FACTORS {
        let value = combination.factor(factor);
        if value.to_bits() == 1_f64.to_bits() {
            page.define(symbol, Ratio.of(value));
        } else {
            page.found(factor.label, symbol, Ratio.of(value));
        }
    }
    page.found(RESISTANCE.label, "γ_R", Ratio.of(combination.factor(&RESISTANCE)))
        .note(t!("Any partial factor that is not listed is 1.", "記載のない部分係数は 1 です。"));
}

fn design_values(page: &mut Explanation, inputs: &Inputs, case: &Case) {
    page.heading(t!("Design values", "設計用値"));
    page.state(t!("Weights, water pressures and loads", "重量・水圧・荷重"), "G_d = γ_G G_k, Q_d = γ_Q Q_k").note(t!(
        "G is any unit weight, water pressure or permanent load, and Q is any other load. The steps that follow use \
         design values, and F in their formulas is Fd.",
        "G は単位体積重量・水圧・常時載荷の荷重、Q はそれ以外の荷重です。以下の計算には設計用値を使い、式中の F は \
         Fd を表します。",
    ));
    if case.slope.divided_by == StrengthFactors::NONE {
        return;
    }
    if !case.slope.zones.is_empty() {
        let formula = "c_zd = c_z/γ_cu, Δc_d = Δc/γ_cu, tan(φ_zd) = tan(φ_z)/γ_φ";
        page.state(t!("Strengths in the improved zones", "改良範囲の強度"), formula).note(t!(
            "The limit on isolated columns is applied to the characteristic strength, before it is divided.",
            "杭式改良柱体の強さの上限は、部分係数で除す前の特性値に適用します。",
        ));
    }
    if !case.slope.sheets.is_empty() {
        page.state(t!("Entered pull-out resistance", "入力した引抜き抵抗"), "τ_pd = τ_p/γ_φ").note(t!(
            "An assumed pull-out resistance follows the soil's design values. The tensile strength is already a \
             design value.",
            "仮定した引抜き抵抗は土の設計用値から求めます。引張強さは入力値がすでに設計用値です。",
        ));
    }
    if let Some(characteristic) = ground::slope(inputs, case.term) {
        layers(page, inputs, &characteristic, &case.slope);
    }
}

/// Each strength that the combination changes.
fn layers(page: &mut Explanation, inputs: &Inputs, characteristic: &Slope, design: &Slope) {
    let angle = |friction: f64| Angle.of(friction.atan().to_degrees());
    for (index, (given, layer)) in characteristic.layers.iter().zip(&design.layers).enumerate() {
        let title = |label: Text| {
            t!("{soil}: {label}", "{soil}：{label}").with("soil", ground::soil_name(inputs, index)).with("label", label)
        };
        let is_undrained = is_undrained(given.friction, given.is_cemented);
        let [cohesion, gradient] =
            if is_undrained { ["c_d = c/γ_cu", "k_cd = k_c/γ_cu"] } else { ["c_d = c/γ_c", "k_cd = k_c/γ_c"] };
        if layer.cohesion < given.cohesion {
            page.define("c", Pressure.of(given.cohesion));
            page.step(title(COHESION.label), cohesion, Pressure.of(layer.cohesion));
        }
        if layer.cohesion_gradient < given.cohesion_gradient {
            page.define("k_c", StrengthGradient.of(given.cohesion_gradient));
            page.step(title(COHESION_GRADIENT.label), gradient, StrengthGradient.of(layer.cohesion_gradient));
        }
        if layer.friction < given.friction {
            page.define("φ", angle(given.friction));
            page.step(title(FRICTION_ANGLE.label), "φ_d = atan(tan(φ)/γ_φ)", angle(layer.friction));
        }
    }
}
