//! Buttons on an instrument's card, for what it lacks.

use super::analysis::name_in;
use super::*;
use crate::sheet::Value;

const MOST_PAIRINGS: usize = 6;

pub fn mending(analysis @ Analysis { site, .. }: &Analysis, at: usize) -> impl Iterator<Item = Offer> {
    let instrument = &site.instruments[at];
    let lacks = |lack: Reason| site.standings[at].reasons.iter().any(|(_, reason)| *reason == lack);
    let plates = site.instruments.iter().filter(|plate| lacks(Reason::NoPlate) && !plate.settlement.is_empty());
    let plates: Vec<_> = plates.map(|plate| plate.listing.name).take(MOST_PAIRINGS + 1).collect();
    let are_few = plates.len() <= MOST_PAIRINGS;
    let pairings = plates.into_iter().filter(move |_| are_few).map(move |plate| {
        let offer = Offer::new(t!("Pair with {plate}", "{plate} と対応づける").with("plate", plate));
        let (offer, row) = listing(offer, analysis, instrument);
        offer.set(INSTRUMENTS.cell(row, &PLATE), plate)
    });
    let static_pressure = lacks(Reason::NoStaticPressure).then(|| {
        let (offer, row) =
            listing(Offer::new(t!("Enter its static pressure", "静水圧を入力する")), analysis, instrument);
        offer.asking_for(INSTRUMENTS.cell(row, &STATIC_PRESSURE))
    });
    let fill = site.missed_lift(instrument).map(|(row, fill)| {
        let label = t!("The fill here is {fill} too", "ここも盛土厚 {fill} とする");
        Offer::new(label.with("fill", words::amount(Quantity::Fill, fill))).set(READINGS.cell(row, &FILL), fill)
    });
    pairings.chain(static_pressure).chain(fill)
}

/// `offer`, which gives the instrument a row in their table if it has none, and that row.
fn listing(offer: Offer, Analysis { listed, .. }: &Analysis, instrument: &Instrument) -> (Offer, usize) {
    let name = instrument.listing.name;
    match listed.iter().position(|row| name_in(row, &INSTRUMENT) == Some(name)) {
        Some(row) => (offer, row),
        None => (offer.insert(&INSTRUMENTS, listed.len(), Value::map([(INSTRUMENT.key, name.into())])), listed.len()),
    }
}
