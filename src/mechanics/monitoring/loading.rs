//! The lifts and the unloadings that a record of fill shows.

use super::{SLACK, Series, exceeds};
use crate::mechanics::filling::Filling;

/// A smaller rise is a survey's scatter.
pub const LIFT: f64 = 0.15;
const UNLOADING: f64 = 0.3;

#[derive(Clone, Copy, Debug)]
pub struct Change {
    pub time: f64,
    pub fill: f64,
    pub is_lift: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Loading {
    pub fill: Series,
    changes: Vec<Change>,
    /// The end of filling, from which the load has been constant. A topping up moves it, though that is no lift.
    pub end: Option<f64>,
    /// The fill falls with the ground, so it is a surveyed height and not a thickness.
    pub is_sinking: bool,
}

impl Loading {
    pub fn new(fill: Series, settlement: &Series) -> Self {
        let mut changes = Vec::from_iter(fill.points.first().map(|&(time, fill)| Change { time, fill, is_lift: true }));
        let (mut sunk, mut is_sinking) = (0.0, false);
        for pair in fill.points.windows(2) {
            let ((before, was), (time, now), mark) = (pair[0], pair[1], changes[changes.len() - 1].fill);
            let settled = settlement.at(time).zip(settlement.at(before)).map_or(0.0, |(to, from)| to - from);
            sunk += (was - now).min(settled).max(0.0);
            if exceeds(now - mark, LIFT) || exceeds(mark - now, UNLOADING + sunk) {
                changes.push(Change { time, fill: now, is_lift: now > mark });
                sunk = 0.0;
            } else {
                is_sinking |= exceeds(mark - now, UNLOADING);
            }
        }
        let end = Filling::new(&fill.points, &settlement.points).map(|filling| filling.end);
        Self { fill, changes, end, is_sinking }
    }

    pub fn last_lift(&self) -> Option<Change> {
        self.changes.iter().rfind(|change| change.is_lift).copied()
    }

    /// Whether the last change of load by `time` took fill off.
    pub fn is_unloaded(&self, time: f64) -> bool {
        let until = self.changes.partition_point(|change| change.time <= time + SLACK);
        self.changes[..until].last().is_some_and(|change| !change.is_lift)
    }

    pub fn is_now_unloaded(&self) -> bool {
        self.is_unloaded(f64::INFINITY)
    }
}
