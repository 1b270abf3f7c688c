//! The language and the units in which things are shown.

use crate::text::{Language, Text};
use crate::units::{Measure, Quantity, Units, date, significant, with_unit};

const DIGITS: usize = 4;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Locale {
    pub language: Language,
    pub units: Units,
}

impl Locale {
    pub fn text(self, text: Text) -> &'static str {
        text.get(self.language)
    }

    pub fn number(self, quantity: Quantity) -> String {
        if quantity.measure == Measure::Date {
            date::format(quantity.value.floor())
        } else {
            significant(quantity.shown(self.units), DIGITS)
        }
    }

    /// The display unit as it is written after a number. It can be typed back in.
    pub fn unit(self, measure: Measure) -> &'static str {
        match (measure.shown(self.units).symbol, self.language) {
            ("day", Language::English) => "days",
            ("year", Language::English) => "years",
            ("day", Language::Japanese) => "日",
            ("year", Language::Japanese) => "年",
            (symbol, _) => symbol,
        }
    }

    pub fn quantity(self, quantity: Quantity) -> String {
        with_unit(&self.number(quantity), self.unit(quantity.measure))
    }
}
