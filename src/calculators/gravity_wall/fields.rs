use crate::calculators::parts::backfill::fields as backfill;
pub use crate::calculators::parts::backfill::fields::*;
use crate::calculators::parts::layers::{self, NAME, SATURATED_UNIT_WEIGHT, UNIT_WEIGHT};
use crate::calculators::parts::phases::WATER_UNIT_WEIGHT;
use crate::calculators::parts::treatment;
pub use crate::calculators::parts::treatment::{TREATED_DEPTH, TREATED_STRENGTH, TREATED_WIDTH};
use crate::framework::prelude::*;

pub static METHOD: Field<Theory> = Field::choice("method", t!("Method", "算定法"))
    .among(&[
        Theory::Rankine.option(),
        Choice(Theory::Coulomb.key(), t!("Active (Coulomb)", "主働（クーロン）")),
        Theory::AtRest.option(),
    ])
    .help(t!(
        "The earth pressure method. Coulomb's method allows for wall friction and sloping ground. In an earthquake, an \
     active wall takes the Mononobe–Okabe pressure, and a wall at rest takes Wood's increment.",
        "土圧の算定法です。クーロン式は壁面摩擦と地表面勾配を考慮します。地震時は、主働では物部・岡部式を用い、\
     静止では Wood の増分を加えます。",
    ));

pub static HEIGHT: Field<Optional> = backfill::HEIGHT.within(0.001, TALLEST);
pub const TALLEST: f64 = 100.0;

const fn length(key: &'static str, symbol: &'static str, label: Text) -> Field<Defaulted> {
    Field::number(key, symbol, Length, label).within(0.0, 500.0).default(0.0)
}

const fn pressure(key: &'static str, symbol: &'static str, label: Text) -> Field<Required> {
    Field::number(key, symbol, Pressure, label).within(0.0, 1e5)
}

pub static WIDTH: Field<Optional> = Field::number("width", "B", Length, t!("Base width", "壁体幅"))
    .or_else(t!("as required", "必要壁体幅"))
    .within(0.1, 500.0)
    .help(t!(
        "The width of the whole base, including the toe and the heel.",
        "つま先版・かかと版を含む底面全体の幅です。",
    ));

pub static WALL_WEIGHT: Field<Required> = Field::number(
    "wallUnitWeight",
    "γ_c",
    UnitWeight,
    t!("Unit weight of the wall", "壁体の単位体積重量"),
)
.within(1.0, 100.0)
.usual(15.0, 26.0)
.help(t!(
    "The mean total unit weight of the section, including a caisson's fill. It is about 23 kN/m³ for concrete and \
     21 kN/m³ for a caisson.",
    "中詰めを含む断面の平均値で、浮力は引きません。コンクリートで約 23 kN/m³、ケーソンで約 21 kN/m³ です。",
));

pub static BASE_FRICTION: Field<Required> =
    Field::number("baseFriction", "μ", Ratio, t!("Base friction coefficient", "底面の摩擦係数"))
        .within(0.01, 2.0)
        .usual(0.2, 0.8)
        .help(t!(
            "Enter a coefficient, not an angle. 0.6 is customary for concrete on rubble.",
            "角度ではなく係数です。コンクリートと捨石では 0.6 が慣用値です。",
        ));

const LEDGE: Text =
    t!("The projection of the footing from the face of the stem.", "壁面からのフーチングの張出し長さです。",);
pub static TOE: Field<Defaulted> = length("toe", "b_t", t!("Toe length", "つま先版の長さ")).help(LEDGE);
pub static HEEL: Field<Defaulted> = length("heel", "b_h", t!("Heel length", "かかと版の長さ")).help(LEDGE);
pub static FOOTING: Field<Defaulted> = length("footingThickness", "t", t!("Footing thickness", "フーチングの厚さ"))
    .help(t!("The thickness of the toe and the heel.", "つま先版とかかと版の厚さです。"));

const fn batter(key: &'static str, symbol: &'static str, label: Text) -> Field<Defaulted> {
    Field::number(key, symbol, Angle, label).default(0.0).within(0.0, 60.0).usual(0.0, 35.0).help(t!(
        "The inclination from the vertical, which makes the wall narrower at the top.",
        "鉛直からの傾きで、上ほど壁が細くなる向きです。",
    ))
}

