//! Secondary compression, counted depth by depth.
//!
//! Clay that has borne more than it will in service behaves as if it were older, and so creeps more slowly. That
//! equivalent age is Bjerrum's: the time that creep alone would have taken to give the same overconsolidation.

use std::f64::consts::LN_10;

use super::cells::{Body, Cell};
use super::history::{CellState, History, Moment};
use super::{CreepRate, Ground, Soil};

/// A depth starts to creep at this degree of its own primary consolidation under the load so far.
pub const END_OF_PRIMARY: f64 = 0.95;
/// Cα/Cc of an ordinary clay, after Mesri.
pub const SECONDARY_OVER_COMPRESSION: f64 = 0.04;
/// The same ratio for a linear layer, whose Cc/(1 + e0) is about ln 10 times mv times its mean stress.
const SECONDARY_OVER_MV: f64 = 0.092;
/// (Cc − Cs)/Cα with that ratio and Cs = Cc/10.
const LINEAR_AGEING: f64 = 22.5;
/// No depth starts sooner than the one day from which an oedometer's Cα is counted.
const EARLIEST: f64 = 1.0;

/// One cell's creep. Its times are ages, counted from the origin of the whole.
#[derive(Clone, Copy, Debug)]
pub struct Creeping {
    pub layer: usize,
    /// Its settlement for each tenfold of age.
    pub per_cycle: f64,
    /// t1.
    pub start: f64,
    /// The greatest stress that it has borne by hand-over, over the greatest that it settles under afterwards.
    pub ocr: f64,
    /// te − tp: how much older that makes it. It may be infinite.
    added_age: f64,
    /// The lasting settlement that its greatest rise in stress would give on the virgin line.
    virgin: f64,
}

#[derive(Clone, Debug, Default)]
pub struct Creep {
    /// The time from which ages are counted: when the ground is first loaded, if only by its own weight.
    pub origin: f64,
    pub cells: Vec<Creeping>,
}

impl Soil {
    pub fn creeps(&self) -> bool {
        match self {
            Self::Linear { creep, .. } => *creep != CreepRate::Given(0.0),
            Self::Clay(clay) => clay.secondary_index > 0.0,
        }
    }
}

impl Ground {
    pub fn without_linear_creep(mut self) -> Self {
        for layer in &mut self.layers {
            if let Soil::Linear { creep, .. } = &mut layer.soil {
                *creep = CreepRate::Given(0.0);
            }
        }
        self
    }
}

impl Creep {
    /// `leader` is the ground whose settlement sinks the fill, if that is not this one.
    pub(super) fn new(ground: &Ground, cells: &[Cell], history: &History, leader: Option<&History>) -> Self {
        let under_own_weight = cells.iter().any(|cell| cell.settled_stress > cell.initial_stress * (1.0 + 1e-9));
        let origin = ground.loading.start().filter(|_| !under_own_weight).unwrap_or(0.0);
        let (handover, moments) = (ground.handover.unwrap_or(ground.loading.last_time()), history.moments());
        let load = ground.loading.greatest_after(handover);
        let net_load = ground.buoyed(load, leader.unwrap_or(history).latest().settlement).0;
        let age = |time: f64| (time - origin).max(EARLIEST);

        let creeping = |(index, (cell, at_handover)): (usize, (&Cell, CellState))| {
            let soil = Some(&ground.layers[cell.layer].soil).filter(|soil| soil.creeps())?;
            let in_service = cell.settled_stress + cell.load_share * ground.spread(load, cell.depth) * net_load;
            let (per_cycle, exponent) = law(soil, cell, in_service);
            let ocr = (f64::from(at_handover.peak) / in_service).max(1.0);
            let so_far = moments.iter().take_while(|moment| moment.time < handover);
            let compression = so_far.map(|moment| (moment.time, moment.cells[index])).chain([(handover, at_handover)]);
            let greatest = moments.iter().map(|moment| moment.cells[index].stress).fold(0.0, f32::max);
            let rise = f64::from(greatest).max(in_service) / cell.initial_stress;
            Some(Creeping {
                layer: cell.layer,
                per_cycle: cell.load_share * per_cycle,
                start: age(end_of_primary(cell, index, moments, origin + EARLIEST)),
                ocr,
                added_age: if ocr > 1.0 { age(compressed_by(&compression)) * (ocr.powf(exponent) - 1.0) } else { 0.0 },
                virgin: per_cycle * exponent * rise.log10().max(0.0),
            })
        };
        Self { origin, cells: cells.iter().zip(history.cells(handover)).enumerate().filter_map(creeping).collect() }
    }

    pub fn at(&self, time: f64) -> f64 {
        self.cells.iter().map(|cell| cell.at(time - self.origin)).sum()
    }

    /// For ground that the load hardly reaches, where `at` would count the creep of clay that has not been loaded at all.
    /// Bjerrum's time lines are parallel to the virgin line, so a load adds no more creep than its virgin compression.
    pub fn caused_by_load(&self, time: f64) -> f64 {
        self.cells.iter().map(|cell| cell.at(time - self.origin).min(cell.virgin)).sum()
    }
}

impl Creeping {
    pub fn at(&self, age: f64) -> f64 {
        if age <= self.start {
            return 0.0;
        }
        self.per_cycle * (1.0 + (age - self.start) / (self.start + self.added_age)).ln() / LN_10
    }
}

/// The cell's settlement for each tenfold of time, and the exponent b by which overconsolidation ages it.
fn law(soil: &Soil, cell: &Cell, stress_in_service: f64) -> (f64, f64) {
    match *soil {
        Soil::Clay(clay) => {
            let solids = if let Body::Clay { solids, .. } = cell.body { solids } else { 0.0 };
            (clay.secondary_index * solids, (clay.compression_index - clay.swelling_index) / clay.secondary_index)
        }
        Soil::Linear { creep: CreepRate::Given(strain), .. } => (strain * cell.thickness, LINEAR_AGEING),
        Soil::Linear { creep: CreepRate::FromMv, mv, .. } => {
            (SECONDARY_OVER_MV * mv * cell.initial_stress.midpoint(stress_in_service) * cell.thickness, LINEAR_AGEING)
        }
    }
}

/// When a cell that goes through these states first has all but the last of its greatest compression.
fn compressed_by(states: &(impl Iterator<Item = (f64, CellState)> + Clone)) -> f64 {
    let settlements = || states.clone().map(|(time, state)| (time, f64::from(state.settlement)));
    let target = END_OF_PRIMARY * settlements().map(|(_, settlement)| settlement).fold(0.0, f64::max);
    let crossing = settlements().zip(settlements().skip(1)).find(|(from, to)| from.1 < target && to.1 >= target);
    crossing.map_or(0.0, |(from, to)| from.0 + (to.0 - from.0) * (target - from.1) / (to.1 - from.1))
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
