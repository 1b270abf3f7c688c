use crate::calculators::parts::labels;
use crate::calculators::parts::reading_table::{MOST_READINGS, OMIT, PICKS, READING, READINGS_TITLE, SETTLEMENT_NAME};
use crate::framework::prelude::*;

pub static DRAINAGE_PATH: Field<Required> =
    Field::number("drainagePath", "l", SmallLength, t!("Drainage path length", "排水距離"))
        .within(1e-4, 100.0)
        .usual(0.002, 0.015)
        .help(t!(
            "With two-way drainage, this is half the specimen's mean height during the step, or about 10 mm.",
            "両面排水では、その段階の平均供試体高さの 1/2 です（10 mm 程度）。",
        ));

pub static TIME: Field<Required> = Field::number("time", "t", Minutes, labels::TIME)
    .within(0.0, 1e6)
    .help(t!("The time since the load was applied.", "載荷からの経過時間です。"));

pub static SETTLEMENT: Field<Required> =
    Field::number("settlement", "d", SmallLength, SETTLEMENT_NAME).within(-100.0, 100.0).help(t!(
        "The dial gauge reading. The readings may increase or decrease.",
        "変位計の読みです。増加・減少のどちらでもかまいません。",
    ));

pub static READINGS: Field<Rows> = Field::table(
    "readings",
    t!("Readings for the load step", "載荷段階の測定値"),
    READING,
    &[&TIME, &SETTLEMENT, &OMIT],
)
.rows(5, MOST_READINGS)
.help(t!(
    "Enter the readings from the start of the step until well after the curve has flattened, in any \
             order.",
    "載荷開始から曲線が十分に平らになるまでの記録です。順序は問いません。",
));

const LINE_HELP: Text = t!(
    "The straight line is fitted to the readings between these two times.",
    "この2つの時間の間の測定値に直線を当てはめます。",
);
pub static LINE_FROM: Field<Optional> =
    Field::number("lineFrom", "", Minutes, t!("Start of the straight line", "直線の始点"))
        .pick()
        .within(0.0, 1e6)
        .help(LINE_HELP);
pub static LINE_TO: Field<Optional> =
    Field::number("lineTo", "", Minutes, t!("End of the straight line", "直線の終点"))
        .pick()
        .within(0.0, 1e6)
        .help(LINE_HELP);

pub static SECTIONS: [Section; 3] = [
    Section::open(t!("Specimen", "供試体"), &[&DRAINAGE_PATH]),
    Section::open(READINGS_TITLE, &[&READINGS]),
    Section::folded(PICKS, &[&LINE_FROM, &LINE_TO]),
];
