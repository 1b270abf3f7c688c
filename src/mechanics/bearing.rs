//! The collapse of clay under a load that goes on faster than it can drain.

/// Prandtl's 2 + π, as it is used in practice.
const BEARING_FACTOR: f64 = 5.14;

/// The pressure at which clay of one undrained strength fails under a strip. It has no factor of safety in it.
pub fn capacity(undrained_strength: f64) -> f64 {
    BEARING_FACTOR * undrained_strength
}
