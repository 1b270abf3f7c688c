//! The arcs between two points. They are nested, and each is known by its bulge: its sagitta over half its chord.

use super::outline::distance;
use super::{Circle, Outline};
use crate::mechanics::numeric::Point;

pub struct Chord {
    from: Point,
    to: Point,
    middle: Point,
    half: f64,
    /// Of unit length, and upward.
    normal: Point,
}

impl Chord {
    /// `from` is to the left of `to`.
    pub fn new(from: Point, to: Point) -> Self {
        let length = distance(from, to);
        let middle = (from.0.midpoint(to.0), from.1.midpoint(to.1));
        Self { from, to, middle, half: length / 2.0, normal: ((from.1 - to.1) / length, (to.0 - from.0) / length) }
    }

    pub const fn span(&self) -> (f64, f64) {
        (self.from.0, self.to.0)
    }

    pub fn circle(&self, bulge: f64) -> Circle {
        let (offset, radius) = (self.half * (1.0 / bulge - bulge) / 2.0, self.half * (1.0 / bulge + bulge) / 2.0);
        Circle { centre: (self.middle.0 + offset * self.normal.0, self.middle.1 + offset * self.normal.1), radius }
    }

    /// Of the arc whose centre is `offset` above the chord.
    fn bulge(&self, offset: f64) -> f64 {
        self.half / (offset + (offset.powi(2) + self.half.powi(2)).sqrt())
    }

    /// The deepest arc that is all on its circle's lower half.
    pub fn upright(&self) -> f64 {
        self.normal.1 / (1.0 + self.normal.0.abs())
    }

    /// The arc through `point`, which lies between the ends. Zero if that is above the chord.
    fn through(&self, (x, y): Point) -> f64 {
        let (across, up) = (x - self.middle.0, y - self.middle.1);
        let height = across * self.normal.0 + up * self.normal.1;
        if height < 0.0 { self.bulge((across * across + up * up - self.half.powi(2)) / (2.0 * height)) } else { 0.0 }
    }

    /// The arc that touches the segment from above, somewhere along it.
    fn tangent(&self, from: Point, to: Point) -> Option<f64> {
        let length = distance(from, to);
        let up = ((from.1 - to.1) / length, (to.0 - from.0) / length);
        let [first, last] = [self.from, self.to].map(|end| (end.0 - from.0) * up.0 + (end.1 - from.1) * up.1);
        if first <= 0.0 || last <= 0.0 {
            return None;
        }
        let (height, lean) = (first.midpoint(last), self.normal.0 * up.0 + self.normal.1 * up.1);
        let bulge = self.bulge((self.half.powi(2) - height.powi(2)) / (height * lean + (first * last).sqrt()));
        let Circle { centre, radius } = self.circle(bulge);
        (from.0.max(self.from.0)..=to.0.min(self.to.0)).contains(&(centre.0 - radius * up.0)).then_some(bulge)
    }

    /// The shallowest arc that reaches `line` within that line's span. Infinite if none does.
    pub fn touching(&self, line: &Outline) -> f64 {
        let is_under = |(x, y): Point| (line.span().0..=line.span().1).contains(&x) && y <= line.at(x);
        if is_under(self.from) || is_under(self.to) {
            return 0.0;
        }
        let corners = line.between(self.from.0, self.to.0).iter().map(|corner| self.through(*corner));
        let sides = line.segments().filter(|(from, to)| to.0 > self.from.0 && from.0 < self.to.0);
        corners.chain(sides.filter_map(|(from, to)| self.tangent(from, to))).fold(f64::INFINITY, f64::min)
    }

    /// The shallowest arc that passes under all the corners of `line` between the ends.
    pub fn passing_under(&self, line: &Outline) -> f64 {
        line.between(self.from.0, self.to.0).iter().map(|corner| self.through(*corner)).fold(0.0, f64::max)
    }
}
