//! The FL method of the Japan Road Association's specifications for highway bridges.

use super::{Assessment, Grading, Test};

/// The hammer energy, in percent, of the blow counts that the formulas were fitted to.
pub const STANDARD_ENERGY: f64 = 72.0;
/// The mean grain size at which the gravel formula ends.
pub const COARSEST: f64 = 10.0;
/// The same for D10.
pub const COARSEST_D10: f64 = 1.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edition {
    Of2017,
    Of2012,
}

#[derive(Clone, Copy, Debug)]
pub struct Method {
    /// With none, each test takes the edition that gives it the lower factor.
    pub edition: Option<Edition>,
    /// A near, inland earthquake, whose few cycles sand resists better.
    pub is_type_2: bool,
}

/// How the count is adjusted for the soil's grading.
#[derive(Clone, Copy, Debug)]
pub enum Adjustment {
    Gravel,
    /// cFC.
    Fines2017(f64),
    /// c1 and c2.
    Fines2012(f64, f64),
}

#[derive(Clone, Copy, Debug)]
pub struct Workings {
    pub edition: Edition,
    /// N at the standard energy.
    pub standard_blows: f64,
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
    /// Gravel with a finer matrix cannot drain, so the lower of the editions does not go by D50.
    pub(super) fn is_too_coarse(self, grading: Grading) -> bool {
        grading.d10 > Some(COARSEST_D10) || (self.edition.is_some() && grading.d50 > Some(COARSEST))
    }

    /// `test_stress` is σ′ on the day of the test, and `shaking` is k σ/σ′.
    pub(super) fn assess(self, test: &Test, test_stress: f64, shaking: f64) -> Assessment {
        let by = |edition| self.assess_by(edition, test, test_stress, shaking);
        if let Some(edition) = self.edition {
            return by(edition);
        }
        let [newer, older] = [Edition::Of2017, Edition::Of2012].map(by);
        if older.resistance < newer.resistance { older } else { newer }
    }

    fn assess_by(self, edition: Edition, test: &Test, test_stress: f64, shaking: f64) -> Assessment {
        let standard_blows = test.blows * (test.energy_ratio / STANDARD_ENERGY);
        let normalised = 170.0 * standard_blows / (test_stress + 70.0);
        let (adjustment, blows) = edition.adjusted(test.grading, normalised);
        let cyclic_strength = match blows {
            DENSE.. => 0.0882 * (blows / 1.7).sqrt() + 1.6e-6 * (blows - DENSE).powf(4.5),
            _ if edition == Edition::Of2017 => 0.0882 * ((0.85 * blows + 2.1) / 1.7).sqrt(),
            _ => 0.0882 * (blows / 1.7).sqrt(),
        };
        let motion_factor = match cyclic_strength {
            _ if !self.is_type_2 => 1.0,
            ..=0.1 => 1.0,
            ..=0.4 => 3.3 * cyclic_strength + 0.67,
            _ => 2.0,
        };
        let workings = Workings { edition, standard_blows, normalised, adjustment, cyclic_strength, motion_factor };
        Assessment {
            blows,
            load: (1.0 - 0.015 * test.depth) * shaking,
            resistance: motion_factor * cyclic_strength,
            workings: super::Workings::RoadBridges(workings),
        }
    }
}

impl Edition {
    /// Na.
    fn adjusted(self, grading: Grading, normalised: f64) -> (Adjustment, f64) {
        let fines = grading.fines.unwrap_or(0.0);
        if let Some(d50 @ 2.0..) = grading.d50 {
            (Adjustment::Gravel, (1.0 - 0.36 * (d50.min(COARSEST) / 2.0).log10()) * normalised)
        } else if self == Self::Of2017 {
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
