//! Cuts lines and areas at a frame without changing their slopes.

use super::Point;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub fn nearest(self, (x, y): Point) -> Point {
        (x.max(self.left).min(self.right), y.max(self.top).min(self.bottom))
    }

    pub fn grown(self, by: f64) -> Self {
        Self { left: self.left - by, top: self.top - by, right: self.right + by, bottom: self.bottom + by }
    }

    pub fn holds(self, point: Point) -> bool {
        self.depths(point).iter().all(|depth| *depth >= 0.0)
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.left < other.right && other.left < self.right && self.top < other.bottom && other.top < self.bottom
    }

    pub fn outline(self) -> [Point; 5] {
        let Self { left, top, right, bottom } = self;
        [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
    }

    /// How far inside each edge a point lies.
    fn depths(self, (x, y): Point) -> [f64; 4] {
        [x - self.left, y - self.top, self.right - x, self.bottom - y]
    }

    /// The stretches of a line that lie inside (Liang and Barsky).
    pub fn clip_line(self, points: &[Point]) -> Vec<Vec<Point>> {
        let mut runs: Vec<Vec<Point>> = Vec::new();
        let mut joined = false;
        for (&from, &to) in points.iter().zip(points.iter().skip(1)) {
            let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
            for (start, end) in self.depths(from).into_iter().zip(self.depths(to)) {
                match (start < 0.0, end < 0.0) {
                    (true, true) => leave = -1.0,
                    (true, false) => enter = enter.max(start / (start - end)),
                    (false, true) => leave = leave.min(start / (start - end)),
                    (false, false) => {}
                }
            }
            match runs.last_mut() {
                _ if enter > leave => {}
                Some(run) if joined => run.push(between(from, to, leave)),
                _ => runs.push(vec![between(from, to, enter), between(from, to, leave)]),
            }
            joined = enter <= leave && leave >= 1.0;
        }
        runs
    }

    /// The part of a polygon that lies inside (Sutherland and Hodgman).
    pub fn clip_area(self, points: &[Point]) -> Vec<Point> {
        (0..4).fold(points.to_vec(), |corners, edge| {
            let mut kept = Vec::with_capacity(corners.len() + 2);
            for (from, to) in sides(&corners) {
                let (start, end) = (self.depths(from)[edge], self.depths(to)[edge]);
                if start >= 0.0 {
                    kept.push(from);
                }
                if (start < 0.0) != (end < 0.0) {
                    kept.push(between(from, to, start / (start - end)));
                }
            }
            kept
        })
    }
}

pub fn between(from: Point, to: Point, fraction: f64) -> Point {
    (from.0 + (to.0 - from.0) * fraction, from.1 + (to.1 - from.1) * fraction)
}

pub fn sides(corners: &[Point]) -> impl Iterator<Item = (Point, Point)> + '_ {
    corners.iter().copied().zip(corners.iter().copied().cycle().skip(1))
}

#[cfg(test)]
mod tests {
    use super::*;

    const FRAME: Rect = Rect { left: 0.0, top: 0.0, right: 8.0, bottom: 8.0 };

    #[test]
    fn a_line_keeps_its_slope_where_it_leaves_and_returns() {
        let runs = FRAME.clip_line(&[(0.0, 0.0), (4.0, 16.0), (8.0, 0.0)]);
        assert_eq!(runs, [[(0.0, 0.0), (2.0, 8.0)], [(6.0, 8.0), (8.0, 0.0)]]);
    }

    #[test]
    fn an_area_is_cut_at_the_frame() {
        let corners = FRAME.clip_area(&[(0.0, 0.0), (16.0, 0.0), (0.0, 4.0)]);
        assert_eq!(corners, [(0.0, 0.0), (8.0, 0.0), (8.0, 2.0), (0.0, 4.0)]);
    }
}
