//! The conventional hatching of soils. As in CAD, a pattern is families of parallel dashed lines, so it costs one
//! stroke for each row and not one for each mark.

use std::f64::consts::FRAC_1_SQRT_2;

use super::Point;
use super::clip::sides;
use super::painter::Style;
use crate::framework::chart::{Pen, Tone};
use crate::mechanics::numeric::{extent, sort_by};

pub struct Family {
    /// A unit vector along the lines.
    along: Point,
    pitch: f64,
    /// The lengths of a dash and of the gap after it.
    pub dash: [f64; 2],
    /// The opacity of the lines.
    pub strength: f64,
}

const LEVEL: Point = (1.0, 0.0);
const RISING: Point = (FRAC_1_SQRT_2, -FRAC_1_SQRT_2);
const FALLING: Point = (FRAC_1_SQRT_2, FRAC_1_SQRT_2);

const STIPPLE: Family = Family { along: LEVEL, pitch: 5.0, dash: [1.5, 7.5], strength: 0.75 };
const DASHES: Family = Family { along: LEVEL, pitch: 7.0, dash: [7.0, 9.0], strength: 0.45 };
const DIAGONALS: Family = Family { along: RISING, pitch: 9.0, dash: [4.0, 0.0], strength: 0.35 };
const WEAVE: Family = Family { along: RISING, pitch: 10.0, dash: [6.0, 14.0], strength: 0.5 };

pub const fn of(Style { pen, tone, shade }: Style) -> &'static [Family] {
    match (pen, tone, shade) {
        (Pen::Hatched, ..) => &[DIAGONALS],
        (_, Tone::Sand, Some(_)) => &[STIPPLE],
        (_, Tone::Clay, Some(_)) => &[DASHES],
        (_, Tone::Fill, Some(_)) => &[WEAVE, Family { along: FALLING, ..WEAVE }],
        (_, Tone::Concrete, Some(_)) => {
            &[Family { along: FALLING, pitch: 16.0, ..DIAGONALS }, Family { along: FALLING, pitch: 8.0, ..STIPPLE }]
        }
        _ => &[],
    }
}

impl Family {
    /// The stretches that lie inside an outline. They keep to the page's grid, so they stay still during a drag.
    pub fn lines(&self, corners: &[Point]) -> Vec<[Point; 2]> {
        let ((cos, sin), period) = (self.along, self.dash[0] + self.dash[1]);
        let turned: Vec<_> = corners.iter().map(|(x, y)| (x * cos + y * sin, y * cos - x * sin)).collect();
        let (low, high) = extent(turned.iter().map(|corner| corner.1 / self.pitch));
        let mut lines = Vec::new();
        for row in low.floor() as i32..=high.floor() as i32 {
            // Half a pixel puts a level line on the pixels and not between them.
            let (level, stagger) = (f64::from(row) * self.pitch + 0.5, f64::from(row % 2) * period / 2.0);
            let mut crossings: Vec<_> = sides(&turned)
                .filter(|(from, to)| (from.1 < level) != (to.1 < level))
                .map(|(from, to)| from.0 + (to.0 - from.0) * (level - from.1) / (to.1 - from.1))
                .collect();
            sort_by(&mut crossings, |at| *at);
            for pair in crossings.chunks_exact(2) {
                let start = ((pair[0] - stagger) / period).ceil() * period + stagger;
                if start < pair[1] {
                    lines.push([start, pair[1]].map(|at| (at * cos - level * sin, at * sin + level * cos)));
                }
            }
        }
        lines
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hatching_fills_both_sides_of_a_notch_and_not_the_notch() {
        let notched = [(0, 0), (40, 0), (40, 30), (60, 30), (60, 0), (99, 0), (99, 50), (0, 50)];
        let lines = DASHES.lines(&notched.map(|(x, y)| (f64::from(x), f64::from(y))));
        let beside: Vec<_> = lines.iter().filter(|[from, _]| from.1 < 30.0).collect();
        assert_eq!(beside.len(), 10);
        assert!(beside.iter().all(|[from, to]| to.0 <= 40.0 || from.0 >= 60.0));
    }
}
