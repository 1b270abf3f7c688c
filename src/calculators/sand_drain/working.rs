use super::analysis::Analysis;
use super::fields::*;
use super::results::*;
use crate::calculators::parts::drain_layout::{self, BARRON, STRESS_RATIO};
use crate::calculators::parts::references::KITAZUME;
use crate::calculators::parts::soft_ground::references::{CARRILLO_1942, Method};
use crate::calculators::parts::soft_ground::working::TERZAGHI;
use crate::calculators::parts::{clay_bearing, smear};
use crate::framework::prelude::*;
use crate::mechanics::packed_pile::PackedPile;

const CARRILLO: Method = Method(t!("Combined radial and vertical flow", "水平・鉛直排水の合成"), &CARRILLO_1942);

pub fn write(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    page.heading(t!("Unit cell", "等価有効円"));
    let (path, formula) = drain_layout::drainage_path(inputs, inputs.number(&THICKNESS));
    page.step(drain_layout::DRAINAGE_PATH, formula, Length.of(path));
    drain_layout::layout_working(page, inputs, &analysis.cell);
    smear::working(page, inputs, &analysis.cell);
    drain_layout::factor_working(page, &analysis.cell, analysis.path);
    times(page, inputs, analysis);
    sharing(page, inputs, analysis);
    if inputs.has(&UNDRAINED_STRENGTH) {
        page.heading(t!("Bearing capacity", "支持力"));
        clay_bearing::working(page);
    }
    if inputs.has(&MODEL_SCALE) {
        page.heading(t!("Prototype scale", "実物への換算"));
        let laws = [
            (&PROTOTYPE_THICKNESS, "H_p = N H"),
            (&PROTOTYPE_CELL, "d_ep = N d_e"),
            (&PROTOTYPE_DRAIN, "d_wp = N d_w"),
            (&PROTOTYPE_BAG, "J_p = N J"),
            (&PROTOTYPE_TIME, "t_p = N² t_U"),
        ];
        for (output, formula) in laws {
            page.result(output, formula).source(t!("Centrifuge scaling", "遠心模型の相似則"));
        }
    }
}

fn times(page: &mut Explanation, inputs: &Inputs, &Analysis { ch, drainage, target, target_time, .. }: &Analysis) {
    page.heading(t!("Time to the target degree", "目標圧密度までの時間"));
    page.define("c_h", Diffusivity.of(ch));
    page.result(&RADIAL_TIME, "t_h = μ d_e²/(8 c_h) ln(1/(1 - U_t))").source(BARRON);
    if let Some(vertical_time) = drainage.vertical_time(target) {
        page.state(
            t!("Degree of vertical consolidation", "鉛直排水による圧密度"),
            "U_v = 1 - Σ (2/M²) exp(-M² T_v), M = π (2 i + 1)/2",
        )
        .source(TERZAGHI);
        page.in_appendix(|page| {
            let title = t!("Time factor at the target degree", "目標圧密度の時間係数");
            page.found(title, "T_v", Ratio.of(vertical_time * drainage.vertical_rate));
            page.result(&VERTICAL_TIME, "t_v = T_v l²/c_v").source(TERZAGHI);
        });
        page.found(TARGET_TIME.label, "t_U", Days.of(target_time)).note(t!(
            "The time is found by iteration, and the next two steps confirm it.",
            "試算で求め、次の2ステップで確認します。"
        ));
        page.found(
            t!("Degree of vertical consolidation at that time", "その時点の鉛直排水による圧密度"),
            "U_v",
            percent(drainage.vertical_degree(target_time)),
        );
        let both = percent(drainage.degree(target_time));
        page.step(
            t!("Combined degree of consolidation at that time", "その時点の圧密度"),
            "U = 1 - (1 - U_v) exp(-8 c_h t_U/(μ d_e²))",
            both,
        )
        .source(CARRILLO);
    } else {
        page.found(TARGET_TIME.label, "t_U = t_h", Days.of(target_time));
    }
    let Some(time) = inputs.optional(&TIME) else { return };
    page.heading(t!("At the end of the waiting period", "放置期間後"));
    page.result(&RADIAL_DEGREE, "U_h = 1 - exp(-8 c_h t/(μ d_e²))").source(BARRON);
    if drainage.vertical_rate > 0.0 {
        page.step(t!("Time factor", "時間係数"), "T_v = c_v t/l²", Ratio.of(drainage.vertical_rate * time));
        page.found(VERTICAL_DEGREE.label, "U_v", percent(drainage.vertical_degree(time))).source(TERZAGHI);
        page.result(&DEGREE, "U = 1 - (1 - U_h) (1 - U_v)").source(CARRILLO);
    }
}

