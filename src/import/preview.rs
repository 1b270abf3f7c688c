//! How a file was understood: which columns, units and rows were used, and which were left.

use serde::Serialize;

use super::layout::Layout;
use super::mapping::Mapping;
use super::series::Series;
use super::sideways::Turned;
use super::vocabulary::{CLOCK, GROUP, INSTRUMENT, units_to_offer};
use crate::sheet::Field;

const ROWS_SHOWN: usize = 6;
const SPANS_SHOWN: usize = 12;

/// A table that runs sideways is shown upright, so its rows here are the file's columns.
#[derive(Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Preview {
    pub header: Vec<String>,
    pub rows: Vec<Vec<String>>,
    pub columns: Vec<PreviewColumn>,
    /// The key that each column of `header` was read as, or `None` for one that was left.
    pub uses: Vec<Option<&'static str>>,
    /// For a table that runs sideways, the line of the file that each column of `header` came from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sideways: Option<Vec<usize>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub used: Option<Lines>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub left: Option<Lines>,
}

#[derive(Debug, Serialize)]
pub struct PreviewColumn {
    pub key: &'static str,
    pub column: Option<usize>,
    pub unit: Option<String>,
    /// Units to offer.
    pub units: &'static [&'static str],
}

#[derive(Debug, Serialize)]
pub struct Lines {
    pub count: usize,
    /// As in "2–13, 15".
    pub spans: String,
}

impl Lines {
    /// `None` if there are none. `lines` are in order.
    pub fn of(lines: &[usize]) -> Option<Self> {
        let runs = lines.chunk_by(|line, next| line + 1 == *next).take(SPANS_SHOWN + 1);
        let spans = runs.enumerate().map(|(index, run)| match run {
            _ if index == SPANS_SHOWN => "…".to_owned(),
            [first, .., last] => format!("{first}–{last}"),
            _ => run[0].to_string(),
        });
        (!lines.is_empty()).then(|| Self { count: lines.len(), spans: spans.collect::<Vec<_>>().join(", ") })
    }
}

impl Preview {
    pub(super) fn new(layout: &Layout, turned: Option<&Turned>) -> Self {
        let shown = |cell: &str| cell.chars().take(60).collect::<String>();
        let width = layout.width();
        let rows = layout.data.iter().take(ROWS_SHOWN);
        Self {
            header: (0..width).map(|index| shown(layout.heading(index))).collect(),
            rows: rows.map(|row| (0..width).map(|index| shown(row.cell(index))).collect()).collect(),
            uses: vec![None; width],
            sideways: turned.map(|turned| turned.lines.clone()),
            ..Self::default()
        }
    }

    /// Of plates side by side, `columns` describes the first and `uses` them all.
    pub(super) fn show_columns(&mut self, mapping: &Mapping, table: &'static Field) {
        if self.columns.is_empty() {
            self.columns.extend(table.columns().iter().map(|field| {
                let column = mapping.columns.iter().find(|column| column.field.key == field.key);
                PreviewColumn {
                    key: field.key,
                    column: column.map(|column| column.index),
                    unit: column.and_then(|column| column.unit.clone()),
                    units: field.as_number().map_or(&[][..], |number| units_to_offer(number.measure)),
                }
            }));
            let group = PreviewColumn { key: GROUP, column: None, unit: None, units: &[] };
            self.columns.extend(Series::of(table).filter(|_| !mapping.has(INSTRUMENT)).map(|_| group));
        }
        mapping.columns.iter().for_each(|column| self.mark(column.index, column.field.key));
        mapping.mould.into_iter().flatten().for_each(|index| self.mark(index, "wetDensity"));
        mapping.clock.into_iter().for_each(|index| self.mark(index, CLOCK));
    }

    pub(super) fn mark(&mut self, index: usize, key: &'static str) {
        if let Some(slot) = self.uses.get_mut(index) {
            slot.get_or_insert(key);
        }
        if let Some(column) = self.columns.iter_mut().find(|column| column.key == key) {
            column.column.get_or_insert(index);
        }
    }

    pub(super) fn show_lines(&mut self, layout: &Layout, mut used: Vec<usize>) {
        used.sort_unstable();
        used.dedup();
        let lines = layout.titles.iter().copied().chain(layout.data.iter().map(|row| row.line));
        self.left = Lines::of(&lines.filter(|line| used.binary_search(line).is_err()).collect::<Vec<_>>());
        self.used = Lines::of(&used);
    }
}
