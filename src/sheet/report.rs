//! What a calculation produces: numbers always, and their explanation only on demand.

use serde::Serialize;

use super::{Explanation, Locale, Message};
use crate::text::Text;
use crate::units::{Measure, Quantity};

/// The declaration of a result, or of a column of a result table.
#[derive(Clone, Copy, Debug)]
pub struct Output {
    pub key: &'static str,
    pub symbol: &'static str,
    pub measure: Measure,
    pub label: Text,
    pub headline: bool,
    /// Which way a solve rounds: a capacity up, and anything else down.
    pub more_is_safer: bool,
}

impl Output {
    pub const fn new(key: &'static str, symbol: &'static str, measure: Measure, label: Text) -> Self {
        Self { key, symbol, measure, label, headline: false, more_is_safer: false }
    }

    pub const fn more_is_safer(self) -> Self {
        Self { more_is_safer: true, ..self }
    }

    pub const fn headline(self) -> Self {
        Self { headline: true, ..self }
    }
}

pub struct TableOutput {
    pub key: &'static str,
    pub title: Text,
    pub columns: &'static [&'static Output],
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
/// One cell of a result table.
pub enum Cell {
    /// A finite number in the column's base unit.
    Number(f64),
    /// A name that the user gave.
    Text(String),
    /// A verdict: true is a pass.
    Verdict(bool),
    /// No value for this row.
    Blank,
}

impl From<f64> for Cell {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<Option<f64>> for Cell {
    fn from(number: Option<f64>) -> Self {
        number.map_or(Self::Blank, Self::Number)
    }
}

/// How much a notice matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    /// The numbers may not be safe to use as they stand.
    Caution,
    /// Worth knowing when using them.
    Note,
}

pub struct Notice {
    pub code: &'static str,
    pub severity: Severity,
    /// The input that it is about, if it is about one.
    pub path: Option<String>,
    pub message: Message,
}

impl Notice {
    pub fn caution(code: &'static str, message: impl Into<Message>) -> Self {
        Self { code, severity: Severity::Caution, path: None, message: message.into() }
    }

    pub fn note(code: &'static str, message: impl Into<Message>) -> Self {
        Self { severity: Severity::Note, ..Self::caution(code, message) }
    }
}

/// A requirement on a value.
pub struct Check {
    pub code: &'static str,
    pub label: Text,
    pub value: Quantity,
    pub limit: Limit,
}

#[derive(Clone, Copy)]
pub enum Limit {
    AtMost(f64),
    AtLeast(f64),
}

impl Check {
    pub fn passes(&self) -> bool {
        self.limit.allows(self.value.value)
    }
}

impl Limit {
    pub const fn value(self) -> f64 {
        let (Self::AtMost(limit) | Self::AtLeast(limit)) = self;
        limit
    }

    /// Rounding in a unit conversion must not fail a value that is exactly on its limit.
    pub fn allows(self, value: f64) -> bool {
        match self {
            Self::AtMost(limit) => value <= limit + 1e-12 * limit.abs(),
            Self::AtLeast(limit) => value >= limit - 1e-12 * limit.abs(),
        }
    }
}

#[derive(Default)]
pub struct Report {
    pub values: Vec<(&'static Output, f64)>,
    /// Each table's cells, row after row.
    pub tables: Vec<(&'static TableOutput, Vec<Cell>)>,
    pub notices: Vec<Notice>,
    pub checks: Vec<Check>,
    pub explanation: Option<Explanation>,
    /// The results are resistances this time, as a passive thrust is, so more of each is safer.
    pub resisting: bool,
}

impl Report {
    pub fn explained(locale: Locale, wants_steps: bool) -> Self {
        Self { explanation: Some(Explanation::new(locale, wants_steps)), ..Self::default() }
    }

    /// Ready for another run, keeping its memory.
    pub fn clear(&mut self) {
        self.values.clear();
        self.tables.clear();
        self.notices.clear();
        self.checks.clear();
    }

    /// A table's column, if it is all numbers.
    pub fn column(&self, table: &str, column: &Output) -> Option<Vec<f64>> {
        let (table, cells) = self.tables.iter().find(|(known, _)| known.key == table)?;
        let first = table.columns.iter().position(|known| known.key == column.key)?;
        let cells = cells.iter().skip(first).step_by(table.columns.len());
        cells.map(|cell| if let Cell::Number(number) = cell { Some(*number) } else { None }).collect()
    }

    /// Records a result, or leaves it out when there is none.
    pub fn result(&mut self, output: &'static Output, value: impl Into<Option<f64>>) {
        self.values.extend(value.into().map(|value| (output, value + 0.0)));
    }

    pub fn value(&self, key: &str) -> Option<f64> {
        self.values.iter().find(|(output, _)| output.key == key).map(|&(_, value)| value)
    }

    pub fn table<const COLUMNS: usize>(
        &mut self,
        table: &'static TableOutput,
        rows: impl IntoIterator<Item = [impl Into<Cell>; COLUMNS]>,
    ) {
        debug_assert_eq!(table.columns.len(), COLUMNS);
        self.tables.push((table, rows.into_iter().flatten().map(Into::into).collect()));
    }

    pub fn notice(&mut self, notice: Notice) {
        self.notices.push(notice);
    }

    pub fn check(&mut self, code: &'static str, label: Text, value: Quantity, limit: Limit) {
        self.checks.push(Check { code, label, value, limit });
    }

    /// Writes the working and the charts, unless only results were asked for.
    pub fn explain(&mut self, write: impl FnOnce(&mut Explanation)) {
        if let Some(explanation) = &mut self.explanation {
            explanation.results.clone_from(&self.values);
            write(explanation);
        }
    }

    pub fn is_finite(&self) -> bool {
        let mut cells = self.tables.iter().flat_map(|(_, cells)| cells);
        self.values.iter().all(|(_, value)| value.is_finite())
            && cells.all(|cell| !matches!(cell, Cell::Number(number) if !number.is_finite()))
    }
}
