//! When a record of the fill shows that the load stopped changing. Monitoring and the forecast share this rule.

use super::numeric::{Point, centroid, extent, interpolate};

/// Metres. A survey of a fill's rough top is no better than the first, and a lift is thicker than the second.
const TOLERANCE: (f64, f64) = (0.05, 0.15);
/// Keeps rounding from deciding a change that is exactly the tolerance.
const SLACK: f64 = 1e-9;

#[derive(Clone, Copy, Debug)]
pub struct Filling {
    /// The first reading at the final height.
    pub end: f64,
    /// The last reading at any other height.
    pub last_unfinished: Option<f64>,
    /// If the fill once stood higher than it does at the end, the last reading at its greatest height.
    pub lowered_after: Option<f64>,
    /// A smaller change is taken for survey error.
    pub tolerance: f64,
}

impl Filling {
    /// `fill` may be a thickness, or a level that sinks with the ground. It is taken as whichever stays constant for
    /// longer. Both records are in order of time. `None` if there is no reading of the fill.
    pub fn new(fill: &[Point], settlement: &[Point]) -> Option<Self> {
        let tolerance = (4.0 * median_step(fill)).clamp(TOLERANCE.0, TOLERANCE.1);
        let as_thickness = Self::of_thickness(fill, tolerance)?;
        if settlement.is_empty() {
            return Some(as_thickness);
        }
        let raised: Vec<_> = fill.iter().map(|&(time, level)| (time, level + interpolate(settlement, time))).collect();
        let as_level = Self::of_thickness(&raised, tolerance)?;
        Some(if as_level.last_unfinished < as_thickness.last_unfinished { as_level } else { as_thickness })
    }

    fn of_thickness(fill: &[Point], tolerance: f64) -> Option<Self> {
        let (mut count, mut sum) = (0, 0.0);
        for &(_, height) in fill.iter().rev() {
            if count > 0 && (height - sum / count as f64).abs() > tolerance + SLACK {
                break;
            }
            (count, sum) = (count + 1, sum + height);
        }
        let (before, run) = fill.split_at(fill.len() - count);
        let (height, peak) = (centroid(run).1, extent(before.iter().map(|point| point.1)).1);
        // Slow filling comes within the tolerance before it ends.
        let arrival = run.iter().find(|point| point.1 >= height - tolerance / 3.0 - SLACK)?;
        let last_at_peak = before.iter().rfind(|point| point.1 >= peak - tolerance);
        Some(Self {
            end: arrival.0,
            last_unfinished: before.last().map(|point| point.0),
            lowered_after: last_at_peak.filter(|_| peak > height + tolerance).map(|point| point.0),
            tolerance,
        })
    }

    pub fn changes_after(&self, time: f64) -> bool {
        self.last_unfinished.is_some_and(|unfinished| unfinished >= time)
    }
}

fn median_step(points: &[Point]) -> f64 {
    let mut steps: Vec<_> = points.windows(2).map(|pair| (pair[1].1 - pair[0].1).abs()).collect();
    let middle = steps.len() / 2;
    if steps.is_empty() { 0.0 } else { *steps.select_nth_unstable_by(middle, f64::total_cmp).1 }
}
