//! Yield and strength of compacted soil from its suction. Equations are those of Kawai et al. (2002).

use std::f64::consts::E;

/// The slopes are on the natural logarithm of stress.
#[derive(Clone, Copy, Debug)]
pub struct Model {
    pub reference_void_ratio: f64,
    pub reference_yield_stress: f64,
    pub lambda: f64,
    pub kappa: f64,
    pub yield_slope: f64,
}

impl Model {
    fn reference(&self, suction: f64) -> f64 {
        self.reference_yield_stress + (1.0 + self.yield_slope) * suction
    }

    /// Eq. 3.
    pub fn virgin_void_ratio(&self, stress: f64, suction: f64) -> f64 {
        self.reference_void_ratio - self.lambda * ((stress + suction) / self.reference(suction)).ln()
    }

    /// Eq. 3 solved for the stress.
    pub fn virgin_stress(&self, void_ratio: f64, suction: f64) -> f64 {
        self.reference(suction) * ((self.reference_void_ratio - void_ratio) / self.lambda).exp() - suction
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Fill {
    pub model: Model,
    pub void_ratio: f64,
    pub suction: f64,
    /// The stress under which the soil has that void ratio.
    pub seating_stress: f64,
}

impl Fill {
    pub fn soaked(self) -> Self {
        Self { suction: 0.0, ..self }
    }

    pub fn elastic_void_ratio(&self, stress: f64) -> f64 {
        self.void_ratio - self.model.kappa * ((stress + self.suction) / (self.seating_stress + self.suction)).ln()
    }

    /// Elastic until it meets the virgin line, then along it.
    pub fn loaded_void_ratio(&self, stress: f64) -> f64 {
        self.elastic_void_ratio(stress).min(self.model.virgin_void_ratio(stress, self.suction))
    }

    /// How far the void ratio starts below the virgin line.
    pub fn reserve(&self) -> f64 {
        self.model.virgin_void_ratio(self.seating_stress, self.suction) - self.void_ratio
    }

    /// Where the elastic line meets the virgin line, or the seating stress if the soil starts looser than that line.
    pub fn yield_stress(&self) -> f64 {
        let growth = (self.reserve().max(0.0) / (self.model.lambda - self.model.kappa)).exp();
        (self.seating_stress + self.suction) * growth - self.suction
    }

    /// The vertical strain when the suction is lost under `stress`.
    pub fn collapse(&self, stress: f64) -> f64 {
        let before = self.loaded_void_ratio(stress);
        (before - self.model.virgin_void_ratio(stress, 0.0)).max(0.0) / (1.0 + before)
    }
}

/// Eq. 8.
pub fn suction_stress(suction: f64, saturation: f64, residual_saturation: f64) -> f64 {
    suction * ((saturation - residual_saturation) / (1.0 - residual_saturation)).clamp(0.0, 1.0)
}

/// Eq. 9.
pub fn mean_stress(vertical_stress: f64, at_rest_coefficient: f64) -> f64 {
    (1.0 + 2.0 * at_rest_coefficient) * vertical_stress / 3.0
}

#[derive(Clone, Copy, Debug)]
pub struct YieldSurface {
    pub critical_slope: f64,
    pub suction_stress: f64,
    pub mean_yield_stress: f64,
}

impl YieldSurface {
    /// Eq. 6.
    pub fn failure(&self, mean_stress: f64) -> f64 {
        self.critical_slope * (mean_stress + self.suction_stress)
    }

    /// Eq. 7.
    pub fn deviator(&self, mean_stress: f64) -> f64 {
        let share = (mean_stress + self.suction_stress) / (self.mean_yield_stress + self.suction_stress);
        if share > 0.0 { -self.failure(mean_stress) * share.ln() } else { 0.0 }
    }

    /// The mean stress at which the two meet.
    pub fn critical_mean_stress(&self) -> f64 {
        (self.mean_yield_stress + self.suction_stress) / E - self.suction_stress
    }
}
