//! What became of each sample.

use super::Finding;
use super::caveats::Caveats;
use super::model::Variable;
use super::odds::{Counts, Influence};
use super::sampling::percentiles;
use crate::framework::Cause;
use crate::framework::prelude::*;

/// The samples refused for one cause.
#[derive(Default)]
pub struct Refused {
    pub count: usize,
    pub first: Option<Problem>,
}

#[derive(Default)]
pub struct Tally {
    /// Of the samples that have one. It is the only thing that grows with their number.
    pub results: Vec<f64>,
    /// Of those, how many are past their limit.
    pub failures: usize,
    /// Of the passes and of the failures, how many a surrogate may have put on the wrong side.
    pub doubtful: [usize; 2],
    pub influences: Vec<Influence>,
    pub first_margin: Option<f64>,
    pub caveats: Caveats,
    pub impossible: Refused,
    pub uncomputed: Refused,
    pub collapsed: Refused,
}

impl Tally {
    /// A sample's result and its limit, with the normal variables that it was drawn from.
    pub fn add(&mut self, result: f64, limit: Limit, normals: &[f64]) {
        self.results.push(result);
        self.failures += usize::from(!limit.allows(result));
        let margin = result - limit.value();
        let first = *self.first_margin.get_or_insert(margin);
        for (influence, z) in self.influences.iter_mut().zip(normals) {
            // From the first, so that a result that never moves has no share to give out.
            influence.add(*z, margin - first);
        }
    }

    pub fn refuse(&mut self, problem: Problem) {
        let refused = match problem.cause {
            Cause::Impossible => &mut self.impossible,
            Cause::Uncomputed => &mut self.uncomputed,
            Cause::Collapse => &mut self.collapsed,
        };
        refused.count += 1;
        refused.first.get_or_insert(problem);
    }

    /// The samples that fail without a result.
    pub fn off_scale(&self) -> usize {
        self.collapsed.count + self.uncomputed.count
    }

    pub fn counts(&self) -> Counts {
        Counts {
            samples: self.results.len() + self.off_scale() + self.impossible.count,
            failures: self.failures + self.off_scale(),
            uncomputed: self.uncomputed.count + self.doubtful[1],
            doubtful_passes: self.doubtful[0],
            invalid: self.impossible.count,
        }
    }

    /// Samples off the scale rank beyond the failing end, and a percentile that falls among them has no value.
    pub fn percentiles(&mut self, shares: &[f64], limit: Limit) -> Vec<Option<f64>> {
        if self.results.is_empty() {
            return vec![None; shares.len()];
        }
        let extra = self.off_scale() as f64 / self.results.len() as f64;
        let below = if matches!(limit, Limit::AtLeast(_)) { extra } else { 0.0 };
        let among_results = || shares.iter().map(|share| share * (1.0 + extra) - below);
        let clamped: Vec<_> = among_results().map(|share| share.clamp(0.0, 1.0)).collect();
        let values = percentiles(&mut self.results, &clamped);
        among_results().zip(values).map(|(share, value)| (0.0..=1.0).contains(&share).then_some(value)).collect()
    }

    pub fn report_refusals(&self, samples: usize, variables: &[Variable], finding: &mut Finding) {
        let collapsed = t!(
            "The ground fails in {count} of {samples} samples. They count as failures.",
            "{samples} 個中 {count} 個の標本で地盤が破壊します。不適合として数えています。",
        );
        let uncomputed = t!(
            "{count} of {samples} samples gave no result. They count as failures, except at the interval's lower end.",
            "{samples} 個中 {count} 個の標本は結果が求まりません。信頼区間の下限を除き、不適合として数えています。",
        );
        let impossible = t!(
            "{count} of {samples} samples are physically impossible. They are left out of the estimate, and the \
             interval's upper end counts them as failures.",
            "{samples} 個中 {count} 個の標本は物理的にありえない値です。推定値からは除き、\
             信頼区間の上限では不適合として数えています。",
        );
        for (refused, key, code, what) in [
            (&self.collapsed, "collapses", "collapsed-samples", collapsed),
            (&self.uncomputed, "uncomputed", "uncomputed-samples", uncomputed),
            (&self.impossible, "invalid", "invalid-samples", impossible),
        ] {
            finding.give(key, refused.count as f64);
            let Some(first) = &refused.first else { continue };
            let message = match variables.iter().find(|variable| variable.path == first.path) {
                Some(variable) => {
                    t!("{what} The first was at “{input}”: {why}", "{what}最初の例は「{input}」です：{why}")
                        .with("input", variable.label())
                }
                None => t!("{what} For the first of them: {why}", "{what}最初の例：{why}").into(),
            };
            let what = what.with("count", refused.count).with("samples", samples);
            let message = message.with("what", what).with("why", first.message.clone());
            finding.notices.push(Notice::caution(code, message));
        }
        if self.off_scale() > 0 {
            let message = t!(
                "A percentile that falls among the failures with no result is blank. The charts and shares leave \
                 those samples out.",
                "結果のない不適合の標本に当たるパーセンタイルは空欄です。図と寄与率はそれらの標本を含みません。",
            );
            finding.notices.push(Notice::note("scatter-incomplete", message));
        }
    }
}
