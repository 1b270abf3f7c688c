//! A table that goes down boreholes. It is divided into `holes`, whose depths and blows become `layers` or N-values.

mod blows;
mod holes;
mod layers;

use super::columns::mapping::Mapping;
use super::groups::Rows;
use super::layout::Layout;
use crate::framework::{Field, Notice, Problem, Value};
use crate::import::answers::Answers;
use crate::import::dataset::Cells;
use crate::import::problems::about;
use crate::import::vocabulary::auxiliary::is_of_tests;

/// Each hole's name, and its rows with only the table's own columns.
pub fn read<'a>(
    layout: &Layout,
    mapping: &Mapping,
    table: &Field,
    answers: &Answers,
    mut rows: Rows<'a>,
    notices: &mut Vec<Notice>,
) -> Result<Vec<(String, Rows<'a>)>, Problem> {
    if is_of_tests(table) {
        blows::to_n_values(mapping, &mut rows, notices);
        return holes::split(layout, mapping, answers, rows, notices);
    }
    let holes = holes::split(layout, mapping, answers, rows, notices)?;
    let layered = |(name, rows): (String, Rows<'a>)| {
        let mut own = Vec::new();
        let rows = layers::to_thicknesses(rows, &mut own)?;
        notices.extend(own.into_iter().map(|notice| about(&name, notice)));
        Ok((name, rows))
    };
    holes.into_iter().map(layered).collect()
}

fn number(cells: &Cells, key: &str) -> Option<f64> {
    cells.iter().find_map(|cell| match cell {
        (own, Value::Number(number)) if own == key => Some(*number),
        _ => None,
    })
}

fn take(cells: &mut Cells, key: &str) -> Option<f64> {
    let found = number(cells, key);
    cells.retain(|(own, _)| own != key);
    found
}
