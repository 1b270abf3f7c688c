//! Segments, in any order and direction, joined into lines that run from left to right. Lengths are in metres.

use super::sketch::Segment;
use crate::mechanics::numeric::{Point, sort_by};
use crate::mechanics::slope::Outline;

/// Ends that are this close were meant to meet.
pub const SNAP: f64 = 0.01;

/// It has two points or more, and its x never falls.
#[derive(Clone)]
pub struct Line(pub Vec<Point>);

impl Line {
    pub fn ends(&self) -> [Point; 2] {
        [self.0[0], self.0[self.0.len() - 1]]
    }

    pub fn width(&self) -> f64 {
        let [left, right] = self.ends();
        right.0 - left.0
    }

    pub fn outline(&self) -> Outline {
        Outline::new(self.0.clone())
    }

    /// Down to y = 0. Of two lines over one stretch, the higher has more.
    pub fn area_under(&self) -> f64 {
        self.0.windows(2).map(|ends| (ends[1].0 - ends[0].0) * ends[0].1.midpoint(ends[1].1)).sum()
    }

    /// Whether both pass over the same stretch of x.
    pub fn overlaps(&self, other: &Self) -> bool {
        let ([left, right], [other_left, other_right]) = (self.ends(), other.ends());
        right.0.min(other_right.0) - left.0.max(other_left.0) > SNAP
    }

    /// Adds `points` on the right. One that falls just short of the end is drawn up to it.
    pub fn extend(&mut self, points: &[Point]) {
        for &(x, y) in points {
            self.0.push((x.max(self.ends()[1].0), y));
        }
    }

    /// With the fewest points that keep it within `tolerance`, by Douglas and Peucker's method.
    pub fn simplified(&self, tolerance: f64) -> Self {
        let (mut kept, mut from, mut goals) = (vec![self.0[0]], 0, vec![self.0.len() - 1]);
        while let Some(&to) = goals.last() {
            let (start, end) = (self.0[from], self.0[to]);
            let (across, up) = (end.0 - start.0, end.1 - start.1);
            let offset =
                |&index: &usize| ((self.0[index].0 - start.0) * up - (self.0[index].1 - start.1) * across).abs();
            let farthest = (from + 1..to).max_by(|a, b| offset(a).total_cmp(&offset(b)));
            if let Some(index) = farthest.filter(|index| offset(index) > tolerance * libm::hypot(across, up)) {
                goals.push(index);
            } else {
                kept.push(end);
                from = to;
                goals.pop();
            }
        }
        Self(kept)
    }
}

fn gap(a: Point, b: Point) -> f64 {
    libm::hypot(a.0 - b.0, a.1 - b.1)
}

pub fn meet(a: Point, b: Point) -> bool {
    gap(a, b) <= SNAP
}

fn is_upright([from, to]: &Segment) -> bool {
    (to.0 - from.0).abs() < 1e-3
}

/// A line ends where it would turn back, so a closed shape gives two: its top and its bottom. The widest come first.
pub fn join(mut segments: Vec<Segment>) -> Vec<Line> {
    for segment in &mut segments {
        sort_by(segment, |point| point.0);
    }
    sort_by(&mut segments, |[from, _]| from.0);
    let mut pile = Pile { is_taken: vec![false; segments.len()], segments };
    let mut lines = Vec::new();
    for first in 0..pile.segments.len() {
        if pile.is_taken[first] || is_upright(&pile.segments[first]) {
            continue;
        }
        let mut line = Line(pile.take(first).into());
        let mut sloping = line.0.len();
        while let Some((end, is_upright)) = pile.take_from(line.ends()[1]) {
            line.extend(&[end]);
            sloping = if is_upright { sloping } else { line.0.len() };
        }
        // An upright end is the side of the section or of a shape.
        line.0.truncate(sloping);
        lines.push(line);
    }
    sort_by(&mut lines, |line| -line.width());
    lines
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Open,
    /// Of a closed shape.
    Top,
    Bottom,
}

/// Which part of a shape each line is. `segments` are those that the lines were joined from, and hold any upright sides.
pub fn parts(lines: &[Line], segments: &[Segment]) -> Vec<Part> {
    let sides: Vec<_> = segments.iter().filter(|segment| is_upright(segment)).collect();
    let are_joined = |a: Point, b: Point| {
        meet(a, b)
            || sides.iter().any(|[from, to]| (meet(*from, a) && meet(*to, b)) || (meet(*from, b) && meet(*to, a)))
    };
    let encloses = |top: &Line, bottom: &Line| {
        let mut ends = top.ends().into_iter().zip(bottom.ends());
        ends.all(|(a, b)| (a.0 - b.0).abs() <= SNAP && are_joined(a, b)) && top.area_under() > bottom.area_under()
    };
    // Shapes that are stacked share a line, which is the top of the lower one.
    let part = |line| match line {
        _ if lines.iter().any(|other| encloses(line, other)) => Part::Top,
        _ if lines.iter().any(|other| encloses(other, line)) => Part::Bottom,
        _ => Part::Open,
    };
    lines.iter().map(part).collect()
}

/// Segments in order of their left ends.
struct Pile {
    segments: Vec<Segment>,
    is_taken: Vec<bool>,
}

impl Pile {
    fn starting_near(&self, x: f64) -> impl Iterator<Item = usize> + use<> {
        let place = |x| self.segments.partition_point(|[from, _]| from.0 < x);
        place(x - SNAP)..place(x + SNAP)
    }

    /// Copies that were drawn over it go with it.
    fn take(&mut self, index: usize) -> Segment {
        let [from, to] = self.segments[index];
        for other in self.starting_near(from.0) {
            let is_same = |[a, b]: Segment| gap(a, from) + gap(b, to) < 1e-4;
            let [a, b] = self.segments[other];
            self.is_taken[other] |= is_same([a, b]) || is_same([b, a]);
        }
        self.is_taken[index] = true;
        [from, to]
    }

    /// The far end of the segment that carries on from `point`, and whether that segment is upright.
    fn take_from(&mut self, point: Point) -> Option<(Point, bool)> {
        let near_end = |index: usize| {
            let segment = self.segments[index];
            usize::from(is_upright(&segment) && gap(segment[1], point) < gap(segment[0], point))
        };
        let miss = |index: usize| gap(self.segments[index][near_end(index)], point);
        let rank = |index: &usize| (is_upright(&self.segments[*index]), (miss(*index) * 1e6) as u64);
        let free = self.starting_near(point.0).filter(|index| !self.is_taken[*index] && miss(*index) <= SNAP);
        let next = free.min_by_key(rank)?;
        let far_end = 1 - near_end(next);
        let segment = self.take(next);
        Some((segment[far_end], is_upright(&segment)))
    }
}
