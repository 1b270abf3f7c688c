//! The requirements, which are the same for the design in hand and for each method that it is compared with.

use super::crushing::{Crushing, column_stress};
use super::fields::*;
use super::outcome::Outcome;
use super::requirements::SlipCheck;
use super::results::*;
use super::verification::Verification;
use super::{doubts, neighbours, suggestions};
use crate::calculators::parts::soft_ground::creep;
use crate::calculators::parts::soft_ground::residual::explain_failure;
use crate::framework::prelude::*;
use crate::framework::{Check, Verdict};
use crate::mechanics::embankment::{Condition, Embankment, Strength};
use crate::mechanics::numeric::tidy;

/// How far below its design height the crest may finish.
pub const HEIGHT_TOLERANCE: f64 = 0.05;

/// Adds the checks that apply. With `required_thickness`, a crest that finishes low is offered it.
pub fn judge(
    inputs: &Inputs,
    embankment: &Embankment,
    outcome: &Outcome,
    required_thickness: Option<f64>,
    report: &mut Report,
) {
    for verification in &outcome.verifications {
        of_stability(verification, report);
    }
    of_the_height(embankment, outcome, required_thickness, report);
    if let Some(allowed) = inputs.optional(&ALLOWABLE_RESIDUAL) {
        let residual = &outcome.settlement.worst.1;
        let check = require(report, "residual", &CREST_RESIDUAL, residual.total(), Limit::AtMost(allowed));
        explain_failure(check, inputs, residual);
    }
    of_the_columns(inputs, embankment, report);
    neighbours::judge(inputs, embankment, &outcome.settlement.disturbances, report);
    doubts::all(inputs, embankment, outcome).for_each(|doubt| doubt.withhold_passes(report));
    report.leaves_unchecked(unchecked(inputs, embankment));
}

fn require<'a>(report: &'a mut Report, code: &'static str, result: &Output, value: f64, limit: Limit) -> &'a mut Check {
    report.check(code, result.label, result.measure.of(value), limit)
}

fn with_design_values(result: &Output) -> Message {
    t!("{result}, with design values", "{result}（設計用値）").with("result", result.label)
}

fn of_stability(verification: &Verification, report: &mut Report) {
    let (SlipCheck { limit_state, factor, .. }, search) =
        (SlipCheck::of(verification.condition), verification.governing());
    let (weakest, limit) = (search.weakest(), Limit::AtLeast(search.requirement.criterion.required));
    let label = if verification.is_factored() { with_design_values(factor) } else { factor.label.into() };
    let check = report.check(limit_state.key(), label, Ratio.of(weakest.factor()), limit);
    check.in_case(case_in(verification.condition, weakest));
    if let Some(combination) = &search.requirement.combination {
        check.under(combination);
    }
    if weakest.has_no_resistance() {
        check.without_utilisation();
    }
    if let Some(unfactored) = verification.factor_below_one().filter(|_| check.passes()) {
        let reason = t!(
            "{check} is {factor} without partial factors. Below 1, the check fails under any combination.",
            "部分係数を用いない{check}が {factor} です。1 未満のため、組合せによらず不適合とします。",
        );
        check.fail(reason.with("check", factor.label).with("factor", factor.shown(unfactored)));
    }
    if verification.condition == Condition::SideSlope && check.verdict() == Verdict::Fail {
        let remark = t!(
            "Flatten the side slope, or enter the tested values of “{friction}” and “{cohesion}”.",
            "のり面勾配を緩くするか、「{friction}」と「{cohesion}」に試験値を入力してください。",
        );
        check
            .remark(remark.with("friction", FILL_FRICTION.label).with("cohesion", FILL_COHESION.label))
            .suggesting(SuggestedEdit::enter(&FILL_FRICTION))
            .suggesting(SuggestedEdit::enter(&FILL_COHESION));
    }
}

fn of_the_columns(inputs: &Inputs, embankment: &Embankment, report: &mut Report) {
    const CASE: Text = t!("maximum load", "最大荷重時");
    let Some((stress, strength)) = column_stress(inputs, embankment).zip(inputs.optional(&COLUMN_STRENGTH)) else {
        return;
    };
    let Some(design) = Crushing::governing(inputs, embankment) else {
        require(report, "columns", &COLUMN_STRESS, stress, Limit::AtMost(strength)).in_case(CASE);
        return;
    };
    let label = with_design_values(&COLUMN_STRESS);
    let check = report.check("columns", label, Pressure.of(design.stress), Limit::AtMost(design.strength));
    if check.in_case(CASE).under(design.combination).passes() && !Limit::AtMost(strength).allows(stress) {
        let reason = t!(
            "Without partial factors, the column stress of {stress} exceeds the strength of {strength}. The check \
             therefore fails under any combination.",
            "部分係数を用いない改良柱体の応力 {stress} が強度 {strength} を超えるため、組合せによらず不適合とします。",
        );
        check.fail(reason.with("stress", COLUMN_STRESS.shown(stress)).with("strength", Pressure.of(strength)));
    }
}

fn of_the_height(embankment: &Embankment, outcome: &Outcome, required_thickness: Option<f64>, report: &mut Report) {
    let limit = Limit::AtLeast(tidy(embankment.height - HEIGHT_TOLERANCE));
    let check = require(report, "height", &FINISHED_HEIGHT, outcome.settlement.finished_height, limit);
    check.in_case(CENTRE_LINE).without_utilisation();
    if let Some(thickness) = required_thickness.filter(|_| check.verdict() == Verdict::Fail) {
        let remark = t!(
            "The design height requires {thickness} of fill. Check the stability again at that thickness.",
            "計画高に仕上げるには盛土厚 {thickness} が必要です。その厚さで安定を照査し直してください。"
        );
        check
            .remark(remark.with("thickness", REQUIRED_THICKNESS.shown(thickness)))
            .suggesting(suggestions::order_enough(embankment, thickness));
    }
}

fn unchecked(inputs: &Inputs, embankment: &Embankment) -> Message {
    let is_undrained_only = |strength: &Strength| matches!(strength, Strength::Clay { drained: None, .. });
    let omissions = [
        (
            embankment.strengths.iter().any(is_undrained_only),
            t!("drained stability of clay with no friction angle", "せん断抵抗角が未入力の粘土の排水すべり"),
        ),
        (!embankment.searches_polylines, t!("non-circular slips", "非円弧すべり")),
        (creep::turned_off(inputs).is_some(), t!("secondary compression", "二次圧密")),
        (!inputs.has(&ALLOWABLE_RESIDUAL), t!("residual settlement", "残留沈下量")),
        (
            !embankment.neighbours.is_empty(),
            t!(
                "heave of the neighbours, their movement while the ground is treated",
                "近接構造物の隆起と地盤改良の施工による変位"
            ),
        ),
    ];
    let shaking = if embankment.seismic_coefficient > 0.0 {
        t!(
            "liquefaction, the side slope alone in an earthquake, earthquakes during construction",
            "液状化、地震時ののり面のみの安定、施工中の地震"
        )
    } else {
        t!("earthquakes", "地震時")
    };
    let always = t!(
        "immediate settlement, lateral displacement, internal stability of columns, {shaking}, floods",
        "即時沈下、側方変位、改良柱体の内部安定、{shaking}、洪水時"
    );
    let always = always.with("shaking", shaking);
    omissions.into_iter().filter(|(applies, _)| *applies).fold(always, |rest, (_, omission)| {
        t!("{omission}, {rest}", "{omission}、{rest}").with("omission", omission).with("rest", rest)
    })
}
