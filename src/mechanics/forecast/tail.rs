//! How much settlement may still come, judged by how the end of a record slows.
//!
//! A fit's standard error says nothing of a slow layer hidden behind a fast one, so the allowance for it is empirical.
//! Its factors were chosen on simulated plates, and `tests/engine/forecast.rs` holds them to their rates.

use crate::mechanics::numeric::rate::FittedRate;
use crate::mechanics::numeric::{Point, dot};

/// Each of the three periods, as a share of the record.
const PERIOD: f64 = 0.28;
/// The longest decay time allowed for, in ages of the load.
const SLOWEST: f64 = 5.0;
/// How fast the allowance grows with the ratio of what is extrapolated to what was observed.
const WIDENING: f64 = 9.0;
/// The share of the settlement so far that may always be hidden, until the plate has all but stopped.
const HIDDEN: f64 = 0.05;
/// A difference of more standard errors than this is not survey error.
pub(super) const SIGNIFICANT: f64 = 3.0;

/// The last three periods of a record.
#[derive(Clone, Debug)]
pub struct Tail {
    pub periods: [FittedRate; 3],
    /// The periods' length, before their ends are moved to readings.
    pub length: f64,
    /// The standard error of one reading.
    pub scatter: f64,
    pub allowance: Allowance,
}

/// The state of a plate, from which follows the most that is expected to come.
#[derive(Clone, Copy, Debug)]
pub struct Allowance {
    /// In the last period.
    pub rate: f64,
    /// The time in which the rate falls by a factor of e, at the end of the record.
    pub decay_time: f64,
    /// How many times longer that has become from one period to the next, beyond survey error. At least 1.
    pub lengthening: f64,
    /// From the middle of the last period to the latest reading.
    pub lag: f64,
    /// From the middle of loading to the latest reading.
    pub age: f64,
    /// The settlement at the end of loading.
    pub loaded: f64,
    pub settled: f64,
}

impl Tail {
    /// `record` starts at the end of loading. The decay is taken as no quicker than `least_decay_time`.
    pub fn new(record: &[Point], age: f64, least_decay_time: f64) -> Option<Self> {
        let (start, latest) = (*record.first()?, *record.last()?);
        let length = PERIOD * (latest.0 - start.0);
        let mut ends = [record.len() - 1; 4];
        for end in (0..3).rev() {
            let distance = |index: &usize| (latest.0 - (3 - end) as f64 * length - record[*index].0).abs();
            ends[end] = (end..ends[end + 1]).min_by(|a, b| distance(a).total_cmp(&distance(b)))?;
        }
        let scatter = scatter(&record[ends[1].min(record.len().saturating_sub(5))..]);
        let period = |index: usize| FittedRate::new(&record[ends[index]..=ends[index + 1]], scatter);
        let periods @ [first, second, last] = [period(0)?, period(1)?, period(2)?];

        let decay = |before: FittedRate, after: FittedRate, rate: f64| {
            let slows = rate > 0.0 && rate < before.rate;
            let time = if slows { (after.middle - before.middle) / (before.rate / rate).ln() } else { f64::INFINITY };
            time.min(SLOWEST * age)
        };
        let earlier = decay(first, second, second.rate);
        let kept = (-(last.middle - second.middle) / earlier).exp();
        let error = last.error.hypot(2.0 * kept * second.error).hypot(kept * kept * first.error);
        let surely = last.rate - SIGNIFICANT * error;
        let lengthening = if surely > 0.0 { (decay(second, last, surely) / earlier).max(1.0) } else { 1.0 };
        // A rate too small to measure is not known to be zero.
        let rate = last.rate.max(last.error);
        let allowance = Allowance {
            rate,
            decay_time: decay(second, last, rate).max(least_decay_time),
            lengthening,
            lag: latest.0 - last.middle,
            age,
            loaded: start.1,
            settled: latest.1,
        };
        Some(Self { periods, length, scatter, allowance })
    }

    /// Whether the rate rises from one period to the next, which it cannot under a constant load on stable ground.
    pub fn quickens(&self) -> bool {
        self.periods.windows(2).any(|pair| {
            let rise = pair[1].rate - pair[0].rate;
            rise > SIGNIFICANT * pair[0].error.hypot(pair[1].error) && rise > 0.1 * pair[0].rate.abs()
        })
    }
}

impl Allowance {
    /// What would follow the middle of the last period, if the decay stayed as it is.
    pub fn extrapolated(&self) -> f64 {
        self.rate * self.decay_time
    }

    /// The same from the latest reading on.
    pub fn expected(&self) -> f64 {
        self.extrapolated() * (-self.lag / self.decay_time).exp()
    }

    pub fn widened(&self) -> f64 {
        self.lengthening * self.expected() * (1.0 + WIDENING * self.extrapolated() / (self.settled - self.loaded))
    }

    /// What the slowest ground allowed for would add at the present rate.
    pub fn ceiling(&self) -> f64 {
        SLOWEST * self.age * self.rate
    }

    pub fn remaining(&self) -> f64 {
        self.widened().max(HIDDEN * self.settled).min(self.ceiling())
    }

    /// The most that the top of the band can be, given Asaoka's `limit`. On a short record the widening has no bound of
    /// its own.
    pub fn bound(&self, limit: f64) -> f64 {
        self.settled + (0.3 * self.settled).max(2.0 * (limit - self.settled)).max(self.rate * self.age)
    }

    /// The top of the band, given the highest of Asaoka's fits and his `limit`.
    pub fn top(&self, highest_fit: f64, limit: f64) -> f64 {
        highest_fit.max(self.settled + self.remaining()).min(self.bound(limit))
    }

    /// The state after `wait` more days, if the decay stays as it is. The last period grows with the record.
    pub(super) fn after(&self, wait: f64) -> Self {
        let more_lag = PERIOD / 2.0 * wait;
        Self {
            rate: self.rate * (-(wait - more_lag) / self.decay_time).exp(),
            lengthening: 1.0,
            lag: self.lag + more_lag,
            age: self.age + wait,
            settled: self.settled - self.expected() * (-wait / self.decay_time).exp_m1(),
            ..*self
        }
    }
}

/// The standard error of a reading, from third divided differences, which a smooth curve all but cancels.
fn scatter(readings: &[Point]) -> f64 {
    let square = |four: &[Point]| {
        let weights =
            [0, 1, 2, 3].map(|at| (1..4).map(|step| four[at].0 - four[(at + step) % 4].0).product::<f64>().recip());
        dot(&weights, &[0, 1, 2, 3].map(|at| four[at].1)).powi(2) / dot(&weights, &weights)
    };
    (readings.windows(4).map(square).sum::<f64>() / readings.windows(4).len() as f64).sqrt()
}
