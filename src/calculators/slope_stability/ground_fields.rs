//! The section's shape, its layers and its water.

use crate::calculators::parts::layers::{self, NAME, SATURATED_UNIT_WEIGHT, UNIT_WEIGHT};
use crate::calculators::parts::slip::drawing::{DISTANCE, LEVEL};
pub use crate::calculators::parts::slip::fields::FIRM_BASE;
use crate::calculators::parts::{clay_bearing, layer_strength};
use crate::framework::prelude::*;

pub const POINT: Text = t!("Point", "点");
pub const X_HELP: Text =
    t!("The horizontal position in the section, positive to the right.", "断面の水平位置で、右向きが正です。",);
pub const Y_HELP: Text = t!("The level in the section, positive upward.", "断面内の高さで、上向きが正です。");

pub const fn coordinate(key: &'static str, symbol: &'static str, label: Text) -> Field<Required> {
    Field::number(key, symbol, Length, label).within(-1e5, 1e5)
}

pub static X: Field<Required> = coordinate("x", "x", DISTANCE).help(X_HELP);
pub static Y: Field<Required> = coordinate("y", "y", LEVEL).help(Y_HELP);

const OF_A_SHAPE: &[&str] = &["height"];

pub static HEIGHT: Field<Optional> = Field::number("height", "H", Length, t!("Slope height", "標準形状の高さ"))
    .instead_of(&["surface"])
    .within(0.1, 500.0)
    .help(t!(
        "The height from the toe to the crest, which is at x = 0. Dragging the ground surface in the section turns \
         the standard shape into points.",
        "のり尻からのり肩（x = 0）までの高さです。断面図で地表面をドラッグすると座標に変換されます。",
    ));

choices! {
    pub enum Shape {
        Cut("cut", t!("Cutting", "切土")),
        Fill("fill", t!("Embankment", "盛土")),
        Quay("quay", t!("Quay", "岸壁")),
    }
}

pub static SHAPE: Field<Shape> = Field::choice("shape", t!("Shape", "形状")).belongs_to(OF_A_SHAPE).help(t!(
    "An embankment stands on the original ground, and a cutting is dug into it. A quay is a cutting with a \
     vertical face and water in front.",
    "盛土は原地盤の上に、切土は原地盤を掘り下げて設けます。岸壁は、前面に水がある鉛直な切土として扱います。",
));

const SLOPING: &[&str] = &[Shape::Cut.key(), Shape::Fill.key()];

pub static GRADIENT: Field<Optional> =
    Field::number("gradient", "n", Ratio, t!("Slope gradient, 1 in", "のり面勾配（1:n）"))
        .optional()
        .belongs_to(OF_A_SHAPE)
        .only_for("shape", SLOPING)
        .within(0.0, 50.0)
        .help(t!(
            "The horizontal distance per unit of height: 2 is 1 in 2, and 0 is vertical.",
            "高さ 1 に対する水平距離です。0 は鉛直です。",
        ));

pub static BERM_WIDTH: Field<Optional> =
    Field::number("bermWidth", "b", Length, t!("Berm width", "小段・押え盛土の幅"))
        .blank_means(t!("no berm", "なし"))
        .belongs_to(OF_A_SHAPE)
        .only_for("shape", SLOPING)
        .within(0.0, 500.0)
        .help(t!("The width of a level bench in the slope.", "のり面の途中に設ける水平部の幅です。"));

pub static BERM_HEIGHT: Field<Optional> =
    Field::number("bermHeight", "h_b", Length, t!("Berm height", "小段・押え盛土の高さ"))
        .needed_with(&["bermWidth"])
        .belongs_to(&["bermWidth"])
        .only_for("shape", SLOPING)
        .within(0.01, 500.0)
        .help(t!("The height of the berm above the toe.", "のり尻からの高さです。"));

const fn of_a_quay(key: &'static str, symbol: &'static str, measure: Measure, label: Text) -> Field<Optional> {
    Field::number(key, symbol, measure, label).only_for("shape", QUAY).belongs_to(OF_A_SHAPE)
}

const QUAY: &[&str] = &[Shape::Quay.key()];

