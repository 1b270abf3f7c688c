//! Whether soft clay bears its load at all, for the calculators that otherwise only follow its settlement.

use super::soft_ground::references::{Method, PRANDTL_1920};
use crate::framework::prelude::*;
use crate::mechanics::bearing::capacity;

/// 5.14 cu is the load at collapse, so a smaller factor than this is no pass.
const NARROW_FACTOR: f64 = 1.2;

pub const UNDRAINED_STRENGTH: Field<Optional> =
    Field::number("undrainedStrength", "c_u", Pressure, t!("Undrained shear strength", "非排水せん断強さ"))
        .blank_means(t!("not checked", "照査しない"))
        .overrides(&["cohesion"])
        .within(0.01, 1e4)
        .usual(1.0, 200.0);

pub static CAPACITY: Output =
    Output::new("bearingCapacity", "q_f", Pressure, t!("Ultimate bearing capacity", "粘土の極限支持力"))
        .more_is_safer();
pub static FACTOR: Output =
    Output::safety_factor("bearingFactor", "F_b", t!("Factor of safety against bearing failure", "支持力の安全率"));

/// Checks `load` against clay of `strength`, after the other checks, which a failure voids. `remedy` says what to do
/// then, and `suggestion` leads to the load.
pub fn check(
    report: &mut Report,
    (load, strength): (f64, f64),
    case: impl Into<Message>,
    remedy: impl Into<Message>,
    suggestion: &SuggestedEdit,
) {
    let capacity = capacity(strength);
    report.result(&CAPACITY, capacity);
    report.result(&FACTOR, (load > 0.0).then(|| capacity / load));
    let label = t!("Load against bearing capacity, 5.14 cu", "荷重と支持力 5.14 cu");
    let bearing = report.check("bearing", label, Pressure.of(load), Limit::AtMost(capacity)).in_case(case);
    if !bearing.passes() {
        let doubt = t!(
            "{label}: the clay fails in bearing. Reduce the load, or apply it more slowly.",
            "{label}：その前に粘土が破壊します。荷重を減らすか、ゆっくり載荷してください。"
        );
        for check in &mut report.checks {
            check.withhold_pass(doubt.with("label", check.label.clone()), [suggestion.clone()]);
        }
        report.checks.rotate_right(1);
        let message = t!(
            "The load exceeds the bearing capacity, so the settlements and times are not meaningful. {remedy}",
            "粘土が荷重を支持できないため、沈下量と時間の結果は意味を持ちません。{remedy}"
        );
        report.notice(Notice::caution("bearing-failure", message.with("remedy", remedy.into())));
    } else if capacity < NARROW_FACTOR * load {
        let message = t!(
            "The factor of safety against bearing failure is only {factor}. 5.14 cu is the ultimate capacity, so \
             reduce the load or check the stability of the real section.",
            "支持力の安全率は {factor} しかありません。5.14 cu は破壊時の荷重です。荷重を減らすか、\
             実際の断面で安定を照査してください。"
        );
        bearing.withhold_pass(message.with("factor", FACTOR.shown(capacity / load)), [suggestion.clone()]);
    }
}

/// From `c_u` and `p`, which the caller has defined.
pub fn working(page: &mut Explanation) {
    page.result(&CAPACITY, "q_f = 5.14 c_u")
        .source(Method(t!("Undrained bearing capacity", "非排水条件の支持力"), &PRANDTL_1920));
    page.result(&FACTOR, "F_b = q_f/p");
}
