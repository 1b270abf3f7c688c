//! The site's findings in words. Each list is in the order of its enum.

use super::*;

pub static VERDICTS: [Choice; 4] = [
    Choice("go", t!("Go on", "継続可")),
    Choice("watch", t!("Watch", "要注意")),
    Choice("unknown", t!("Cannot tell", "判定不能")),
    Choice("stop", t!("Stop", "中止")),
];

pub static QUANTITIES: [Choice; 4] = [
    Choice("fill", FILL.label),
    Choice("settlement", SETTLEMENT.label),
    Choice("displacement", DISPLACEMENT.label),
    Choice("porePressure", PRESSURE.label),
];

pub static FAULTS: [Choice; 5] = [
    Choice("spike", t!("Spike", "単発の異常値")),
    Choice("step", t!("Step", "段差")),
    Choice("rebound", t!("Rebound", "逆戻り")),
    Choice("jump", t!("Jump", "急変")),
    Choice("repeat", t!("Repeats disagree", "再測値の不一致")),
];

pub static REASONS: [Choice; 7] = [
    Choice("limit", t!("Limit reached", "基準値に到達")),
    Choice("accelerating", t!("Speeding up", "加速")),
    Choice("spreading", t!("Spreading", "側方変位が卓越")),
    Choice("doubtful", t!("Doubtful reading", "疑わしい測定値")),
    Choice("old", t!("Old or missing", "測定値が古い・不足")),
    Choice("unpaired", t!("Unpaired", "対応づけなし")),
    Choice("retired", RETIRED.label),
];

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
    }]
}

pub fn amount(quantity: Quantity, value: f64) -> Message {
    LATEST[quantity as usize].shown(value)
}

pub fn reason(reason: Reason) -> Message {
    let about = |message: Text, quantity: Quantity| message.with("what", QUANTITIES[quantity as usize].1);
    match reason {
        Reason::Limit { gauge, value, limit, verdict } => {
            let output = &GAUGES[gauge as usize];
            let message = match gauge {
                Gauge::LoadRatio if value >= 1.0 => t!(
                    "{what} is {value} or more; “{verdict}” begins at {limit}.",
                    "{what}が {value} 以上です（{verdict}の基準値 {limit}）。"
                ),
                _ => t!(
                    "{what} is {value}; “{verdict}” begins at {limit}.",
                    "{what}が {value} です（{verdict}の基準値 {limit}）。"
                ),
            };
            message
                .with("what", output.label)
                .with("value", output.shown(value))
                .with("verdict", VERDICTS[verdict as usize].1)
                .with("limit", output.measure.of(limit))
        }
        Reason::Accelerating(quantity) => about(
            t!("{what} is speeding up with no new lift.", "盛り立てていないのに{what}が加速しています。"),
            quantity,
        ),
        Reason::Spreading(x) => t!("The toe has moved {x} times the settlement.", "水平変位が沈下量の {x} 倍です。")
            .with("x", GAUGES[1].shown(x)),
        Reason::Yielding(slope) => t!("Δq/Δδ is down to {slope}.", "Δq/Δδ が {slope} まで低下しています。")
            .with("slope", LEAST_LOAD_SLOPE.shown(slope)),
        Reason::Doubtful => t!("A reading looks wrong.", "疑わしい測定値があります。").into(),
        Reason::NoReadings => t!("It has no reading in use.", "使える測定値がありません。").into(),
        Reason::Old(quantity, age) => {
            about(t!("{what} was last read {age} ago.", "{what}の最終測定は {age} 前です。"), quantity)
                .with("age", Days.of(age))
        }
        Reason::NoRate(quantity) => {
            about(t!("{what} has no recent rate.", "{what}の最近の速度が求まりません。"), quantity)
        }
        Reason::BeforeLastLift(quantity) => about(
            t!("{what} has not been read since the last lift.", "最後の盛立て後に{what}を測定していません。"),
            quantity,
        ),
        Reason::LatestOmitted(quantity) => about(
            t!(
                "{what}: the latest reading is left out. Read it again.",
                "{what}の最新値を除外しています。再測定してください。"
            ),
            quantity,
        ),
        Reason::NoPlate => t!(
            "The peg has no plate. Pair it with one, here or in the table of instruments.",
            "対応する沈下板がありません。ここか「計器」の表で指定してください。"
        )
        .into(),
        Reason::NoFill => t!(
            "The fill over it is not known. Enter that with its readings, or pair it with a plate in the table of \
             instruments.",
            "盛土厚が不明です。測定値とともに入力するか、「計器」の表で沈下板と対応づけてください。",
        )
        .into(),
        Reason::NoStaticPressure => t!(
            "It was first read under fill, so its static pressure is not known.",
            "盛土後に測定を始めたため、静水圧が不明です。",
        )
        .into(),
    }
}

/// What may have happened.
pub fn hints(doubt: &Doubt) -> impl Iterator<Item = Text> {
    let is_step = doubt.fault == Fault::Step;
    let hints = [
        (
            is_step && doubt.quantity == Quantity::Settlement && doubt.change() < 0.0,
            t!("Was the rod extended?", "ロッドを継ぎ足しませんでしたか。"),
        ),
        (doubt.is_like_a_unit_slip(), t!("Is it in another unit?", "単位の誤りではありませんか。")),
        (is_step || doubt.fault == Fault::Jump, t!("It may be real.", "実際の変動の可能性もあります。")),
    ];
    hints.into_iter().filter_map(|(applies, hint)| applies.then_some(hint))
}
