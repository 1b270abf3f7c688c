//! What is put on the ground and into it: loads, zones of improvement, and sheets.

use super::ground_fields::{X, X_HELP, Y_HELP, coordinate};
use crate::calculators::parts::slip::fields::ColumnLayout;
use crate::calculators::parts::{layer_strength, layers, slip};
use crate::framework::prelude::*;

pub static LEFT: Field<Required> = coordinate("left", "x_l", t!("Left", "左端")).help(X_HELP);
pub static RIGHT: Field<Required> = coordinate("right", "x_r", t!("Right", "右端")).help(X_HELP);

pub static PRESSURE: Field<Required> = Field::number("pressure", "q", Pressure, t!("Pressure", "荷重強度"))
    .within(0.0, 1e5)
    .help(t!("The vertical load per unit of plan area.", "水平面積当たりの鉛直荷重です。"));

pub static PERMANENT: Field<Flag> = Field::flag("permanent", t!("Permanent", "常時載荷")).help(t!(
    "Tick this only for a load that is always present. Any other load acts only where it lowers the factor of safety.",
    "常に作用する荷重に限り選択します。それ以外の荷重は、安全率を下げる範囲にだけ載荷します。",
));

pub static SURCHARGES: Field<Rows> = Field::table(
    "surcharges",
    t!("Surcharges", "上載荷重"),
    t!("Surcharge", "上載荷重"),
    &[&LEFT, &RIGHT, &PRESSURE, &PERMANENT],
)
.optional()
.rows(1, 20)
.help(t!(
    "Enter traffic, stockpiles and buildings as strips of uniform pressure.",
    "交通荷重・仮置き土・建物などを、帯状の等分布荷重で与えます。",
));

pub static FORCE: Field<Required> = Field::number("force", "P", LineForce, t!("Force", "荷重"))
    .within(0.0, 1e6)
    .help(t!("The vertical load per unit length of slope.", "延長方向の単位長さ当たりの鉛直荷重です。",));

pub static LOAD_WIDTH: Field<Defaulted> = Field::number("width", "b", Length, t!("Width", "載荷幅"))
    .default(0.5)
    .within(0.01, 1000.0)
    .help(t!("The force is spread evenly over this width.", "荷重をこの幅に等分布させます。"));

pub static LINE_LOADS: Field<Rows> = Field::table(
    "lineLoads",
    t!("Line loads", "線荷重"),
    t!("Line load", "線荷重"),
    &[&X, &FORCE, &LOAD_WIDTH, &PERMANENT],
)
.optional()
.rows(1, 20)
.help(t!("Examples are a crane rail and a strip footing.", "クレーンのレールや帯状基礎などです。",));

pub static PULL: Field<Required> =
    Field::number("force", "T", LineForce, t!("Horizontal force", "水平力")).within(-1e6, 1e6).help(t!(
        "The force per unit length of slope, positive to the right.",
        "延長方向の単位長さ当たりの力で、右向きが正です。",
    ));

pub static PULL_HEIGHT: Field<Defaulted> = Field::number("height", "h_T", Length, t!("Height of action", "作用高さ"))
    .default(0.0)
    .within(0.0, 500.0)
    .help(t!("The height of the force above the ground surface.", "地表面からの高さです。"));

pub static HORIZONTAL_LOADS: Field<Rows> = Field::table(
    "horizontalLoads",
    t!("Horizontal loads", "水平荷重"),
    t!("Horizontal load", "水平荷重"),
    &[&X, &PULL, &PULL_HEIGHT],
)
.optional()
.rows(1, 20)
.help(t!(
    "Examples are a bollard pull and the wind on a barrier. A load acts only on slips that move in its direction.",
    "船舶のけん引力や、遮音壁の風荷重などです。その向きに滑るすべり面にだけ作用させます。",
));

pub static SEISMIC: Field<Defaulted> =
    Field::number("seismicCoefficient", "k", Ratio, t!("Design seismic coefficient", "設計水平震度"))
        .default(0.0)
        .within(0.0, 1.0)
        .usual(0.0, 0.4)
        .help(t!(
            "The horizontal coefficient, which acts on the total weight of the soil and on the loads.",
            "土の全重量と上載荷重に作用させます。",
        ));

pub static CRACK_DEPTH: Field<Optional> =
    Field::number("crackDepth", "z_c", Length, t!("Tension crack depth", "引張亀裂の深さ"))
        .assumed(Text::neutral("2c√Kp/γ"))
        .within(0.0, 1000.0)
        .help(t!(
            "Cohesive soil cracks at the top of a slip, and a search tries slips with and without the crack. If the \
         depth is blank, a search takes the depth of the soil in tension, and a specified slip has no crack. Enter \
         0 for no crack.",
            "粘性土ではすべり面の上端に亀裂が入るため、探索では亀裂の有無の両方を調べます。空欄の場合、\
         探索では引張域の深さを仮定し、指定したすべり面には亀裂を設けません。亀裂を考えないときは 0 を入力します。",
        ));

