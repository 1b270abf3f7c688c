//! Times written as on a clock: a time of day beside a date, or an elapsed time.

use crate::import::tabular::layout::Layout;
use crate::import::vocabulary::names::is_blank;
use crate::units::{date, decimal, normalise};

/// `h:mm:ss`, or two parts whose unit the column must give.
pub struct Elapsed {
    /// In the unit of the first part.
    pub amount: f64,
    pub has_three_parts: bool,
}

pub fn elapsed(text: &str) -> Option<Elapsed> {
    if !text.contains([':', '：']) {
        return None;
    }
    let parts =
        normalise(text).split(':').map(|part| decimal(&part.trim().replace(',', "."))).collect::<Option<Vec<_>>>()?;
    let is_valid =
        parts.len() <= 3 && parts[0].is_sign_positive() && parts[1..].iter().all(|part| (0.0..60.0).contains(part));
    let amount = parts.iter().rev().fold(0.0, |smaller, part| part + smaller / 60.0);
    is_valid.then_some(Elapsed { amount, has_three_parts: parts.len() == 3 })
}

/// The first time in a column, in days, if its cells are times of day.
pub fn first_time_of_day(layout: &Layout, index: usize) -> Option<f64> {
    let cells: Vec<_> = layout.column(index).take(50).filter(|cell| !is_blank(cell)).collect();
    let times: Vec<_> = cells.iter().filter_map(|cell| date::time_of_day(cell)).collect();
    times.first().copied().filter(|_| 2 * times.len() > cells.len())
}
