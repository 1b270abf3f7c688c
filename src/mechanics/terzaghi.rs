//! One-dimensional consolidation of one layer under a sudden load.

use std::f64::consts::PI;

use super::numeric::root;

/// Below this time factor the degree is 2√(T/π) to twelve digits.
const EARLY: f64 = 0.04;

/// The share of the settlement still to come, 1 − U, at a time factor.
pub fn remaining(time_factor: f64) -> f64 {
    if time_factor < EARLY {
        return 1.0 - 2.0 * (time_factor / PI).sqrt();
    }
    // Σ 8/(π m)² q^(m²) over odd m, each power of q made from the last.
    let q = (-PI * PI * time_factor / 4.0).exp();
    let (mut sum, mut power, mut ratio, mut m) = (0.0, q, q.powi(8), 1.0);
    while power > 1e-15 * q {
        sum += power / (m * m);
        (power, ratio, m) = (power * ratio, ratio * q.powi(8), m + 2.0);
    }
    8.0 / (PI * PI) * sum
}

pub fn time_factor(degree: f64) -> f64 {
    let early = PI * degree * degree / 4.0;
    let latest = -4.0 / (PI * PI) * (1.0 - degree).ln();
    if early < EARLY {
        early
    } else {
        root(0.99 * early, latest, |t| (remaining(t) / (1.0 - degree)).ln()).unwrap_or(latest)
    }
}
