//! Users' files, turned into a calculator's inputs. What cannot be read for certain is asked about, never guessed.
//!
//! `text` decodes bytes and splits them into a grid, which `tabular` reads. A `workbook` gives it a grid for each sheet.
//! AGS has a structure of its own and goes through `ags`. A `borehole` comes from AGS or from XML, and fills two tables.
//! A `dxf` drawing gives a slope its section, and a `foreign` format is refused by name.
//! An `investigation` places the laboratory's `specimens` on it, from AGS or from Japan's `soil_tests`, whether they come
//! in one file or in a `delivery` of many.
//! For a table that accumulates, `record` then joins the datasets to the rows that are already there.

mod ags;
mod answers;
mod borehole;
mod dataset;
pub mod delivery;
pub mod dxf;
mod foreign;
mod investigation;
mod penetration;
mod problems;
mod record;
mod remarks;
mod soil_tests;
mod specimens;
mod tabular;
mod text;
mod vocabulary;
pub mod workbook;

pub use answers::Answers;
pub use dataset::Dataset;
pub use foreign::check_format;
pub use record::{Addition, join};
pub use remarks::{Contents, Preview, Remarks};
pub use text::{block, decode, export};

use crate::framework::{Field, Problems};
use crate::text::t;
use investigation::Investigation;
use problems::{MOST_ROWS, refuse, too_many_rows};
use text::grid::Grid;

/// Reads `text` into `table`. `fields` are all of the calculator's, since a file may settle one of those too.
pub fn read(
    text: &str,
    table: &'static Field,
    fields: &[&'static Field],
    answers: &Answers,
    remarks: &mut Remarks,
) -> Result<Vec<Dataset>, Problems> {
    #[cfg(any(feature = "whole", not(target_arch = "wasm32")))]
    if dxf::is_dxf(text) {
        return Ok(vec![dxf::read(text, table, fields, answers, remarks)?]);
    }
    let is_soil_test = soil_tests::is_root(&borehole::xml::root_name(text));
    let datasets = match Investigation::for_table(table, fields) {
        Some(mut investigation) if is_soil_test || borehole::exchange::is_xml(text) || ags::is_ags(text) => {
            investigation.add("", text, remarks)?;
            investigation.finish(&answers.existing_hole, &mut remarks.notices)?
        }
        None if is_soil_test => soil_tests::datasets(text, table, &mut remarks.notices)?,
        None if borehole::exchange::is_xml(text) => {
            let message = t!(
                "XML is read only as a borehole or a soil test. Import a borehole into “Ground profile” or “Liquefaction”.",
                "読み込める XML はボーリングデータと土質試験データです。ボーリングデータは「地盤モデル」か「液状化の判定」で読み込んでください。",
            );
            return Err(refuse("no-data", message).into());
        }
        None if ags::is_ags(text) => ags::read(text, table, remarks)?,
        _ => {
            let grid = Grid::sniff(text).ok_or_else(|| too_many_rows(MOST_ROWS))?;
            tabular::read(&grid, table, fields, answers, remarks)?
        }
    };
    Ok(named(datasets, table))
}

/// The same, for a workbook.
pub fn read_workbook(
    bytes: &[u8],
    table: &'static Field,
    fields: &[&'static Field],
    answers: &Answers,
    remarks: &mut Remarks,
) -> Result<Vec<Dataset>, Problems> {
    let read_grid = |grid: &Grid, answers: &Answers, remarks: &mut Remarks| {
        tabular::read(grid, table, fields, answers, remarks).map(|datasets| named(datasets, table))
    };
    let mut datasets = workbook::read(bytes, answers, table.is_site_record, remarks, &read_grid)?;
    if let [only] = &mut datasets[..]
        && table.is_site_record
        && ["Sheet", "シート"].iter().any(|start| only.name.starts_with(start))
    {
        only.name.clear();
    }
    Ok(named(datasets, table))
}

/// In a site's record, datasets of one name are one instrument's, and each row carries that name.
fn named(datasets: Vec<Dataset>, table: &Field) -> Vec<Dataset> {
    let may_share = table.is_site_record && datasets.iter().all(|dataset| !dataset.name.is_empty());
    let datasets = if may_share { datasets } else { dataset::named_apart(datasets) };
    if table.is_site_record { record::stamp(datasets, table) } else { datasets }
}
