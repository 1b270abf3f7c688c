//! Which column is which input, and in what unit. Plates or instruments side by side are read once each.

mod claims;
pub mod clock;
mod instruments;
pub mod mapping;
mod plates;
mod units;
mod water;

use super::layout::Layout;
use crate::framework::{Field, Notice};
use crate::import::answers::Answers;
use crate::import::vocabulary::auxiliary::columns_of;
use crate::import::vocabulary::units::{factor, header_unit};
use plates::Plate;

/// Any other table is read once, without a name.
pub fn plates(layout: &Layout, table: &Field, answers: &Answers, notices: &mut Vec<Notice>) -> Vec<Plate> {
    let find = if table.is_site_record { instruments::side_by_side } else { plates::side_by_side };
    let mut plates = find(layout, table, answers, notices)
        .unwrap_or_else(|| vec![Plate { name: String::new(), answers: answers.clone() }]);
    for field in columns_of(table) {
        keep_stated_units(layout, field, &mut plates);
    }
    plates
}

/// A unit that was asked for because some plates state none is not for those that state their own.
fn keep_stated_units(layout: &Layout, field: &Field, plates: &mut [Plate]) {
    let states = |plate: &Plate| {
        let index = plate.answers.columns.iter().find(|(key, _)| key == field.key)?.1?;
        let measure = field.as_number()?.measure;
        Some(header_unit(layout.heading(index), measure).is_some_and(|unit| factor(&unit, measure).is_some()))
    };
    if plates.iter().any(|plate| states(plate) == Some(false)) {
        for plate in plates.iter_mut().filter(|plate| states(plate) == Some(true)) {
            plate.answers.column_units.retain(|(key, _)| key != field.key);
        }
    }
}
