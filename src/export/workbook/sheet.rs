//! A worksheet, written line by line on one grid: a wide column of labels and ten narrow ones.

use std::collections::BTreeMap;
use std::ops::Range;

use rust_xlsxwriter::utility::{cell_range, row_col_to_cell};
use rust_xlsxwriter::{ConditionalFormatFormula, Format, Formula, FormulaResult, Url, Worksheet, XlsxError};

use super::style::{self, Figures, Style};
use super::words;
use crate::export::{is_noncharacter, shortened};
use crate::framework::{Locale, Message, Rounding, Verdict};
use crate::text::Text;
use crate::units::{Digits, Quantity, UnitSystem};

pub const COLUMNS: u16 = 11;
/// The column of the value of an input, a result or a step.
pub const VALUE_COLUMN: u16 = 2;
pub const VERDICT_COLUMN: u16 = 9;
/// The cell that counts the inputs that differ from those exported.
pub const EDITS: &str = "$B$4";

/// In characters.
const LABEL_WIDTH: f64 = 42.0;
const COLUMN_WIDTH: f64 = 13.0;
/// Excel's limits, in UTF-16 units and in points.
const LONGEST_TEXT: usize = 32_767;
const TALLEST_ROW: f64 = 409.0;

#[derive(Clone)]
enum Content {
    /// Never a formula, whatever it starts with.
    Text(String),
    Number(f64),
}

#[derive(Clone)]
pub struct Cell {
    /// With a formula, this is its saved result.
    content: Content,
    formula: Option<String>,
    /// The cell that a click goes to.
    link: Option<String>,
    style: Style,
    figures: Figures,
    span: u16,
}

impl Cell {
    pub fn text(text: &str) -> Self {
        let text = shortened(text.chars().filter(|letter| !is_noncharacter(*letter)), LONGEST_TEXT, char::len_utf16);
        let figures = if text.starts_with(['=', '+', '-', '@']) { Figures::Quoted } else { Figures::Text };
        Self { content: Content::Text(text), ..Self::number(0.0, figures) }
    }

    pub const fn number(number: f64, figures: Figures) -> Self {
        Self { content: Content::Number(number), formula: None, link: None, style: Style::Plain, figures, span: 1 }
    }

    pub fn styled(self, style: Style) -> Self {
        Self { style, ..self }
    }

    /// Merged over this many columns.
    pub fn across(self, span: u16) -> Self {
        Self { span, ..self }
    }

    pub fn computed_by(self, formula: impl Into<Option<String>>) -> Self {
        Self { formula: formula.into(), ..self }
    }

    pub fn leading_to(self, cell: String) -> Self {
        Self { link: Some(cell), style: Style::Link, ..self }
    }

    /// In points. A spreadsheet does not fit a row to its merged cells, so this is estimated.
    fn height(&self, column: u16) -> f64 {
        let size = self.style.font_size();
        let Content::Text(text) = &self.content else { return 1.3 * size + 3.0 };
        let room = f64::from(self.span - 1) * COLUMN_WIDTH + if column == 0 { LABEL_WIDTH } else { COLUMN_WIDTH };
        let width = |line: &str| line.chars().map(|letter| if letter < '\u{2e80}' { 1.05 } else { 2.0 }).sum::<f64>();
        let lines: f64 = text.lines().map(|line| (width(line) * size / 10.0 / room).ceil().max(1.0)).sum();
        1.3 * size * lines.max(1.0) + 3.0
    }

    fn write(&self, worksheet: &mut Worksheet, (row, column): (u32, u16), format: &Format) -> Result<(), XlsxError> {
        let computed = |formula: &str, result| Formula::new(formula).set_result_typed(result);
        if let Some(cell) = &self.link {
            worksheet.write_url(row, column, Url::new(format!("internal:{cell}")))?;
        }
        match (&self.content, &self.formula) {
            (Content::Text(text), None) => worksheet.write_string_with_format(row, column, text, format),
            (Content::Number(number), None) => worksheet.write_number_with_format(row, column, *number, format),
            (Content::Text(text), Some(formula)) => {
                let formula = computed(formula, FormulaResult::String(text.clone()));
                worksheet.write_formula_with_format(row, column, formula, format)
            }
            (Content::Number(number), Some(formula)) => {
                let formula = computed(formula, FormulaResult::Number(*number));
                worksheet.write_formula_with_format(row, column, formula, format)
            }
        }
        .map(drop)
    }
}

pub struct Sheet {
    pub locale: Locale,
    pub rounding: Rounding,
    /// The next line is written here. Moving it back writes lines again.
    pub row: u32,
    lines: Vec<Vec<Cell>>,
    /// These rows are copied into hidden columns, against which an edit shows.
    watched: Range<u32>,
}

impl Sheet {
    pub fn new(title: &str, locale: Locale) -> Self {
        let mut sheet = Self { locale, rounding: Rounding::default(), row: 0, lines: Vec::new(), watched: 0..0 };
        sheet.paragraph(title, Style::Title);
        sheet
    }

