//! Mohr–Coulomb strength of a soil with both cohesion and friction. Equations are those of Zen et al. (1993).

use super::numeric::{cos, sin, tan};

/// Eq. 4. Half the unconfined strength is the cohesion only when there is no friction.
pub fn cohesion_from(unconfined_strength: f64, friction_angle: f64) -> f64 {
    unconfined_strength / 2.0 * (1.0 - sin(friction_angle)) / cos(friction_angle)
}

pub fn unconfined_strength_from(cohesion: f64, friction_angle: f64) -> f64 {
    2.0 * cohesion * cos(friction_angle) / (1.0 - sin(friction_angle))
}

/// Of Rankine's active state, from the horizontal.
pub fn slip_angle(friction_angle: f64) -> f64 {
    45.0 + friction_angle / 2.0
}

/// Eq. 2: theory alone, with no surcharge, crack or safety factor.
pub fn free_standing_height(cohesion: f64, friction_angle: f64, unit_weight: f64) -> f64 {
    4.0 * cohesion / unit_weight * tan(slip_angle(friction_angle))
}

/// Eq. 15 (Jaky).
pub fn at_rest_coefficient(friction_angle: f64) -> f64 {
    1.0 - sin(friction_angle)
}

pub fn active_coefficient(friction_angle: f64) -> f64 {
    tan(45.0 - friction_angle / 2.0).powi(2)
}

pub fn passive_coefficient(friction_angle: f64) -> f64 {
    tan(slip_angle(friction_angle)).powi(2)
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Strength {
    pub cohesion: f64,
    pub unconfined: f64,
}

impl Strength {
    /// Completes whichever is missing. Given both, the lesser unconfined strength is kept: eq. 20 rests on the one
    /// that the cohesion implies, and a higher measured value would overstate the relief.
    pub fn new(cohesion: Option<f64>, unconfined: Option<f64>, friction_angle: f64) -> Self {
        match (cohesion, unconfined) {
            (None, None) => Self::default(),
            (None, Some(unconfined)) => Self { cohesion: cohesion_from(unconfined, friction_angle), unconfined },
            (Some(cohesion), given) => {
                let implied = unconfined_strength_from(cohesion, friction_angle);
                Self { cohesion, unconfined: given.map_or(implied, |given| given.min(implied)) }
            }
        }
    }
}
