//! Non-linear ground, solved on ever finer meshes until the answer stops changing.

use super::cells::{Body, Cell};
use super::clay::Lines;
use super::creep::Creep;
use super::march::{March, Moment};
use super::mesh::{mesh, without_voids};
use super::{Failure, Ground, Sample};

/// The error allowed, as a share of the greatest settlement.
pub const TOLERANCE: f64 = 1e-3;
const FINEST_LEVEL: u32 = 5;

pub struct FiniteStrain {
    cells: Vec<Cell>,
    moments: Vec<Moment>,
    pub finals: Vec<f64>,
    pub creep: Creep,
    /// Summed from the flows at the faces and into the drains.
    pub water_expelled: f64,
    /// As a share of the greatest settlement.
    pub error: f64,
}

impl FiniteStrain {
    /// Halves the cells and the steps until the curve stops changing. The scheme is of second order, so the finer
    /// run's error is about a third of the change; half is taken.
    pub fn converged(ground: &Ground) -> Result<Self, Failure> {
        let mut coarse = Self::primary(ground, 0)?;
        for level in 1..=FINEST_LEVEL {
            let mut fine = Self::primary(ground, level)?;
            let greatest = fine.moments.iter().map(|moment| moment.settlement.abs()).fold(1e-12, f64::max);
            let change = fine
                .moments
                .iter()
                .map(|moment| (moment.settlement - coarse.settlement(moment.time)).abs())
                .fold(0.0, f64::max);
            fine.error = change / 2.0 / greatest;
            if fine.error <= TOLERANCE {
                return Ok(fine.with_creep(ground));
            }
            coarse = fine;
        }
        Err(Failure::NotConverged)
    }

    pub fn at_level(ground: &Ground, level: u32) -> Result<Self, Failure> {
        Ok(Self::primary(ground, level)?.with_creep(ground))
    }

    fn primary(ground: &Ground, level: u32) -> Result<Self, Failure> {
        let cells = mesh(ground, level);
        if let Some(layer) = without_voids(&cells, ground.loading.greatest()) {
            return Err(Failure::NoVoids(layer));
        }
        let (moments, water_expelled) = March::new(ground, &cells, level).run().ok_or(Failure::NotConverged)?;
        let mut finals = vec![0.0; ground.layers.len()];
        for (cell, [settlement, ..]) in cells.iter().zip(&moments[moments.len() - 1].cells) {
            finals[cell.layer] += f64::from(*settlement);
        }
        Ok(Self { cells, moments, finals, creep: Creep::default(), water_expelled, error: 0.0 })
    }

    fn with_creep(self, ground: &Ground) -> Self {
        Self { creep: Creep::new(ground, &self.cells, &self.moments), ..self }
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
