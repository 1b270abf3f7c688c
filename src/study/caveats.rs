//! What a study's pass does not cover.

use super::Finding;
use crate::framework::prelude::*;

/// Gathered from the designs that meet the study's own limit.
#[derive(Default)]
pub struct Caveats {
    /// How many of them do not pass the calculator's checks, and the first such check.
    unmet: Option<(usize, Message)>,
    unchecked: Option<Message>,
}

impl Caveats {
    pub fn add(&mut self, report: &Report) {
        self.unchecked = self.unchecked.take().or_else(|| report.unchecked());
        if let Some(check) = report.checks.iter().find(|check| !check.passes()) {
            self.unmet.get_or_insert_with(|| (0, check.label.clone())).0 += 1;
        }
    }

    pub fn report(self, finding: &mut Finding) {
        if let Some((count, label)) = self.unmet {
            let message = t!(
                "Only your limit is judged here. {count} of the cases within it do not pass the calculator's own \
                 checks, such as “{label}”.",
                "ここでの判定は指定した限界値のみによります。限界値を満たす {count} \
                 ケースが「{label}」などの照査を満たしていません。",
            );
            finding.notices.push(Notice::caution("check-fails", message.with("count", count).with("label", label)));
        }
        finding.leaves_unchecked(self.unchecked);
    }
}
