//! One test's rows, made into a calculator's inputs.

use super::columns::mapping::named;
use super::groups::{Rows, is_numbering};
use super::layout::Layout;
use crate::framework::{Field, Problem, Value};
use crate::import::dataset::Dataset;
use crate::import::problems::check_rows;
use crate::import::remarks::Preview;
use crate::import::vocabulary::names::ORDER;
use crate::mechanics::numeric::sort_by;
use crate::units::split_number;

pub fn gather(
    layout: &Layout,
    table: &Field,
    fields: &[&Field],
    name: String,
    rows: Rows,
    preview: &mut Preview,
) -> Result<Dataset, Problem> {
    check_rows(table, rows.len())?;
    let numbers = |index: usize| {
        rows.iter().map(|(row, _)| split_number(row.cell(index)).ok().map(|read| read.0)).collect::<Option<Vec<_>>>()
    };
    let column = |key, field| named(layout, key, field).1.first().and_then(|&index| Some((index, numbers(index)?)));
    let mut inputs = Vec::new();
    if let Some(field) = fields
        .iter()
        .find(|field| field.key == "specificGravity" && !table.columns().iter().any(|column| column.key == field.key))
    {
        let is_constant = |values: &[f64]| values.windows(2).all(|pair| pair[0].total_cmp(&pair[1]).is_eq());
        if let Some((index, values)) = column(field.key, Some(field)).filter(|(_, values)| is_constant(values)) {
            inputs.push((field.key.to_owned(), Value::Number(values[0])));
            preview.mark(index, field.key);
        }
    }
    let steps = column(ORDER, None).inspect(|(index, _)| preview.mark(*index, ORDER)).map(|(_, steps)| steps);
    let steps = steps.filter(|steps| is_numbering(steps)).unwrap_or_else(|| vec![0.0; rows.len()]);
    let mut rows: Vec<_> = steps.into_iter().zip(rows).collect();
    sort_by(&mut rows, |(step, _)| *step);
    let rows = rows.into_iter().map(|(_, (_, cells))| Value::Map(cells));
    inputs.push((table.key.to_owned(), Value::List(rows.collect())));
    Ok(Dataset { name, inputs: Value::Map(inputs), ..Dataset::default() })
}
