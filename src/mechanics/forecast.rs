//! Final settlement from a record under constant load.

use super::line::Line;
use super::numeric::{Point, centroid, interpolate};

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
        let middle = centroid(&self.pairs).0;
        self.scatter() / self.pairs.iter().map(|pair| (pair.0 - middle).powi(2)).sum::<f64>().sqrt()
    }

    /// The standard error of the limit, from the scatter about the line.
    pub fn limit_error(&self) -> f64 {
        let lever = self.limit() - centroid(&self.pairs).0;
        (self.scatter() / (self.pairs.len() as f64).sqrt()).hypot(lever * self.slope_error()) / (1.0 - self.line.slope)
    }
}

/// The hyperbolic method: time over settlement, both counted from a start, is a straight line in time.
#[derive(Clone, Debug)]
pub struct Hyperbola {
    pub start: Point,
    pub points: Vec<Point>,
    pub line: Line,
}

impl Hyperbola {
    /// The first fifth of the record is left out, since a small error there makes a large one in the ratio.
    pub fn fit(record: &[Point], from: f64) -> Option<Self> {
        let (start, span) = ((from, interpolate(record, from)), record.last()?.0 - from);
        let since = record.iter().map(|&(time, s)| (time - from, s - start.1));
        let points: Vec<_> =
            since.filter(|&(time, s)| time >= 0.2 * span && s > 0.0).map(|(time, s)| (time, time / s)).collect();
        let line = Line::fit(&points).filter(|line| line.slope > 0.0 && line.intercept >= 0.0)?;
        Some(Self { start, points, line })
    }

    pub fn limit(&self) -> f64 {
        self.start.1 + 1.0 / self.line.slope
    }

    pub fn at(&self, time: f64) -> f64 {
        self.start.1 + (time - self.start.0) / self.line.at(time - self.start.0)
    }
}
