//! Non-linear ground, solved on ever finer meshes until the answer stops changing.

use super::cells::{Body, Cell};
use super::clay::Lines;
use super::creep::Creep;
use super::history::{CellState, History};
use super::march::March;
use super::{Failure, Ground, Sample, Settles};

/// The error allowed, as a share of the greatest settlement.
pub const TOLERANCE: f64 = 1e-3;
const FINEST_LEVEL: u32 = 5;

pub struct FiniteStrain {
    pub cells: Vec<Cell>,
    pub history: History,
    pub finals: Vec<f64>,
    pub creep: Creep,
    /// Summed from the flows at the faces and into the drains.
    pub water_expelled: f64,
    /// As a share of the greatest settlement.
    pub error: f64,
}

impl Settles for FiniteStrain {
    fn settlement(&self, time: f64) -> f64 {
        self.history.settlement(time)
    }

    fn final_settlement(&self) -> f64 {
        self.finals.iter().sum()
    }

    fn secondary(&self, time: f64) -> f64 {
        self.creep.at(time)
    }
}

impl FiniteStrain {
    /// Halves the cells and the steps until the curve stops changing. The scheme is of second order, so the finer
    /// run's error is about a third of the change; half is taken.
    ///
    /// `leader` is the ground whose settlement sinks the fill, if that is not this one.
    pub fn converged(ground: &Ground, leader: Option<&History>) -> Result<Self, Failure> {
        let mut coarse = Self::primary(ground, 0, f64::INFINITY, leader)?;
        for level in 1..=FINEST_LEVEL {
            let mut fine = Self::primary(ground, level, f64::INFINITY, leader)?;
            let moments = || fine.history.moments().iter();
            let greatest = moments().map(|moment| moment.settlement.abs()).fold(1e-12, f64::max);
            let change =
                moments().map(|moment| (moment.settlement - coarse.settlement(moment.time)).abs()).fold(0.0, f64::max);
            fine.error = change / 2.0 / greatest;
            if fine.error <= TOLERANCE {
                return Ok(fine.creeping(ground, leader));
            }
            coarse = fine;
        }
        Err(Failure::NotConverged)
    }

    pub fn at_level(ground: &Ground, level: u32, leader: Option<&History>) -> Result<Self, Failure> {
        Ok(Self::primary(ground, level, f64::INFINITY, leader)?.creeping(ground, leader))
    }

    /// Without creep. If it is broken off at `until`, its `finals` are the settlements by then.
    pub fn primary(ground: &Ground, level: u32, until: f64, leader: Option<&History>) -> Result<Self, Failure> {
        let cells = ground.cells(level)?;
        let (history, water_expelled) =
            March::new(ground, &cells, level).run(until, leader).ok_or(Failure::NotConverged)?;
        let mut finals = vec![0.0; ground.layers.len()];
        for (cell, state) in cells.iter().zip(&history.latest().cells) {
            finals[cell.layer] += f64::from(state.settlement);
        }
        Ok(Self { cells, history, finals, creep: Creep::default(), water_expelled, error: 0.0 })
    }

    pub fn creeping(self, ground: &Ground, leader: Option<&History>) -> Self {
        Self { creep: Creep::new(ground, &self.cells, &self.history, leader), ..self }
    }

    pub fn profile(&self, time: f64) -> Vec<Sample> {
        let sample = |(cell, state): (&Cell, CellState)| Sample {
            layer: cell.layer,
            depth: cell.depth,
            thickness: cell.thickness,
            pore_pressure: state.pore_pressure.into(),
            settlement: state.settlement.into(),
            stresses: cell.stresses(state),
            void_ratio: cell.void_ratio(0.0).zip(cell.void_ratio(state.settlement.into())),
        };
        self.cells.iter().zip(self.history.cells(time)).map(sample).collect()
    }

    pub fn lines(&self, layer: usize) -> Option<Lines> {
        self.cells.iter().find_map(|cell| {
            if let (true, Body::Clay { lines, .. }) = (cell.layer == layer, cell.body) { Some(lines) } else { None }
        })
    }

    /// How far the linear layers have swelled back, in the end, from their greatest compression.
    pub fn linear_rebound(&self) -> f64 {
        let moments = self.history.moments();
        let rebound = |index: usize| {
            let most = moments.iter().map(|moment| moment.cells[index].settlement).fold(0.0, f32::max);
            f64::from(most - self.history.latest().cells[index].settlement)
        };
        (0..self.cells.len()).filter(|index| !matches!(self.cells[*index].body, Body::Clay { .. })).map(rebound).sum()
    }

    /// How many cells and steps it took.
    pub fn size(&self) -> (usize, usize) {
        (self.cells.len(), self.history.moments().len() - 1)
    }
}