pub static CRACK_WATER: Field<Defaulted> =
    Field::number("crackWater", "", Percent, t!("Water in the crack", "亀裂内の水深"))
        .fraction()
        .default(0.0)
        .within(0.0, 100.0)
        .help(t!(
            "The depth of water as a percentage of the crack's depth. The water table also fills a crack whose \
             depth you enter.",
            "亀裂の深さに対する割合です。深さを入力した亀裂では、地下水位の方が高ければそれを使います。",
        ));

choices! {
    pub enum Works {
        TreatedFill("treated-fill", t!("Treated fill", "処理土")),
        Columns("columns", t!("Deep-mixing columns", "深層混合")),
        SandPiles("sand-piles", t!("Sand compaction piles", "砂杭")),
        Drains("drains", t!("Vertical drains", "ドレーン")),
        Wall("wall", t!("Wall", "壁体")),
    }
}

pub static KIND: Field<Works> = Field::choice("kind", t!("Type", "工法")).required().help(t!(
    "Treated fill replaces the soil. Columns and piles are averaged with the soil. Drains only increase the \
     strength of clay. No slip passes through a wall.",
    "処理土は原地盤を置き換えます。改良柱体と砂杭は原地盤と平均し、ドレーンは粘土の強度だけを増やします。\
     壁体はすべり面が通らないものとします。",
));

pub static ZONE_LEFT: Field<Optional> = LEFT.instead_of(&["width"]);
pub static ZONE_WIDTH: Field<Optional> = Field::number("width", "B", Length, t!("Width", "改良幅"))
    .instead_of(&["left"])
    .within(0.01, 1e4)
    .usual(0.5, 80.0)
    .help(t!("The width is measured from the zone's right edge.", "右端から左へ測った幅です。"));
pub static ZONE_TOP: Field<Required> = coordinate("top", "y_t", t!("Top", "上端")).help(Y_HELP);
pub static ZONE_BOTTOM: Field<Required> = coordinate("bottom", "y_b", t!("Bottom", "下端")).help(Y_HELP);

pub static IMPROVEMENT_RATIO: Field<Optional> =
    Field::number("improvementRatio", "a", Percent, t!("Improvement ratio", "改良率"))
        .fraction()
        .only_for("kind", &[Works::Columns.key(), Works::SandPiles.key()])
        .within(0.0, 100.0)
        .help(t!(
            "The area replacement ratio: the percentage of the plan area that the columns or piles occupy.",
            "平面積のうち、改良柱体または砂杭が占める割合です。",
        ));

const CEMENTED: &[&str] = &[Works::TreatedFill.key(), Works::Columns.key()];

pub static ZONE_STRENGTH: Field<Optional> =
    Field::number("unconfinedStrength", "q_u", Pressure, t!("Design strength", "設計基準強度"))
        .optional()
        .pairs_with(&["cohesion"])
        .only_for("kind", CEMENTED)
        .within(0.0, 1e6)
        .help(t!(
            "The unconfined compressive strength achieved in the field. Laboratory specimens are often several \
             times stronger.",
            "現場で確保する一軸圧縮強さです。室内供試体の強度はこの数倍になることがあります。",
        ));

pub static ZONE_COHESION: Field<Optional> = Field::number("cohesion", "c_z", Pressure, layer_strength::COHESION.label)
    .or_else(t!("from qu", "qu から"))
    .pairs_with(&["unconfinedStrength"])
    .only_for("kind", CEMENTED)
    .within(0.0, 1e5)
    .help(t!(
        "The cohesion of the treated soil itself. If it is entered, qu is not used.",
        "処理土そのものの値です。入力すると qu より優先します。",
    ));

pub static ZONE_FRICTION: Field<Optional> =
    layer_strength::FRICTION_ANGLE.only_for("kind", &[Works::TreatedFill.key(), Works::SandPiles.key()]).help(t!(
        "The friction angle of the sand in the treated fill or the piles.",
        "処理土の母材、または砂杭の砂の値です。",
    ));

pub static STRENGTH_GAIN: Field<Defaulted> =
    Field::number("strengthGain", "Δc", Pressure, t!("Strength gain", "強度増加量"))
        .default(0.0)
        .only_for("kind", &[Works::Columns.key(), Works::SandPiles.key(), Works::Drains.key()])
        .within(0.0, 1e4)
        .help(t!(
            "The gain in undrained strength under the full height of the fill: cu/p × the degree of consolidation × \
         the stress added. The gain tapers with the height of the fill under a side slope.",
            "盛土の最も高い位置での非排水せん断強さの増加量で、強度増加率×圧密度×増加応力です。\
         のり面の下では盛土高に比例して減らします。",
        ));

pub static UNIFORM_GAIN: Field<Flag> = Field::flag("uniformGain", t!("Uniform strength gain", "強度増加量は一定"))
    .only_for("kind", &[Works::Columns.key(), Works::SandPiles.key(), Works::Drains.key()])
    .belongs_to(&["strengthGain"])
    .rare()
    .help(t!(
        "Tick this if the whole zone has gained this strength, as under a wide preload or a vacuum.",
        "広い載荷盛土や真空圧密などにより、改良範囲の全体でこの強度増加が得られる場合に選択します。",
    ));

