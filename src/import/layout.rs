//! Where a grid's header, units and data are, under whatever titles come first.

use super::grid::{Grid, Row};
use super::vocabulary::likeness;
use crate::sheet::Field;
use crate::units::unit_factor;

/// How far down a header is looked for.
const SEARCHED: usize = 200;

pub struct Layout<'a> {
    pub delimiter: u8,
    /// With the unit from the row below added in brackets. Empty if the file has none.
    pub header: Vec<String>,
    pub data: Vec<Row<'a>>,
    /// Lines above the header that are shaped like the data.
    pub passed_over: Vec<usize>,
}

impl<'a> Layout<'a> {
    pub fn find(grid: &'a Grid, table: &Field) -> Option<Self> {
        let top: Vec<_> = grid.rows().take(SEARCHED).map(|row| (row, row.values())).collect();
        let named = |row: Row| {
            table
                .columns()
                .iter()
                .filter(|field| row.cells().take(500).any(|cell| likeness(cell, field.key, Some(field)) > 0))
                .count()
        };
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
        let header = header.map_or(Vec::new(), |index| {
            let below = top[index + 1..start].iter().map(|row| row.0).find(|row| is_units(*row, table));
            let with_unit = |(column, name): (usize, &str)| match below
                .map(|row| row.cell(column).trim_matches(['(', ')', '[', ']', '（', '）']))
            {
                Some(unit) if !unit.is_empty() => format!("{name} ({unit})"),
                _ => name.to_owned(),
            };
            top[index].0.cells().enumerate().map(with_unit).collect()
        });
        let like_data = |row: &&(Row, usize)| (row.0.width, row.1) == (top[start].0.width, top[start].1);
        let passed_over = top[..start].iter().filter(like_data).map(|row| row.0.line).collect();
        Some(Self { delimiter: grid.delimiter, header, passed_over, data: grid.rows().skip(start).collect() })
    }

    pub fn width(&self) -> usize {
        self.data.iter().take(SEARCHED).map(|row| row.width).fold(self.header.len(), usize::max).min(500)
    }

    pub fn column(&self, column: usize) -> impl Iterator<Item = &'a str> + Clone {
        self.data.iter().map(move |row| row.cell(column))
    }
}

fn is_units(row: Row, table: &Field) -> bool {
    let measures = || table.columns().iter().filter_map(|field| field.as_number()).map(|number| number.measure);
    row.cells().any(|cell| measures().any(|measure| unit_factor(cell.trim_matches(['（', '）']), measure).is_ok()))
}
