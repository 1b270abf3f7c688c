//! A slip surface that slides to the right.

use super::outline::through;
use super::{Direction, Outline};
use crate::mechanics::numeric::line::Line;
use crate::mechanics::numeric::{Point, positive};

#[derive(Clone, Copy, Debug)]
pub struct Circle {
    pub centre: Point,
    pub radius: f64,
}

impl Circle {
    /// On its lower half.
    pub fn at(&self, x: f64) -> f64 {
        self.centre.1 - positive(self.radius.powi(2) - (x - self.centre.0).powi(2)).sqrt()
    }

    /// Where its lower half passes down through `line`, and where it comes up again.
    pub fn crossings(&self, line: Line) -> [Option<f64>; 2] {
        let (height, steepness) = (line.at(self.centre.0) - self.centre.1, 1.0 + line.slope.powi(2));
        let room = self.radius.powi(2) * steepness - height.powi(2);
        if room <= 0.0 {
            return [None; 2];
        }
        [-room.sqrt(), room.sqrt()].map(|half| {
            let across = (half - line.slope * height) / steepness;
            (height + line.slope * across <= 0.0).then_some(self.centre.0 + across)
        })
    }

    /// The x at which it runs parallel to a line of this slope.
    pub fn parallel_to(&self, slope: f64) -> f64 {
        self.centre.0 + self.radius * slope / (1.0 + slope * slope).sqrt()
    }

    pub(super) fn facing(self, direction: Direction) -> Self {
        Self { centre: (direction.sign() * self.centre.0, self.centre.1), ..self }
    }
}

#[derive(Clone, Debug)]
pub enum Shape {
    Arc(Circle),
    Polyline(Outline),
}

/// A smooth stretch of a slip.
#[derive(Clone, Copy)]
pub(super) enum Piece {
    Arc(Circle),
    Straight(Line),
}

impl Piece {
    #[inline]
    pub fn at(&self, x: f64) -> f64 {
        match self {
            Self::Arc(circle) => circle.at(x),
            Self::Straight(line) => line.at(x),
        }
    }

    /// Where it passes down through `line`, and where it comes up again.
    #[inline]
    pub fn crossings(&self, line: Line) -> [Option<f64>; 2] {
        match self {
            Self::Arc(circle) => circle.crossings(line),
            Self::Straight(own) => {
                let x = (line.intercept - own.intercept) / (own.slope - line.slope);
                [(own.slope < line.slope).then_some(x), (own.slope > line.slope).then_some(x)]
            }
        }
    }
}

#[derive(Clone, Debug)]
pub struct Slip {
    pub shape: Shape,
    /// The x of its upper end, which is on the left.
    pub entry: f64,
    pub exit: f64,
    /// Whether it starts at the foot of a crack.
    pub cracked: bool,
}

impl Slip {
    #[inline]
    pub fn at(&self, x: f64) -> f64 {
        match &self.shape {
            Shape::Arc(circle) => circle.at(x),
            Shape::Polyline(path) => path.at(x),
        }
    }

    pub const fn circle(&self) -> Option<Circle> {
        if let Shape::Arc(circle) = self.shape { Some(circle) } else { None }
    }

    /// The piece that goes on from `x`, and the x at which that ends.
    pub(super) fn piece_from(&self, x: f64) -> (Piece, f64) {
        match &self.shape {
            Shape::Arc(circle) => (Piece::Arc(*circle), self.exit),
            Shape::Polyline(path) => {
                let corner = path.between(x, self.exit).first();
                (Piece::Straight(path.line_at(x)), corner.map_or(self.exit, |corner| corner.0))
            }
        }
    }

    /// The values of x that cut it into `count` equal angles, or equal widths if it is a polyline. Its ends are left out.
    pub(super) fn divide(&self, count: usize, cuts: &mut Vec<f64>) {
        let Shape::Arc(Circle { centre, .. }) = self.shape else {
            let width = (self.exit - self.entry) / count as f64;
            return cuts.extend((1..count).map(|index| self.entry + width * index as f64));
        };
        let arm = |x: f64| (x - centre.0, centre.1 - self.at(x));
        let (mut from, to) = (arm(self.entry), arm(self.exit));
        let angle = (to.0 * from.1 - from.0 * to.1).abs().atan2(from.0 * to.0 + from.1 * to.1);
        let (sin, cos) = (angle / count as f64).sin_cos();
        cuts.extend((1..count).map(|_| {
            from = (from.0 * cos + from.1 * sin, from.1 * cos - from.0 * sin);
            centre.0 + from.0
        }));
    }

    /// Gives `found` each x between `left` and `right` at which it crosses `line`, and whether it goes down through it.
    #[inline]
    pub(super) fn cross(&self, line: Line, (left, right): (f64, f64), mut found: impl FnMut(f64, bool)) {
        let mut offer = |x: Option<f64>, descends| {
            if let Some(x) = x.filter(|x| (left..right).contains(x)) {
                found(x, descends);
            }
        };
        match &self.shape {
            Shape::Arc(circle) => {
                let [down, up] = circle.crossings(line);
                offer(down, true);
                offer(up, false);
            }
            Shape::Polyline(path) => {
                for (from, to) in path.segments() {
                    let (before, after) = (from.1 - line.at(from.0), to.1 - line.at(to.0));
                    let x = || from.0 + (to.0 - from.0) * before / (before - after);
                    offer(((before >= 0.0) != (after >= 0.0)).then(x), before >= 0.0);
                }
            }
        }
    }

    /// Its ends and its corners. An arc is given as `sides` chords.
    pub fn points(&self, sides: usize) -> Vec<Point> {
        let mut cuts = vec![self.entry];
        match &self.shape {
            Shape::Arc(_) => self.divide(sides, &mut cuts),
            Shape::Polyline(path) => cuts.extend(path.between(self.entry, self.exit).iter().map(|point| point.0)),
        }
        cuts.into_iter().chain([self.exit]).map(|x| (x, self.at(x))).collect()
    }

    /// Its greatest vertical distance below `ground`.
    pub fn depth(&self, ground: &Outline) -> f64 {
        let over = ground.cut((self.entry, self.exit));
        let mut places: Vec<_> = over.points().iter().map(|point| point.0).collect();
        match &self.shape {
            Shape::Arc(circle) => places.extend(
                over.segments().map(|(from, to)| circle.parallel_to(through(from, to).slope).clamp(from.0, to.0)),
            ),
            Shape::Polyline(path) => places.extend(path.between(self.entry, self.exit).iter().map(|point| point.0)),
        }
        places.into_iter().map(|x| over.at(x) - self.at(x)).fold(0.0, f64::max)
    }

    pub fn lowest(&self) -> f64 {
        match &self.shape {
            Shape::Arc(circle) => circle.at(circle.centre.0.clamp(self.entry, self.exit)),
            Shape::Polyline(path) => {
                let corners = path.between(self.entry, self.exit).iter().map(|corner| corner.1);
                corners.fold(path.at(self.entry).min(path.at(self.exit)), f64::min)
            }
        }
    }
}