pub static FRONT_BATTER: Field<Defaulted> = batter("frontBatter", "ψ_f", t!("Front batter", "前面の傾斜角"));
pub static BACK_BATTER: Field<Defaulted> = batter("wallBatter", "ψ", t!("Back batter", "背面の傾斜角"));

pub static GROUND_SLOPE: Field<Defaulted> =
    Field::number("groundSlope", "β", Angle, t!("Ground slope", "地表面の傾斜角")).default(0.0).within(0.0, 70.0).help(
        t!(
            "The ground rises from the crest at this angle. Sloping ground needs Coulomb's method.",
            "天端からの上り勾配です。クーロン式でのみ使えます。",
        ),
    );

pub static VIRTUAL_FRICTION: Field<Optional> = Field::number(
    "virtualBackFriction",
    "δ_v",
    Angle,
    t!("Friction angle on the virtual back", "仮想背面の壁面摩擦角"),
)
.assumed(Text::neutral("min(δ, β)"))
.within(0.0, 60.0)
.only_for("method", COULOMB)
.help(t!(
    "The friction angle on the vertical plane through a heel, or behind a treated block. If it is blank, the lower \
     of the wall friction angle and the ground slope is used, which is 0 under level ground.",
    "かかと版の後端、または改良体の背面を通る鉛直面の摩擦角です。空欄では壁面摩擦角と地表面の傾斜角の小さい方とし、\
     地表面が水平なら 0 です。",
));

/// The backfill's table, with a column for liquefaction.
pub static LAYERS: Field<Rows> = Field {
    help: backfill::LAYERS.help,
    ..Field::table(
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
            &LIQUEFIABLE,
        ],
    )
};

choices! {
    pub enum Liquefies {
        Yes("yes", t!("Yes", "液状化する")),
        No("no", t!("No", "液状化しない")),
    }
}

pub static LIQUEFIES: Field<Liquefies> = Field::<Liquefies>::choice(
    "backfillLiquefies",
    t!("Backfill liquefies if untreated", "未処理の背後地盤の液状化"),
)
.blank_means(t!("not assessed", "未判定"))
.site_fact()
.help(t!(
    "Would the saturated sand behind the wall liquefy in the design earthquake, without any treatment? Find out \
     with “Liquefaction”. Answering yes adds the liquefied case, and checks the sliding of the wall and its \
     treated block together.",
    "壁背後の飽和した砂が、未処理のとき設計地震動で液状化するかどうかです。「液状化の判定」で確認します。\
     液状化する場合は、液状化時と、壁体・改良体の一体滑動を照査します。",
));

pub static LIQUEFIED_DEPTH: Field<Optional> = Field::number(
    "liquefiedDepth",
    "z_L",
    Length,
    t!("Depth of liquefaction after treatment", "処理後も液状化する範囲の下端"),
)
.blank_means(t!("none", "なし"))
.within(0.0, 1e4)
.help(t!(
    "The depth from the crest to the base of the ground that still liquefies. A wall whose foundation liquefies \
     cannot pass.",
    "処理後も液状化する範囲の下端の、天端からの深さです。基礎地盤が液状化する壁は合格としません。",
));

pub static REQUIRED_STRENGTH: Field<Optional> = pressure(
    "requiredStrength",
    "q_req",
    t!("Required unconfined compressive strength", "液状化防止に必要な一軸圧縮強さ"),
)
.optional()
.help(t!(
    "The strength at which treated sand is taken not to liquefy. If it is blank, sand weaker than 50 kPa cannot \
     pass.",
    "処理土が液状化しないとみなす強さです。空欄の場合、50 kPa 未満の処理土は合格としません。",
));

pub static WATER_DEPTH: Field<Optional> =
    Field::number("waterDepth", "z_w", Length, t!("Residual water level, below the crest", "残留水位（天端から）"))
        .blank_means(t!("dry", "水位なし"))
        .within(0.0, 1e4)
        .help(t!(
            "The depth from the crest to the residual water level behind the wall. If it is blank, the backfill is \
             taken as fully drained.",
            "天端から背後の残留水位までの深さです。空欄では裏込めが完全に排水されているものとします。",
        ));

