pub use super::layer_fields::*;
pub use crate::calculators::parts::slip::fields::{COLUMN_LAYOUT, FIRM_BASE};
use crate::calculators::parts::soft_ground::fields as ground;
pub use crate::calculators::parts::soft_ground::fields::{
    AT_HANDOVER, BOTTOM, CURVE, DRAIN_DIAMETER, DRAIN_LENGTH, FREE_DRAINING, INFLUENCE_DIAMETER, INSTALLED, SECONDARY,
    SERVICE_LIFE, SPACING, TIME, TIMES, TOP, WATER_DEPTH,
};
use crate::framework::prelude::*;

pub static HEIGHT: Field<Required> = Field::number("height", "H_d", Length, t!("Design height", "計画高"))
    .within(0.01, 100.0)
    .usual(0.5, 20.0)
    .help(t!(
        "Of the crest above the original ground, once all settlement is over.",
        "沈下が終わった後の、原地盤面から天端までの高さです。",
    ));

pub static CREST_WIDTH: Field<Required> = Field::number("crestWidth", "B", Length, t!("Crest width", "天端幅"))
    .within(0.01, 1000.0)
    .help(t!("From shoulder to shoulder.", "両側ののり肩の間の幅です。"));

pub static SIDE_SLOPE: Field<Required> =
    Field::number("sideSlope", "n_f", Ratio, t!("Side slope, 1 in", "のり面勾配（1:n）"))
        .within(0.01, 100.0)
        .usual(1.0, 6.0)
        .help(t!(
            "The run for each unit of height, the same on both sides.",
            "高さ 1 に対する水平距離で、左右同じです。"
        ));

pub static BERM_WIDTH: Field<Defaulted> = Field::number("bermWidth", "B_b", Length, t!("Berm width", "押え盛土の幅"))
    .default(0.0)
    .within(0.0, 1000.0)
    .usual(0.0, 40.0)
    .help(t!(
        "Of a counterweight berm on each side, which rises with the fill.",
        "両側に設け、本体と同時に盛り立てる押え盛土の幅です。",
    ));

pub static BERM_HEIGHT: Field<Optional> =
    Field::number("bermHeight", "H_b", Length, t!("Berm height", "押え盛土の高さ"))
        .optional()
        .within(0.01, 100.0)
        .help(t!("Often a third to a half of the fill's height.", "盛土高の 1/3〜1/2 程度とすることが多い値です。"));

pub static FILL_WEIGHT: Field<Required> =
    Field::number("fillUnitWeight", "γ_f", UnitWeight, t!("Fill's unit weight", "盛土の単位体積重量"))
        .within(0.1, 100.0)
        .usual(15.0, 23.0)
        .help(t!("As compacted, with its water; about 19 kN/m³.", "締固め後の湿潤重量です。19 kN/m³ 程度です。"));

const FILL_STRENGTH: Text = t!(
    "Of the fill as compacted. With cohesion it is also checked with a dry crack.",
    "締固め後の盛土材の値です。粘着力がある場合は、水のない引張亀裂を設けた照査も行います。",
);

pub static FILL_FRICTION: Field<Defaulted> =
    Field::number("fillFrictionAngle", "φ_f", Angle, t!("Fill's friction angle", "盛土のせん断抵抗角"))
        .default(30.0)
        .within(0.0, 70.0)
        .usual(0.0, 45.0)
        .help(FILL_STRENGTH);

pub static FILL_COHESION: Field<Defaulted> =
    Field::number("fillCohesion", "c_f", Pressure, t!("Fill's cohesion", "盛土の粘着力"))
        .default(0.0)
        .within(0.0, 1e4)
        .usual(0.0, 100.0)
        .help(FILL_STRENGTH);

pub static TRAFFIC: Field<Defaulted> =
    Field::number("traffic", "q_t", Pressure, t!("Traffic load", "交通荷重")).default(10.0).within(0.0, 1e4).help(t!(
        "On the whole crest from hand-over on. It counts for stability, and causes no settlement here.",
        "供用開始後に天端全幅に載せます。安定計算にのみ用い、沈下には見込みません。",
    ));

pub static CONSTRUCTION_LOAD: Field<Defaulted> =
    Field::number("constructionLoad", "q_c", Pressure, t!("Plant load", "施工機械の荷重"))
        .default(0.0)
        .within(0.0, 1e4)
        .help(t!(
            "On the whole top of the fill at every stage. It counts for stability alone.",
            "各施工段階で盛土の上面全体に載せます。安定計算にのみ用います。",
        ));

