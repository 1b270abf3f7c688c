//! Text, split into cells.

use csv_core::{ReadFieldResult, ReaderBuilder};

use crate::import::problems::MOST_ROWS;
use crate::units::{date, split_number};

/// Titles, headers and footers may come on top of the rows of data.
const MOST_LINES: usize = MOST_ROWS + 1000;
pub const MOST_COLUMNS: usize = 500;
pub const SPACES: u8 = b' ';
const BRACKETS: [char; 3] = ['(', '[', '（'];

/// All the cells in one string, so that memory stays in proportion to the file however small they are.
#[derive(Default)]
pub struct Grid {
    pub delimiter: u8,
    text: String,
    cell_ends: Vec<u32>,
    /// Each row's line in the file and its cells. Blank rows and blank cells at the end of a row are dropped.
    rows: Vec<(usize, usize, usize)>,
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub line: usize,
    grid: &'a Grid,
    first: usize,
    pub width: usize,
}

impl<'a> Row<'a> {
    pub fn cell(self, column: usize) -> &'a str {
        let end = |cell: usize| self.grid.cell_ends[cell] as usize;
        if column >= self.width {
            return "";
        }
        &self.grid.text[(self.first + column).checked_sub(1).map_or(0, end)..end(self.first + column)]
    }

    pub fn cells(self) -> impl Iterator<Item = &'a str> {
        (0..self.width).map(move |column| self.cell(column))
    }

    /// How many of its cells are numbers or dates.
    pub fn values(self) -> usize {
        self.cells().take(MOST_COLUMNS).filter(|cell| is_value(cell)).count()
    }
}

/// A number, perhaps with a short unit, or a date.
pub fn is_value(cell: &str) -> bool {
    let is_unit = |rest: &str| {
        (rest.chars().count() <= 8 || rest.starts_with(':'))
            && !rest.contains([',', ';', '\t', '|', ' '])
            && !rest.starts_with(|c: char| c.is_ascii_digit())
            // 50%粒径 is a heading.
            && (rest.len() < 4 || !rest.starts_with('%'))
    };
    let number = || {
        split_number(cell).map_or_else(
            |why| matches!(why, crate::units::Unreadable::AmbiguousComma { .. }),
            |(_, rest)| is_unit(&rest),
        )
    };
    cell.len() < 60 && (number() || date::is_written(cell))
}

