//! One sheet's cells as text, whichever format they came from.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use calamine::{Data, Dimensions, Range, SheetVisible};

use super::cell::{self, Format};
use super::{Allowance, Fault};
use crate::framework::Notice;
use crate::import::problems::listing;
use crate::import::text::grid::{Grid, is_value};
use crate::text::t;

/// A row and a column, counted from zero.
pub type Position = (u32, u32);

/// The last row that any spreadsheet has.
const LAST_ROW: u32 = 1_048_575;
/// Stands for a formula without its result, so that the cell is not taken for a blank.
const UNCALCULATED: &str = "=?";

/// What is known of a sheet beside its values.
#[derive(Default)]
pub struct Marks {
    pub merges: Vec<Dimensions>,
    pub hidden_rows: Vec<RangeInclusive<u32>>,
    pub hidden_columns: Vec<RangeInclusive<u32>>,
    /// Formulas that were saved without their results.
    pub uncalculated: Vec<Position>,
}

pub struct Sheet {
    pub name: String,
    pub hidden: bool,
    rows: BTreeMap<u32, Vec<String>>,
    marks: Marks,
    /// Numbers such as 1.033, which as text could be taken for thousands.
    thousandths: Vec<Position>,
}

/// The cells of `range` that hold something, by their places on the sheet.
pub fn used_cells(range: &Range<Data>) -> impl Iterator<Item = (Position, &Data)> {
    let (top, left) = range.start().unwrap_or_default();
    range.used_cells().map(move |(row, column, value)| ((top + row as u32, left + column as u32), value))
}

