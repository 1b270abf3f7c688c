//! Readings made from known parameters.

use std::f64::consts::PI;

use fastrand::Rng;
use serde_json::{Value, json};

pub fn noise(random: &mut Rng, size: f64) -> f64 {
    size * (random.f64() + random.f64() + random.f64() - 1.5) * 2.0
}

pub fn terzaghi(time_factor: f64) -> f64 {
    1.0 - (0..400).map(|m| PI * (f64::from(m) + 0.5)).map(|m| 2.0 / (m * m) * (-m * m * time_factor).exp()).sum::<f64>()
}

pub fn rows(keys: [&str; 2], points: impl IntoIterator<Item = (f64, f64)>) -> Value {
    points.into_iter().map(|(x, y)| json!({ keys[0]: x, keys[1]: y })).collect()
}
