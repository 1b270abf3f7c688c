pub use crate::calculators::parts::backfill::fields::STANDARD_STRENGTH;
pub use crate::calculators::parts::borehole::{BLOWS, D10, D50, FINES, LIQUEFIABLE, PLASTICITY, TEST_DEPTH, TESTS};
use crate::calculators::parts::layers::{self, NAME, SATURATED_UNIT_WEIGHT, THICKNESS, UNIT_WEIGHT};
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
pub use crate::calculators::parts::treatment::{TREATED_DEPTH, TREATED_STRENGTH};
use crate::calculators::parts::{backfill, borehole, slip, treatment};
use crate::framework::prelude::*;

const ROAD: &[&str] = &[Standard::JraLower.key(), Standard::Jra2017.key(), Standard::Jra2012.key()];
const AMERICAN: &[&str] = &[Standard::BoulangerIdriss.key()];

choices! {
    pub enum Standard {
        JraLower("jra-lower", t!("JRA, lower of 2017 and 2012", "道路橋示方書（H29・H24 の小さい方）")),
        Jra2017("jra-2017", t!("JRA 2017 (Specifications for Highway Bridges)", "道路橋示方書（H29）")),
        Jra2012("jra-2012", t!("JRA 2012 (Specifications for Highway Bridges)", "道路橋示方書（H24）")),
        BoulangerIdriss("boulanger-idriss", t!("Boulanger and Idriss", "Boulanger・Idriss の方法")),
    }
}

pub static METHOD: Field<Standard> = Field::choice("method", t!("Method", "判定法")).help(t!(
    "Choose the FL method of the Japan Road Association (JRA), or Boulanger and Idriss's method, which also gives \
     a settlement. The default takes the lower FL of the two JRA editions at each test. None of these is the port \
     standard's method.",
    "日本道路協会の FL 法か、沈下量も求まる Boulanger・Idriss の方法です。初期設定では、試験ごとに2つの版の FL \
     の小さい方を用います。いずれも港湾基準の方法ではありません。",
));

pub static SEISMIC: Field<Required> =
    Field::number("seismicCoefficient", "k", Ratio, t!("Design seismic coefficient", "地表面の設計水平震度"))
        .within(0.001, 3.0)
        .usual(0.05, 1.0)
        .help(t!(
            "Enter the peak ground acceleration in g, or the JRA's khgL, and not a wall's seismic coefficient. One \
     secondary source gives khgL on ground types I, II and III, before the zone factor: level 1, 0.12, 0.15, 0.18; \
     type 1, 0.50, 0.45, 0.40; type 2, 0.80, 0.70, 0.60.",
            "地表面最大加速度（g）または道路橋示方書の khgL で、壁の震度とは異なります。二次資料1件による I・II・III \
     種地盤の khgL（地域別補正前）は、レベル1が 0.12・0.15・0.18、タイプIが 0.50・0.45・0.40、タイプIIが \
     0.80・0.70・0.60 です。",
        ));

choices! {
    pub enum Motion {
        Type1("type-1", t!("Level 1, or type 1", "レベル1・タイプI")),
        Type2("type-2", t!("Type 2 (inland)", "タイプII（内陸直下型）")),
    }
}

pub static MOTION: Field<Motion> =
    Field::<Motion>::choice("motion", t!("Ground motion", "地震動")).only_for("method", ROAD).help(t!(
        "Type 1 is a long earthquake at a plate boundary. Type 2 has few cycles, which sand resists better.",
        "タイプIは継続時間の長いプレート境界型です。タイプIIは繰返し回数が少なく、砂の抵抗を大きく見込みます。",
    ));

pub static MAGNITUDE: Field<Optional> = Field::number("magnitude", "M", Ratio, t!("Magnitude", "マグニチュード"))
    .within(5.0, 9.0)
    .only_for("method", AMERICAN)
    .help(t!("The design earthquake's moment magnitude.", "想定地震のモーメントマグニチュードです。"));

pub static WATER_DEPTH: Field<Required> = layers::WATER_DEPTH.help(t!(
    "The depth of the highest likely water table, below the top of the first layer. Enter 0 for ground under water.",
    "最上層の上面からの深さで、想定される最も高い水位です。水底の地盤では 0 とします。",
));

pub static TEST_WATER_DEPTH: Field<Optional> =
    borehole::TEST_WATER_DEPTH.assumed(t!("as the water table", "地下水位と同じ"));

