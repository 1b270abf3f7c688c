//! What a file gives: a calculator's inputs, once for each test, plate or hole.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;

use crate::framework::Value;

/// One row's values, by key.
pub type Cells = Vec<(String, Value)>;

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
    pub assumes: &'static [&'static str],
}

/// Datasets that share a name are numbered: "BH1 (1)", "BH1 (2)".
pub fn named_apart(mut datasets: Vec<Dataset>) -> Vec<Dataset> {
    let mut taken = BTreeSet::new();
    let names = datasets.iter().map(|dataset| dataset.name.clone());
    let mut shared: BTreeMap<_, _> = names.filter(|name| !taken.insert(name.clone())).map(|name| (name, 0)).collect();
    for Dataset { name, .. } in &mut datasets {
        let Some(count) = shared.get_mut(name) else { continue };
        *name = loop {
            *count += 1;
            let numbered = if name.is_empty() { format!("No. {count}") } else { format!("{name} ({count})") };
            if taken.insert(numbered.clone()) {
                break numbered;
            }
        };
    }
    datasets
}
