//! AGS3 and AGS4: groups of rows, each with its own headings and units.
//!
//! text → `syntax` → `group`s of entries → gathered by their `keys` → `laboratory` or `site` → a `harvest` of datasets.

mod boreholes;
mod groundwater;
mod group;
mod harvest;
mod increments;
mod instruments;
mod keys;
mod laboratory;
mod plasticity;
mod preview;
mod site;
mod specimens;
mod syntax;

use super::borehole::Hole;
use super::dataset::Dataset;
use super::investigation::Location;
use super::problems::{MOST_ROWS, refuse, too_many_rows};
use super::remarks::Remarks;
use super::specimens::Specimen;
use crate::framework::{Field, Notice, Problem};
use crate::text::t;
use group::Groups;
use harvest::Harvest;
pub use syntax::is_ags;

/// Where a table's rows come from.
struct Source {
    /// The groups that hold the rows.
    groups: &'static [&'static str],
    /// Those that say more about them.
    supporting: &'static [&'static str],
    read: fn(&Groups, &mut Harvest),
}

fn source(table: &Field) -> Option<Source> {
    let has = |key| table.columns().iter().any(|column| column.key == key);
    Some(match table.key {
        _ if has("voidRatio") => Source { groups: &["CONS"], supporting: &["CONG"], read: laboratory::oedometer },
        _ if table.is_site_record => {
            Source { groups: &["MOND"], supporting: &["MONG", "ABBR"], read: instruments::record }
        }
        _ if has("date") && has("settlement") => {
            Source { groups: &["MOND"], supporting: &["MONG", "ABBR"], read: site::settlements }
        }
        "points" | "compactionCurve" => {
            Source { groups: &["CMPT"], supporting: &["CMPG"], read: laboratory::compaction }
        }
        "fieldTests" => Source { groups: &["IDEN"], supporting: &[], read: site::densities },
        "specimens" => Source { groups: &["RUCS", "LUCT", "ROCK"], supporting: &[], read: laboratory::strengths },
        "samples" => Source { groups: &["LLPL", "CLSS"], supporting: &["LNMC"], read: plasticity::samples },
        _ => return None,
    })
}

pub fn read(text: &str, table: &'static Field, remarks: &mut Remarks) -> Result<Vec<Dataset>, Problem> {
    let source = source(table).ok_or_else(|| {
        let message = t!(
            "AGS has no group for this table. Use a CSV file or a workbook.",
            "この表に対応する AGS のグループはありません。CSV かブックを使ってください。",
        );
        refuse("no-data", message)
    })?;
    let ((), harvest) = reap(text, table, (source.groups, source.supporting), source.read, remarks)?;
    harvest.finish(source.groups, &mut remarks.notices)
}

pub fn read_holes(text: &str, table: &'static Field, remarks: &mut Remarks) -> Result<Vec<Hole>, Problem> {
    let shown: &[_] = if table.key == "layers" { &["GEOL"] } else { &["ISPT"] };
    let others = [&boreholes::GROUPS[..], &groundwater::GROUPS].concat();
    let (holes, harvest) = reap(text, table, (shown, &others), boreholes::holes, remarks)?;
    harvest.tell_doubts(&mut remarks.notices);
    Ok(holes)
}

/// A fault in the laboratory's groups costs the results that it touches, and never the holes.
pub fn read_specimens(text: &str, table: &'static Field, notices: &mut Vec<Notice>) -> Vec<(Location, Specimen)> {
    let read = |groups: &Groups, harvest: &mut Harvest| {
        let found = specimens::specimens(groups, harvest);
        (found, std::iter::from_fn(|| groups.check_units().err()).collect())
    };
    let (found, faults) = match reap(text, table, (&[], &specimens::GROUPS), read, &mut Remarks::default()) {
        Ok((outcome, harvest)) => {
            harvest.tell_doubts(notices);
            outcome
        }
        Err(problem) => (Vec::new(), vec![problem]),
    };
    let message = t!("Some laboratory results are left out. {reason}", "土質試験の結果の一部を除きました。{reason}");
    notices.extend(
        faults.into_iter().map(|fault| Notice::caution("specimens-left-out", message.with("reason", fault.message))),
    );
    found
}

/// What `read` makes of the groups that are `shown` in the preview and the `others`.
fn reap<T>(
    text: &str,
    table: &'static Field,
    (shown, others): (&[&str], &[&str]),
    read: fn(&Groups, &mut Harvest) -> T,
    remarks: &mut Remarks,
) -> Result<(T, Harvest), Problem> {
    let excerpt = syntax::Excerpt::new(text, &[shown, others].concat());
    let grid = excerpt.grid().ok_or_else(|| too_many_rows(MOST_ROWS))?;
    let groups = excerpt.groups(&grid);
    let mut harvest = Harvest::new(table);
    let found = read(&groups, &mut harvest);
    remarks.preview = preview::of(&groups, shown, &harvest.used);
    groups.check_units()?;
    Ok((found, harvest))
}

#[cfg(test)]
mod tests;