pub static FIRM_BASE: Field<Flag> = slip::fields::FIRM_BASE.help(t!(
    "Tick this if nothing below the last layer can liquefy. Otherwise a log that ends above 20 m cannot pass, \
     unless its last three tests all have an SPT N-value of 50 or more.",
    "最下層より下に液状化しうる土がない場合に指定します。指定しない場合、深さ 20 m に達しない柱状図は、\
     最後の3試験のN値がすべて 50 以上でない限り合格としません。",
));

pub static ENERGY_RATIO: Field<Optional> = borehole::ENERGY_RATIO.assumed(t!("N as measured", "N値を補正しない"));

pub static ROD_EXTENSION: Field<Defaulted> =
    Field::number("rodExtension", "l", Length, t!("Rod length above the ground", "地上のロッド長"))
        .default(0.0)
        .within(0.0, 100.0)
        .only_for("method", AMERICAN)
        .help(t!(
            "This length is added to a test's depth to give the rod length.",
            "試験深さに加えてロッド長とします。",
        ));

pub static EQUIPMENT: Field<Defaulted> =
    Field::number("equipmentFactor", "C_E", Ratio, t!("Borehole and sampler correction", "孔径・サンプラー補正"))
        .default(1.0)
        .within(0.5, 2.0)
        .usual(1.0, 1.5)
        .only_for("method", AMERICAN)
        .help(t!(
            "The product of the corrections for the borehole diameter and the sampler. It is 1 for standard \
             equipment.",
            "孔径とサンプラーの補正係数の積です。標準の器具では 1 です。",
        ));

pub static REQUIRED_STRENGTH: Field<Defaulted> = Field::number(
    "requiredStrength",
    "q_req",
    Pressure,
    t!("Required unconfined compressive strength", "液状化防止に必要な一軸圧縮強さ"),
)
.default(STANDARD_STRENGTH)
.within(1.0, 1e5)
.help(t!(
    "A treated layer whose unconfined compressive strength reaches this value is excluded from the assessment. The \
     premixing method's design guidance takes 100 kPa.",
    "一軸圧縮強さがこの値以上の処理土層は判定対象外とします。事前混合処理工法の設計資料では 100 kPa が標準です。",
));

pub static TREATED: Field<Flag> = backfill::fields::TREATED.help(t!(
    "Tick this for premixed sand, and enter its unconfined compressive strength.",
    "事前混合処理土の層に指定します。一軸圧縮強さも入力します。",
));

pub static STRENGTH: Field<Optional> =
    Field::number("unconfinedStrength", "q_u", Pressure, t!("Unconfined compressive strength", "処理土の一軸圧縮強さ"))
        .optional()
        .unshared()
        .within(0.0, 1e6)
        .help(t!(
            "The unconfined compressive strength of the treated layer after curing in the field.",
            "現場で固化した後の一軸圧縮強さです。",
        ));

pub static LAYERS: Field<Rows> = Field::table(
    "layers",
    layers::TITLE,
    layers::LAYER,
    &[
        &NAME,
        &THICKNESS,
        &UNIT_WEIGHT,
        &SATURATED_UNIT_WEIGHT,
        &FINES,
        &PLASTICITY.rare(),
        &D50,
        &D10,
        &LIQUEFIABLE,
        &TREATED.rare(),
        &STRENGTH.rare(),
    ],
)
.help(t!(
    "Enter the layers from the ground surface or the seabed, down to 20 m if the borehole reaches that depth.",
    "地表面または海底面から、できれば深さ 20 m まで入力します。",
));

pub static SECTIONS: [Section; 4] = [
    Section::open(t!("Earthquake and method", "地震動と判定法"), &[&METHOD, &SEISMIC, &MOTION, &MAGNITUDE]),
    Section::open(t!("Borehole", "ボーリング"), &[&WATER_DEPTH, &TEST_WATER_DEPTH, &LAYERS, &FIRM_BASE, &TESTS]),
    Section::open(treatment::TITLE, &[&TREATED_DEPTH, &TREATED_STRENGTH, &REQUIRED_STRENGTH]),
    Section::folded(t!("Constants", "定数"), &[&ENERGY_RATIO, &ROD_EXTENSION, &EQUIPMENT, &WATER_UNIT_WEIGHT]),
];
