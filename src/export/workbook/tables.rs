//! Tables, of inputs and of results.

use super::sheet::{COLUMNS, Cell, Sheet};
use super::style::Style;
use crate::api::Answer;
use crate::framework::{self, Calculator, Locale, Output, Verdict};
use crate::text::Text;
use crate::units::Measure;

/// How many columns fit beside the first. A wider table goes on underneath.
pub const BAND: usize = COLUMNS as usize - 1;

pub fn column_head(label: Text, symbol: &str, measure: Option<Measure>, locale: Locale) -> Cell {
    let unit = measure.map(|measure| locale.unit(measure)).filter(|unit| !unit.is_empty());
    let below = format!("{symbol} {}", unit.map(|unit| format!("({unit})")).unwrap_or_default());
    Cell::text(format!("{}\n{}", locale.text(label), below.trim()).trim_end()).styled(Style::ColumnHead)
}

pub fn write(sheet: &mut Sheet, calculator: &Calculator, answer: &Answer) {
    for declared in calculator.tables {
        let Some(table) = answer.tables.get(declared.key) else { continue };
        let columns: Vec<(&Output, Vec<_>)> =
            declared.columns.iter().map(|&column| (column, table.column(column.key).collect())).collect();
        let is_filled =
            |(_, cells): &&(_, Vec<&framework::Cell>)| cells.iter().any(|cell| **cell != framework::Cell::Blank);
        let columns: Vec<_> = columns.iter().filter(is_filled).collect();
        let Some((first, rest)) = columns.split_first() else { continue };
        sheet.section(declared.title);
        for start in (0..rest.len().max(1)).step_by(BAND) {
            let band = || [first].into_iter().chain(rest.iter().skip(start).take(BAND));
            let locale = sheet.locale;
            sheet
                .line(band().map(|(column, _)| column_head(column.label, column.symbol, Some(column.measure), locale)));
            for row in 0..first.1.len() {
                let cells: Vec<_> = band().map(|(column, cells)| cell(sheet, column, cells[row])).collect();
                sheet.line(cells);
            }
        }
    }
}

fn cell(sheet: &Sheet, column: &Output, cell: &framework::Cell) -> Cell {
    let cell = match cell {
        framework::Cell::Number(number) => sheet.quantity(column.measure.of(*number), column.digits),
        framework::Cell::Text(text) => {
            let option = column.options.iter().find(|option| option.0 == text);
            Cell::text(option.map_or(text, |option| sheet.locale.text(option.1)))
        }
        &framework::Cell::Verdict(passes) => {
            super::outcome::verdict_until_edited(sheet, if passes { Verdict::Pass } else { Verdict::Fail })
        }
        framework::Cell::Blank => Cell::text(""),
    };
    cell.styled(Style::Fixed)
}
