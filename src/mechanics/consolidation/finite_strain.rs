//! Non-linear ground, solved on ever finer meshes until the answer stops changing.

use super::cells::{Body, Cell, Lines, mesh};
use super::march::{March, Moment};
use super::{Failure, Ground, Sample, Soil};

/// The error allowed, as a share of the greatest settlement.
pub const TOLERANCE: f64 = 1e-3;
const FINEST_LEVEL: u32 = 5;
/// A layer's secondary compression is counted from this degree of its primary.
const END_OF_PRIMARY: f64 = 0.95;

pub struct FiniteStrain {
    cells: Vec<Cell>,
    moments: Vec<Moment>,
    pub finals: Vec<f64>,
    /// For each layer that creeps: its settlement for a tenfold of time, and the time that it starts.
    pub creep: Vec<(usize, f64, f64)>,
    /// When loading starts, from which creep's logarithm is counted.
    origin: f64,
    /// Summed from the flows at the faces and into the drains.
    pub water_expelled: f64,
    /// As a share of the greatest settlement.
    pub error: f64,
}

impl FiniteStrain {
    /// Halves the cells and the steps until the curve stops changing. The scheme is of second order, so the finer
    /// run's error is about a third of the change; half is taken.
    pub fn converged(ground: &Ground) -> Result<Self, Failure> {
        let mut coarse = Self::at_level(ground, 0)?;
        for level in 1..=FINEST_LEVEL {
            let mut fine = Self::at_level(ground, level)?;
            let greatest = fine.moments.iter().map(|moment| moment.settlement.abs()).fold(1e-12, f64::max);
            let change = fine
                .moments
                .iter()
                .map(|moment| (moment.settlement - coarse.settlement(moment.time)).abs())
                .fold(0.0, f64::max);
            fine.error = change / 2.0 / greatest;
            if fine.error <= TOLERANCE {
                return Ok(fine);
            }
            coarse = fine;
        }
        Err(Failure::NotConverged)
    }

    pub fn at_level(ground: &Ground, level: u32) -> Result<Self, Failure> {
        let cells = mesh(ground, level)?;
        let (moments, water_expelled) = March::new(ground, &cells, level).run().ok_or(Failure::NotConverged)?;
        let under_own_weight = cells.iter().any(|cell| cell.settled_stress > cell.initial_stress * (1.0 + 1e-9));
        let origin = ground.loading.changes().next().filter(|_| !under_own_weight).map_or(0.0, |change| change.start);
        let mut solution =
            Self { cells, moments, finals: Vec::new(), creep: Vec::new(), origin, water_expelled, error: 0.0 };
        solution.finals = solution.by_layer(solution.moments.len() - 1);
        for (index, layer) in ground.layers.iter().enumerate() {
            if let Soil::Clay(clay) = layer.soil
                && clay.secondary_index > 0.0
            {
                let solids = |cell: &Cell| {
                    if let (true, Body::Clay { solids, .. }) = (cell.layer == index, cell.body) { solids } else { 0.0 }
                };
                let per_cycle = clay.secondary_index * solution.cells.iter().map(solids).sum::<f64>();
                // Never sooner than the one day at which an oedometer's Cα is counted from.
                let start = solution.end_of_primary(index).max(ground.loading.end()).max(origin + 1.0);
                solution.creep.push((index, per_cycle, start));
            }
        }
        Ok(solution)
    }

    fn by_layer(&self, moment: usize) -> Vec<f64> {
        let mut sums = vec![0.0; self.cells[self.cells.len() - 1].layer + 1];
        self.cells
            .iter()
            .zip(&self.moments[moment].cells)
            .for_each(|(cell, state)| sums[cell.layer] += f64::from(state[0]));
        sums
    }

    fn end_of_primary(&self, layer: usize) -> f64 {
        let short = |moment: usize| END_OF_PRIMARY * self.finals[layer] - self.by_layer(moment)[layer];
        let Some(after) = (1..self.moments.len()).find(|&moment| short(moment) <= 0.0) else { return 0.0 };
        let share = short(after - 1) / (short(after - 1) - short(after)).max(f64::MIN_POSITIVE);
        self.moments[after - 1].time + share * (self.moments[after].time - self.moments[after - 1].time)
    }

    /// The moments on either side of `time`, and how far it is between them.
    fn around(&self, time: f64) -> (&Moment, &Moment, f64) {
        let after = self.moments.partition_point(|moment| moment.time <= time).clamp(1, self.moments.len() - 1);
        let (a, b) = (&self.moments[after - 1], &self.moments[after]);
        (a, b, ((time - a.time) / (b.time - a.time).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0))
    }

    pub fn settlement(&self, time: f64) -> f64 {
        let (a, b, x) = self.around(time);
        let (gain, span) = (b.settlement - a.settlement, b.time - a.time);
        let bow =
            a.rate.zip(b.rate).map_or(0.0, |(start, end)| (1.0 - x) * (start * span - gain) - x * (end * span - gain));
        a.settlement + x * gain + x * (1.0 - x) * bow.max(-gain.abs()).min(gain.abs())
    }

    pub fn secondary(&self, time: f64) -> f64 {
        self.creep
            .iter()
            .map(|&(_, per_cycle, start)| per_cycle * ((time - self.origin) / (start - self.origin)).max(1.0).log10())
            .sum()
    }

    pub fn profile(&self, time: f64) -> Vec<Sample> {
        let (a, b, x) = self.around(time);
        let sample = |(index, cell): (usize, &Cell)| {
            let [settlement, stress, pore_pressure] =
                [0, 1, 2].map(|at| (1.0 - x) * f64::from(a.cells[index][at]) + x * f64::from(b.cells[index][at]));
            let (virgin_gain, void_ratio) =
                ((stress - cell.initial_yield).max(0.0), cell.void_ratio(0.0).zip(cell.void_ratio(settlement)));
            Sample {
                layer: cell.layer,
                depth: cell.depth,
                thickness: cell.thickness,
                pore_pressure,
                settlement,
                virgin_gain,
                void_ratio,
            }
        };
        self.cells.iter().enumerate().map(sample).collect()
    }

    pub fn lines(&self, layer: usize) -> Option<Lines> {
        self.cells.iter().find_map(|cell| {
            if let (true, Body::Clay { lines, .. }) = (cell.layer == layer, cell.body) { Some(lines) } else { None }
        })
    }

    /// How many cells and steps it took.
    pub fn size(&self) -> (usize, usize) {
        (self.cells.len(), self.moments.len() - 1)
    }
}
