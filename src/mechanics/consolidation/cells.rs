//! A slice of ground that keeps its solids, and how it answers to effective stress.

use super::clay::Lines;
use super::{CellState, StressHistory};

/// Water rising through fresh mud can gather under a seal, where the effective stress vanishes and the logarithm has
/// no end. Below this stress a cell goes on swelling along its tangent, as a film of water would.
pub const LEAST_STRESS: f64 = 0.005;

#[derive(Clone, Copy, Debug)]
pub enum Body {
    Linear { mv: f64, mobility: f64 },
    Clay { lines: Lines, solids: f64 },
}

#[derive(Clone, Copy, Debug)]
pub struct Cell {
    pub layer: usize,
    /// Of its middle, at the start.
    pub depth: f64,
    pub thickness: f64,
    pub body: Body,
    pub initial_stress: f64,
    pub initial_yield: f64,
    /// Its effective stress with no load and no excess pore pressure.
    pub settled_stress: f64,
    pub load_share: f64,
    /// Times mobility and thickness, the conductance to the drains.
    pub sink: f64,
    pub is_free_draining: bool,
}

/// A cell under one effective stress. Each value comes with its derivative by that stress.
#[derive(Clone, Copy, Default)]
pub struct Response {
    pub settlement: (f64, f64),
    /// From its middle to a face.
    pub resistance: (f64, f64),
    pub to_drains: (f64, f64),
}

impl Cell {
    /// `log_yield` is the logarithm of the greatest stress so far.
    pub fn respond(&self, stress: f64, log_yield: f64) -> Response {
        match self.body {
            Body::Linear { mv, mobility } => Response {
                settlement: (mv * self.thickness * (stress - self.initial_stress), mv * self.thickness),
                resistance: (self.thickness / (2.0 * mobility), 0.0),
                to_drains: (self.sink * mobility * self.thickness, 0.0),
            },
            Body::Clay { ref lines, solids } => {
                let held = stress.max(LEAST_STRESS);
                let (void_ratio, slope) = lines.void_ratio(held.ln(), log_yield);
                let mobility = lines.mobility(void_ratio);
                if stress < LEAST_STRESS {
                    let (height, compliance) = (solids * (1.0 + void_ratio), solids * slope / held);
                    let settlement = (self.thickness - height + compliance * (stress - held), compliance);
                    return Response {
                        settlement,
                        resistance: (height / (2.0 * mobility), 0.0),
                        to_drains: (self.sink * mobility * height, 0.0),
                    };
                }
                let (height, falling) = (solids * (1.0 + void_ratio), slope / stress);
                let (resistance, to_drains, thinning) =
                    (height / (2.0 * mobility), self.sink * mobility * height, 1.0 / (1.0 + void_ratio));
                Response {
                    settlement: (self.thickness - height, solids * falling),
                    resistance: (resistance, resistance * falling * (lines.mobility_slope - thinning)),
                    to_drains: (to_drains, -to_drains * falling * (lines.mobility_slope + thinning)),
                }
            }
        }
    }

    /// Its settlement once it has wholly consolidated under `greatest`, and then under `last`.
    pub fn settlement_at_rest(&self, greatest: f64, last: f64) -> f64 {
        let under = |load: f64| self.settled_stress + self.load_share * load;
        self.respond(under(last), under(greatest).max(self.initial_yield).ln()).settlement.0
    }

    /// The most that it could settle for a unit of stress more: as it would on its virgin line.
    pub fn softest(&self, stress: f64) -> f64 {
        match self.body {
            Body::Linear { mv, .. } => mv * self.thickness,
            Body::Clay { ref lines, solids } => solids * lines.lambda / stress.max(LEAST_STRESS),
        }
    }

    pub fn stresses(&self, state: CellState) -> StressHistory {
        StressHistory { initial_yield: self.initial_yield, peak: state.peak.into(), present: state.stress.into() }
    }

    pub fn void_ratio(&self, settlement: f64) -> Option<f64> {
        if let Body::Clay { solids, .. } = self.body {
            Some((self.thickness - settlement) / solids - 1.0)
        } else {
            None
        }
    }
}
