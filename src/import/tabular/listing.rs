//! A list of instruments and their plates. It may have no numbers, and may share a file with the readings.

use super::columns::mapping::Mapping;
use super::layout::Layout;
use super::rows;
use crate::framework::{Field, Notice, Problems, Value};
use crate::import::answers::Answers;
use crate::import::problems::check_rows;
use crate::import::remarks::{Preview, Remarks};
use crate::import::text::grid::{Grid, MOST_COLUMNS, Row};
use crate::import::vocabulary::names::{INSTRUMENT, PAIRED, is_name_of};
use crate::text::t;

/// The columns of a list that has no header.
const USUAL_ORDER: [&str; 3] = [INSTRUMENT, "plate", "area"];

pub struct Listing<'a> {
    table: &'static Field,
    header: Option<Row<'a>>,
    rows: Vec<Row<'a>>,
}

impl<'a> Listing<'a> {
    /// Unless the user `expects` a list, one is found among numbers only if all of its headings are known.
    pub fn find(grid: &'a Grid, table: &'static Field, expects: bool) -> Option<Self> {
        let has_numbers = grid.rows().any(|row| row.values() > 0);
        let names_a_time = |row: Row| is_words(row) && cells(row).any(|cell| is_any_of(cell, &["date", "time"]));
        let is_header = |row: Row| {
            let is_known = |cell: &str| column_named(table, cell).is_some() || is_any_of(cell, &[PAIRED]);
            is_words(row)
                && instrument_column(table, row).is_some()
                && !names_a_time(row)
                && (expects || row.width > 1 && (!has_numbers || cells(row).all(is_known)))
        };
        let mut rows = grid.rows();
        if let Some(header) = rows.find(|row| is_header(*row)) {
            let rows: Vec<_> = rows.take_while(|row| !names_a_time(*row)).collect();
            return (!rows.is_empty()).then_some(Self { table, header: Some(header), rows });
        }
        let rows: Vec<_> = grid.rows().filter(|_| expects || !has_numbers).collect();
        let is_pairs = rows.iter().any(|row| row.width > 1)
            && rows.iter().all(|row| row.width <= USUAL_ORDER.len() && !names_a_time(*row));
        // Instruments are numbered, which tells their names from prose.
        let are_codes = || rows.iter().all(|row| row.cell(0).contains(char::is_numeric));
        if !is_pairs || !(expects || are_codes()) {
            return None;
        }
        // A line with no code in it, over lines that start with one, is a header in words that are not known.
        let is_headed = rows.len() > 1
            && !cells(rows[0]).any(|cell| cell.contains(char::is_numeric))
            && rows[1..].iter().all(|row| row.cell(0).contains(char::is_numeric));
        Some(Self { table, header: is_headed.then(|| rows[0]), rows: rows[usize::from(is_headed)..].to_vec() })
    }

    /// What else `grid` has, if any of it is a number.
    pub fn rest_of(&self, grid: &Grid) -> Option<Grid> {
        let lines = self.header.unwrap_or(self.rows[0]).line..=self.rows[self.rows.len() - 1].line;
        let mut rest = Grid::default();
        rest.delimiter = grid.delimiter;
        grid.rows().filter(|row| !lines.contains(&row.line)).for_each(|row| rest.push_row(row.line, row.cells()));
        let has_numbers = rest.rows().any(|row| row.values() > 0);
        has_numbers.then_some(rest)
    }

    /// The table's rows.
    pub fn read(&self, delimiter: u8, answers: &Answers, remarks: &mut Remarks) -> Result<Value, Problems> {
        let header = self.header.map_or_else(Vec::new, |row| cells(row).map(str::to_owned).collect());
        let layout = Layout::of_a_list(delimiter, header, self.rows.clone());
        let preview = remarks.preview.insert(Preview::new(&layout, None));
        let (answers, mut problems) = (self.with_columns(answers, layout.width()), Problems::new());
        let mapping = Mapping::new(&layout, self.table, &answers, &mut problems, &mut remarks.notices);
        preview.show_columns(&mapping, self.table);
        if !problems.is_empty() {
            return Err(problems);
        }
        let rows = rows::read(&layout, self.table, &mapping, &answers, &mut remarks.notices)?;
        check_rows(self.table, rows.len())?;
        preview.show_lines(&layout, rows.iter().map(|(row, _)| row.line).collect());
        let message = t!(
            "The list has no header. Check that each line gives an instrument first, and then its plate.",
            "見出しがありません。各行が計器名、対応する沈下板の順であることを確認してください。",
        );
        remarks.notices.extend(self.header.is_none().then(|| Notice::caution("column-assumed", message)));
        Ok(Value::List(rows.into_iter().map(|(_, cells)| Value::Map(cells)).collect()))
    }

    /// `answers`, with the columns that a heading alone would not settle, wherever the user has not chosen.
    fn with_columns(&self, answers: &Answers, width: usize) -> Answers {
        let columns: Vec<_> = match self.header {
            Some(header) => vec![(INSTRUMENT, instrument_column(self.table, header).unwrap_or(0))],
            None => USUAL_ORDER.into_iter().zip(0..width).collect(),
        };
        let is_open = |(key, index): &(&str, usize)| {
            !answers.columns.iter().any(|(answered, taken)| answered == key || *taken == Some(*index))
        };
        let open = columns.into_iter().filter(is_open).map(|(key, index)| (key.to_owned(), Some(index)));
        Answers { columns: answers.columns.iter().cloned().chain(open).collect(), ..answers.clone() }
    }
}

fn cells(row: Row<'_>) -> impl Iterator<Item = &str> {
    row.cells().take(MOST_COLUMNS)
}

/// Quick, since every line of a long record is asked.
fn is_words(row: Row) -> bool {
    !cells(row).any(|cell| cell.starts_with(char::is_numeric)) && row.values() == 0
}

fn is_any_of(heading: &str, keys: &[&str]) -> bool {
    keys.iter().any(|key| is_name_of(heading, key, None))
}

fn column_named(table: &Field, heading: &str) -> Option<&'static str> {
    table.columns().iter().rfind(|field| is_name_of(heading, field.key, Some(field))).map(|field| field.key)
}

/// “Plate” heads the instruments only if no other column does.
fn instrument_column(table: &Field, header: Row) -> Option<usize> {
    cells(header)
        .position(|cell| column_named(table, cell) == Some(INSTRUMENT) || is_any_of(cell, &[PAIRED]))
        .or_else(|| cells(header).position(|cell| is_any_of(cell, &[INSTRUMENT])))
}
