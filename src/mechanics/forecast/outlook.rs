//! The band on the final settlement, and the verdict that rests on its ends.

use std::f64::consts::SQRT_2;

use super::tail::SIGNIFICANT;
use super::{Asaoka, Tail};
use crate::mechanics::numeric::{Point, extent, interpolate};

/// With fewer after loading, survey error cannot be told from the shape of the curve.
pub const LEAST_READINGS: usize = 6;
/// Until this share of the settlement after loading is seen, Asaoka's method forecasts too little.
const ENOUGH_SEEN: f64 = 0.6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    /// Even by the top of the band.
    Reached,
    /// Not even by the bottom of the band.
    NotReached,
    TooEarly(Doubt),
}

/// Why a record cannot show that a target is reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// The rate rises, as when fill is added or the ground starts to fail.
    Quickens,
    /// The plate rises or stops short, as when fill is removed or the plate is knocked.
    Stalls,
    FewReadings,
    /// The record is brief beside the loading, or beside the settlement still to come.
    Brief,
    /// The target lies within the band.
    Straddles,
}

/// What a record says of the settlement to come.
#[derive(Clone, Debug)]
pub struct Outlook {
    pub asaoka: Asaoka,
    /// The same method from other starts and at other intervals, each with its delay after loading.
    pub variants: Vec<(f64, Asaoka)>,
    pub tail: Tail,
    /// From the end of loading on.
    record: Vec<Point>,
    /// How many of those are readings, since the first may be interpolated.
    readings: usize,
}

impl Outlook {
    /// `record` is in order of time, and loading lasts from its start until `from`. `None` unless the settlement
    /// after that is clearly slowing toward a limit.
    pub fn new(record: &[Point], from: f64, interval: f64) -> Option<Self> {
        let (first, loaded, latest) = (*record.first()?, (from, interpolate(record, from)), *record.last()?);
        let asaoka =
            Asaoka::fit_once_steady(record, from, interval).filter(|fit| fit.limit() > 0.0 && latest.1 > loaded.1)?;
        let delays = [0.0, 0.15, 0.3].map(|share| share * (latest.0 - from));
        let tried = delays.iter().flat_map(|&delay| [0.5, 1.0, 2.0].map(|scale| (delay, scale * interval)));
        let variants =
            tried.filter_map(|(delay, interval)| Some((delay, Asaoka::fit(record, from + delay, interval)?))).collect();
        let readings = record.iter().filter(|reading| reading.0 >= from).count();
        let record = [&[loaded], &record[record.partition_point(|reading| reading.0 <= from)..]].concat();
        let tail = Tail::new(&record, latest.0 - first.0.midpoint(from), asaoka.rate().recip())?;
        Some(Self { asaoka, variants, tail, record, readings })
    }

    /// The end of loading.
    pub fn loaded(&self) -> Point {
        self.record[0]
    }

    pub fn latest(&self) -> Point {
        self.record[self.record.len() - 1]
    }

    /// The share of the settlement expected after loading that the record has seen.
    pub fn share_seen(&self) -> f64 {
        (self.latest().1 - self.loaded().1) / (self.asaoka.limit() - self.loaded().1)
    }

    pub fn is_short(&self) -> bool {
        self.share_seen() < ENOUGH_SEEN
    }

    /// Every variant, and two standard errors on each side of the main fit.
    pub fn range_of_fits(&self) -> (f64, f64) {
        let errors = [-2.0, 2.0].map(|count| self.asaoka.limit() + count * self.asaoka.limit_error());
        extent(self.variants.iter().map(|(_, fit)| fit.limit()).chain(errors))
    }

    pub fn band(&self) -> (f64, f64) {
        let ((low, high), limit) = (self.range_of_fits(), self.asaoka.limit());
        // What has settled already will not come back.
        (low.max(self.latest().1.min(limit)), self.tail.allowance.top(high, limit))
    }

    /// `target` is a share of the final settlement.
    pub fn progress(&self, target: f64) -> Progress {
        let ((low, high), settled) = (self.band(), self.latest().1);
        let doubt = if let Some(disturbance) = self.disturbance() {
            disturbance
        } else if settled < target * low {
            return Progress::NotReached;
        } else if self.readings < LEAST_READINGS {
            Doubt::FewReadings
        } else if self.is_short() || self.span() < self.least_span() {
            Doubt::Brief
        } else if settled < target * high {
            Doubt::Straddles
        } else {
            return Progress::Reached;
        };
        Progress::TooEarly(doubt)
    }

    /// About when the record would show `target` as reached, if the plate kept slowing as it does. `None` if that is
    /// more than twenty times the record away.
    pub fn time_to_show(&self, target: f64) -> Option<f64> {
        let shows = |wait: &f64| {
            let later = self.tail.allowance.after(*wait);
            let high = later.top(self.asaoka.limit(), self.asaoka.limit());
            let seen = (later.settled - later.loaded) / (self.asaoka.limit() - later.loaded);
            later.settled >= target * high && seen >= ENOUGH_SEEN && self.span() + wait >= self.least_span()
        };
        let wait = (2..=400).map(|twentieths| f64::from(twentieths) / 20.0 * self.span()).find(shows)?;
        Some(self.latest().0 + wait)
    }

    fn span(&self) -> f64 {
        self.latest().0 - self.loaded().0
    }

    /// A quarter of the time that loading took. Straight after a last lift, a plate shows little but that lift.
    fn least_span(&self) -> f64 {
        (self.tail.allowance.age - self.span()) / 2.0
    }

    fn disturbance(&self) -> Option<Doubt> {
        if self.readings < LEAST_READINGS {
            None
        } else if self.tail.quickens() {
            Some(Doubt::Quickens)
        } else {
            (self.rebounds() || self.stops_short()).then_some(Doubt::Stalls)
        }
    }

    fn rebounds(&self) -> bool {
        let (peak, settled) = (extent(self.record.iter().map(|reading| reading.1)).1, self.latest().1);
        peak - settled > (SIGNIFICANT * SQRT_2 * self.tail.scatter).max(0.002 * settled)
    }

    /// Under a constant load, a fit to part of the record forecasts too little. One that forecast clearly more than
    /// came shows that something changed.
    fn stops_short(&self) -> bool {
        let ((from, loaded), (now, settled)) = (self.loaded(), self.latest());
        (3..10)
            .map(|tenths| {
                self.record.partition_point(|reading| reading.0 <= from + 0.1 * f64::from(tenths) * self.span())
            })
            .filter(|count| *count >= LEAST_READINGS - 1)
            .filter_map(|count| {
                let part = &self.record[..count];
                Asaoka::fit(part, from, (part[count - 1].0 - from) / (count - 1).min(10) as f64)
            })
            .any(|fit| {
                let share = (fit.at(now) - fit.last.1) / (fit.limit() - fit.last.1);
                let error = (share * fit.limit_error()).hypot(self.tail.scatter);
                fit.at(now) - settled > SIGNIFICANT * error + 0.02 * (settled - loaded)
            })
    }
}
