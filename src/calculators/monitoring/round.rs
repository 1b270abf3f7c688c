//! Today's readings: what to ask for at each instrument, and what would look wrong.

use super::analysis::{Analysis, column_of};
use super::fields::*;
use super::words;
use crate::framework::dashboard::{Prompt, Round, Stop};
use crate::framework::prelude::*;
use crate::framework::{Locale, Value};
use crate::mechanics::monitoring::{Instrument, Quantity, Row, Rules};
use crate::units::date;

/// JSON has no infinity.
const FAR: f64 = 1e9;

pub fn round(locale: Locale, analysis @ Analysis { site, .. }: &Analysis) -> Round {
    let today = site.rules.today;
    let when = if analysis.is_dated { (DATE.key, Value::Text(date::format(today))) } else { (TIME.key, today.into()) };
    let stop = |instrument: &Instrument| {
        let name = instrument.listing.name;
        let mut quantities: Vec<_> = instrument.quantities().collect();
        if quantities.is_empty() {
            quantities.extend(Quantity::ALL);
        }
        // The fill seldom changes, so the reading comes first.
        quantities.sort_by_key(|quantity| *quantity == Quantity::Fill);
        let mut prompts: Vec<_> =
            quantities.into_iter().map(|quantity| prompt(locale, analysis, instrument, quantity)).collect();
        if instrument.is_levelled() {
            let row = prompts[0].row;
            prompts.push(Prompt {
                column: ROD_EXTENSION.key,
                row,
                last: String::new(),
                expected: [-FAR, FAR],
                query: String::new(),
            });
        }
        Stop { name: name.to_owned(), stamp: Value::map([(INSTRUMENT.key, name.into()), when.clone()]), prompts }
    };
    Round {
        table: READINGS.key,
        voucher: CHECKED.key,
        is_dated: analysis.is_dated,
        day: locale.say(analysis.when(today)),
        stops: site.instruments.iter().map(stop).collect(),
    }
}

fn prompt(locale: Locale, analysis: &Analysis, instrument: &Instrument, quantity: Quantity) -> Prompt {
    let rules: &Rules = &analysis.site.rules;
    let is_settlement = quantity == Quantity::Settlement;
    let column = column_of(instrument, quantity);
    let written = |row: &Row| row.written(quantity);
    let read = || instrument.rows.iter().rev().filter(|row| !row.omits(quantity) && written(row).is_some());
    let is_todays = |row: &&Row| rules.age(row.time) == 0.0;
    // A value that was excluded stays in the record, and the one that is read again goes in a row of its own.
    let with_room = instrument.rows.last().filter(|row| !row.omits(quantity) && written(row).is_none());
    let row = read().next().filter(is_todays).or(with_room.filter(is_todays)).map(|row| row.index);
    let last = read().find(|row| rules.age(row.time) > 0.0).and_then(|row| {
        let last = t!("Last: {value}, on {day}", "前回：{value}（{day}）")
            .with("value", words::amount(quantity, written(row)?));
        Some(locale.say(last.with("day", analysis.when(row.time))))
    });
    let (low, high) = instrument.expected(quantity, rules).unwrap_or((-FAR, FAR));
    let expected = instrument.zero.filter(|_| is_settlement).map_or([low, high], |zero| [zero - high, zero - low]);
    let query = if is_settlement && instrument.is_levelled() {
        t!(
            "This level is far from the previous one. Repeat the reading, and enter any rod extension. The \
             movement may be real.",
            "前回の値から大きく外れています。再測定し、ロッドを継ぎ足した場合は入力してください。実際の変動の可能性もあります。",
        )
    } else {
        t!(
            "This value departs from the previous readings. Check the unit and repeat the reading. The change may \
             be real.",
            "これまでの測定値から外れています。単位を確認し、再測定してください。実際の変動の可能性もあります。",
        )
    };
    Prompt {
        column: column.key,
        row,
        last: last.unwrap_or_default(),
        expected: [expected[0].max(-FAR) - 1e-9, expected[1].min(FAR) + 1e-9],
        query: locale.say(query),
    }
}
