//! How many digits a result has earned.

use serde::{Deserialize, Serialize};

use super::{Measure, significant};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Digits {
    /// Up to four significant digits with no trailing zeros: for counts, inputs shown again, and the working.
    AsGiven,
    /// Significant digits. None before the point is ever dropped, so 1234 stays 1234.
    Two,
    Three,
    Four,
    Tenths,
    Hundredths,
    /// In metres, to the millimetre.
    Thousandths,
    /// Hundredths, rounded down.
    SafetyFactor,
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
            Measure::Density => Self::Four,
            _ => Self::Three,
        }
    }

    /// `value` with `extra` digits more than its due: as a number, and as text.
    pub fn round(self, value: f64, extra: usize) -> (f64, String) {
        let figures = match self {
            Self::Tenths => return fixed(value, 1 + extra),
            Self::Hundredths => return fixed(value, 2 + extra),
            Self::Thousandths => return fixed(value, 3 + extra),
            Self::SafetyFactor => {
                let scale = 100.0 * 10_f64.powi(extra as i32);
                // 1.15 is a hair under 115 hundredths in binary.
                return fixed((value * scale * (1.0 + 1e-12)).floor() / scale, 2 + extra);
            }
            Self::Two => 2 + extra,
            Self::Three => 3 + extra,
            Self::Four | Self::AsGiven => 4 + extra,
        };
        let rounded: f64 = format!("{value:.*e}", figures - 1).parse().unwrap_or(value);
        if self == Self::AsGiven || !(SMALL..LARGE).contains(&rounded.abs()) {
            return (rounded, significant(value, figures));
        }
        let first = (rounded.abs().log10() + 1e-12).floor();
        fixed(value, (figures as f64 - 1.0 - first).max(0.0) as usize)
    }
}

fn fixed(value: f64, places: usize) -> (f64, String) {
    if value.abs() >= LARGE {
        return (value, significant(value, 3));
    }
    let text = format!("{:.places$}", value.abs());
    let size: f64 = text.parse().unwrap_or(value.abs());
    if value < 0.0 && size > 0.0 { (-size, format!("−{text}")) } else { (size, text) }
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
            (AsGiven, 2.0, "2"),
        ];
        for (digits, value, text) in cases {
            assert_eq!(digits.round(value, 0).1, text, "{digits:?}");
        }
    }
}
