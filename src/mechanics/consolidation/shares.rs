//! The share of a rising fill's load that each cell takes.

use super::cells::Cell;
use super::{Footprint, Ground};

#[derive(Clone)]
pub struct Shares {
    pub values: Vec<f64>,
    /// The load that `values` are for.
    load: f64,
    /// Each cell's `Fill::stress_with_cap`, which is most of the work and seldom changes.
    with_cap: Vec<f64>,
    is_past_berms: bool,
}

impl Shares {
    pub fn new(cells: &[Cell]) -> Self {
        let values = cells.iter().map(|cell| cell.load_share).collect();
        Self { values, load: 0.0, with_cap: Vec::new(), is_past_berms: false }
    }

    /// Each value becomes the cell's `load_share` times `Ground::spread`.
    pub fn update(&mut self, ground: &Ground, cells: &[Cell], load: f64) {
        let Some(Footprint { fill, offset }) = ground.footprint.filter(|_| load.to_bits() != self.load.to_bits())
        else {
            return;
        };
        if load <= 0.0 {
            *self = Self::new(cells);
            return;
        }
        let thickness = load / fill.unit_weight;
        let is_past_berms = fill.bench_under(thickness).is_some();
        if self.with_cap.is_empty() || is_past_berms != self.is_past_berms {
            self.with_cap = cells.iter().map(|cell| fill.stress_with_cap(thickness, offset, cell.depth)).collect();
        }
        for ((share, cell), with_cap) in self.values.iter_mut().zip(cells).zip(&self.with_cap) {
            *share = cell.load_share * (with_cap - fill.stress_of_cap(thickness, offset, cell.depth)) / load;
        }
        (self.load, self.is_past_berms) = (load, is_past_berms);
    }
}
