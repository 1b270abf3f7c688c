//! The slips of one condition, searched for under each of its requirements.

use std::rc::Rc;

use super::requirements::{self, EQUILIBRIUM, Requirement};
use crate::framework::prelude::*;
use crate::mechanics::embankment::{Columns, Condition, Embankment, Standing};
use crate::mechanics::slope::SlopeFactors;

pub struct Verification {
    pub condition: Condition,
    /// With characteristic values. There is at least one, and as many in each search.
    unfactored: Rc<[Standing]>,
    /// One for each requirement.
    pub searches: Vec<Search>,
}

pub struct Search {
    pub requirement: Requirement,
    /// With its design values.
    standings: Rc<[Standing]>,
}

impl Search {
    pub fn weakest(&self) -> &Standing {
        Standing::least(&self.standings)
    }

    /// There is none if the resistance is zero.
    pub fn utilisation(&self) -> Option<f64> {
        (!self.weakest().has_no_resistance()).then(|| self.utilisation_at(self.weakest()))
    }

    fn utilisation_at(&self, standing: &Standing) -> f64 {
        self.requirement.criterion.required / standing.factor()
    }

    pub fn passes(&self) -> bool {
        Limit::AtLeast(self.requirement.criterion.required).allows(self.weakest().factor())
    }
}

impl Verification {
    /// None, if the condition does not arise, and so has no `unfactored` standings.
    pub fn new(
        inputs: &Inputs,
        (embankment, columns): (&Embankment, &Columns),
        condition: Condition,
        unfactored: &Rc<[Standing]>,
        progress: &dyn Fn(f64),
    ) -> Option<Self> {
        let requirements = requirements::of(inputs, condition);
        let count = requirements.len() as f64;
        let search = |(index, requirement): (usize, Requirement)| {
            let (factors, progress) = (requirement.criterion.factors, |share| progress((index as f64 + share) / count));
            let standings = if factors == SlopeFactors::NONE {
                unfactored.clone()
            } else {
                embankment.under(factors).standings(condition, columns, &progress).into()
            };
            Search { requirement, standings }
        };
        (!unfactored.is_empty()).then(|| Self {
            condition,
            unfactored: unfactored.clone(),
            searches: requirements.into_iter().enumerate().map(search).collect(),
        })
    }

    /// The one with the greatest utilisation, and the first in a tie.
    pub fn governing(&self) -> &Search {
        let utilisation = |search: &Search| search.utilisation().unwrap_or(f64::INFINITY);
        let worse = |worst, next| if utilisation(next) > utilisation(worst) { next } else { worst };
        self.searches.iter().fold(&self.searches[0], worse)
    }

    pub fn is_factored(&self) -> bool {
        self.searches[0].requirement.combination.is_some()
    }

    /// The unfactored factor of safety, if that fails the check under any combination.
    pub fn factor_below_one(&self) -> Option<f64> {
        let factor = Standing::least(&self.unfactored).factor();
        (self.is_factored() && !Limit::AtLeast(EQUILIBRIUM.required).allows(factor)).then_some(factor)
    }

    pub fn passes(&self) -> bool {
        self.governing().passes() && self.factor_below_one().is_none()
    }

    /// Each unfactored standing that has a slip, with the limit that its factor is above if and only if it passes:
    /// that factor times the greatest utilisation.
    pub fn equivalent_limits(&self) -> impl Iterator<Item = (&Standing, f64)> {
        let driven = self.unfactored.iter().enumerate().filter(|(_, standing)| standing.critical.is_some());
        driven.map(|(index, standing)| {
            let limit = |search: &Search| standing.factor() * search.utilisation_at(&search.standings[index]);
            (standing, self.searches.iter().map(limit).fold(EQUILIBRIUM.required, f64::max))
        })
    }
}
