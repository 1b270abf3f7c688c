//! What the readings themselves say of where one test ends and the next begins.

use crate::framework::{Field, Value};
use crate::import::dataset::Cells;
use crate::import::vocabulary::names::READINGS;
use crate::mechanics::numeric::extent;
use crate::units::date;

/// Fewer rows than this are not taken for a test.
pub const FEWEST_ROWS: usize = 3;
/// More than a void ratio drifts against the load, by creep or by rounding.
const DRIFT: f64 = 0.03;

/// What was varied, and what was measured.
pub type Point = (f64, f64);

/// A table whose rows make one curve.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Series {
    Settlement,
    Compression,
    Compaction,
}

/// Whether the parts into which a column divides the rows are tests.
#[derive(PartialEq, Eq)]
pub enum Evidence {
    Tests,
    Doubtful,
    OneTest,
}

impl Series {
    pub fn of(table: &Field) -> Option<Self> {
        let has = |key: &str| table.columns().iter().any(|field| field.key == key);
        match () {
            () if has("name") || has("suction") => None,
            () if has("settlement") => Some(Self::Settlement),
            () if has("stress") && has("voidRatio") => Some(Self::Compression),
            () => (has("waterContent") && has("dryDensity")).then_some(Self::Compaction),
        }
    }

    pub fn point(self, cells: &Cells) -> Point {
        let value = |keys: &[&str]| match cells.iter().find(|(key, _)| keys.contains(&key.as_str())) {
            Some((_, Value::Number(number))) => *number,
            Some((_, Value::Text(text))) => date::parse(text, None).unwrap_or(0.0),
            _ => 0.0,
        };
        match self {
            Self::Settlement => (value(&["time", "date"]), value(&READINGS)),
            Self::Compression => (value(&["stress"]), value(&["voidRatio"])),
            Self::Compaction => (value(&["waterContent"]), value(&["dryDensity", "wetDensity"])),
        }
    }

    /// The rows, after the first, at which a new test begins.
    pub fn restarts(self, points: &[Point]) -> Vec<usize> {
        match self {
            Self::Settlement if runs_backwards(points) => {
                let reversed: Vec<_> = points.iter().rev().copied().collect();
                returns(&reversed, FEWEST_ROWS).into_iter().rev().map(|at| points.len() - at).collect()
            }
            Self::Settlement => returns(points, FEWEST_ROWS),
            // The points of one test are often made out of order.
            Self::Compaction => returns(points, FEWEST_ROWS + 1),
            Self::Compression => {
                let mut starts = Vec::new();
                for at in FEWEST_ROWS..points.len().min(MOST_STEPS) {
                    if is_new_specimen(&points[starts.last().copied().unwrap_or(0)..at], &points[at..]) {
                        starts.push(at);
                    }
                }
                starts
            }
        }
    }

    /// Whether plates that nothing names take turns in the rows: a time comes again and again, with another reading.
    pub fn is_interleaved(self, points: &[Point]) -> bool {
        let (low, high) = extent(points.iter().map(|point| point.1));
        let disagrees = |pair: &&[Point]| {
            pair[0].0.total_cmp(&pair[1].0).is_eq() && (pair[0].1 - pair[1].1).abs() > 0.05 * (high - low)
        };
        self == Self::Settlement && points.windows(2).filter(disagrees).count() >= FEWEST_ROWS.max(points.len() / 5)
    }