pub static MOUND_HEIGHT: Field<Defaulted> = of_a_quay("moundHeight", "d", Length, t!("Mound height", "マウンドの高さ"))
    .default(0.0)
    .within(0.0, 500.0)
    .help(t!(
        "The height of the mound on which the quay stands. The mound has the properties of the layers at its \
             level.",
        "岸壁の下端から海底までの深さです。マウンドの土質は、その高さの土層とします。",
    ));

pub static MOUND_BERM: Field<Defaulted> =
    of_a_quay("moundBerm", "b_m", Length, t!("Mound berm width", "マウンドの肩幅"))
        .default(0.0)
        .within(0.0, 500.0)
        .help(t!(
            "The level ground between the toe and the mound's slope.",
            "岸壁の前面からマウンドののり肩までの幅です。",
        ));

pub static MOUND_GRADIENT: Field<Defaulted> =
    of_a_quay("moundGradient", "n_m", Ratio, t!("Mound gradient, 1 in", "マウンドののり面勾配（1:n）"))
        .default(2.0)
        .within(0.0, 50.0)
        .help(t!("The horizontal distance per unit of height.", "高さ 1 に対する水平距離です。"));

pub static QUAY_MARGIN: Field<Optional> =
    of_a_quay("margin", "L", Length, t!("Model extent beyond the works", "構造物の外側の解析範囲"))
        .or_else(t!("from the depth", "深さから"))
        .within(1.0, 5000.0)
        .help(t!(
            "The distance that the section extends behind the last zone, and in front of the mound.",
            "改良範囲の背後と、マウンドの前面に、断面をどれだけ延ばすかです。",
        ));

pub static LIQUEFIES: Field<Flag> =
    Field::flag("liquefies", t!("Ground in the section liquefies", "断面内の地盤が液状化する")).help(t!(
        "The method of slices cannot allow for liquefied ground, so such a slope cannot pass.",
        "分割法では液状化した地盤を考慮できないため、この場合は合格としません。",
    ));

pub static GROUND_SLOPE: Field<Defaulted> =
    Field::number("groundSlope", "β", Angle, t!("Ground slope behind the crest", "のり肩背後の傾斜角"))
        .default(0.0)
        .belongs_to(OF_A_SHAPE)
        .within(0.0, 70.0)
        .help(t!(
            "The ground rises at this angle from the crest to the edge of the section.",
            "のり肩から断面の端まで、この角度で地表面が上がるものとします。",
        ));

pub static SURFACE: Field<Rows> =
    Field::table("surface", t!("Ground surface points", "地表面の座標"), POINT, &[&X, &Y])
        .instead_of(OF_A_SHAPE)
        .rows(2, 200)
        .help(t!(
            "Enter the points from left to right, extending well beyond any slip. Two points with the same x make a \
         vertical step.",
            "左から右の順に、すべりの範囲より十分広く入力します。x が同じ2点は鉛直な段差になります。",
        ));

pub static THICKNESS: Field<Optional> = layers::THICKNESS.optional().pairs_with(&["top"]).help(t!(
    "The thickness sets the top of the next layer, or the base. The first layer is measured from the original \
     ground level. A last layer with a sloping top is measured from the lowest point of that top.",
    "次の層の上面、または基盤面の位置を定めます。第1層は原地盤面から、\
     上面が傾斜した最下層はその最も低い点から測ります。",
));

pub static TOP: Field<Optional> = coordinate("top", "y_t", t!("Top level", "上面の標高"))
    .optional()
    .pairs_with(&["thickness"])
    .overrides(&["layers.*.thickness"])
    .help(t!(
        "Leave this blank for the first layer, whose top is the ground surface, and for a layer with a sloping \
         boundary.",
        "第1層（上面は地表面）と、傾斜した層境界をもつ層では空欄にします。",
    ));

pub static FRICTION_ANGLE: Field<Defaulted> = layer_strength::FRICTION_ANGLE.default(0.0);
pub static COHESION: Field<Optional> = layer_strength::COHESION;
pub static UNCONFINED_STRENGTH: Field<Optional> = layer_strength::UNCONFINED_STRENGTH.blank_means(Text::NONE);

