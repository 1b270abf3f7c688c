//! The ground cut into cells that each keep their solids, and how a cell answers to effective stress.

use std::f64::consts::{LN_10, PI};

use super::{Failure, Ground, Soil};

/// Water rising through fresh mud can gather under a seal, where the effective stress vanishes and the logarithm has
/// no end. Below this stress a cell goes on swelling along its tangent, as a film of water would.
pub const LEAST_STRESS: f64 = 0.005;

/// An e–log p layer.
#[derive(Clone, Copy, Debug)]
pub struct Clay {
    pub compression_index: f64,
    pub swelling_index: f64,
    /// On the virgin line at `reference_stress`, or else the initial value at mid-depth.
    pub void_ratio: f64,
    pub reference_stress: Option<f64>,
    pub yielding: Yield,
    pub specific_gravity: f64,
    pub flow: Flow,
    /// Ck: the fall of void ratio that divides the permeability by ten.
    pub permeability_index: f64,
    /// The share of its own weight that the soil carries at the start; the pore water carries the rest.
    pub initial_degree: f64,
    /// Cα.
    pub secondary_index: f64,
}

#[derive(Clone, Copy, Debug)]
pub enum Yield {
    Stress(f64),
    Ratio(f64),
}

#[derive(Clone, Copy, Debug)]
pub enum Flow {
    /// cv on the virgin line, at the yield stress at mid-depth.
    Coefficient(f64),
    /// In metres a day, at that void ratio.
    Permeability { vertical: f64, void_ratio: f64 },
}

impl Yield {
    fn stress(self, effective: f64) -> f64 {
        match self {
            Self::Stress(stress) => stress.max(effective),
            Self::Ratio(ratio) => ratio * effective,
        }
    }
}

/// A clay's lines, on natural logarithms.
#[derive(Clone, Copy, Debug)]
pub struct Lines {
    lambda: f64,
    kappa: f64,
    /// On the virgin line at 1 kPa.
    unit_void_ratio: f64,
    /// The logarithm of permeability over water's weight, at a void ratio of zero, and its slope.
    log_mobility: f64,
    mobility_slope: f64,
    /// At mid-depth at the start: effective stress, yield stress and void ratio.
    pub middle: [f64; 3],
}

impl Lines {
    fn new(clay: &Clay, top_stress: f64, thickness: f64, water: f64) -> Self {
        let (lambda, kappa) = (clay.compression_index / LN_10, clay.swelling_index / LN_10);
        let stress = top_stress
            + clay.initial_degree * (clay.specific_gravity - 1.0) * water / (1.0 + clay.void_ratio) * thickness / 2.0;
        let yielded = clay.yielding.stress(stress);
        let unit_void_ratio = match clay.reference_stress {
            Some(reference) => clay.void_ratio + lambda * reference.ln(),
            None => clay.void_ratio + lambda * yielded.ln() - kappa * (yielded / stress).ln(),
        };
        let at_yield = unit_void_ratio - lambda * yielded.ln();
        let (mobility, void_ratio) = match clay.flow {
            Flow::Coefficient(cv) => (cv * lambda / ((1.0 + at_yield) * yielded), at_yield),
            Flow::Permeability { vertical, void_ratio } => (vertical / water, void_ratio),
        };
        let mobility_slope = LN_10 / clay.permeability_index;
        let middle = [stress, yielded, at_yield + kappa * (yielded / stress).ln()];
        Self {
            lambda,
            kappa,
            unit_void_ratio,
            log_mobility: mobility.ln() - mobility_slope * void_ratio,
            mobility_slope,
            middle,
        }
    }

    /// The void ratio, and its fall for a unit of ln σ. Both stresses are given as logarithms.
    fn void_ratio(&self, stress: f64, yielded: f64) -> (f64, f64) {
        let slope = if stress >= yielded { self.lambda } else { self.kappa };
        (self.unit_void_ratio - self.lambda * yielded - slope * (stress - yielded), slope)
    }

