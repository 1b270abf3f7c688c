use crate::mechanics::numeric::{Point, interpolate};

/// Pressure against time: zero before the first point, straight between points, and constant after the last.
#[derive(Clone, Debug)]
pub struct Loading {
    /// In order of time, starting at no pressure. Two at one time are a jump.
    pub points: Vec<Point>,
}

/// A change of load at a steady rate, or at once if it starts and ends together.
#[derive(Clone, Copy, Debug)]
pub struct Change {
    pub start: f64,
    pub end: f64,
    /// The load before it.
    pub from: f64,
    pub by: f64,
}

impl Loading {
    pub fn new(rows: &[Point]) -> Self {
        Self { points: rows.first().map(|first| (first.0, 0.0)).into_iter().chain(rows.iter().copied()).collect() }
    }

    /// Just after `time`, if there is a jump there.
    pub fn at(&self, time: f64) -> f64 {
        interpolate(&self.points, time)
    }

    pub fn changes(&self) -> impl Iterator<Item = Change> {
        let change =
            |pair: &[Point]| Change { start: pair[0].0, end: pair[1].0, from: pair[0].1, by: pair[1].1 - pair[0].1 };
        self.points.windows(2).map(change).filter(|change| change.by != 0.0)
    }

    pub fn ever_falls(&self) -> bool {
        self.changes().any(|change| change.by < 0.0)
    }

    /// When the load last changes.
    pub fn end(&self) -> f64 {
        self.changes().last().map_or(0.0, |change| change.end)
    }

    pub fn last(&self) -> f64 {
        self.at(f64::MAX)
    }

    pub fn greatest(&self) -> f64 {
        self.points.iter().map(|point| point.1).fold(0.0, f64::max)
    }
}
