//! A stand-in for a calculator that is too slow to run for every sample: kriging on the standard normal variables.
//!
//! It is trained on the samples whose side of the limit is most in doubt (Echard, Gayton and Lemaire's AK-MCS, 2011).

use super::model::Model;
use super::sampling::Sampler;
use crate::mechanics::numeric::{dot, extent, sort_by};

/// A sample is in doubt within this many standard deviations of its limit.
const DOUBT: f64 = 2.0;
/// The variances of the trend, and of a search's own scatter, as multiples of that of the rest.
const TREND: f64 = 100.0;
const NUGGET: f64 = 1e-4;
/// The samples that are looked through for those to run.
const MOST_SCANNED: usize = 20_000;
const SHORTLIST: usize = 200;
const MOST_RUNS: usize = 120;

#[derive(Default)]
pub struct Surrogate {
    /// Where it has been trained.
    places: Vec<Vec<f64>>,
    /// The rows of the Cholesky factor of their covariances.
    factor: Vec<Vec<f64>>,
    /// The results less the first, solved against that factor.
    weights: Vec<f64>,
    first: f64,
}

pub struct Prediction {
    pub result: f64,
    deviation: f64,
    /// Whether more runs could make it surer.
    can_improve: bool,
}

impl Prediction {
    fn sureness(&self, limit: f64) -> f64 {
        (self.result - limit).abs() / self.deviation.max(f64::MIN_POSITIVE)
    }

    pub fn is_in_doubt(&self, limit: f64) -> bool {
        self.sureness(limit) < DOUBT
    }
}

/// A linear trend, and Matérn's covariance of order 3/2, which allows the kink where another slip takes over.
fn covariance(a: &[f64], b: &[f64]) -> f64 {
    let apart = (a.iter().zip(b).map(|(a, b)| (a - b).powi(2)).sum::<f64>() / a.len() as f64).sqrt() / 2.0;
    TREND * (1.0 + dot(a, b)) + (1.0 + apart) * (-apart).exp()
}

impl Surrogate {
    /// `limit` gives the limit for a sample's values. None, if an admissible sample has no result, which it cannot model.
    pub fn train(
        model: &mut Model,
        sampler: &Sampler,
        samples: usize,
        limit: &dyn Fn(&[f64]) -> f64,
        progress: &dyn Fn(f64),
    ) -> Option<Self> {
        let mut sampler = sampler.clone();
        let mut pool = Vec::new();
        for _ in 0..samples.min(MOST_SCANNED) {
            sampler.advance();
            pool.extend(
                model.admit(&sampler.values).is_ok().then(|| (sampler.normals.clone(), sampler.values.clone())),
            );
        }
        let (mut surrogate, count) = (Self::default(), sampler.normals.len());
        let most_runs = MOST_RUNS + 2 * count;
        let mut learn = |surrogate: &mut Self, (normals, values): &(Vec<f64>, Vec<f64>)| {
            progress(surrogate.runs() as f64 / most_runs as f64);
            model.bare(values).ok().map(|result| surrogate.add(normals, result))
        };
        // The extremes of each variable show the tails, and the first samples the body.
        for axis in 0..count {
            for end in <[f64; 2]>::from(extent(pool.iter().map(|sample| sample.0[axis]))) {
                let place = pool.iter().position(|sample| sample.0[axis].to_bits() == end.to_bits())?;
                learn(&mut surrogate, &pool.swap_remove(place))?;
            }
        }
        pool.iter().take(10).try_for_each(|sample| learn(&mut surrogate, sample))?;

        let sureness = |surrogate: &Self, (normals, values): &(Vec<f64>, Vec<f64>)| {
            let prediction = surrogate.predict(normals);
            // It is made surer than the final count needs, since its own deviations are estimates.
            Some(prediction.sureness(limit(values)))
                .filter(|sureness| *sureness < 1.5 * DOUBT && prediction.can_improve)
        };
        while surrogate.runs() < most_runs {
            let mut shortlist: Vec<_> =
                pool.iter().filter_map(|sample| Some((sureness(&surrogate, sample)?, sample))).collect();
            if shortlist.is_empty() {
                break;
            }
            sort_by(&mut shortlist, |(sureness, _)| *sureness);
            shortlist.truncate(SHORTLIST);
            for _ in 0..(surrogate.runs() / 4).min(most_runs - surrogate.runs()) {
                let still = shortlist.iter().filter_map(|(_, sample)| Some((sureness(&surrogate, sample)?, *sample)));
                let Some((_, sample)) = still.min_by(|a, b| a.0.total_cmp(&b.0)) else { break };
                learn(&mut surrogate, sample)?;
            }
        }
        Some(surrogate)
    }

    pub const fn runs(&self) -> usize {
        self.places.len()
    }

    /// The covariances of `place` with the places trained on, solved against the factor, and the variance that is left.
    fn project(&self, place: &[f64]) -> (Vec<f64>, f64) {
        let mut solved = Vec::with_capacity(self.runs() + 1);
        for (known, row) in self.places.iter().zip(&self.factor) {
            let (diagonal, before) = (row[solved.len()], &row[..solved.len()]);
            solved.push((covariance(known, place) - dot(before, &solved)) / diagonal);
        }
        let left = (covariance(place, place) - dot(&solved, &solved)).max(0.0);
        (solved, left)
    }

    fn add(&mut self, place: &[f64], result: f64) {
        if self.places.is_empty() {
            self.first = result;
        }
        let (mut row, left) = self.project(place);
        let diagonal = (left + NUGGET).sqrt();
        self.weights.push((result - self.first - dot(&row, &self.weights)) / diagonal);
        row.push(diagonal);
        self.factor.push(row);
        self.places.push(place.to_vec());
    }

    pub fn predict(&self, place: &[f64]) -> Prediction {
        let (solved, left) = self.project(place);
        let scale = dot(&self.weights, &self.weights) / self.runs() as f64;
        Prediction {
            result: self.first + dot(&solved, &self.weights),
            deviation: (scale * left).sqrt(),
            can_improve: left > NUGGET / 2.0,
        }
    }
}
