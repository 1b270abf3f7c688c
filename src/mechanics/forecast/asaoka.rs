//! Asaoka's method.

use crate::mechanics::numeric::line::Line;
use crate::mechanics::numeric::{Point, centroid, interpolate, spread};

/// Asaoka (1978): at equal intervals each settlement is a straight-line function of the one before.
#[derive(Clone, Debug)]
pub struct Asaoka {
    pub interval: f64,
    /// Each settlement against the one before it.
    pub pairs: Vec<Point>,
    pub line: Line,
    /// The last of the equally spaced readings.
    pub last: Point,
}

pub const LEAST_PAIRS: usize = 3;

impl Asaoka {
    /// `None` unless the settlement is clearly slowing toward a limit.
    pub fn fit(record: &[Point], from: f64, interval: f64) -> Option<Self> {
        let steps = ((record.last()?.0 - from) / interval + 1e-9) as usize;
        let at = |step: usize| interpolate(record, from + step as f64 * interval);
        let pairs: Vec<_> = (0..steps).map(|step| (at(step), at(step + 1))).collect();
        let line = Line::fit(&pairs).filter(|_| steps >= LEAST_PAIRS)?;
        // Unless the rate has fallen by a tenth over the record, the limit is anyone's guess.
        let slowing = line.slope > 0.0 && line.slope.powf(steps as f64) < 0.9;
        let fit = Self { interval, pairs, line, last: (from + steps as f64 * interval, at(steps)) };
        (slowing && line.slope + fit.slope_error() < 1.0).then_some(fit)
    }

    /// Early settlement is not yet exponential and makes the limit too low. So this is the earliest fit, within the
    /// first half of the record, whose limit no later one exceeds by more than its own scatter explains.
    pub fn fit_once_steady(record: &[Point], from: f64, interval: f64) -> Option<Self> {
        let whole = Self::fit(record, from, interval)?;
        let steps = whole.pairs.len();
        let later = (1..=5)
            .filter_map(|tenths| Self::fit(record, from + (steps * tenths / 10) as f64 * interval, interval))
            .filter(|fit| fit.pairs.len() > LEAST_PAIRS);
        let fits: Vec<_> = [whole].into_iter().chain(later).collect();
        let raises = |later: &Self, fit: &Self| later.limit() - 2.0 * later.limit_error() > 1.001 * fit.limit();
        let steady = (0..fits.len()).find(|&at| !fits[at + 1..].iter().any(|later| raises(later, &fits[at])))?;
        fits.into_iter().nth(steady)
    }

    /// The time of the first of the equally spaced readings.
    pub fn start(&self) -> f64 {
        self.last.0 - self.pairs.len() as f64 * self.interval
    }

    pub fn limit(&self) -> f64 {
        self.line.intercept / (1.0 - self.line.slope)
    }

    /// The rate at which what remains decays, per day.
    pub fn rate(&self) -> f64 {
        -self.line.slope.ln() / self.interval
    }

    pub fn at(&self, time: f64) -> f64 {
        self.limit() - (self.limit() - self.last.1) * (-self.rate() * (time - self.last.0)).exp()
    }

    pub fn time_to(&self, settlement: f64) -> f64 {
        self.last.0 + ((self.limit() - self.last.1) / (self.limit() - settlement)).ln() / self.rate()
    }

    fn scatter(&self) -> f64 {
        (self.line.squared_error(&self.pairs) / (self.pairs.len() - 2) as f64).sqrt()
    }

    fn slope_error(&self) -> f64 {
        self.scatter() / spread(&self.pairs)
    }

    /// The standard error of the limit, from the scatter about the line.
    pub fn limit_error(&self) -> f64 {
        let lever = self.limit() - centroid(&self.pairs).0;
        (self.scatter() / (self.pairs.len() as f64).sqrt()).hypot(lever * self.slope_error()) / (1.0 - self.line.slope)
    }
}
