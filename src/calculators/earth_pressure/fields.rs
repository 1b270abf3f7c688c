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
    .or_else(t!("dry", "水位なし"))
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

pub static THICKNESS: Field =
    Field::number("thickness", "h", Length, t!("Thickness", "層厚")).within(1e-6, 1000.0).help(t!(
        "Measured vertically at the wall. The layers add up to the wall's height.",
        "壁の位置での鉛直方向の厚さです。全層の合計が壁高になります。",
    ));

pub static UNIT_WEIGHT: Field = Field::number("unitWeight", "γ", UnitWeight, t!("Unit weight", "単位体積重量"))
    .within(0.01, 100.0)
    .usual(10.0, 24.0)
    .help(t!(
        "Bulk unit weight above the water table, from density tests. About 18 kN/m³ for sand and 15 to 17 for soft \
         clay.",
        "地下水位より上の湿潤単位体積重量で、密度試験から求めます。砂で 18 kN/m³ 程度、軟弱粘土で 15〜17 kN/m³ です。",
    ));

pub static SATURATED_UNIT_WEIGHT: Field =
    Field::number("saturatedUnitWeight", "γ_sat", UnitWeight, t!("Saturated weight", "飽和単位体積重量"))
        .or_else(Text::neutral("= γ"))
        .within(0.01, 100.0)
        .usual(12.0, 24.0)
        .help(t!(
            "Total unit weight below the water table, not the submerged one. About 19 to 20 kN/m³ for sand.",
            "地下水位より下の全単位体積重量です（水中単位体積重量ではありません）。砂で 19〜20 kN/m³ 程度です。",
        ));

pub static FRICTION_ANGLE: Field = Field::number("frictionAngle", "φ", Angle, t!("Friction angle", "せん断抵抗角"))
    .within(0.0, 70.0)
    .usual(0.0, 45.0)
    .help(t!(
        "From drained triaxial tests; 30° to 40° for sand. Treated sand keeps the angle of the untreated sand. Enter \
         0 for undrained clay.",
        "圧密排水三軸試験から求めます（砂で 30〜40°）。処理土には未処理土の値を使えます。非排水の粘土は 0 とします。",
    ));

pub static COHESION: Field = Field::number("cohesion", "c", Pressure, t!("Cohesion", "粘着力"))
    .or_else(t!("from qu, or 0", "qu から／0"))
    .within(0.0, 1e5)
    .usual(0.0, 500.0)
    .help(t!(
        "Drained cohesion of treated sand, or undrained strength of clay. Leave blank to have it from the unconfined \
         strength.",
        "処理土では排水条件の粘着力、粘土では非排水せん断強さです。空欄にすると一軸圧縮強さから求めます。",
    ));

pub static UNCONFINED_STRENGTH: Field =
    Field::number("unconfinedStrength", "q_u", Pressure, t!("Unconfined strength", "一軸圧縮強さ"))
        .or_else(t!("from c", "c から"))
        .within(0.0, 1e6)
        .usual(0.0, 2000.0)
        .help(t!(
            "From unconfined compression tests; the paper's mixes reached 13 to 92 kPa. For treated sand the cohesion \
             is about a quarter of it, not half.",
            "一軸圧縮試験から求めます。論文の配合では 13〜92 kPa でした。処理土の粘着力はこの約 1/4 で、1/2 \
             ではありません。",
        ));

pub static TREATED: Field = Field::flag("treated", t!("Cement-treated", "セメント処理土")).help(t!(
    "Marks premixed sand. Its cohesion is removed for the untreated comparison, and at rest it relieves the wall.",
    "事前混合処理土の層に指定します。未処理との比較ではこの層の粘着力を 0 とし、静止土圧では低減効果を考慮します。",
));

pub static AT_REST_COEFFICIENT: Field =
    Field::number("atRestCoefficient", "K_0", Ratio, t!("At-rest coefficient", "静止土圧係数"))
        .or_else(Text::neutral("1 − sin φ"))
        .within(0.0, 20.0)
        .usual(0.25, 3.0)
        .only_for("method", &["at-rest"])
        .help(t!(
            "Leave blank for Jaky's value. Aged or overconsolidated clay has more; the aged-clay calculator estimates \
             it.",
            "空欄ではヤーキーの式を使います。年代効果のある粘土や過圧密粘土ではこれより大きく、「年代効果と \
             K₀」で推定できます。",
        ));

pub static LAYERS: Field = Field::table(
    "layers",
    t!("Layers, from the top", "土層（上から）"),
    t!("Layer", "層"),
    &[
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
        &[&METHOD, &SURCHARGE, &WATER_DEPTH, &WALL_FRICTION, &SEISMIC, &WALL_BATTER, &GROUND_SLOPE],
    ),
    Section::open(t!("Ground", "地盤"), &[&LAYERS]),
    Section::folded(t!("Constants", "定数"), &[&WATER_UNIT_WEIGHT, &CURING_FACTOR, &CLAY_COEFFICIENT]),
];
