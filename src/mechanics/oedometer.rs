//! The yield stress from an oedometer test, by three constructions. x is log₁₀ of the stress throughout.

use super::akima::Akima;
use super::line::Line;
use super::numeric::{Point, interpolate, new_highs, thinned};

/// Just under a doubling of stress: the least that a slope is measured over.
const LEAST_SPAN: f64 = 0.28;
/// The virgin line must be this many times steeper than the start for the curve to have a bend.
const LEAST_BEND: f64 = 1.5;

pub struct Test {
    /// First loading: each reading at a higher stress than any before it, as x and void ratio.
    pub envelope: Vec<Point>,
    pub curve: Akima,
    /// At the first reading, which may be at no stress.
    pub initial_void_ratio: f64,
    /// The first unloading.
    pub swelling: Option<Line>,
}

/// The x between which the virgin line is fitted, and that of the sharpest bend.
#[derive(Clone, Copy, Debug)]
pub struct Picks {
    pub virgin: (f64, f64),
    pub bend: f64,
}

impl Test {
    /// `readings` are stress and void ratio in the order taken. `None` with fewer than four on first loading.
    pub fn new(readings: &[Point]) -> Option<Self> {
        let logged: Vec<_> =
            readings.iter().filter(|reading| reading.0 > 0.0).map(|&(stress, e)| (stress.log10(), e)).collect();
        let rising = new_highs(logged.iter().copied());
        let envelope = Some(thinned(&rising, 0.09)).filter(|envelope| envelope.len() >= 4)?;

        // A logger's jitter is not an unloading; a fall of a fifth is.
        let mut peak = 0;
        let falling = (0..logged.len()).find(|&index| {
            peak = if logged[index].0 >= logged[peak].0 { index } else { peak };
            logged[index].0 < logged[peak].0 - 0.09
        });
        let swelling = falling.and_then(|from| {
            let further = logged[from..].windows(2).take_while(|pair| pair[1].0 <= pair[0].0 + 0.02).count();
            Line::fit(&logged[peak..=from + further])
        });
        Some(Self { curve: Akima::new(envelope.clone())?, envelope, initial_void_ratio: readings.first()?.1, swelling })
    }

    fn between(&self, from: f64, to: f64) -> &[Point] {
        let first = self.envelope.partition_point(|point| point.0 < from - 1e-3);
        &self.envelope[first..self.envelope.partition_point(|point| point.0 <= to + 1e-3).max(first)]
    }

    pub fn line(&self, (from, to): (f64, f64)) -> Option<Line> {
        Line::fit(self.between(from, to))
    }

    /// The steepest doubling of stress, with its neighbours as far as they are nearly as steep.
    pub fn steepest(&self) -> Option<(f64, f64)> {
        let reach =
            |&(from, _): &Point| self.envelope.iter().find(|point| point.0 >= from + LEAST_SPAN).map(|to| (from, to.0));
        let spans: Vec<_> =
            self.envelope.iter().filter_map(reach).filter_map(|span| Some((span, -self.line(span)?.slope))).collect();
        let best = (0..spans.len()).max_by(|&a, &b| spans[a].1.total_cmp(&spans[b].1))?;
        let nearly = |index: &usize| spans[*index].1 >= 0.95 * spans[best].1;
        let (first, last) = ((0..best).rev().take_while(nearly).last(), (best..spans.len()).take_while(nearly).last());
        Some((spans[first.unwrap_or(best)].0.0, spans[last.unwrap_or(best)].0.1))
    }

    /// The flattest slope before `end`, as an index: positive for compression.
    pub fn recompression(&self, end: f64) -> Option<f64> {
        let before = self.between(f64::MIN, end);
        let slopes = (2..=before.len())
            .filter(|&count| count == before.len() || before[count - 1].0 - before[0].0 >= LEAST_SPAN);
        slopes.filter_map(|count| Some(-Line::fit(&before[..count])?.slope)).min_by(f64::total_cmp)
    }

