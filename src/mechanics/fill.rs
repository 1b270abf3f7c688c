//! The section of a long fill, and the vertical stress that it adds to the ground (Osterberg).
//!
//! x is from the centre line, and y above the original surface. The outline is fixed, and the fill rises level inside it.

use std::f64::consts::PI;

use super::numeric::Point;

#[derive(Clone, Copy, Debug)]
pub struct Fill {
    /// Half the crest's width.
    pub shoulder: f64,
    /// The y at which the outline is as wide as the crest.
    pub crest_level: f64,
    /// Run for each unit of rise.
    pub side_slope: f64,
    pub berm: Option<Berm>,
    pub unit_weight: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Berm {
    pub width: f64,
    pub height: f64,
}

/// A part of the fill with straight sides, by the half-width and the y of its foot and of its top.
#[derive(Clone, Copy)]
pub struct Trapezoid {
    pub foot: Point,
    pub top: Point,
}

impl Fill {
    /// Half the width at `y`. At the berms' own level it takes them in.
    pub fn half_width(&self, y: f64) -> f64 {
        self.bare_half_width(y) + self.berm.filter(|berm| y <= berm.height).map_or(0.0, |berm| berm.width)
    }

    fn bare_half_width(&self, y: f64) -> f64 {
        self.shoulder + self.side_slope * (self.crest_level - y)
    }

    pub fn toe(&self) -> f64 {
        self.half_width(0.0)
    }

    /// The y at which the slopes meet.
    pub fn apex(&self) -> f64 {
        self.crest_level + self.shoulder / self.side_slope
    }

    /// The y of the berms' top, if the fill has risen past it.
    pub fn bench_under(&self, thickness: f64) -> Option<f64> {
        self.berm.map(|berm| berm.height).filter(|bench| *bench < thickness)
    }

    /// From the bottom up.
    pub fn trapezoids(&self, thickness: f64) -> impl Iterator<Item = Trapezoid> {
        let edge = |y: f64| (self.half_width(y), y);
        let bench = self.bench_under(thickness);
        let lower = Trapezoid { foot: edge(0.0), top: edge(bench.unwrap_or(thickness)) };
        let upper = bench.map(|y| Trapezoid { foot: (self.bare_half_width(y), y), top: edge(thickness) });
        [lower].into_iter().chain(upper)
    }

    /// Its corners from the left toe, over the top, to the right toe.
    pub fn corners(&self, thickness: f64) -> Vec<Point> {
        let right: Vec<_> = self.trapezoids(thickness).flat_map(|part| [part.foot, part.top]).collect();
        right.iter().map(|&(x, y)| (-x, y)).chain(right.iter().rev().copied()).collect()
    }

    pub fn area(&self, thickness: f64) -> f64 {
        self.trapezoids(thickness).map(|Trapezoid { foot, top }| (foot.0 + top.0) * (top.1 - foot.1)).sum()
    }

    /// At `depth` below the original surface: that of the fill carried up to a point, less that of the cap.
    pub fn stress(&self, thickness: f64, offset: f64, depth: f64) -> f64 {
        self.stress_with_cap(thickness, offset, depth) - self.stress_of_cap(thickness, offset, depth)
    }

    /// It changes only when the fill rises past the berms.
    pub fn stress_with_cap(&self, thickness: f64, offset: f64, depth: f64) -> f64 {
        let triangle = |half_width: f64| self.stress_of_triangle(half_width, offset, depth);
        let notch = |y: f64| triangle(self.half_width(y)) - triangle(self.bare_half_width(y));
        triangle(self.toe()) - self.bench_under(thickness).map_or(0.0, notch)
    }

    /// Of the triangle that would carry the slopes up from `thickness` to a point, but for a term that cancels in `stress`.
    pub fn stress_of_cap(&self, thickness: f64, offset: f64, depth: f64) -> f64 {
        self.stress_of_triangle(self.half_width(thickness), offset, depth)
    }

    fn stress_of_triangle(&self, half_width: f64, offset: f64, depth: f64) -> f64 {
        let wedge = |run: f64| run * (run / depth).atan();
        let wedges = wedge(half_width + offset) + wedge(half_width - offset);
        self.unit_weight / (self.side_slope * PI) * wedges
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Flamant's line loads, summed over the fill's height at each x.
    #[test]
    fn the_stress_is_the_sum_of_line_loads() {
        let berm = Some(Berm { width: 5.0, height: 1.5 });
        let fill = Fill { shoulder: 6.0, crest_level: 4.0, side_slope: 1.8, berm, unit_weight: 19.0 };
        for (thickness, offset, depth) in [(1.0, 0.0, 3.0), (4.0, 9.0, 0.7), (5.5, 25.0, 8.0)] {
            let (corners, step) = (fill.corners(thickness), 1e-3);
            let strips = (-20_000..20_000).map(|index| (f64::from(index) + 0.5) * step);
            let height = |x: f64| crate::mechanics::numeric::interpolate(&corners, x);
            let flamant = |x: f64| 2.0 * depth * depth * depth / (PI * (depth * depth + (x - offset).powi(2)).powi(2));
            let summed: f64 = strips.clone().map(|x| 19.0 * height(x) * step * flamant(x)).sum();
            assert!((fill.stress(thickness, offset, depth) / summed - 1.0).abs() < 1e-6);
            assert!((fill.area(thickness) / strips.map(|x| height(x) * step).sum::<f64>() - 1.0).abs() < 1e-6);
        }
    }
}
