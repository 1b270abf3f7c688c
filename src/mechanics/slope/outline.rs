//! A line across the section: the ground, a layer's top, the water table or a slip.

use super::Direction;
use crate::mechanics::numeric::line::Line;
use crate::mechanics::numeric::{Point, extent, interpolate, sort_by};

/// The width given to a vertical step.
const STEP: f64 = 1e-3;

/// Its x always rises, and it runs on level past its ends.
#[derive(Clone, Debug, PartialEq)]
pub struct Outline(Vec<Point>);

impl Outline {
    /// From at least one point, whose x never falls.
    pub fn new(mut points: Vec<Point>) -> Self {
        for index in 1..points.len() {
            if points[index].0 <= points[index - 1].0 + 1e-9 {
                points[index].0 = points[index - 1].0 + STEP;
            }
        }
        Self(points)
    }

    pub fn level(y: f64, (left, right): (f64, f64)) -> Self {
        Self::new(vec![(left, y), (right, y)])
    }

    pub fn points(&self) -> &[Point] {
        &self.0
    }

    pub fn at(&self, x: f64) -> f64 {
        interpolate(&self.0, x)
    }

    pub fn span(&self) -> (f64, f64) {
        (self.0[0].0, self.0[self.0.len() - 1].0)
    }

    /// Its lowest level and its highest.
    pub fn levels(&self) -> (f64, f64) {
        extent(self.0.iter().map(|point| point.1))
    }

    /// The greatest depth at which it lies under `other`, or zero.
    pub fn depth_under(&self, other: &Self) -> f64 {
        let (left, right) = self.span();
        self.0.iter().chain(other.between(left, right)).map(|&(x, _)| other.at(x) - self.at(x)).fold(0.0, f64::max)
    }

    /// The vertices strictly between two values of x.
    pub fn between(&self, left: f64, right: f64) -> &[Point] {
        let rest = &self.0[self.0.partition_point(|point| point.0 <= left)..];
        &rest[..rest.partition_point(|point| point.0 < right)]
    }

    /// The part between two values of x, with a vertex at each.
    pub fn cut(&self, (left, right): (f64, f64)) -> Self {
        Self([&[(left, self.at(left))], self.between(left, right), &[(right, self.at(right))]].concat())
    }

    /// The straight piece that `x` lies on.
    pub fn line_at(&self, x: f64) -> Line {
        let after = self.0.partition_point(|point| point.0 <= x);
        if after == 0 || after == self.0.len() { level(self.at(x)) } else { through(self.0[after - 1], self.0[after]) }
    }

    pub fn segments(&self) -> impl Iterator<Item = (Point, Point)> + '_ {
        self.0.windows(2).map(|ends| (ends[0], ends[1]))
    }

    pub fn raised(&self, height: f64) -> Self {
        Self(self.0.iter().map(|&(x, y)| (x, y + height)).collect())
    }

    /// Over its own span, whichever of the two is the lower at each x.
    pub fn lower_of(&self, other: &Self) -> Self {
        self.envelope(other, f64::min)
    }

    pub fn higher_of(&self, other: &Self) -> Self {
        self.envelope(other, f64::max)
    }

    fn envelope(&self, other: &Self, choose: fn(f64, f64) -> f64) -> Self {
        let (left, right) = self.span();
        let mut xs = self.crossings(other);
        xs.extend(self.0.iter().chain(other.between(left, right)).map(|point| point.0));
        sort_by(&mut xs, |x| *x);
        xs.dedup_by(|next, kept| *next - *kept < 1e-8);
        Self(xs.into_iter().map(|x| (x, choose(self.at(x), other.at(x)))).collect())
    }

    pub fn facing(&self, direction: Direction) -> Self {
        match direction {
            Direction::Right => self.clone(),
            Direction::Left => Self(self.0.iter().rev().map(|&(x, y)| (-x, y)).collect()),
        }
    }

    pub fn distance_to(&self, point: Point) -> f64 {
        let to_segment = |(from, to): (Point, Point)| {
            let (across, up) = (to.0 - from.0, to.1 - from.1);
            let along = ((point.0 - from.0) * across + (point.1 - from.1) * up) / (across * across + up * up);
            distance(point, towards(from, to, along.clamp(0.0, 1.0)))
        };
        self.segments().map(to_segment).fold(f64::INFINITY, f64::min)
    }

    /// Each x within its span at which it passes from one side of `other` to the other.
    pub fn crossings(&self, other: &Self) -> Vec<f64> {
        let mut crossings = Vec::new();
        for (from, to) in self.segments() {
            let (line, mut before) = (through(from, to), (from.0, from.1 - other.at(from.0)));
            let inner = other.between(from.0, to.0).iter().map(|&(x, y)| (x, line.at(x) - y));
            for (x, gap) in inner.chain([(to.0, to.1 - other.at(to.0))]) {
                if (gap > 0.0) != (before.1 > 0.0) {
                    crossings.push(before.0 + (x - before.0) * before.1 / (before.1 - gap));
                }
                before = (x, gap);
            }
        }
        crossings
    }
}

pub const fn level(y: f64) -> Line {
    Line { slope: 0.0, intercept: y }
}

pub fn through(from: Point, to: Point) -> Line {
    Line::with_slope((to.1 - from.1) / (to.0 - from.0), from)
}

/// `hypot` guards against overflow, at several times the cost.
pub fn distance(from: Point, to: Point) -> f64 {
    ((to.0 - from.0).powi(2) + (to.1 - from.1).powi(2)).sqrt()
}

pub fn towards(from: Point, to: Point, share: f64) -> Point {
    (from.0 + (to.0 - from.0) * share, from.1 + (to.1 - from.1) * share)
}
