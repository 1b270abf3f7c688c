//! Earth pressure at rest of clay that has aged, and perhaps been unloaded. Equations are those of the K0 paper.

/// Eq. 7 (Kenney), with the index in percentage points.
pub fn sin_friction_from_plasticity(plasticity_index: f64) -> f64 {
    0.807 - 0.229 * plasticity_index.log10()
}

/// Skempton's estimate, with the limit in percentage points.
pub fn compression_index_from(liquid_limit: f64) -> f64 {
    0.009 * (liquid_limit - 10.0)
}

/// Eq. 3 (Murakami), before cementation: the yield stress that creep has built, over the stress that it crept under.
pub fn aging_by_creep(age_over_primary: f64, creep_ratio: f64, rebound_ratio: f64) -> f64 {
    age_over_primary.powf(creep_ratio / (1.0 - rebound_ratio))
}

/// Eq. 5 with its sign corrected, before cementation. `drier_by` is wL − w, in percentage points.
pub fn aging_by_water_content(drier_by: f64, specific_gravity: f64, compression_index: f64, rebound_ratio: f64) -> f64 {
    (specific_gravity * drier_by / (43.5 * compression_index * (1.0 - rebound_ratio))).exp()
}

#[derive(Clone, Copy, Debug)]
pub struct AgedClay {
    pub sin_friction: f64,
    pub aging_ratio: f64,
}

impl AgedClay {
    /// Eq. 6.
    pub fn normal(self) -> f64 {
        1.0 - self.sin_friction
    }

    /// Eq. 4, before the passive limit.
    pub fn aged(self) -> f64 {
        self.normal() * (self.aging_ratio + 3.0) / 4.0
    }

    /// Eq. 2 (Mayne and Kulhawy), before the passive limit: at `ratio` on the way back from `greatest`.
    pub fn unloaded(self, ratio: f64, greatest: f64) -> f64 {
        self.aged() * (ratio / greatest.powf(self.normal()) + 0.75 * (1.0 - ratio / greatest))
    }

    pub fn passive_limit(self) -> f64 {
        (1.0 + self.sin_friction) / self.normal()
    }
}
