//! Taylor's √t construction on one load step.

use super::numeric::akima::Akima;
use super::numeric::line::Line;
use super::numeric::{Point, interpolate, new_highs, root, thinned};

pub const TIME_FACTOR_90: f64 = 0.848;
const STRETCH: f64 = 1.15;
/// The degrees of consolidation between which the theoretical curve is straight in √t, and clear of seating.
pub const STRAIGHT: (f64, f64) = (0.1, 0.55);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoAnswer {
    /// Fewer than two readings on the line, or a line that does not settle.
    NoLine,
    /// The readings never cross the second line.
    NoBend,
}

/// Settlement against √t.
pub struct Curve {
    pub points: Vec<Point>,
    means: Vec<Point>,
    smooth: Akima,
}

#[derive(Clone, Copy, Debug)]
pub struct Construction {
    /// The stretch of √t that the line is fitted to.
    pub window: (f64, f64),
    pub line: Line,
    pub root_t90: f64,
}

impl Construction {
    pub fn second_line(&self) -> Line {
        Line { slope: self.line.slope / STRETCH, ..self.line }
    }

    /// The primary settlement, from the corrected zero.
    pub fn primary(&self) -> f64 {
        self.second_line().slope * self.root_t90 / 0.9
    }

    pub fn t90(&self) -> f64 {
        self.root_t90.powi(2)
    }
}

impl Curve {
    /// `readings` are in order of time. One at time zero is left out: it comes before the seating jump.
    pub fn new(readings: &[Point]) -> Option<Self> {
        let points: Vec<_> =
            readings.iter().filter(|reading| reading.0 > 0.0).map(|&(time, s)| (time.sqrt(), s)).collect();
        let logged: Vec<_> = points.iter().map(|&(x, s)| (x.ln(), s)).collect();
        let means: Vec<_> = thinned(&logged, 0.04).into_iter().map(|(x, s)| (x.exp(), s)).collect();
        Some(Self { smooth: Akima::new(means.clone())?, means, points })
    }

    pub fn at(&self, root_time: f64) -> f64 {
        self.smooth.at(root_time)
    }

    pub fn construct(&self, window: (f64, f64)) -> Result<Construction, NoAnswer> {
        let first = self.points.partition_point(|point| point.0 < window.0 * (1.0 - 1e-3));
        let last = self.points.partition_point(|point| point.0 <= window.1 * (1.0 + 1e-3)).max(first);
        let line = Line::fit(&self.points[first..last]).filter(|line| line.slope > 0.0).ok_or(NoAnswer::NoLine)?;
        let second = Line { slope: line.slope / STRETCH, ..line };
        // The last crossing: scatter can put an early reading on the wrong side, but not keep the curve there.
        let ahead = self.means.iter().rposition(|&(x, s)| s >= second.at(x)).ok_or(NoAnswer::NoLine)?;
        let (before, after) = (self.means[ahead].0, self.means.get(ahead + 1).ok_or(NoAnswer::NoBend)?.0);
        let root_t90 = root(before, after, |x| self.at(x) - second.at(x)).unwrap_or(before);
        Ok(Construction { window: (self.points[first].0, self.points[last - 1].0), line, root_t90 })
    }

    /// Fits the line between two degrees of consolidation. Those depend on the construction, so it is repeated, from
    /// a first guess that all the settlement is primary, until the readings chosen stay the same.
    pub fn pick(&self, (low, high): (f64, f64)) -> Result<Construction, NoAnswer> {
        let (mut zero, end) = (self.means[0].1, self.means[self.means.len() - 1].1);
        let (mut primary, mut best) = (end - zero, None::<Construction>);
        let reached = new_highs(self.means.iter().map(|&(x, settlement)| (settlement, x)));
        for _ in 0..20 {
            let [from, to] = [low, high].map(|degree| interpolate(&reached, zero + degree * primary));
            // Sparse readings: reach back, and then forward, until the line has three.
            let last = self.points.partition_point(|point| point.0 <= to).clamp(2, self.points.len()) - 1;
            let window = (from.min(self.points[last.saturating_sub(2)].0), self.points[last].0);
            let next = match (self.construct(window), best) {
                (Ok(next), _) => next,
                (Err(_), Some(_)) => break,
                (Err(why), None) => return Err(why),
            };
            if best.replace(next).is_some_and(|before| before.window == next.window) {
                break;
            }
            (zero, primary) = (next.line.intercept, next.primary());
        }
        best.ok_or(NoAnswer::NoLine)
    }
}
