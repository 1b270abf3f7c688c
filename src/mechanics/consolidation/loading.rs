use crate::mechanics::numeric::{Point, interpolate};

/// Pressure against time: zero before the first point, straight between points, and constant after the last.
#[derive(Clone, Debug)]
pub struct Loading {
    /// In order of time, starting at no pressure. Two at one time are a jump.
    pub points: Vec<Point>,
    /// The vacuum at each of those times, or nothing if there never is any.
    vacuum: Vec<Point>,
}

/// What acts on the ground at one time.
#[derive(Clone, Copy, Debug, Default)]
pub struct Action {
    pub time: f64,
    pub load: f64,
    /// In the drains and at a drained top.
    pub vacuum: f64,
}

impl Action {
    /// At `time`, on the straight way to `end`.
    pub fn towards(self, end: Self, time: f64) -> Self {
        // The share first, so that a load that is taken off ends at zero and not just under it.
        let share = (time - self.time) / (end.time - self.time);
        let between = |from: f64, to: f64| from + (to - from) * share;
        Self { time, load: between(self.load, end.load), vacuum: between(self.vacuum, end.vacuum) }
    }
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
        let points = rows.first().map(|first| (first.0, 0.0)).into_iter().chain(rows.iter().copied()).collect();
        Self { points, vacuum: Vec::new() }
    }

    pub fn of(actions: &[Action]) -> Self {
        let curve = |of: fn(&Action) -> f64| Self::new(&actions.iter().map(|at| (at.time, of(at))).collect::<Vec<_>>());
        Self { vacuum: curve(|action| action.vacuum).points, ..curve(|action| action.load) }
    }

    pub fn actions(&self) -> impl Iterator<Item = Action> {
        let vacuum = |index: usize| self.vacuum.get(index).map_or(0.0, |point| point.1);
        self.points.iter().enumerate().map(move |(index, &(time, load))| Action { time, load, vacuum: vacuum(index) })
    }

    pub fn has_vacuum(&self) -> bool {
        self.vacuum.iter().any(|point| point.1 > 0.0)
    }

    /// When anything first acts.
    pub fn start(&self) -> Option<f64> {
        let first = self.actions().position(|action| action.load + action.vacuum > 0.0)?;
        Some(self.points[first - 1].0)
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
        self.changes().any(|change| change.by < 0.0) || self.vacuum.windows(2).any(|pair| pair[1].1 < pair[0].1)
    }

    /// When the load last changes.
    pub fn end(&self) -> f64 {
        self.changes().last().map_or(0.0, |change| change.end)
    }

    pub fn last_time(&self) -> f64 {
        self.points.last().map_or(0.0, |point| point.0)
    }

    /// The greatest load that acts once `time` is past.
    pub fn greatest_after(&self, time: f64) -> f64 {
        self.points.iter().filter(|point| point.0 > time).map(|point| point.1).fold(self.at(time), f64::max)
    }

    pub fn last(&self) -> f64 {
        self.at(f64::MAX)
    }

    /// Of the load and the vacuum together.
    pub fn greatest(&self) -> f64 {
        self.actions().map(|action| action.load + action.vacuum).fold(0.0, f64::max)
    }
}
