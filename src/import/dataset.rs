//! What a file gives: a calculator's inputs, once for each test, plate or hole.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;

use serde::Serialize;

use crate::framework::{Field, Value};

/// One row's values, by key.
pub type Cells = Vec<(String, Value)>;

/// Those of `values` that are known.
pub fn cells(values: &[(&str, Option<f64>)]) -> Cells {
    values.iter().filter_map(|(key, value)| Some(((*key).to_owned(), Value::Number((*value)?)))).collect()
}

#[derive(Debug, Default, Serialize)]
pub struct Dataset {
    pub name: String,
    pub inputs: Value,
    /// Whether its table holds the existing rows too.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub adds: bool,
    /// Inputs that the file should have settled and does not, so that an earlier value must not stand.
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    pub clears: &'static [&'static str],
    /// Inputs that the file does not give, and that hold a usual value. A `*` stands for every row.
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    pub assumes: Vec<String>,
    /// The specimen that each measured cell came from, by the cell's path.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub specimens: BTreeMap<String, String>,
}

impl Dataset {
    /// `None` if there are no rows. `inputs` are those outside the table.
    pub fn of_rows(name: String, table: &Field, rows: Vec<Cells>, mut inputs: Cells) -> Option<Self> {
        let rows = Some(rows).filter(|rows| !rows.is_empty())?;
        inputs.push((table.key.to_owned(), Value::List(rows.into_iter().map(Value::Map).collect())));
        Some(Self { name, inputs: Value::Map(inputs), ..Self::default() })
    }

    /// Notes that a cell was measured on `specimen`. If its whole column was assumed, the other cells stay so.
    pub fn measure(&mut self, table: &str, row: usize, column: &str, specimen: &str) {
        let path = |row: &dyn Display| format!("{table}.{row}.{column}");
        let (cell, whole_column) = (path(&row), path(&'*'));
        if self.assumes.contains(&whole_column) {
            self.assumes.extend((0..self.inputs.items_at(table).len()).map(|row| path(&row)));
        }
        self.assumes.retain(|assumed| ![&cell, &whole_column].contains(&assumed));
        self.specimens.insert(cell, format!("{} {specimen}", self.name).trim_start().to_owned());
    }
}

pub fn named_apart(mut datasets: Vec<Dataset>) -> Vec<Dataset> {
    names_apart(datasets.iter_mut().map(|dataset| &mut dataset.name).collect());
    datasets
}

/// Names that are alike are numbered: "BH1 (1)", "BH1 (2)".
pub fn names_apart(names: Vec<&mut String>) {
    let mut taken = BTreeSet::new();
    let copies = names.iter().map(|name| String::clone(name));
    let mut shared: BTreeMap<_, _> = copies.filter(|name| !taken.insert(name.clone())).map(|name| (name, 0)).collect();
    for name in names {
        let Some(count) = shared.get_mut(name) else { continue };
        *name = loop {
            *count += 1;
            let numbered = if name.is_empty() { format!("No. {count}") } else { format!("{name} ({count})") };
            if taken.insert(numbered.clone()) {
                break numbered;
            }
        };
    }
}