fn sharing(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    page.heading(t!("Stress concentration and settlement", "応力分担と沈下"));
    page.result(&REPLACEMENT_RATIO, "A_s = 1/n²");
    if let Some(pile) = analysis.pile {
        page.in_appendix(|page| elastic_model(page, inputs, pile));
    }
    if !inputs.has(&STRESS_RATIO) {
        match analysis.pile {
            Some(_) => page.found_result(&SHARING, "m").source(KITAZUME.section("8.1")).note(t!(
                "The ratio comes from the elastic model of the drain, its bag and the clay.",
                "砂杭・袋・粘土の弾性モデルから求めた値です。",
            )),
            None => page.found_result(&SHARING, "m").note(t!(
                "With no moduli or measured ratio, no stress concentration on the drains is assumed.",
                "ヤング率も実測値もないため、砂杭への応力集中はないものとします。",
            )),
        };
    }
    page.result(&SETTLEMENT_FACTOR, "β = 1/(1 + (m - 1) A_s)").source(KITAZUME.equation("1"));
    page.result(&FINAL_SETTLEMENT, "S = β m_v p H");
    page.result(&HOOP_TENSION, "T = J_a x S/H").in_appendix().source(t!("Elastic unit-cell model", "弾性モデル"));
}

fn elastic_model(page: &mut Explanation, inputs: &Inputs, pile: PackedPile) {
    let constants = [
        (t!("Shear modulus of the sand", "砂杭のせん断弾性係数"), "G_s = E_s/(2 (1 + ν_s))", pile.sand.shear),
        (t!("Lamé's constant of the sand", "砂杭のラメ定数"), "λ_s = 2 G_s ν_s/(1 - 2 ν_s)", pile.sand.lambda),
        (t!("Shear modulus of the clay", "粘土のせん断弾性係数"), "G_c = E_c/(2 (1 + ν_c))", pile.clay.shear),
        (t!("Lamé's constant of the clay", "粘土のラメ定数"), "λ_c = 2 G_c ν_c/(1 - 2 ν_c)", pile.clay.lambda),
    ];
    for (title, formula, value) in constants {
        page.step(title, formula, Pressure.of(value));
    }
    page.define("J_a", FabricStiffness.of(pile.acting_stiffness()));
    let formula = "x = (λ_s - λ_c)/(2 (λ_s + G_s + ((λ_c + G_c) A_s + G_c)/(1 - A_s) + J_a/d_w))";
    page.step(
        t!("Hoop strain per unit of axial strain", "軸ひずみに対する周方向ひずみの比"),
        formula,
        Ratio.of(pile.bulge()),
    )
    .source(KITAZUME.section("8.1"))
    .note(t!(
        "The equation is derived from the paper's model, since its eqs. 7 and 8 as printed would make a bag \
         soften the drain. Ja is the bag's stiffness, or 0 if the drain does not bulge.",
        "論文のモデルから導き直した式です。式(7)(8)のままでは袋が砂杭を軟らかくしてしまいます。\
         Ja は袋の剛性で、砂杭が膨らまない場合は 0 です。"
    ));
    if !inputs.has(&STRESS_RATIO) {
        page.result(&SHARING, "m = (λ_s + 2 G_s - 2 λ_s x)/(λ_c + 2 G_c + 2 λ_c x A_s/(1 - A_s))")
            .source(KITAZUME.section("8.1"));
    }
}
