//! The ground cut into cells, each with the stress that it starts under.

use std::f64::consts::PI;

use super::cells::{Body, Cell};
use super::clay::{Clay, Lines, Yield};
use super::{Ground, Soil, Stratum};

/// The effective stress at some depth: at the start, and once the ground has settled under its own weight.
#[derive(Clone, Copy)]
struct Overburden {
    initial: f64,
    settled: f64,
}

impl Overburden {
    /// Lower by some soil, whose skeleton carries `degree` of its weight at the start.
    fn under(self, weight: f64, degree: f64) -> Self {
        Self { initial: self.initial + degree * weight, settled: self.settled + weight }
    }
}

/// Each level has twice the cells of the last. They crowd toward every stratum's faces, where gradients are steep.
pub fn mesh(ground: &Ground, level: u32) -> Vec<Cell> {
    let mut above = Overburden { initial: ground.initial_stress, settled: ground.initial_stress };
    let (mut cells, depth) = (Vec::<Cell>::new(), ground.thickness());
    for stratum in ground.strata() {
        let layer = &ground.layers[stratum.layer];
        let body = match (&layer.soil, cells.last()) {
            (&Soil::Linear { mv, cv, .. }, _) => Body::Linear { mv, mobility: cv * mv },
            (Soil::Clay(_), Some(last)) if ground.deposit(stratum.layer).contains(&last.layer) => last.body,
            (Soil::Clay(clay), _) => Body::Clay { lines: lines(ground, clay, &stratum, above), solids: 0.0 },
        };
        let count = ((16.0 * (stratum.thickness / depth).sqrt()).ceil() as usize).max(2) << level;
        let edge =
            |index: usize| stratum.top + stratum.thickness * (1.0 - (PI * index as f64 / count as f64).cos()) / 2.0;
        for index in 0..count {
            let (top, thickness) = (edge(index), edge(index + 1) - edge(index));
            let nominal_weight = ground.effective_weight(&layer.soil, top, thickness);
            let (body, weight, degree, yielding) = match (&layer.soil, body) {
                (Soil::Clay(clay), Body::Clay { lines, .. }) => {
                    // Its load sets its void ratio. Unless its unit weight is given, its solids set that load in turn.
                    let unbuoyed = ground.lost_buoyancy(top, thickness);
                    let weight = |solids: f64| (clay.specific_gravity - 1.0) * ground.water_unit_weight * solids;
                    let solids_under = |weight: f64| {
                        let stress = above.under(weight / 2.0, clay.initial_degree).initial;
                        thickness / (1.0 + lines.void_ratio(stress.ln(), clay.yielding.stress(stress).ln()).0.max(0.0))
                    };
                    let weight = match clay.weights {
                        Some(_) => nominal_weight,
                        None => (0..5).fold(unbuoyed, |so_far, _| unbuoyed + weight(solids_under(so_far))),
                    };
                    (Body::Clay { lines, solids: solids_under(weight) }, weight, clay.initial_degree, clay.yielding)
                }
                _ => (body, nominal_weight, 1.0, Yield::Ratio(1.0)),
            };
            let middle = above.under(weight / 2.0, degree);
            cells.push(Cell {
                layer: stratum.layer,
                depth: top + thickness / 2.0,
                thickness,
                body,
                initial_stress: middle.initial,
                initial_yield: yielding.stress(middle.initial),
                settled_stress: middle.settled,
                load_share: stratum.load_share,
                sink: stratum.sink * layer.anisotropy,
                is_free_draining: layer.is_free_draining,
            });
            above = above.under(weight, degree);
        }
    }
    cells
}

/// The lines of the deposit that starts at `first`.
fn lines(ground: &Ground, clay: &Clay, first: &Stratum, above: Overburden) -> Lines {
    let half = ground.layers[ground.deposit(first.layer)].iter().map(|layer| layer.thickness).sum::<f64>() / 2.0;
    let weight = ground.effective_weight(&Soil::Clay(*clay), first.top, half);
    let middle = above.under(weight, clay.initial_degree);
    let share = ground.drains.filter(|drains| drains.length > first.top + half).map_or(1.0, |drains| drains.load_share);
    Lines::new(clay, middle.initial, middle.settled + share * ground.loading.greatest(), ground.water_unit_weight)
}

/// The first layer whose compression line reaches a void ratio of zero.
pub fn without_voids(cells: &[Cell], greatest_load: f64) -> Option<usize> {
    let is_solid = |cell: &&Cell| {
        let Body::Clay { lines, .. } = cell.body else { return false };
        lines.void_ratio((cell.settled_stress + cell.load_share * greatest_load).ln(), cell.initial_yield.ln()).0 <= 0.0
    };
    cells.iter().find(is_solid).map(|cell| cell.layer)
}
