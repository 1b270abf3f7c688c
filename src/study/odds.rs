//! What a run of samples says: the probability of failure, and each input's share of the scatter.

use statrs::distribution::{ContinuousCDF, Normal};

#[derive(Clone, Copy, Default)]
pub struct Counts {
    pub samples: usize,
    pub failures: usize,
    /// Of the failures, those that gave no result or are in doubt.
    pub uncomputed: usize,
    pub doubtful_passes: usize,
    /// Physically impossible, and so neither passes nor failures.
    pub invalid: usize,
}

pub struct Odds {
    /// Among the valid samples. If none failed, the upper end of the interval.
    pub probability: f64,
    /// At 95%. Invalid, uncomputed and doubtful samples count as passes at its lower end and as failures at its upper.
    pub interval: [f64; 2],
    /// Finite always: where no sample failed, or all did, it is that of the interval's far end.
    pub index: f64,
}

impl Odds {
    pub fn new(Counts { samples, failures, uncomputed, doubtful_passes, invalid }: Counts) -> Self {
        let upper = |failures: usize| upper_limit(failures as f64, samples as f64);
        let interval = [1.0 - upper(samples - failures + uncomputed), upper(failures + doubtful_passes + invalid)];
        let valid = samples - invalid;
        let probability = if failures == 0 { interval[1] } else { failures as f64 / valid as f64 };
        let telling = if failures == valid { interval[0] } else { probability };
        let index = -Normal::standard().inverse_cdf(telling.clamp(1e-15, 1.0 - 1e-15));
        Self { probability, interval, index }
    }
}

/// Wilson's, or with no failure the exact one-sided limit, which is about 3/n.
fn upper_limit(failures: f64, samples: f64) -> f64 {
    const Z: f64 = 1.959_963_984_540_054;
    if failures == 0.0 {
        return -(0.05_f64.ln() / samples).exp_m1();
    }
    if failures >= samples {
        return 1.0;
    }
    let spread = Z * (failures * (samples - failures) / samples + Z * Z / 4.0).sqrt();
    (failures + Z * Z / 2.0 + spread) / (samples + Z * Z)
}

/// Running sums for the correlation of one input's normal variable with the result.
#[derive(Clone, Copy, Default)]
pub struct Influence {
    count: f64,
    z: f64,
    z_squared: f64,
    result: f64,
    product: f64,
}

impl Influence {
    pub fn add(&mut self, z: f64, result: f64) {
        self.count += 1.0;
        self.z += z;
        self.z_squared += z * z;
        self.result += result;
        self.product += z * result;
    }

    /// The variance of the result that a straight line on this variable explains.
    pub fn explained(self) -> f64 {
        let covariance = self.product - self.z * self.result / self.count;
        let variance = self.z_squared - self.z * self.z / self.count;
        if variance > 0.0 { covariance * covariance / variance } else { 0.0 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn intervals_match_the_closed_forms() {
        let odds = |failures, samples| Odds::new(Counts { samples, failures, ..Counts::default() });
        // Wilson's limits p solve (0.1 − p)² = z² p (1 − p)/n.
        for p in odds(10, 100).interval {
            assert!(((0.1 - p).powi(2) - 1.96_f64.powi(2) * p * (1.0 - p) / 100.0).abs() < 1e-6);
        }
        assert!(((1.0 - odds(0, 1000).probability).powi(1000) - 0.05).abs() < 1e-12);
        assert!((odds(25, 1000).index - 1.96).abs() < 1e-3);
    }
}
