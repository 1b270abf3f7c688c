//! Tables of results.

use serde::{Serialize, Serializer};

use crate::framework::{Choice, Field, Output, Value};
use crate::units::{Measure, date};

/// One cell of a result table.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Cell {
    /// A finite number in the column's base unit.
    Number(f64),
    /// A name that the user gave, or the value of one of the column's options.
    Text(String),
    /// A verdict: true is a pass.
    Verdict(bool),
    /// No value for this row.
    Blank,
}

impl Cell {
    pub(crate) fn name(name: Option<&str>) -> Self {
        name.filter(|name| !name.is_empty()).map_or(Self::Blank, |name| Self::Text(name.to_owned()))
    }

    /// Its number, if it holds one.
    #[must_use]
    pub fn number(&self) -> Option<f64> {
        if let Self::Number(number) = self { Some(*number) } else { None }
    }
}

impl From<f64> for Cell {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<Choice> for Cell {
    fn from(option: Choice) -> Self {
        Self::Text(option.0.to_owned())
    }
}

impl From<Option<f64>> for Cell {
    fn from(number: Option<f64>) -> Self {
        number.map_or(Self::Blank, Self::Number)
    }
}

/// A table of results. It serializes as a list of rows keyed by column.
#[derive(Clone, Debug)]
pub struct Table {
    pub(super) columns: &'static [&'static Output],
    /// Row after row.
    pub(super) cells: Vec<Cell>,
}

impl Table {
    /// The cells of one column from the top, or none if there is no such column.
    pub fn column(&self, key: &str) -> impl Iterator<Item = &Cell> {
        let first = self.columns.iter().position(|column| column.key == key).unwrap_or(self.cells.len());
        self.cells.iter().skip(first).step_by(self.columns.len())
    }

    /// Its numbers, in the columns that the input `table` has too.
    pub(crate) fn as_rows_of(&self, table: &Field) -> Value {
        let cell = |(column, cell): (&&Output, &Cell)| {
            let (number, is_taken) = (cell.number()?, table.columns().iter().any(|field| field.key == column.key));
            let value = if column.measure == Measure::Date { Value::Text(date::format(number)) } else { number.into() };
            is_taken.then(|| (column.key.to_owned(), value))
        };
        let row = |cells: &[Cell]| Value::Map(self.columns.iter().zip(cells).filter_map(cell).collect());
        Value::List(self.cells.chunks(self.columns.len()).map(row).collect())
    }

    /// Empties a long table of numbers alone, giving its columns' keys and its cells.
    pub(crate) fn take_numbers(&mut self) -> Option<(Vec<&'static str>, Vec<f64>)> {
        let long = Some(&self.cells).filter(|cells| cells.len() > 40)?;
        let numbers = long.iter().map(Cell::number).collect::<Option<_>>()?;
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
