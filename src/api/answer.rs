//! A report or a refusal, put into words.

use std::collections::BTreeMap;
use std::fmt;

use serde::ser::{Serialize, Serializer};

use crate::sheet::chart::Chart;
use crate::sheet::{Calculator, Cell, Limit, Locale, Output, Problems, Report, Severity, Step, Value};

/// What a calculation found.
#[derive(Clone, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct Answer {
    /// By key. A result that does not apply is absent.
    pub results: BTreeMap<&'static str, Figure>,
    /// By key.
    pub tables: BTreeMap<&'static str, Table>,
    /// Cautions first.
    pub notices: Vec<Notice>,
    /// The requirements that the inputs asked to have checked.
    pub checks: Vec<Check>,
    /// The working, in order.
    pub steps: Vec<Step>,
    /// Sketches and charts, in order.
    pub charts: Vec<Chart>,
}

/// One result.
#[derive(Clone, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct Figure {
    /// Finite, and in the base unit whatever the display units.
    pub value: f64,
    /// The base unit.
    pub unit: &'static str,
    /// The value in display units, rounded, with its unit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
}

/// A table of results. It serializes as a list of rows keyed by column.
#[derive(Clone, Debug)]
pub struct Table {
    columns: &'static [&'static Output],
    cells: Vec<Cell>,
}

impl Table {
    /// The cells of one column from the top, or none if there is no such column.
    pub fn column(&self, key: &str) -> impl Iterator<Item = &Cell> {
        let first = self.columns.iter().position(|column| column.key == key).unwrap_or(self.cells.len());
        self.cells.iter().skip(first).step_by(self.columns.len())
    }

    /// Empties a long table of numbers alone, giving its columns' keys and its cells.
    pub(crate) fn take_numbers(&mut self) -> Option<(Vec<&'static str>, Vec<f64>)> {
        let mut numbers = Vec::with_capacity(self.cells.len());
        for cell in Some(&self.cells).filter(|cells| cells.len() > 40)? {
            let Cell::Number(number) = cell else { return None };
            numbers.push(*number);
        }
        self.cells.clear();
        Some((self.columns.iter().map(|column| column.key).collect(), numbers))
    }
}

impl Serialize for Table {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        struct Row<'a>(&'static [&'static Output], &'a [Cell]);
        impl Serialize for Row<'_> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let cells = self.0.iter().zip(self.1).filter(|(_, cell)| **cell != Cell::Blank);
                serializer.collect_map(cells.map(|(column, cell)| (column.key, cell)))
            }
        }
        serializer.collect_seq(self.cells.chunks(self.columns.len()).map(|cells| Row(self.columns, cells)))
    }
}

/// Something to know before using the numbers.
#[derive(Clone, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct Notice {
    /// Stable across releases and languages.
    pub code: &'static str,
    /// How much it matters.
    pub severity: Severity,
    /// The path of the input that it is about, if it is about one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<String>,
    /// Absent when only results were asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
}

impl Notice {
    pub(super) fn new(notice: crate::sheet::Notice, locale: Option<Locale>) -> Self {
        let message = locale.map(|locale| locale.say(notice.message));
        Self { code: notice.code, severity: notice.severity, field: notice.path, message }
    }
}

/// A requirement and its verdict.
#[derive(Clone, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct Check {
    /// Stable across releases and languages.
    pub code: &'static str,
    /// Whether the requirement is met.
    pub passes: bool,
    /// The requirement with its numbers. Absent when only results were asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
}

impl Answer {
    pub(super) fn new(calculator: &Calculator, report: Report, locale: Locale) -> Self {
        let Report { values, tables, mut notices, checks, explanation, .. } = report;
        debug_assert!(values.iter().all(|(output, _)| calculator.results.iter().any(|known| known.key == output.key)));
        let worded = explanation.is_some();
        let (steps, charts) = explanation.map(|page| (page.steps, page.charts)).unwrap_or_default();
        notices.sort_by_key(|notice| notice.severity);

        let mut answer =
            Self { results: BTreeMap::new(), tables: BTreeMap::new(), notices: vec![], checks: vec![], steps, charts };
        for (output, value) in values {
            let text = worded.then(|| locale.quantity(output.measure.of(value)));
            answer.results.insert(output.key, Figure { value, unit: output.measure.base().symbol, text });
        }
        for (table, cells) in tables {
            answer.tables.insert(table.key, Table { columns: table.columns, cells });
        }
        for notice in notices {
            answer.notices.push(Notice::new(notice, worded.then_some(locale)));
        }
        for check in checks {
            let passes = check.passes();
            let message = worded.then(|| {
                let (signs, limit) = match check.limit {
                    Limit::AtMost(limit) => ([">", "≤"], limit),
                    Limit::AtLeast(limit) => (["<", "≥"], limit),
                };
                let (value, limit) = (locale.quantity(check.value), locale.quantity(check.value.measure.of(limit)));
                format!("{}: {value} {} {limit}", locale.text(check.label), signs[usize::from(passes)])
            });
            answer.checks.push(Check { code: check.code, passes, message });
        }
        answer
    }
}

/// Why there is no answer.
#[derive(Clone, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct Refusal {
    /// All of them at once.
    pub errors: Vec<Error>,
    /// The nearest that a solve came to its target.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) best: Option<Value>,
}

/// One thing to mend.
#[derive(Clone, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct Error {
    /// Where it is: `layers.0.thickness`.
    pub field: String,
    /// Stable across releases and languages.
    pub code: &'static str,
    /// What is wrong and how to mend it.
    pub message: String,
}

impl Refusal {
    pub(crate) fn new(problems: impl Into<Problems>, locale: Locale) -> Self {
        let errors = problems.into().into_iter();
        Self {
            errors: errors.map(|p| Error { field: p.path, code: p.code, message: locale.say(p.message) }).collect(),
            best: None,
        }
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.errors.iter().try_for_each(|error| writeln!(formatter, "{}: {}", error.field, error.message))
    }
}

impl std::error::Error for Refusal {}
