//! One-dimensional consolidation of layered ground under staged load, with drains to any depth.
//!
//! Linear ground under a wide load is solved exactly in the Laplace domain (`linear`). Any other is stepped through time
//! on a mesh that is refined until the answer stops changing (`finite_strain`).

mod cells;
mod clay;
mod contour;
mod creep;
mod finite_strain;
pub mod fit;
mod ground;
mod history;
mod lifts;
mod linear;
mod loading;
mod march;
mod mesh;
mod movement;
mod shares;
mod stepper;
mod strength;
mod sublayers;
#[cfg(test)]
mod tests;

pub use cells::{Body, Cell};
pub use clay::{Clay, Flow, Lines, Yield};
pub use creep::{Creep, END_OF_PRIMARY, SECONDARY_OVER_COMPRESSION};
pub use finite_strain::{FiniteStrain, TOLERANCE};
use ground::Stratum;
pub use ground::{CreepRate, Drains, Footprint, Ground, Layer, Soil};
pub use history::{CellState, History};
pub use lifts::{Lift, worst_lift};
pub use linear::Linear;
pub use loading::{Action, Loading};
pub use march::March;
pub use movement::{Residual, Settles};
pub use strength::{Strength, StressHistory};
pub use sublayers::{Compression, Sublayer};

use super::numeric::root;

/// A layer whose cv is above this, in m²/day, drains as it is loaded and has no undrained strength to gain.
pub const FREE_DRAINING_CV: f64 = 1.0;

pub fn drains_as_loaded(cv: f64) -> bool {
    cv > FREE_DRAINING_CV * (1.0 + 1e-9)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// The error could not be brought within the tolerance.
    NotConverged,
    /// This layer's compression line reaches a void ratio of zero.
    NoVoids(usize),
}

/// The state at one depth.
#[derive(Clone, Copy, Debug)]
pub struct Sample {
    pub layer: usize,
    /// Below the original surface, where this soil started.
    pub depth: f64,
    /// The original thickness that the sample stands for.
    pub thickness: f64,
    pub pore_pressure: f64,
    pub settlement: f64,
    pub stresses: StressHistory,
    /// At the start and now, in an e–log p layer.
    pub void_ratio: Option<(f64, f64)>,
}

pub enum Solution {
    Linear(Linear, Creep),
    FiniteStrain(FiniteStrain),
}

impl Ground {
    pub fn solve(&self) -> Result<Solution, Failure> {
        self.solve_exactly_or(|| FiniteStrain::converged(self, None))
    }

    /// For a strength gain, which needs each depth's greatest stress so far. Once a load has fallen, only a solution
    /// that is stepped through time knows it.
    pub fn solve_with_peaks(&self) -> Result<Solution, Failure> {
        if self.loading.ever_falls() {
            FiniteStrain::converged(self, None).map(Solution::FiniteStrain)
        } else {
            self.solve()
        }
    }

    fn solve_exactly_or(&self, stepped: impl FnOnce() -> Result<FiniteStrain, Failure>) -> Result<Solution, Failure> {
        let Some(linear) = Linear::new(self) else { return stepped().map(Solution::FiniteStrain) };
        // Creep depends on each depth's history only through logarithms of time, so the coarsest mesh is enough.
        let creeps = self.layers.iter().any(|layer| layer.soil.creeps());
        let creep = if creeps { FiniteStrain::at_level(self, 0, None)?.creep } else { Creep::default() };
        Ok(Solution::Linear(linear, creep))
    }

    /// Each level has twice the cells of the last.
    pub fn cells(&self, level: u32) -> Result<Vec<Cell>, Failure> {
        let cells = mesh::mesh(self, level);
        mesh::without_voids(&cells, self.loading.greatest()).map_or(Ok(cells), |layer| Err(Failure::NoVoids(layer)))
    }

    /// The final settlement if the greatest load is left until it has wholly consolidated. It takes no time steps.
    pub fn settlement_at_rest(&self) -> f64 {
        let cells = mesh::mesh(self, 2);
        let (greatest, last) = (self.loading.greatest(), self.loading.last());
        let total = |greatest, last| {
            let felt = |cell: &Cell, load: f64| load * self.spread(self.loading.last(), cell.depth);
            cells.iter().map(|cell| cell.settlement_at_rest(felt(cell, greatest), felt(cell, last))).sum::<f64>()
        };
        let most = total(greatest, greatest);
        if self.fill_unit_weight.is_none() {
            return total(greatest, last);
        }
        let net = |load, settlement| self.buoyed(load, settlement).0;
        let sunk = root(0.0, most, |sunk| total(net(greatest, sunk), net(greatest, sunk)) - sunk).unwrap_or(most);
        total(net(greatest, sunk), net(last, sunk))
    }
}

impl Settles for Solution {
    fn settlement(&self, time: f64) -> f64 {
        match self {
            Self::Linear(linear, _) => linear.settlement(time),
            Self::FiniteStrain(stepped) => stepped.settlement(time),
        }
    }

    fn final_settlement(&self) -> f64 {
        self.final_settlements().iter().sum()
    }

    fn secondary(&self, time: f64) -> f64 {
        self.creep().at(time)
    }
}

impl Solution {
    /// Each layer's settlement once the last load has wholly consolidated.
    pub fn final_settlements(&self) -> &[f64] {
        match self {
            Self::Linear(linear, _) => &linear.finals,
            Self::FiniteStrain(stepped) => &stepped.finals,
        }
    }

    pub const fn creep(&self) -> &Creep {
        match self {
            Self::Linear(_, creep) | Self::FiniteStrain(FiniteStrain { creep, .. }) => creep,
        }
    }

    /// Those of an e–log p layer.
    pub fn lines(&self, layer: usize) -> Option<Lines> {
        if let Self::FiniteStrain(stepped) = self { stepped.lines(layer) } else { None }
    }

    pub fn drains_freely(&self, ground: &Ground, layer: usize) -> bool {
        let cv = match ground.layers[layer].soil {
            Soil::Linear { cv, .. } => cv,
            Soil::Clay(_) => self.lines(layer).map_or(0.0, |lines| lines.virgin_cv()),
        };
        ground.layers[layer].is_free_draining || drains_as_loaded(cv)
    }

    pub fn profile(&self, time: f64) -> Vec<Sample> {
        match self {
            Self::Linear(linear, _) => linear.profile(time),
            Self::FiniteStrain(stepped) => stepped.profile(time),
        }
    }

    /// When the primary settlement first reaches `target`.
    pub fn time_to(&self, target: f64, loading: &Loading) -> Option<f64> {
        // Under a load that only rises so does the settlement, and the ends of the stages bracket it.
        let looks = if loading.ever_falls() { 24 } else { 1 };
        let within = loading.points.windows(2).flat_map(|pair| {
            (1..=looks).map(|look| pair[0].0 + (pair[1].0 - pair[0].0) * f64::from(look) / f64::from(looks))
        });
        let growth: f64 = if looks > 1 { 1.5 } else { 4.0 };
        let after = (0..120).map(|step| loading.end() + growth.powi(step));
        let mut before = 0.0;
        let reached = within.chain(after).find(|&time| {
            self.settlement(time) >= target || {
                before = time;
                false
            }
        })?;
        root(before, reached, |time| self.settlement(time) - target)
    }
}
