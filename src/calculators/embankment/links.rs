//! The wholes that an embankment takes.

use super::fields::*;
use super::site_fields::{PLACED, PLATE, STOPPED, SUSPECT};
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::calculators::parts::settlement_plate::{DATE, READINGS, SETTLEMENT};
use crate::calculators::parts::wholes::{self, Plates};
use crate::framework::Value;
use crate::framework::prelude::*;
use crate::mechanics::numeric::{Point, tidy};
use crate::units::date;

pub static TAKES: [Intake; 2] = [
    Intake {
        whole: &wholes::GROUND,
        label: t!("Use this ground under an embankment", "この地盤を盛土の計算へ"),
        take: |ground| ground.copy(&[&LAYERS, &WATER_DEPTH, &WATER_UNIT_WEIGHT, &FIRM_BASE]),
        sets: &[],
    },
    Intake {
        whole: &wholes::PLATE,
        label: t!("Check the embankment's design against this plate", "この沈下板で盛土の設計を照合する"),
        take: plate,
        sets: &[("plate", "null"), ("readings", "null")],
    },
];

/// The plate that is plotted when the link is made. Its name then holds the link to it, whichever is plotted later.
fn plate(record: &mut Delivery) {
    let linked: [&Field; 5] = [&PLATE, &READINGS, &PLACED, &SUSPECT, &STOPPED];
    let Some(Plates { all: plates, plotted, is_dated }) = record.handed() else { return record.keep(&linked) };
    let named = record.own(&PLATE).as_text().map(str::trim).filter(|name| !name.is_empty());
    let found = named.map_or(*plotted, |name| plates.iter().position(|plate| plate.name == name));
    let Some(plate) = found.map(|at| &plates[at]) else {
        record.keep(&linked);
        return record.lacks(t!(
            "“{source}” has no readings of the settlement plate that this calculation follows. Open a plate's card \
             there and link it again, or unlink it.",
            "参照元の「{source}」に、この計算が参照する沈下板の測定値がありません。参照元で沈下板のカードを開いて\
             リンクをやり直すか、リンクを解除してください。",
        ));
    };
    let rows = |points: &[Point], column: &Field| {
        let row = |&(time, value): &Point| {
            let when = if *is_dated { (DATE.key, Value::Text(date::format(time))) } else { (TIME.key, time.into()) };
            Value::map([when, (column.key, tidy(value).into())])
        };
        (!points.is_empty()).then(|| Value::List(points.iter().map(row).collect()))
    };
    record.set(&PLATE, plate.name.as_str());
    record.set(&READINGS, rows(&plate.settlement, &SETTLEMENT));
    record.set(&PLACED, rows(&plate.fill, &THICKNESS));
    record.set(&SUSPECT, plate.has_suspects.then_some(true));
    record.set(&STOPPED, plate.is_stopped.then_some(true));
}
