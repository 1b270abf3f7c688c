//! Secondary compression, counted depth by depth.

use super::cells::{Body, Cell};
use super::history::{CellState, Moment};
use super::{Ground, Soil};

/// A depth starts to creep at this degree of its own primary consolidation under the load so far.
pub const END_OF_PRIMARY: f64 = 0.95;
/// No depth starts sooner than the one day from which an oedometer's Cα is counted.
const EARLIEST: f64 = 1.0;

/// One cell's creep.
#[derive(Clone, Copy, Debug)]
pub struct Creeping {
    pub layer: usize,
    /// Its settlement for each tenfold of age.
    pub per_cycle: f64,
    /// The age at which it starts.
    pub start: f64,
}

#[derive(Clone, Debug, Default)]
pub struct Creep {
    /// The time from which ages are counted: when the ground is first loaded, if only by its own weight.
    pub origin: f64,
    pub cells: Vec<Creeping>,
}

impl Creep {
    pub(super) fn new(ground: &Ground, cells: &[Cell], moments: &[Moment]) -> Self {
        let under_own_weight = cells.iter().any(|cell| cell.settled_stress > cell.initial_stress * (1.0 + 1e-9));
        let origin = ground.loading.start().filter(|_| !under_own_weight).unwrap_or(0.0);
        let creeping = |(index, cell): (usize, &Cell)| match (ground.layers[cell.layer].soil, cell.body) {
            (Soil::Clay(clay), Body::Clay { solids, .. }) if clay.secondary_index > 0.0 => {
                let start = end_of_primary(cell, index, moments, origin + EARLIEST) - origin;
                Some(Creeping { layer: cell.layer, per_cycle: clay.secondary_index * solids, start })
            }
            _ => None,
        };
        Self { origin, cells: cells.iter().enumerate().filter_map(creeping).collect() }
    }

    pub fn at(&self, time: f64) -> f64 {
        self.cells.iter().map(|cell| cell.at(time - self.origin)).sum()
    }
}

impl Creeping {
    pub fn at(&self, age: f64) -> f64 {
        self.per_cycle * (age / self.start).max(1.0).log10()
    }
}

/// The first time, from `earliest` on, at which the cell has all but finished under the load then on it.
fn end_of_primary(cell: &Cell, index: usize, moments: &[Moment], earliest: f64) -> f64 {
    let mut before = None;
    for moment in moments {
        let CellState { settlement, stress, peak, pore_pressure } = moment.cells[index];
        let (settlement, loaded) =
            (f64::from(settlement), f64::from(stress) + f64::from(pore_pressure) + moment.vacuum);
        let whole = cell.respond(loaded, f64::from(peak).ln()).settlement.0;
        // The floor is for a cell that nothing has loaded, and is above the rounding of a stored stress.
        let left = (whole - settlement).max(0.0) / whole.max(1e-5 * cell.thickness) / (1.0 - END_OF_PRIMARY);
        if moment.time >= earliest && left <= 1.0 {
            // What is left decays exponentially, so its logarithm is nearly straight.
            let between =
                |(time, then): (f64, f64)| time + (moment.time - time) * then.ln() / (then / left.max(1e-3)).ln();
            return before.filter(|&(_, then)| then > 1.0).map_or(earliest, between).max(earliest);
        }
        before = Some((moment.time, left));
    }
    before.map_or(earliest, |(time, _)| time.max(earliest))
}
