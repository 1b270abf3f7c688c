//! The final settlement in a few rows a layer, each with values from which it can be worked again by hand.

use super::{Body, Cell, Ground, Solution, mesh};

/// An e–log p layer is cut into rows no thicker than this, since its strain changes quickly with depth.
const THICKEST: f64 = 3.0;
const MOST_ROWS: f64 = 4.0;

pub struct Sublayer {
    pub layer: usize,
    pub top: f64,
    pub thickness: f64,
    /// Effective, as is its increase.
    pub initial_stress: f64,
    pub stress_increase: f64,
    pub compression: Compression,
    pub settlement: f64,
}

pub enum Compression {
    Linear { mv: f64 },
    Clay { yield_stress: f64, peak_stress: f64, void_ratios: [f64; 2] },
}

/// A cell once the last load has wholly consolidated.
struct Settled {
    cell: Cell,
    stress: f64,
    /// Never less than the yield stress.
    peak: f64,
    settlement: f64,
}

impl Solution {
    /// From the top. Their settlements add up to the final settlement.
    pub fn sublayers(&self, ground: &Ground) -> Vec<Sublayer> {
        let is_alike = |a: &Settled, b: &Settled| {
            a.cell.layer == b.cell.layer && a.cell.load_share.total_cmp(&b.cell.load_share).is_eq()
        };
        self.settled(ground).chunk_by(is_alike).flat_map(divided).collect()
    }

    fn settled(&self, ground: &Ground) -> Vec<Settled> {
        if let Self::FiniteStrain(stepped) = self {
            let states = stepped.cells.iter().zip(&stepped.history.latest().cells);
            let settled = states.map(|(&cell, state)| Settled {
                cell,
                stress: state.stress.into(),
                peak: state.peak.into(),
                settlement: state.settlement.into(),
            });
            return settled.collect();
        }
        let load = ground.loading.last();
        let at_rest = |cell: Cell| {
            let stress = cell.settled_stress + cell.load_share * load;
            Settled { cell, stress, peak: stress, settlement: cell.settlement_at_rest(load, load) }
        };
        mesh::mesh(ground, 0).into_iter().map(at_rest).collect()
    }
}

/// Into rows of equal thickness.
fn divided(cells: &[Settled]) -> impl Iterator<Item = Sublayer> {
    let (first, whole) = (cells[0].cell, cells.iter().map(|settled| settled.cell.thickness).sum::<f64>());
    let rows = match first.body {
        Body::Linear { .. } => 1.0,
        Body::Clay { .. } => (whole / THICKEST - 1e-9).ceil().clamp(1.0, MOST_ROWS),
    };
    let (top, thickness) = (first.depth - first.thickness / 2.0, whole / rows);
    (0..rows as usize).map(move |row| sublayer(cells, top + row as f64 * thickness, thickness))
}

fn sublayer(cells: &[Settled], top: f64, thickness: f64) -> Sublayer {
    let share_within = |cell: &Cell| {
        let half = cell.thickness / 2.0;
        ((cell.depth + half).min(top + thickness) - (cell.depth - half).max(top)).max(0.0) / cell.thickness
    };
    let total = |value: &dyn Fn(&Settled) -> f64| -> f64 {
        cells.iter().map(|settled| share_within(&settled.cell) * value(settled)).sum()
    };
    // Weighted by the height of solids, a clay's mean void ratios give its settlement exactly.
    let weight = |Settled { cell, .. }: &Settled| cell.thickness / (1.0 + cell.void_ratio(0.0).unwrap_or(0.0));
    let (whole_weight, settlement) = (total(&weight), total(&|settled| settled.settlement));
    let mean = |value: &dyn Fn(&Settled) -> f64| total(&|settled| weight(settled) * value(settled)) / whole_weight;
    // The void ratio is linear in the logarithm of stress, so geometric means lie on the compression line.
    let geometric_mean = |stress: fn(&Settled) -> f64| mean(&|settled| stress(settled).ln()).exp();
    let (initial_stress, compression) = match cells[0].cell.body {
        Body::Linear { mv, .. } => (mean(&|settled| settled.cell.initial_stress), Compression::Linear { mv }),
        Body::Clay { .. } => (
            geometric_mean(|settled| settled.cell.initial_stress),
            Compression::Clay {
                yield_stress: geometric_mean(|settled| settled.cell.initial_yield),
                peak_stress: geometric_mean(|settled| settled.peak),
                void_ratios: [thickness, thickness - settlement].map(|height| height / whole_weight - 1.0),
            },
        ),
    };
    let stress_increase = mean(&|settled| settled.stress - settled.cell.initial_stress);
    Sublayer { layer: cells[0].cell.layer, top, thickness, initial_stress, stress_increase, compression, settlement }
}
