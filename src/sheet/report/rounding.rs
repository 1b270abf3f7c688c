//! Rounds results for display, but never onto the wrong side of a limit that they are judged by.

use super::Limit;
use crate::sheet::Locale;
use crate::units::{Digits, Measure, Quantity, with_unit};

/// Enough to reach the last digit of any number.
const MOST_EXTRA_DIGITS: usize = 14;

#[derive(Clone, Default)]
pub struct Rounding {
    limits: Vec<(Measure, Limit)>,
}

impl Rounding {
    /// From now on no quantity of this measure is rounded across `limit`.
    pub fn respect(&mut self, measure: Measure, limit: Limit) {
        self.limits.push((measure, limit));
    }

    pub fn clear(&mut self) {
        self.limits.clear();
    }

    /// The value that a reader sees, in the base unit, and its number in display units.
    pub fn round(&self, Quantity { value, measure }: Quantity, digits: Digits, locale: Locale) -> (f64, String) {
        if measure == Measure::Date {
            return (value, locale.number(measure.of(value)));
        }
        let factor = measure.display_factor(locale.units);
        let misleads = |seen: f64| {
            self.limits.iter().any(|&(judged, limit)| judged == measure && limit.allows(seen) != limit.allows(value))
        };
        let mut extra = 0;
        loop {
            let (shown, text) = digits.round(value * factor, extra);
            if extra == MOST_EXTRA_DIGITS || !misleads(shown / factor) {
                return (shown / factor, text);
            }
            extra += 1;
        }
    }

    pub fn text(&self, quantity: Quantity, digits: Digits, locale: Locale) -> String {
        with_unit(&self.round(quantity, digits, locale).1, locale.unit(quantity.measure))
    }
}
