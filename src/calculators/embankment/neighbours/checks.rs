//! One check on settlement and one on tilt, each for the neighbour that is nearest to its limit.

use super::fields::*;
use super::mention;
use crate::calculators::embankment::fields::{FIRM_BASE, STAGES, TREATED_WIDTH, VACUUM};
use crate::framework::prelude::*;
use crate::mechanics::embankment::{Disturbance, Embankment};

pub const SETTLEMENT_CHECK: &str = "neighbour-settlement";
pub const TILT_CHECK: &str = "neighbour-tilt";

const NOT_CALCULATED: Text =
    t!("Lateral displacement and heave are not calculated.", "側方変位と隆起は計算していません。");

pub struct Requirement {
    code: &'static str,
    result: &'static Output,
    limit: &'static Field<Optional>,
    value: fn(&Disturbance) -> f64,
}

pub static REQUIREMENTS: [Requirement; 2] = [
    Requirement {
        code: SETTLEMENT_CHECK,
        result: &GOVERNING_SETTLEMENT,
        limit: &ALLOWABLE_SETTLEMENT,
        value: Disturbance::settlement,
    },
    Requirement {
        code: TILT_CHECK,
        result: &GOVERNING_TILT,
        limit: &ALLOWABLE_TILT,
        value: |disturbance| disturbance.tilt,
    },
];

impl Requirement {
    /// Each row that has a limit, with that limit.
    fn limits<'a>(&'a self, inputs: &'a Inputs) -> impl Iterator<Item = (usize, f64)> + 'a {
        let rows = inputs.rows(&NEIGHBOURS).iter().enumerate();
        rows.filter_map(|(row, cells)| Some((row, cells.optional(self.limit)?)))
    }

    /// Of those, the one with the greatest utilisation, and the first in a tie.
    pub fn governing(&self, inputs: &Inputs, disturbances: &[Disturbance]) -> Option<(usize, f64)> {
        let utilisation = |(row, limit): (usize, f64)| (self.value)(&disturbances[row]) / limit;
        self.limits(inputs).reduce(|worst, next| if utilisation(next) > utilisation(worst) { next } else { worst })
    }
}

/// Adds the checks for `embankment`, whose neighbours have `disturbances`. They are on serviceability, so no partial
/// factor applies.
pub fn judge(inputs: &Inputs, embankment: &Embankment, disturbances: &[Disturbance], report: &mut Report) {
    for requirement in &REQUIREMENTS {
        let Some((row, limit)) = requirement.governing(inputs, disturbances) else { continue };
        let (result, value) = (requirement.result, (requirement.value)(&disturbances[row]));
        report.result(result, value);
        report.governed_by(result, mention(inputs, row));
        let check = report.check(requirement.code, result.label, result.measure.of(value), Limit::AtMost(limit));
        check.in_case(mention(inputs, row)).remark(NOT_CALCULATED);
        // One that does not govern may still be the one that fails.
        let of_each = requirement.limits(inputs).filter_map(|(row, _)| Doubt::about(inputs, embankment, row));
        for Doubt { reason, suggestion, .. } in of_each.chain(Doubt::open_base(inputs)) {
            let reason = t!("{check}: {reason}", "{check}：{reason}").with("reason", reason);
            check.withhold_pass(reason.with("check", result.label), [suggestion]);
        }
    }
}

/// A neighbour with no limit has no check to carry a doubt about its figures, and nor has one that fails.
pub fn raise_notices(inputs: &Inputs, embankment: &Embankment, report: &mut Report) {
    if embankment.neighbours.is_empty() {
        return;
    }
    let scope = t!(
        "Only the consolidation settlement of the neighbours is calculated. Lateral displacement and heave are not \
         calculated, and beside a fill on soft clay they can do more damage. Assess them separately, and monitor them.",
        "近接構造物について計算するのは圧密による沈下だけです。側方変位と隆起は計算していませんが、\
         軟弱粘土上の盛土の近傍では沈下より大きな被害を生じることがあります。別途検討し、動態観測を行ってください。"
    );
    report.notice(Notice::note("neighbours-settlement-only", scope).at(&NEIGHBOURS));
    let of_each = (0..embankment.neighbours.len()).filter_map(|row| Doubt::about(inputs, embankment, row));
    let mut raised = Vec::new();
    for Doubt { code, reason, suggestion } in of_each.chain(Doubt::open_base(inputs)) {
        if !raised.contains(&code) {
            raised.push(code);
            let message = t!(
                "The neighbours may move more than is shown: {reason}",
                "近接構造物の変位は表示より大きくなるおそれがあります。{reason}"
            );
            report.notice(Notice::caution(code, message.with("reason", reason)).suggesting(suggestion));
        }
    }
}

/// Why the columns cannot show that a neighbour is safe.
struct Doubt {
    code: &'static str,
    /// It follows a colon.
    reason: Message,
    suggestion: SuggestedEdit,
}

impl Doubt {
    fn about(inputs: &Inputs, embankment: &Embankment, row: usize) -> Option<Self> {
        let neighbour = embankment.neighbours[row];
        let (code, reason, suggestion) = if embankment.covers(neighbour) {
            let reason = t!(
                "the fill covers part of “{name}”. Narrow the fill, or assess the load on that neighbour separately.",
                "盛土が「{name}」にかかっています。盛土の幅を狭めるか、構造物に作用する荷重を別途検討してください。"
            );
            ("neighbour-under-fill", reason, SuggestedEdit::enter_cell(&NEIGHBOURS, row, &OFFSET))
        } else if embankment.treats_under(neighbour) {
            let reason = t!(
                "the treated ground reaches under “{name}”, and the movement from installing the treatment is not \
                 calculated. Reduce the treated width, or assess that neighbour separately.",
                "改良範囲が「{name}」の下に及んでいますが、改良の施工による変位は計算していません。\
                 改良幅を狭めるか、別途検討してください。"
            );
            ("neighbour-on-treated-ground", reason, SuggestedEdit::enter(&TREATED_WIDTH))
        } else if embankment.vacuum_may_reach(neighbour) {
            let reason = t!(
                "the vacuum may lower the pore pressure under “{name}” and pull the ground towards the fill, and \
                 neither effect is calculated. Assess that neighbour separately, or use another method.",
                "真空圧により「{name}」の下の間隙水圧が低下し、地盤が盛土側へ引き込まれるおそれがありますが、\
                 いずれも計算していません。別途検討するか、工法を変更してください。"
            );
            let stage = embankment.stages.iter().position(|stage| stage.vacuum > 0.0)?;
            ("neighbour-near-vacuum", reason, SuggestedEdit::enter_cell(&STAGES, stage, &VACUUM))
        } else {
            return None;
        };
        Some(Self { code, reason: reason.with("name", mention(inputs, row)), suggestion })
    }

    /// Beside a fill the stress increase grows with depth. So a sand or a stiff clay, which is base enough for the fill
    /// itself, does not show that nothing deeper settles.
    fn open_base(inputs: &Inputs) -> Option<Self> {
        let reason = t!(
            "beside a fill, deep layers settle most, and clay may lie below the last layer. Add the layers down to \
             firm ground, and tick “{flag}”.",
            "盛土の側方では深い層ほど沈下に寄与しますが、最下層の下にも粘土があるおそれがあります。\
             基盤までの土層を入力し、「{flag}」を選択してください。"
        );
        (!inputs.flag(&FIRM_BASE)).then(|| Self {
            code: "neighbours-above-open-base",
            reason: reason.with("flag", FIRM_BASE.label),
            suggestion: SuggestedEdit::new(FIRM_BASE.label).set(FIRM_BASE.key, true),
        })
    }
}
