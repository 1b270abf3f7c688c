//! A sample's moments and its Weibull fit.

use super::{extent, root};

pub fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

/// With n − 1.
pub fn standard_deviation(values: &[f64]) -> f64 {
    let mean = mean(values);
    (values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / (values.len() - 1) as f64).sqrt()
}

#[derive(Clone, Copy, Debug)]
pub struct Weibull {
    pub modulus: f64,
    pub scale: f64,
}

impl Weibull {
    pub fn with_mean(modulus: f64, mean: f64) -> Self {
        Self { modulus, scale: mean / libm::tgamma(1.0 + 1.0 / modulus) }
    }

    /// By maximum likelihood. `None` if the values, which are positive, have no scatter.
    pub fn most_likely(values: &[f64]) -> Option<Self> {
        // Over the greatest, so that no power overflows.
        let greatest = extent(values.iter().copied()).1;
        let logs: Vec<_> = values.iter().map(|value| (value / greatest).ln()).collect();
        let sums = |modulus: f64| {
            logs.iter()
                .map(|log| (log, (modulus * log).exp()))
                .fold((0.0, 0.0), |(a, b), (log, w)| (a + w * log, b + w))
        };
        let mean_log = mean(&logs);
        let score = |modulus: f64| {
            let (weighted, total) = sums(modulus);
            weighted / total - 1.0 / modulus - mean_log
        };
        let modulus = root(-5.0, 16.0, |log| score(log.exp()))?.exp();
        Some(Self { modulus, scale: greatest * (sums(modulus).1 / values.len() as f64).powf(1.0 / modulus) })
    }

    pub fn share_below(self, value: f64) -> f64 {
        -(-(value / self.scale).powf(self.modulus)).exp_m1()
    }
}
