//! From the readings to the fits.

use super::fields::{BY_ASAOKA, FROM, INTERVAL, LEVEL_READINGS};
use crate::calculators::parts::reading_table::Readings;
use crate::framework::prelude::*;
use crate::mechanics::forecast::{Hyperbola, LEAST_PAIRS, Outlook, Plateau};
use crate::mechanics::numeric::{Point, interpolate, thinned};
use crate::units::Quantity;

const MOST_PAIRS: f64 = 2000.0;

pub struct Forecast {
    /// Whether times are dates.
    pub dated: bool,
    /// The end of loading.
    pub from: f64,
    /// In order, with a logger's noise averaged out.
    pub record: Vec<Point>,
    pub course: Course,
    pub hyperbola: Option<Hyperbola>,
}

/// What the plate is doing at the end of its record.
pub enum Course {
    /// It has finished. The record may still show the decay that led there.
    Level(Plateau, Option<Outlook>),
    Slowing(Outlook),
}

impl Forecast {
    /// `filled` is the end of loading by the fill column.
    pub fn new(inputs: &Inputs, readings: &Readings, filled: Option<f64>) -> Result<Self, Problem> {
        let (points, dated) = (readings.in_order(LEAST_PAIRS + 1)?, readings.are_dated(inputs));
        let (first, latest) = (points[0].0, points[points.len() - 1]);
        let from = inputs
            .date(&FROM)
            .or(inputs.optional(&FROM).map(|time| if dated { first + time } else { time }))
            .or(filled)
            .unwrap_or(first)
            .max(first);
        let (span, count) = (latest.0 - from, points.iter().filter(|point| point.0 >= from).count());
        if count <= LEAST_PAIRS {
            return Err(Problem::at(
                &FROM,
                "too-few-rows",
                t!(
                    "At least four readings must follow the end of loading. Move the end of loading earlier, or \
                     take more readings.",
                    "載荷完了後の測定値が4点以上必要です。載荷完了の時点を早めるか、測定を続けてください。",
                ),
            ));
        }
        // The ends are kept as read, and loading is not averaged in with what follows it.
        let (loading, after) = points[..points.len() - 1].split_at(points.partition_point(|point| point.0 <= from));
        let width = if count > 200 { span / 100.0 } else { 0.0 };
        let record = [loading, &thinned(after, width), &[latest]].concat();
        let interval = inputs.optional(&INTERVAL).unwrap_or(span / (count - 1).min(10) as f64);
        let outlook = fit(readings, &record, from, interval);
        // Among a logger's many readings some stray far, and any drift is significant, so their means are tried too.
        let course = match Plateau::find(&points, from).or_else(|| Plateau::find(&record, from)) {
            Some(plateau) => Course::Level(plateau, outlook.ok()),
            None => Course::Slowing(outlook?),
        };
        Ok(Self { dated, from, hyperbola: Hyperbola::fit(&record, from), record, course })
    }

    /// Asaoka's fit and what goes with it, if the record shows a decay.
    pub const fn outlook(&self) -> Option<&Outlook> {
        match &self.course {
            Course::Level(_, outlook) => outlook.as_ref(),
            Course::Slowing(outlook) => Some(outlook),
        }
    }

    /// The reading at the end of loading, which may be interpolated.
    pub fn loaded(&self) -> Point {
        (self.from, interpolate(&self.record, self.from))
    }

    pub fn latest(&self) -> Point {
        self.record[self.record.len() - 1]
    }

    /// The settlement so far. On a plateau the mean is a better measure of it than the latest reading.
    pub fn settled(&self) -> f64 {
        match &self.course {
            Course::Level(plateau, _) => plateau.level.mean,
            Course::Slowing(outlook) => outlook.latest().1,
        }
    }

    /// The best estimate of the final settlement.
    pub fn limit(&self) -> f64 {
        match &self.course {
            Course::Level(plateau, _) => plateau.level.mean,
            Course::Slowing(outlook) => outlook.asaoka.limit(),
        }
    }

    pub fn band(&self) -> (f64, f64) {
        match &self.course {
            Course::Level(plateau, _) => plateau.band(),
            Course::Slowing(outlook) => outlook.band(),
        }
    }

    pub fn cautious_degree(&self) -> f64 {
        self.settled() / self.band().1
    }

    /// The name of the fit that gives the final settlement, and its curve up to `end`.
    pub fn curve(&self, end: f64) -> (Text, Vec<Point>) {
        match &self.course {
            Course::Level(Plateau { level, .. }, _) => {
                (LEVEL_READINGS, vec![(level.ends.0, level.mean), (end, level.mean)])
            }
            Course::Slowing(Outlook { asaoka, .. }) => {
                (BY_ASAOKA, spaced(asaoka.start(), end, 40).map(|time| (time, asaoka.at(time))).collect())
            }
        }
    }

    /// A time as the readings give theirs.
    pub fn moment(&self, time: f64) -> Quantity {
        if self.dated { Date.of(time) } else { Days.of(time) }
    }

    /// From the readings if they have passed it, and otherwise from the fit.
    pub fn time_of(&self, settlement: f64) -> f64 {
        match self.record.iter().rposition(|point| point.1 < settlement) {
            None => self.record[0].0,
            Some(last) if last + 1 == self.record.len() => match &self.course {
                Course::Level(..) => self.latest().0,
                Course::Slowing(outlook) => outlook.asaoka.time_to(settlement).max(self.latest().0),
            },
            Some(below) => {
                let ((t0, s0), (t1, s1)) = (self.record[below], self.record[below + 1]);
                t0 + (t1 - t0) * (settlement - s0) / (s1 - s0)
            }
        }
    }
}

/// Asaoka's fit from `from` on, or why there is none.
fn fit(readings: &Readings, record: &[Point], from: f64, interval: f64) -> Result<Outlook, Problem> {
    let span = record[record.len() - 1].0 - from;
    if !(LEAST_PAIRS as f64 - 1e-9..=MOST_PAIRS).contains(&(span / interval)) {
        let message = t!(
            "For this record, enter an interval from {low} to {high}.",
            "この記録では {low}〜{high} の時間間隔を入力してください。",
        );
        return Err(Problem::at(
            &INTERVAL,
            "interval-does-not-fit",
            message.with("low", Days.of(span / MOST_PAIRS)).with("high", Days.of(span / LEAST_PAIRS as f64)),
        ));
    }
    Outlook::new(record, from, interval).ok_or_else(|| {
        readings.refuse(
            "not-slowing",
            t!(
                "The settlement is not clearly slowing, so no final settlement can be forecast. If the record \
                 includes filling, correct the fill heights or the end of loading. If settlement is accelerating \
                 under a constant load, check the stability of the fill at once.",
                "沈下の収束傾向が認められず、最終沈下量を予測できません。\
                 盛土中の記録を含む場合は盛土高か載荷完了の時点を修正してください。一定荷重で沈下が加速している場合は、\
                 直ちに盛土の安定を確認してください。",
            ),
        )
    })
}
