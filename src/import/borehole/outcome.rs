//! What became of a penetration test whose log gives words, or a 0, in place of a count.

use super::Doubt;
use crate::text::t;
use crate::units::{decimal, normalise};

/// The count at which a test is stopped.
pub const REFUSAL: f64 = 50.0;

const SANK: &str =
    "自沈|自重|self weight|self-weight|selfweight|own weight|weight of|rod weight|hammer weight|sank|sunk|sink";
const SANK_IN_SHORT: [&str; 5] = ["woh", "wor", "wh", "wr", "swp"];
const REFUSED: &str = "貫入不|貫入せず|貫入困難|打撃不|反発|反撥|跳ね|はね返|バウンド|refus|bounc|no penetration";
const NOT_MADE: &str =
    "未実施|実施せず|実施不|試験不|試験なし|試験無|測定不|欠測|中止|no test|not carried out|abandon|abort";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    Sank,
    Refused,
    NotMade,
}

impl Outcome {
    /// Of several that `remarks` tell of, the least favourable.
    pub fn told_by(remarks: &str) -> Option<Self> {
        let remarks = remarks.to_lowercase();
        let says = |phrases: &str| phrases.split('|').any(|phrase| remarks.contains(phrase));
        let mut words = remarks.split(|letter: char| !letter.is_ascii_alphabetic());
        let sank = says(SANK) || words.any(|word| SANK_IN_SHORT.contains(&word));
        let outcomes = [(sank, Self::Sank), (says(REFUSED), Self::Refused), (says(NOT_MADE), Self::NotMade)];
        outcomes.into_iter().find_map(|(is_told, outcome)| is_told.then_some(outcome))
    }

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
