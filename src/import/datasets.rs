//! Rows that have been read, gathered into one dataset for each test.

use super::cells::Cells;
use super::grid::Row;
use super::layout::Layout;
use super::mapping::{Mapping, named};
use super::vocabulary::{GROUP, ORDER};
use super::{Dataset, too_many_rows};
use crate::mechanics::numeric::order_of;
use crate::sheet::{Field, Kind, Problem, Value};
use crate::units::split_number;

const MOST_DATASETS: usize = 500;

pub fn gather(
    layout: &Layout,
    mapping: &Mapping,
    table: &Field,
    fields: &[&Field],
    rows: Vec<(Row, Cells)>,
) -> Result<Vec<Dataset>, Problem> {
    groups(layout, mapping, table, rows)
        .into_iter()
        .map(|(name, rows)| dataset(layout, table, fields, name, rows))
        .collect()
}

type Group<'a> = (String, Vec<(Row<'a>, Cells)>);

/// Several tests on one sheet, each named on all of its rows or on its first alone.
fn groups<'a>(layout: &Layout, mapping: &Mapping, table: &Field, rows: Vec<(Row<'a>, Cells)>) -> Vec<Group<'a>> {
    let is_curve = table.columns().iter().any(|field| field.key == "omit") && table.columns().len() > 2;
    let columns: Vec<_> = named(layout, GROUP, None)
        .1
        .into_iter()
        .filter(|&index| is_curve && !mapping.columns.iter().any(|c| c.index == index))
        .collect();
    let (mut names, mut current, mut membership) = (Vec::new(), vec![""; columns.len()], Vec::new());
    for (row, _) in &rows {
        current
            .iter_mut()
            .zip(&columns)
            .filter(|(_, index)| !row.cell(**index).is_empty())
            .for_each(|(name, index)| *name = row.cell(*index));
        let name = current.join(" ");
        membership.push(names.iter().position(|known| *known == name).unwrap_or_else(|| {
            names.push(name);
            names.len() - 1
        }));
        // A name for every row or two is a label, not a test.
        if names.len() > MOST_DATASETS.min(rows.len() / 3).max(1) {
            return vec![(String::new(), rows)];
        }
    }
    let mut groups: Vec<Group> = names.into_iter().map(|name| (name, Vec::new())).collect();
    rows.into_iter().zip(membership).for_each(|(row, group)| groups[group].1.push(row));
    groups
}

fn dataset(
    layout: &Layout,
    table: &Field,
    fields: &[&Field],
    name: String,
    mut rows: Vec<(Row, Cells)>,
) -> Result<Dataset, Problem> {
    if let Kind::Table { most, .. } = table.kind
        && rows.len() > most
    {
        return Err(too_many_rows(most));
    }
    let numbers = |index: usize| {
        rows.iter().map(|(row, _)| split_number(row.cell(index)).ok().map(|read| read.0)).collect::<Option<Vec<_>>>()
    };
    let mut inputs = Vec::new();
    if let Some(field) = fields
        .iter()
        .find(|field| field.key == "specificGravity" && !table.columns().iter().any(|column| column.key == field.key))
    {
        let values = named(layout, field.key, Some(field)).1.first().and_then(|&index| numbers(index));
        let constant = values.filter(|values| values.windows(2).all(|pair| pair[0].total_cmp(&pair[1]).is_eq()));
        inputs.extend(constant.map(|values| (field.key.to_owned(), Value::Number(values[0]))));
    }
    let steps = named(layout, ORDER, None).1.first().and_then(|&index| numbers(index));
    let order = order_of((0..rows.len()).map(|row| steps.as_ref().map_or(0.0, |steps| steps[row])));
    let rows = order.map(|row| Value::Map(std::mem::take(&mut rows[row].1)));
    inputs.push((table.key.to_owned(), Value::List(rows.collect())));
    Ok(Dataset { name, inputs: Value::Map(inputs) })
}
