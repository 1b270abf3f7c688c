//! What one instrument says, and why.

use super::loading::LIFT;
use super::trend::{SIGNIFICANT, Trend};
use super::{Acceleration, Doubt, Fault, Instrument, Movement, Quantity, Rules, Series, WEEK, exceeds, reaches};

/// A finished instrument need be read only monthly.
const MONTH: f64 = 31.0;
/// Standard errors. A toe whose rate rises by more than this under a constant load stops the work.
const UNMISTAKABLE: f64 = 6.0;
/// Metres over the final fill that stop the work.
const GROSS_OVERFILL: f64 = 0.5;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Go,
    Watch,
    Unknown,
    Stop,
}

impl Verdict {
    /// For something that calls for a watch at least.
    pub(super) const fn stop_if(is_severe: bool) -> Self {
        if is_severe { Self::Stop } else { Self::Watch }
    }
}

/// What has a limit to watch and one to stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gauge {
    LoadRatio,
    Slope,
    DisplacementRate,
    SettlementRate,
    PoreRatio,
}

impl Gauge {
    pub const ALL: [Self; 5] =
        [Self::LoadRatio, Self::Slope, Self::DisplacementRate, Self::SettlementRate, Self::PoreRatio];
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reason {
    Limit {
        gauge: Gauge,
        value: f64,
        limit: f64,
        verdict: Verdict,
    },
    Accelerating(Quantity),
    /// Of the settlement, so its amount is negative.
    Heave(Movement),
    PressureRising(Movement),
    Overfill {
        fill: f64,
        planned: f64,
    },
    /// δ/S in all.
    Spreading(f64),
    /// Δq/Δδ.
    Yielding(f64),
    Doubtful,
    NoReadings,
    /// Its age.
    Old(Quantity, f64),
    NoRate(Quantity),
    BeforeLastLift(Quantity),
    LatestOmitted(Quantity),
    NoPlate,
    NoFill,
    NoStaticPressure,
}

/// Δδ/ΔS, with what it was found from.
#[derive(Clone, Copy, Debug)]
pub struct Slope {
    pub ratio: f64,
    /// Of the toe.
    pub movement: Movement,
    /// ΔS over the same window.
    pub settled: f64,
    /// Otherwise the toe's movement is within tolerance, and the ratio counts as below every limit.
    pub is_significant: bool,
}

/// The pore pressure above the static one.
#[derive(Clone, Copy, Debug)]
pub struct Excess {
    pub latest: f64,
    /// The greatest so far.
    pub peak: f64,
    /// S of the piezometer's plate, or 0 with none.
    pub settled: f64,
    /// The most that may remain when the surcharge is removed.
    pub allowed: f64,
}

#[derive(Clone, Debug, Default)]
pub struct Standing {
    /// For each `Gauge`.
    pub gauges: [Option<f64>; 5],
    pub slope: Option<Slope>,
    pub load_slope: Option<f64>,
    pub dissipation: Option<f64>,
    /// Pore pressure that is still too high for the surcharge to be removed.
    pub remaining_excess: Option<Excess>,
    /// It is the plate of a piezometer that has such pressure.
    pub is_vetoed: bool,
    /// Those that are beyond the scatter of the readings.
    pub accelerations: Vec<(Quantity, Acceleration)>,
    pub age: Option<f64>,
    pub is_finished: bool,
    /// The load ratio gave less than its limits say.
    pub is_eased: bool,
    /// Δδ/ΔS since the reading before, if that is past the limit to stop and the judged slope is not.
    pub steep_leg: Option<f64>,
    pub doubts: Vec<Doubt>,
    /// The worst first.
    pub reasons: Vec<(Verdict, Reason)>,
}

impl Standing {
    /// `plate` is the settlement of the instrument's plate.
    pub fn new(instrument: &Instrument, plate: Option<&Series>, rules: &Rules) -> Self {
        let mut standing =
            Self { is_finished: instrument.is_finished(rules), doubts: instrument.doubts(rules), ..Self::default() };
        let rate = |series: &Series| series.rate().map(|(rate, _)| rate);
        standing.gauges[Gauge::SettlementRate as usize] = rate(&instrument.settlement);
        standing.gauges[Gauge::DisplacementRate as usize] = rate(&instrument.displacement).map(f64::abs);
        let is_drained = standing.read_toe(instrument, plate, rules);
        standing.read_piezometer(instrument, plate, rules);
        standing.check_limits(is_drained, rules);
        standing.check_acceleration(instrument, Quantity::Settlement, rules);
        standing.check_acceleration(instrument, Quantity::Displacement, rules);
        standing.check_heave(instrument, rules);
        standing.check_overfill(instrument, rules);
        standing.check_freshness(instrument, plate, rules);
        if standing.live_doubt(rules).is_some() {
            standing.reasons.push((Verdict::Unknown, Reason::Doubtful));
        }
        standing.reasons.sort_by_key(|reason| std::cmp::Reverse(reason.0));
        standing
    }

