//! Where a grid's header, units and data are, under whatever titles come first.

mod header;
pub mod sideways;

use crate::framework::Field;
use crate::import::text::grid::{Grid, MOST_COLUMNS, Row, is_value};
use crate::import::vocabulary::auxiliary::columns_of;
use crate::import::vocabulary::names::likeness;
use header::{headings, is_partial, is_units};

/// How far down a header is looked for.
pub const SEARCHED: usize = 200;

pub struct Layout<'a> {
    pub delimiter: u8,
    /// One heading a column, from however many rows. Empty if the file has none.
    pub header: Vec<String>,
    pub data: Vec<Row<'a>>,
    /// Lines above the header that are shaped like the data.
    pub passed_over: Vec<usize>,
    /// All the lines before the data that are not the header.
    pub titles: Vec<usize>,
    /// Whether its rows are the file's columns.
    pub sideways: bool,
    /// Whether a line with no number is data too.
    pub is_list: bool,
}

impl<'a> Layout<'a> {
    pub fn find(grid: &'a Grid, table: &Field) -> Option<Self> {
        let top: Vec<_> = grid.rows().take(SEARCHED).map(|row| (row, row.values())).collect();
        let named = |row: Row| fields_named(row, table);
        // A header is a row of words with data close under it, and no wider than they are by much.
        let data_under = |index: usize| (index + 1..top.len().min(index + 5)).find(|&below| top[below].1 > 0);
        let candidates = (0..top.len()).filter(|&index| top[index].1 == 0 && data_under(index).is_some());
        let by_name =
            candidates.map(|index| (named(top[index].0), top[index].0.width.min(2), index)).filter(|found| found.0 > 0);
        // Of two rows that name as much, the first is the header, unless it is only a title over some particulars.
        let is_title = |index: usize| {
            data_under(index).is_some_and(|below| top[below].1 < named(top[index].0).max(top[index].0.width / 2))
        };
        let best =
            by_name.reduce(
                |best, next| if (next.0, next.1, is_title(best.2)) > (best.0, best.1, false) { next } else { best },
            );

        let (header, start) = if let Some((.., index)) = best {
            (Some(index), data_under(index)?)
        } else {
            // With no name to go by, the data are the first run of rows like most rows.
            let common = (1..=top.iter().map(|row| row.1).max()?)
                .max_by_key(|count| top.iter().filter(|row| row.1 == *count).count())?;
            let alike = |index: &usize| top[*index].1 == common;
            let start = (0..top.len())
                .filter(alike)
                .find(|index| (index + 1..top.len()).take(2).all(|next| top[next].1 > 0))?;
            // A row with a blank cell just above the run is data too, and must not be taken for a title.
            let start = (0..start)
                .rev()
                .take_while(|&above| top[above].1 > 0 && top[above].0.width >= top[start].0.width)
                .last()
                .unwrap_or(start);
            let is_words = |index: &usize| {
                top[*index].1 == 0
                    && top[*index].0.width >= top[start].0.width.min(2)
                    && top[*index].0.cells().any(|cell| cell.contains(char::is_alphabetic))
            };
            ((start.saturating_sub(2)..start).find(is_words), start)
        };
        let (tiers, start) = header.map_or((Vec::new(), start), |index| tiers(&top, index, start, table));
        let above = || top[..start].iter().filter(|row| tiers.iter().all(|tier| tier.line != row.0.line));
        let like_data = |row: &&(Row, usize)| (row.0.width, row.1) == (top[start].0.width, top[start].1);
        Some(Self {
            delimiter: grid.delimiter,
            header: headings(&tiers, table),
            data: grid.rows().skip(start).collect(),
            passed_over: above().filter(like_data).map(|row| row.0.line).collect(),
            titles: above().map(|row| row.0.line).collect(),
            sideways: false,
            is_list: false,
        })
    }

    pub const fn of_a_list(delimiter: u8, header: Vec<String>, data: Vec<Row<'a>>) -> Self {
        Self { delimiter, header, data, passed_over: Vec::new(), titles: Vec::new(), sideways: false, is_list: true }
    }

    pub fn heading(&self, column: usize) -> &str {
        self.header.get(column).map_or("", String::as_str)
    }

    /// What to call a column: its heading, or else its number.
    pub fn title(&self, column: usize) -> String {
        Some(self.heading(column))
            .filter(|name| !name.is_empty())
            .map_or_else(|| (column + 1).to_string(), str::to_owned)
    }

    pub fn width(&self) -> usize {
        self.data.iter().take(SEARCHED).map(|row| row.width).fold(self.header.len(), usize::max).min(MOST_COLUMNS)
    }

    pub fn column(&self, column: usize) -> impl Iterator<Item = &'a str> + Clone {
        self.data.iter().map(move |row| row.cell(column))
    }
}

/// How many of `table`'s columns a row names.
pub fn fields_named(row: Row, table: &Field) -> usize {
    let is_named =
        |field: &Field| row.cells().take(MOST_COLUMNS).any(|cell| likeness(cell, field.key, Some(field)) > 0);
    columns_of(table).into_iter().filter(|field| is_named(field)).count()
}

/// The rows of the header whose main row is `top[main]`, and where the data start after all.
fn tiers<'a>(top: &[(Row<'a>, usize)], main: usize, start: usize, table: &Field) -> (Vec<Row<'a>>, usize) {
    let (header, first) = (top[main].0, top[start].0);
    let over = main.checked_sub(1).map(|above| top[above]).filter(|&(row, values)| {
        let is_title = row.cells().all(|cell| cell == row.cell(0));
        values == 0 && !is_title && row.line + 1 == header.line && is_partial(header, row)
    });
    let under = top[main + 1..start].iter().map(|row| row.0).filter(|row| row.width > 1 || is_units(*row, table));
    // Plates may be called 1, 2 and 3. Such a row has no date, and tells apart columns that the header does not.
    let has_numbered_names = ["", header.cell(0)].contains(&first.cell(0))
        && !header.cell(0).is_empty()
        && is_partial(header, first)
        && top.get(start + 1).is_some_and(|next| is_value(next.0.cell(0)));
    let tiers =
        over.map(|row| row.0).into_iter().chain([header]).chain(under).chain(has_numbered_names.then_some(first));
    (tiers.collect(), start + usize::from(has_numbered_names))
}
