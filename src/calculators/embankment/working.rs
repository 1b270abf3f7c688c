//! The steps of the settlement and the fill thickness. Those outside the appendix follow the centre line.

use super::analysis::Analysis;
use super::fields::*;
use super::results::*;
use super::update;
use crate::calculators::parts::references::KITAZUME;
use crate::calculators::parts::soft_ground::references::{Method, OSTERBERG_1957};
use crate::calculators::parts::soft_ground::working::LOAD_SHARE;
use crate::calculators::parts::soft_ground::{self, by_layer};
use crate::framework::prelude::*;
use crate::mechanics::consolidation::Settles;
use crate::mechanics::embankment::Embankment;

const FINAL_THICKNESS: Text = t!("Final fill thickness", "最終の盛土厚");

pub fn write(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    let centre = analysis.centre(inputs);
    page.in_appendix(|page| {
        section(page, &analysis.embankment);
        soft_ground::working::method(page, centre.solution);
        soft_ground::working::drains(page, inputs, centre);
    });
    columns(page, inputs, &analysis.embankment);
    page.in_appendix(|page| soft_ground::working::layers(page, centre));
    settlement(page, inputs, analysis);
    required_fill(page, analysis);
}

fn section(page: &mut Explanation, embankment: &Embankment) {
    let (fill, last, greatest) = (embankment.fill(), embankment.last().thickness, embankment.greatest_thickness());
    page.heading(t!("Cross-section", "盛土断面"));
    page.found(FINAL_THICKNESS, "h_f", Length.of(last));
    page.found(t!("Maximum fill thickness", "最大の盛土厚"), "h_max", Length.of(greatest));
    page.step(t!("Crest height as built", "施工時の天端高"), "R = max(H_d, h_f)", Length.of(fill.crest_level));
    let toe = if fill.berm.is_some() { "w_0 = B/2 + n_f R + B_b" } else { "w_0 = B/2 + n_f R" };
    page.step(t!("Distance from the centre line to the toe", "中心からのり尻までの距離"), toe, Length.of(fill.toe()));
    page.result(
        &FILL_VOLUME,
        if fill.berm.is_some() {
            "V_f = (B + n_f (2 R - h_f)) h_f + 2 B_b min(H_b, h_f)"
        } else {
            "V_f = (B + n_f (2 R - h_f)) h_f"
        },
    );
    page.found(t!("Maximum fill volume", "最大時の盛土量"), "V_max", VolumePerLength.of(fill.area(greatest)));
    page.result(&SURCHARGE_VOLUME, "V_s = V_max - V_f");
}

fn columns(page: &mut Explanation, inputs: &Inputs, embankment: &Embankment) {
    let mixed = embankment.ground.drains.filter(|_| inputs.has(&MIXED_DEPTH));
    let Some((columns, ratio)) = mixed.zip(inputs.optional(&IMPROVEMENT_RATIO)) else { return };
    page.heading(t!("Deep-mixing columns", "改良柱体"));
    page.define("a_p", Ratio.of(ratio));
    page.step(LOAD_SHARE, "β = 1/(1 + (m - 1) a_p)", Ratio.of(columns.load_share)).source(KITAZUME.equation("1"));
    let title = t!("Maximum load, during construction or in service", "施工時・供用時の最大荷重");
    page.found(title, "p = max(γ_f h_max + q_c, γ_f h_f + q_t)", Pressure.of(embankment.greatest_pressure()));
    page.result(&COLUMN_STRESS, "σ_p = p/a_p").note(t!(
        "In the check for crushing, the columns carry the whole load.",
        "圧縮応力の照査では、全荷重を改良柱体が負担するものとします。",
    ));
}

