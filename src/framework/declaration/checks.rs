//! What a calculator tells a design basis about its checks.

use crate::framework::Number;
use crate::text::Text;
use crate::units::Measure;

pub struct Checks {
    /// Of every check that it can make. A basis may cite a clause for each.
    pub codes: &'static [&'static str],
    /// The partial factors that it applies. With none, it takes no combinations.
    pub factors: &'static [&'static Factor],
}

impl Checks {
    pub const NONE: Self = Self::coded(&[]);

    pub const fn coded(codes: &'static [&'static str]) -> Self {
        Self { codes, factors: &[] }
    }

    pub const fn factored_by(self, factors: &'static [&'static Factor]) -> Self {
        Self { factors, ..self }
    }
}

/// Which limits a load case is held to, and so which combinations apply to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Situation {
    Normal,
    Seismic,
}

/// A partial factor that a combination may give.
#[derive(Debug)]
pub struct Factor {
    pub key: &'static str,
    pub label: Text,
    pub range: Number,
    /// Whether it may be a pair: unfavourable, then favourable.
    pub takes_pair: bool,
    pub omitted: Omitted,
}

#[derive(Debug)]
pub enum Omitted {
    Is(f64),
    /// A factor that is declared before this one.
    Follows(&'static Factor),
}

impl Factor {
    const fn new(key: &'static str, label: Text, least: f64, most: f64) -> Self {
        let range = Number::any(Measure::Ratio).within(least, most);
        Self { key, label, range, takes_pair: false, omitted: Omitted::Is(1.0) }
    }

    /// Multiplies a permanent action.
    pub const fn permanent(key: &'static str, label: Text) -> Self {
        Self::new(key, label, 0.5, 3.0)
    }

    /// Multiplies a variable action.
    pub const fn variable(key: &'static str, label: Text) -> Self {
        Self::new(key, label, 0.0, 3.0)
    }

    /// Divides a strength or a resistance.
    pub const fn divisor(key: &'static str, label: Text) -> Self {
        Self::new(key, label, 1.0, 5.0)
    }

    /// A limit that goes with the factors, as a share of something.
    pub const fn share(key: &'static str, label: Text, most: f64, omitted: f64) -> Self {
        let mut share = Self::new(key, label, 0.0, most);
        (share.range.lower, share.omitted) = (std::ops::Bound::Excluded(0.0), Omitted::Is(omitted));
        share
    }

    pub const fn paired(self) -> Self {
        Self { takes_pair: true, ..self }
    }

    pub const fn or_like(self, other: &'static Self) -> Self {
        Self { omitted: Omitted::Follows(other), ..self }
    }
}
