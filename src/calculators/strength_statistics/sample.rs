//! The strengths that count, and the distributions fitted to them.

use crate::mechanics::numeric::statistics::Weibull;

pub struct Sample {
    pub strengths: Vec<f64>,
    pub mean: f64,
    pub deviation: f64,
    /// From the mean and the variation, as the size effect takes it.
    pub by_moments: Option<Weibull>,
    pub by_likelihood: Option<Weibull>,
}
