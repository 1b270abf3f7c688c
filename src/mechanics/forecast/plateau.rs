//! A plate that has finished settling. Its readings are level within survey error, so there is no decay left to fit.
//!
//! The thresholds are our own, and were tried on simulated plates only.

use crate::mechanics::numeric::line::Line;
use crate::mechanics::numeric::rate::FittedRate;
use crate::mechanics::numeric::{Point, interpolate};

const LEAST_READINGS: usize = 4;
/// Days after the end of filling.
const LEAST_WAIT: f64 = 28.0;
/// Metres. No levelling is trusted to be better than this.
const LEAST_SCATTER: f64 = 0.001;
/// Metres. A smaller departure from the level is always taken for survey error.
const LEAST_MARGIN: f64 = 0.01;

#[derive(Clone, Copy, Debug)]
pub struct Plateau {
    /// The line through the later half of the record after filling: its mean is Sp and its rate v.
    pub level: FittedRate,
    /// w: the rate over the last three quarters, if it is real and is not dying away, and otherwise 0.
    pub slow_rate: f64,
    /// ta: from the middle of filling to the latest reading.
    pub age: f64,
    /// Whether a decay was cut short, as it is when fill comes off or the plate sticks.
    pub stopped_abruptly: bool,
}

impl Plateau {
    /// `record` is in order of time, and filling lasts from its start until `from`. `None` unless the plate has finished.
    pub fn find(record: &[Point], from: f64) -> Option<Self> {
        let (start, now) = (record.first()?.0, record.last()?.0);
        let (wait, age) = (now - from, now - start.midpoint(from));
        let last = |share: f64| &record[record.partition_point(|reading| reading.0 < now - share * wait - 1e-9)..];
        let (level, scatter) = fit(last(0.5))?;
        let margin = (4.0 * scatter).max(LEAST_MARGIN);
        let [loaded, early] = [from, from + wait / 4.0].map(|time| interpolate(record, time));

        let has_waited = wait >= LEAST_WAIT.max((from - start) / 4.0);
        let is_level = level.rate.abs() <= 3.0 * level.error;
        let is_precise = (level.rate.abs() + 2.0 * level.error) * age <= 0.1 * level.mean;
        let never_rose = last(1.0).iter().all(|reading| reading.1 <= level.mean + margin);
        // Consolidation does not stop abruptly, as a plate does when it is unloaded or stuck.
        let slowed_gradually = level.mean - early <= (early - loaded) / 2.0 + margin;
        if !(has_waited && is_level && is_precise && never_rose && slowed_gradually) {
            return None;
        }
        let (longer, _) = fit(last(0.75))?;
        let persists = longer.rate > 2.0 * longer.error && level.rate > longer.rate / 2.0;
        let stopped_abruptly = stops_abruptly(record, from, level.mean, margin);
        Some(Self { level, slow_rate: if persists { longer.rate } else { 0.0 }, age, stopped_abruptly })
    }

    pub fn shows_a_slow_layer(&self) -> bool {
        self.slow_rate > 0.0
    }

    /// From Sp to what the fastest rate that the readings could hide would add.
    pub fn band(&self) -> (f64, f64) {
        let rate = (5.0 * self.level.rate.max(self.level.error)).max(10.0 * self.slow_rate);
        (self.level.mean, self.level.mean + rate * self.age)
    }
}

/// Consolidation makes at least 78% of its settlement in half the time that it takes to make 95%. A plate that makes far
/// less was stopped, unless it started slowly too, as it does while fill is still being placed.
fn stops_abruptly(record: &[Point], from: f64, level: f64, margin: f64) -> bool {
    let (loaded, after) = (interpolate(record, from), &record[record.partition_point(|reading| reading.0 < from)..]);
    let Some(count) = after.iter().position(|reading| reading.1 - loaded >= 0.95 * (level - loaded)) else {
        return false;
    };
    let settled_by = |share: f64| interpolate(record, from + share * (after[count].0 - from)) - loaded;
    let (is_decaying, is_cut_short) =
        (settled_by(0.25) > 0.27 * (level - loaded), settled_by(0.5) + margin < 0.7 * (level - loaded));
    count >= LEAST_READINGS && is_decaying && is_cut_short
}

/// The line through `readings`, and their standard deviation about it.
fn fit(readings: &[Point]) -> Option<(FittedRate, f64)> {
    let line = Line::fit(readings).filter(|_| readings.len() >= LEAST_READINGS)?;
    let scatter = (line.squared_error(readings) / (readings.len() - 2) as f64).sqrt().max(LEAST_SCATTER);
    Some((FittedRate::new(readings, scatter)?, scatter))
}
