use crate::calculators::parts::drain_layout::{
    self, BAND_THICKNESS, BAND_WIDTH, DISCHARGE_CAPACITY, DRAIN_DIAMETER, DRAINAGE, IMPERFECTIONS, INFLUENCE_DIAMETER,
    PATTERN, PERMEABILITY, SPACING, STRESS_RATIO,
};
use crate::calculators::parts::labels::WHAT_TO_FIND;
use crate::calculators::parts::settling::{self, CH, CV, TARGET_DEGREE};
use crate::calculators::parts::smear::{PERMEABILITY_RATIO, SMEAR_RATIO};
use crate::calculators::parts::{clay_bearing, phases};
use crate::framework::prelude::*;

pub static THICKNESS: Field<Required> =
    Field::number("thickness", "H", Length, t!("Clay thickness", "粘土層の厚さ")).within(0.001, 500.0).help(t!(
        "Take the thickness from the borehole log. The drains are assumed to be fully penetrating.",
        "ボーリング柱状図から求めます。ドレーンは全層を貫通するものとします。"
    ));

pub static TIME: Field<Optional> =
    Field::number("time", "t", Days, t!("Waiting period", "放置期間")).optional().within(0.0, 1e7).help(t!(
        "The time from the end of filling until the ground is needed. You can type any unit, such as “6 \
         months”.",
        "盛土の完了から供用までの期間です。「6ヶ月」のように単位付きでも入力できます。"
    ));

pub static LOAD: Field<Optional> = Field::number("load", "p", Pressure, t!("Load", "圧密荷重"))
    .needed_with(&["mv", "undrainedStrength"])
    .within(0.0, 1e5)
    .help(t!(
        "The pressure of the fill, about 18 kPa per metre of height.",
        "盛土による圧力です。盛土高 1 m 当たり約 18 kPa です。"
    ));

pub static MV: Field<Optional> = settling::MV.optional();

pub static UNDRAINED_STRENGTH: Field<Optional> = clay_bearing::UNDRAINED_STRENGTH.help(t!(
    "The strength of the softest clay before loading, from vane tests or half the unconfined compressive \
     strength. The full load is checked against 5.14 times this value.",
    "載荷前の最も軟弱な粘土の値で、ベーン試験か一軸圧縮強さの 1/2 から求めます。\
     全荷重をこの 5.14 倍と比較します。"
));

pub static WATER_CONTENT: Field<Optional> = phases::WATER_CONTENT.optional().help(t!(
    "Use the value for the softest clay. Above about 170%, a sand drain could not stand without a bag.",
    "最も軟弱な粘土の値です。170% 程度を超えると、袋のない砂杭は自立しませんでした。"
));

pub static BAG_STIFFNESS: Field<Optional> =
    Field::number("bagStiffness", "J", FabricStiffness, t!("Tensile stiffness of the bag", "袋の引張剛性"))
        .blank_means(t!("no bag", "袋なし"))
        .needed_with(&["bagStrength"])
        .within(0.0, 1e6)
        .help(t!(
            "Hoop force per unit of height per unit of strain, from a strip test across the bag. Haneda's was 3.8 \
             kgf/5cm/% (75 kN/m).",
            "周方向の単位幅・単位ひずみ当たりの張力で、ストリップ引張試験から求めます。羽田では 3.8 kgf/5cm/%（75 \
             kN/m）でした。",
        ));

pub static BAG_STRENGTH: Field<Optional> =
    Field::number("bagStrength", "T_f", FabricForce, t!("Tensile strength of the bag", "袋の引張強さ"))
        .optional()
        .within(0.0, 1e5)
        .help(t!(
            "Use the strength of the seam, which is the weak point. At Haneda it was 34.1 kgf/5cm, against 51.6 \
             for the fabric.",
            "弱点となる接合部の値を使います。羽田では素材の 51.6 kgf/5cm に対し接合部は 34.1 でした。"
        ));

pub static SAND_MODULUS: Field<Optional> =
    Field::number("sandModulus", "E_s", Pressure, t!("Young's modulus of the sand", "砂杭のヤング率"))
        .needed_with(&["clayModulus"])
        .within(0.1, 1e8)
        .help(t!(
            "Use the secant modulus at peak, since the pile strains a great deal. Kitazume et al. used 40 to 60 \
             kgf/cm² (3900 to 5900 kPa).",
            "砂杭は大きく変形するため、ピーク時の割線係数を用います。\
             北詰らの論文では 40〜60 kgf/cm²（3900〜5900 kPa）です。"
        ));

pub static CLAY_MODULUS: Field<Optional> =
    Field::number("clayModulus", "E_c", Pressure, t!("Young's modulus of the clay", "粘土のヤング率"))
        .needed_with(&["sandModulus"])
        .within(0.1, 1e8)
        .help(t!(
            "Use the drained modulus, from an oedometer test. Kitazume et al. used 20 kgf/cm² (2000 kPa).",
            "排水条件の値で、圧密試験から推定します。北詰らの論文では 20 kgf/cm²（2000 kPa）です。"
        ));

const fn poisson(key: &'static str, symbol: &'static str, label: Text) -> Field<Defaulted> {
    Field::number(key, symbol, Ratio, label)
        .default(0.33)
        .within(0.0, 0.5)
        .below(0.5)
        .help(t!("Use the drained value. Kitazume et al. used 0.33.", "排水条件の値です。北詰らの論文では 0.33 です。"))
}

pub static SAND_POISSON: Field<Defaulted> =
    poisson("sandPoisson", "ν_s", t!("Poisson's ratio of the sand", "砂杭のポアソン比"));
pub static CLAY_POISSON: Field<Defaulted> =
    poisson("clayPoisson", "ν_c", t!("Poisson's ratio of the clay", "粘土のポアソン比"));

pub static MODEL_SCALE: Field<Optional> = Field::number("modelScale", "N", Ratio, t!("Model scale", "模型の縮尺倍率"))
    .optional()
    .within(1.0, 1000.0)
    .help(t!(
        "Enter N for a 1/N centrifuge model at N g, to obtain the prototype values. Kitazume et al. used 25.",
        "縮尺 1/N・遠心加速度 N g の模型の場合に入力すると、実物換算値を求めます。\
         北詰らの論文では N = 25 です。"
    ));

pub static SECTIONS: [Section; 7] = [
    Section::open(t!("Clay", "粘土"), &[&THICKNESS, &DRAINAGE, &CV, &CH, &WATER_CONTENT]),
    Section::open(t!("Load", "荷重"), &[&LOAD, &UNDRAINED_STRENGTH, &MV]),
    Section::open(
        drain_layout::TITLE,
        &[&SPACING, &INFLUENCE_DIAMETER, &PATTERN, &DRAIN_DIAMETER, &BAND_WIDTH, &BAND_THICKNESS],
    ),
    Section::open(WHAT_TO_FIND, &[&TIME, &TARGET_DEGREE]),
    Section::folded(IMPERFECTIONS, &[&SMEAR_RATIO, &PERMEABILITY_RATIO, &DISCHARGE_CAPACITY, &PERMEABILITY]),
    Section::folded(
        t!("Fabric bag and stress concentration", "袋と応力分担"),
        &[&BAG_STIFFNESS, &BAG_STRENGTH, &SAND_MODULUS, &CLAY_MODULUS, &SAND_POISSON, &CLAY_POISSON, &STRESS_RATIO],
    ),
    Section::folded(t!("Model tests", "模型実験"), &[&MODEL_SCALE]),
];
