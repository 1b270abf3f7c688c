//! The buildings, tracks and pipes beside the fill: how much each settles and tilts, and whether that is allowable.

mod checks;
pub mod drawing;
mod fields;
pub mod working;

pub use checks::{SETTLEMENT_CHECK, TILT_CHECK, judge, raise_notices};
use fields::*;
pub use fields::{GOVERNING_SETTLEMENT, GOVERNING_TILT, NEIGHBOURS, TABLE};

use crate::calculators::parts::layers::Names;
use crate::framework::prelude::*;
use crate::mechanics::embankment::{Disturbance, Embankment, Neighbour};
use crate::mechanics::numeric::tidy;

/// `toe` is that of the fill as it was entered.
pub fn read(inputs: &Inputs, toe: f64) -> Vec<Neighbour> {
    let neighbour = |row: &Inputs| Neighbour { datum: toe, offset: row.number(&OFFSET), width: row.number(&WIDTH) };
    inputs.rows(&NEIGHBOURS).iter().map(neighbour).collect()
}

/// For an edit that leads to `embankment`: if that moves the toe, the offsets change so that the neighbours do not move.
pub fn kept_in_place(suggestion: SuggestedEdit, embankment: &Embankment) -> SuggestedEdit {
    let offsets = embankment.neighbours.iter().map(|it| (it.offset, embankment.offset_of(*it))).enumerate();
    let changed = offsets.filter(|(_, (old, new))| (new - old).abs() > 1e-9);
    changed.fold(suggestion, |suggestion, (row, (_, new))| suggestion.set(NEIGHBOURS.cell(row, &OFFSET), tidy(new)))
}

pub fn tabulate(inputs: &Inputs, disturbances: &[Disturbance], report: &mut Report) {
    let rows = inputs.rows(&NEIGHBOURS).iter().zip(disturbances).map(|(row, disturbance)| {
        [
            Cell::name(row.name(&NAME)),
            row.number(&OFFSET).into(),
            disturbance.settlement().into(),
            row.optional(&ALLOWABLE_SETTLEMENT).into(),
            disturbance.tilt.into(),
            row.optional(&ALLOWABLE_TILT).into(),
        ]
    });
    if !disturbances.is_empty() {
        report.table(&TABLE, rows);
    }
}

/// Its name, or else its number.
fn mention(inputs: &Inputs, row: usize) -> Message {
    match inputs.rows(&NEIGHBOURS)[row].name(&NAME) {
        Some(name) => Text::neutral("{name}").with("name", name),
        None => t!("Neighbour {number}", "近接構造物 {number}").with("number", row + 1),
    }
}

/// The same, cut to one short line for a drawing.
fn tag(inputs: &Inputs, row: usize) -> Message {
    let rows = inputs.rows(&NEIGHBOURS);
    if rows[row].name(&NAME).is_some() { Names(rows).tag(row) } else { mention(inputs, row) }
}