    /// `is_text` if the column holds words, which are more often names than numbers are.
    pub fn judge(self, whole: &[Point], parts: &[Vec<Point>], is_text: bool) -> Evidence {
        let total = |measure: fn(&[Point]) -> f64| parts.iter().map(|part| measure(part)).sum::<f64>();
        let spans = || parts.iter().map(|part| extent(part.iter().map(|point| point.0)));
        let overlap = extent(spans().map(|span| span.0)).1 < extent(spans().map(|span| span.1)).0;
        let are_whole = parts.iter().all(|part| part.len() >= FEWEST_ROWS);
        let explains_restarts = || self.restarts(whole).len() + 1 == parts.len() && parts.concat() == whole;
        match self {
            Self::Settlement => {
                let (low, high) = extent(whole.iter().map(|point| point.1));
                let zigzags = backtracking(whole) > (4.0 * total(backtracking)).max((high - low) / 2.0);
                let is_tidier = disorder(whole) > 4.0 * total(disorder);
                match (is_tidier && disorder(whole) + 1.0 >= parts.len() as f64, zigzags) {
                    (true, true) => Evidence::Tests,
                    (true, false) if overlap && (is_text || explains_restarts()) => Evidence::Tests,
                    (false, true) if is_text => Evidence::Doubtful,
                    _ => Evidence::OneTest,
                }
            }
            _ if !is_text && explains_restarts() => Evidence::Tests,
            _ if !is_text => Evidence::OneTest,
            // Loading and unloading are phases of one test.
            Self::Compression if parts.iter().any(|part| runs_backwards(part)) => Evidence::OneTest,
            Self::Compression if explains_restarts() => Evidence::Tests,
            Self::Compression if overlap && are_whole && parts.iter().all(|part| part[0].0 <= 2.0 * whole[1].0) => {
                Evidence::Tests
            }
            Self::Compaction if overlap && are_whole => Evidence::Tests,
            Self::Compression if !overlap => Evidence::OneTest,
            _ => Evidence::Doubtful,
        }
    }
}

/// No oedometer sheet is longer, and the search for restarts takes the square of its length.
const MOST_STEPS: usize = 10_000;

fn runs_backwards(points: &[Point]) -> bool {
    let steps = |is: fn(&f64, &f64) -> bool| points.windows(2).filter(|pair| is(&pair[1].0, &pair[0].0)).count();
    steps(f64::lt) > steps(f64::gt)
}

/// How many steps stand still or go against the run of the rest.
fn disorder(points: &[Point]) -> f64 {
    let sign = if runs_backwards(points) { -1.0 } else { 1.0 };
    points.windows(2).filter(|pair| sign * (pair[1].0 - pair[0].0) <= 0.0).count() as f64
}

/// How far the measured value moves to no net effect.
fn backtracking(points: &[Point]) -> f64 {
    let steps = || points.windows(2).map(|pair| pair[1].1 - pair[0].1);
    steps().map(f64::abs).sum::<f64>() - steps().sum::<f64>().abs()
}

/// Where a rising run goes back over the first half of the one before. A mistyped row does not.
fn returns(points: &[Point], fewest: usize) -> Vec<usize> {
    let (mut starts, mut start, mut at) = (Vec::new(), 0, 0);
    for run in points.chunk_by(|point, next| point.0 <= next.0) {
        let before = &points[start..at];
        if before.len() >= fewest && run.len() >= fewest {
            let goes_back = run[0].0 <= before[before.len() / 2].0 && run[1].0 < before[before.len() - 1].0;
            if goes_back && run[run.len() - 1].0 >= before[0].0 {
                starts.push(at);
                start = at;
            }
        }
        at += run.len();
    }
    starts
}

/// Whether `rest` starts with a loading that the specimen of `before` could not have gone on to.
fn is_new_specimen(before: &[Point], rest: &[Point]) -> bool {
    let loading = rest.chunk_by(|point, next| point.0 < next.0).next().unwrap_or_default();
    let (Some(&last), Some(&(stress, voids))) = (before.last(), loading.first()) else { return false };
    if before.len() < FEWEST_ROWS || loading.len() < FEWEST_ROWS || stress > before[2].0 {
        return false;
    }
    let peak = before.iter().fold(last, |peak, &point| if point.0 >= peak.0 { point } else { peak });
    let (compression, swelling) = (before[0].1 - peak.1, voids - last.1);
    if stress >= last.0 {
        return swelling > DRIFT || (stress <= before[0].0 && swelling < -DRIFT);
    }
    // A reloaded specimen comes back to where it was unloaded, and is then taken further.
    let forgets = loading
        .iter()
        .find(|point| point.0.total_cmp(&peak.0).is_eq())
        .is_some_and(|point| (point.1 - peak.1).abs() > DRIFT.max(0.3 * compression));
    let repeats = last == peak && loading.iter().map(|point| point.0).eq(before.iter().map(|point| point.0));
    swelling < -DRIFT || swelling > DRIFT.max(0.6 * compression) || forgets || repeats
}
