//! Which test speaks for which ground, and what is left out.

use super::{Assessment, Grading, INDEX_DEPTH, Layer, MOST_PLASTICITY, Method, SLACK, Site, Test, Workings};
use crate::mechanics::overburden::Level;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exemption {
    NotLiquefiable,
    AboveWater,
    /// The test, or the water table.
    TooDeep,
    Cemented,
    Plastic,
    Coarse,
}

/// A test and the ground that it stands for, which is none if it lies where nothing is assessed.
#[derive(Clone, Copy, Debug)]
pub struct Share {
    pub layer: usize,
    /// With its layer's values in its blanks.
    pub test: Test,
    /// The layer has no test here, and this one is made from its neighbours.
    pub is_borrowed: bool,
    pub top: f64,
    pub bottom: f64,
    pub level: Level,
    pub outcome: Result<Assessment, Exemption>,
}

impl Share {
    pub fn thickness(&self) -> f64 {
        self.bottom - self.top
    }

    pub fn factor(&self) -> Option<f64> {
        self.outcome.ok().map(|assessment| assessment.factor())
    }

    pub fn liquefies(&self) -> bool {
        self.factor().is_some_and(|factor| factor <= 1.0)
    }

    /// The integral of 10 − z/2 over it.
    pub fn weight(&self) -> f64 {
        let [top, bottom] = [self.top, self.bottom].map(|depth| depth.min(INDEX_DEPTH));
        (bottom - top) * (10.0 - (top + bottom) / 4.0)
    }

    /// Its part of PL.
    pub fn index(&self) -> f64 {
        self.factor().map_or(0.0, |factor| (1.0 - factor).max(0.0) * self.weight())
    }

    /// The volume lost as it drains, by the method that gives one.
    pub fn strain(&self) -> Option<f64> {
        match self.outcome.ok()?.workings {
            Workings::BoulangerIdriss(workings) => Some(workings.volumetric_strain),
            Workings::RoadBridges(_) => None,
        }
    }
}

impl Site {
    /// A blank never exempts.
    pub fn exemption(&self, grading: Grading) -> Option<Exemption> {
        if matches!(self.method, Method::RoadBridges(method) if method.is_too_coarse(grading)) {
            Some(Exemption::Coarse)
        } else {
            (grading.is_fine_grained() && grading.plasticity > Some(MOST_PLASTICITY)).then_some(Exemption::Plastic)
        }
    }

    /// The top and bottom of the part of `layer` that is looked at, if there is one.
    pub fn part(&self, layer: &Layer) -> Option<(f64, f64)> {
        let (top, bottom) = (layer.top.max(self.water.depth), layer.bottom.min(self.reach()));
        (layer.is_liquefiable && !layer.is_cemented && !self.is_water_too_deep() && bottom > top + SLACK)
            .then_some((top, bottom))
    }

    fn tests_between(&self, top: f64, bottom: f64) -> &[Test] {
        let after = |depth: f64| self.tests.partition_point(|test| test.depth <= depth + SLACK);
        &self.tests[after(top)..after(bottom)]
    }

    /// At mid-depth, with the lower count of the nearest tests above and below.
    fn borrowed(&self, top: f64, bottom: f64) -> Option<Test> {
        let nearest = [self.tests_between(-1.0, top).last(), self.tests_between(bottom, f64::MAX).first()];
        let looser = |a: &&Test, b: &&Test| a.blows.total_cmp(&b.blows).then(a.energy_ratio.total_cmp(&b.energy_ratio));
        let test = nearest.into_iter().flatten().min_by(looser)?;
        Some(Test { depth: top.midpoint(bottom), grading: Grading::default(), ..*test })
    }

    pub(super) fn shares(&self, index: usize, layer: &Layer) -> Vec<Share> {
        let share = |test: &Test, (top, bottom), left_out: Option<Exemption>| {
            let (test, level) = (Test { grading: test.grading.or(layer.grading), ..*test }, self.level(test.depth));
            let outcome = left_out.or(self.exemption(test.grading)).map_or_else(|| Ok(self.assess(&test, level)), Err);
            Share { layer: index, test, is_borrowed: false, top, bottom, level, outcome }
        };
        let aside = |test: &Test| {
            let why = match () {
                () if !layer.is_liquefiable => Exemption::NotLiquefiable,
                () if test.depth <= self.water.depth + SLACK => Exemption::AboveWater,
                () if layer.is_cemented => Exemption::Cemented,
                () => Exemption::TooDeep,
            };
            share(test, (test.depth, test.depth), Some(why))
        };
        let (top, bottom) = self.part(layer).unwrap_or((layer.bottom, layer.bottom));
        let mut shares: Vec<_> = self.tests_between(layer.top, top).iter().map(aside).collect();
        let tests = self.tests_between(top, bottom);
        for (at, test) in tests.iter().enumerate() {
            let midway = |other: Option<&Test>, end| other.map_or(end, |other| other.depth.midpoint(test.depth));
            shares.push(share(test, (midway(tests[..at].last(), top), midway(tests.get(at + 1), bottom)), None));
        }
        if tests.is_empty() && top < bottom && self.exemption(layer.grading).is_none() {
            let borrowed = self.borrowed(top, bottom);
            shares.extend(borrowed.map(|test| Share { is_borrowed: true, ..share(&test, (top, bottom), None) }));
        }
        shares.extend(self.tests_between(bottom, layer.bottom).iter().map(aside));
        shares
    }
}
