//! What became of a penetration test whose log gives words, or a 0, in place of a count.

use super::Doubt;
use crate::import::penetration::{Outcome, REFUSAL};
use crate::text::t;
use crate::units::{decimal, normalise};

impl Outcome {
    /// The count that stands for it, which the user is told of.
    pub fn blows(self, doubts: &mut Vec<Doubt>) -> Option<f64> {
        let (blows, doubt) = match self {
            Self::Sank => (0.0, TAKEN_AS_ZERO),
            Self::Refused => (REFUSAL, TAKEN_AS_REFUSAL),
            Self::NotMade => return None,
        };
        doubts.push(doubt);
        Some(blows)
    }
}

const TAKEN_AS_ZERO: Doubt = (
    "no-blows",
    t!(
        "{holes}: a test that sank, or was driven with no blows recorded, is taken as N = 0.",
        "{holes}：自沈した試験と、打撃回数の記録がないまま貫入した試験は、N = 0 としています。",
    ),
);
const TAKEN_AS_REFUSAL: Doubt = (
    "refusal-uncounted",
    t!(
        "{holes}: a refusal with no blow count is taken as N = 50.",
        "{holes}：打撃回数の記録がない貫入不能の試験は、N = 50 としています。",
    ),
);

/// A count of blows, which may be written as a lower bound: ">50", "50+", "50以上".
pub fn count(text: &str) -> Option<f64> {
    let is_mark = |letter| "<>≥≧=+以上回 ".contains(letter);
    decimal(normalise(text).trim_matches(is_mark)).filter(|blows| (0.0..=1000.0).contains(blows))
}
