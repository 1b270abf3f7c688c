//! How a file writes its numbers and dates, judged from all of them together.

use crate::framework::Problem;
use crate::import::tabular::layout::Layout;
use crate::text::t;
use crate::units::date::{self, Order};
use crate::units::{Unreadable, normalise, split_number};

/// Whether the file's decimal mark is the comma. One "1,5" or "1.5" settles every "1,234" beside it.
pub fn decimal_comma(layout: &Layout, columns: &[usize]) -> Result<bool, Problem> {
    let cells = columns.iter().flat_map(|&column| layout.column(column));
    let (mut commas, mut points, mut doubtful) = (false, false, None);
    for cell in cells.filter(|cell| cell.contains([',', '.', '，', '．'])) {
        let cell = if cell.is_ascii() { cell.into() } else { std::borrow::Cow::Owned(normalise(cell)) };
        let comma_last = cell.rfind(',') > cell.rfind('.');
        if !comma_last && points {
            continue;
        }
        let as_comma =
            if comma_last { cell.clone() } else { cell.replace('.', ";").replace(',', ".").replace(';', ",").into() };
        match split_number(&as_comma) {
            Err(Unreadable::AmbiguousComma { .. }) if comma_last => doubtful = Some(cell.into_owned()),
            Ok(_) if as_comma.matches(',').count() == 1 => *(if comma_last { &mut commas } else { &mut points }) = true,
            _ => {}
        }
    }
    match doubtful {
        Some(cell) if commas == points && (commas || layout.delimiter != b';') => {
            let message = t!(
                "In “{text}”, is the comma a decimal mark or a thousands mark?",
                "「{text}」のカンマは小数点ですか、桁区切りですか。",
            );
            Err(Problem::new("decimal", "which-decimal", message.with("text", &*cell)))
        }
        Some(_) => Ok(!points),
        None if commas || points => Ok(!points),
        None => columns.iter().find_map(|&column| grouped_by_point(layout, column)).map_or(Ok(false), |cell| {
            let message = t!(
                "In “{text}”, is the point a decimal mark or a thousands mark?",
                "「{text}」のピリオドは小数点ですか、桁区切りですか。",
            );
            Err(Problem::new("decimal", "which-decimal", message.with("text", cell)))
        }),
    }
}

/// A "1.033" in a column that also holds a whole number of three digits, such as "916".
fn grouped_by_point<'a>(layout: &Layout<'a>, column: usize) -> Option<&'a str> {
    let is_hundreds = |cell: &str| cell.parse::<i32>().is_ok_and(|number| (100..1000).contains(&number.unsigned_abs()));
    layout.column(column).find(|cell| cell.contains('.')).filter(|_| layout.column(column).any(is_hundreds))
}

/// Day first or month first, if any date in the file can be only one of them.
pub fn date_order<'a>(cells: impl Iterator<Item = &'a str>) -> Result<Option<Order>, Problem> {
    let (mut possible, mut doubtful) = (vec![Order::DayFirst, Order::MonthFirst], None);
    // A date that starts with its year says nothing of the order.
    for cell in cells.filter(|cell| cell.bytes().take_while(u8::is_ascii_digit).count() != 4) {
        let reading = date::parse(cell, None);
        if reading == Err(Unreadable::AmbiguousDate) {
            doubtful.get_or_insert(cell);
        }
        if reading != Err(Unreadable::NotADate) && possible.len() == 2 {
            let readable = |order: &Order| date::parse(cell, Some(*order)).is_ok();
            possible = Some(possible.iter().copied().filter(readable).collect::<Vec<_>>())
                .filter(|left| !left.is_empty())
                .unwrap_or(possible);
        }
    }
    match (doubtful, &possible[..]) {
        // With a year of two digits, 15/4/26 could start with the year, so no date settles it.
        (_, &[only])
            if doubtful.is_none_or(|cell| cell.split(|c: char| !c.is_ascii_digit()).any(|part| part.len() == 4)) =>
        {
            Ok(Some(only))
        }
        (None, _) => Ok(None),
        (Some(cell), _) => {
            let message = t!(
                "In “{text}”, does the day, the month or the year come first?",
                "「{text}」は年・月・日のどれが先ですか。"
            );
            Err(Problem::new("dateOrder", "which-date-order", message.with("text", cell)))
        }
    }
}
