//! From a chart's display units to metres, and the part of the ground that the drawing shows.

use crate::chart::{Rect, bounds};
use crate::framework::chart::{Axis, Panel};
use crate::mechanics::numeric::Point;
use crate::units::{Measure, unit_factor};

/// In metres. Guides are drawn in to here first, since cutting one that runs to 10³⁰ would lose every digit.
const FAR: f64 = 1e7;
/// A dimension or a load may stand outside the view by this share of its longer side.
const MARGIN: f64 = 0.2;

pub struct View {
    /// Negative along an axis that grows to the left or downward.
    scale: Point,
    /// Its `top` is its least y.
    frame: Rect,
}

impl View {
    /// `None` unless both axes are lengths.
    pub fn of(panel: &Panel) -> Option<Self> {
        let along = |axis: &Axis, values: &mut dyn Iterator<Item = &f64>| {
            let scale = unit_factor(&axis.unit, Measure::Length).ok()? * if axis.reversed { -1.0 } else { 1.0 };
            let ends = <[f64; 2]>::from(bounds(axis, values.copied())).map(|end| end * scale);
            Some((scale, ends[0].min(ends[1]), ends[0].max(ends[1])))
        };
        let (across, left, right) = along(&panel.x, &mut panel.traces.iter().flat_map(|trace| &trace.x))?;
        let (up, top, bottom) = along(&panel.y, &mut panel.traces.iter().flat_map(|trace| &trace.y))?;
        Some(Self { scale: (across, up), frame: Rect { left, top, right, bottom } })
    }

    pub fn place(&self, (x, y): Point) -> Point {
        ((x * self.scale.0).clamp(-FAR, FAR), (y * self.scale.1).clamp(-FAR, FAR))
    }

    /// The lower left and the upper right.
    pub const fn corners(&self) -> [Point; 2] {
        [(self.frame.left, self.frame.top), (self.frame.right, self.frame.bottom)]
    }

    pub fn longer_side(&self) -> f64 {
        (self.frame.right - self.frame.left).max(self.frame.bottom - self.frame.top)
    }

    pub fn is_near(&self, point: Point) -> bool {
        self.frame.grown(MARGIN * self.longer_side()).holds(point)
    }

    /// `point`, or for a far one the nearest in view.
    pub fn within_reach(&self, point: Point) -> Point {
        if self.is_near(point) { point } else { self.frame.nearest(point) }
    }

    /// The pieces of a line or an area to draw, to the micrometre. One that runs far beyond the view is cut at it.
    pub fn clip(&self, points: &[Point], is_area: bool) -> Vec<Vec<Point>> {
        // The grace keeps what lies exactly on the frame.
        let frame = self.frame.grown(1e-7);
        let mut runs = match is_area {
            _ if points.iter().all(|point| self.is_near(*point)) => vec![points.to_vec()],
            true => vec![frame.clip_area(points)],
            false => frame.clip_line(points),
        };
        let rounded = |value: f64| (value * 1e6).round() / 1e6 + 0.0;
        for run in &mut runs {
            for (x, y) in run.iter_mut() {
                (*x, *y) = (rounded(*x), rounded(*y));
            }
            run.dedup();
            if is_area {
                drop_tails(run);
            }
        }
        runs.retain(|run| run.len() > 1);
        runs
    }
}

/// Where a soil has pinched out, its outline runs on and comes back along itself.
fn drop_tails(corners: &mut Vec<Point>) {
    while corners.len() > 2 {
        let at = |index: usize| corners[index % corners.len()];
        let is_needless = |&index: &usize| at(index) == at(index + 1) || at(index + corners.len() - 1) == at(index + 1);
        let Some(tip) = (0..corners.len()).find(is_needless) else { return };
        corners.remove(tip);
    }
}
