//! Excel's XML workbooks. Cells are streamed, so the range that a sheet declares costs nothing.

use std::collections::BTreeMap;
use std::io::Cursor;

use calamine::{Data, Dimensions, Reader, SheetType, Xlsx};

use super::archive::Archive;
use super::cell::{self, Format};
use super::sheet::{Marks, Position, Sheet};
use super::{Allowance, Fault};

pub(super) fn sheets(bytes: &[u8], archive: &mut Archive) -> Result<Vec<Sheet>, Fault> {
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    let from_1904 = workbook.has_1904_epoch();
    let index = Index::read(archive)?;
    let (mut sheets, mut allowance) = (Vec::new(), Allowance::new());
    for listed in workbook.sheets_metadata().to_vec().iter().filter(|listed| listed.typ == SheetType::WorkSheet) {
        let (mut marks, formulas) = survey(archive, index.paths.get(&listed.name).ok_or(Fault::Damaged)?)?;
        let mut cells = workbook.worksheet_cells_reader(&listed.name)?;
        let formats = cells.styles().iter().map(|style| style.number_format.as_ref());
        let percents: Vec<_> =
            formats.map(|format| format.is_some_and(|format| cell::is_percent(&format.format_code))).collect();
        let (mut sheet, mut formulas) = (Sheet::new(listed), formulas.into_iter());
        let (mut zeros, mut any_result) = (Vec::new(), false);
        while let Some((cell, style)) = cells.next_cell_with_style_id()? {
            let (position, value) = (cell.get_position(), Data::from(cell.get_value().clone()));
            match (formulas.next(), &value) {
                (Some(true), Data::Empty) => marks.uncalculated.push(position),
                (Some(true), Data::Float(0.0)) => zeros.push(position),
                (Some(true), Data::DateTime(time)) if time.as_f64() == 0.0 => zeros.push(position),
                (Some(true), _) => any_result = true,
                _ => {}
            }
            let format = Format { percent: percents.get(style) == Some(&true), from_1904 };
            sheet.set(position, &value, format, &mut allowance)?;
        }
        // Some writers put a zero for every result, and leave the calculation to whoever opens the file.
        if index.recalculates && !any_result {
            marks.uncalculated.append(&mut zeros);
        }
        sheets.push(sheet.marked(marks, &mut allowance)?);
    }
    Ok(sheets)
}

struct Index {
    /// Each sheet's part, by the sheet's name.
    paths: BTreeMap<String, String>,
    recalculates: bool,
}

impl Index {
    fn read(archive: &mut Archive) -> Result<Self, Fault> {
        let mut main = "workbook.xml".to_owned();
        archive.tags("_rels/.rels", |tag| {
            if let Some(target) = tag.text("Target")
                && tag.text("Type").is_some_and(|kind| kind.ends_with("/officeDocument"))
            {
                main = target;
            }
        })?;
        let mut targets = BTreeMap::new();
        let relations = format!("{}.rels", main.rsplit('/').next().unwrap_or_default());
        archive.tags(&relations, |tag| targets.extend(tag.text("Id").zip(tag.text("Target"))))?;
        let mut index = Self { paths: BTreeMap::new(), recalculates: false };
        // A part is one sheet's alone, or a small file could have it read without end.
        archive.tags(&main, |tag| match tag.name() {
            "sheet" => index.paths.extend(tag.text("name").zip(tag.text("id").and_then(|id| targets.remove(&id)))),
            "calcPr" => index.recalculates = tag.is("fullCalcOnLoad"),
            _ => {}
        })?;
        Ok(index)
    }
}

/// A sheet's marks, and for each of its cells in turn whether it holds a formula.
fn survey(archive: &mut Archive, path: &str) -> Result<(Marks, Vec<bool>), Fault> {
    let (mut marks, mut formulas, mut row) = (Marks::default(), Vec::new(), 0_u32);
    archive.tags(path, |tag| match tag.name() {
        // The extensions that follow the cells have formulas of their own, which are no cell's.
        "c" | "extLst" => formulas.push(false),
        "f" => formulas.last_mut().into_iter().for_each(|last| *last = true),
        "row" => {
            row = tag.number("r").unwrap_or(row.saturating_add(1)).max(1);
            if tag.is("hidden") || tag.text("ht").is_some_and(|height| height == "0") {
                marks.hidden_rows.push(row - 1..=row - 1);
            }
        }
        "col" if tag.is("hidden") => {
            let [first, last] = ["min", "max"].map(|key| tag.number(key).unwrap_or(1).saturating_sub(1));
            marks.hidden_columns.push(first..=last);
        }
        "mergeCell" => marks.merges.extend(tag.text("ref").as_deref().and_then(range)),
        _ => {}
    })?;
    Ok((marks, formulas))
}

/// B2:D3.
fn range(reference: &str) -> Option<Dimensions> {
    let (start, end) = reference.split_once(':')?;
    Some(Dimensions { start: position(start)?, end: position(end)? })
}

fn position(reference: &str) -> Option<Position> {
    let (letters, digits) = reference.split_at(reference.find(|character: char| character.is_ascii_digit())?);
    let column = letters
        .chars()
        .try_fold(0_u32, |column, letter| column.checked_mul(26)?.checked_add(letter.to_digit(36)? - 9))?;
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}