pub static COLUMN_LAYOUT: Field<ColumnLayout> = slip::fields::COLUMN_LAYOUT.only_for("kind", &[Works::Columns.key()]);

pub static SOIL_FACTOR: Field<Defaulted> =
    Field::number("soilFactor", "κ", Ratio, t!("Soil mobilisation factor", "原地盤強度の低減率"))
        .default(1.0)
        .only_for("kind", &[Works::Columns.key()])
        .within(0.0, 1.0)
        .rare()
        .help(t!(
            "The fraction of its strength that the soil between the columns has mobilised when the brittle columns \
             fail.",
            "改良柱体が破壊するひずみで、柱間の地盤が発揮する強度の割合です。",
        ));

pub static STRESS_RATIO: Field<Defaulted> =
    Field::number("stressRatio", "n", Ratio, t!("Stress concentration ratio", "応力分担比"))
        .default(1.0)
        .only_for("kind", &[Works::SandPiles.key()])
        .within(1.0, 100.0)
        .usual(1.0, 6.0)
        .rare()
        .help(t!(
            "The ratio of the vertical stress on a pile to that on the clay.",
            "粘土に対する砂杭の鉛直応力の比です。",
        ));

pub static ZONE_WEIGHT: Field<Optional> = layers::UNIT_WEIGHT
    .blank_means(t!("as the soil", "原地盤と同じ"))
    .needed_with(&["saturatedUnitWeight"])
    .rare()
    .help(t!("The unit weight of the treated soil or the sand itself.", "処理土または砂そのものの値です。",));
pub static ZONE_SATURATED_WEIGHT: Field<Optional> = layers::SATURATED_UNIT_WEIGHT.belongs_to(&["unitWeight"]).rare();

pub static ZONES: Field<Rows> = Field::table(
    "zones",
    t!("Improved zones", "改良範囲"),
    t!("Zone", "改良範囲"),
    &[
        &KIND,
        &ZONE_LEFT,
        &ZONE_WIDTH,
        &RIGHT,
        &ZONE_TOP,
        &ZONE_BOTTOM,
        &IMPROVEMENT_RATIO,
        &ZONE_STRENGTH,
        &ZONE_COHESION,
        &COLUMN_LAYOUT,
        &ZONE_FRICTION,
        &STRENGTH_GAIN,
        &UNIFORM_GAIN,
        &SOIL_FACTOR,
        &STRESS_RATIO,
        &ZONE_WEIGHT,
        &ZONE_SATURATED_WEIGHT,
    ],
)
.optional()
.rows(1, 20)
.help(t!(
    "Zones are rectangles that must not overlap. Any part above the ground surface is ignored.",
    "互いに重ならない長方形です。地表面より上の部分は無視します。",
));

pub static SHEET_LEVEL: Field<Required> = coordinate("level", "y_s", t!("Level", "敷設標高")).help(Y_HELP);

pub static TENSION: Field<Required> =
    Field::number("tension", "T_d", LineForce, t!("Design tensile strength", "設計引張強さ"))
        .within(0.0, 1e5)
        .usual(0.0, 1500.0)
        .help(t!(
            "The strength after allowing for creep, installation damage and ageing. It is divided by the factor of \
         safety, as the soil's strength is.",
            "クリープ・損傷・劣化を考慮した値です。土の強度と同様に安全率で除します。",
        ));

pub static PULLOUT: Field<Optional> = Field::number(
    "pulloutResistance",
    "τ_p",
    Pressure,
    t!("Pull-out resistance", "引抜き抵抗"),
)
.assumed(t!("from overburden", "土被りから"))
.within(0.0, 1e5)
.help(t!(
    "The resistance of both faces together. If it is blank, each face resists (2/3)(c + σ′v tan φ) at each point, \
     and the mean is shown. The lower pull-out force on the two sides of the slip limits the tension.",
    "両面の合計です。空欄の場合、各点で片面当たり (2/3)(c + σ′v tan φ) とし、その平均を表示します。\
     すべり面の両側の引抜き抵抗力のうち小さい方を、張力の上限とします。",
));

pub static WRAPPED: Field<Flag> = Field::flag("wrapped", t!("Wrapped at the face", "のり面で巻込み・固定")).help(t!(
    "Reinforcement that is wrapped or fixed at the face can pull out only from the ground behind the slip.",
    "のり面で巻き込むか壁面工に固定した補強材は、すべり面の背後側の引抜きだけを考えます。",
));

pub static SHEETS: Field<Rows> = Field::table(
    "reinforcements",
    t!("Geosynthetic reinforcement", "補強材（ジオテキスタイル）"),
    t!("Reinforcement", "補強材"),
    &[&SHEET_LEVEL, &LEFT, &RIGHT, &TENSION, &PULLOUT, &WRAPPED],
)
.optional()
.rows(1, 20)
.help(t!(
    "Each layer is horizontal, and resists a slip that passes down through it.",
    "水平に敷設し、すべり面が下向きに横切る位置で抵抗します。",
));