    /// In metres a day.
    pub fn permeability(&self, void_ratio: f64, water: f64) -> f64 {
        water * (self.log_mobility + self.mobility_slope * void_ratio).exp()
    }
}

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
                let mobility = (lines.log_mobility + lines.mobility_slope * void_ratio).exp();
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

    /// The most that it could settle for a unit of stress more: as it would on its virgin line.
    pub fn softest(&self, stress: f64) -> f64 {
        match self.body {
            Body::Linear { mv, .. } => mv * self.thickness,
            Body::Clay { ref lines, solids } => solids * lines.lambda / stress.max(LEAST_STRESS),
        }
    }

    pub fn void_ratio(&self, settlement: f64) -> Option<f64> {
        if let Body::Clay { solids, .. } = self.body {
            Some((self.thickness - settlement) / solids - 1.0)
        } else {
            None
        }
    }
}

/// Each level has twice the cells of the last. They crowd toward every stratum's faces, where gradients are steep.
pub fn mesh(ground: &Ground, level: u32) -> Result<Vec<Cell>, Failure> {
    let (water, depth) = (ground.water_unit_weight, ground.thickness());
    let (mut carried, mut settled) = (ground.initial_stress, ground.initial_stress);
    let (mut cells, mut lines) = (Vec::<Cell>::new(), None);
    for stratum in ground.strata() {
        let layer = &ground.layers[stratum.layer];
        if cells.last().is_none_or(|cell| cell.layer != stratum.layer) {
            lines = if let Soil::Clay(clay) = &layer.soil {
                Some(Lines::new(clay, carried, layer.thickness, water))
            } else {
                None
            };
        }
        let count = ((16.0 * (stratum.thickness / depth).sqrt()).ceil() as usize).max(2) << level;
        let edge =
            |index: usize| stratum.top + stratum.thickness * (1.0 - (PI * index as f64 / count as f64).cos()) / 2.0;
        for index in 0..count {
            let thickness = edge(index + 1) - edge(index);
            let (body, weight, degree, yielding) = match (&layer.soil, lines) {
                (Soil::Clay(clay), Some(lines)) => {
                    // Its solids load it, and its load sets its void ratio.
                    let (buoyant, mut solids) = ((clay.specific_gravity - 1.0) * water, 0.0);
                    for _ in 0..5 {
                        let stress = carried + clay.initial_degree * buoyant * solids / 2.0;
                        solids = thickness
                            / (1.0 + lines.void_ratio(stress.ln(), clay.yielding.stress(stress).ln()).0.max(0.0));
                    }
                    (Body::Clay { lines, solids }, buoyant * solids, clay.initial_degree, clay.yielding)
                }
                (&Soil::Linear { mv, cv, buoyant_weight }, _) => {
                    (Body::Linear { mv, mobility: cv * mv }, buoyant_weight * thickness, 1.0, Yield::Ratio(1.0))
                }
                (Soil::Clay(_), None) => return Err(Failure::NotConverged),
            };
            let initial_stress = carried + degree * weight / 2.0;
            let mut cell = Cell {
                layer: stratum.layer,
                depth: edge(index) + thickness / 2.0,
                thickness,
                body,
                initial_stress,
                initial_yield: yielding.stress(initial_stress),
                settled_stress: settled + weight / 2.0,
                load_share: stratum.load_share,
                sink: stratum.sink * layer.anisotropy,
            };
            if let Body::Clay { lines, solids } = &mut cell.body {
                let void_ratio = |stress: f64| lines.void_ratio(stress.ln(), cell.initial_yield.ln()).0;
                if void_ratio(cell.settled_stress + cell.load_share * ground.loading.greatest())
                    .min(void_ratio(initial_stress))
                    <= 0.0
                {
                    return Err(Failure::NoVoids(stratum.layer));
                }
                *solids = thickness / (1.0 + void_ratio(initial_stress));
            }
            (carried, settled) = (carried + degree * weight, settled + weight);
            cells.push(cell);
        }
    }
    Ok(cells)
}