    pub fn verdict(&self) -> Verdict {
        self.reasons.first().map_or(Verdict::Go, |reason| reason.0)
    }

    pub fn heave(&self) -> Option<Movement> {
        self.reasons.iter().find_map(|reason| if let Reason::Heave(heave) = reason.1 { Some(heave) } else { None })
    }

    pub fn pressure_rise(&self) -> Option<Movement> {
        self.reasons
            .iter()
            .find_map(|reason| if let Reason::PressureRising(rise) = reason.1 { Some(rise) } else { None })
    }

    /// A doubt that keeps it from saying that filling may go on.
    pub fn live_doubt(&self, rules: &Rules) -> Option<&Doubt> {
        let is_live = |doubt: &Doubt| doubt.fault == Fault::Step || rules.age(doubt.point.0) <= WEEK;
        self.doubts.iter().rfind(|doubt| !doubt.is_checked && is_live(doubt))
    }

    /// The value that is compared with the gauge's limits, if there is one.
    pub(super) fn judged(&self, gauge: Gauge) -> Option<f64> {
        let is_within_tolerance = gauge == Gauge::Slope && self.slope.is_some_and(|slope| !slope.is_significant);
        self.gauges[gauge as usize].filter(|_| !is_within_tolerance)
    }

    fn check_limits(&mut self, is_drained: bool, rules: &Rules) {
        for gauge in Gauge::ALL {
            let (Some(value), [watch, stop]) = (self.judged(gauge), rules.limits_of(gauge)) else { continue };
            let levels = [(Verdict::Stop, stop), (Verdict::Watch, watch)];
            let Some((mut verdict, limit)) = levels.into_iter().find(|(_, limit)| reaches(value, *limit)) else {
                continue;
            };
            // Harmless consolidation alone takes a deep clay past the contours.
            if gauge == Gauge::LoadRatio && is_drained {
                let most = if self.is_finished { Verdict::Go } else { Verdict::Watch };
                (self.is_eased, verdict) = (verdict > most, verdict.min(most));
            }
            self.reasons
                .extend((verdict > Verdict::Go).then_some((verdict, Reason::Limit { gauge, value, limit, verdict })));
        }
    }

    /// Of the settlement or of the displacement, whose direction does not matter.
    fn check_acceleration(&mut self, instrument: &Instrument, quantity: Quantity, rules: &Rules) {
        let (series, loading, is_toe) =
            (instrument.series(quantity), &instrument.loading, quantity == Quantity::Displacement);
        let speed: fn(f64) -> f64 = if is_toe { f64::abs } else { |rate| rate };
        let last_lift = loading.last_lift().map_or(f64::MIN, |lift| lift.time);
        let lurches = lurches(series, last_lift, speed, rules.tolerance) == Some(true);
        let fitted = Trend::new(series, rules.tolerance)
            .and_then(|trend| trend.acceleration(loading.end.unwrap_or(f64::MIN), speed))
            .filter(|fitted| exceeds(fitted.significance(), SIGNIFICANT));
        if lurches || fitted.is_some() {
            let is_clear = lurches || fitted.is_some_and(|fitted| exceeds(fitted.significance(), UNMISTAKABLE));
            let verdict = Verdict::stop_if(is_toe && is_clear && !loading.fill.is_empty());
            self.reasons.push((verdict, Reason::Accelerating(quantity)));
        }
        self.accelerations.extend(fitted.map(|fitted| (quantity, fitted)));
    }

