//! How many digits a result has earned.

use serde::{Deserialize, Serialize};

use super::format::NUDGE;
use super::{Measure, significant};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Digits {
    /// Up to four significant digits with no trailing zeros: for counts, inputs shown again, and the working.
    AsGiven,
    /// The same, rounded up: for a required minimum that has no fixed number of decimals.
    AsGivenRoundedUp,
    /// Significant digits. None before the point is ever dropped, so 1234 stays 1234.
    Two,
    Three,
    Four,
    Whole,
    Tenths,
    Hundredths,
    Thousandths,
    /// To about the millimetre, whatever the unit of length.
    Millimetres,
    /// Hundredths, rounded down.
    SafetyFactor,
    /// Hundredths, rounded up, so that a required minimum passes when it is typed back.
    RequiredMinimum,
}

/// Beyond this a number is written in powers of ten.
const LARGE: f64 = 1e7;
const SMALL: f64 = 1e-4;

impl Digits {
    /// What a result has unless it declares otherwise.
    pub const fn usual_for(measure: Measure) -> Self {
        match measure {
            Measure::Percent | Measure::Angle => Self::Tenths,
            Measure::Days => Self::Two,
            Measure::Movement => Self::Millimetres,
            Measure::Density => Self::Four,
            _ => Self::Three,
        }
    }

    /// For a number that is `factor` times its value in the base unit.
    pub fn in_unit(self, factor: f64) -> Self {
        match (self, factor) {
            (Self::Millimetres, 1000.0..) => Self::Whole,
            (Self::Millimetres, 100.0..) => Self::Tenths,
            (Self::Millimetres, 10.0..) => Self::Hundredths,
            _ => self,
        }
    }

    /// `value` with `extra` digits more than its due: as a number, and as text.
    pub fn round(self, value: f64, extra: usize) -> (f64, String) {
        let (digits, is_significant) = match self {
            Self::Whole => (extra, false),
            Self::Tenths => (1 + extra, false),
            Self::Hundredths | Self::SafetyFactor | Self::RequiredMinimum => (2 + extra, false),
            Self::Thousandths | Self::Millimetres => (3 + extra, false),
            Self::Two => (2 + extra, true),
            Self::Three => (3 + extra, true),
            Self::Four | Self::AsGivenRoundedUp | Self::AsGiven => (4 + extra, true),
        };
        if is_significant && value == 0.0 {
            return (0.0, "0".to_owned());
        }
        let places_of = |value: f64| digits as f64 - if is_significant { whole_digits(value) } else { 0.0 };
        let is_as_given = matches!(self, Self::AsGiven | Self::AsGivenRoundedUp);
        let is_plain = !is_as_given && value.abs() < LARGE && (value.abs() >= SMALL || !is_significant);
        let scale = 10_f64.powf(if is_plain { places_of(value).max(0.0) } else { places_of(value) });
        let rounded = match self {
            Self::SafetyFactor => (value * scale * NUDGE).floor(),
            Self::RequiredMinimum | Self::AsGivenRoundedUp => (value * scale / NUDGE).ceil(),
            _ => (value * scale * NUDGE).round(),
        } / scale;
        if !is_plain {
            return (rounded, significant(if rounded.is_finite() { rounded } else { value }, digits.max(3)));
        }
        let sign = if rounded < 0.0 { "−" } else { "" };
        (rounded, format!("{sign}{:.*}", places_of(rounded) as usize, rounded.abs()))
    }
}

/// The digits before the point, or less the zeros after it.
fn whole_digits(value: f64) -> f64 {
    (value.abs().log10() + 1e-13).floor() + 1.0
}

#[cfg(test)]
mod tests {
    use super::Digits::*;

    #[test]
    fn each_kind_rounds_as_it_says() {
        let cases = [
            (Thousandths, 1.8, "1.800"),
            (Thousandths, 0.077_15, "0.077"),
            (Thousandths, -0.000_2, "0.000"),
            (Tenths, 54.92, "54.9"),
            (Tenths, -3.0, "−3.0"),
            (Two, 8497.6, "8498"),
            (Two, 10.4, "10"),
            (Two, 9.96, "10"),
            (Two, 0.023_46, "0.023"),
            (Three, 0.5, "0.500"),
            (Three, 0.001, "0.00100"),
            (Three, 0.0, "0"),
            (Three, 1.234e-9, "1.23×10⁻⁹"),
            (SafetyFactor, 1.199_9, "1.19"),
            (SafetyFactor, 1.15, "1.15"),
            (RequiredMinimum, 4.201, "4.21"),
            (RequiredMinimum, 1.1, "1.10"),
            (AsGiven, 2.0, "2"),
            (AsGivenRoundedUp, 0.726_34, "0.7264"),
            (AsGivenRoundedUp, 1.1, "1.1"),
        ];
        for (digits, value, text) in cases {
            assert_eq!(digits.round(value, 0).1, text, "{digits:?}");
        }
    }
}
