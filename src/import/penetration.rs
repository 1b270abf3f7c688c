//! A standard penetration test's N-value, from the ways in which logs write it.

use crate::units::{Measure, decimal, normalise, unit_factor};

/// A standard test's drive, in metres.
pub const DRIVE: f64 = 0.3;
/// The count at which a test is stopped.
pub const REFUSAL: f64 = 50.0;

const SANK: [&str; 9] = ["woh", "wor", "wh", "wr", "sw", "selfweight", "ownweight", "weightofhammer", "weightofrod"];
const REFUSED: [&str; 7] = ["refusal", "refused", "bouncing", "貫入不能", "貫入不可", "反発", "反撥"];

/// The blows for a standard drive. A refusal is never scaled up.
pub fn n_value(blows: f64, drive: f64) -> f64 {
    if drive > DRIVE { blows * DRIVE / drive } else { blows }
}

fn letters(text: &str) -> String {
    normalise(text).chars().filter(|c| c.is_alphabetic()).map(|c| c.to_ascii_lowercase()).collect()
}

/// Whether a remark says that the rods sank under their own weight. SW alone may be a well-graded sand.
pub fn says_sank(remark: &str) -> bool {
    let word = letters(remark);
    word.contains("自沈")
        || SANK.iter().any(|known| if known.len() > 3 { word.contains(known) } else { *known == word && word != "sw" })
}

/// Whether a remark says that the sampler would not go in, and nothing more.
pub fn says_refused(remark: &str) -> bool {
    REFUSED.contains(&&*letters(remark))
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
