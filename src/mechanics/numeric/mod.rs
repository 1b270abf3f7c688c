//! Numerical tools that know no soil.

pub mod akima;
pub mod line;
pub mod rate;
pub mod spline;
pub mod statistics;

use roots::{Convergency, find_root_brent};

pub fn sin(degrees: f64) -> f64 {
    degrees.to_radians().sin()
}

pub fn cos(degrees: f64) -> f64 {
    degrees.to_radians().cos()
}

pub fn tan(degrees: f64) -> f64 {
    degrees.to_radians().tan()
}

/// Where `function` is zero between `low` and `high`, or `None` if it does not change sign there.
pub fn root(low: f64, high: f64, mut function: impl FnMut(f64) -> f64) -> Option<f64> {
    struct Width(f64);
    impl Convergency<f64> for Width {
        fn is_root_found(&mut self, y: f64) -> bool {
            y == 0.0
        }
        fn is_converged(&mut self, a: f64, b: f64) -> bool {
            (a - b).abs() <= self.0
        }
        fn is_iteration_limit_reached(&mut self, iteration: usize) -> bool {
            iteration > 200
        }
    }
    let function: &mut dyn FnMut(f64) -> f64 = &mut function;
    find_root_brent(low, high, function, &mut Width(1e-13 * (low.abs() + high.abs()))).ok()
}

/// The least whole number from 0 to `most` at which a rising margin is not negative, and what was found with it there.
/// The number before it has been tried too. Each try is costly, so the next is aimed by the last two.
pub fn least_whole<T, E>(
    guess: f64,
    most: f64,
    mut attempt: impl FnMut(f64) -> Result<(f64, T), E>,
) -> Result<Option<(f64, T)>, E> {
    const AIMED_TRIES: usize = 7;
    let (mut failed, mut passed, mut before): (f64, Option<(f64, T)>, Option<Point>) = (-1.0, None, None);
    let (mut next, mut tries) = (guess.min(most), 0);
    loop {
        let (margin, found) = attempt(next)?;
        (failed, passed) = if margin >= 0.0 { (failed, Some((next, found))) } else { (next, passed) };
        let ceiling = passed.as_ref().map_or(most, |passed| passed.0 - 1.0);
        if ceiling <= failed {
            return Ok(passed);
        }
        tries += 1;
        let slope = before.replace((next, margin)).map(|before| (margin - before.1) / (next - before.0));
        let aim = match slope {
            Some(slope) if slope > 0.0 && tries < AIMED_TRIES => next - margin / slope,
            _ if passed.is_some() => failed.midpoint(ceiling),
            Some(_) => most,
            None => 1.5 * next + 8.0,
        };
        next = aim.ceil().min(4.0 * next + 64.0).max(failed + 1.0).min(ceiling);
    }
}

/// Newton's method from `start`, for a smooth function that gives its value and its slope. The caller knows that it
/// converges; it stops once a step is so small that the next would be lost in rounding.
pub fn newton(start: f64, mut function: impl FnMut(f64) -> (f64, f64)) -> f64 {
    let mut x = start;
    for _ in 0..50 {
        let (value, slope) = function(x);
        x -= value / slope;
        if (value / slope).abs() <= 1e-7 * x.abs() {
            break;
        }
    }
    x
}

/// The integrals of f and of x f from `low` to `high`, by Lobatto's rule of five points, halved until it settles.
/// Unlike Gauss's it takes in the ends, so a kink near one is not missed.
pub fn area_and_moment(low: f64, high: f64, function: &dyn Fn(f64) -> f64) -> (f64, f64) {
    struct Panel {
        ends: [Point; 2],
        middle: Point,
        sums: (f64, f64),
    }
    fn panel(function: &dyn Fn(f64) -> f64, [from, to]: [Point; 2]) -> Panel {
        let (centre, half) = (from.0.midpoint(to.0), (to.0 - from.0) / 2.0);
        let offset = half * (3.0_f64 / 7.0).sqrt();
        let [left, middle, right] = [centre - offset, centre, centre + offset].map(|x| (x, function(x)));
        let weighted = [(from, 9.0), (left, 49.0), (middle, 64.0), (right, 49.0), (to, 9.0)];
        let (area, moment) = weighted.iter().fold((0.0, 0.0), |(a, m), ((x, f), w)| (a + w * f, m + w * f * x));
        Panel { ends: [from, to], middle, sums: (area * half / 90.0, moment * half / 90.0) }
    }
    fn refine(function: &dyn Fn(f64) -> f64, whole: &Panel, tolerance: f64, depth: u8) -> (f64, f64) {
        let halves = [[whole.ends[0], whole.middle], [whole.middle, whole.ends[1]]].map(|ends| panel(function, ends));
        let sum = |[left, right]: [(f64, f64); 2]| (left.0 + right.0, left.1 + right.1);
        let fine = sum([halves[0].sums, halves[1].sums]);
        if depth > 0 && (fine.0 - whole.sums.0).abs() > tolerance {
            return sum(halves.map(|half| refine(function, &half, tolerance / 2.0, depth - 1)));
        }
        fine
    }
    let whole = panel(function, [low, high].map(|x| (x, function(x))));
    // Where f is smooth, the halves are out by a 255th of what halving changed.
    refine(function, &whole, 1e-6 * whole.sums.0.abs() + 1e-12, 14)
}

