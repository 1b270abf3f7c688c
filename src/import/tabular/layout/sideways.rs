//! Tables that run sideways, a quantity to a line, as laboratory forms do.

use super::{SEARCHED, fields_named};
use crate::framework::Field;
use crate::import::problems::MOST_ROWS;
use crate::import::text::grid::{Grid, MOST_COLUMNS, Row, is_value};
use crate::import::vocabulary::names::likeness;

/// A label may be spread over a heading, a name, a symbol and a unit.
const MOST_LABEL_CELLS: usize = 6;

pub struct Turned {
    /// Its line numbers are the file's column numbers.
    pub grid: Grid,
    /// The line of the file that each column came from.
    pub lines: Vec<usize>,
}

/// The table stood upright, if the starts of its lines name more of `table`'s columns than any header does.
pub fn turn(grid: &Grid, table: &Field) -> Option<Turned> {
    let top: Vec<_> = grid.rows().take(MOST_COLUMNS + 1).collect();
    if top.len() > MOST_COLUMNS {
        return None;
    }
    let label_width = |row: Row| row.cells().take(MOST_LABEL_CELLS + 1).position(is_value);
    let names = |row: Row, field: &Field| {
        let label = label(row, label_width(row).unwrap_or(0));
        row.values() > 1 && likeness(&label, field.key, Some(field)) > 0
    };
    let numbers = || table.columns().iter().filter(|field| field.as_number().is_some());
    let mut named: Vec<_> = numbers().filter_map(|field| top.iter().copied().find(|row| names(*row, field))).collect();
    named.sort_by_key(|row| row.line);
    named.dedup_by_key(|row| row.line);
    let headers = top.iter().take(SEARCHED).filter(|row| row.values() == 0 && row.width > 1);
    let upright = headers.map(|row| fields_named(*row, table)).max().unwrap_or(0);
    // One name alone may be a particular above an upright table, or a sample called "S".
    let is_lone = |row: Row| row.values() < 3 || top.iter().filter(|row| row.values() > 0).count() > row.values();
    if named.len() <= upright || matches!(named[..], [row] if is_lone(row)) {
        return None;
    }
    let first = named.iter().filter_map(|row| label_width(*row)).min()?;
    let lines: Vec<_> = top.into_iter().filter(|row| row.width > first + 1).collect();
    let labels: Vec<_> = lines.iter().map(|row| label(*row, first)).collect();
    let mut grid = Grid::default();
    grid.push_row(first, labels.iter().map(String::as_str));
    for column in first..lines.iter().map(|row| row.width).max()?.min(MOST_ROWS + first + 1) {
        grid.push_row(column + 1, lines.iter().map(|row| row.cell(column)));
    }
    Some(Turned { grid, lines: lines.iter().map(|row| row.line).collect() })
}

fn label(row: Row, width: usize) -> String {
    let mut cells: Vec<_> = row.cells().take(width).filter(|cell| !cell.is_empty()).collect();
    cells.dedup();
    cells.join(" ")
}
