pub use crate::calculators::parts::layer_strength::{COHESION, UNCONFINED_STRENGTH};
use crate::calculators::parts::layers::{self, NAME, SATURATED_UNIT_WEIGHT, UNIT_WEIGHT};
use crate::calculators::parts::{borehole, clay_bearing, layer_strength};
use crate::framework::prelude::*;

/// The unconfined strength that the premixing method's design guidance takes to stop liquefaction.
pub const STANDARD_STRENGTH: f64 = 100.0;

choices! {
    pub enum Theory {
        Rankine("rankine", t!("Active (Rankine)", "主働（ランキン）")),
        Coulomb("coulomb", t!("Active (Coulomb, Mononobe–Okabe)", "主働（クーロン・地震時）")),
        AtRest("at-rest", t!("At rest", "静止")),
        Passive("passive", t!("Passive", "受働")),
    }
}

pub static HEIGHT: Field<Optional> = Field::number("height", "H", Length, t!("Wall height", "壁高"))
    .or_else(t!("all the layers", "全層厚"))
    .within(0.001, 1e4)
    .help(t!(
        "The height is measured from the top of the first layer. Ground below the wall's base is ignored.",
        "最上層の上面から壁の下端までの高さです。これより深い土層は計算に含めません。",
    ));

pub static SURCHARGE: Field<Defaulted> = Field::number("surcharge", "q", Pressure, t!("Surcharge", "上載荷重"))
    .default(0.0)
    .within(0.0, 1e5)
    .usual(0.0, 200.0)
    .help(t!(
        "The uniform load on the ground behind the wall, per unit of surface area. Take the value from the design \
         loads; 10 to 30 kPa is common on a quay.",
        "壁背後の地表面の単位面積に作用する等分布荷重です。設計条件から定めます。岸壁では 10〜30 kPa \
         程度が一般的です。",
    ));

pub const COULOMB: &[&str] = &[Theory::Coulomb.key()];

pub static WALL_FRICTION: Field<Defaulted> = Field::number(
    "wallFriction",
    "δ",
    Angle,
    t!("Wall friction angle", "壁面摩擦角"),
)
.default(0.0)
.within(0.0, 60.0)
.usual(0.0, 30.0)
.only_for("method", COULOMB)
.help(t!(
    "The friction angle between the soil and the back of the wall. It is commonly 15° to 20°, and never exceeds \
     the soil's friction angle.",
    "土と壁背面との摩擦角です。15〜20° が一般的で、土のせん断抵抗角を超えることはありません。",
));

pub static CURING_FACTOR: Field<Defaulted> =
    Field::number("curingFactor", "α", Ratio, t!("Curing reduction factor", "養生による低減係数"))
        .default(0.14)
        .within(0.0, 1.0)
        .usual(0.07, 0.28)
        .only_for("method", &[Theory::AtRest.key()])
        .help(t!(
            "Curing lowers the earth pressure at rest by α times the cohesion. The model tests gave 0.07 to 0.28, \
             with a mean of 0.14.",
            "養生により静止土圧は粘着力の α 倍だけ減少します。模型実験では 0.07〜0.28、平均 0.14 でした。",
        ));

pub static CLAY_COEFFICIENT: Field<Defaulted> =
    Field::number("consolidationCoefficient", "K_c", Ratio, t!("Minimum pressure coefficient of clay", "圧密平衡係数"))
        .default(0.5)
        .within(0.0, 1.0)
        .only_for("method", &[Theory::Rankine.key(), Theory::Coulomb.key()])
        .help(t!(
            "In a layer with no friction, the active pressure is at least this fraction of the vertical stress. \
             The paper quotes 0.5 from port practice; 0 turns the rule off.",
            "せん断抵抗角が 0 の層では、主働土圧を鉛直応力のこの倍率以上とします。論文は港湾の実務から 0.5 \
             を引用しています。0 にするとこの規定を使いません。",
        ));

pub static THICKNESS: Field<Required> = layers::THICKNESS.within(1e-6, 1000.0).help(t!(
    "The thickness is measured vertically at the wall. The layers must reach the wall's base.",
    "壁の位置での鉛直方向の厚さです。壁の下端まで入力します。",
));

/// A rule asks for it, of the layers against the wall alone.
pub static FRICTION_ANGLE: Field<Optional> = layer_strength::FRICTION_ANGLE.optional();

pub static TREATED: Field<Flag> = Field::flag("treated", t!("Cement-treated", "セメント処理土")).help(t!(
    "Tick this for premixed sand. The untreated comparison removes the layer's cohesion, and curing reduces its \
     earth pressure at rest.",
    "事前混合処理土の層に指定します。未処理との比較ではこの層の粘着力を 0 とし、静止土圧では低減効果を考慮します。",
));

pub static LIQUEFIABLE: Field<Flag> = borehole::LIQUEFIABLE.rare().help(t!(
    "Clear this for rubble or clay. A treated layer always counts as liquefiable, because the sand beyond the \
     treated width is untreated.",
    "裏込石や粘土では外します。改良範囲の背後には未処理の砂があるため、処理土層は常に液状化しうる層として扱います。",
));

pub static UNDRAINED_STRENGTH: Field<Optional> =
    clay_bearing::UNDRAINED_STRENGTH.blank_means(Text::NONE).rare().help(t!(
        "In a layer whose friction angle is 0 or blank, this strength is used as the cohesion. A layer with friction \
     is taken as drained.",
        "せん断抵抗角が 0 か空欄の層では、この値を粘着力とします。せん断抵抗角のある層は排水条件とし、\
     この値は使いません。",
    ));

pub static AT_REST_COEFFICIENT: Field<Optional> =
    layer_strength::AT_REST_COEFFICIENT.only_for("method", &[Theory::AtRest.key()]);

pub static LAYERS: Field<Rows> = Field::table(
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
        &UNDRAINED_STRENGTH,
        &AT_REST_COEFFICIENT,
        &TREATED,
    ],
)
.help(t!(
    "The soil behind the wall, from the crest to the base. A layer that the water table crosses is split \
     automatically.",
    "壁天端から下端までの背後地盤です。地下水位をまたぐ層は自動で分割します。",
));

pub static FREE_STANDING_HEIGHT: Output =
    Output::new("freeStandingHeight", "H_c", Length, t!("Theoretical free-standing height", "自立高さ（理論値）"))
        .more_is_safer();