/// The least and the greatest of `values`.
pub fn extent(values: impl IntoIterator<Item = f64>) -> (f64, f64) {
    values.into_iter().fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), value| (low.min(value), high.max(value)))
}

pub type Point = (f64, f64);

/// From the least `key` to the greatest. Equal keys keep their order.
pub fn sort_by<T>(items: &mut [T], mut key: impl FnMut(&T) -> f64) {
    items.sort_by(|a, b| key(a).total_cmp(&key(b)));
}

/// Each point whose x is greater than that of all before it.
pub fn new_highs(points: impl Iterator<Item = Point>) -> Vec<Point> {
    let mut highs: Vec<Point> = Vec::new();
    for point in points {
        if highs.last().is_none_or(|high| point.0 > high.0) {
            highs.push(point);
        }
    }
    highs
}

pub fn centroid(points: &[Point]) -> Point {
    let (x, y) = points.iter().fold((0.0, 0.0), |sum, point| (sum.0 + point.0, sum.1 + point.1));
    (x / points.len() as f64, y / points.len() as f64)
}

/// √Σ(x − x̄)².
pub fn spread(points: &[Point]) -> f64 {
    let middle = centroid(points).0;
    points.iter().map(|point| (point.0 - middle).powi(2)).sum::<f64>().sqrt()
}

/// `max` must look out for NaN, which in wasm makes it a call.
pub fn positive(value: f64) -> f64 {
    if value > 0.0 { value } else { 0.0 }
}

/// Without the dust that adding decimals leaves.
pub fn tidy(value: f64) -> f64 {
    (value * 1e6).round() / 1e6
}

/// Puts a new place in the middle of the gap between `places` that is the coarsest.
pub fn halve_coarsest(places: &mut Vec<f64>, coarseness: impl Fn(&[f64]) -> f64) {
    let gaps = places.windows(2).map(coarseness).enumerate();
    // Halves tie, and rounding must not choose between them.
    if let Some((index, _)) = gaps.reduce(|widest, gap| if gap.1 > widest.1 * (1.0 + 1e-9) { gap } else { widest }) {
        places.insert(index + 1, places[index].midpoint(places[index + 1]));
    }
}

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// The points in order of x, with those at one x replaced by their mean.
pub fn averaged(mut points: Vec<Point>) -> Vec<Point> {
    sort_by(&mut points, |point| point.0);
    let mean = |group: &[Point]| (group[0].0, centroid(group).1);
    points.chunk_by(|a, b| (a.0 - b.0).abs() <= 1e-12 * a.0.abs()).map(mean).collect()
}

/// Straight lines between `points`, which are in order of x, and level beyond them.
pub fn interpolate(points: &[Point], x: f64) -> f64 {
    let after = points.partition_point(|point| point.0 <= x);
    match (after.checked_sub(1).map(|index| points[index]), points.get(after)) {
        (Some((x0, y0)), Some(&(x1, y1))) => y0 + (y1 - y0) * (x - x0) / (x1 - x0),
        (Some((_, y)), None) | (None, Some(&(_, y))) => y,
        (None, None) => f64::NAN,
    }
}

/// `points`, in order of x, with each run no wider than `width` replaced by its mean. It quiets a logger's noise and
/// leaves sparse readings as they are.
pub fn thinned(points: &[Point], width: f64) -> Vec<Point> {
    let (mut means, mut rest) = (Vec::new(), points);
    while let Some(&(start, _)) = rest.first() {
        let (run, later) = rest.split_at(rest.partition_point(|point| point.0 <= start + width).max(1));
        means.push(centroid(run));
        rest = later;
    }
    means
}
