//! Oedometer, compaction and unconfined compression tests.

use super::group::{Entry, Groups};
use super::harvest::{Doubt, Harvest, cells};
use super::increments::{self, is_same_void_ratio};
use super::keys::{LOCATION, Lots, SPECIMEN, TEST, sorted_by};
use crate::text::t;
use crate::units::Measure::{Density, Percent, Pressure, Ratio};

const RESTARTED: Doubt = (
    "steps-restart",
    t!(
        "Step numbers start again within a specimen, so a new test is taken to start at these lines: {lines}.",
        "同じ供試体で段階番号が繰り返されるため、次の行から別の試験としています：{lines}",
    ),
);

const UNORDERED: Doubt = (
    "order-assumed",
    t!(
        "The step numbers do not give an order, so the file's is kept. Check the tests at these lines: {lines}.",
        "段階番号から順序が決まらないため、ファイルの順としています。次の行の試験を確認してください：{lines}",
    ),
);

/// Each test of `lots`, with its name. `number` is the heading that numbers its steps.
fn tests<'a>(lots: &Lots<'a>, number: &str, harvest: &mut Harvest) -> Vec<(String, Vec<Entry<'a>>)> {
    let mut tests = Vec::new();
    for (name, lot) in lots.named(2) {
        let runs = increments::tests(lot, number);
        runs[1..].iter().for_each(|run| harvest.doubt(RESTARTED, run[0]));
        tests.extend(runs.into_iter().map(|run| (name.clone(), run)));
    }
    tests
}

pub fn oedometer(groups: &Groups, harvest: &mut Harvest) {
    let general = Lots::new(groups.entries("CONG"), SPECIMEN);
    for (name, steps) in tests(&Lots::new(groups.entries("CONS"), SPECIMEN), "CONS_INCN", harvest) {
        let (steps, is_certain) = increments::in_order(&steps);
        if !is_certain {
            harvest.doubt(UNORDERED, steps[0]);
        }
        let initial = initial_void_ratio(&steps, general.matching(steps[0]));
        let mut rows = Vec::from_iter(initial.map(|_| cells(&[("stress", Some(0.0)), ("voidRatio", initial)])));
        for (step, stress, void_ratio) in load_steps(&steps) {
            rows.extend(harvest.complete(step, &[("stress", stress), ("voidRatio", void_ratio)]));
        }
        harvest.add(name, rows, Vec::new());
    }
}

/// `general` are the specimen's rows of `CONG`.
pub fn initial_void_ratio(steps: &[Entry], general: &[Entry]) -> Option<f64> {
    match general {
        [] => None,
        [only] => only.number("CONG_IVR", Ratio, ""),
        _ => steps[0].number("CONS_IVR", Ratio, ""),
    }
}

/// Each step, with the stress and the void ratio at its end.
pub fn load_steps<'a>(steps: &[Entry<'a>]) -> impl Iterator<Item = (Entry<'a>, Option<f64>, Option<f64>)> {
    steps.iter().enumerate().map(|(index, &step)| {
        let end = step.number("CONS_INCE", Ratio, "");
        let next = steps.get(index + 1).and_then(|next| next.number("CONS_IVR", Ratio, ""));
        let void_ratio = next.filter(|&next| end.is_none_or(|end| is_same_void_ratio(end, next))).or(end);
        (step, step.number("CONS_INCF", Pressure, "kPa"), void_ratio)
    })
}

pub fn compaction(groups: &Groups, harvest: &mut Harvest) {
    let general = Lots::new(groups.entries("CMPG"), TEST);
    for (name, points) in tests(&Lots::new(groups.entries("CMPT"), TEST), "CMPT_TESN", harvest) {
        let gravity = general.matching(points[0]).first().and_then(|test| test.number("CMPG_PDEN", Density, "Mg/m3"));
        let row = |point: Entry| {
            let (water, density) = (point.number("CMPT_MC", Percent, "%"), point.number("CMPT_DDEN", Density, "Mg/m3"));
            harvest.complete(point, &[("waterContent", water), ("dryDensity", density)])
        };
        let rows = sorted_by(&points, "CMPT_TESN").into_iter().filter_map(row).collect();
        harvest.add(name, rows, cells(&[("specificGravity", gravity)]));
    }
}

/// All of a group's specimens together, and then each borehole's.
pub fn strengths(groups: &Groups, harvest: &mut Harvest) {
    for (group, heading, unit) in
        [("RUCS", "RUCS_UCS", "MPa"), ("LUCT", "LUCT_UCS", "kPa"), ("ROCK", "ROCK_UCS", "MPa")]
    {
        let strength = |entry: Entry| [("strength", entry.number(heading, Pressure, unit))];
        let mut entries = groups.entries(group);
        // AGS3 keeps every kind of test on rock in one group.
        entries.retain(|entry| group != "ROCK" || !entry.text(heading).is_empty());
        entries.retain(|&entry| harvest.complete(entry, &strength(entry)).is_some());
        let rows = |entries: &[Entry]| entries.iter().map(|&entry| cells(&strength(entry))).collect();
        harvest.add(group.to_owned(), rows(&entries), Vec::new());
        let boreholes = Lots::new(entries, LOCATION);
        for (name, lot) in boreholes.named(1).filter(|_| boreholes.all.len() > 1) {
            harvest.add(format!("{group} {name}"), rows(&sorted_by(lot, "SAMP_TOP")), Vec::new());
        }
    }
}
