//! The requirements, which are the same for the design in hand and for each method that it is compared with.

use super::fields::*;
use super::outcome::Outcome;
use super::results::*;
use super::{doubts, suggestions};
use crate::calculators::parts::soft_ground::creep;
use crate::calculators::parts::soft_ground::residual::explain_failure;
use crate::framework::prelude::*;
use crate::framework::{Check, Verdict};
use crate::mechanics::embankment::{Embankment, Strength};
use crate::mechanics::numeric::tidy;

/// How far below its design height the crest may finish.
pub const HEIGHT_TOLERANCE: f64 = 0.05;

/// The columns carry the whole load, since the clay between them gives up its share as it settles and creeps.
pub fn column_stress(inputs: &Inputs, embankment: &Embankment) -> Option<f64> {
    let ratio = inputs.optional(&IMPROVEMENT_RATIO).filter(|ratio| inputs.has(&MIXED_DEPTH) && *ratio > 0.0)?;
    Some(embankment.greatest_pressure() / ratio)
}

/// Adds the checks that apply. With `required_thickness`, a crest that finishes low is offered it.
pub fn judge(
    inputs: &Inputs,
    embankment: &Embankment,
    outcome: &Outcome,
    required_thickness: Option<f64>,
    report: &mut Report,
) {
    of_stability(inputs, outcome, report);
    of_the_height(embankment, outcome, required_thickness, report);
    if let Some(allowed) = inputs.optional(&ALLOWABLE_RESIDUAL) {
        let residual = &outcome.settlement.worst.1;
        let check = require(report, "residual", &CREST_RESIDUAL, residual.total(), Limit::AtMost(allowed));
        explain_failure(check, inputs, residual);
    }
    if let Some((stress, strength)) = column_stress(inputs, embankment).zip(inputs.optional(&COLUMN_STRENGTH)) {
        require(report, "columns", &COLUMN_STRESS, stress, Limit::AtMost(strength))
            .in_case(t!("maximum load", "最大荷重時"));
    }
    for doubt in doubts::all(inputs, embankment, outcome) {
        for check in report.checks.iter_mut().filter(|check| doubt.checks.contains(&&*check.code)) {
            check.withhold_pass(doubt.reason.clone().with("check", check.label.clone()), [doubt.suggestion.clone()]);
        }
    }
    report.leaves_unchecked(unchecked(inputs, embankment));
}

fn require<'a>(report: &'a mut Report, code: &'static str, result: &Output, value: f64, limit: Limit) -> &'a mut Check {
    report.check(code, result.label, result.measure.of(value), limit)
}

fn of_stability(inputs: &Inputs, Outcome { stability, .. }: &Outcome, report: &mut Report) {
    let [building, in_service] =
        [&REQUIRED_FACTOR, &REQUIRED_IN_SERVICE].map(|field| Limit::AtLeast(inputs.number(field)));
    let (least, service) = (stability.least(), stability.service());
    require(report, "stability", &LEAST_FACTOR, least.factor(), building).in_case(governing_stage(least));
    require(report, "service", &SERVICE_FACTOR, service.factor(), in_service).in_case(governing_case(service));
    let Some(fill) = &stability.fill else { return };
    let check = require(report, "fill", &FILL_FACTOR, fill.factor(), building);
    check.in_case(
        t!("{thickness} of fill", "盛土厚 {thickness}").with("thickness", IN_PLACE.shown(fill.instant.thickness)),
    );
    if check.verdict() == Verdict::Fail {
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
    ];
    let always = t!(
        "immediate settlement, lateral displacement, internal stability of columns, earthquakes, floods",
        "即時沈下、側方変位、改良柱体の内部安定、地震時、洪水時"
    );
    omissions.into_iter().filter(|(applies, _)| *applies).fold(always.into(), |rest: Message, (_, omission)| {
        t!("{omission}, {rest}", "{omission}、{rest}").with("omission", omission).with("rest", rest)
    })
}
