//! The FL method of the Japan Road Association's specifications for highway bridges.

use super::{Assessment, Level, Test};

#[derive(Clone, Copy, Debug)]
pub struct Method {
    /// Otherwise that of 2012.
    pub is_2017: bool,
    /// A near, inland earthquake, whose few cycles sand resists better.
    pub is_type_2: bool,
}

/// How the count is adjusted for the soil's grading.
#[derive(Clone, Copy, Debug)]
pub enum Adjustment {
    Gravel {
        is_2017: bool,
    },
    /// cFC.
    Fines2017(f64),
    /// c1 and c2.
    Fines2012(f64, f64),
}

#[derive(Clone, Copy, Debug)]
pub struct Workings {
    /// N1.
    pub normalised: f64,
    pub adjustment: Adjustment,
    /// RL.
    pub cyclic_strength: f64,
    /// cw.
    pub motion_factor: f64,
}

/// The adjusted count from which strength rises steeply.
pub const DENSE: f64 = 14.0;

impl Method {
    /// `shaking` is k σ/σ′.
    pub(super) fn assess(self, test: &Test, level: Level, shaking: f64) -> Assessment {
        let normalised = 170.0 * test.blows / (level.effective + 70.0);
        let (adjustment, blows) = self.adjusted(test, normalised);
        let cyclic_strength = match blows {
            DENSE.. => 0.0882 * (blows / 1.7).sqrt() + 1.6e-6 * (blows - DENSE).powf(4.5),
            _ if self.is_2017 => 0.0882 * ((0.85 * blows + 2.1) / 1.7).sqrt(),
            _ => 0.0882 * (blows / 1.7).sqrt(),
        };
        let motion_factor = match cyclic_strength {
            _ if !self.is_type_2 => 1.0,
            ..=0.1 => 1.0,
            ..=0.4 => 3.3 * cyclic_strength + 0.67,
            _ => 2.0,
        };
        Assessment {
            blows,
            load: (1.0 - 0.015 * test.depth) * shaking,
            resistance: motion_factor * cyclic_strength,
            workings: super::Workings::RoadBridges(Workings { normalised, adjustment, cyclic_strength, motion_factor }),
        }
    }

    /// Na.
    fn adjusted(self, Test { grading, .. }: &Test, normalised: f64) -> (Adjustment, f64) {
        let fines = grading.fines.unwrap_or(0.0);
        if let Some(d50 @ 2.0..) = grading.d50 {
            (Adjustment::Gravel { is_2017: self.is_2017 }, (1.0 - 0.36 * (d50 / 2.0).log10()) * normalised)
        } else if self.is_2017 {
            let factor = match fines {
                ..10.0 => 1.0,
                ..40.0 => (fines + 20.0) / 30.0,
                _ => (fines - 16.0) / 12.0,
            };
            (Adjustment::Fines2017(factor), factor * normalised + (factor - 1.0) * 2.47)
        } else {
            let factor = match fines {
                ..10.0 => 1.0,
                ..60.0 => (fines + 40.0) / 50.0,
                _ => fines / 20.0 - 1.0,
            };
            let added = (fines - 10.0).max(0.0) / 18.0;
            (Adjustment::Fines2012(factor, added), factor * normalised + added)
        }
    }
}
