//! Atterberg limits, each with the natural water content of its own specimen.

use super::group::{Entry, Groups};
use super::harvest::{Doubt, Harvest, cells, with_text};
use super::keys::{LOCATION, Lots, SAMPLE, key_part, name, sorted_by};
use crate::text::t;
use crate::units::Measure::{Length, Percent};

/// Far more than are cut from any sample.
const MOST_SPECIMENS: usize = 100;

const UNMATCHED: Doubt = (
    "water-content-unmatched",
    t!(
        "The water content is left blank where none of the sample's is clearly of that specimen ({count}): {lines}.",
        "試料の含水比のうち供試体に対応するものを特定できず、空欄とした行（{count}行）：{lines}",
    ),
);

pub fn samples(groups: &Groups, harvest: &mut Harvest) {
    // AGS3 keeps all classification tests in one group, and often on rows of their own.
    let classified = groups.entries("CLSS");
    let (mut limits, mut moisture) = (groups.entries("LLPL"), groups.entries("LNMC"));
    limits.extend(classified.iter().filter(|entry| !name(**entry, &["CLSS_LL", "CLSS_PL"]).is_empty()));
    moisture.extend(classified);
    moisture.retain(|&entry| entry.text("LNMC_ISNT") != "N" && !entry.overflows() && water_content(entry).is_some());
    let moisture = Lots::new(moisture, SAMPLE);
    for (borehole, lot) in Lots::new(limits, LOCATION).named(1) {
        let mut row = |entry: Entry, of_sample: &[Entry]| {
            let liquid = liquid_limit(entry);
            let depth = entry.number("SPEC_DPTH", Length, "m").or(entry.number("SAMP_TOP", Length, "m"));
            let index = index(entry).filter(|index| *index > 0.0);
            let needed = [("depth", depth), ("liquidLimit", liquid), ("plasticityIndex", index)];
            let mut row = harvest.complete(entry, &needed)?;
            let water = water_content(entry).or_else(|| own_water_content(entry, of_sample));
            if water.is_none() && !of_sample.is_empty() {
                harvest.doubt(UNMATCHED, entry);
            }
            row.extend(cells(&[("waterContent", water)]));
            Some(with_text(row, "name", name(entry, &SAMPLE[..2])))
        };
        let lot = sorted_by(lot, "SAMP_TOP");
        let rows = lot.into_iter().filter_map(|entry| row(entry, moisture.matching(entry))).collect();
        harvest.add(borehole, rows, Vec::new());
    }
}

/// Limits are percentages, though the dictionary gives the index no unit and files write that as a dash.
fn limit(entry: Entry, heading: &'static str) -> Option<f64> {
    entry.number_in(heading, Percent, "%").filter(|limit| *limit > 0.0)
}

fn liquid_limit(entry: Entry) -> Option<f64> {
    limit(entry, "LLPL_LL").or(limit(entry, "CLSS_LL"))
}

/// 0 for a soil that is not plastic.
pub fn index(entry: Entry) -> Option<f64> {
    let says_so = |heading: &&str| entry.text(heading).replace(['.', '/'], "").eq_ignore_ascii_case("NP");
    if ["LLPL_LL", "LLPL_PL", "LLPL_PI", "CLSS_LL", "CLSS_PL"].iter().any(says_so) {
        return Some(0.0);
    }
    let plastic = limit(entry, "LLPL_PL").or(limit(entry, "CLSS_PL"));
    entry.number_in("LLPL_PI", Percent, "%").or_else(|| Some(liquid_limit(entry)? - plastic?))
}

fn water_content(entry: Entry) -> Option<f64> {
    entry.number("LNMC_MC", Percent, "%").or(entry.number("CLSS_NMC", Percent, "%"))
}

/// Laboratories often give each test its own specimen reference, so one at the same depth will do if it is alone.
fn own_water_content(specimen: Entry, of_sample: &[Entry]) -> Option<f64> {
    let same = |other: Entry, heading| key_part(other, heading) == key_part(specimen, heading);
    let is_unplaced = |other: Entry| other.text("SPEC_DPTH").is_empty() || specimen.text("SPEC_DPTH").is_empty();
    let distance = |other: Entry| match (same(other, "SPEC_DPTH"), same(other, "SPEC_REF")) {
        (true, true) => Some(0),
        (false, true) if is_unplaced(other) => Some(1),
        (true, false) => Some(2),
        _ => is_unplaced(other).then_some(3),
    };
    let others = || of_sample.iter().copied().take(MOST_SPECIMENS);
    let nearest = others().filter_map(distance).min()?;
    let mut values = others().filter(|&other| distance(other) == Some(nearest)).filter_map(water_content);
    values.next().filter(|first| values.all(|value| value.total_cmp(first).is_eq()))
}
