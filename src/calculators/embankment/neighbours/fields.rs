//! The table of neighbours, and the table of their results.

use crate::framework::prelude::*;

pub static NAME: Field<Name> = Field::name("name", t!("Name", "名称"))
    .help(t!("The name is shown on the drawings and beside the checks.", "図と照査結果に表示する名称です。"));

pub static OFFSET: Field<Required> =
    Field::number("offset", "d_n", Length, t!("Offset from the toe", "のり尻からの距離"))
        .within(-100.0, 1000.0)
        .usual(0.0, 200.0)
        .help(t!(
            "The distance from the toe, or from the berm's toe, to the neighbour's near edge. If you widen the fill, \
         reduce the offset by as much as the toe moves.",
            "のり尻（押え盛土がある場合はそののり尻）から、構造物の盛土側の端までの距離です。\
         盛土の幅を広げた場合は、のり尻が動いた分だけ小さくしてください。"
        ));

pub static WIDTH: Field<Defaulted> =
    Field::number("width", "b_n", Length, t!("Width", "幅")).default(1.0).within(0.5, 1000.0).help(t!(
        "The neighbour's width, measured away from the fill. The tilt is taken between its two edges, so the default \
         gives the local slope of the ground.",
        "盛土から離れる方向の構造物の幅です。傾斜はその両端の間で求めるため、既定値では地表面の局所的な勾配になります。"
    ));

pub static ALLOWABLE_SETTLEMENT: Field<Optional> =
    Field::number("allowableSettlement", "S_na", Movement, t!("Allowable settlement", "許容沈下量"))
        .blank_means(t!("not checked", "照査しない"))
        .within(0.0001, 100.0)
        .help(t!(
            "The limit on the whole settlement from the start of filling. Agree it with the neighbour's owner.",
            "盛立て開始からの全沈下量の許容値です。構造物の管理者と協議して定めます。"
        ));

pub static ALLOWABLE_TILT: Field<Optional> =
    Field::number("allowableTilt", "θ_na", Ratio, t!("Allowable tilt", "許容傾斜"))
        .blank_means(t!("not checked", "照査しない"))
        .within(0.00001, 0.1)
        .help(t!(
            "The limit on the differential settlement divided by the width. For 1 in 500, enter 0.002.",
            "不同沈下量を幅で除した値の許容値です。1/500 の場合は 0.002 と入力します。"
        ));

pub static NEIGHBOURS: Field<Rows> = Field::table(
    "neighbours",
    t!("Neighbours", "近接構造物"),
    t!("Neighbour", "構造物"),
    &[&NAME, &OFFSET, &WIDTH, &ALLOWABLE_SETTLEMENT, &ALLOWABLE_TILT],
)
.optional()
.rows(1, 20)
.help(t!(
    "Enter each building, track or pipe beside the fill. It settles and tilts with the ground surface. Lateral \
     displacement and heave are not calculated.",
    "盛土に近接する建物・軌道・埋設管などを入力します。地表面とともに沈下・傾斜するものとします。\
     側方変位と隆起は計算しません。"
));

pub static SETTLEMENT: Output = Output::settlement("settlement", "S_n", t!("Maximum settlement", "最大沈下量"));
pub static TILT: Output = Output::new("tilt", "θ_n", Ratio, t!("Maximum tilt", "最大傾斜"));

/// Of the neighbour that governs each check.
pub static GOVERNING_SETTLEMENT: Output =
    Output::settlement("neighbourSettlement", "S_n", t!("Settlement of a neighbour", "近接構造物の沈下量")).unlisted();
pub static GOVERNING_TILT: Output =
    Output::new("neighbourTilt", "θ_n", Ratio, t!("Tilt of a neighbour", "近接構造物の傾斜")).unlisted();

pub static TABLE: TableOutput = TableOutput {
    key: "neighbours",
    title: t!("Settlement and tilt of the neighbours", "近接構造物の沈下量と傾斜"),
    appendix: false,
    columns: &[
        &Output::new("name", "", Ratio, NAME.label),
        &Output::length("offset", "d_n", OFFSET.label),
        &SETTLEMENT,
        &Output::settlement("allowableSettlement", "S_na", ALLOWABLE_SETTLEMENT.label).unrounded(),
        &TILT,
        &Output::new("allowableTilt", "θ_na", Ratio, ALLOWABLE_TILT.label).unrounded(),
    ],
};
