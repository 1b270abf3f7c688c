//! A bound on a value.

use serde::Serialize;

use crate::framework::percent::percent;

#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Limit {
    AtMost(f64),
    AtLeast(f64),
}

impl Limit {
    pub const fn value(self) -> f64 {
        let (Self::AtMost(limit) | Self::AtLeast(limit)) = self;
        limit
    }

    /// A limit on a fraction, in percent. The rounding keeps a typed 57% from coming back as 56.99999999999999%.
    pub fn in_percent(self) -> Self {
        let limit = (percent(self.value()).value * 1e12).round() / 1e12;
        match self {
            Self::AtMost(_) => Self::AtMost(limit),
            Self::AtLeast(_) => Self::AtLeast(limit),
        }
    }

    /// The same requirement, as one on the limit when the value is `value`.
    pub const fn against(self, value: f64) -> Self {
        match self {
            Self::AtMost(_) => Self::AtLeast(value),
            Self::AtLeast(_) => Self::AtMost(value),
        }
    }

    /// Rounding in a unit conversion must not fail a value that is exactly on its limit.
    pub fn allows(self, value: f64) -> bool {
        match self {
            Self::AtMost(limit) => value <= limit + 1e-12 * limit.abs(),
            Self::AtLeast(limit) => value >= limit - 1e-12 * limit.abs(),
        }
    }
}
