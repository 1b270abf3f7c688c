//! Buttons for what an instrument lacks, on its card and beside the site's verdict.

use super::analysis::{Analysis, column_of, name_in};
use super::fields::*;
use super::words;
use crate::framework::Value;
use crate::framework::prelude::*;
use crate::mechanics::monitoring::{Instrument, Quantity, Reason};

const MOST_PAIRINGS: usize = 6;

pub fn mending(analysis @ Analysis { site, .. }: &Analysis, at: usize) -> impl Iterator<Item = SuggestedEdit> {
    let instrument = &site.instruments[at];
    let lacks = |lack: Reason| site.standings[at].reasons.iter().any(|(_, reason)| *reason == lack);
    let plates = site.instruments.iter().filter(|plate| lacks(Reason::NoPlate) && plate.is_plate());
    let plates: Vec<_> = plates.map(|plate| plate.listing.name).take(MOST_PAIRINGS + 1).collect();
    let are_few = plates.len() <= MOST_PAIRINGS;
    let pairings = plates.into_iter().filter(move |_| are_few).map(move |plate| {
        let suggestion = SuggestedEdit::new(t!("Pair with {plate}", "{plate} と対応づける").with("plate", plate));
        let (suggestion, row) = listing(suggestion, analysis, instrument);
        suggestion.set(INSTRUMENTS.cell(row, &PLATE), plate)
    });
    let static_pressure = lacks(Reason::NoStaticPressure).then(|| {
        let (suggestion, row) =
            listing(SuggestedEdit::new(t!("Enter the hydrostatic pressure", "静水圧を入力する")), analysis, instrument);
        suggestion.asking_for(INSTRUMENTS.cell(row, &STATIC_PRESSURE))
    });
    let fill = site.missed_lift(instrument).map(|(row, fill)| {
        let label = t!("Set the fill thickness to {fill}", "ここも盛土厚 {fill} とする");
        SuggestedEdit::new(label.with("fill", words::amount(Quantity::Fill, fill))).set(READINGS.cell(row, &FILL), fill)
    });
    pairings.chain(static_pressure).chain(fill)
}

/// Leads to the input that would settle the instrument's worst reason. For most reasons that is a new reading.
pub fn settling(analysis @ Analysis { site, .. }: &Analysis, at: usize) -> SuggestedEdit {
    let (instrument, standing) = (&site.instruments[at], &site.standings[at]);
    let in_its_row = |column: &Field| {
        let (suggestion, row) = listing(SuggestedEdit::enter(column), analysis, instrument);
        suggestion.asking_for(INSTRUMENTS.cell(row, column))
    };
    match (standing.reasons.first().map(|reason| reason.1), standing.live_doubt(&site.rules)) {
        (Some(Reason::NoPlate | Reason::NoFill), _) => in_its_row(&PLATE),
        (Some(Reason::NoStaticPressure), _) => in_its_row(&STATIC_PRESSURE),
        (Some(Reason::Overfill { .. }), _) if instrument.listing.final_fill.is_some() => in_its_row(&FINAL_FILL),
        (Some(Reason::Overfill { .. }), _) => SuggestedEdit::enter(&FINAL_FILL),
        (Some(Reason::Doubtful), Some(doubt)) => {
            SuggestedEdit::new(t!("Go to the suspect reading", "疑わしい測定値へ移動"))
                .asking_for(READINGS.cell(doubt.row, column_of(instrument, doubt.quantity)))
        }
        _ => SuggestedEdit::enter(&READINGS),
    }
}

/// `suggestion`, which gives the instrument a row in their table if it has none, and that row.
fn listing(
    suggestion: SuggestedEdit,
    Analysis { listed, .. }: &Analysis,
    instrument: &Instrument,
) -> (SuggestedEdit, usize) {
    let name = instrument.listing.name;
    match listed.iter().position(|row| name_in(row, &INSTRUMENT) == Some(name)) {
        Some(row) => (suggestion, row),
        None => {
            (suggestion.insert(&INSTRUMENTS, listed.len(), Value::map([(INSTRUMENT.key, name.into())])), listed.len())
        }
    }
}
