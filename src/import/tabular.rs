//! A grid of cells, read into datasets.

use super::grid::Grid;
use super::layout::Layout;
use super::mapping::Mapping;
use super::preview::Preview;
use super::{Answers, Dataset, Remarks, datasets, groups, no_data, plates, record, rows, sideways};
use crate::sheet::{Field, Notice, Problems};
use crate::text::t;

pub fn read(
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
    for (index, plate) in plates::find(&layout, table, answers, &mut remarks.notices).iter().enumerate() {
        let (mut problems, mut assumed, mut left_out) = (Vec::new(), Vec::new(), Vec::new());
        let mapping = Mapping::new(&layout, table, &plate.answers, &mut problems, &mut assumed);
        preview.show_columns(&mapping, table);
        // What is assumed of one plate is assumed of them all.
        remarks.notices.extend(assumed.into_iter().filter(|_| index == 0));
        if !problems.is_empty() {
            return Err(problems);
        }
        let rows = rows::read(&layout, &mapping, &plate.answers, &mut left_out);
        remarks.notices.extend(left_out.into_iter().map(|notice| about(&plate.name, notice)));
        let mut rows = rows?;
        record::carry_names_down(&layout, &mapping, &mut rows);
        used.extend(rows.iter().map(|(row, _)| row.line));
        for (name, rows) in groups::split(&layout, &mapping, table, answers, rows, preview, &mut remarks.notices)? {
            let name = format!("{} {name}", plate.name).trim().to_owned();
            datasets.push(datasets::gather(&layout, table, fields, name, rows, preview)?);
        }
    }
    preview.show_lines(&layout, used);
    Ok(datasets)
}

fn about(plate: &str, notice: Notice) -> Notice {
    if plate.is_empty() {
        return notice;
    }
    let message = t!("{name}: {message}", "{name}：{message}").with("name", plate).with("message", notice.message);
    Notice { message, ..notice }
}
