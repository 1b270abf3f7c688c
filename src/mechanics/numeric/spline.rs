//! A smooth surface through scattered points: a thin-plate spline, which reproduces a plane exactly.

use std::f64::consts::{PI, TAU};

use nalgebra::{DMatrix, DVector};

use super::{Point, extent, sort_by};

pub struct Surface {
    pub x_range: (f64, f64),
    pub y_range: (f64, f64),
    /// Scaled to the unit square, so that neither axis's unit matters.
    sites: Vec<Point>,
    /// One for each site, then the plane's three.
    weights: Vec<f64>,
}

fn kernel(a: Point, b: Point) -> f64 {
    let squared = (a.0 - b.0).powi(2) + (a.1 - b.1).powi(2);
    if squared > 0.0 { squared * squared.ln() } else { 0.0 }
}

impl Surface {
    pub fn through(data: &[(Point, f64)]) -> Self {
        // A trace of smoothing averages repeated sites. A trace of stiffness keeps the plane level in a direction
        // that the data do not span, as when every point has one density.
        const TRACE: f64 = 1e-9;
        let (x_range, y_range) = (extent(data.iter().map(|d| d.0.0)), extent(data.iter().map(|d| d.0.1)));
        let mut surface = Self { x_range, y_range, sites: Vec::new(), weights: Vec::new() };
        surface.sites = data.iter().map(|&(site, _)| surface.scaled(site)).collect();

        let count = data.len();
        let (mut system, mut values) = (DMatrix::zeros(count + 3, count + 3), DVector::zeros(count + 3));
        for (row, (&site, &(_, value))) in surface.sites.iter().zip(data).enumerate() {
            for (column, entry) in surface.basis(site).enumerate() {
                (system[(row, column)], system[(column, row)]) = (entry, entry);
            }
            (system[(row, row)], values[row]) = (TRACE, value);
        }
        (system[(count + 1, count + 1)], system[(count + 2, count + 2)]) = (-TRACE, -TRACE);
        surface.weights = system.lu().solve(&values).map_or_else(|| vec![f64::NAN], |weights| weights.data.into());
        surface
    }

    fn scaled(&self, (x, y): Point) -> Point {
        let scale = |value: f64, (low, high): (f64, f64)| {
            (value - low) / if high > low { high - low } else { high.abs().max(1.0) }
        };
        (scale(x, self.x_range), scale(y, self.y_range))
    }

    fn basis(&self, site: Point) -> impl Iterator<Item = f64> {
        self.sites.iter().map(move |&other| kernel(site, other)).chain([1.0, site.0, site.1])
    }

    pub fn at(&self, point: Point) -> f64 {
        self.basis(self.scaled(point)).zip(&self.weights).map(|(term, weight)| term * weight).sum()
    }

    /// Whether `point` is in the data's convex hull: seen from there, the data leave no gap wider than a half turn.
    pub fn covers(&self, point: Point) -> bool {
        let (x, y) = self.scaled(point);
        let mut bearings: Vec<_> =
            self.sites.iter().map(|s| ((s.1 - y).atan2(s.0 - x), (s.1 - y).hypot(s.0 - x))).collect();
        sort_by(&mut bearings, |bearing| bearing.0);
        let next = bearings.iter().skip(1).map(|b| b.0).chain(bearings.first().map(|b| b.0 + TAU));
        bearings.iter().any(|b| b.1 < 1e-9) || bearings.iter().zip(next).all(|(b, next)| next - b.0 <= PI + 1e-6)
    }
}
