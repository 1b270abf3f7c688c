//! How far the surface goes down, and up, from some time on.

use super::{Ground, Loading};
use crate::mechanics::numeric::Point;

/// From one time and settlement to another. The second time is infinite if the movement never turns.
#[derive(Clone, Copy, Debug)]
pub struct Movement {
    pub from: Point,
    pub to: Point,
}

impl Movement {
    pub fn size(&self) -> f64 {
        (self.to.1 - self.from.1).abs()
    }
}

/// The greatest primary movement each way between any two times. Neither offsets the other.
#[derive(Clone, Copy, Debug)]
pub struct Movements {
    pub down: Movement,
    pub up: Movement,
}

/// What is left to settle after hand-over.
#[derive(Clone, Copy, Debug)]
pub struct Residual {
    pub handover: f64,
    pub end_of_service: f64,
    pub primary: Movements,
    pub creep: f64,
}

impl Residual {
    pub fn total(&self) -> f64 {
        self.primary.down.size() + self.creep
    }
}

/// A surface that settles, however that was solved.
pub trait Settles {
    /// Primary settlement alone.
    fn settlement(&self, time: f64) -> f64;
    /// Once the last load has wholly consolidated.
    fn final_settlement(&self) -> f64;
    fn secondary(&self, time: f64) -> f64;

    fn with_creep(&self, time: f64) -> f64 {
        self.settlement(time) + self.secondary(time)
    }
}

impl Ground {
    pub fn residual(&self, surface: &dyn Settles, handover: f64, service_life: f64) -> Residual {
        // Only a load that falls, or that sinks into the water, can turn the settlement back.
        let may_turn = self.loading.ever_falls() || self.fill_unit_weight.is_some();
        let later = may_turn.then(|| looks(&self.loading)).into_iter().flatten().filter(|time| *time > handover);
        let mut curve: Vec<_> = [handover].into_iter().chain(later).map(|at| (at, surface.settlement(at))).collect();
        curve.push((f64::INFINITY, surface.final_settlement()));
        let primary = Movements { down: surface.greatest(&curve, 1.0), up: surface.greatest(&curve, -1.0) };
        let end_of_service = handover + service_life;
        let creep = surface.secondary(end_of_service) - surface.secondary(handover);
        Residual { handover, end_of_service, primary, creep }
    }
}

impl dyn Settles + '_ {
    /// `sense` is 1 for downward and −1 for upward.
    fn greatest(&self, curve: &[Point], sense: f64) -> Movement {
        let rise = |from: usize, to: usize| sense * (curve[to].1 - curve[from].1);
        let (mut lowest, mut best) = (0, (0, 0));
        for at in 1..curve.len() {
            if rise(lowest, at) < 0.0 {
                lowest = at;
            } else if rise(lowest, at) > rise(best.0, best.1) {
                best = (lowest, at);
            }
        }
        if best.0 == best.1 {
            return Movement { from: curve[0], to: curve[0] };
        }
        // A peak that only rounding sets above the end is the end.
        let last = curve.len() - 1;
        let end = if rise(last, best.1) < 1e-5 * curve[last].1.abs() && best.1 > best.0 { last } else { best.1 };
        Movement { from: self.peak(curve, best.0, -sense), to: self.peak(curve, end, sense) }
    }

    /// The turning point that lies around `curve[at]`, found by thirds.
    fn peak(&self, curve: &[Point], at: usize, sense: f64) -> Point {
        let Some(&(mut late, _)) = curve.get(at + 1).filter(|next| next.0.is_finite()) else { return curve[at] };
        let mut early = curve[at.saturating_sub(1)].0;
        for _ in 0..24 {
            let third = (late - early) / 3.0;
            if sense * (self.settlement(early + third) - self.settlement(late - third)) < 0.0 {
                early += third;
            } else {
                late -= third;
            }
        }
        let found = (early.midpoint(late), self.settlement(early.midpoint(late)));
        if sense * (found.1 - curve[at].1) > 0.0 { found } else { curve[at] }
    }
}

/// Times close enough to show every turn of the settlement. They crowd after each change in the rate of loading.
fn looks(loading: &Loading) -> impl Iterator<Item = f64> {
    let stages =
        loading.points.windows(2).filter(|pair| pair[1].0 > pair[0].0).flat_map(|pair| {
            (1..=24).map(|look| pair[0].0 + (pair[1].0 - pair[0].0) * (f64::from(look) / 24.0).powi(3))
        });
    let last = loading.last_time();
    stages.chain((-12..56).map(move |step| last + 1.5_f64.powi(step)))
}
