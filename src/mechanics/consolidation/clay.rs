//! An e–log p clay: its compression lines, and a permeability that falls with its void ratio.

use std::f64::consts::LN_10;

use crate::mechanics::overburden::UnitWeights;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Clay {
    pub compression_index: f64,
    pub swelling_index: f64,
    /// On the virgin line at `reference_stress`, or else the initial value at mid-depth.
    pub void_ratio: f64,
    pub reference_stress: Option<f64>,
    pub yielding: Yield,
    pub specific_gravity: f64,
    /// If given, they set its weight in place of the specific gravity.
    pub weights: Option<UnitWeights>,
    pub flow: Flow,
    /// Ck: the fall of void ratio that divides the permeability by ten.
    pub permeability_index: f64,
    /// The share of its own weight that the soil carries at the start; the pore water carries the rest.
    pub initial_degree: f64,
    /// Cα.
    pub secondary_index: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Yield {
    Stress(f64),
    Ratio(f64),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Flow {
    /// cv on the virgin line, at the yield stress at mid-depth.
    Virgin(f64),
    /// cv at mid-depth over the part of the load that lies below the yield stress.
    Reloading(f64),
    /// In metres a day, at that void ratio.
    Permeability { vertical: f64, void_ratio: f64 },
}

impl Clay {
    /// The unit weight that its specific gravity gives at `void_ratio`.
    pub fn saturated_weight(&self, void_ratio: f64, water: f64) -> f64 {
        water * (self.specific_gravity + void_ratio) / (1.0 + void_ratio)
    }
}

impl Yield {
    pub fn stress(self, effective: f64) -> f64 {
        match self {
            Self::Stress(stress) => stress.max(effective),
            Self::Ratio(ratio) => ratio * effective,
        }
    }
}

/// The state at mid-depth, where a clay's values are given.
#[derive(Clone, Copy, Debug)]
pub struct Middle {
    /// Effective, at the start.
    pub stress: f64,
    pub yield_stress: f64,
    pub void_ratio: f64,
    /// The effective stress that the greatest load would leave.
    pub loaded_stress: f64,
}

impl Middle {
    pub fn stays_below_yield(&self) -> bool {
        self.stress < self.yield_stress && self.loaded_stress <= self.yield_stress
    }
}

/// A clay's lines, on natural logarithms.
#[derive(Clone, Copy, Debug)]
pub struct Lines {
    pub(super) lambda: f64,
    kappa: f64,
    /// On the virgin line at 1 kPa.
    unit_void_ratio: f64,
    /// The logarithm of permeability over water's weight, at a void ratio of zero, and its slope.
    log_mobility: f64,
    pub(super) mobility_slope: f64,
    pub middle: Middle,
}

impl Lines {
    /// Both stresses are those at mid-depth.
    pub(super) fn new(clay: &Clay, stress: f64, loaded_stress: f64, water: f64) -> Self {
        let (lambda, kappa) = (clay.compression_index / LN_10, clay.swelling_index / LN_10);
        let yield_stress = clay.yielding.stress(stress);
        let swelling = kappa * (yield_stress / stress).ln();
        let unit_void_ratio = match clay.reference_stress {
            Some(reference) => clay.void_ratio + lambda * reference.ln(),
            None => clay.void_ratio + lambda * yield_stress.ln() - swelling,
        };
        let void_ratio = unit_void_ratio - lambda * yield_stress.ln() + swelling;
        let middle = Middle { stress, yield_stress, void_ratio, loaded_stress };
        let mobility_slope = LN_10 / clay.permeability_index;
        let lines = Self { lambda, kappa, unit_void_ratio, log_mobility: 0.0, mobility_slope, middle };
        let from_cv = |cv: f64, range: Range| (cv * range.mv, range.void_ratio);
        let (mobility, void_ratio) = match clay.flow {
            Flow::Virgin(cv) => from_cv(cv, lines.at_yield()),
            Flow::Reloading(cv) => from_cv(cv, lines.reloading()),
            Flow::Permeability { vertical, void_ratio } => (vertical / water, void_ratio),
        };
        Self { log_mobility: mobility.ln() - mobility_slope * void_ratio, ..lines }
    }

    /// The void ratio, and its fall for a unit of ln σ. Both stresses are given as logarithms.
    pub(super) fn void_ratio(&self, stress: f64, yielded: f64) -> (f64, f64) {
        let slope = if stress >= yielded { self.lambda } else { self.kappa };
        (self.unit_void_ratio - self.lambda * yielded - slope * (stress - yielded), slope)
    }

    /// Permeability over the unit weight of water.
    pub fn mobility(&self, void_ratio: f64) -> f64 {
        (self.log_mobility + self.mobility_slope * void_ratio).exp()
    }

    pub fn virgin_cv(&self) -> f64 {
        self.cv(self.at_yield())
    }

    /// About what an oedometer would measure over the whole of the load, at mid-depth.
    pub fn acting_cv(&self) -> f64 {
        let Middle { stress, yield_stress, void_ratio, loaded_stress } = self.middle;
        if self.middle.stays_below_yield() {
            return self.cv(self.reloading());
        }
        let loaded = loaded_stress.max(stress * (1.0 + 1e-6));
        let fall = void_ratio - self.void_ratio(loaded.ln(), yield_stress.ln()).0;
        self.cv(Range { void_ratio: void_ratio - fall / 2.0, mv: fall / ((1.0 + void_ratio) * (loaded - stress)) })
    }

    fn cv(&self, range: Range) -> f64 {
        self.mobility(range.void_ratio) / range.mv
    }

    fn at_yield(&self) -> Range {
        let void_ratio = self.unit_void_ratio - self.lambda * self.middle.yield_stress.ln();
        Range { void_ratio, mv: self.lambda / ((1.0 + void_ratio) * self.middle.yield_stress) }
    }

    /// Below yield the clay stiffens as it is loaded, so cv rises. Its value three quarters of the way through the
    /// strain is the constant one that gives the same t90, as a test over that range would.
    fn reloading(&self) -> Range {
        let Middle { stress, yield_stress, void_ratio, loaded_stress } = self.middle;
        let log_rise = 0.75 * (loaded_stress.min(yield_stress) / stress).ln();
        let void_ratio = void_ratio - self.kappa * log_rise;
        Range { void_ratio, mv: self.kappa / ((1.0 + void_ratio) * stress * log_rise.exp()) }
    }
}

/// A range of stress, by its mean void ratio and its compressibility.
#[derive(Clone, Copy)]
struct Range {
    void_ratio: f64,
    mv: f64,
}