    pub fn line(&mut self, cells: impl IntoIterator<Item = Cell>) {
        let row = self.row as usize;
        self.lines.resize(self.lines.len().max(row + 1), Vec::new());
        self.lines[row] = cells.into_iter().collect();
        self.row += 1;
    }

    pub fn paragraph(&mut self, text: &str, style: Style) {
        self.line([Cell::text(text).styled(style).across(COLUMNS)]);
    }

    pub fn section(&mut self, title: Text) {
        self.line([]);
        self.paragraph(self.locale.text(title), Style::Section);
    }

    /// Each heading comes with the count of its columns.
    pub fn column_heads(&mut self, heads: &[(Text, u16)]) {
        let head = |&(text, span): &(Text, u16)| self.said(text).styled(Style::ColumnHead).across(span);
        let heads: Vec<_> = heads.iter().map(head).collect();
        self.line(heads);
    }

    pub fn said(&self, message: impl Into<Message>) -> Cell {
        Cell::text(&self.locale.say(message))
    }

    /// In its display unit.
    pub fn quantity(&self, quantity: Quantity, digits: Digits) -> Cell {
        match quantity.shown(self.locale.units) {
            shown if shown.is_finite() => {
                Cell::number(shown, Figures::rounded(quantity, digits, &self.rounding, self.locale))
            }
            _ => Cell::text(&self.locale.number(quantity)),
        }
    }

    pub fn unit(&self, quantity: Quantity) -> Cell {
        Cell::text(self.locale.unit(quantity.measure))
    }

    /// Of a cell in the next line.
    pub fn address(&self, column: u16) -> String {
        row_col_to_cell(self.row, column)
    }

    /// Gives a formula that counts the cells of `rows` that have been edited.
    pub fn watch(&mut self, rows: Range<u32>) -> String {
        let [now, then] = [0, COLUMNS].map(|left| cell_range(rows.start, left + 1, rows.end - 1, left + COLUMNS - 1));
        self.watched = rows;
        // They are compared as text, since a blank cell equals 0.
        format!(r#"SUMPRODUCT(--({now}&""<>{then}&""))"#)
    }

    pub fn finish(self, name: &str) -> Result<Worksheet, XlsxError> {
        let (mut worksheet, mut formats) = (Worksheet::new(), BTreeMap::new());
        worksheet.set_name(name)?;
        for (row, cells) in (0..).zip(&self.lines) {
            let (mut column, mut height) = (0, 10.0_f64);
            for cell in cells {
                let format = formats
                    .entry((cell.style, cell.figures))
                    .or_insert_with(|| cell.style.format(cell.figures, self.locale.language));
                if cell.span > 1 {
                    worksheet.merge_range(row, column, row, column + cell.span - 1, "", format)?;
                }
                cell.write(&mut worksheet, (row, column), format)?;
                if column > 0 && self.watched.contains(&row) {
                    cell.write(&mut worksheet, (row, column + COLUMNS), format)?;
                }
                height = height.max(cell.height(column));
                column += cell.span;
            }
            worksheet.set_row_height(row, height.min(TALLEST_ROW))?;
        }
        self.set_up_page(&mut worksheet)?;
        self.add_highlights(&mut worksheet)?;
        Ok(worksheet)
    }

    fn last_row(&self) -> u32 {
        self.lines.len() as u32 - 1
    }

    fn set_up_page(&self, worksheet: &mut Worksheet) -> Result<(), XlsxError> {
        const LETTER: u8 = 1;
        const A4: u8 = 9;
        worksheet
            .set_column_width(0, LABEL_WIDTH)?
            .set_column_range_width(1, COLUMNS - 1, COLUMN_WIDTH)?
            .set_column_range_hidden(COLUMNS, 2 * COLUMNS - 1)?
            .set_screen_gridlines(false)
            .set_print_area(0, 0, self.last_row(), COLUMNS - 1)?
            .set_paper_size(if self.locale.units.system == UnitSystem::Us { LETTER } else { A4 })
            .set_landscape()
            .set_margins(0.5, 0.5, 0.6, 0.7, 0.3, 0.35)
            .set_print_fit_to_pages(1, 0)
            .set_footer(concat!("&L&A&CJiban ", env!("CARGO_PKG_VERSION"), "&R&P / &N"));
        Ok(())
    }

    /// Marks each failure, and after an edit each number that has not followed it.
    fn add_highlights(&self, worksheet: &mut Worksheet) -> Result<(), XlsxError> {
        let [fails, fixed, partly] =
            [words::verdict(Verdict::Fail), words::FIXED, words::PARTLY_FIXED].map(|word| self.locale.text(word));
        let is_stale = format!(r#"AND(N({EDITS})>0,ISNUMBER(C1),OR($I1="{fixed}",$I1="{partly}"))"#);
        for (first, rule, format) in
            [(1, format!(r#"B1="{fails}""#), style::failure()), (VALUE_COLUMN, is_stale, style::out_of_date())]
        {
            let highlight = ConditionalFormatFormula::new().set_rule(rule.as_str()).set_format(format);
            worksheet.add_conditional_format(0, first, self.last_row(), COLUMNS - 1, &highlight)?;
        }
        Ok(())
    }
}
