//! What one instrument says, and why.

use super::loading::LIFT;
use super::{Doubt, Fault, Instrument, Quantity, Rules, Series, WEEK, contours, exceeds, reaches};

/// A finished instrument need be read only monthly.
const MONTH: f64 = 31.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Go,
    Watch,
    Unknown,
    Stop,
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

#[derive(Clone, Debug, Default)]
pub struct Standing {
    /// For each `Gauge`.
    pub gauges: [Option<f64>; 5],
    pub load_slope: Option<f64>,
    pub dissipation: Option<f64>,
    pub age: Option<f64>,
    pub is_finished: bool,
    /// The load ratio gave less than its limits say.
    pub is_eased: bool,
    /// Δδ/ΔS since the reading before, if that is past the limit to stop and the week's is not.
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
        let is_drained = standing.read_peg(instrument, plate, rules);
        standing.read_piezometer(instrument, rules);
        standing.check_limits(is_drained, rules);
        standing.check_acceleration(instrument, rules);
        standing.check_freshness(instrument, plate, rules);
        let is_live =
            |doubt: &Doubt| !doubt.is_checked && (doubt.fault == Fault::Step || rules.age(doubt.point.0) <= WEEK);
        if standing.doubts.iter().any(is_live) {
            standing.reasons.push((Verdict::Unknown, Reason::Doubtful));
        }
        standing.reasons.sort_by_key(|reason| std::cmp::Reverse(reason.0));
        standing
    }

    pub fn verdict(&self) -> Verdict {
        self.reasons.first().map_or(Verdict::Go, |reason| reason.0)
    }

    /// True if its movement looks like consolidation alone.
    fn read_peg(
        &mut self,
        Instrument { displacement, loading, .. }: &Instrument,
        plate: Option<&Series>,
        rules: &Rules,
    ) -> bool {
        let (Some(now), e) = (displacement.latest(), rules.tolerance) else { return false };
        let then = displacement.week_before(now);
        let Some((settled, before)) = plate.and_then(|plate| plate.at(now.0).zip(plate.at(then.0))) else {
            self.reasons.push((Verdict::Unknown, Reason::NoPlate));
            return false;
        };
        let (moved, x) =
            (Some((now.1 - then.1).abs()).filter(|moved| exceeds(*moved, e)), now.1.abs() / settled.max(e));
        let slope = moved.map_or(0.0, |moved| moved / (settled - before).max(e));
        self.gauges[Gauge::LoadRatio as usize] = Some(contours::load_ratio(settled.max(e), x));
        self.gauges[Gauge::Slope as usize] = Some(slope);
        let raised = loading.fill.held(now.0).zip(loading.fill.held(then.0)).map(|(to, from)| to - from);
        self.load_slope =
            raised.filter(|raised| exceeds(*raised, LIFT)).zip(moved).map(|(h, d)| rules.fill_unit_weight * h / d);

        let [watch, stop] = rules.limits[Gauge::Slope as usize];
        let latest_slope = plate.and_then(|plate| latest_slope(displacement, plate, e));
        self.steep_leg = latest_slope.filter(|latest| reaches(*latest, stop) && !reaches(slope, stop));
        if reaches(x, stop) && reaches(now.1.abs(), 5.0 * e) {
            self.reasons.push((Verdict::Stop, Reason::Spreading(x)));
        } else if reaches(x, watch) && exceeds(now.1.abs(), e) {
            self.reasons.push((Verdict::Watch, Reason::Spreading(x)));
        }
        let yielding = self.load_slope.filter(|slope| !exceeds(*slope, rules.watch_load_slope));
        self.reasons.extend(yielding.map(|slope| (Verdict::Watch, Reason::Yielding(slope))));
        !reaches(x, rules.drained_ratio) && !reaches(slope, watch)
    }

    fn read_piezometer(&mut self, instrument: &Instrument, rules: &Rules) {
        let Some((time, pressure)) = instrument.pressure.latest() else { return };
        let Some(fill) = instrument.loading.fill.held(time) else {
            return self.reasons.push((Verdict::Unknown, Reason::NoFill));
        };
        let Some(still) = instrument.static_pressure() else {
            return self.reasons.push((Verdict::Unknown, Reason::NoStaticPressure));
        };
        let load = (rules.fill_unit_weight * fill).max(2.0 * rules.pressure_tolerance);
        self.gauges[Gauge::PoreRatio as usize] = Some((pressure - still) / load);
        let peak = instrument.pressure.points.iter().map(|point| point.1 - still).fold(0.0, f64::max);
        self.dissipation = exceeds(peak, rules.pressure_tolerance).then(|| (1.0 - (pressure - still) / peak).min(1.0));
    }

    fn check_limits(&mut self, is_drained: bool, rules: &Rules) {
        for gauge in Gauge::ALL {
            let (Some(value), [watch, stop]) = (self.gauges[gauge as usize], rules.limits[gauge as usize]) else {
                continue;
            };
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

    fn check_acceleration(&mut self, instrument: &Instrument, rules: &Rules) {
        let last_lift = instrument.loading.last_lift();
        let accelerates = |quantity: Quantity| {
            let series = instrument.series(quantity);
            let last = series.latest()?;
            let middle = series.back(last, 3.0)?;
            let first =
                series.back(middle, 3.0).filter(|first| last_lift.is_none_or(|lift| !exceeds(lift.time, first.0)))?;
            let moved = if quantity == Quantity::Displacement { (last.1 - middle.1).abs() } else { last.1 - middle.1 };
            let rate = ((middle.1 - first.1) / (middle.0 - first.0)).abs();
            Some(exceeds(moved, 1.5 * rate * (last.0 - middle.0) + rules.tolerance))
        };
        for quantity in [Quantity::Settlement, Quantity::Displacement] {
            let verdict =
                if quantity == Quantity::Displacement && last_lift.is_some() { Verdict::Stop } else { Verdict::Watch };
            self.reasons
                .extend((accelerates(quantity) == Some(true)).then_some((verdict, Reason::Accelerating(quantity))));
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
        let borrowed = plate.filter(|_| instrument.settlement.is_empty() && !instrument.displacement.is_empty());
        let stale = own().chain(borrowed.map(|series| (Quantity::Settlement, series))).filter_map(staleness);
        self.reasons.extend(stale.map(|reason| (Verdict::Unknown, reason)));
    }
}

/// Over the last leg alone, if the toe moved enough in it to be told from a survey's error.
fn latest_slope(displacement: &Series, plate: &Series, tolerance: f64) -> Option<f64> {
    let ((rate, days), (now, _)) = displacement.rate().zip(displacement.latest())?;
    let (moved, least) = ((rate * days).abs(), tolerance / 4.0);
    let settled = plate.at(now)? - plate.at(now - days)?;
    exceeds(moved, least).then(|| moved / settled.max(least))
}
