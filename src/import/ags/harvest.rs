//! The datasets that come out of a file, and what was left out or is in doubt.

use super::group::Entry;
use crate::framework::{Field, Notice, Problem, Value};
pub use crate::import::dataset::cells;
use crate::import::dataset::{Cells, Dataset};
use crate::import::problems::{listing, refuse};
use crate::text::{Text, t};

/// Far more than any site has.
const MOST_TESTS: usize = 2000;

/// A caution's code, and its message with places for `{count}` and `{lines}`.
pub type Doubt = (&'static str, Text);

const INCOMPLETE: Doubt = (
    "rows-incomplete",
    t!(
        "Lines left out for a missing or non-plastic value ({count}): {lines}.",
        "値がない、または非塑性のため読み込まなかった行（{count}行）：{lines}",
    ),
);

const OVERFLOWING: Doubt = (
    "rows-too-wide",
    t!(
        "Lines left out for having more cells than headings ({count}): {lines}.",
        "見出しよりセルが多いため読み込まなかった行（{count}行）：{lines}",
    ),
);

pub fn with_text(mut row: Cells, key: &str, text: String) -> Cells {
    row.push((key.to_owned(), Value::Text(text)));
    row
}

pub struct Harvest {
    table: &'static Field,
    datasets: Vec<Dataset>,
    doubts: Vec<(Doubt, Vec<usize>)>,
    /// The lines that gave a row.
    pub used: Vec<usize>,
}

impl Harvest {
    pub fn new(table: &'static Field) -> Self {
        Self { table, datasets: Vec::new(), doubts: Vec::new(), used: Vec::new() }
    }

    pub fn doubt(&mut self, doubt: Doubt, entry: Entry) {
        match self.doubts.iter_mut().find(|(known, _)| known.0 == doubt.0) {
            Some((_, lines)) => lines.push(entry.line()),
            None => self.doubts.push((doubt, vec![entry.line()])),
        }
    }

    /// The row, if it has all of `needed`.
    pub fn complete(&mut self, entry: Entry, needed: &[(&str, Option<f64>)]) -> Option<Cells> {
        let row = cells(needed);
        if entry.overflows() || row.len() < needed.len() {
            self.doubt(if entry.overflows() { OVERFLOWING } else { INCOMPLETE }, entry);
            return None;
        }
        self.used.push(entry.line());
        Some(row)
    }

    /// `inputs` are those outside the table.
    pub fn add(&mut self, name: String, rows: Vec<Cells>, inputs: Cells) {
        self.datasets.extend(Dataset::of_rows(name, self.table, rows, inputs));
    }

    pub fn tell_doubts(&self, notices: &mut Vec<Notice>) {
        notices
            .extend(self.doubts.iter().map(|((code, message), lines)| Notice::caution(code, listing(*message, lines))));
    }

    /// `groups` are those that were looked in.
    pub fn finish(self, groups: &[&str], notices: &mut Vec<Notice>) -> Result<Vec<Dataset>, Problem> {
        if self.datasets.len() > MOST_TESTS {
            let message = t!(
                "The file has more than {most} tests. Split it.",
                "試験の数が {most} を超えています。ファイルを分割してください。",
            );
            return Err(refuse("too-many-rows", message.with("most", MOST_TESTS)));
        }
        self.tell_doubts(notices);
        if self.datasets.is_empty() {
            let message = t!(
                "This AGS file has no usable {groups} rows.",
                "この AGS ファイルには使用できる {groups} の行がありません。",
            );
            return Err(refuse("no-data", message.with("groups", &*groups.join(" / "))));
        }
        Ok(self.datasets)
    }
}