pub static UNDRAINED_STRENGTH: Field<Optional> = clay_bearing::UNDRAINED_STRENGTH.blank_means(Text::NONE).help(t!(
    "The strength of a clay in the short term. Enter its drained friction angle and cohesion too, and the long term is \
     analysed as well.",
    "粘土の短期（非排水）の強度です。排水条件のせん断抵抗角と粘着力も入力すると、長期の安定も計算します。",
));

pub static COHESION_GRADIENT: Field<Defaulted> =
    Field::number("cohesionGradient", "k_c", StrengthGradient, t!("Cohesion gradient", "深さ方向の強度増加"))
        .default(0.0)
        .pairs_with(&["strengthGradient"])
        .within(0.0, 1000.0)
        .usual(0.0, 5.0)
        .rare()
        .help(t!(
            "The increase in cohesion per unit of depth. It is 1 to 2 kPa/m in soft clay.",
            "深さ当たりの粘着力の増加量です。軟弱粘土で 1〜2 kPa/m です。",
        ));

/// As a ground profile has it.
pub static STRENGTH_GRADIENT: Field<Defaulted> =
    layer_strength::STRENGTH_GRADIENT.pairs_with(&["cohesionGradient"]).rare();

pub static COHESION_DATUM: Field<Optional> =
    coordinate("cohesionDatum", "y_0", t!("Datum for the gradient", "強度増加の基準標高"))
        .blank_means(t!("top of the layer", "層の上面"))
        .belongs_to(&["cohesionGradient", "strengthGradient"])
        .rare()
        .help(t!(
            "The depth for the strength gradient is measured from this level, even where the level is above the \
             ground.",
            "地表面より上でも、この標高から深さを測ります。",
        ));

pub static PORE_PRESSURE_RATIO: Field<Defaulted> = Field::number(
    "porePressureRatio",
    "r_u",
    Percent,
    t!("Pore pressure ratio", "間隙水圧比"),
)
.fraction()
.default(0.0)
.within(0.0, 100.0)
.rare()
.help(t!(
    "The ratio of pore water pressure to overburden pressure. With a water table, this fraction of the effective \
     stress is added to the hydrostatic pressure.",
    "土被り圧に対する間隙水圧の割合です。地下水位がある場合は、有効土被り圧のこの割合を静水圧に加えます。",
));

pub static LAYERS: Field<Rows> = Field::table(
    "layers",
    layers::TITLE,
    layers::LAYER,
    &[
        &NAME,
        &THICKNESS,
        &TOP,
        &UNIT_WEIGHT,
        &FRICTION_ANGLE,
        &COHESION,
        &UNCONFINED_STRENGTH,
        &UNDRAINED_STRENGTH,
        &SATURATED_UNIT_WEIGHT.rare(),
        &COHESION_GRADIENT,
        &STRENGTH_GRADIENT,
        &COHESION_DATUM,
        &PORE_PRESSURE_RATIO,
    ],
)
.rows(1, 50)
.help(t!(
    "A point is in the last layer whose top is at or above it. Undrained clay has no friction. Enter rock as a \
     strong layer.",
    "各点は、上面がその点以上にある最後の層に属します。非排水の粘土は φ = 0 とし、岩盤は強い層として入力します。",
));

pub static BASE_LEVEL: Field<Optional> = coordinate("baseLevel", "y_b", t!("Base level", "基盤面の標高"))
    .or_else(t!("from the layers", "最下層下面"))
    .site_fact()
    .help(t!(
        "No slip passes below this level, and entering it declares the ground beneath to be firm. If it is blank, \
         the section ends at the bottom of the last layer.",
        "すべり面はこれより下を通りません。入力すると、その下は堅固な地盤とみなします。\
         空欄なら最下層の下面までを計算します。",
    ));

pub static GROUND_LEVEL: Field<Defaulted> =
    coordinate("groundLevel", "y_g", t!("Original ground level", "原地盤面の標高")).default(0.0).help(t!(
        "Standard shapes, layer thicknesses and the water table depth are measured from this level.",
        "標準形状・層厚・地下水位の深さの基準です。",
    ));

