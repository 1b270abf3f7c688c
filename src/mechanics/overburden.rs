//! Vertical stress from the ground's own weight, with still water.

/// Both include the soil's water.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct UnitWeights {
    /// Above the water table.
    pub bulk: f64,
    pub saturated: f64,
}

impl UnitWeights {
    pub fn uniform(weight: f64) -> Self {
        Self { bulk: weight, saturated: weight }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct WaterTable {
    pub depth: f64,
    pub unit_weight: f64,
}

impl WaterTable {
    pub fn pressure(self, depth: f64) -> f64 {
        self.unit_weight * (depth - self.depth).max(0.0)
    }

    /// How much of a slice lies above the water, and how much below.
    pub fn split(self, top: f64, thickness: f64) -> (f64, f64) {
        let above = (self.depth - top).clamp(0.0, thickness);
        (above, thickness - above)
    }

    /// The effective stress that a slice adds.
    pub fn effective_weight(self, soil: UnitWeights, top: f64, thickness: f64) -> f64 {
        let (above, below) = self.split(top, thickness);
        soil.bulk * above + (soil.saturated - self.unit_weight) * below
    }
}

/// The stresses at one depth.
#[derive(Clone, Copy, Debug, Default)]
pub struct Level {
    pub depth: f64,
    pub effective: f64,
    pub water: f64,
}

impl Level {
    pub fn total(self) -> f64 {
        self.effective + self.water
    }

    /// Lower by `thickness` of `soil`.
    pub fn under(self, thickness: f64, soil: UnitWeights, water: WaterTable) -> Self {
        let depth = self.depth + thickness;
        let effective = self.effective + water.effective_weight(soil, self.depth, thickness);
        Self { depth, effective, water: water.pressure(depth) }
    }
}