    fn check_heave(&mut self, instrument: &Instrument, rules: &Rules) {
        let (settlement, e) = (&instrument.settlement, rules.tolerance);
        let movement = Trend::new(settlement, e).and_then(|trend| trend.significant_movement());
        // Unloaded clay swells.
        let heave = movement.filter(|movement| movement.amount() < 0.0 && !instrument.loading.is_now_unloaded());
        if let Some((heave, (_, settled))) = heave.zip(settlement.latest()) {
            let is_severe = !instrument.is_under_fill && (heave.is_weekly || reaches(-settled, 2.5 * e));
            self.reasons.push((Verdict::stop_if(is_severe), Reason::Heave(heave)));
        }
    }

    fn check_overfill(&mut self, instrument: &Instrument, rules: &Rules) {
        let own_fill = instrument.loading.fill.latest().filter(|_| instrument.has_own_fill);
        let Some(((_, fill), planned)) = own_fill.zip(instrument.final_fill(rules)) else { return };
        if exceeds(fill, planned + LIFT) {
            let verdict = Verdict::stop_if(exceeds(fill, planned + GROSS_OVERFILL));
            self.reasons.push((verdict, Reason::Overfill { fill, planned }));
        }
    }

    fn check_freshness(&mut self, instrument: &Instrument, plate: Option<&Series>, rules: &Rules) {
        let own = || {
            instrument.quantities().filter(|quantity| *quantity != Quantity::Fill).map(|q| (q, instrument.series(q)))
        };
        self.age = own().filter_map(|(_, series)| series.latest()).map(|latest| rules.age(latest.0)).reduce(f64::max);
        if self.age.is_none() {
            return self.reasons.push((Verdict::Unknown, Reason::NoReadings));
        }
        let limit = if self.is_finished { rules.max_age.max(MONTH) } else { rules.max_age };
        let lifted = instrument.loading.last_lift().map(|lift| lift.time.floor());
        let staleness = |(quantity, series): (Quantity, &Series)| {
            let latest = series.latest().map_or(f64::MIN, |latest| latest.0);
            let mut later = series.entries.iter().rev().take_while(|entry| exceeds(entry.point.0, latest));
            match () {
                () if later.any(|entry| rules.age(entry.point.0) >= 0.0) => Some(Reason::LatestOmitted(quantity)),
                () if series.is_empty() => None,
                () if exceeds(rules.age(latest), limit) => Some(Reason::Old(quantity, rules.age(latest))),
                () if Some(latest.floor()) < lifted => Some(Reason::BeforeLastLift(quantity)),
                () => series
                    .rate()
                    .is_none_or(|(_, span)| exceeds(span, limit.max(WEEK)))
                    .then_some(Reason::NoRate(quantity)),
            }
        };
        let borrowed = plate.filter(|_| !instrument.is_plate() && !instrument.displacement.is_empty());
        let stale = own().chain(borrowed.map(|series| (Quantity::Settlement, series))).filter_map(staleness);
        self.reasons.extend(stale.map(|reason| (Verdict::Unknown, reason)));
    }
}

/// Whether the last three days' movement is over the tolerance beyond what the three days before would give. This needs
/// only three readings, none of them before `since`.
fn lurches(series: &Series, since: f64, speed: fn(f64) -> f64, tolerance: f64) -> Option<bool> {
    let last = series.latest()?;
    let middle = series.back(last, 3.0)?;
    let first = series.back(middle, 3.0).filter(|first| reaches(first.0, since))?;
    let rate = ((middle.1 - first.1) / (middle.0 - first.0)).abs();
    Some(exceeds(speed(last.1 - middle.1), 1.5 * rate * (last.0 - middle.0) + tolerance))
}
