//! What a piezometer says of the fill's stability, and of how far the clay has consolidated.

use super::trend::Trend;
use super::{Excess, Gauge, Instrument, Reason, Rules, Series, Standing, Verdict, exceeds};

/// Days. Pore pressure goes on rising for a while after a lift.
const LAG: f64 = 2.0;

impl Excess {
    /// kPa for each metre of the plate's settlement: the static pressure gained by a tip that sinks half as far.
    pub const SINKING: f64 = 5.0;

    fn new(piezometer: &Instrument, plate: Option<&Series>, rules: &Rules) -> Option<Self> {
        let ((time, pressure), still) = piezometer.pressure.latest().zip(piezometer.static_pressure())?;
        let peak = piezometer.pressure.points.iter().map(|point| point.1 - still).fold(0.0, f64::max);
        let settled = plate.and_then(|plate| plate.at(time)).unwrap_or(0.0);
        let allowed = (1.0 - rules.target_degree) * peak + rules.pressure_tolerance / 2.0 + Self::SINKING * settled;
        Some(Self { latest: pressure - still, peak, settled, allowed })
    }
}

impl Standing {
    pub(super) fn read_piezometer(&mut self, piezometer: &Instrument, plate: Option<&Series>, rules: &Rules) {
        let (Instrument { pressure, loading, .. }, eu) = (piezometer, rules.pressure_tolerance);
        let Some((time, _)) = pressure.latest() else { return };
        let excess = Excess::new(piezometer, plate, rules);
        // Unloaded clay swells, and its pore pressure recovers.
        if !loading.is_now_unloaded() {
            self.remaining_excess = excess.filter(|excess| exceeds(excess.latest, excess.allowed));
            let rise = Trend::new(pressure, eu).zip(loading.end).and_then(|(trend, end)| trend.rise(end + LAG));
            if let Some(rise) = rise.filter(|rise| exceeds(rise.amount(), eu / 2.0)) {
                let verdict = Verdict::stop_if(exceeds(rise.amount(), 1.5 * eu));
                self.reasons.push((verdict, Reason::PressureRising(rise)));
            }
        }
        let Some(fill) = loading.fill.held(time) else { return self.reasons.push((Verdict::Unknown, Reason::NoFill)) };
        let Some(Excess { latest, peak, .. }) = excess else {
            return self.reasons.push((Verdict::Unknown, Reason::NoStaticPressure));
        };
        self.gauges[Gauge::PoreRatio as usize] = Some(latest / (rules.fill_unit_weight * fill).max(2.0 * eu));
        self.dissipation = exceeds(peak, eu).then(|| (1.0 - latest / peak).min(1.0));
    }
}
