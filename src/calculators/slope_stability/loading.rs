//! Which slopes a search is run on: the load case, and the partial factors on it.

use super::ground::{self, Term};
use super::works;
use super::works_fields::*;
use crate::calculators::parts::partial_factors;
use crate::framework::prelude::*;
use crate::mechanics::slope::{Slope, SlopeFactors};

/// Two that are equal have the same slips.
#[derive(Clone, Copy, PartialEq)]
pub struct Loading {
    terms: &'static [Term],
    is_shaken: bool,
    factors: SlopeFactors,
}

impl Loading {
    pub fn as_entered(inputs: &Inputs) -> Self {
        Self { terms: ground::terms(inputs), is_shaken: inputs.number(&SEISMIC) > 0.0, factors: SlopeFactors::NONE }
    }

    /// The long term has no earthquake, so it belongs to the normal load case.
    pub fn load_cases(inputs: &Inputs) -> impl Iterator<Item = (Situation, Self)> + use<> {
        let entered = Self::as_entered(inputs);
        let seismic = entered.is_shaken.then_some((Situation::Seismic, Self { terms: &[Term::Short], ..entered }));
        [(Situation::Normal, Self { is_shaken: false, ..entered })].into_iter().chain(seismic)
    }

    pub fn under(self, combination: &Combination, inputs: &Inputs) -> Self {
        let factors = partial_factors::on_slope(combination);
        // A factor with nothing to multiply is no reason to search again.
        let variable = if works::has_variable_loads(inputs) { factors.variable } else { 1.0 };
        Self { factors: SlopeFactors { variable, ..factors }, ..self }
    }

    pub fn is_factored(self) -> bool {
        self.factors != SlopeFactors::NONE
    }

    pub fn slopes(self, inputs: &Inputs) -> impl Iterator<Item = (Term, Slope)> {
        self.terms.iter().filter_map(move |&term| {
            let slope = ground::slope(inputs, term)?.factored(self.factors);
            Some((term, if self.is_shaken { slope } else { Slope { seismic_coefficient: 0.0, ..slope } }))
        })
    }
}
