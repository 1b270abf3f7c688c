//! Users' files, turned into a calculator's inputs. What cannot be read for certain is asked about, never guessed.
//!
//! bytes → `decode` → text → `grid` → cells → `tabular`, which takes them through `layout` (header and data), `mapping`
//! (columns and units), `rows`, `groups` (tests) and `datasets`. AGS has a structure of its own and goes through `ags`.
//! A `borehole` comes from AGS or from XML, and fills two tables. A `workbook` gives `tabular` a grid for each of its sheets.
//! For a table that accumulates, `record` then joins the datasets to the rows that are already there.

mod ags;
pub mod block;
mod borehole;
mod cells;
mod clock;
mod column_units;
mod conventions;
mod datasets;
pub mod decode;
pub mod export;
pub mod grid;
mod groups;
mod header;
mod instruments;
mod layout;
mod mapping;
mod plates;
mod preview;
mod record;
mod rows;
mod series;
mod sideways;
mod tabular;
#[cfg(test)]
mod tabular_tests;
mod vocabulary;
pub mod workbook;

use serde::Serialize;

use crate::sheet::{Field, Kind, Message, Notice, Problem, Problems, Value};
use crate::text::{Text, t};
use crate::units::date::Order;
use grid::Grid;
pub use preview::Preview;
pub use record::Addition;

pub const MOST_BYTES: usize = 20_000_000;
pub const MOST_ROWS: usize = 100_000;
/// Of the lines or names in one message.
const MOST_SHOWN: usize = 12;

/// The answers to questions that a file may raise.
#[derive(Clone, Debug, Default)]
pub struct Answers {
    pub sheet: Option<String>,
    /// Each key's column, counted from zero, or `None` for a key that the file does not have.
    pub columns: Vec<(String, Option<usize>)>,
    pub column_units: Vec<(String, String)>,
    pub date_order: Option<Order>,
    pub decimal_comma: Option<bool>,
    pub skip_unreadable: bool,
}

#[derive(Debug, Default, Serialize)]
pub struct Dataset {
    pub name: String,
    pub inputs: Value,
    /// Inputs that the file should have settled and does not, so that an earlier value must not stand.
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    pub clears: &'static [&'static str],
    /// Inputs that the file does not give, and that hold a usual value. A `*` stands for every row.
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    pub assumes: &'static [&'static str],
}

/// What comes out of a file beside its datasets, whether or not it could be read.
#[derive(Default)]
pub struct Remarks {
    pub notices: Vec<Notice>,
    pub preview: Option<Preview>,
    pub workbook: Option<workbook::Contents>,
}

fn refuse(code: &'static str, message: impl Into<Message>) -> Problem {
    Problem::new("file", code, message)
}

/// `message` with the count of `lines` and the first few of them.
fn listing(message: Text, lines: &[usize]) -> Message {
    message.with("count", lines.len()).with("lines", &*first_few(lines))
}

fn first_few(items: &[impl ToString]) -> String {
    let shown = items.iter().take(MOST_SHOWN).map(ToString::to_string);
    shown.chain((items.len() > MOST_SHOWN).then(|| "…".to_owned())).collect::<Vec<_>>().join(", ")
}

fn check_rows(table: &Field, count: usize) -> Result<(), Problem> {
    match table.kind {
        Kind::Table { most, .. } if count > most => Err(too_many_rows(most)),
        _ => Ok(()),
    }
}

fn too_many_rows(most: usize) -> Problem {
    let message = t!(
        "The file has more than {most} rows. Thin it out or split it.",
        "行数が {most} 行を超えています。間引くか分割してください。",
    );
    refuse("too-many-rows", message.with("most", most))
}

fn no_data() -> Problem {
    let message = t!(
        "No rows of numbers were found. Choose a CSV, text, workbook or AGS file of readings.",
        "数値の行が見つかりません。測定値の入った CSV・テキスト・ブック・AGS ファイルを選んでください。",
    );
    refuse("no-data", message)
}

/// Reads `text` into `table`. `fields` are all of the calculator's, since a file may settle one of those too.
pub fn read(
    text: &str,
    table: &'static Field,
    fields: &[&Field],
    answers: &Answers,
    remarks: &mut Remarks,
) -> Result<Vec<Dataset>, Problems> {
    let datasets = match borehole::tests_beside(table, fields) {
        Some(tests) if borehole::exchange::is_xml(text) => {
            borehole::datasets(vec![borehole::exchange::read(text, table, remarks)?], tests, &mut remarks.notices)?
        }
        Some(tests) if ags::is_ags(text) => {
            borehole::datasets(ags::read_holes(text, table, remarks)?, tests, &mut remarks.notices)?
        }
        None if borehole::exchange::is_xml(text) => {
            let message = t!(
                "XML is read only as a borehole. Import it into “Ground profile” or “Liquefaction”.",
                "XML はボーリングデータとしてのみ読み込めます。「地盤モデル」か「液状化の判定」で読み込んでください。",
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
    fields: &[&Field],
    answers: &Answers,
    remarks: &mut Remarks,
) -> Result<Vec<Dataset>, Problems> {
    let read_grid = |grid: &Grid, answers: &Answers, remarks: &mut Remarks| {
        tabular::read(grid, table, fields, answers, remarks).map(|datasets| named(datasets, table))
    };
    let mut datasets = workbook::read(bytes, answers, table.accumulates, remarks, &read_grid)?;
    if let [only] = &mut datasets[..]
        && table.accumulates
        && ["Sheet", "シート"].iter().any(|start| only.name.starts_with(start))
    {
        only.name.clear();
    }
    Ok(named(datasets, table))
}

/// In a record, datasets of one name are one instrument's, and each row carries that name.
fn named(datasets: Vec<Dataset>, table: &Field) -> Vec<Dataset> {
    let may_share = table.accumulates && datasets.iter().all(|dataset| !dataset.name.is_empty());
    let datasets = if may_share { datasets } else { datasets::named_apart(datasets) };
    if table.accumulates { record::stamp(datasets, table) } else { datasets }
}

/// What becomes of the datasets that were read: a table that accumulates makes one of them all.
pub fn finish(
    datasets: Vec<Dataset>,
    table: &'static Field,
    addition: &Addition,
    remarks: &mut Remarks,
) -> Result<Vec<Dataset>, Problems> {
    if table.accumulates {
        Ok(vec![record::join(&datasets, table, addition, &mut remarks.notices)?])
    } else {
        Ok(datasets)
    }
}
