//! A header of several rows, made into one heading a column.

use crate::framework::Field;
use crate::import::text::grid::{MOST_COLUMNS, Row};
use crate::import::vocabulary::units::{TIER, is_weight};
use crate::units::unit_factor;

const BRACKETS: [char; 6] = ['(', ')', '[', ']', '（', '）'];

/// Each column's names from the top down, as in "Settlement (mm) › SP-1". A unit joins the name above it.
pub fn headings(tiers: &[Row], table: &Field) -> Vec<String> {
    let width = tiers.iter().map(|row| row.width).max().unwrap_or(0).min(MOST_COLUMNS);
    let mut headings = vec![String::new(); width];
    for (depth, &row) in tiers.iter().enumerate() {
        let (above, of_units) = (headings.clone(), is_units(row, table));
        for (column, cell) in spread(row, &tiers[depth + 1..], width).into_iter().enumerate() {
            let heading = &mut headings[column];
            let is_shared = above.iter().filter(|other| *other == heading).count() > 1;
            if heading.is_empty() {
                cell.clone_into(heading);
            } else if cell.is_empty() || heading.ends_with(cell) && tiers[depth - 1].cell(column) == cell {
                // Merged downwards.
            } else if of_units && (!is_shared || is_unit(cell, table)) {
                *heading = format!("{heading} ({})", cell.trim_matches(BRACKETS));
            } else if cell.contains(char::is_alphanumeric) {
                *heading = format!("{heading}{TIER}{cell}");
            }
        }
    }
    headings
}

/// A merged cell is saved as its text and then blanks. It reaches as far as the columns under it have names.
fn spread<'a>(row: Row<'a>, below: &[Row], width: usize) -> Vec<&'a str> {
    let mut reaching = "";
    let cell = |column| {
        let (own, is_divided) = (row.cell(column), below.iter().any(|row| !row.cell(column).is_empty()));
        let cell = if own.is_empty() && is_divided { reaching } else { own };
        reaching = if is_divided { cell } else { "" };
        cell
    };
    (0..width).map(cell).collect()
}

/// Whether `row` leaves some of its columns to be told apart by another row.
pub fn is_partial(row: Row, other: Row) -> bool {
    (0..other.width.min(MOST_COLUMNS)).filter(|&column| !other.cell(column).is_empty()).any(|column| {
        let name = row.cell(column);
        name.is_empty() || row.cells().take(MOST_COLUMNS).filter(|cell| *cell == name).count() > 1
    })
}

pub fn is_units(row: Row, table: &Field) -> bool {
    row.cells().take(MOST_COLUMNS).any(|cell| is_unit(cell, table))
}

/// A lone capital is a plate's name, though "A" could be a year.
fn is_unit(cell: &str, table: &Field) -> bool {
    let mut measures = table.columns().iter().filter_map(|field| field.as_number()).map(|number| number.measure);
    !matches!(cell.as_bytes(), [b'A'..=b'Z'])
        && measures.any(|measure| unit_factor(cell.trim_matches(BRACKETS), measure).is_ok() || is_weight(cell, measure))
}
