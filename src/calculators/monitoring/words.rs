//! The site's findings in words. Each list is in the order of its enum.

use super::options::{KINDS, QUANTITIES, REASONS, SIGNIFICANCE, VERDICTS};
use super::results::*;
use crate::framework::Locale;
use crate::framework::prelude::*;
use crate::mechanics::monitoring::{Doubt, Excess, Fault, Gauge, Instrument, Quantity, Reason, Rules, Slope};

/// One instrument can be of several kinds.
pub fn kinds(instrument: &Instrument) -> impl Iterator<Item = Choice> {
    let is = [
        instrument.is_plate(),
        instrument.is_marker,
        !instrument.displacement.is_empty(),
        !instrument.pressure.is_empty(),
    ];
    KINDS.into_iter().zip(is).filter_map(|(kind, is_so)| is_so.then_some(kind))
}

/// Its name, with its kind if its settlement could be taken for a plate's.
pub fn title(instrument: &Instrument) -> Message {
    let name = instrument.listing.name;
    if instrument.is_marker {
        t!("{name} (toe marker)", "{name}（のり尻測点）").with("name", name)
    } else {
        name.into()
    }
}

pub fn at(what: Text, instrument: &Instrument) -> Message {
    t!("{what}, at {name}", "{what}（{name}）").with("what", what).with("name", instrument.listing.name)
}

/// The window of a significant slope, or that the toe's movement is within tolerance.
pub fn basis(slope: &Slope) -> Message {
    if slope.is_significant {
        t!("over {span}", "{span}間").with("span", Days.of(slope.movement.span()))
    } else {
        SIGNIFICANCE[0].1.into()
    }
}

/// For each `Gauge`: its name, and its alert and stop levels.
pub fn trigger_levels(locale: Locale, rules: &Rules) -> Vec<String> {
    let levels = |(output, levels): (&Output, [f64; 2])| {
        let [alert, stop] = levels.map(|level| output.measure.of(level));
        format!("{} {}/{}", locale.text(output.label), locale.number(alert), locale.quantity(stop))
    };
    GAUGES.iter().zip(rules.limits).map(levels).collect()
}

pub const fn kind_of(reason: Reason) -> Choice {
    REASONS[match reason {
        Reason::Limit { .. } | Reason::Yielding(_) => 0,
        Reason::Accelerating(_) => 1,
        Reason::Spreading(_) => 2,
        Reason::Doubtful => 3,
        Reason::NoReadings
        | Reason::Old(..)
        | Reason::NoRate(_)
        | Reason::BeforeLastLift(_)
        | Reason::LatestOmitted(_) => 4,
        Reason::NoPlate | Reason::NoFill | Reason::NoStaticPressure => 5,
        Reason::Heave(_) => 7,
        Reason::PressureRising(_) => 8,
        Reason::Overfill { .. } => 9,
    }]
}

pub fn amount(quantity: Quantity, value: f64) -> Message {
    LATEST[quantity as usize].shown(value)
}

pub fn dated(value: Message, day: Message) -> Message {
    t!("{value} on {day}", "{value}（{day}）").with("value", value).with("day", day)
}

