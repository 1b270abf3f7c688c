//! Akima's curve (1970): smooth, and shaped only by near neighbours, so that a far point cannot swing it.

use super::Point;

pub struct Akima {
    points: Vec<Point>,
    slopes: Vec<f64>,
}

impl Akima {
    /// `points` are in order of distinct x. `None` with fewer than three.
    pub fn new(points: Vec<Point>) -> Option<Self> {
        let chords: Vec<_> = points.windows(2).map(|pair| (pair[1].1 - pair[0].1) / (pair[1].0 - pair[0].0)).collect();
        let (&[first, second, ..], &[.., before_last, last]) = (&chords[..], &chords[..]) else { return None };
        // Two more chords at each end, as if the curve went on as a parabola.
        let before = [3.0 * first - 2.0 * second, 2.0 * first - second];
        let chords = [&before[..], &chords, &[2.0 * last - before_last, 3.0 * last - 2.0 * before_last]].concat();
        let slope = |m: &[f64]| {
            let (left, right) = ((m[3] - m[2]).abs(), (m[1] - m[0]).abs());
            if left + right > 1e-12 { (left * m[1] + right * m[2]) / (left + right) } else { m[1].midpoint(m[2]) }
        };
        Some(Self { slopes: chords.windows(4).map(slope).collect(), points })
    }

    pub fn span(&self) -> (f64, f64) {
        (self.points[0].0, self.points[self.points.len() - 1].0)
    }

    /// The start of the piece that holds `x`, and the piece's coefficients in powers of the distance from there.
    fn piece(&self, x: f64) -> (f64, [f64; 4]) {
        let index = self.points.partition_point(|point| point.0 <= x).clamp(1, self.points.len() - 1);
        let ((x0, y0), (x1, y1)) = (self.points[index - 1], self.points[index]);
        let (width, start, end) = (x1 - x0, self.slopes[index - 1], self.slopes[index]);
        let chord = (y1 - y0) / width;
        (x0, [y0, start, (3.0 * chord - 2.0 * start - end) / width, (start + end - 2.0 * chord) / width.powi(2)])
    }

    /// The highest point of the curve.
    pub fn peak(&self) -> Point {
        let turning = self.points.windows(2).filter_map(|pair| {
            let (start, [_, b, c, d]) = self.piece(pair[0].0);
            // The root of b + 2cx + 3dx² at which the curve bends down, in the form that survives d = 0.
            let x = start + b / ((c * c - 3.0 * b * d).sqrt() - c);
            (pair[0].0..pair[1].0).contains(&x).then_some(x)
        });
        let candidates = turning.map(|x| (x, self.at(x))).chain(self.points.iter().copied());
        candidates.max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default()
    }

    pub fn slope(&self, x: f64) -> f64 {
        let (start, [_, b, c, d]) = self.piece(x);
        b + (2.0 * c + 3.0 * d * (x - start)) * (x - start)
    }

    pub fn at(&self, x: f64) -> f64 {
        let (start, coefficients) = self.piece(x);
        coefficients.iter().rev().fold(0.0, |sum, coefficient| sum * (x - start) + coefficient)
    }
}
