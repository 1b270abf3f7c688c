//! Straight lines through data.

use super::{Point, centroid};

#[derive(Clone, Copy, Debug)]
pub struct Line {
    pub intercept: f64,
    pub slope: f64,
}

impl Line {
    pub fn with_slope(slope: f64, (x, y): Point) -> Self {
        Self { intercept: y - slope * x, slope }
    }

    /// By least squares. `None` without two distinct x.
    pub fn fit(points: &[Point]) -> Option<Self> {
        let (x, y) = centroid(points);
        let (xx, xy) =
            points.iter().fold((0.0, 0.0), |(xx, xy), p| (xx + (p.0 - x).powi(2), xy + (p.0 - x) * (p.1 - y)));
        (xx > 1e-24 * x * x).then(|| Self::with_slope(xy / xx, (x, y)))
    }

    pub fn at(self, x: f64) -> f64 {
        self.intercept + self.slope * x
    }

    /// The x at which the two cross.
    pub fn meets(self, other: Self) -> f64 {
        (other.intercept - self.intercept) / (self.slope - other.slope)
    }

    pub fn squared_error(self, points: &[Point]) -> f64 {
        points.iter().map(|&(x, y)| (y - self.at(x)).powi(2)).sum()
    }
}