pub fn reason(reason: Reason) -> Message {
    let about = |message: Text, quantity: Quantity| message.with("what", QUANTITIES[quantity as usize].1);
    match reason {
        Reason::Limit { gauge, value, limit, verdict } => {
            let output = &GAUGES[gauge as usize];
            let message = match gauge {
                Gauge::LoadRatio if value >= 1.0 => t!(
                    "{what} is {value} or more, and the “{verdict}” level is {limit}.",
                    "{what}が {value} 以上です（{verdict}の基準値 {limit}）。",
                ),
                _ => t!(
                    "{what} is {value}, and the “{verdict}” level is {limit}.",
                    "{what}が {value} です（{verdict}の基準値 {limit}）。",
                ),
            };
            message
                .with("what", output.label)
                .with("value", output.shown(value))
                .with("verdict", VERDICTS[verdict as usize].1)
                .with("limit", output.measure.of(limit))
        }
        Reason::Accelerating(quantity) => about(
            t!(
                "{what} is accelerating, although no fill has been added.",
                "盛り立てていないのに{what}が加速しています。",
            ),
            quantity,
        ),
        Reason::Heave(heave) => {
            t!("The ground has heaved by {amount} in {span}.", "地盤が {span}間で {amount} 隆起しています。")
                .with("amount", HEAVE.shown(-heave.amount()))
                .with("span", Days.of(heave.span()))
        }
        Reason::PressureRising(rise) => t!(
            "The pore pressure has risen by {amount} in {span}, with no new fill.",
            "盛り立てていないのに、間隙水圧が {span}間で {amount} 上昇しています。"
        )
        .with("amount", PRESSURE_RISE.shown(rise.amount()))
        .with("span", Days.of(rise.span())),
        Reason::Overfill { fill, planned } => t!(
            "The fill is {fill} thick, but the final fill thickness is {planned}.",
            "盛土厚 {fill} が最終盛土厚 {planned} を超えています。",
        )
        .with("fill", amount(Quantity::Fill, fill))
        .with("planned", amount(Quantity::Fill, planned)),
        Reason::Spreading(x) => {
            t!("The lateral displacement is {x} times the settlement.", "水平変位が沈下量の {x} 倍です。",)
                .with("x", GAUGES[1].shown(x))
        }
        Reason::Yielding(slope) => t!("Δq/Δδ has fallen to {slope}.", "Δq/Δδ が {slope} まで低下しています。",)
            .with("slope", LEAST_LOAD_SLOPE.shown(slope)),
        Reason::Doubtful => t!("A reading is suspect.", "疑わしい測定値があります。").into(),
        Reason::NoReadings => t!("The instrument has no usable reading.", "使える測定値がありません。").into(),
        Reason::Old(quantity, age) => {
            about(t!("{what} was last read {age} ago.", "{what}の最終測定は {age} 前です。"), quantity)
                .with("age", Days.of(age))
        }
        Reason::NoRate(quantity) => about(
            t!("{what} has too few recent readings to give a rate.", "{what}の最近の速度が求まりません。",),
            quantity,
        ),
        Reason::BeforeLastLift(quantity) => about(
            t!("{what} has not been read since the last lift.", "最後の盛立て後に{what}を測定していません。"),
            quantity,
        ),
        Reason::LatestOmitted(quantity) => about(
            t!(
                "{what}: the latest reading is excluded. Repeat the reading.",
                "{what}の最新値を除外しています。再測定してください。",
            ),
            quantity,
        ),
        Reason::NoPlate => t!(
            "The toe peg has no paired plate. Choose one here or in the table of instruments.",
            "対応する沈下板がありません。ここか「計器」の表で指定してください。",
        )
        .into(),
        Reason::NoFill => t!(
            "The fill thickness at this instrument is unknown. Enter it with the readings, or pair the instrument \
             with a plate in the table of instruments.",
            "盛土厚が不明です。測定値とともに入力するか、「計器」の表で沈下板と対応づけてください。",
        )
        .into(),
        Reason::NoStaticPressure => t!(
            "The piezometer was first read after filling began, so its hydrostatic pressure is unknown.",
            "盛土後に測定を始めたため、静水圧が不明です。",
        )
        .into(),
    }
}

pub fn remaining_excess(excess: &Excess) -> Message {
    t!(
        "The excess pore pressure is {excess}. It must fall to {allowed} before the surcharge is removed.",
        "過剰間隙水圧は {excess} です。載荷盛土を撤去するには {allowed} まで低下する必要があります。",
    )
    .with("excess", amount(Quantity::Pressure, excess.latest))
    .with("allowed", amount(Quantity::Pressure, excess.allowed))
}

/// What may have happened.
pub fn hints(doubt: &Doubt) -> impl Iterator<Item = Text> {
    let is_step = doubt.fault == Fault::Step;
    let hints = [
        (
            is_step && doubt.quantity == Quantity::Settlement && doubt.change() < 0.0,
            t!("Was the rod extended?", "ロッドを継ぎ足しませんでしたか。"),
        ),
        (doubt.is_like_a_unit_slip(), t!("Is the reading in another unit?", "単位の誤りではありませんか。")),
        (is_step || doubt.fault == Fault::Jump, t!("The change may be real.", "実際の変動の可能性もあります。")),
    ];
    hints.into_iter().filter_map(|(applies, hint)| applies.then_some(hint))
}