pub static SUBMERGENCE: Field<Flag> = Field::flag("submergence", t!("Buoy up sunken fill", "沈下した盛土の浮力を考慮")).help(t!(
    "Fill that sinks below the water table weighs less, which lessens the settlement. A slip takes no credit for it.",
    "地下水位より下に沈下した盛土に浮力が働き、沈下量が減ります。安定計算では考慮しません。",
));

pub static THICKNESS: Field<Required> =
    Field::number("thickness", "h_f", Length, t!("Fill in place", "盛土厚")).within(0.0, 100.0).help(t!(
        "The whole thickness at that time, with what has sunk and any pavement. A fall takes a surcharge off.",
        "その時点の全厚で、沈下した分と舗装を含みます。減らすと余盛りの撤去になります。",
    ));

pub static VACUUM: Field<Defaulted> =
    Field::number("vacuum", "p_v", Pressure, t!("Vacuum", "真空圧")).default(0.0).within(0.0, 95.0).help(t!(
        "The suction held in the drains, as a positive number; 60 to 70 kPa can usually be kept up.",
        "ドレーンに作用させる負圧を正の値で入力します。維持できるのは通常 60〜70 kPa です。",
    ));

pub static STAGES: Field<Rows> =
    Field::table("stages", t!("Fill against time", "盛土工程"), t!("Stage", "段階"), &[&TIME, &THICKNESS, &VACUUM])
        .rows(1, 500)
        .help(t!(
            "Straight lines between the rows, none before the first and constant after the last. Start with no fill on \
             day 0. Two rows at one time are a sudden change.",
            "行の間は直線で結び、最初の行の前は 0、最後の行の後は一定とします。0 日・盛土厚 0 から始めてください。\
             同じ時間の2行は瞬時の変化です。",
        ));

pub static START_DATE: Field<Optional> = ground::DAY_ZERO.help(t!(
    "With it, the charts and the tables of stages show dates.",
    "入力すると、図と工程の表に日付を表示します。"
));

pub static SURCHARGE: Field<Optional> = Field::number("surchargeHeight", "h_s", Length, t!("Surcharge", "余盛り厚"))
    .or_else(t!("as in the stages", "工程のとおり"))
    .within(0.0, 100.0)
    .usual(0.0, 6.0)
    .help(t!(
        "Tries another thickness for the surcharge that the stages have, on the same days.",
        "工程にある余盛り（後で撤去する盛土）の厚さだけを、日程を変えずに置き換えます。",
    ));

pub static STRENGTH_RATIO: Field<Optional> = ground::STRENGTH_RATIO.blank_means(t!("no gain", "強度増加なし"));

pub static TREATED_WIDTH: Field<Optional> = Field::number("treatedWidth", "B_t", Length, t!("Treated width", "改良幅"))
    .or_else(t!("toe to toe", "のり尻間"))
    .within(0.01, 1e5)
    .help(t!(
        "Of the ground with drains, piles or columns, about the centre line.",
        "ドレーン・砂杭・改良柱体を施工する範囲の全幅で、盛土中心に対して左右対称とします。",
    ));

pub static STRESS_RATIO: Field<Optional> = Field::number("stressRatio", "m", Ratio, t!("Stress ratio", "応力分担比"))
    .optional()
    .within(1.0, 100.0)
    .usual(1.0, 30.0)
    .help(t!(
        "How many times the soil's stress a pile or a column carries: about 3 for sand piles, and 10 to 20 for \
             mixed columns.",
        "杭・改良柱体と粘土の鉛直応力の比です。砂杭で 3 程度、深層混合処理で 10〜20 です。",
    ));

pub static PILE_FRICTION: Field<Optional> =
    Field::number("pileFrictionAngle", "φ_p", Angle, t!("Sand piles' friction angle", "砂杭のせん断抵抗角"))
        .optional()
        .within(0.0, 70.0)
        .usual(25.0, 45.0)
        .help(t!(
            "With it the drains are compacted sand piles, which a slip must shear.",
            "入力するとドレーンを締固め砂杭とし、そのせん断抵抗を安定計算に見込みます。",
        ));

