//! The undrained strength that clay gains as it consolidates, in the form of SHANSEP.

/// SHANSEP's exponent: the weight of the greatest stress so far, against the present one.
const MEMORY: f64 = 0.8;

/// The effective stresses that one depth has known.
#[derive(Clone, Copy, Debug)]
pub struct StressHistory {
    /// The preconsolidation pressure before loading. In a linear layer it is the initial stress.
    pub initial_yield: f64,
    /// The greatest so far, or `initial_yield` if that is more.
    pub peak: f64,
    pub present: f64,
}

/// A clay's undrained strength.
#[derive(Clone, Copy, Debug)]
pub struct Strength {
    /// Before loading.
    pub initial: f64,
    /// cu/p of the clay when it is normally consolidated.
    pub ratio: f64,
}

impl Strength {
    /// Nothing is gained below yield, or until the ratio would give more than the clay already has.
    pub fn gain(self, StressHistory { initial_yield, peak, present }: StressHistory) -> f64 {
        let threshold = (self.ratio * initial_yield).max(self.initial);
        if self.ratio * peak <= threshold {
            return 0.0;
        }
        let remembered = if present < peak { peak * (present.max(0.0) / peak).powf(1.0 - MEMORY) } else { present };
        (self.ratio * remembered - threshold).max(0.0)
    }
}
