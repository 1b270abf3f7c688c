//! What each check on a slip is held to: its global factor of safety, or else each combination of partial factors.

use super::fields::*;
use super::results::*;
use crate::calculators::parts::partial_factors::{self, RESISTANCE};
use crate::calculators::parts::utilisation::LimitState;
use crate::framework::prelude::*;
use crate::mechanics::embankment::{Condition, Criterion};
use crate::mechanics::slope::SlopeFactors;

/// No combination can pass a check that does not meet this.
pub const EQUILIBRIUM: Criterion = Criterion { factors: SlopeFactors::NONE, required: 1.0 };

pub struct SlipCheck {
    /// Its key is the check's code.
    pub limit_state: LimitState,
    /// Unfactored.
    pub factor: &'static Output,
    pub global_factor: &'static Field<Defaulted>,
    pub situation: Situation,
}

impl SlipCheck {
    pub fn of(condition: Condition) -> Self {
        let (limit_state, factor, global_factor, situation) = match condition {
            Condition::Construction => (LimitState::Stability, &LEAST_FACTOR, &REQUIRED_FACTOR, Situation::Normal),
            Condition::Service => (LimitState::Service, &SERVICE_FACTOR, &REQUIRED_IN_SERVICE, Situation::Normal),
            Condition::SideSlope => (LimitState::Fill, &FILL_FACTOR, &REQUIRED_FACTOR, Situation::Normal),
            Condition::Earthquake => (LimitState::Seismic, &SEISMIC_FACTOR, &REQUIRED_SEISMIC, Situation::Seismic),
        };
        Self { limit_state, factor, global_factor, situation }
    }
}

pub struct Requirement {
    /// With none, the check keeps its global factor.
    pub combination: Option<Combination>,
    pub criterion: Criterion,
}

/// At least one.
pub fn of(inputs: &Inputs, condition: Condition) -> Vec<Requirement> {
    let SlipCheck { global_factor, situation, .. } = SlipCheck::of(condition);
    let factored = |combination: &Combination| {
        let (factors, required) = (partial_factors::on_slope(combination), combination.factor(&RESISTANCE));
        Requirement { combination: Some(combination.clone()), criterion: Criterion { factors, required } }
    };
    let mut requirements: Vec<_> = inputs.combinations(situation).map(factored).collect();
    if requirements.is_empty() {
        let criterion = Criterion { factors: SlopeFactors::NONE, required: inputs.number(global_factor) };
        requirements.push(Requirement { combination: None, criterion });
    }
    requirements
}

/// All that a plan must meet if it is to pass the check.
pub fn criteria(inputs: &Inputs, condition: Condition) -> Vec<Criterion> {
    let mut criteria: Vec<_> = of(inputs, condition).iter().map(|requirement| requirement.criterion).collect();
    // A combination that has only a resistance factor asks for at least as much already.
    if criteria.iter().all(|criterion| criterion.factors != SlopeFactors::NONE) {
        criteria.push(EQUILIBRIUM);
    }
    criteria
}
