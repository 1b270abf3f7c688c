//! `OpenDocument` spreadsheets. Rows and cells may repeat any number of times, so they are counted before being read.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Cursor;

use calamine::{Dimensions, Ods, Reader};
use quick_xml::events::Event;

use super::archive::{Archive, Tag};
use super::cell::Format;
use super::sheet::{Marks, Position, Sheet, used_cells};
use super::{Allowance, Fault};

pub const MANIFEST: &str = "META-INF/manifest.xml";

pub(super) fn sheets(bytes: &[u8], archive: &mut Archive) -> Result<Vec<Sheet>, Fault> {
    let mut locked = false;
    archive.tags(MANIFEST, |tag| locked |= tag.name() == "encryption-data")?;
    if locked {
        return Err(Fault::Locked);
    }
    let mut surveys = survey(archive)?;
    let mut workbook = Ods::new(Cursor::new(bytes))?;
    let (mut sheets, mut allowance) = (Vec::new(), Allowance::new());
    for listed in workbook.sheets_metadata().to_vec() {
        let Survey { marks, percents, .. } = surveys.remove(&listed.name).ok_or(Fault::Damaged)?;
        let mut sheet = Sheet::new(&listed);
        for (position, value) in used_cells(&workbook.worksheet_range(&listed.name)?) {
            let format = Format { percent: percents.contains(&position), ..Format::default() };
            sheet.set(position, value, format, &mut allowance)?;
        }
        sheets.push(sheet.marked(marks, &mut allowance)?);
    }
    Ok(sheets)
}

/// Each sheet's survey, by its name.
fn survey(archive: &mut Archive) -> Result<BTreeMap<String, Survey>, Fault> {
    let (mut surveys, mut allowance) = (Vec::new(), Allowance::new());
    archive.walk("content.xml", |event| {
        let tag = Tag::opened_by(event);
        if let Some(table) = tag.filter(|tag| tag.name() == "table") {
            surveys.push((table.text("name").unwrap_or_default(), Survey::default()));
        }
        let Some((_, survey)) = surveys.last_mut() else { return Ok(()) };
        match (tag, event) {
            (Some(tag), _) => survey.open(tag, &mut allowance),
            (_, Event::Text(text)) => allowance.spend(0, text.len().saturating_mul(survey.copies)),
            _ => Ok(()),
        }
    })?;
    Ok(surveys.into_iter().collect())
}

#[derive(Default)]
struct Survey {
    marks: Marks,
    percents: BTreeSet<Position>,
    /// The rows that the current row stands for.
    rows: std::ops::Range<u32>,
    next_cell: u32,
    next_column: u32,
    /// How many cells the current cell fills.
    copies: usize,
    uncalculated_before: usize,
    /// The columns and the cells of the rectangle around the values so far.
    width: u32,
    area: usize,
}

impl Survey {
    fn open(&mut self, tag: Tag, allowance: &mut Allowance) -> Result<(), Fault> {
        let after = |start: u32, key| start.saturating_add(tag.number(key).unwrap_or(1).max(1));
        let is_hidden = || tag.text("visibility").is_some_and(|visibility| visibility != "visible");
        match tag.name() {
            "table-column" => {
                let end = after(self.next_column, "number-columns-repeated");
                self.marks.hidden_columns.extend(is_hidden().then_some(self.next_column..=end - 1));
                self.next_column = end;
            }
            "table-row" => {
                (self.rows, self.next_cell) = (self.rows.end..after(self.rows.end, "number-rows-repeated"), 0);
                self.marks.hidden_rows.extend(is_hidden().then_some(self.rows.start..=self.rows.end - 1));
            }
            "table-cell" | "covered-table-cell" => {
                let start = (self.rows.start, self.next_cell);
                let end = (after(start.0, "number-rows-spanned") - 1, after(start.1, "number-columns-spanned") - 1);
                self.marks.merges.extend((start != end).then_some(Dimensions { start, end }));
                self.next_cell = after(start.1, "number-columns-repeated");
                self.fill(tag, start.1..self.next_cell, allowance)?;
            }
            // A formula whose result is blank has no value, but has a paragraph.
            "p" => self.marks.uncalculated.truncate(self.uncalculated_before),
            // A run of spaces.
            "s" => allowance.spend(0, (tag.number("c").unwrap_or(1) as usize).saturating_mul(self.copies))?,
            _ => {}
        }
        Ok(())
    }

    fn fill(&mut self, cell: Tag, columns: std::ops::Range<u32>, allowance: &mut Allowance) -> Result<(), Fault> {
        self.uncalculated_before = self.marks.uncalculated.len();
        let has_value = cell.mentions("value");
        if !has_value && !cell.mentions("formula") {
            self.copies = 0;
            return Ok(());
        }
        self.copies = self.rows.len().saturating_mul(columns.len());
        self.width = self.width.max(columns.end);
        let area = (self.rows.end as usize).saturating_mul(self.width as usize);
        let repeated_text = self.copies.saturating_sub(1).saturating_mul(cell.size());
        allowance.spend(area - std::mem::replace(&mut self.area, area), repeated_text)?;
        let positions = self.rows.clone().flat_map(|row| columns.clone().map(move |column| (row, column)));
        if cell.mentions("percentage") && cell.text("value-type").is_some_and(|kind| kind == "percentage") {
            self.percents.extend(positions);
        } else if !has_value && cell.text("formula").is_some() {
            self.marks.uncalculated.extend(positions);
        }
        Ok(())
    }
}
