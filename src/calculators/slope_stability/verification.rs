//! Each load case against its combinations, or against the required factor of safety where it has none.

use std::rc::Rc;

use super::analysis::{Case, Slips};
use super::fields::*;
use super::loading::Loading;
use crate::calculators::parts::partial_factors::RESISTANCE;
use crate::framework::prelude::*;
use crate::mechanics::slope::{MOST_FACTOR, NoSlip};

/// One load case, under one combination or with its global factor.
pub struct Verification<'a> {
    pub situation: Situation,
    pub combination: Option<&'a Combination>,
    /// The combination's factor on resistance, or the global factor.
    pub required: f64,
    outcome: Outcome,
}

#[derive(Clone)]
struct Outcome {
    loading: Loading,
    /// With none, nothing drives a slip.
    slips: Option<Rc<Slips>>,
    /// The slip that was asked for is driven, but has no factor under this loading.
    is_unsolved: bool,
}

#[derive(Default)]
pub struct Verifications<'a> {
    pub all: Vec<Verification<'a>>,
    /// A load case that has neither kind of factor.
    pub unspecified: Option<Situation>,
}

impl Outcome {
    fn known(slips: &Rc<Slips>) -> Self {
        Self { loading: slips.loading, slips: Some(slips.clone()), is_unsolved: false }
    }

    /// The entered values had a slip, so the lack of one here is no reason to refuse them.
    fn search(inputs: &Inputs, entered: &Slips, loading: Loading) -> Self {
        let asked_for = entered.under(inputs, loading);
        let is_unsolved = asked_for.as_ref().is_err_and(|why| *why != NoSlip::NotDriven);
        let slips = match asked_for {
            Ok(slips) => Some(slips.checked_by_search(inputs)),
            Err(_) => entered.by_search(inputs, loading),
        };
        Self { loading, slips: slips.map(Rc::new), is_unsolved }
    }
}

impl Verification<'_> {
    pub fn slips(&self) -> Option<&Slips> {
        self.outcome.slips.as_deref()
    }

    /// Its slips, unless they are those of the values as entered.
    pub fn slips_unlike(&self, entered: &Slips) -> Option<&Slips> {
        self.slips().filter(|slips| slips.loading != entered.loading)
    }

    pub fn case(&self) -> Option<&Case> {
        self.slips().map(Slips::governing)
    }

    pub fn factor(&self) -> f64 {
        self.case().map_or(MOST_FACTOR, Case::factor)
    }

    pub const fn is_unsolved(&self) -> bool {
        self.outcome.is_unsolved
    }

    pub fn has_no_resistance(&self) -> bool {
        self.case().is_some_and(|case| case.critical.found.is_floored())
    }

    pub fn utilisation(&self) -> Option<f64> {
        let utilisation = self.case().map_or(0.0, |case| self.required / case.factor());
        (!self.is_unsolved() && !self.has_no_resistance()).then_some(utilisation)
    }
}

impl<'a> Verifications<'a> {
    /// `entered` are the slips of the values as entered.
    pub fn new(inputs: &'a Inputs, entered: &Rc<Slips>, tell: &dyn Fn(f64)) -> Self {
        let global = inputs.optional(&REQUIRED_FACTOR);
        if !inputs.is_factored() {
            let is_shaken = entered.governing().slope.seismic_coefficient > 0.0;
            let situation = if is_shaken { Situation::Seismic } else { Situation::Normal };
            let only =
                |required| Verification { situation, combination: None, required, outcome: Outcome::known(entered) };
            return Self { all: Vec::from_iter(global.map(only)), unspecified: None };
        }
        let (mut wanted, mut unspecified) = (Vec::new(), None);
        for (situation, loading) in Loading::load_cases(inputs) {
            let combinations = inputs.combinations(situation);
            if combinations.clone().next().is_none() {
                wanted.extend(global.map(|required| (situation, None, required, loading)));
                unspecified = global.is_none().then_some(situation);
            }
            let factored =
                |each: &'a Combination| (situation, Some(each), each.factor(&RESISTANCE), loading.under(each, inputs));
            wanted.extend(combinations.map(factored));
        }
        let (mut all, unfactored): (Vec<Verification>, _) = (Vec::new(), Outcome::known(entered));
        for (index, &(situation, combination, required, loading)) in wanted.iter().enumerate() {
            let earlier =
                all.iter().map(|each| &each.outcome).chain([&unfactored]).find(|each| each.loading == loading);
            let outcome = earlier.cloned().unwrap_or_else(|| Outcome::search(inputs, entered, loading));
            all.push(Verification { situation, combination, required, outcome });
            tell((index + 1) as f64 / wanted.len() as f64);
        }
        Self { all, unspecified }
    }

    /// The first, in a tie.
    pub fn governing(&self) -> Option<&Verification<'a>> {
        self.all.iter().min_by(|a, b| (a.factor() / a.required).total_cmp(&(b.factor() / b.required)))
    }

    /// Whether every load case is held to the required factor of safety, as it is with no design basis.
    pub fn are_global(&self) -> bool {
        self.unspecified.is_none() && self.all.iter().all(|each| each.combination.is_none())
    }
}
