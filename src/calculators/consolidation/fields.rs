use super::layer_fields::LAYERS;
use crate::calculators::parts::drain_layout::{
    self, BAND_THICKNESS, BAND_WIDTH, DISCHARGE_CAPACITY, PATTERN, PERMEABILITY, STRESS_RATIO,
};
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
pub use crate::calculators::parts::settlement_plate::READINGS;
use crate::calculators::parts::settling::TARGET_DEGREE;
use crate::calculators::parts::smear::{PERMEABILITY_RATIO, SMEAR_RATIO};
pub use crate::calculators::parts::soft_ground::fields::*;
pub use crate::calculators::parts::soft_ground::fit::FIT;
use crate::calculators::parts::{clay_bearing, labels};
use crate::framework::prelude::*;

pub static UNDRAINED_STRENGTH: Field<Optional> = clay_bearing::UNDRAINED_STRENGTH.help(t!(
    "The clay's strength before loading; a layer can have its own value. Each load increase is checked \
     against 5.14 times the strength at the weakest depth, including the gain by then.",
    "載荷前の粘土の値で、層ごとにも指定できます。各載荷時の荷重を、\
     その時点までの強度増加を含む最も弱い深さの強さの 5.14 倍と比較します。"
));

pub static PRESSURE: Field<Required> =
    Field::number("pressure", "p", Pressure, t!("Load", "載荷重")).within(0.0, 1e5).help(t!(
        "The total load at that time, about 18 kPa per metre of fill.",
        "その時点の全荷重です。盛土高 1 m 当たり約 18 kPa です。"
    ));

pub static LOADS: Field<Rows> =
    Field::table("loads", t!("Load stages", "載荷工程"), t!("Point", "点"), &[&TIME, &PRESSURE]).rows(1, 500).help(t!(
        "The load is linear between rows, zero before the first and constant after the last. Two rows with \
         the same time give an instantaneous change.",
        "行の間は直線で結び、最初の行の前は 0、最後の行の後は一定とします。\
         同じ時間の2行は瞬時の載荷・除荷です。"
    ));

pub static PROFILE_TIME: Field<Optional> =
    Field::number("profileTime", "t_p", Days, t!("Time of the depth profiles", "深度分布の時点"))
        .or_else(t!("end of loading", "載荷完了時"))
        .within(0.0, 1e9)
        .help(t!(
            "The depth profiles and the results by layer are for this time. You can also drag it on the \
             settlement chart.",
            "深度分布と層別の表に示す時点です。沈下曲線のハンドルでも変更できます。"
        ));

pub static FILL_UNIT_WEIGHT: Field<Optional> = Field::number(
    "fillUnitWeight",
    "γ_f",
    UnitWeight,
    t!("Unit weight of fill, for submergence", "盛土の単位体積重量（水没用）"),
)
.blank_means(t!("none", "考慮しない"))
.within(10.5, 100.0)
.help(t!(
    "With a unit weight, fill that settles below the water table is buoyant, which reduces the load. \
     Leave this blank if the fill will be topped up to level.",
    "入力すると、沈下して地下水位より下になった盛土に浮力が働き、荷重が減少します。\
     沈下分を補足盛土する場合は空欄にします。"
));

pub static START_DATE: Field<Optional> =
    DAY_ZERO.help(t!("A start date is needed if the readings have dates.", "測定値が日付の場合に必要です。"));

pub static SECTIONS: [Section; 8] = [
    Section::open(t!("Ground", "地盤"), &[&TOP, &BOTTOM, &WATER_DEPTH, &UNDRAINED_STRENGTH, &STRENGTH_RATIO, &LAYERS]),
    Section::open(t!("Loading", "載荷"), &[&LOADS]),
    Section::open(
        drain_layout::TITLE,
        &[&DRAIN_LENGTH, &SPACING, &INFLUENCE_DIAMETER, &PATTERN, &DRAIN_DIAMETER, &BAND_WIDTH, &BAND_THICKNESS],
    ),
    Section::open(labels::WHAT_TO_FIND, &[&TARGET_DEGREE, &HANDOVER, &ALLOWABLE_RESIDUAL, &PROFILE_TIME]),
    Section::folded(t!("Monitoring", "動態観測"), &[&FIT, &START_DATE, &READINGS]),
    Section::folded(
        t!("Large strain and secondary compression", "大ひずみと二次圧密"),
        &[&INITIAL_STRESS, &FILL_UNIT_WEIGHT, &SERVICE_LIFE, &WATER_UNIT_WEIGHT],
    ),
    Section::folded(
        t!("Drain details", "ドレーンの詳細"),
        &[&SMEAR_RATIO, &PERMEABILITY_RATIO, &DISCHARGE_CAPACITY, &PERMEABILITY, &STRESS_RATIO, &INSTALLED],
    ),
    Section::folded(t!("Output", "出力"), &[&TIMES]),
];
