//! Design strengths from characteristic ones.

use super::numeric::tan;

/// Each divides.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StrengthFactors {
    pub friction: f64,
    pub cohesion: f64,
    pub undrained: f64,
}

impl StrengthFactors {
    pub const NONE: Self = Self { friction: 1.0, cohesion: 1.0, undrained: 1.0 };

    /// The factor is on the tangent. A factor of 1 gives the angle back exactly.
    pub fn design_angle(self, angle: f64) -> f64 {
        if self.friction > 1.0 { (tan(angle) / self.friction).atan().to_degrees() } else { angle }
    }

    /// What divides a cohesion. `friction` is φ or its tangent.
    /// `is_cemented` is for columns, treated soil and any soil with an entered qu.
    pub fn on_cohesion(self, friction: f64, is_cemented: bool) -> f64 {
        if is_undrained(friction, is_cemented) { self.undrained } else { self.cohesion }
    }
}

/// Whether a cohesion takes the factor on undrained strength.
pub fn is_undrained(friction: f64, is_cemented: bool) -> bool {
    is_cemented || friction == 0.0
}
