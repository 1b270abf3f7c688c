//! How a table was understood, for showing beside it.

use super::columns::mapping::Mapping;
use super::layout::Layout;
use super::layout::sideways::Turned;
use super::series::Series;
use crate::framework::Field;
use crate::import::remarks::{Lines, Preview, PreviewColumn};
use crate::import::vocabulary::auxiliary::columns_of;
use crate::import::vocabulary::names::{CLOCK, GROUP, INSTRUMENT};
use crate::import::vocabulary::units::units_to_offer;

const ROWS_SHOWN: usize = 6;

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
            self.columns.extend(columns_of(table).into_iter().map(|field| {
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
