//! The settlements that are reported, each from a column that has been refined until it converged.

use super::{Columns, Embankment};
use crate::mechanics::consolidation::{Failure, FiniteStrain, Ground, Residual, Settles, Solution};

/// The required thickness is found to this share of itself.
const CLOSE_ENOUGH: f64 = 2e-4;
/// A linear layer swells with the mv that it compressed with. Real clay swells about a tenth as much.
const OVERSTATED_REBOUND: f64 = 0.9;

pub struct Settlement {
    /// The centre's.
    pub ground: Ground,
    pub solution: Solution,
    pub residual: Residual,
    /// Final, and primary.
    pub shoulder: f64,
    pub toe: f64,
    /// The offset under the crest with most left to settle, and how much that is.
    pub worst: (f64, Residual),
    /// The part of the centre's rebound that the finished height does not count on.
    pub overstated_rebound: f64,
    pub finished_height: f64,
}

impl Embankment {
    fn residual(&self, ground: &Ground, column: &FiniteStrain) -> Residual {
        ground.residual(column, self.handover, self.service_life)
    }

    fn finished_height(&self, centre: &FiniteStrain) -> f64 {
        let settlement = centre.final_settlement() + centre.secondary(self.handover + self.service_life);
        self.last().thickness - settlement - OVERSTATED_REBOUND * centre.linear_rebound()
    }

    /// The column under the centre line, alone.
    pub fn centre(&self) -> Result<FiniteStrain, Failure> {
        FiniteStrain::converged(&self.column(0.0, &self.stages), None)
    }

    pub fn settlement(&self, columns: &Columns) -> Result<Settlement, Failure> {
        let (fill, ground) = (self.fill(), self.column(0.0, &self.stages));
        let centre = FiniteStrain::converged(&ground, None)?;
        let residual = self.residual(&ground, &centre);
        let refined = |offset: f64| {
            let ground = self.column(offset, &self.stages);
            let column = FiniteStrain::converged(&ground, self.leader(Some(&centre.history)))?;
            Ok((column.final_settlement(), self.residual(&ground, &column)))
        };
        let (shoulder, toe) = (refined(fill.shoulder)?, refined(fill.toe())?);

        let crest = 0..columns.offsets.partition_point(|offset| *offset <= fill.shoulder);
        let rough = crest.map(|at| (columns.offsets[at], self.residual(&columns.grounds[at], &columns.solved[at])));
        let larger = |a: (f64, Residual), b: (f64, Residual)| if b.1.total() > a.1.total() { b } else { a };
        let mut worst = larger((0.0, residual), (fill.shoulder, shoulder.1));
        if let Some((offset, _)) = rough.reduce(larger).filter(|(offset, _)| *offset > 0.0 && *offset < fill.shoulder) {
            worst = larger(worst, (offset, refined(offset)?.1));
        }
        let (finished_height, overstated_rebound) =
            (self.finished_height(&centre), OVERSTATED_REBOUND * centre.linear_rebound());
        let solution = Solution::FiniteStrain(centre);
        Ok(Settlement {
            ground,
            solution,
            residual,
            shoulder: shoulder.0,
            toe: toe.0,
            worst,
            overstated_rebound,
            finished_height,
        })
    }

    /// The greater of the centre's residual and the shoulder's, at a small share of the cost of `settlement`.
    pub fn rough_residual(&self) -> Result<f64, Failure> {
        let [centre, shoulder] = [0.0, self.fill().shoulder].map(|offset| self.column(offset, &self.stages));
        let middle = FiniteStrain::at_level(&centre, 1, None)?;
        let side = FiniteStrain::at_level(&shoulder, 1, self.leader(Some(&middle.history)))?;
        Ok(self.residual(&centre, &middle).total().max(self.residual(&shoulder, &side).total()))
    }

    /// The last thickness that finishes at the design height, if the stages are still possible when scaled to it.
    pub fn required_thickness(&self) -> Option<f64> {
        self.thickness_to_finish(&|thickness| self.scaled_to(thickness))
    }

    /// The same, where `ending_at` says how the stages change with their last thickness.
    pub(super) fn thickness_to_finish(&self, ending_at: &dyn Fn(f64) -> Self) -> Option<f64> {
        let shortfall = |thickness: f64| {
            let changed = Some(ending_at(thickness)).filter(Self::is_possible)?;
            Some(self.height - changed.finished_height(&changed.centre().ok()?))
        };
        // The secant method. The finished height rises with the thickness, and by less than it.
        let mut known = (self.last().thickness, shortfall(self.last().thickness)?);
        let mut slope = 1.0;
        for _ in 0..30 {
            let step = known.1 / slope;
            if step.abs() <= CLOSE_ENOUGH * known.0 {
                return Some(known.0 + step);
            }
            // A step into the impossible is shortened, since the answer may lie just short of it.
            let steps = [1.0, 0.5, 0.25].map(|share| (known.0 + share * step).max(known.0 / 10.0));
            let next = steps.into_iter().find_map(|thickness| Some((thickness, shortfall(thickness)?)))?;
            slope = ((known.1 - next.1) / (next.0 - known.0)).clamp(0.05, 1.0);
            known = next;
        }
        None
    }
}