pub static BOUNDARY_LAYER: Field<Required> = Field::number("layer", "", Ratio, layers::LAYER)
    .within(1.0, 1000.0)
    .whole()
    .help(t!("The number of the layer whose top this point is on.", "この点を上面とする層の番号です。"));

pub static BOUNDARIES: Field<Rows> =
    Field::table("boundaries", t!("Sloping layer boundaries", "層の上面の座標"), POINT, &[&BOUNDARY_LAYER, &X, &Y])
        .optional()
        .overrides(&["layers.*.thickness"])
        .help(t!(
            "Enter each layer's points from left to right. A boundary continues horizontally beyond its end points.",
            "層ごとに左から右の順に入力します。両端の外側は水平とします。",
        ));

const DRY: Text = t!("dry", "水位なし");

pub static WATER_DEPTH: Field<Optional> =
    layers::WATER_DEPTH.blank_means(DRY).instead_of(&["waterLevel", "waterTable"]).help(t!(
        "The depth below the original ground level. Where the ground is lower, the water table follows the ground \
         surface, unless standing water is allowed for.",
        "原地盤面からの深さです。地表面がこれより低い範囲では、湛水させない限り地表面を水位とします。",
    ));

pub static FLOODED: Field<Flag> = Field::flag("flooded", t!("Allow for standing water", "低い地表面は湛水する"))
    .belongs_to(&["waterDepth", "waterLevel", "waterTable"])
    .help(t!(
        "Standing water stabilises a slope, so tick this only if the water is permanent. Otherwise the water table \
         is lowered to the ground surface. A quay always has standing water.",
        "湛水は斜面を押さえる側に働くため、常に水がある場合に限り選択します。選択しなければ、\
         水位は地表面まで下げて計算します。岸壁では常に湛水させます。",
    ));

pub static WATER_LEVEL: Field<Optional> = coordinate("waterLevel", "y_w", t!("Water level", "水位の標高"))
    .blank_means(DRY)
    .instead_of(&["waterDepth", "waterTable"])
    .help(t!(
        "Where the ground is lower, the water table follows the ground surface, unless standing water is allowed \
         for.",
        "地表面がこれより低い範囲では、湛水させない限り地表面を水位とします。",
    ));

pub static WATER_TABLE: Field<Rows> = Field::table(
    "waterTable",
    t!("Water table points", "水位線の座標"),
    POINT,
    &[&X, &Y],
)
.optional()
.instead_of(&["waterDepth", "waterLevel"])
.help(t!(
    "Enter the points from left to right. The water table continues horizontally beyond its end points, and stays \
     at or below the ground unless standing water is allowed for.",
    "左から右の順に入力します。両端の外側は水平とし、湛水させない限り地表面より上には出しません。",
));

const FILL_HELP: Text = t!(
    "This value applies to all soil above the original ground level. Leave it blank if the fill is entered by \
     levels as the first layer.",
    "原地盤面より上の土の値です。盛土を第1層として標高で入力する場合は空欄にします。",
);

pub static FILL_WEIGHT: Field<Optional> =
    Field::number("fillUnitWeight", "γ_f", UnitWeight, t!("Fill unit weight", "盛土の単位体積重量"))
        .needed_with(&["fillFrictionAngle", "fillCohesion"])
        .within(0.01, 100.0)
        .usual(10.0, 24.0)
        .help(FILL_HELP);

pub static FILL_FRICTION: Field<Optional> =
    Field::number("fillFrictionAngle", "φ_f", Angle, t!("Fill friction angle", "盛土のせん断抵抗角"))
        .needed_with(&["fillUnitWeight"])
        .within(0.0, 70.0)
        .usual(0.0, 45.0)
        .help(FILL_HELP);

pub static FILL_COHESION: Field<Defaulted> =
    Field::number("fillCohesion", "c_f", Pressure, t!("Fill cohesion", "盛土の粘着力"))
        .default(0.0)
        .belongs_to(&["fillUnitWeight"])
        .within(0.0, 1e5)
        .usual(0.0, 100.0)
        .help(FILL_HELP);
