//! The requirements, which are the same for the design in hand and for each method that it is compared with.

use super::analysis::Outcome;
use super::*;
use crate::mechanics::embankment::Standing;
use crate::mechanics::numeric::tan;

pub struct Requirement {
    pub code: &'static str,
    result: &'static Output,
    value: f64,
    limit: Limit,
}

impl Requirement {
    pub fn is_met(&self) -> bool {
        self.limit.allows(self.value)
    }
}

/// The factor of a thin slip down the face, if the fill has no cohesion.
pub fn face_factor(embankment: &Embankment) -> f64 {
    embankment.side_slope * tan(embankment.material.friction_angle)
}

pub fn column_stress(inputs: &Record, embankment: &Embankment) -> Option<f64> {
    inputs.has(&MIXED_DEPTH).then(|| embankment.column_stress(reading::stress_ratio(inputs)))
}

/// Those that apply.
pub fn requirements(inputs: &Record, embankment: &Embankment, outcome: &Outcome) -> Vec<Requirement> {
    let (stability, required) = (&outcome.stability, inputs.number(&REQUIRED_FACTOR));
    // A face that friction alone can hold needs only to stand. One that leans on cohesion needs the margin.
    let for_the_fill = if face_factor(embankment) < 1.0 { required } else { 1.0 };
    let at_least = |limit: f64| Some(Limit::AtLeast(limit));
    let at_most = |limit: &Field| inputs.optional(limit).map(Limit::AtMost);
    let all = [
        ("stability", &LEAST_FACTOR, Some(stability.least().factor()), at_least(required)),
        ("service", &SERVICE_FACTOR, Some(stability.service.factor()), at_least(inputs.number(&REQUIRED_IN_SERVICE))),
        ("fill", &FILL_FACTOR, stability.fill.as_ref().map(Standing::factor), at_least(for_the_fill)),
        ("residual", &CREST_RESIDUAL, Some(outcome.settlement.worst.1.total()), at_most(&ALLOWABLE_RESIDUAL)),
        ("columns", &COLUMN_STRESS, column_stress(inputs, embankment), at_most(&COLUMN_STRENGTH)),
    ];
    all.into_iter()
        .filter_map(|(code, result, value, limit)| Some(Requirement { code, result, value: value?, limit: limit? }))
        .collect()
}

pub fn judge(inputs: &Record, Analysis { embankment, outcome, .. }: &Analysis, report: &mut Report) {
    for Requirement { code, result, value, limit } in requirements(inputs, embankment, outcome) {
        let check = report.check(code, result.label, result.measure.of(value), limit);
        if code == "residual" && check.passes() && outcome.is_unstable() {
            check.undecided(t!("Residual settlement: the fill slips first.", "残留沈下量：その前に盛土がすべります。"));
        }
    }
    let rest = t!(
        "slips that are not circles, sideways flow, columns as structures, earthquakes, floods",
        "非円弧すべり、側方流動、改良柱体の内部安定、地震時、洪水時",
    );
    report.leaves_unchecked(if inputs.has(&ALLOWABLE_RESIDUAL) {
        rest.into()
    } else {
        t!("residual settlement, {rest}", "残留沈下量、{rest}").with("rest", rest)
    });
}
