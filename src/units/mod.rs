//! Kinds of quantity, reading them as people type them, and writing them for display.

mod choice;
pub mod date;
mod digits;
mod format;
mod measure;
mod number;
mod symbol;

pub use choice::{CHOOSABLE, Choosable, Units};
pub use digits::Digits;
pub use format::{plain, significant, with_unit};
pub use measure::{Measure, Quantity, UnitSystem};
pub use number::{decimal, normalise, split_number};
pub use symbol::unit_factor;

/// Why typed text is not a quantity.
#[derive(Clone, Debug, PartialEq)]
pub enum Unreadable {
    NotANumber,
    /// "1,234": a decimal comma to some people and a thousands mark to others.
    AmbiguousComma {
        decimal: String,
        thousands: String,
    },
    NotADate,
    /// 3/4/2026, with nothing to say which is the day.
    AmbiguousDate,
    UnknownUnit(String),
    /// A ton beside feet or inches may be short, long or metric.
    AmbiguousTon,
    WrongDimension(String),
}

/// Reads `text` into the base unit of `measure`. A number without a unit is taken to be in `implied`, if given.
pub fn parse(text: &str, measure: Measure, implied: Option<&str>) -> Result<f64, Unreadable> {
    if measure == Measure::Date {
        return date::parse(text, None);
    }
    let (number, unit) = split_number(text)?;
    let (number, unit) = feet_and_inches(number, &unit).map_or((number, unit), |feet| (feet, "ft".to_owned()));
    let unit = if unit.is_empty() { implied.unwrap_or_default() } else { &unit };
    let value = if unit.is_empty() { number } else { number * unit_factor(unit, measure)? };
    if value.is_finite() { Ok(value) } else { Err(Unreadable::NotANumber) }
}

/// 5'-6", 5'6 and 5 ft 6 in, in feet.
fn feet_and_inches(feet: f64, rest: &str) -> Option<f64> {
    let inches = rest.strip_prefix('\'').or(rest.strip_prefix("ft "))?.trim_start_matches([' ', '-']);
    let (inches, unit) = split_number(inches).ok()?;
    (matches!(&*unit, "\"" | "in") || unit.is_empty() && rest.starts_with('\''))
        .then(|| feet + (inches / 12.0).copysign(feet))
}

#[cfg(test)]
mod tests;
