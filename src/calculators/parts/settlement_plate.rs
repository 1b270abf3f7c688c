//! A settlement plate's record.

use super::labels;
use super::reading_table::{MOST_READINGS, OMIT, READING, Readings, SETTLEMENT_NAME};
use crate::framework::prelude::*;

pub static TIME: Field<Optional> =
    Field::number("time", "t", Days, labels::TIME).instead_of(&["date"]).within(0.0, 1e6).help(t!(
        "The time since any fixed day. Give every row a time, or give every row a date.",
        "任意の基準日からの経過時間です。全行を時間か日付のどちらかにそろえます。",
    ));

pub static DATE: Field<Optional> = Field::number("date", "", Date, t!("Date", "日付"))
    .instead_of(&["time"])
    .within(1.0, 110_000.0)
    .help(t!("Enter a date such as 2026-04-01.", "2026-04-01、2026年4月1日、令和8年4月1日 などの形式で入力します。",));

pub static SETTLEMENT: Field<Required> =
    Field::number("settlement", "S", Movement, SETTLEMENT_NAME).within(-1e4, 1e4).help(t!(
        "The cumulative settlement since the plate was installed. The readings may increase or decrease.",
        "沈下板の設置からの累計です。増加・減少のどちらでもかまいません。",
    ));

pub static READINGS: Field<Rows> = Field::table(
    "readings",
    t!("Settlement plate readings", "沈下板の測定値"),
    READING,
    &[&TIME, &DATE, &SETTLEMENT, &OMIT],
)
.optional()
.rows(1, MOST_READINGS)
.accumulating()
.help(t!(
    "The readings are plotted on the settlement curve. The plate is assumed to have been installed before \
             loading.",
    "沈下曲線に重ねて表示します。沈下板は載荷前に設置されたものとします。",
));

/// Dates need the `start` date to place them beside a prediction.
pub fn lacking_start(inputs: &Inputs, start: &'static Field) -> Option<Problem> {
    (inputs.rows(&READINGS).iter().any(|row| row.has(&DATE)) && !inputs.has(start)).then(|| Problem::required(start))
}

/// The time of a row, or its date counted from the `start` date.
pub fn day(row: &Inputs, inputs: &Inputs, start: &Field) -> Option<f64> {
    row.optional(&TIME).or_else(|| Some(row.optional(&DATE)? - inputs.optional(start)?))
}

pub fn since_start(inputs: &Inputs, start: &Field, report: &mut Report) -> Readings {
    let mut readings =
        Readings::new(inputs, &READINGS, &|row| Some((day(row, inputs, start)?, row.number(&SETTLEMENT))));
    readings.count_downward(report);
    readings
}
