//! The settlement and the stability that the stages lead to.

use crate::mechanics::consolidation::{Failure, Settles};
use crate::mechanics::embankment::{Columns, Embankment, Settlement, Stability};
use crate::mechanics::numeric::Point;

pub struct Outcome {
    pub columns: Columns,
    pub settlement: Settlement,
    pub stability: Stability,
}

impl Outcome {
    /// A section that `is_drawn` shows the creep of the ground beside the crest too.
    pub fn of(embankment: &Embankment, is_drawn: bool, progress: &dyn Fn(f64)) -> Result<Self, Failure> {
        let columns = embankment.columns(if is_drawn { f64::INFINITY } else { embankment.fill().shoulder })?;
        let (settlement, stability) = (embankment.settlement(&columns)?, embankment.stability(&columns, progress));
        Ok(Self { columns, settlement, stability })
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
