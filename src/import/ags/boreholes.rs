//! Each hole's strata, penetration tests and water strikes.

use super::group::{Entry, Groups};
use super::harvest::Harvest;
use super::keys::{LOCATION, Lots};
use crate::import::borehole::{Hole, Stratum, Test};
use crate::import::vocabulary::names::tidied;
use crate::mechanics::numeric::sort_by;
use crate::units::Measure::{Length, Percent};
use crate::units::decimal;

pub const GROUPS: [&str; 5] = ["GEOL", "ISPT", "WSTG", "WSTD", "WSTK"];
/// Struck, and risen to. The last two are AGS3's.
const WATER: [&str; 4] = ["WSTG_DPTH", "WSTD_POST", "WSTK_DEP", "WSTK_POST"];
/// From the top of a test to the middle of its main drive, after the seating.
const TO_THE_MIDDLE: f64 = 0.3;

pub fn holes(groups: &Groups, harvest: &mut Harvest) -> Vec<Hole> {
    let all = GROUPS.map(|group| groups.entries(group));
    let [strata, tests] = [0, 1].map(|group| Lots::new(all[group].clone(), LOCATION));
    let strikes = Lots::new(all[2..].concat(), LOCATION);
    let hole = |(name, lot): (String, &[Entry])| {
        let mut strata: Vec<_> = strata.matching(lot[0]).iter().filter_map(|&entry| stratum(entry, harvest)).collect();
        sort_by(&mut strata, |stratum| stratum.top.unwrap_or(0.0));
        let tests = tests.matching(lot[0]).iter().filter_map(|&entry| test(entry, harvest)).collect();
        let readings =
            strikes.matching(lot[0]).iter().flat_map(|entry| WATER.map(|key| entry.number(key, Length, "m")));
        Hole { name, strata, tests, water: readings.flatten().collect(), doubts: Vec::new() }
    };
    Lots::new(all[..2].concat(), LOCATION).named(1).map(hole).collect()
}

fn stratum(entry: Entry, harvest: &mut Harvest) -> Option<Stratum> {
    let [top, bottom] = ["GEOL_TOP", "GEOL_BASE"].map(|heading| entry.number(heading, Length, "m"));
    harvest.complete(entry, &[("top", top), ("bottom", bottom)])?;
    Some(Stratum { top, bottom: bottom?, name: tidied(entry.text("GEOL_DESC")) })
}

/// The count is never scaled, since the penetration given includes the seating drive.
fn test(entry: Entry, harvest: &mut Harvest) -> Option<Test> {
    let count = |heading| decimal(entry.text(heading)).filter(|blows| (0.0..1e4).contains(blows));
    let parts = ["ISPT_INC3", "ISPT_INC4", "ISPT_INC5", "ISPT_INC6"].into_iter().filter_map(count);
    let blows = count("ISPT_NVAL").or(count("ISPT_MAIN")).or(parts.reduce(|sum, part| sum + part));
    let top = entry.number("ISPT_TOP", Length, "m").filter(|top| *top >= 0.0);
    harvest.complete(entry, &[("depth", top), ("blowCount", blows)])?;
    let energy_ratio = entry.number("ISPT_ERAT", Percent, "%").filter(|ratio| *ratio > 0.0);
    Some(Test { depth: top? + TO_THE_MIDDLE, blows: blows?, energy_ratio })
}
