//! Contour lines of values on a grid, by marching squares.

type Point = (f64, f64);

pub struct Grid {
    xs: Vec<f64>,
    ys: Vec<f64>,
    /// Row after row of constant y. `None` where there is no value; contours stop there.
    values: Vec<Option<f64>>,
}

impl Grid {
    pub fn sample(xs: Vec<f64>, ys: Vec<f64>, value: &mut dyn FnMut(Point) -> Option<f64>) -> Self {
        let values = ys.iter().flat_map(|&y| xs.iter().map(move |&x| (x, y))).map(value).collect();
        Self { xs, ys, values }
    }

    fn point(&self, node: usize) -> Point {
        (self.xs[node % self.xs.len()], self.ys[node / self.xs.len()])
    }

    /// The same grid with other values, made from these.
    pub fn map(&self, change: &dyn Fn(Point, f64) -> Option<f64>) -> Self {
        let values = self.values.iter().enumerate().map(|(node, value)| change(self.point(node), (*value)?)).collect();
        Self { xs: self.xs.clone(), ys: self.ys.clone(), values }
    }

    pub fn values(&self) -> impl Iterator<Item = f64> {
        self.values.iter().flatten().copied()
    }

    /// The lines along which the value is `level`.
    pub fn contour(&self, level: f64) -> Vec<Vec<Point>> {
        // A crossing is named by the two nodes that it lies between, so segments join exactly.
        type Edge = (usize, usize);
        let width = self.xs.len();
        let excess = |node: usize| self.values[node].map(|value| value - level);
        let mut segments: Vec<[Edge; 2]> = Vec::new();
        for a in (0..self.values.len().saturating_sub(width)).filter(|node| node % width + 1 < width) {
            let (b, c, d) = (a + 1, a + width, a + width + 1);
            let below = [a, b, c, d].map(|node| self.values[node].is_some_and(|value| value < level));
            if below == [false; 4] || below == [true; 4] {
                continue;
            }
            let crosses =
                |&(from, to): &Edge| excess(from).zip(excess(to)).is_some_and(|(p, q)| (p < 0.0) != (q < 0.0));
            let mut crossed = [(a, b), (b, d), (c, d), (a, c)].into_iter().filter(crosses);
            while let (Some(first), Some(second)) = (crossed.next(), crossed.next()) {
                segments.push([first, second]);
            }
        }
        let place = |(from, to): Edge| {
            let (p, q) = (excess(from).unwrap_or(0.0), excess(to).unwrap_or(1.0));
            let ((x0, y0), (x1, y1)) = (self.point(from), self.point(to));
            (x0 + (x1 - x0) * p / (p - q), y0 + (y1 - y0) * p / (p - q))
        };
        let mut lines = Vec::new();
        while let Some(segment) = segments.pop() {
            let mut line = segment.to_vec();
            for _each_end in 0..2 {
                while let Some(next) = segments.iter().position(|other| other.contains(&line[line.len() - 1])) {
                    let [first, second] = segments.swap_remove(next);
                    line.push(if line.last() == Some(&first) { second } else { first });
                }
                line.reverse();
            }
            lines.push(line.into_iter().map(place).collect());
        }
        lines
    }
}

/// At most `most` round values between `low` and `high`, evenly spaced.
pub fn round_levels(low: f64, high: f64, most: usize) -> Vec<f64> {
    let least_step = (high - low) / most as f64;
    let magnitude = 10_f64.powf(least_step.log10().floor());
    let step = [1.0, 2.0, 5.0, 10.0].map(|multiple| multiple * magnitude).into_iter().find(|step| *step >= least_step);
    let Some(step) = step.filter(|step| *step > 0.0 && step.is_finite()) else { return Vec::new() };
    (0..=most)
        .map(|index| ((low / step - 1e-9).ceil() + index as f64) * step)
        .filter(|level| *level <= high + 1e-9 * step)
        .collect()
}

/// At most `most` values of the series 1, 2, 5, 10… between `low` and `high`.
pub fn round_log_levels(low: f64, high: f64, most: usize) -> Vec<f64> {
    let series = (-3..9).flat_map(|decade| [1.0, 2.0, 5.0].map(|multiple| multiple * 10_f64.powi(decade)));
    let levels: Vec<_> = series.filter(|level| (low..=high).contains(level)).collect();
    if levels.len() < 2 {
        return round_levels(low, high, most);
    }
    levels.iter().copied().step_by(levels.len().div_ceil(most)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::framework::chart::spaced;

    #[test]
    fn a_bowl_has_one_closed_circular_contour() {
        let axis = || spaced(-2.0, 2.0, 40).collect();
        let lines = Grid::sample(axis(), axis(), &mut |(x, y)| Some(x.hypot(y))).contour(1.0);
        assert_eq!(lines.len(), 1);
        assert_eq!(lines[0].first(), lines[0].last());
        assert!(lines[0].iter().all(|(x, y)| (x.hypot(*y) - 1.0).abs() < 0.003));
    }
}
