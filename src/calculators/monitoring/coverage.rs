//! What the day's report must own up to: when each instrument was read, what was not, and what was excluded.

use super::analysis::{Analysis, column_of};
use super::options::QUANTITIES;
use super::words;
use crate::framework::prelude::*;
use crate::mechanics::monitoring::{Instrument, Quantity, Reason};

/// The latest exclusions are given in full, and the rest are counted.
const MOST_EXCLUDED: usize = 3;

/// Those that are due at every round. The fill is given only when it changes.
fn measured(instrument: &Instrument) -> impl Iterator<Item = Quantity> {
    instrument.quantities().filter(|quantity| *quantity != Quantity::Fill)
}

/// Of its latest reading in use, or of its fill if it has nothing else.
pub fn latest_time(instrument: &Instrument) -> Option<f64> {
    let time = |quantity| instrument.series(quantity).latest().map(|latest| latest.0);
    measured(instrument).filter_map(time).reduce(f64::max).or_else(|| instrument.quantities().find_map(time))
}

/// What has no reading of the day. One that is too old to use has a reason of its own.
pub fn unread(Analysis { site, .. }: &Analysis, at: usize) -> Vec<Message> {
    let instrument = &site.instruments[at];
    let is_unread = |quantity: &Quantity| {
        let is_old = |(_, reason): &(_, Reason)| matches!(reason, Reason::Old(old, _) if old == quantity);
        let is_todays = |time: f64| site.rules.age(time) == 0.0;
        !instrument.series(*quantity).entries.iter().rev().any(|entry| is_todays(entry.point.0))
            && !site.standings[at].reasons.iter().any(is_old)
    };
    let unread: Vec<_> = measured(instrument).filter(is_unread).collect();
    if !unread.is_empty() && unread.len() == measured(instrument).count() {
        return vec![t!("The instrument was not read today.", "本日は未測定です。").into()];
    }
    let message = t!("{what} was not read today.", "{what}は本日未測定です。");
    unread.into_iter().map(|quantity| message.with("what", QUANTITIES[quantity as usize].1)).collect()
}

/// The latest first.
pub fn excluded(analysis: &Analysis, instrument: &Instrument) -> Vec<Message> {
    let rows = instrument.rows.iter().rev().flat_map(|row| Quantity::ALL.map(|quantity| (row, quantity)));
    let omitted = rows.filter(|(row, quantity)| row.omits(*quantity));
    let mut values = omitted.filter_map(|(row, quantity)| Some((row.time, quantity, row.written(quantity)?)));
    let in_full = |(time, quantity, value): (f64, Quantity, f64)| {
        t!("Excluded: {what} {value}.", "除外：{what} {value}。")
            .with("what", column_of(instrument, quantity).label)
            .with("value", words::dated(words::amount(quantity, value), analysis.when(time)))
    };
    let mut messages: Vec<_> = values.by_ref().take(MOST_EXCLUDED).map(in_full).collect();
    let count = values.count();
    messages.extend(
        (count > 0).then(|| t!("Other excluded readings: {count}.", "ほかに{count}点を除外。").with("count", count)),
    );
    messages
}
