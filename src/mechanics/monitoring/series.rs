//! One quantity of one instrument, in order of time.

use std::collections::VecDeque;

use super::{SLACK, WEEK, exceeds};
use crate::mechanics::numeric::{Point, extent, interpolate};

/// The rate is taken over at least this many days.
const RATE_SPAN: f64 = 0.75;

/// A value as it stands in a row.
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    pub row: usize,
    pub point: Point,
    pub is_omitted: bool,
    pub is_checked: bool,
}

/// Where a point came from.
#[derive(Clone, Copy, Debug)]
pub struct Source {
    pub row: usize,
    /// Of all the values at that time.
    pub spread: f64,
    pub is_checked: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    Fill,
    Settlement,
    Displacement,
    Pressure,
}

impl Quantity {
    pub const ALL: [Self; 4] = [Self::Fill, Self::Settlement, Self::Displacement, Self::Pressure];
}

#[derive(Clone, Debug, Default)]
pub struct Series {
    pub points: Vec<Point>,
    pub sources: Vec<Source>,
    pub entries: Vec<Entry>,
}

impl Series {
    /// Of values at one time, the greatest in size is kept.
    pub fn new(entries: Vec<Entry>) -> Self {
        let used: Vec<_> = entries.iter().filter(|entry| !entry.is_omitted).collect();
        let at_one_time = |alike: &[&Entry]| {
            let kept = alike
                .iter()
                .fold(alike[0], |kept, next| if next.point.1.abs() > kept.point.1.abs() { next } else { kept });
            let (low, high) = extent(alike.iter().map(|entry| entry.point.1));
            (
                kept.point,
                Source { row: kept.row, spread: high - low, is_checked: alike.iter().all(|entry| entry.is_checked) },
            )
        };
        let (points, sources) = used.chunk_by(|a, b| b.point.0 - a.point.0 <= SLACK).map(at_one_time).unzip();
        Self { points, sources, entries }
    }

    /// Whether it counts settlement downward: it mostly falls, and ends clearly below its start.
    pub fn runs_backward(&self, tolerance: f64) -> bool {
        let steps =
            |is: fn(&f64, &f64) -> bool| self.points.windows(2).filter(|pair| is(&pair[1].1, &pair[0].1)).count();
        steps(f64::lt) > steps(f64::gt) && exceeds(self.points[0].1 - self.points[self.points.len() - 1].1, tolerance)
    }

    /// Every value as its distance below `zero`.
    pub fn turn_over(&mut self, zero: f64) {
        let points = self.points.iter_mut().chain(self.entries.iter_mut().map(|entry| &mut entry.point));
        points.for_each(|point| point.1 = zero - point.1);
    }

    pub fn latest(&self) -> Option<Point> {
        self.points.last().copied()
    }

    pub fn is_empty(&self) -> bool {
        self.points.is_empty()
    }

    /// How many readings are at or before `time`.
    pub fn until(&self, time: f64) -> usize {
        self.points.partition_point(|point| point.0 <= time + SLACK)
    }

    /// The last reading at least `days` before `from`.
    pub fn back(&self, from: Point, days: f64) -> Option<Point> {
        self.points[..self.until(from.0 - days)].last().copied()
    }

    /// The reading at least `days` before the latest, or else the first, and the latest.
    pub fn window(&self, days: f64) -> Option<[Point; 2]> {
        self.latest().map(|latest| [self.back(latest, days).unwrap_or(self.points[0]), latest])
    }

    pub fn last_week(&self) -> Option<[Point; 2]> {
        self.window(WEEK)
    }

    /// The readings from `from` to `to`, both included.
    pub fn between(&self, from: Point, to: Point) -> &[Point] {
        &self.points[self.until(from.0) - 1..self.until(to.0)]
    }

    /// How far the latest reading is from the first.
    pub fn travel(&self) -> f64 {
        self.points.first().zip(self.latest()).map_or(0.0, |(first, latest)| (latest.1 - first.1).abs())
    }

    /// The latest rate, and the days that it spans.
    pub fn rate(&self) -> Option<(f64, f64)> {
        let (to, from) = self.latest().and_then(|latest| Some((latest, self.back(latest, RATE_SPAN)?)))?;
        Some(((to.1 - from.1) / (to.0 - from.0), to.0 - from.0))
    }

    /// Straight between readings, and level beyond them.
    pub fn at(&self, time: f64) -> Option<f64> {
        (!self.is_empty()).then(|| interpolate(&self.points, time))
    }

    /// As it was last read, or first read.
    pub fn held(&self, time: f64) -> Option<f64> {
        self.points.get(self.until(time).saturating_sub(1)).map(|point| point.1)
    }
}

/// The range of a series' values in a window that only moves forward, so that a whole walk takes linear time.
pub struct SlidingRange<'a> {
    series: &'a Series,
    /// How many readings have entered the window.
    entered: usize,
    /// The readings that may yet be the least, and those that may yet be the greatest. The first of each is so now.
    candidates: [VecDeque<usize>; 2],
}

impl<'a> SlidingRange<'a> {
    pub fn new(series: &'a Series) -> Self {
        Self { series, entered: 0, candidates: Default::default() }
    }

    /// Of the values held from `from` to `to`, or 0 if there are none.
    pub fn over(&mut self, from: f64, to: f64) -> f64 {
        let (points, first) = (&self.series.points, self.series.until(from).saturating_sub(1));
        let end = self.series.until(to).max(first + 1).min(points.len());
        let mut range = 0.0;
        for (candidates, sign) in self.candidates.iter_mut().zip([-1.0, 1.0]) {
            let height = |index: usize| sign * points[index].1;
            for index in self.entered..end {
                candidates.truncate(candidates.partition_point(|&kept| height(kept) > height(index)));
                candidates.push_back(index);
            }
            candidates.drain(..candidates.partition_point(|&kept| kept < first));
            range += candidates.front().map_or(0.0, |&extreme| height(extreme));
        }
        self.entered = self.entered.max(end);
        range
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sliding_range_is_that_of_the_values_held() {
        let points = (0..200).map(|day| (f64::from(day), f64::from(day * day % 23))).collect();
        let series = Series { points, ..Series::default() };
        let mut sliding = SlidingRange::new(&series);
        for to in (-5..150).map(|step| 1.5 * f64::from(step)) {
            let (low, high) = extent((0..=16).filter_map(|half| series.held(to - 0.5 * f64::from(half))));
            assert!((sliding.over(to - 8.0, to) - (high - low)).abs() < 1e-12, "to day {to}");
        }
    }
}
