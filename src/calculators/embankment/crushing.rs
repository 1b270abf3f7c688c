//! The stress in deep-mixing columns, unfactored and under the governing combination.

use super::fields::*;
use crate::calculators::parts::partial_factors::{self, RESISTANCE, UNDRAINED};
use crate::framework::prelude::*;
use crate::mechanics::embankment::Embankment;

/// The columns carry the whole load, since the clay between them gives up its share as it settles and creeps.
pub fn column_stress(inputs: &Inputs, embankment: &Embankment) -> Option<f64> {
    let ratio = inputs.optional(&IMPROVEMENT_RATIO).filter(|ratio| inputs.has(&MIXED_DEPTH) && *ratio > 0.0)?;
    Some(embankment.greatest_pressure() / ratio)
}

/// The design values of one combination.
pub struct Crushing<'a> {
    pub combination: &'a Combination,
    /// Of the fill and its load.
    pub pressure: f64,
    /// Times the resistance factor.
    pub stress: f64,
    pub strength: f64,
}

impl<'a> Crushing<'a> {
    /// None, with no combination or no columns to check.
    pub fn governing(inputs: &'a Inputs, embankment: &Embankment) -> Option<Self> {
        let under = |combination: &'a Combination| {
            let factored = embankment.under(partial_factors::on_slope(combination));
            Some(Self {
                combination,
                pressure: factored.greatest_pressure(),
                stress: combination.factor(&RESISTANCE) * column_stress(inputs, &factored)?,
                strength: inputs.optional(&COLUMN_STRENGTH)? / combination.factor(&UNDRAINED),
            })
        };
        let worse = |a: Self, b: Self| if b.stress / b.strength > a.stress / a.strength { b } else { a };
        inputs.combinations(Situation::Normal).filter_map(under).reduce(worse)
    }
}