pub static FRONT_WATER: Field<Defaulted> =
    length("frontWaterLevel", "h_f", t!("Front water level, above the base", "前面水位（底面から）")).help(t!(
        "The height of the water in front of the wall, above the base. Low water usually governs.",
        "底面からの高さです。通常は低水位が最も危険です。",
    ));

pub static SEABED: Field<Defaulted> =
    length("seabedDepth", "d", t!("Seabed depth below the base", "底面から海底までの深さ")).help(t!(
        "This is the height of the rubble mound. It increases the hydrodynamic pressure in an earthquake.",
        "マウンドの高さで、地震時の動水圧に影響します。",
    ));

pub static BOLLARD: Field<Defaulted> =
    Field::number("bollardPull", "T", LineForce, t!("Bollard pull", "船舶のけん引力"))
        .default(0.0)
        .within(0.0, 1e5)
        .help(t!(
            "The seaward force per unit length of wall. It is not combined with an earthquake.",
            "延長当たりの海側への水平力です。地震時には考慮しません。",
        ));

pub static BOLLARD_HEIGHT: Field<Defaulted> =
    length("bollardHeight", "h_T", t!("Bollard height", "けん引力の作用高さ"))
        .help(t!("The height of the bollard pull above the crest.", "天端からの高さです。"));

pub static SEISMIC: Field<Defaulted> =
    Field::number("seismicCoefficient", "k", Ratio, t!("Design seismic coefficient", "設計水平震度"))
        .default(0.0)
        .within(0.0, 2.0)
        .usual(0.0, 0.3)
        .help(t!(
            "Enter the value in air, from the governing code. A value above 0 adds an earthquake case.",
            "適用する基準から定める気中の値です。0 より大きいと地震時も照査します。",
        ));

const AS_NORMAL: Text = t!("as the normal case", "常時と同じ");
const UNTIL_CURED: Text = t!(
    "This load acts before the treated fill has any cohesion. Lower it only if the load is restricted during \
     construction.",
    "処理土が固化する前の値です。施工中の載荷を制限する場合に限り小さくします。",
);

pub static SEISMIC_SURCHARGE: Field<Optional> =
    pressure("seismicSurcharge", "q_e", t!("Surcharge, earthquake", "地震時の上載荷重"))
        .or_else(AS_NORMAL)
        .help(t!("This is often half the normal surcharge.", "常時の 1/2 とすることが多い値です。"));
pub static UNCURED_SURCHARGE: Field<Optional> =
    pressure("uncuredSurcharge", "q_0", t!("Surcharge before curing", "固化前の上載荷重"))
        .or_else(AS_NORMAL)
        .help(UNTIL_CURED);
pub static UNCURED_BOLLARD: Field<Optional> =
    Field::number("uncuredBollardPull", "T_0", LineForce, t!("Bollard pull before curing", "固化前のけん引力"))
        .or_else(AS_NORMAL)
        .within(0.0, 1e5)
        .help(UNTIL_CURED);

pub static CRACK_WATER: Field<Flag> =
    Field::flag("crackWater", t!("Allow for water in tension cracks", "亀裂への浸水を考慮")).on_by_default().help(t!(
        "Clear this only if the surface is sealed or drained.",
        "地表面が遮水または排水されている場合に限り外します。",
    ));

pub static ALLOWABLE: Field<Optional> =
    pressure("allowablePressure", "p_a", t!("Allowable bearing pressure", "許容端し圧"))
        .above(0.0)
        .blank_means(t!("not checked", "照査しない"))
        .needed_with(&["seismicAllowablePressure"])
        .help(t!(
            "The allowable value of the maximum bearing pressure, on the mound or the ground under the base.",
            "マウンドまたは基礎地盤の許容値です。",
        ));
