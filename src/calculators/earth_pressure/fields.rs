use crate::calculators::parts::layer_strength;
pub use crate::calculators::parts::layer_strength::{COHESION, FRICTION_ANGLE, UNCONFINED_STRENGTH};
pub use crate::calculators::parts::layers::UNIT_WEIGHT;
use crate::calculators::parts::layers::{self, NAME, SATURATED_UNIT_WEIGHT};
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::sheet::prelude::*;

pub static METHOD: Field = Field::choice(
    "method",
    t!("Method", "算定法"),
    &[
        Choice("rankine", t!("Active (Rankine)", "主働（ランキン）")),
        Choice("coulomb", t!("Active (Coulomb, seismic)", "主働（クーロン・地震時）")),
        Choice("at-rest", t!("At rest", "静止")),
        Choice("passive", t!("Passive", "受働")),
    ],
)
.help(t!(
    "Active for a wall that can yield: Rankine is the one tested on treated sand, and Coulomb adds wall friction, \
     batter, slope and shaking. At rest for a wall that cannot move. Passive for ground that the wall pushes into.",
    "壁が変位できる場合は主働土圧です。処理土で検証されたのはランキン式で、クーロン式は壁面摩擦・壁の傾き・\
     地表面勾配・地震を考慮できます。壁が動かない場合は静止土圧、壁が地盤を押す場合は受働土圧を選びます。",
));

pub static HEIGHT: Field = Field::number("height", "H", Length, t!("Wall height", "壁高"))
    .or_else(t!("all the layers", "全層厚"))
    .within(0.001, 1e4)
    .help(t!(
        "From the top of the first layer. Ground below the wall's base is left out.",
        "最上層の上面から壁の下端までの高さです。これより深い土層は計算に含めません。",
    ));

pub static SURCHARGE: Field = Field::number("surcharge", "q", Pressure, t!("Surcharge", "上載荷重"))
    .default(0.0)
    .within(0.0, 1e5)
    .usual(0.0, 200.0)
    .help(t!(
        "Uniform load on the ground behind the wall, per unit of its surface. Take it from the design loads; 10 to 30 \
         kPa is common on a quay.",
        "壁背後の地表面の単位面積に作用する等分布荷重です。設計条件から定めます。岸壁では 10〜30 kPa \
         程度が一般的です。",
    ));

pub static WATER_DEPTH: Field = Field::number("waterDepth", "z_w", Length, t!("Depth to water", "地下水位の深さ"))
    .blank_means(t!("dry", "水位なし"))
    .within(0.0, 1e4)
    .help(t!(
        "From the top of the wall down to the water table behind it. Leave blank for dry ground. Water in front of \
         the wall is not counted.",
        "壁天端から背後の地下水位（残留水位）までの深さです。水がなければ空欄にします。壁前面の水圧は考慮しません。",
    ));

const COULOMB: &[&str] = &["coulomb"];

pub static WALL_FRICTION: Field = Field::number("wallFriction", "δ", Angle, t!("Wall friction", "壁面摩擦角"))
    .default(0.0)
    .within(0.0, 60.0)
    .usual(0.0, 30.0)
    .only_for("method", COULOMB)
    .help(t!(
        "Friction angle between the soil and the wall's back. Commonly 15° to 20°, and never more than the soil's own.",
        "土と壁背面との摩擦角です。15〜20° が一般的で、土のせん断抵抗角を超えることはありません。",
    ));

pub static WALL_BATTER: Field = Field::number("wallBatter", "ψ", Angle, t!("Wall batter", "壁面の傾斜角"))
    .default(0.0)
    .within(-60.0, 60.0)
    .usual(-20.0, 30.0)
    .only_for("method", COULOMB)
    .help(t!(
        "The lean of the wall's back from the vertical, from the drawings. Positive where the soil rests on the wall, \
         negative where the wall leans over the soil.",
        "壁背面が鉛直となす角で、図面から求めます。土が壁の上に載る向きを正、壁が土にもたれる向きを負とします。",
    ));

