//! Every zero of a function that may have gaps, flat stretches and jumps.

use crate::framework::prelude::{log_spaced, spaced};
use crate::mechanics::numeric::root;

/// `None` where the function has no value.
pub type Sample = (f64, Option<f64>);
type Function<'a> = &'a mut dyn FnMut(f64) -> Option<f64>;

/// How closely a function is looked at.
#[derive(Clone, Copy)]
pub struct Effort {
    pub samples: usize,
    /// Of a range in which an edge or a turning point is sought.
    pub halvings: usize,
    /// A difference in the function that is too small to follow.
    pub noise: f64,
}

/// Even samples, as many again by ratio over a wide range, and more at the edges of gaps and at turning
/// points, where a pair of zeros could hide between neighbours.
pub fn scan(
    (low, high): (f64, f64),
    Effort { samples: count, halvings, noise }: Effort,
    function: Function,
) -> Vec<Sample> {
    let mut samples = Vec::new();
    let mut xs: Vec<_> = spaced(low, high, count).collect();
    if low >= 0.0 && high > 20.0 * low {
        let first = if low > 0.0 { low } else { 1e-6 * high };
        xs.extend(log_spaced(first, xs[1], count).skip(1).take(count - 2));
    }
    for x in xs {
        insert(&mut samples, (x, function(x)));
    }
    for pair in samples.clone().windows(2).filter(|pair| pair[0].1.is_some() != pair[1].1.is_some()) {
        let (inside, outside) = if pair[0].1.is_some() { (pair[0].0, pair[1].0) } else { (pair[1].0, pair[0].0) };
        let x = edge(inside, outside, halvings, &mut |x| function(x).is_some());
        insert(&mut samples, (x, function(x)));
    }
    for three in samples.clone().windows(3) {
        let [(a, Some(fa)), (_, Some(fb)), (c, Some(fc))] = *three else { continue };
        if fa * fb > 0.0 && fb * fc > 0.0 && fb.abs() < (1.0 - 1e-9) * fa.abs().min(fc.abs()) - noise {
            let x = lowest(a, c, halvings.min(20), &mut |x| function(x).map_or(f64::MAX, |value| value * fb.signum()));
            insert(&mut samples, (x, function(x)));
        }
    }
    samples
}

fn insert(samples: &mut Vec<Sample>, sample: Sample) {
    samples.insert(samples.partition_point(|other| other.0 < sample.0), sample);
}

/// The last point from `inside` towards `outside` at which `holds`.
fn edge(mut inside: f64, mut outside: f64, halvings: usize, holds: &mut dyn FnMut(f64) -> bool) -> f64 {
    for _ in 0..halvings {
        let middle = inside.midpoint(outside);
        *if holds(middle) { &mut inside } else { &mut outside } = middle;
    }
    inside
}

fn lowest(mut low: f64, mut high: f64, halvings: usize, function: &mut dyn FnMut(f64) -> f64) -> f64 {
    for _ in 0..halvings {
        let (middle, step) = (low.midpoint(high), 0.01 * (high - low));
        if function(middle - step) < function(middle + step) {
            high = middle + step;
        } else {
            low = middle - step;
        }
    }
    low.midpoint(high)
}

/// The zeros among and between `samples`, in order. Of a stretch of zeros, the ends that lie inside the range. A change
/// of sign that gets no nearer zero than `tolerance` is a jump, and is left out.
pub fn zeros(
    samples: &[Sample],
    tolerance: f64,
    Effort { halvings, noise, .. }: Effort,
    function: Function,
) -> Vec<f64> {
    let mut zeros: Vec<f64> = Vec::new();
    for pair in samples.windows(2) {
        let [(a, Some(fa)), (b, Some(fb))] = *pair else { continue };
        let zero = match (fa == 0.0, fb == 0.0) {
            (true, false) => Some(edge(a, b, halvings, &mut |x| function(x) == Some(0.0))),
            (false, true) => Some(edge(b, a, halvings, &mut |x| function(x) == Some(0.0))),
            _ if fa * fb < 0.0 => zero_between(a, b, noise, &mut |x| function(x).unwrap_or(fa)),
            _ => None,
        };
        let is_new = |x: f64| zeros.last().is_none_or(|last| x - last > 1e-6 * (b - a));
        zeros.extend(zero.filter(|&x| is_new(x) && function(x).is_some_and(|value| value.abs() <= tolerance)));
    }
    zeros
}

/// Within the noise, it goes on only while the tries keep getting nearer, as they do on a smooth function.
fn zero_between(low: f64, high: f64, noise: f64, function: &mut dyn FnMut(f64) -> f64) -> Option<f64> {
    const MOST_STALLS: usize = 4;
    let (mut nearest, mut stalls) = (f64::INFINITY, 0);
    root(low, high, |x| {
        let value = function(x);
        stalls += usize::from(nearest < noise && value.abs() > nearest / 2.0);
        nearest = nearest.min(value.abs());
        if value.abs() < if stalls < MOST_STALLS { noise / 1e3 } else { noise } { 0.0 } else { value }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_zeros(mut function: impl FnMut(f64) -> Option<f64>, expected: &[f64]) {
        let effort = Effort { samples: 12, halvings: 36, noise: 0.0 };
        let found = zeros(&scan((1.0, 10.0), effort, &mut function), 1e-9, effort, &mut function);
        assert_eq!(found.len(), expected.len(), "{found:?}");
        assert!(found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-8), "{found:?}");
    }

    #[test]
    fn close_pairs_gaps_flats_and_jumps() {
        assert_zeros(|x| Some((x - 5.3) * (x - 5.31)), &[5.3, 5.31]);
        assert_zeros(|x| (x > 3.0).then_some(x - 3.001), &[3.001]);
        assert_zeros(|x| (!(4.0..6.0).contains(&x)).then_some(x - 5.0), &[]);
        assert_zeros(|x| Some((7.0 - x).max(0.0)), &[7.0]);
        assert_zeros(|x| Some(if x < 5.0 { -1.0 } else { 1.0 }), &[]);
        assert_zeros(|x| Some(x - 10.0), &[10.0]);
    }
}
