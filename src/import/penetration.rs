//! A standard penetration test's N-value, from the ways in which logs write it.

use crate::units::{Measure, decimal, normalise, unit_factor};

/// A standard test's drive, in metres.
pub const DRIVE: f64 = 0.3;
/// The count at which a test is stopped.
pub const REFUSAL: f64 = 50.0;

const SANK: &str = "自沈|自重|self weight|self-weight|selfweight|own weight|ownweight|weight of|weightof|rod weight|hammer weight|sank|sunk|sink";
const SANK_IN_SHORT: [&str; 5] = ["woh", "wor", "wh", "wr", "swp"];
const REFUSED: &str = "貫入不|貫入せず|貫入困難|打撃不|反発|反撥|跳ね|はね返|バウンド|refus|bounc|no penetration";
const NOT_MADE: &str =
    "未実施|実施せず|実施不|試験不|試験なし|試験無|測定不|欠測|中止|no test|not carried out|abandon|abort";

/// What became of a test whose log gives words in place of a count.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    Sank,
    Refused,
    NotMade,
}

impl Outcome {
    /// Of several that `remarks` tell of, the least favourable.
    pub fn told_by(remarks: &str) -> Option<Self> {
        let remarks = normalise(remarks).to_lowercase().replace('.', "");
        let says = |phrases: &str| phrases.split('|').any(|phrase| remarks.contains(phrase));
        let mut words = remarks.split(|letter: char| !letter.is_ascii_alphabetic());
        let sank = says(SANK) || words.any(|word| SANK_IN_SHORT.contains(&word));
        let outcomes = [(sank, Self::Sank), (says(REFUSED), Self::Refused), (says(NOT_MADE), Self::NotMade)];
        outcomes.into_iter().find_map(|(is_told, outcome)| is_told.then_some(outcome))
    }
}

/// The blows for a standard drive. A refusal is never scaled up.
pub fn n_value(blows: f64, drive: f64) -> f64 {
    if drive > DRIVE { blows * DRIVE / drive } else { blows }
}

pub fn says_sank(remark: &str) -> bool {
    Outcome::told_by(remark) == Some(Outcome::Sank)
}

/// Whether a remark says that the sampler would not go in, and gives no count.
pub fn says_refused(remark: &str) -> bool {
    Outcome::told_by(remark) == Some(Outcome::Refused)
        && !normalise(remark).contains(|letter: char| letter.is_ascii_digit())
}

/// The blows, and the drive in metres if it is given, of a count that is more than a number: WOH, >50 or 50/12cm.
pub fn written(text: &str) -> Option<(f64, Option<f64>)> {
    let text = normalise(text).to_ascii_lowercase().replace(" for ", "/").replace("blows", "").replace([' ', '回'], "");
    if decimal(&text).is_some() {
        return None;
    }
    // The increments may come first, as in "1,2/2,3,3,4 N=12".
    let text = text.rsplit("n=").next()?;
    let (count, drive) = text.split_once('/').map_or((text, None), |(count, drive)| (count, Some(drive)));
    if says_sank(count) || count == "sw" {
        return Some((0.0, None));
    }
    if says_refused(count) || ["r", "ref"].contains(&count.trim_end_matches('.')) {
        return Some((REFUSAL, None));
    }
    let count = count.trim_start_matches(['>', '=', '≥', '≧']).trim_end_matches(['+', '<', '*', '超']);
    let blows = decimal(count.trim_end_matches("以上"))?;
    Some((blows, if let Some(drive) = drive { Some(length(drive, blows)?) } else { None }))
}

fn length(drive: &str, blows: f64) -> Option<f64> {
    let (number, unit) = drive.split_at(drive.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(drive.len()));
    let number = decimal(number)?;
    // Without a unit, centimetres give the lower N. They are not meant where the test was stopped, or past 1.5 m.
    let usual = if blows >= REFUSAL || number >= 150.0 { "mm" } else { "cm" };
    Some(number * unit_factor(if unit.is_empty() { usual } else { unit }, Measure::Length).ok()?)
}
