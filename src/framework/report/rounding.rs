//! Rounds results for display, but never onto the wrong side of a limit that they are judged by.

use super::limit::Limit;
use crate::framework::Locale;
use crate::units::{Digits, Measure, Quantity, with_unit};

/// Enough to reach the last digit of any number.
const MOST_EXTRA_DIGITS: usize = 14;

#[derive(Clone, Default)]
pub struct Rounding {
    limits: Vec<(Quantity, Limit)>,
}

impl Rounding {
    /// `judged` is held to `limit`. From now on no quantity of its measure is rounded across that.
    pub fn respect(&mut self, judged: Quantity, limit: Limit) {
        self.limits.push((judged, limit));
    }

    pub fn clear(&mut self) {
        self.limits.clear();
    }

    /// The value that a reader sees, in the base unit, and its number in display units.
    pub fn round(&self, quantity: Quantity, digits: Digits, locale: Locale) -> (f64, String) {
        let Quantity { value, measure } = quantity;
        if measure == Measure::Date {
            return (value, locale.number(quantity));
        }
        let factor = measure.display_factor(locale.units);
        let misleads = |seen: f64| {
            self.limits.iter().filter(|(judged, _)| judged.measure == measure).any(|&(judged, limit)| {
                // A capacity is itself the limit, and must stay on its side of the load.
                let is_capacity = quantity == measure.of(limit.value()) && quantity != judged;
                let limit = if is_capacity { limit.against(judged.value) } else { limit };
                limit.allows(seen) != limit.allows(value)
            })
        };
        let mut extra = 0;
        loop {
            let (shown, text) = digits.in_unit(factor).round(value * factor, extra);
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
