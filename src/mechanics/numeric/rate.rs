//! The rate of change over a run of readings.

use super::line::Line;
use super::{Point, centroid, spread};

/// A least-squares slope against time, with its standard error.
#[derive(Clone, Copy, Debug)]
pub struct FittedRate {
    /// The times of the first and the last reading.
    pub ends: (f64, f64),
    /// The mean of their times.
    pub middle: f64,
    /// The mean of their values.
    pub mean: f64,
    pub rate: f64,
    pub error: f64,
}

impl FittedRate {
    /// `readings` are in order of time, and `scatter` is the standard error of one. `None` without two distinct times.
    pub fn new(readings: &[Point], scatter: f64) -> Option<Self> {
        let (ends, (middle, mean)) = ((readings.first()?.0, readings.last()?.0), centroid(readings));
        Some(Self { ends, middle, mean, rate: Line::fit(readings)?.slope, error: scatter / spread(readings) })
    }

    pub fn span(&self) -> f64 {
        self.ends.1 - self.ends.0
    }

    /// Along the fitted line, from end to end.
    pub fn change(&self) -> f64 {
        self.rate * self.span()
    }

    /// The two ends of the fitted line.
    pub fn line(&self) -> [Point; 2] {
        [self.ends.0, self.ends.1].map(|time| (time, self.mean + self.rate * (time - self.middle)))
    }
}