pub static GROUND_SLOPE: Field = Field::number("groundSlope", "β", Angle, t!("Ground slope", "地表面の傾斜角"))
    .default(0.0)
    .within(-70.0, 70.0)
    .only_for("method", COULOMB)
    .help(t!(
        "Positive where the ground rises away from the wall. The slope is taken to go on without end, so sand cannot \
         be steeper than its friction angle.",
        "壁から離れる向きに上がる場合を正とします。無限に続く斜面とみなすため、砂ではせん断抵抗角より急にできません。",
    ));

pub static SEISMIC: Field = Field::number("seismicCoefficient", "k", Ratio, t!("Seismic coefficient", "水平震度"))
    .default(0.0)
    .within(0.0, 2.0)
    .usual(0.0, 0.3)
    .only_for("method", COULOMB)
    .help(t!(
        "Horizontal acceleration as a share of gravity, from the governing code; often 0.1 to 0.25. Enter the value \
         in air: the apparent value under water is worked out for you.",
        "重力加速度に対する水平加速度の比で、適用する基準から定めます（0.1〜0.25 \
         程度）。気中の値を入力してください。水中の見かけの震度は自動で求めます。",
    ));

pub static CURING_FACTOR: Field =
    Field::number("curingFactor", "α", Ratio, t!("Curing relief factor", "養生による低減係数"))
        .default(0.14)
        .within(0.0, 1.0)
        .usual(0.07, 0.28)
        .only_for("method", &["at-rest"])
        .help(t!(
            "Curing lowers the pressure at rest by α times the cohesion. The model tests gave 0.07 to 0.28, with a \
             mean of 0.14.",
            "養生により静止土圧は粘着力の α 倍だけ減少します。模型実験では 0.07〜0.28、平均 0.14 でした。",
        ));

pub static CLAY_COEFFICIENT: Field =
    Field::number("consolidationCoefficient", "K_c", Ratio, t!("Least pressure ratio in clay", "圧密平衡係数"))
        .default(0.5)
        .within(0.0, 1.0)
        .only_for("method", &["rankine", "coulomb"])
        .help(t!(
            "In a layer with no friction, the active pressure is at least this share of the vertical stress. The \
             paper quotes 0.5 from port practice; 0 turns the rule off.",
            "せん断抵抗角が 0 の層では、主働土圧を鉛直応力のこの倍率以上とします。論文は港湾の実務から 0.5 \
             を引用しています。0 にするとこの規定を使いません。",
        ));

pub static THICKNESS: Field = layers::THICKNESS.within(1e-6, 1000.0).help(t!(
    "Measured vertically at the wall. The layers reach at least to its base.",
    "壁の位置での鉛直方向の厚さです。壁の下端まで入力します。",
));

pub static TREATED: Field = Field::flag("treated", t!("Cement-treated", "セメント処理土")).help(t!(
    "Marks premixed sand. Its cohesion is removed for the untreated comparison, and at rest it relieves the wall.",
    "事前混合処理土の層に指定します。未処理との比較ではこの層の粘着力を 0 とし、静止土圧では低減効果を考慮します。",
));

pub static AT_REST_COEFFICIENT: Field = layer_strength::AT_REST_COEFFICIENT.only_for("method", &["at-rest"]);

pub static LAYERS: Field = Field::table(
    "layers",
    layers::TITLE,
    layers::LAYER,
    &[
        &NAME,
        &THICKNESS,
        &FRICTION_ANGLE,
        &UNIT_WEIGHT,
        &SATURATED_UNIT_WEIGHT,
        &UNCONFINED_STRENGTH,
        &COHESION,
        &AT_REST_COEFFICIENT,
        &TREATED,
    ],
)
.help(t!(
    "The ground against the wall, from its top to its base. A layer that the water table crosses is split for you.",
    "壁天端から下端までの背後地盤です。地下水位をまたぐ層は自動で分割します。",
));

pub static SECTIONS: [Section; 3] = [
    Section::open(
        t!("Wall and loads", "壁と荷重"),
        &[&METHOD, &HEIGHT, &SURCHARGE, &WATER_DEPTH, &WALL_FRICTION, &SEISMIC, &WALL_BATTER, &GROUND_SLOPE],
    ),
    Section::open(t!("Ground", "地盤"), &[&LAYERS]),
    Section::folded(t!("Constants", "定数"), &[&WATER_UNIT_WEIGHT, &CURING_FACTOR, &CLAY_COEFFICIENT]),
];
