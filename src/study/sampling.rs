//! Seeded random inputs. Each comes from a standard normal variable, and it is those that are correlated.

use std::f64::consts::{SQRT_2, TAU};

use nalgebra::DMatrix;
use oorandom::Rand64;

use crate::mechanics::numeric::dot;
use crate::mechanics::numeric::statistics::Weibull;
use crate::mechanics::size_effect::weibull_modulus;
use crate::text::{Text, t};

fn normal_below(z: f64) -> f64 {
    0.5 * libm::erfc(-z / SQRT_2)
}

#[derive(Clone, Copy)]
pub enum Distribution {
    Normal { mean: f64, deviation: f64 },
    Lognormal { median: f64, spread: f64 },
    Uniform { mean: f64, width: f64 },
    Weibull(Weibull),
}

impl Distribution {
    pub const NAMES: [&str; 4] = ["normal", "lognormal", "uniform", "weibull"];
    pub const LABELS: [Text; 4] = [
        t!("Normal", "正規分布"),
        t!("Lognormal", "対数正規分布"),
        t!("Uniform", "一様分布"),
        t!("Weibull", "ワイブル分布"),
    ];

    /// By its place in `NAMES`. `None` if it cannot have that mean and coefficient of variation.
    pub fn new(kind: usize, mean: f64, variation: f64) -> Option<Self> {
        let deviation = variation * mean.abs();
        Some(match kind {
            _ if variation == 0.0 => Self::Normal { mean, deviation },
            _ if mean == 0.0 => return None,
            0 => Self::Normal { mean, deviation },
            2 => Self::Uniform { mean, width: 12_f64.sqrt() * deviation },
            1 if mean > 0.0 => {
                let squared = 1.0 + variation * variation;
                Self::Lognormal { median: mean / squared.sqrt(), spread: squared.ln().sqrt() }
            }
            3 if mean > 0.0 && variation <= 1.0 => Self::Weibull(Weibull::with_mean(weibull_modulus(variation), mean)),
            _ => return None,
        })
    }

    /// The value that is as rare as `z`.
    fn at(self, z: f64) -> f64 {
        match self {
            Self::Normal { mean, deviation } => mean + deviation * z,
            Self::Lognormal { median, spread } => median * (spread * z).exp(),
            Self::Uniform { mean, width } => mean + width * (normal_below(z) - 0.5),
            Self::Weibull(Weibull { modulus, scale }) => scale * (-normal_below(-z).ln()).powf(1.0 / modulus),
        }
    }
}

#[derive(Clone)]
pub struct Sampler {
    distributions: Vec<Distribution>,
    /// The rows of the correlations' Cholesky factor, which is zero above its diagonal.
    factor: Vec<Vec<f64>>,
    random: Rand64,
    spare: Option<f64>,
    /// The latest sample, as standard normal variables and as inputs.
    pub normals: Vec<f64>,
    pub values: Vec<f64>,
}

impl Sampler {
    /// `None` if no variables could have all those correlations at once.
    pub fn new(distributions: Vec<Distribution>, correlation: &dyn Fn(usize, usize) -> f64, seed: u64) -> Option<Self> {
        // A correlation of exactly ±1 has no Cholesky factor, so each is a hair weaker.
        let entry = |a: usize, b: usize| if a == b { 1.0 } else { (1.0 - 1e-14) * correlation(a.min(b), a.max(b)) };
        let lower = DMatrix::from_fn(distributions.len(), distributions.len(), entry).cholesky()?.unpack();
        let factor: Vec<Vec<_>> = lower.row_iter().map(|row| row.iter().copied().collect()).collect();
        let (normals, values) = (vec![0.0; factor.len()], vec![0.0; factor.len()]);
        Some(Self { distributions, factor, random: Rand64::new(seed.into()), spare: None, normals, values })
    }

    /// Box and Muller's method, which makes two at a time.
    fn standard_normal(&mut self) -> f64 {
        self.spare.take().unwrap_or_else(|| {
            let radius = (-2.0 * (1.0 - self.random.rand_float()).ln()).sqrt();
            let (sin, cos) = (TAU * self.random.rand_float()).sin_cos();
            self.spare = Some(radius * sin);
            radius * cos
        })
    }

    pub fn advance(&mut self) {
        for index in 0..self.normals.len() {
            self.normals[index] = self.standard_normal();
        }
        // From the last, since each needs those before it while they are still independent.
        for (index, row) in self.factor.iter().enumerate().rev() {
            self.normals[index] = dot(row, &self.normals);
            self.values[index] = self.distributions[index].at(self.normals[index]);
        }
    }
}

/// Sorts `values`, and gives the value below which each share of them lies.
pub fn percentiles(values: &mut [f64], shares: &[f64]) -> Vec<f64> {
    values.sort_unstable_by(f64::total_cmp);
    let at = |share: &f64| {
        let place = share * (values.len() - 1) as f64;
        let (below, above) = (values[place.floor() as usize], values[place.ceil() as usize]);
        below + (above - below) * place.fract()
    };
    shares.iter().map(at).collect()
}
