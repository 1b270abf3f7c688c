//! Each hole's strata, penetration tests and water.

use super::groundwater::Groundwater;
use super::group::{Entry, Groups};
use super::harvest::Harvest;
use super::keys::{LOCATION, Lots};
use crate::import::borehole::outcome::count;
use crate::import::borehole::{Doubt, Hole, Stratum, Test};
use crate::import::penetration::Outcome;
use crate::import::vocabulary::names::tidied;
use crate::mechanics::numeric::sort_by;
use crate::text::t;
use crate::units::Measure::{Length, Percent};

pub const GROUPS: [&str; 2] = ["GEOL", "ISPT"];
/// From the top of a test to the middle of its main drive, after the seating.
const TO_THE_MIDDLE: f64 = 0.3;
/// The seating drive and the main one.
const WHOLE_DRIVE: f64 = 0.45;
/// The count at which the seating drive is stopped.
const SEATING_REFUSAL: f64 = 25.0;

const IMPOSSIBLE_ENERGY: Doubt = (
    "energy-ratio-impossible",
    t!(
        "{holes}: an energy ratio below 25% or above 100% is left blank. Enter the hammer's calibrated value.",
        "{holes}：25% 未満または 100% を超えるエネルギー比は空欄にしています。ハンマーの検定値を入力してください。",
    ),
);

pub fn holes(groups: &Groups, harvest: &mut Harvest) -> Vec<Hole> {
    let all = GROUPS.map(|group| groups.entries(group));
    let [strata, tests] = [0, 1].map(|group| Lots::new(all[group].clone(), LOCATION));
    let groundwater = Groundwater::new(groups);
    let hole = |(name, lot): (String, &[Entry])| {
        let mut strata: Vec<_> = strata.matching(lot[0]).iter().filter_map(|&entry| stratum(entry, harvest)).collect();
        sort_by(&mut strata, |stratum| stratum.top.unwrap_or(0.0));
        let mut doubts = Vec::new();
        let tests = tests.matching(lot[0]).iter().filter_map(|&entry| test(entry, harvest, &mut doubts)).collect();
        let water = groundwater.during_drilling(lot[0], &mut doubts);
        let monitored_water = groundwater.monitored(lot[0], harvest);
        Hole { name, strata, tests, water, monitored_water, doubts }
    };
    Lots::new(all[..2].concat(), LOCATION).named(1).map(hole).collect()
}

fn stratum(entry: Entry, harvest: &mut Harvest) -> Option<Stratum> {
    let [top, bottom] = ["GEOL_TOP", "GEOL_BASE"].map(|heading| entry.number(heading, Length, "m"));
    harvest.complete(entry, &[("top", top), ("bottom", bottom)])?;
    Some(Stratum { top, bottom: bottom?, name: tidied(entry.text("GEOL_DESC")) })
}

fn test(entry: Entry, harvest: &mut Harvest, doubts: &mut Vec<Doubt>) -> Option<Test> {
    let blows = blows(entry, doubts);
    let top = entry.number("ISPT_TOP", Length, "m").filter(|top| *top >= 0.0);
    harvest.complete(entry, &[("depth", top), ("blowCount", blows)])?;
    let stated = entry.number("ISPT_ERAT", Percent, "%").filter(|ratio| *ratio != 0.0);
    let energy_ratio = stated.filter(|ratio| (25.0..=100.0).contains(ratio));
    doubts.extend((energy_ratio != stated).then_some(IMPOSSIBLE_ENERGY));
    Some(Test { depth: top? + TO_THE_MIDDLE, blows: blows?, energy_ratio })
}

/// The count is never scaled, since the penetration given includes the seating drive.
fn blows(entry: Entry, doubts: &mut Vec<Doubt>) -> Option<f64> {
    let reported = entry.text("ISPT_REP").split_once(['N', 'n']).and_then(|(_, rest)| leading_count(rest));
    let counts = [
        sum(entry, &["ISPT_NVAL"]),
        sum(entry, &["ISPT_MAIN"]),
        sum(entry, &["ISPT_INC3", "ISPT_INC4", "ISPT_INC5", "ISPT_INC6"]),
        reported.or(count(entry.text("ISPT_REP"))),
    ];
    // Some programs write 0 wherever they have no value.
    let mut counts = counts.into_iter().flatten();
    counts.clone().find(|blows| *blows > 0.0).or_else(|| match outcome(entry) {
        Some(outcome) => outcome.blows(doubts),
        None => counts.next(),
    })
}

/// Of a test whose main drive has no blows.
fn outcome(entry: Entry) -> Option<Outcome> {
    let texts = ["ISPT_NVAL", "ISPT_REP", "ISPT_REM"].map(|heading| entry.text(heading));
    let [sunk, driven] = ["ISPT_SWP", "ISPT_NPEN"].map(|heading| entry.number(heading, Length, "mm").unwrap_or(0.0));
    let seating = [sum(entry, &["ISPT_SEAT"]), sum(entry, &["ISPT_INC1", "ISPT_INC2"])];
    // A drive that was stopped is reported as "50/75 mm" or "25 for 10 mm".
    let reported = texts[..2].iter().map(|text| leading_count(text));
    let was_stopped = reported.chain(seating).any(|blows| blows >= Some(SEATING_REFUSAL));
    let went_down = sunk > 0.0 || driven >= WHOLE_DRIVE - 1e-9;
    Outcome::told_by(&texts.join(" "))
        .or(was_stopped.then_some(Outcome::Refused))
        .or(went_down.then_some(Outcome::Sank))
}

fn sum(entry: Entry, headings: &[&str]) -> Option<f64> {
    headings.iter().filter_map(|heading| count(entry.text(heading))).reduce(|sum, part| sum + part)
}

/// The count that `text` starts with. A length, as in "450 mm", is none.
fn leading_count(text: &str) -> Option<f64> {
    let text = text.trim_start_matches([' ', '=', '>']);
    let (digits, rest) = text.split_at(text.find(|letter: char| !letter.is_ascii_digit()).unwrap_or(text.len()));
    count(digits).filter(|_| !rest.trim_start().starts_with(['m', 'c', '=']))
}
