//! The yield stress from an oedometer test, by three constructions. x is log₁₀ of the stress throughout.

use super::numeric::akima::Akima;
use super::numeric::line::Line;
use super::numeric::{Point, interpolate, thinned};

/// Just under a doubling of stress: the least that a slope is measured over.
const LEAST_SPAN: f64 = 0.28;
/// The virgin line must be this many times steeper than the start for the curve to have a bend.
const LEAST_BEND: f64 = 1.5;
/// A bend must also hold back this much strain, which rounding and noise do not.
const LEAST_BEND_STRAIN: f64 = 0.005;
/// About a fifth of the stress. Readings closer than this are one load, and a smaller fall is a logger's jitter.
const SAME_LOAD: f64 = 0.09;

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

/// Each reading beyond all before it. A reloading counts only once it is clear of the stress that it left.
fn first_loading(logged: &[Point]) -> Vec<Point> {
    let (mut highest, mut unloaded) = (f64::MIN, false);
    let is_new = |&(x, _): &Point| {
        unloaded |= x < highest - SAME_LOAD;
        let new = x > highest + if unloaded { SAME_LOAD } else { 0.0 };
        if new {
            (highest, unloaded) = (x, false);
        }
        new
    };
    logged.iter().copied().filter(is_new).collect()
}

/// One change of load, as stress and void ratio before and after.
pub struct LoadStep {
    pub from: Point,
    pub to: Point,
}

impl LoadStep {
    /// The steps of a test. A held load ends at its last reading, and a logger's small changes are joined.
    pub fn all(readings: &[Point]) -> Vec<Self> {
        let mut ends: Vec<Point> = Vec::new();
        for &reading in readings {
            match ends.last_mut() {
                Some(last) if (reading.0 - last.0).abs() <= 1e-9 * last.0 => *last = reading,
                Some(last) if (reading.0 - last.0).abs() < 0.1 * last.0 => {}
                _ => ends.push(reading),
            }
        }
        ends.windows(2).map(|pair| Self { from: pair[0], to: pair[1] }).collect()
    }

    /// mv, on the height at the start of the step.
    pub fn compressibility(&self) -> f64 {
        (self.from.1 - self.to.1) / ((1.0 + self.from.1) * (self.to.0 - self.from.0))
    }
}

/// The flattest slope from the first of `points`, as an index: positive for compression.
fn flattest(points: &[Point]) -> Option<f64> {
    let counts =
        (2..=points.len()).filter(|&count| count == points.len() || points[count - 1].0 - points[0].0 >= LEAST_SPAN);
    counts.filter_map(|count| Some(-Line::fit(&points[..count])?.slope)).min_by(f64::total_cmp)
}

impl Test {
    /// `readings` are stress and void ratio in the order taken. `None` with fewer than three on first loading.
    pub fn new(readings: &[Point]) -> Option<Self> {
        let logged: Vec<_> =
            readings.iter().filter(|reading| reading.0 > 0.0).map(|&(stress, e)| (stress.log10(), e)).collect();
        let envelope = Some(thinned(&first_loading(&logged), SAME_LOAD)).filter(|envelope| envelope.len() >= 3)?;

        let mut peak = 0;
        let falling = (0..logged.len()).find(|&index| {
            peak = if logged[index].0 >= logged[peak].0 { index } else { peak };
            logged[index].0 < logged[peak].0 - SAME_LOAD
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
        flattest(self.between(f64::MIN, end))
    }

    /// Whether the readings up to `end` show a flatter start. Opening steps that swell, or that leap more than tenfold
    /// as from a seating load, are no evidence of one.
    pub fn bends_before(&self, virgin: Line, end: f64) -> bool {
        let before = self.between(f64::MIN, end);
        let unfit = |pair: &&[Point]| pair[1].1 > pair[0].1 || pair[1].0 - pair[0].0 > 1.001;
        let start = &before[before.windows(2).take_while(unfit).count()..];
        flattest(start).is_some_and(|flat| {
            let (x, e) = start[0];
            -virgin.slope > LEAST_BEND * flat && virgin.at(x) - e > LEAST_BEND_STRAIN * (1.0 + e)
        })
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