pub static MIXED_DEPTH: Field<Optional> =
    Field::number("mixedDepth", "L_m", Length, t!("Depth of mixing", "深層混合処理の深さ"))
        .blank_means(t!("no columns", "改良なし"))
        .within(0.01, 1000.0)
        .help(t!(
            "Of the columns' tips, from the top of the first layer. They take load, and drain nothing.",
            "最上層の上面から改良柱体の先端までの深さです。荷重を分担しますが、排水効果はありません。",
        ));

pub static IMPROVEMENT_RATIO: Field<Optional> =
    Field::number("improvementRatio", "a_p", Percent, t!("Improvement ratio", "改良率"))
        .fraction()
        .needed_with(&["mixedDepth"])
        .within(0.0, 100.0)
        .usual(8.0, 80.0)
        .help(t!("The share of the plan area that the columns take.", "平面積のうち、改良柱体が占める割合です。"));

pub static COLUMN_STRENGTH: Field<Optional> =
    Field::number("columnStrength", "q_u", Pressure, t!("Columns' design strength", "改良体の設計基準強度"))
        .optional()
        .within(1.0, 1e5)
        .usual(100.0, 3000.0)
        .help(t!(
            "Unconfined, in the field and allowing for scatter. Without it a slip takes no credit for the columns.",
            "ばらつきを考慮した現場の一軸圧縮強さです。空欄では、安定計算に改良柱体を見込みません。",
        ));

choices! {
    pub enum SlipSearch {
        All("all", t!("Circular and non-circular", "円弧と非円弧")),
        Search("search", t!("Circular only", "円弧のみ")),
    }
}

pub static SLIP: Field<SlipSearch> = Field::choice("slip", t!("Slip surfaces", "すべり面"))
.help(t!(
    "Circles are analysed by Bishop's method and non-circular slips by Spencer's, and the lower factor of safety governs. \
     Circles alone are quicker, but miss a wedge that slides along a thin or weak layer.",
    "円弧は簡易ビショップ法、非円弧はスペンサー法で計算し、小さい方の安全率を採用します。円弧のみでは計算は速くなりますが、\
     薄い層や弱い層に沿う複合すべりを見落とします。",
));

const FROM_THE_CODE: Text = t!(
    "For Bishop's and Spencer's methods, from the code that you design to. The default comes from no code.",
    "簡易ビショップ法とスペンサー法に対する値を、準拠する基準から定めます。既定値は特定の基準によるものではありません。",
);

pub static REQUIRED_FACTOR: Field<Defaulted> =
    Field::number("requiredFactor", "F_req", Ratio, t!("Factor required while building", "施工時の必要安全率"))
        .default(1.2)
        .within(0.1, 100.0)
        .usual(1.0, 2.0)
        .help(FROM_THE_CODE);

pub static REQUIRED_IN_SERVICE: Field<Defaulted> =
    Field::number("requiredServiceFactor", "F_sreq", Ratio, t!("Factor required in service", "供用時の必要安全率"))
        .default(1.3)
        .within(0.1, 100.0)
        .usual(1.0, 2.0)
        .help(FROM_THE_CODE);

pub static HANDOVER: Field<Optional> = ground::HANDOVER.needed_with(&[]).or_else(t!("the last stage", "最終段階"));
pub static ALLOWABLE_RESIDUAL: Field<Optional> =
    ground::ALLOWABLE_RESIDUAL.blank_means(t!("not checked", "照査しない"));

pub static FILL_RATE: Field<Optional> = Field::number("fillRate", "v_f", Speed, t!("Rate of filling", "盛土速度"))
    .blank_means(t!("not sought", "求めない"))
    .within(0.001, 100.0)
    .help(t!(
        "How fast the plant can raise the fill. With it, the quickest safe programme is found.",
        "施工機械で盛り立てられる速さです。入力すると、最短の安全な工程を求めます。",
    ));

pub static LIFT: Field<Defaulted> = Field::number("liftThickness", "Δh", Length, t!("Lift", "1回の盛立て厚"))
    .default(0.5)
    .within(0.01, 100.0)
    .help(t!("The fill is checked, and may wait, after each.", "この厚さごとに安定を照査し、必要なら放置します。"));

pub static LONGEST_WAIT: Field<Defaulted> =
    Field::number("longestWait", "t_w", Days, t!("Longest wait", "最長の放置期間"))
        .default(365.0)
        .within(0.0, 36_525.0)
        .help(t!(
            "If a lift is not safe after this long, the programme stops.",
            "この期間放置しても次の盛立てが安全にならなければ、工程を打ち切ります。",
        ));
