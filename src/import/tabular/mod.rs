//! A grid of cells, read into datasets: `layout` (header and data) → `columns` → `rows` → `groups` (tests) → `datasets`.
//! A `listing` of instruments is taken out first, and a `logger`'s header made plain. A borehole's `log` has its own groups.

mod columns;
#[cfg(test)]
pub mod contract;
mod datasets;
mod groups;
mod layout;
mod levels;
mod listing;
mod log;
mod logger;
mod preview;
mod rows;
mod series;
#[cfg(test)]
mod site_headings;
#[cfg(test)]
mod site_tests;
#[cfg(test)]
mod tests;

use super::answers::Answers;
use super::dataset::Dataset;
use super::problems::{about, no_data};
use super::remarks::{Preview, Remarks};
use super::text::grid::Grid;
use super::vocabulary::auxiliary::is_log;
use super::vocabulary::names::listing_among;
use crate::framework::{Field, Problems, Value};
use columns::mapping::Mapping;
use layout::{Layout, sideways};
use listing::Listing;

pub fn read(
    grid: &Grid,
    table: &'static Field,
    fields: &[&'static Field],
    answers: &Answers,
    remarks: &mut Remarks,
) -> Result<Vec<Dataset>, Problems> {
    let plain = logger::with_plain_header(grid);
    let grid = plain.as_ref().unwrap_or(grid);
    let instruments = listing_among(fields).filter(|instruments| table.is_site_record || instruments.key == table.key);
    let found = instruments.and_then(|list| Some((list.key, Listing::find(grid, list, !table.is_site_record)?)));
    let Some((key, listing)) = found else { return read_numbers(grid, table, fields, answers, remarks) };
    // The columns that the user has chosen for the readings are not the list's.
    let own = if table.is_site_record { Answers { columns: Vec::new(), ..answers.clone() } } else { answers.clone() };
    let listed = listing.read(grid.delimiter, &own, remarks)?;
    let mut datasets = vec![Dataset { inputs: Value::Map(Vec::new()), ..Dataset::default() }];
    if table.is_site_record {
        remarks.preview.iter_mut().for_each(|preview| preview.columns.clear());
        if let Some(rest) = listing.rest_of(grid) {
            datasets = read_numbers(&rest, table, fields, answers, remarks)?;
        }
    }
    datasets[0].inputs.set(key, listed);
    Ok(datasets)
}

fn read_numbers(
    grid: &Grid,
    table: &'static Field,
    fields: &[&Field],
    answers: &Answers,
    remarks: &mut Remarks,
) -> Result<Vec<Dataset>, Problems> {
    let turned = sideways::turn(grid, table);
    let mut layout = Layout::find(turned.as_ref().map_or(grid, |turned| &turned.grid), table).ok_or_else(no_data)?;
    layout.sideways = turned.is_some();
    let preview = remarks.preview.insert(Preview::new(&layout, turned.as_ref()));
    let (mut datasets, mut used) = (Vec::new(), Vec::new());
    for (index, plate) in columns::plates(&layout, table, answers, &mut remarks.notices).iter().enumerate() {
        let (mut problems, mut assumed, mut left_out) = (Vec::new(), Vec::new(), Vec::new());
        let mapping = Mapping::new(&layout, table, &plate.answers, &mut problems, &mut assumed);
        preview.show_columns(&mapping, table);
        // What is assumed of one plate is assumed of them all.
        remarks.notices.extend(assumed.into_iter().filter(|_| index == 0));
        if !problems.is_empty() {
            return Err(problems);
        }
        let rows = rows::read(&layout, table, &mapping, &plate.answers, &mut left_out);
        remarks.notices.extend(left_out.into_iter().map(|notice| about(&plate.name, notice)));
        let mut rows = rows?;
        groups::carry_names_down(&layout, &mapping, &mut rows);
        if table.is_site_record && !answers.columns.iter().any(|(key, _)| key == "level") {
            levels::reassign(grid, &layout, &mapping, &mut rows);
        }
        used.extend(rows.iter().map(|(row, _)| row.line));
        let groups = if is_log(table) {
            log::read(&layout, &mapping, table, answers, rows, &mut remarks.notices)?
        } else {
            groups::split(&layout, &mapping, table, answers, rows, preview, &mut remarks.notices)?
        };
        for (name, rows) in groups {
            let name = format!("{} {name}", plate.name).trim().to_owned();
            datasets.push(datasets::gather(&layout, table, fields, name, rows, preview)?);
        }
    }
    preview.show_lines(&layout, used);
    Ok(datasets)
}