impl Grid {
    pub fn rows(&self) -> impl Iterator<Item = Row<'_>> + Clone {
        self.rows.iter().map(|&(line, first, width)| Row { line, grid: self, first, width })
    }

    pub fn push_row<'a>(&mut self, line: usize, cells: impl Iterator<Item = &'a str>) {
        let (first, mut width) = (self.cell_ends.len(), 0);
        for cell in cells {
            self.text.push_str(cell);
            self.cell_ends.push(self.text.len() as u32);
            width = if cell.is_empty() { width } else { self.cell_ends.len() - first };
        }
        self.cell_ends.truncate(first + width);
        self.rows.extend((width > 0).then_some((line, first, width)));
    }

    /// Splits at whichever delimiter makes the most sense of the start of the text. `None` if it is too long.
    pub fn sniff(text: &str) -> Option<Self> {
        // Excel's own hint.
        if let [b's', b'e', b'p', b'=', delimiter @ (b',' | b';' | b'\t' | b'|'), ..] = text.as_bytes() {
            return Self::split(text, *delimiter);
        }
        let end = text
            .match_indices(['\n', '\r'])
            .map(|(at, _)| at)
            .take_while(|at| *at < 60_000)
            .last()
            .filter(|_| text.len() > 60_000);
        let sample = &text[..end.unwrap_or(text.len())];
        // In order of preference: a comma or a space can be part of a value, and a tab or a semicolon cannot.
        let candidates =
            [b'\t', b';', b'|', b',', SPACES].map(|delimiter| Self::split(sample, delimiter).unwrap_or_default());
        let split_rows = |grid: &Self| grid.rows().filter(|row| row.width > 1 && row.values() > 0).count();
        let scores = candidates.each_ref().map(split_rows);
        let best = scores.into_iter().max().unwrap_or(0);
        let single = candidates[0].rows().filter(|row| row.width == 1 && row.values() == 1).count();
        // A list of names has no numbers to go by.
        if best == 0 && single == 0 {
            let splits = |grid: &&Self| grid.rows().any(|row| row.width > 1);
            return Self::split(text, candidates.iter().find(splits).map_or(b'\t', |grid| grid.delimiter));
        }
        // "18,83" under a header of one word is one number, not two.
        let headed_by_one =
            candidates[3].rows().take_while(|row| row.values() == 0).last().is_some_and(|header| header.width == 1);
        let chosen = match scores.iter().position(|score| 3 * score >= 2 * best) {
            Some(index) if single <= best && !(single == best && (index == 4 || headed_by_one)) => index,
            _ => 0,
        };
        Self::split(text, candidates[chosen].delimiter.max(b'\t'))
    }

    pub fn split(text: &str, delimiter: u8) -> Option<Self> {
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let (text, separator) = if delimiter == SPACES { (tabbed(&text), b'\t') } else { (text, delimiter) };
        let mut reader = ReaderBuilder::new().delimiter(separator).build();
        let (mut input, mut cell, mut filled) = (text.as_bytes(), vec![0; text.len() + 1], 0);
        let mut grid = Self { delimiter, ..Self::default() };
        let (mut first, mut width) = (0, 0);
        loop {
            let (result, read, written) = reader.read_field(input, &mut cell[filled..]);
            let ended_line = input[..read].last() == Some(&b'\n');
            (input, filled) = (&input[read..], filled + written);
            let record_end = match result {
                ReadFieldResult::Field { record_end } => record_end,
                ReadFieldResult::InputEmpty => continue,
                ReadFieldResult::OutputFull | ReadFieldResult::End => return Some(grid),
            };
            let content = String::from_utf8_lossy(&cell[..std::mem::take(&mut filled)]);
            // A space before the opening quote hides it from the reader.
            let content = content.trim();
            let content = content.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(content);
            grid.text.push_str(content);
            grid.cell_ends.push(grid.text.len() as u32);
            width = if content.is_empty() { width } else { grid.cell_ends.len() - first };
            if record_end {
                grid.cell_ends.truncate(first + width);
                if width > 0 {
                    grid.rows.push((reader.line() as usize - usize::from(ended_line), first, width));
                }
                (first, width) = (first + width, 0);
                if grid.rows.len() > MOST_LINES {
                    return None;
                }
            }
        }
    }
}

/// Columns set off by spaces, set off by tabs instead. A bracketed unit stays with the word before it, and so do
/// a time of day that has no heading of its own, and the words of a header that sets off its columns with wider gaps.
fn tabbed(text: &str) -> String {
    let mut tabbed = String::with_capacity(text.len());
    let mut headings = 0;
    for line in text.lines().map(str::trim) {
        let is_header = !line.is_empty() && !line.split_whitespace().any(is_value);
        let worded = is_header && (line.contains("  ") || line.contains('\t'));
        let words: Vec<_> = if worded {
            line.split('\t').flat_map(|part| part.split("  ")).collect()
        } else {
            line.split_whitespace().collect()
        };
        let words = || words.iter().map(|word| word.trim()).filter(|word| !word.is_empty());
        let is_unit = |word: &str| word.starts_with(BRACKETS) && !line.starts_with(BRACKETS);
        let width = words().filter(|word| !is_unit(word)).count();
        headings = if is_header { width } else { headings };
        for (index, word) in words().enumerate() {
            let is_clock = word.contains(':') && word.starts_with(|c: char| c.is_ascii_digit());
            if index > 0 {
                tabbed.push(if is_unit(word) || is_clock && width != headings { ' ' } else { '\t' });
            }
            tabbed.push_str(word);
        }
        tabbed.push('\n');
    }
    tabbed
}
