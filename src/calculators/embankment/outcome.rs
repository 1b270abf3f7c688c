//! The settlement and the stability that the stages lead to.

use super::verification::Verification;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::{Failure, Settles};
use crate::mechanics::embankment::{Columns, Condition, Embankment, Settlement, Stability};
use crate::mechanics::numeric::Point;

pub struct Outcome {
    pub columns: Columns,
    pub settlement: Settlement,
    /// Unfactored.
    pub stability: Stability,
    /// Of each condition that arises, if verdicts are wanted.
    pub verifications: Vec<Verification>,
    /// What the slips were searched on, if that is not the ground which settles.
    pub searched: Option<(Embankment, Columns)>,
}

/// The unfactored stability, and each condition's verification if `report` wants verdicts.
pub fn search(
    inputs: &Inputs,
    (embankment, columns): (&Embankment, &Columns),
    report: &Report,
    progress: &dyn Fn(f64),
) -> (Stability, Vec<Verification>) {
    let first = 1.0 / (1 + inputs.combinations(Situation::Normal).count()) as f64;
    let stability = embankment.stability(columns, &|share| progress(first * share));
    let verify = |condition| {
        let progress = |share: f64| progress(first + 0.75 * (1.0 - first) * share);
        Verification::new(inputs, (embankment, columns), condition, stability.standings(condition), &progress)
    };
    let verifications = Condition::ALL.into_iter().filter(|_| report.wants_verdicts()).filter_map(verify).collect();
    (stability, verifications)
}

/// Only a section that is drawn shows the creep of the ground beside the crest.
pub fn settle(embankment: &Embankment, report: &Report) -> Result<(Columns, Settlement), Failure> {
    let is_drawn = report.explanation.is_some();
    let columns = embankment.columns(if is_drawn { f64::INFINITY } else { embankment.fill().shoulder })?;
    let settlement = embankment.settlement(&columns)?;
    Ok((columns, settlement))
}

impl Outcome {
    /// With no more than `report` needs.
    pub fn of(
        inputs: &Inputs,
        embankment: &Embankment,
        report: &Report,
        progress: &dyn Fn(f64),
    ) -> Result<Self, Failure> {
        let (columns, settlement) = settle(embankment, report)?;
        let (stability, verifications) = search(inputs, (embankment, &columns), report, progress);
        Ok(Self { columns, settlement, stability, verifications, searched: None })
    }

    pub fn verification(&self, condition: Condition) -> Option<&Verification> {
        self.verifications.iter().find(|verification| verification.condition == condition)
    }

    /// Final, with the refined columns in place of their rough ones, so that it agrees with the results.
    pub fn trough(&self, embankment: &Embankment) -> Vec<Point> {
        let (fill, Settlement { solution, shoulder, toe, .. }) = (embankment.fill(), &self.settlement);
        let refined = [(0.0, solution.final_settlement()), (fill.shoulder, *shoulder), (fill.toe(), *toe)];
        let best = |rough: Point| refined.into_iter().find(|point| (point.0 - rough.0).abs() < 1e-9).unwrap_or(rough);
        self.columns.trough(Settles::final_settlement).into_iter().map(best).collect()
    }

    pub fn is_unstable(&self) -> bool {
        self.stability.least().factor().min(self.stability.service().factor()) < 1.0
    }
}
