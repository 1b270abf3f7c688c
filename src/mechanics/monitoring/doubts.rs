//! Readings that look wrong. A doubt never removes or alters one.

use super::loading::Loading;
use super::series::SlidingRange;
use super::{Quantity, Rules, Series, WEEK, exceeds, reaches};
use crate::mechanics::numeric::Point;

/// The movement that a metre of fill can bring at once.
const MOVEMENT_PER_FILL: f64 = 0.1;
/// More than is placed between two readings.
const FILL_JUMP: f64 = 3.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Spike,
    Step,
    Rebound,
    Jump,
    Repeat,
}

#[derive(Clone, Copy, Debug)]
pub struct Doubt {
    pub quantity: Quantity,
    pub fault: Fault,
    pub row: usize,
    pub point: Point,
    /// What it was compared with, which may be the wrong one.
    pub before: Point,
    pub is_checked: bool,
}

impl Doubt {
    pub fn change(&self) -> f64 {
        self.point.1 - self.before.1
    }

    /// Whether it is about 10, 100 or 1000 times the reading before, or that much less.
    pub fn is_like_a_unit_slip(&self) -> bool {
        let ratio = self.point.1 / self.before.1;
        [1e-3, 1e-2, 0.1, 10.0, 100.0, 1e3].iter().any(|slip| (ratio / slip - 1.0).abs() <= 0.25)
    }
}

/// Goes through a series, remembering what it has come to expect.
pub struct Walk<'a> {
    quantity: Quantity,
    rules: &'a Rules,
    loading: &'a Loading,
    fill: SlidingRange<'a>,
    /// The last reading that was no spike.
    before: Option<Point>,
    /// Of the readings that were no spike, step or rebound.
    speeds: Vec<f64>,
}

impl<'a> Walk<'a> {
    pub fn new(quantity: Quantity, rules: &'a Rules, loading: &'a Loading) -> Self {
        Self { quantity, rules, loading, fill: SlidingRange::new(&loading.fill), before: None, speeds: Vec::new() }
    }

    /// The least and the most that a reading at `time` can be and raise no doubt.
    pub fn expected(&mut self, time: f64) -> Option<(f64, f64)> {
        let (since, value) = self.before?;
        let (room, tolerance) = (self.room(since, time), self.rules.tolerance_of(self.quantity));
        Some((value - if self.must_not_fall(time) { tolerance } else { room }, value + room))
    }

    fn must_not_fall(&self, time: f64) -> bool {
        self.quantity == Quantity::Settlement && !self.loading.is_unloaded(time)
    }

    fn room(&mut self, since: f64, time: f64) -> f64 {
        let per_fill = match self.quantity {
            Quantity::Fill => return FILL_JUMP,
            Quantity::Pressure => self.rules.fill_unit_weight,
            _ => MOVEMENT_PER_FILL,
        };
        let speed = self.speeds.iter().rev().take(3).copied().reduce(f64::max).unwrap_or(f64::INFINITY);
        let filled = self.fill.over(since - WEEK, time);
        self.rules.tolerance_of(self.quantity) + 3.0 * speed * (time - since) + per_fill * filled
    }

    /// Takes in `point`, and says what is wrong with it and what it was compared with.
    fn step(&mut self, point: Point, next: Option<&Point>) -> Option<(Fault, Point)> {
        let Some(before) = self.before else {
            self.before = Some(point);
            return None;
        };
        let (change, tolerance) = (point.1 - before.1, self.rules.tolerance_of(self.quantity));
        let falls = self.must_not_fall(point.0) && exceeds(-change, tolerance);
        let goes_back = next.is_some_and(|next| exceeds((point.1 - next.1) * change.signum(), change.abs() / 2.0));
        let fault = (falls || exceeds(change.abs(), self.room(before.0, point.0))).then(|| match () {
            () if self.quantity == Quantity::Fill => Fault::Jump,
            () if goes_back => Fault::Spike,
            () if reaches(change.abs(), 5.0 * tolerance) => Fault::Step,
            () if falls => Fault::Rebound,
            () => Fault::Jump,
        });
        if matches!(fault, None | Some(Fault::Jump)) {
            self.speeds.push((change / (point.0 - before.0)).abs());
        }
        if fault != Some(Fault::Spike) {
            self.before = Some(point);
        }
        fault.map(|fault| (fault, before))
    }

    /// The doubts about the first `count` readings.
    pub fn through(&mut self, series: &Series, count: usize) -> Vec<Doubt> {
        let (quantity, tolerance) = (self.quantity, self.rules.tolerance_of(self.quantity));
        let doubt = |index: usize| {
            let (point, source) = (series.points[index], series.sources[index]);
            let other = (point.0, point.1 - source.spread * point.1.signum());
            let repeat = exceeds(source.spread, tolerance).then_some((Fault::Repeat, other));
            let (fault, before) = self.step(point, series.points.get(index + 1)).or(repeat)?;
            Some(Doubt { quantity, fault, row: source.row, point, before, is_checked: source.is_checked })
        };
        (0..count).filter_map(doubt).collect()
    }
}
