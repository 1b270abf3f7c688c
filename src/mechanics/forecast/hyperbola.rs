//! The hyperbolic method.

use crate::mechanics::numeric::line::Line;
use crate::mechanics::numeric::{Point, interpolate};

/// Time over settlement, both counted from a start, is a straight line in time.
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
