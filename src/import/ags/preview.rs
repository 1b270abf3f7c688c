//! Which headings, units and lines of the groups that hold a table's rows were used, and which were left.

use super::group::{Entry, Group, Groups};
use super::keys::{SERIES, TEST};
use crate::import::remarks::{Lines, Preview};
use crate::import::vocabulary::names::{GROUP, ORDER};

const ROWS_SHOWN: usize = 6;

/// The key that a heading is read as. `is_curve` if rows are gathered into tests, and not listed one by one.
fn key_of(heading: &str, is_curve: bool) -> Option<&'static str> {
    Some(match heading {
        "CONS_INCF" => "stress",
        "CONS_INCE" | "CONS_IVR" => "voidRatio",
        "CMPT_MC" | "IDEN_MC" | "CLSS_NMC" => "waterContent",
        "CMPT_DDEN" => "dryDensity",
        "IDEN_IDEN" => "wetDensity",
        "RUCS_UCS" | "LUCT_UCS" | "ROCK_UCS" => "strength",
        "LLPL_LL" | "CLSS_LL" => "liquidLimit",
        "LLPL_PL" | "LLPL_PI" | "CLSS_PL" => "plasticityIndex",
        "MOND_DTIM" | "IDEN_DATE" => "date",
        "MOND_RDNG" | "MOND_UNIT" => "settlement",
        "CONS_INCN" | "CMPT_TESN" => ORDER,
        "IDEN_DPTH" | "IDEN_TESN" | "GEOL_DESC" => "name",
        "GEOL_TOP" | "GEOL_BASE" => "thickness",
        "ISPT_TOP" => "depth",
        "ISPT_NVAL" | "ISPT_MAIN" | "ISPT_INC3" | "ISPT_INC4" | "ISPT_INC5" | "ISPT_INC6" => "blowCount",
        "ISPT_ERAT" => "energyRatio",
        "LOCA_ID" => GROUP,
        _ if is_curve && (TEST.contains(&heading) || SERIES.contains(&heading)) => GROUP,
        _ => return None,
    })
}

/// The headings are those of the first of the groups `names` that has rows. They are fixed by the format, so no column
/// is offered for choosing.
pub fn of(groups: &Groups, names: &[&str], used: &[usize]) -> Option<Preview> {
    let group = groups.0.iter().find(|group| names.contains(&group.name) && !group.is_empty())?;
    let first = group.entries().next()?;
    let shown = |text: &str| text.chars().take(60).collect::<String>();
    let title = |heading: &&str| match first.unit(heading) {
        "" | "<UNITS>" => shown(heading),
        unit => shown(&format!("{heading} ({unit})")),
    };
    let key = |heading: &&str| match (group.name, *heading) {
        ("LLPL" | "CLSS", "SPEC_DPTH" | "SAMP_TOP") => Some("depth"),
        (name, heading) => key_of(heading, matches!(name, "CONS" | "CMPT" | "MOND")),
    };
    // AGS4's first cell says what the line is.
    let headings: Vec<_> = group.headings.iter().copied().filter(|heading| *heading != "HEADING").collect();
    let row = |entry: Entry| headings.iter().map(|heading| shown(entry.text(heading))).collect();
    let mut used = used.to_vec();
    used.sort_unstable();
    let all = groups.0.iter().filter(|group| names.contains(&group.name)).flat_map(Group::entries);
    let (used, left): (Vec<_>, Vec<_>) = all.map(Entry::line).partition(|line| used.binary_search(line).is_ok());
    Some(Preview {
        header: headings.iter().map(title).collect(),
        rows: group.entries().take(ROWS_SHOWN).map(row).collect(),
        uses: headings.iter().map(key).collect(),
        used: Lines::of(&used),
        left: Lines::of(&left),
        ..Preview::default()
    })
}
