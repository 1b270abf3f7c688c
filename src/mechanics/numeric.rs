//! Numerical tools that the subjects share.

use roots::{Convergency, find_root_brent};

pub fn sin(degrees: f64) -> f64 {
    degrees.to_radians().sin()
}

pub fn cos(degrees: f64) -> f64 {
    degrees.to_radians().cos()
}

pub fn tan(degrees: f64) -> f64 {
    degrees.to_radians().tan()
}

/// Where `function` is zero between `low` and `high`, or `None` if it does not change sign there.
pub fn root(low: f64, high: f64, mut function: impl FnMut(f64) -> f64) -> Option<f64> {
    struct Width(f64);
    impl Convergency<f64> for Width {
        fn is_root_found(&mut self, y: f64) -> bool {
            y == 0.0
        }
        fn is_converged(&mut self, a: f64, b: f64) -> bool {
            (a - b).abs() <= self.0
        }
        fn is_iteration_limit_reached(&mut self, iteration: usize) -> bool {
            iteration > 200
        }
    }
    let function: &mut dyn FnMut(f64) -> f64 = &mut function;
    find_root_brent(low, high, function, &mut Width(1e-13 * (low.abs() + high.abs()))).ok()
}

/// The integrals of f and of x f from `low` to `high`, by adaptive Simpson's rule. Exact for a straight line.
pub fn area_and_moment(low: f64, high: f64, function: &dyn Fn(f64) -> f64) -> (f64, f64) {
    type Sample = (f64, f64);
    fn simpson([(a, fa), (m, fm), (b, fb)]: [Sample; 3]) -> (f64, f64) {
        ((b - a) / 6.0 * (fa + 4.0 * fm + fb), (b - a) / 6.0 * (a * fa + 4.0 * m * fm + b * fb))
    }
    fn refine(function: &dyn Fn(f64) -> f64, [a, m, b]: [Sample; 3], tolerance: f64, depth: u8) -> (f64, f64) {
        let middle = |from: Sample, to: Sample| (from.0.midpoint(to.0), function(from.0.midpoint(to.0)));
        let halves = [[a, middle(a, m), m], [m, middle(m, b), b]];
        let [mut left, mut right] = halves.map(simpson);
        if depth > 0 && (left.0 + right.0 - simpson([a, m, b]).0).abs() > tolerance {
            [left, right] = halves.map(|half| refine(function, half, tolerance / 2.0, depth - 1));
        }
        (left.0 + right.0, left.1 + right.1)
    }
    let samples = [low, low.midpoint(high), high].map(|x| (x, function(x)));
    refine(function, samples, 1e-8 * simpson(samples).0.abs() + 1e-12, 14)
}

/// The least and the greatest of `values`.
pub fn extent(values: impl IntoIterator<Item = f64>) -> (f64, f64) {
    values.into_iter().fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), value| (low.min(value), high.max(value)))
}

pub type Point = (f64, f64);

/// Every sort of points goes through here, since each use of the standard sort adds kilobytes to the download.
pub fn sort_by_x(points: &mut [Point]) {
    points.sort_by(|a, b| a.0.total_cmp(&b.0));
}

/// The points in order of x, with those at one x replaced by their mean.
pub fn averaged(mut points: Vec<Point>) -> Vec<Point> {
    sort_by_x(&mut points);
    let mean = |group: &[Point]| (group[0].0, group.iter().map(|point| point.1).sum::<f64>() / group.len() as f64);
    points.chunk_by(|a, b| (a.0 - b.0).abs() <= 1e-12 * a.0.abs()).map(mean).collect()
}
