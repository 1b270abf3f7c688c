//! Campbell Scientific's TOA5 files, whose header is four lines: the station, the names, the units and the processing.

use super::layout::SEARCHED;
use crate::import::text::grid::{Grid, MOST_COLUMNS, Row};

/// What a logger writes when a sensor does not answer or is over its range.
const NO_READING: [&str; 7] = ["NAN", "INF", "+INF", "-INF", "7999", "-7999", "-99999"];

/// The same table under one line of headings. `None` if it is not a logger's.
pub fn with_plain_header(grid: &Grid) -> Option<Grid> {
    let mut rows = grid.rows().peekable();
    // The station's line is often edited or deleted, so the file is known by its clock.
    let names = rows.by_ref().take(SEARCHED).find(|row| row.cell(0) == "TIMESTAMP")?;
    let units = rows.next().filter(|row| row.cell(0) == "TS")?;
    rows.next_if(|row| row.values() == 0);
    let headings: Vec<_> = (0..names.width.min(MOST_COLUMNS)).map(|column| heading(names, units, column)).collect();
    let mut plain = Grid::default();
    plain.delimiter = grid.delimiter;
    plain.push_row(names.line, headings.iter().map(String::as_str));
    for row in rows {
        plain.push_row(row.line, row.cells().map(|cell| if NO_READING.contains(&cell) { "" } else { cell }));
    }
    Some(plain)
}

/// `PZ_Avg(2)` in kPa becomes `PZ-2 (kPa)`.
fn heading(names: Row, units: Row, column: usize) -> String {
    let name = names.cell(column).replace("_Avg", "").replace("_Smp", "").replace(['(', ','], "-").replace(')', "");
    match units.cell(column) {
        "" | "TS" | "RN" => name,
        unit => format!("{name} ({unit})"),
    }
}
