//! The lateral displacement at the toe, set beside the settlement of its plate.

use super::loading::LIFT;
use super::trend::Trend;
use super::{Gauge, Instrument, Reason, Rules, Series, Slope, Standing, Verdict, contours, exceeds, reaches};

impl Slope {
    /// `None` if neither the toe nor the plate has moved by more than the tolerance `e`.
    fn new(toe: &Trend, plate: &Series, e: f64) -> Option<Self> {
        let significant = toe.significant_movement();
        let (movement, is_significant) = (significant.unwrap_or(toe.week), significant.is_some());
        let settled = plate.at(movement.ends[1].0)? - plate.at(movement.ends[0].0)?;
        let ratio = movement.amount().abs() / settled.max(e / 4.0);
        (is_significant || exceeds(settled, e)).then_some(Self { ratio, movement, settled, is_significant })
    }
}

impl Standing {
    /// True if its movement looks like consolidation alone.
    pub(super) fn read_toe(&mut self, peg: &Instrument, plate: Option<&Series>, rules: &Rules) -> bool {
        let (Instrument { displacement, loading, .. }, e) = (peg, rules.tolerance);
        let Some(toe) = Trend::new(displacement, e) else { return false };
        let [then, now] = toe.week.ends;
        let Some((plate, settled)) = plate.and_then(|plate| Some((plate, plate.at(now.0)?.max(e)))) else {
            self.reasons.push((Verdict::Unknown, Reason::NoPlate));
            return false;
        };
        let x = now.1.abs() / settled;
        self.slope = Slope::new(&toe, plate, e);
        self.gauges[Gauge::LoadRatio as usize] = Some(contours::load_ratio(settled, x));
        self.gauges[Gauge::Slope as usize] = self.slope.map(|slope| slope.ratio);

        let moved = Some(toe.week.amount().abs()).filter(|moved| exceeds(*moved, e));
        let raised = loading.fill.held(now.0).zip(loading.fill.held(then.0)).map(|(to, from)| to - from);
        self.load_slope =
            raised.filter(|raised| exceeds(*raised, LIFT)).zip(moved).map(|(h, d)| rules.fill_unit_weight * h / d);

        let [watch, stop] = rules.limits_of(Gauge::Slope);
        let slope_reaches = |limit| self.judged(Gauge::Slope).is_some_and(|slope| reaches(slope, limit));
        let (is_steep, is_too_steep) = (slope_reaches(watch), slope_reaches(stop));
        self.steep_leg = latest_slope(displacement, plate, e).filter(|latest| reaches(*latest, stop) && !is_too_steep);
        if reaches(x, stop) && reaches(now.1.abs(), 5.0 * e) {
            self.reasons.push((Verdict::Stop, Reason::Spreading(x)));
        } else if reaches(x, watch) && exceeds(now.1.abs(), e) {
            self.reasons.push((Verdict::Watch, Reason::Spreading(x)));
        }
        let yielding = self.load_slope.filter(|slope| !exceeds(*slope, rules.watch_load_slope));
        self.reasons.extend(yielding.map(|slope| (Verdict::Watch, Reason::Yielding(slope))));
        !reaches(x, rules.drained_ratio) && !is_steep
    }
}

/// Over the last leg alone, if the toe moved enough in it to be told from a survey's error.
fn latest_slope(displacement: &Series, plate: &Series, tolerance: f64) -> Option<f64> {
    let ((rate, days), (now, _)) = displacement.rate().zip(displacement.latest())?;
    let (moved, least) = ((rate * days).abs(), tolerance / 4.0);
    let settled = plate.at(now)? - plate.at(now - days)?;
    exceeds(moved, least).then(|| moved / settled.max(least))
}