impl Sheet {
    pub fn new(listed: &calamine::Sheet) -> Self {
        let hidden = listed.visible != SheetVisible::Visible;
        Self {
            name: listed.name.clone(),
            hidden,
            rows: BTreeMap::new(),
            marks: Marks::default(),
            thousandths: Vec::new(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    pub(super) fn set(
        &mut self,
        position: Position,
        value: &Data,
        format: Format,
        allowance: &mut Allowance,
    ) -> Result<(), Fault> {
        let text = cell::text(value, format);
        if matches!(value, Data::Float(_))
            && text.rfind('.').is_some_and(|point| text.len() - point == 4)
            && !format.percent
        {
            self.thousandths.push(position);
        }
        self.write(position, text, allowance)
    }

    fn write(&mut self, (row, column): Position, text: String, allowance: &mut Allowance) -> Result<(), Fault> {
        if text.is_empty() {
            return Ok(());
        }
        if row > LAST_ROW {
            return Err(Fault::TooLarge);
        }
        let (cells, width) = (self.rows.entry(row).or_default(), (column as usize).saturating_add(1));
        allowance.spend(width.saturating_sub(cells.len()), text.len())?;
        cells.resize(width.max(cells.len()), String::new());
        cells[column as usize] = text;
        Ok(())
    }

    /// Completes a sheet whose values are all set.
    pub(super) fn marked(mut self, marks: Marks, allowance: &mut Allowance) -> Result<Self, Fault> {
        for &position in &marks.uncalculated {
            self.write(position, UNCALCULATED.to_owned(), allowance)?;
        }
        // Beside text such as "1,5", a fourth decimal keeps them from it.
        if self.has_commas() {
            for (row, column) in std::mem::take(&mut self.thousandths) {
                self.rows.entry(row).and_modify(|cells| cells[column as usize].push('0'));
            }
        }
        let width = self.width();
        for merge in &marks.merges {
            self.merge(merge, width, allowance)?;
        }
        Ok(Self { marks, ..self })
    }

    fn has_commas(&self) -> bool {
        self.rows.values().flatten().any(|cell| cell.contains([',', '，']) && is_value(cell))
    }

    /// Whether a point is known to be the decimal mark, since the number was stored as a number.
    pub fn settles_point(&self) -> bool {
        !self.thousandths.is_empty()
    }

    fn width(&self) -> usize {
        self.rows.values().map(Vec::len).max().unwrap_or(0)
    }

    /// A name belongs to every cell that it spans, but a reading counts once.
    fn merge(
        &mut self,
        &Dimensions { start, end }: &Dimensions,
        width: usize,
        allowance: &mut Allowance,
    ) -> Result<(), Fault> {
        let columns = start.1 as usize..width.min((end.1 as usize).saturating_add(1));
        let first = self.rows.get(&start.0).and_then(|cells| cells.get(columns.start));
        let Some(first) = first.filter(|_| start.0 <= end.0 && !columns.is_empty()).cloned() else { return Ok(()) };
        let repeated = if is_value(&first) { "" } else { &first };
        for (&row, cells) in self.rows.range_mut(start.0..=end.0) {
            let touched = columns.len().max(columns.end.saturating_sub(cells.len()));
            allowance.spend(touched, columns.len().saturating_mul(repeated.len()))?;
            cells.resize(columns.end.max(cells.len()), String::new());
            cells[columns.start + usize::from(row == start.0)..columns.end].fill(repeated.to_owned());
        }
        Ok(())
    }

    /// `None` if there are too many rows.
    pub fn grid(&self) -> Option<Grid> {
        // A CSV file that was opened without being split has all its text in one column.
        let unsplit = self.width() == 1
            && self.rows.values().flatten().filter(|cell| is_value(cell)).count() * 2 < self.rows.len();
        let (mut text, mut line) = (String::new(), 0);
        for (&row, cells) in &self.rows {
            text.extend((line..row).map(|_| '\n'));
            line = row;
            for (column, cell) in cells.iter().enumerate() {
                text.push_str(if column == 0 { "" } else { "\t" });
                if cell.contains('"') && !unsplit {
                    text.extend(["\"", &cell.replace('"', "\"\""), "\""]);
                } else {
                    text.push_str(cell);
                }
            }
        }
        if unsplit { Grid::sniff(&text) } else { Grid::split(&text, b'\t') }
    }

    /// What the user cannot see of the sheet, or the sheet does not hold.
    pub fn notices(&self) -> Vec<Notice> {
        let rows = within(self.rows.keys().copied(), &self.marks.hidden_rows);
        let rows: Vec<_> = rows.map(|row| row as usize + 1).collect();
        let mut filled = vec![false; self.width()];
        for cells in self.rows.values() {
            filled.iter_mut().zip(cells).for_each(|(filled, cell)| *filled |= !cell.is_empty());
        }
        let columns = (0..filled.len() as u32).filter(|&column| filled[column as usize]);
        let columns: Vec<_> = within(columns, &self.marks.hidden_columns).map(letters).collect();

        let mut notices = Vec::new();
        if !rows.is_empty() {
            let message = t!(
                "Hidden or filtered rows were read with the rest ({count}): {lines}. Leave out any that do not belong.",
                "非表示またはフィルターで隠れた行も読み込みました（{count} 行）：{lines}。不要な行は除外してください。",
            );
            notices.push(Notice::caution("hidden-rows", listing(message, &rows)));
        }
        if !columns.is_empty() {
            let message = t!(
                "Hidden columns were read with the rest: {columns}. Check which columns are used.",
                "非表示の列も読み込みました：{columns}。使われた列を確認してください。",
            );
            let shown = columns[..columns.len().min(12)].join(", ") + if columns.len() > 12 { ", …" } else { "" };
            notices.push(Notice::caution("hidden-columns", message.with("columns", &*shown)));
        }
        if let Some(&(row, column)) = self.marks.uncalculated.first() {
            let message = t!(
                "Formulas were saved without their results, first in {cell}. Recalculate the workbook and save it again.",
                "計算結果が保存されていない数式があります（最初は {cell}）。ブックを再計算して保存し直してください。",
            );
            notices.push(Notice::caution(
                "uncalculated",
                message.with("cell", &*format!("{}{}", letters(column), row + 1)),
            ));
        }
        notices
    }
}

/// Those of the rising `indices` that lie in any of `spans`.
fn within(indices: impl Iterator<Item = u32>, spans: &[RangeInclusive<u32>]) -> impl Iterator<Item = u32> {
    let mut spans = spans.to_vec();
    spans.sort_by_key(|span| *span.start());
    let mut spans = spans.into_iter().peekable();
    indices.filter(move |index| {
        while spans.next_if(|span| span.end() < index).is_some() {}
        spans.peek().is_some_and(|span| span.contains(index))
    })
}

/// A column's name: A, B, … AA.
fn letters(column: u32) -> String {
    let before = (column / 26).checked_sub(1).map(letters).unwrap_or_default();
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}
