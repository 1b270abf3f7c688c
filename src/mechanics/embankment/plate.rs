//! A settlement plate on the centre line: how well a curve agrees with it, and the ground that it tells of.

use super::Embankment;
use crate::mechanics::consolidation::Settles;
use crate::mechanics::consolidation::fit::{Fit, Prior, fit};
use crate::mechanics::numeric::{Point, centroid, extent};

/// The record counts as this many readings, however often it was read: its errors are the model's, and are not independent.
const PERIODS: f64 = 12.0;
/// A logger's readings are averaged down to this many in a period.
const MOST_IN_A_PERIOD: usize = 32;
/// One side of the normal distribution has 5% beyond it.
const CAUTIOUS_DEVIATIONS: f64 = 1.645;

pub struct Plate {
    /// Those that have readings. Each point stands for a share of its period's readings.
    periods: Vec<Vec<(Point, f64)>>,
    pub latest: Point,
}

/// Of a curve with the later half of the record.
#[derive(Clone, Copy)]
pub struct Agreement {
    /// The curve's settlement on the day of the latest reading.
    pub predicted: f64,
    /// The greatest departure of any period, either way.
    pub largest: f64,
    /// From the lowest departure to the highest, which shows a wrong rate.
    pub range: f64,
}

impl Agreement {
    /// In metres.
    pub const LEAST_LIMIT: f64 = 0.04;

    pub fn departure(self) -> f64 {
        self.largest.max(2.0 * self.range)
    }

    pub fn limit(self) -> f64 {
        (0.1 * self.predicted).max(Self::LEAST_LIMIT)
    }
}

impl Plate {
    /// Beyond this factor on compressibility, or its inverse, the readings are not of the design's ground.
    pub const WIDEST: f64 = 4.0;

    /// `record` is in order of time. None, if it is empty.
    pub fn new(record: &[Point]) -> Option<Self> {
        let (first, latest) = (record.first()?.0, *record.last()?);
        let period = |time: f64| (PERIODS * (time - first) / (latest.0 - first) + 1e-9).min(PERIODS - 1.0) as usize;
        let thinned = |readings: &[Point]| {
            let runs = readings.chunks(readings.len().div_ceil(MOST_IN_A_PERIOD));
            runs.map(|run| (centroid(run), run.len() as f64 / readings.len() as f64)).collect()
        };
        Some(Self { periods: record.chunk_by(|a, b| period(a.0) == period(b.0)).map(thinned).collect(), latest })
    }

    pub const fn today(&self) -> f64 {
        self.latest.0.max(0.0)
    }

    /// The mean of measured less predicted settlement in each period.
    fn departures(&self, curve: &dyn Settles) -> Vec<f64> {
        let departure = |&((time, read), share): &(Point, f64)| share * (read - curve.with_creep(time));
        self.periods.iter().map(|period| period.iter().map(departure).sum()).collect()
    }

    pub fn agreement(&self, curve: &dyn Settles) -> Agreement {
        let (lowest, highest) = extent(self.departures(curve).into_iter().skip(self.periods.len() / 2));
        Agreement { predicted: curve.with_creep(self.latest.0), largest: highest.max(-lowest), range: highest - lowest }
    }

    /// What the model may be out by, even on the right ground.
    pub fn scatter(&self) -> f64 {
        (0.02 * self.latest.1).max(0.01)
    }

    /// None, if no ground near that of `design` settles so.
    pub fn fit(&self, design: &Embankment) -> Option<Fit> {
        let prior = Prior { spreads: [0.3, 0.7], scatter: self.scatter() };
        fit(&design.column(0.0, &design.stages), &|curve| self.departures(curve), Some(prior))
            .filter(|fit| (1.0 / Self::WIDEST..=Self::WIDEST).contains(&fit.compressibility))
    }
}

/// On the design's ground.
#[derive(Clone, Copy)]
pub struct Factors {
    pub compressibility: f64,
    pub rate: f64,
}

impl Factors {
    /// Softer and slower than the fit by this many standard errors.
    fn beyond(fit: &Fit, deviations: f64) -> Self {
        Self {
            compressibility: fit.compressibility * (deviations * fit.uncertainty).exp(),
            rate: fit.rate * (-deviations * fit.rate_uncertainty).exp(),
        }
    }

    pub fn likely(fit: &Fit) -> Self {
        Self::beyond(fit, 0.0)
    }

    pub fn cautious(fit: &Fit) -> Self {
        Self::beyond(fit, CAUTIOUS_DEVIATIONS)
    }

    pub fn favourable(fit: &Fit) -> Self {
        Self { rate: fit.rate, ..Self::beyond(fit, -CAUTIOUS_DEVIATIONS) }
    }

    /// The softer and the slower of the two.
    pub const fn or_worse(self, other: Self) -> Self {
        Self { compressibility: self.compressibility.max(other.compressibility), rate: self.rate.min(other.rate) }
    }

    /// Fast settlement may be undrained shear, so a plate never justifies a faster gain of strength than was designed.
    pub const fn for_strength(self) -> Self {
        Self { rate: self.rate.min(1.0), ..self }
    }
}

impl Embankment {
    pub fn on(&self, Factors { compressibility, rate }: Factors) -> Self {
        Self { ground: self.ground.scaled(compressibility, rate), ..self.clone() }
    }
}