pub static SEISMIC_ALLOWABLE: Field<Optional> =
    pressure("seismicAllowablePressure", "p_ae", t!("Allowable bearing pressure, earthquake", "地震時の許容端し圧"))
        .above(0.0)
        .or_else(AS_NORMAL)
        .belongs_to(&["allowablePressure"])
        .help(t!(
            "This limit also applies when the cracks in treated fill are flooded.",
            "処理土の亀裂への浸水時にも用います。",
        ));

const OF_A_FOUNDATION: &[&str] = &["foundationFrictionAngle"];
const OF_ANY_FOUNDATION: &[&str] = &["foundationFrictionAngle", "foundationFromLayers"];
const UNIFORM: Text = t!(
    "This value gives the bearing capacity of level, uniform ground. For undrained clay, enter φ = 0 and c = cu.",
    "水平で一様な地盤の支持力に用います。非排水の粘土は φ = 0、c = cu とします。",
);

pub static FOUNDATION_FROM_LAYERS: Field<Flag> =
    Field::flag("foundationFromLayers", t!("Take the foundation from the layers", "基礎地盤を土層から定める")).help(t!(
        "The bearing capacity is that of the weakest layer within half the wall's height below the base. A friction \
         angle entered for the foundation, such as that of a thick mound, is used instead.",
        "底面から壁高の 1/2 の深さまでで最も弱い層の支持力を用います。厚いマウンドなど、基礎地盤のせん断抵抗角を入力した場合は、\
         その値を用います。",
    ));

pub static FOUNDATION_FRICTION: Field<Optional> =
    Field::number("foundationFrictionAngle", "φ_f", Angle, t!("Foundation friction angle", "基礎地盤のせん断抵抗角"))
        .needed_with(&["foundationCohesion"])
        .within(0.0, 60.0)
        .usual(0.0, 45.0)
        .help(UNIFORM);
pub static FOUNDATION_COHESION: Field<Defaulted> =
    pressure("foundationCohesion", "c_f", t!("Foundation cohesion", "基礎地盤の粘着力"))
        .default(0.0)
        .belongs_to(OF_A_FOUNDATION)
        .help(UNIFORM);
pub static FOUNDATION_WEIGHT: Field<Optional> =
    Field::number("foundationUnitWeight", "γ_f", UnitWeight, t!("Foundation unit weight", "基礎地盤の単位体積重量"))
        .needed_with(OF_A_FOUNDATION)
        .belongs_to(OF_A_FOUNDATION)
        .within(1.0, 100.0)
        .usual(12.0, 24.0)
        .help(t!("Enter the total unit weight, not the submerged unit weight.", "浮力を引かない値です。",));
pub static EMBEDMENT: Field<Defaulted> =
    length("embedment", "D", t!("Embedment depth", "根入れ深さ")).belongs_to(OF_ANY_FOUNDATION).help(t!(
        "The depth of the base below ground that cannot be scoured or excavated.",
        "洗掘や掘削のおそれがない地盤面からの深さです。",
    ));
pub static DRY_FOUNDATION: Field<Flag> =
    Field::flag("dryFoundation", t!("Foundation is above the water table", "基礎地盤は地下水位より上"))
        .belongs_to(OF_ANY_FOUNDATION)
        .help(t!(
            "If this is not ticked, or there is water behind the wall, the foundation's submerged unit weight is \
             used.",
            "指定しない場合や壁の背後に水位がある場合は、水中単位体積重量を用います。",
        ));

const CUSTOMARY: Text = t!(
    "The default is a customary value, not taken from a code. Enter the value in your design code.",
    "初期値は慣用値で、特定の基準の値ではありません。適用する基準の値を入力してください。",
);

const fn factor(key: &'static str, label: Text, default: f64) -> Field<Defaulted> {
    Field::number(key, "", Ratio, label).default(default).within(0.1, 100.0).usual(1.0, 4.0).help(CUSTOMARY)
}

const fn eccentricity(key: &'static str, label: Text, default: f64) -> Field<Defaulted> {
    Field::number(key, "", Ratio, label).default(default).within(0.01, 0.5).help(t!(
        "The limit is a fraction of the base width: customarily 1/6, and 1/3 in an earthquake. Enter 0.5 for no \
         limit.",
        "壁体幅に対する比で、慣用値は常時 1/6、地震時 1/3 です。0.5 で制限なしとなります。",
    ))
}