    pub fn bends_before(&self, virgin: Line, end: f64) -> bool {
        virgin.slope < -1e-4 && self.recompression(end).is_some_and(|flat| -virgin.slope > LEAST_BEND * flat)
    }

    /// Where the curve turns most, no later than `end`, as the eye sees it on paper that shows the virgin line at 2 to
    /// 1. Between readings it is placed by the steepening on either side, which is exact for two straight lines.
    pub fn sharpest_bend(&self, virgin: Line, end: f64) -> Option<f64> {
        let (low, high) = self.curve.span();
        let slopes = |index: usize| {
            let Some(&[(x0, _), (x, e), (x1, _)]) = index.checked_sub(1).and_then(|at| self.envelope.get(at..at + 3))
            else {
                return [0.0; 2];
            };
            [x0.min(x - LEAST_SPAN).max(low), x1.max(x + LEAST_SPAN).min(high)]
                .map(|to| (interpolate(&self.envelope, to) - e) / (to - x))
        };
        let turn = |index| (slopes(index)[0] - slopes(index)[1]).max(0.0);
        let angle = |index| {
            let [before, after] = slopes(index).map(|slope| (2.0 * slope / virgin.slope).atan());
            after - before
        };
        let best = (1..self.envelope.len() - 1)
            .filter(|&index| self.envelope[index].0 <= end + 1e-3)
            .max_by(|&a, &b| angle(a).total_cmp(&angle(b)))?;
        let around = [best - 1, best, best + 1];
        let base = turn(best - 1).min(turn(best + 1)).min(turn(best));
        let (moment, weight) = around
            .iter()
            .fold((0.0, 0.0), |(m, w), &i| (m + (turn(i) - base) * self.envelope[i].0, w + turn(i) - base));
        Some(if weight > 0.0 { moment / weight } else { self.envelope[best].0 })
    }

    /// Casagrande: the line that halves the angle between the level and the tangent at the bend.
    pub fn bisector(&self, bend: f64) -> Line {
        Line::with_slope((self.curve.slope(bend).atan() / 2.0).tan(), (bend, self.curve.at(bend)))
    }

    /// Pacheco Silva: across from the first void ratio to the virgin line, down to the curve, and across again.
    pub fn pacheco_silva(&self, virgin: Line) -> Option<[Point; 3]> {
        let on_virgin = |e: f64| ((e - virgin.intercept) / virgin.slope, e);
        let (first, (low, high)) = (on_virgin(self.initial_void_ratio), self.curve.span());
        let below = (first.0, self.curve.at(first.0));
        (low..=high).contains(&first.0).then(|| [first, below, on_virgin(below.1)])
    }

    /// Becker: work per volume against stress, on plain axes. Strain is on the initial height, so that a stretch which
    /// is straight in e against log stress is straight here too.
    pub fn work(&self) -> Vec<Point> {
        let (mut work, mut last) = (0.0, (10_f64.powf(self.envelope[0].0), self.envelope[0].1));
        let add = |&(x, e): &Point| {
            let stress = 10_f64.powf(x);
            // The logarithmic mean is the mean stress along a straight line in e against log stress.
            let mean = if stress > last.0 { (stress - last.0) / (stress / last.0).ln() } else { stress };
            work += mean * (last.1 - e) / (1.0 + self.initial_void_ratio);
            last = (stress, e);
            (stress, work)
        };
        self.envelope.iter().map(add).collect()
    }

    /// The lines through the work before the bend and along the virgin line.
    pub fn becker(&self, picks: Picks) -> Option<(Line, Line)> {
        let (work, count) = (self.work(), |x: f64| self.between(f64::MIN, x).len());
        let before = Line::fit(&work[..count(picks.bend).max(2)])?;
        let end = count(picks.virgin.1);
        let after = Line::fit(&work[end - self.between(picks.virgin.0, picks.virgin.1).len()..end])?;
        (after.slope > before.slope && before.meets(after) > 0.0).then_some((before, after))
    }
}
