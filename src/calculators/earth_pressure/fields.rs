pub use crate::calculators::parts::backfill::fields::*;
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::framework::prelude::*;

pub static METHOD: Field<Theory> = Field::choice("method", t!("Method", "算定法")).help(t!(
    "Choose active pressure for a wall that can yield. Rankine's method was tested on treated sand, and Coulomb's \
     adds wall friction, batter, ground slope and earthquake. Choose at-rest pressure for a wall that cannot move, \
     and passive pressure for ground that the wall pushes into.",
    "壁が変位できる場合は主働土圧です。処理土で検証されたのはランキン式で、\
     クーロン式は壁面摩擦・壁の傾き・地表面勾配・地震を考慮できます。壁が動かない場合は静止土圧、\
     壁が地盤を押す場合は受働土圧を選びます。",
));

pub static WATER_DEPTH: Field<Optional> = Field::number(
    "waterDepth",
    "z_w",
    Length,
    t!("Water table depth", "地下水位の深さ"),
)
.blank_means(t!("dry", "水位なし"))
.within(0.0, 1e4)
.help(t!(
    "The depth from the crest to the water table behind the wall. Leave it blank for dry ground. Water in front of \
     the wall is not counted.",
    "壁天端から背後の地下水位（残留水位）までの深さです。水がなければ空欄にします。壁前面の水圧は考慮しません。",
));

pub static WALL_BATTER: Field<Defaulted> = Field::number("wallBatter", "ψ", Angle, t!("Wall batter", "壁面の傾斜角"))
    .default(0.0)
    .within(-60.0, 60.0)
    .usual(-20.0, 30.0)
    .only_for("method", COULOMB)
    .help(t!(
        "The inclination of the wall's back from the vertical. It is positive where the soil rests on the wall, \
         and negative where the wall leans over the soil.",
        "壁背面が鉛直となす角で、図面から求めます。土が壁の上に載る向きを正、壁が土にもたれる向きを負とします。",
    ));

pub static GROUND_SLOPE: Field<Defaulted> = Field::number(
    "groundSlope",
    "β",
    Angle,
    t!("Ground slope", "地表面の傾斜角"),
)
.default(0.0)
.within(-70.0, 70.0)
.only_for("method", COULOMB)
.help(t!(
    "The angle is positive where the ground rises away from the wall. The slope is taken as infinite, so sand \
     cannot be steeper than its friction angle.",
    "壁から離れる向きに上がる場合を正とします。無限に続く斜面とみなすため、砂ではせん断抵抗角より急にできません。",
));

pub static SEISMIC: Field<Defaulted> = Field::number(
    "seismicCoefficient",
    "k",
    Ratio,
    t!("Design seismic coefficient", "設計水平震度"),
)
.default(0.0)
.within(0.0, 2.0)
.usual(0.0, 0.3)
.only_for("method", COULOMB)
.help(t!(
    "The horizontal acceleration as a fraction of gravity, from the governing code; often 0.1 to 0.25. Enter the \
     value in air. The apparent seismic coefficient below the water table is calculated from it.",
    "重力加速度に対する水平加速度の比で、適用する基準から定めます（0.1〜0.25 程度）。気中の値を入力してください。\
     水中の見かけの震度は自動で求めます。",
));

pub static SECTIONS: [Section; 3] = [
    Section::open(
        t!("Wall and loads", "壁と荷重"),
        &[&METHOD, &HEIGHT, &SURCHARGE, &WATER_DEPTH, &WALL_FRICTION, &SEISMIC, &WALL_BATTER, &GROUND_SLOPE],
    ),
    Section::open(t!("Ground", "地盤"), &[&LAYERS]),
    Section::folded(t!("Constants", "定数"), &[&WATER_UNIT_WEIGHT, &CURING_FACTOR, &CLAY_COEFFICIENT]),
];