/// Sliding, overturning, eccentricity and bearing.
pub static LIMITS: [Field<Defaulted>; 4] = [
    factor("requiredSliding", t!("Required factor, sliding", "滑動の所要安全率"), 1.5).global_factor(Situation::Normal),
    factor("requiredOverturning", t!("Required factor, overturning", "転倒の所要安全率"), 1.5)
        .global_factor(Situation::Normal),
    eccentricity("eccentricityLimit", t!("Maximum e/B", "許容偏心量 e/B"), 1.0 / 6.0).global_limit(Situation::Normal),
    factor("requiredBearing", t!("Required factor, bearing", "支持力の所要安全率"), 3.0)
        .global_factor(Situation::Normal),
];

pub static SEISMIC_LIMITS: [Field<Defaulted>; 4] = [
    factor("seismicRequiredSliding", t!("Required factor, sliding, earthquake", "滑動の所要安全率（地震時）"), 1.2)
        .global_factor(Situation::Seismic),
    factor(
        "seismicRequiredOverturning",
        t!("Required factor, overturning, earthquake", "転倒の所要安全率（地震時）"),
        1.2,
    )
    .global_factor(Situation::Seismic),
    eccentricity("seismicEccentricityLimit", t!("Maximum e/B, earthquake", "許容偏心量 e/B（地震時）"), 1.0 / 3.0)
        .global_limit(Situation::Seismic),
    factor("seismicRequiredBearing", t!("Required factor, bearing, earthquake", "支持力の所要安全率（地震時）"), 2.0)
        .global_factor(Situation::Seismic),
];

pub static SECTIONS: [Section; 10] = [
    Section::open(t!("Wall", "壁体"), &[&HEIGHT, &WIDTH, &WALL_WEIGHT, &BASE_FRICTION]),
    Section::folded(
        t!("Footing and batters", "フーチングと壁面の傾斜"),
        &[&TOE, &HEEL, &FOOTING, &FRONT_BATTER, &BACK_BATTER, &VIRTUAL_FRICTION],
    ),
    Section::open(t!("Backfill", "背後地盤"), &[&METHOD, &WALL_FRICTION, &LAYERS]),
    Section::open(treatment::TITLE, &[&TREATED_DEPTH, &TREATED_WIDTH, &TREATED_STRENGTH]),
    Section::open(
        t!("Water and loads", "水位と荷重"),
        &[&WATER_DEPTH, &FRONT_WATER, &SURCHARGE, &BOLLARD, &SEISMIC, &SEISMIC_SURCHARGE, &LIQUEFIES],
    ),
    Section::folded(t!("Liquefaction after treatment", "処理後の液状化"), &[&LIQUEFIED_DEPTH, &REQUIRED_STRENGTH]),
    Section::folded(
        t!("Other loads", "その他の荷重条件"),
        &[&GROUND_SLOPE, &BOLLARD_HEIGHT, &SEABED, &UNCURED_SURCHARGE, &UNCURED_BOLLARD, &CRACK_WATER],
    ),
    Section::open(
        t!("Bearing capacity", "支持力"),
        &[
            &ALLOWABLE,
            &SEISMIC_ALLOWABLE,
            &FOUNDATION_FROM_LAYERS,
            &FOUNDATION_FRICTION,
            &FOUNDATION_COHESION,
            &FOUNDATION_WEIGHT,
            &EMBEDMENT,
            &DRY_FOUNDATION,
        ],
    ),
    Section::folded(
        t!("Factors of safety and limits", "所要安全率と許容値"),
        &[
            &LIMITS[0],
            &SEISMIC_LIMITS[0],
            &LIMITS[1],
            &SEISMIC_LIMITS[1],
            &LIMITS[2],
            &SEISMIC_LIMITS[2],
            &LIMITS[3],
            &SEISMIC_LIMITS[3],
        ],
    ),
    Section::folded(t!("Constants", "定数"), &[&WATER_UNIT_WEIGHT, &CURING_FACTOR, &CLAY_COEFFICIENT]),
];
