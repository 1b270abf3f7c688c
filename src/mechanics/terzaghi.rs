//! One-dimensional consolidation of one layer under a sudden load.

use std::f64::consts::PI;

use super::numeric::newton;

/// Below this time factor the degree is 2√(T/π) to twelve digits.
const EARLY: f64 = 0.04;
/// The rate at which the slowest mode decays with the time factor.
const SLOWEST: f64 = PI * PI / 4.0;

/// The share of the settlement still to come, 1 − U, at a time factor.
pub fn remaining(time_factor: f64) -> f64 {
    remaining_and_slope(time_factor.sqrt()).0
}

/// The same at the root of a time factor, with its slope against that root.
fn remaining_and_slope(root: f64) -> (f64, f64) {
    if root * root < EARLY {
        let slope = -2.0 / PI.sqrt();
        return (1.0 + slope * root, slope);
    }
    // Σ 8/(π m)² q^(m²) over odd m, each power of q made from the last.
    let q = (-SLOWEST * root * root).exp();
    let (mut sum, mut powers, mut power, mut ratio, mut m) = (0.0, 0.0, q, q.powi(8), 1.0);
    while power > 1e-15 * q {
        (sum, powers) = (sum + power / (m * m), powers + power);
        (power, ratio, m) = (power * ratio, ratio * q.powi(8), m + 2.0);
    }
    (2.0 / SLOWEST * sum, -4.0 * root * powers)
}

pub fn time_factor(degree: f64) -> f64 {
    time_to(degree, 1.0, 0.0)
}

/// When `degree` is reached, if the time factor grows at `vertical_rate` and what remains also decays at `other_rate`.
pub fn time_to(degree: f64, vertical_rate: f64, other_rate: f64) -> f64 {
    let (fall, speed) = (-(-degree).ln_1p(), vertical_rate.sqrt());
    // Against x = √t the logarithm of what remains is concave, so Newton's method closes in from any later time. Each
    // bound is one: the first follows the tangent at the start, and the second the slowest mode alone.
    let early = 2.0 * speed / PI.sqrt();
    let by_tangent = 2.0 * fall / (early + (early * early + 4.0 * other_rate * fall).sqrt());
    let latest = by_tangent.min((fall / (other_rate + SLOWEST * vertical_rate)).sqrt());
    let root = newton(latest, |x| {
        let (left, slope) = remaining_and_slope(speed * x);
        (left.ln() - other_rate * x * x + fall, speed * slope / left - 2.0 * other_rate * x)
    });
    root * root
}
