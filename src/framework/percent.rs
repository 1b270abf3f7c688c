//! Users and programs see percentages, and the mechanics work in fractions.

use crate::units::{Measure, Quantity};

pub const PERCENT_IN_ONE: f64 = 100.0;

/// A fraction, to be shown as a percentage.
pub fn percent(fraction: f64) -> Quantity {
    Measure::Percent.of(PERCENT_IN_ONE * fraction)
}