fn settlement(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    let (embankment, centre) = (&analysis.embankment, analysis.centre(inputs));
    page.heading(t!("Settlement at the centre line", "盛土中央の沈下量"));
    let formula = "Δσ = γ_f (G(w_1) - G(w_2))/n_f, G(w) = ((w + x) atan((w + x)/z) + (w - x) atan((w - x)/z))/π";
    page.state(t!("Stress increase under each trapezoid of fill", "台形荷重ごとの増加応力"), formula)
        .source(Method(t!("Elastic solution", "弾性解"), &OSTERBERG_1957))
        .note(t!(
            "w1 and w2 are the half-widths at the trapezoid's base and top, x is the offset and z is the depth.",
            "w1、w2 は台形の下辺と上辺の半幅、x は中心からの距離、z は深さです。",
        ));
    if let Some(piles) = embankment.ground.drains.filter(|drains| drains.cell.is_some() && drains.load_share < 1.0) {
        page.found(LOAD_SHARE, "β", Ratio.of(piles.load_share));
    }
    by_layer::working(page, centre);
    page.in_appendix(|page| {
        let depth = embankment.ground.thickness() / 2.0;
        let stress = embankment.fill().stress(embankment.greatest_thickness(), 0.0, depth);
        let title = t!("Maximum stress increase at a depth of {depth}", "深さ {depth} の最大増加応力");
        page.found(title.with("depth", Length.of(depth)), "Δσ", Pressure.of(stress));
        page.found_result(&SHOULDER, "S_sh").note(t!(
            "Every other offset is solved as the centre line is, with no horizontal flow between offsets.",
            "他の位置も、水平方向の水の移動はないものとして盛土中央と同様に計算します。",
        ));
        page.found_result(&TOE, "S_t");
    });
    match &analysis.update {
        Some(_) => update::working::of_the_residual(page, &analysis.outcome.settlement.residual),
        None => soft_ground::residual::working(page, centre),
    }
    let worst = t!(
        "The maximum between the centre line and the shoulder is {offset} from the centre line.",
        "盛土中央からのり肩までの最大値で、中心から {offset} の位置です。",
    );
    page.found_result(&CREST_RESIDUAL, "S_rc")
        .note(worst.with("offset", Length.of(analysis.outcome.settlement.worst.0)));
}

fn required_fill(page: &mut Explanation, Analysis { embankment, outcome, update, .. }: &Analysis) {
    let creep = outcome.settlement.solution.secondary(embankment.handover + embankment.service_life);
    page.heading(REQUIRED_THICKNESS.label);
    page.found(FINAL_THICKNESS, "h_f", Length.of(embankment.last().thickness));
    if creep > 0.0 {
        page.found(
            t!("Total secondary compression at the end of service", "供用期間末までの全二次圧密量"),
            "S_e",
            Movement.of(creep),
        );
    }
    let rebound = outcome.settlement.overstated_rebound;
    let has_rebound = rebound > 1e-5;
    if has_rebound {
        page.found(t!("Rebound disregarded", "見込まないリバウンド量"), "S_b", Movement.of(rebound)).note(t!(
            "A layer with mv rebounds as much as it compressed, but real clay rebounds about a tenth as much. \
             Nine tenths of the rebound is therefore disregarded.",
            "mv の層は圧縮時と同じ mv で膨張しますが、実際の粘土の膨張はその 1/10 程度です。このため、\
             リバウンドの 9 割を盛土高から差し引きます。"
        ));
    }
    let formula = match (creep > 0.0, has_rebound) {
        (true, true) => "H_f = h_f - S_f - S_e - S_b",
        (true, false) => "H_f = h_f - S_f - S_e",
        (false, true) => "H_f = h_f - S_f - S_b",
        (false, false) => "H_f = h_f - S_f",
    };
    page.result(&FINISHED_HEIGHT, formula);
    let by_scaling = t!(
        "This final thickness finishes at the design height. It is found by scaling all stages and \
         recalculating the settlement.",
        "全段階の盛土厚を比例させて沈下を計算し直し、計画高に仕上がる最終の盛土厚を求めたものです。"
    );
    let how = if update.is_some() { update::working::BY_TOPPING_UP } else { by_scaling };
    page.found_result(&REQUIRED_THICKNESS, "h_req").note(how);
    page.result(&EXTRA_FILL, "h_x = h_req - H_d").in_appendix();
    page.found_result(&REQUIRED_VOLUME, "V_req").in_appendix().note(t!(
        "The compacted volume of the section at that thickness, excluding any surcharge.",
        "その盛土厚での断面積（締固め後の体積）で、余盛りを含みません。"
    ));
}
