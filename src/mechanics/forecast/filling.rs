//! When a record of the fill shows that the load stopped changing.

use crate::mechanics::numeric::{Point, centroid, extent, interpolate, order_of};

/// Metres. A survey of a fill's rough top is no better than the first, and a lift is thicker than the second.
const TOLERANCE: (f64, f64) = (0.05, 0.15);

pub struct Filling {
    /// The first reading at the final height.
    pub end: f64,
    /// The last reading at any other height.
    pub last_unfinished: Option<f64>,
    /// Whether the fill once stood higher than it does at the end.
    pub was_lowered: bool,
    /// A smaller change is taken for survey error.
    pub tolerance: f64,
}

impl Filling {
    /// `fill` may be a thickness, or a level that sinks with the ground. It is taken as whichever stays constant for
    /// longer. Both records are in order of time, and neither is empty.
    pub fn new(fill: &[Point], settlement: &[Point]) -> Self {
        let raised: Vec<_> = fill.iter().map(|&(time, level)| (time, level + interpolate(settlement, time))).collect();
        let (as_thickness, as_level) = (Self::of_thickness(fill), Self::of_thickness(&raised));
        if as_level.last_unfinished < as_thickness.last_unfinished { as_level } else { as_thickness }
    }

    fn of_thickness(fill: &[Point]) -> Self {
        let tolerance = (4.0 * median_step(fill)).clamp(TOLERANCE.0, TOLERANCE.1);
        let (mut count, mut sum) = (0, 0.0);
        for &(_, height) in fill.iter().rev() {
            if count > 0 && (height - sum / count as f64).abs() > tolerance {
                break;
            }
            (count, sum) = (count + 1, sum + height);
        }
        let (before, plateau) = fill.split_at(fill.len() - count);
        let height = centroid(plateau).1;
        // Slow filling comes within the tolerance before it ends.
        let arrival = plateau.iter().find(|point| point.1 >= height - tolerance / 3.0).unwrap_or(&plateau[0]);
        Self {
            end: arrival.0,
            last_unfinished: before.last().map(|point| point.0),
            was_lowered: extent(before.iter().map(|point| point.1)).1 > height + tolerance,
            tolerance,
        }
    }

    pub fn changes_after(&self, time: f64) -> bool {
        self.last_unfinished.is_some_and(|unfinished| unfinished >= time)
    }
}

fn median_step(points: &[Point]) -> f64 {
    let steps: Vec<_> = points.windows(2).map(|pair| (pair[1].1 - pair[0].1).abs()).collect();
    order_of(steps.iter().copied()).nth(steps.len() / 2).map_or(0.0, |middle| steps[middle])
}
