use std::f64::consts::PI;

use crate::calculators::parts::strength_scatter::VARIATION_NAME;
use crate::framework::prelude::*;
use crate::mechanics::size_effect::MOST_VARIATION;

const fn length(key: &'static str, symbol: &'static str, label: Text) -> Field<Required> {
    Field::number(key, symbol, Length, label).within(0.001, 1000.0)
}

pub static FOOTING_WIDTH: Field<Required> = length("footingWidth", "B", t!("Footing width", "載荷幅"))
    .help(t!("The footing's width in plan.", "基礎の平面寸法です。"));
pub static FOOTING_LENGTH: Field<Required> = length("footingLength", "L", t!("Footing length", "載荷長さ")).help(t!(
    "The footing's length in plan. Every column is taken to stand under the footing.",
    "基礎の平面寸法です。改良柱体はすべて基礎の直下にあるものとします。",
));

pub static APPLIED_PRESSURE: Field<Optional> =
    Field::number("appliedPressure", "p", Pressure, t!("Applied bearing pressure", "接地圧"))
        .optional()
        .within(0.0, 1e6)
        .help(t!(
            "The working load divided by the footing's area. This pressure is checked against the allowable \
             bearing capacity.",
            "設計荷重を基礎面積で割った値です。許容支持力と照査します。",
        ));

pub static SAFETY_FACTOR: Field<Defaulted> =
    Field::number("safetyFactor", "F_s", Ratio, t!("Required factor of safety", "所要安全率"))
        .default(3.0)
        .within(1.0, 20.0)
        .help(t!(
            "The factor on the ultimate bearing capacity, from the governing code. 3 is usual for permanent loads.",
            "極限支持力に対する値で、適用する基準によります。常時は 3 が一般的です。",
        ));

pub static COLUMN_DIAMETER: Field<Required> = length("columnDiameter", "d", t!("Column diameter", "改良柱体の直径"))
    .help(t!(
        "The mixing tool sets the diameter, which is commonly 0.6 to 1.6 m.",
        "撹拌翼の径で決まり、0.6〜1.6 m が一般的です。",
    ));
pub static COLUMN_LENGTH: Field<Required> = length("columnLength", "H", t!("Column length", "改良柱体の長さ"))
    .help(t!("The length from the footing down to the bearing stratum.", "基礎底面から支持層までの長さです。",));

pub static IMPROVEMENT_RATIO: Field<Optional> =
    Field::number("improvementRatio", "a_p", Percent, t!("Improvement ratio", "改良率"))
        .fraction()
        .instead_of(&["columnCount"])
        .within(0.01, 100.0)
        .usual(10.0, 100.0)
        .help(t!(
            "The area replacement ratio: the percentage of the footing's area that the columns occupy. Enter \
             either this ratio or the number of columns. The model tests had about 40%.",
            "基礎面積に占める改良柱体の割合です。本数の代わりに入力します。模型実験では約 40% でした。",
        ));

pub static COLUMN_COUNT: Field<Optional> =
    Field::number("columnCount", "N", Ratio, t!("Number of columns", "改良柱体の本数"))
        .instead_of(&["improvementRatio"])
        .within(1.0, 1e6)
        .whole()
        .help(t!(
            "The number of columns under the footing. Enter either this number or the improvement ratio.",
            "基礎直下の本数です。改良率の代わりに入力します。",
        ));

pub static STRENGTH: Field<Required> =
    Field::number("strength", "q_u0", Pressure, t!("Mean specimen strength", "供試体の平均強さ"))
        .within(0.1, 1e6)
        .usual(100.0, 10_000.0)
        .help(t!(
            "The mean unconfined compressive strength of cores from the columns, which is often 500 to 3000 kPa.",
            "改良柱体のコアの一軸圧縮強さの平均値です。500〜3000 kPa 程度です。",
        ));

pub static VARIATION: Field<Required> = Field::number("variation", "V", Percent, VARIATION_NAME)
    .fraction()
    .within(0.01, 100.0)
    .below(100.0 * MOST_VARIATION)
    .usual(5.0, 50.0)
    .help(t!(
        "The standard deviation divided by the mean. The paper's laboratory mix had 14%, and field cores often \
         have 20 to 40%. The model is valid below 70%.",
        "標準偏差と平均の比です。論文の室内配合で 14%、現場コアでは 20〜40% 程度です。モデルは 70% 未満に限ります。",
    ));

pub static SPECIMEN_DIAMETER: Field<Required> =
    Field::number("specimenDiameter", "d_0", SmallLength, t!("Specimen diameter", "供試体の直径"))
        .within(0.001, 10.0)
        .usual(0.03, 0.2)
        .help(t!(
            "The diameter of the specimens that gave the mean strength, which is commonly 50 mm.",
            "平均強さを求めた供試体の直径です。50 mm が一般的です。",
        ));

pub static SPECIMEN_HEIGHT: Field<Required> =
    Field::number("specimenHeight", "h_0", SmallLength, t!("Specimen height", "供試体の高さ"))
        .within(0.001, 10.0)
        .usual(0.05, 0.4)
        .help(t!("The height is commonly twice the diameter.", "通常は直径の2倍です。"));

pub static CLAY_STRENGTH: Field<Required> = Field::number(
    "clayStrength",
    "c_u",
    Pressure,
    t!("Undrained shear strength of the clay", "粘土の非排水せん断強さ"),
)
.within(0.0, 1e4)
.usual(0.0, 100.0)
.help(t!(
    "The strength of the clay between the columns, which is half its unconfined compressive strength.",
    "柱体間の粘土の非排水せん断強さで、一軸圧縮強さの 1/2 です。",
));

pub static COLUMN_FACTOR: Field<Defaulted> =
    Field::number("columnFactor", "k_fp", Ratio, t!("Bearing capacity factor, columns", "改良柱体の支持力係数"))
        .default(2.0)
        .within(0.01, 20.0)
        .help(t!(
            "The factor is 2 when no columns stand outside the footing, so that the columns fail as in an \
             unconfined compression test.",
            "載荷範囲外に改良柱体がなく、一軸圧縮と同様に破壊する場合は 2 です。",
        ));

pub static CLAY_FACTOR: Field<Defaulted> =
    Field::number("clayFactor", "k_f0", Ratio, t!("Bearing capacity factor, clay", "粘土の支持力係数"))
        .default(5.52)
        .within(0.0, 20.0)
        .help(t!("The factor is 5.52 for a circular slip.", "粘土の支持力係数で、円弧すべりでは 5.52 です。",));

pub static SECTIONS: [Section; 4] = [
    Section::open(t!("Columns", "改良柱体"), &[&IMPROVEMENT_RATIO, &COLUMN_COUNT, &COLUMN_DIAMETER, &COLUMN_LENGTH]),
    Section::open(t!("Footing", "基礎"), &[&FOOTING_WIDTH, &FOOTING_LENGTH, &APPLIED_PRESSURE]),
    Section::open(
        t!("Strength", "強さ"),
        &[&STRENGTH, &VARIATION, &SPECIMEN_DIAMETER, &SPECIMEN_HEIGHT, &CLAY_STRENGTH],
    ),
    Section::folded(t!("Factors", "係数"), &[&SAFETY_FACTOR, &COLUMN_FACTOR, &CLAY_FACTOR]),
];

/// How many columns would cover the whole footing.
pub fn columns_to_fill(inputs: &Inputs) -> Option<f64> {
    Some(
        inputs.optional(&FOOTING_WIDTH)? * inputs.optional(&FOOTING_LENGTH)?
            / (PI / 4.0 * inputs.optional(&COLUMN_DIAMETER)?.powi(2)),
    )
}
