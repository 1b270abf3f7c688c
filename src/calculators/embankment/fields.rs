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
        "The height of the crest above the original ground, once all settlement is complete.",
        "沈下が終わった後の、原地盤面から天端までの高さです。"
    ));

pub static CREST_WIDTH: Field<Required> = Field::number("crestWidth", "B", Length, t!("Crest width", "天端幅"))
    .within(0.01, 1000.0)
    .help(t!("The width is measured from shoulder to shoulder.", "両側ののり肩の間の幅です。"));

pub static SIDE_SLOPE: Field<Required> =
    Field::number("sideSlope", "n_f", Ratio, t!("Side slope (1:n)", "のり面勾配（1:n）"))
        .within(0.01, 100.0)
        .usual(1.0, 6.0)
        .help(t!(
            "The horizontal distance per unit of height. Both sides have the same slope.",
            "高さ 1 に対する水平距離で、左右同じです。"
        ));

pub static BERM_WIDTH: Field<Defaulted> = Field::number("bermWidth", "B_b", Length, t!("Berm width", "押え盛土の幅"))
    .default(0.0)
    .within(0.0, 1000.0)
    .usual(0.0, 40.0)
    .help(t!(
        "The width of the counterweight berm on each side. The berms are raised with the fill.",
        "両側に設け、本体と同時に盛り立てる押え盛土の幅です。"
    ));

pub static BERM_HEIGHT: Field<Optional> =
    Field::number("bermHeight", "H_b", Length, t!("Berm height", "押え盛土の高さ"))
        .optional()
        .within(0.01, 100.0)
        .help(t!(
            "A berm is often a third to a half as high as the embankment.",
            "盛土高の 1/3〜1/2 程度とすることが多い値です。"
        ));

pub static FILL_WEIGHT: Field<Required> =
    Field::number("fillUnitWeight", "γ_f", UnitWeight, t!("Unit weight of fill", "盛土の単位体積重量"))
        .within(0.1, 100.0)
        .usual(15.0, 23.0)
        .help(t!(
            "The bulk unit weight after compaction, typically 19 kN/m³.",
            "締固め後の湿潤重量です。19 kN/m³ 程度です。"
        ));

const FILL_STRENGTH: Text = t!(
    "The strength of the compacted fill. A cohesive fill is also checked with a dry tension crack.",
    "締固め後の盛土材の値です。粘着力がある場合は、水のない引張亀裂を設けた照査も行います。"
);

pub static FILL_FRICTION: Field<Defaulted> =
    Field::number("fillFrictionAngle", "φ_f", Angle, t!("Friction angle of fill", "盛土のせん断抵抗角"))
        .default(30.0)
        .within(0.0, 70.0)
        .usual(0.0, 45.0)
        .help(FILL_STRENGTH);

pub static FILL_COHESION: Field<Defaulted> =
    Field::number("fillCohesion", "c_f", Pressure, t!("Cohesion of fill", "盛土の粘着力"))
        .default(0.0)
        .within(0.0, 1e4)
        .usual(0.0, 100.0)
        .help(FILL_STRENGTH);

pub static TRAFFIC: Field<Defaulted> =
    Field::number("traffic", "q_t", Pressure, t!("Traffic load", "交通荷重")).default(10.0).within(0.0, 1e4).help(t!(
        "The load acts on the whole crest after handover. It is used for stability only, and not for \
         settlement.",
        "供用開始後に天端全幅に載せます。安定計算にのみ用い、沈下には見込みません。"
    ));

pub static CONSTRUCTION_LOAD: Field<Defaulted> =
    Field::number("constructionLoad", "q_c", Pressure, t!("Construction traffic load", "施工機械の荷重"))
        .default(0.0)
        .within(0.0, 1e4)
        .help(t!(
            "The load acts on the whole top of the fill at every stage. It is used for stability only.",
            "各施工段階で盛土の上面全体に載せます。安定計算にのみ用います。"
        ));

pub static SUBMERGENCE: Field<Flag> =
    Field::flag("submergence", t!("Allow for submergence of the fill", "沈下した盛土の浮力を考慮")).help(t!(
        "Fill that settles below the water table is buoyant, which reduces the settlement. The stability \
         analysis ignores this.",
        "地下水位より下に沈下した盛土に浮力が働き、沈下量が減ります。安定計算では考慮しません。"
    ));

pub static THICKNESS: Field<Required> =
    Field::number("thickness", "h_f", Length, t!("Fill thickness", "盛土厚")).within(0.0, 100.0).help(t!(
        "The total thickness at that time, including the settled fill and any pavement. A decrease removes a \
         surcharge.",
        "その時点の全厚で、沈下した分と舗装を含みます。減らすと余盛りの撤去になります。"
    ));

pub static VACUUM: Field<Defaulted> =
    Field::number("vacuum", "p_v", Pressure, t!("Vacuum pressure", "真空圧")).default(0.0).within(0.0, 95.0).help(t!(
        "The suction in the drains, as a positive number. Usually 60 to 70 kPa can be maintained.",
        "ドレーンに作用させる負圧を正の値で入力します。維持できるのは通常 60〜70 kPa です。"
    ));

pub static STAGES: Field<Rows> =
    Field::table("stages", t!("Construction stages", "盛土工程"), t!("Stage", "段階"), &[&TIME, &THICKNESS, &VACUUM])
        .rows(1, 500)
        .help(t!(
            "The thickness is linear between rows, zero before the first and constant after the last. Start with \
             no fill on day 0. Two rows with the same time give an instantaneous change.",
            "行の間は直線で結び、最初の行の前は 0、最後の行の後は一定とします。0 日・盛土厚 0 から始めてください。\
             同じ時間の2行は瞬時の変化です。"
        ));

pub static START_DATE: Field<Optional> = ground::DAY_ZERO.help(t!(
    "With a start date, the charts and the tables of stages show dates.",
    "入力すると、図と工程の表に日付を表示します。"
));

pub static SURCHARGE: Field<Optional> =
    Field::number("surchargeHeight", "h_s", Length, t!("Surcharge height", "余盛り厚"))
        .or_else(t!("as in the stages", "工程のとおり"))
        .overrides(&["stages.*.thickness"])
        .within(0.0, 100.0)
        .usual(0.0, 6.0)
        .help(t!(
            "Replaces the height of the surcharge in the stages, and keeps its dates.",
            "工程にある余盛り（後で撤去する盛土）の厚さだけを、日程を変えずに置き換えます。"
        ));

pub static STRENGTH_RATIO: Field<Optional> = ground::STRENGTH_RATIO.blank_means(t!("no gain", "強度増加なし"));

pub static TREATED_WIDTH: Field<Optional> = Field::number("treatedWidth", "B_t", Length, t!("Treated width", "改良幅"))
    .or_else(t!("toe to toe", "のり尻間"))
    .within(0.01, 1e5)
    .help(t!(
        "The full width of the drains, piles or columns, symmetrical about the centre line.",
        "ドレーン・砂杭・改良柱体を施工する範囲の全幅で、盛土中心に対して左右対称とします。"
    ));

pub static STRESS_RATIO: Field<Optional> =
    Field::number("stressRatio", "m", Ratio, t!("Stress concentration ratio", "応力分担比"))
        .optional()
        .within(1.0, 100.0)
        .usual(1.0, 30.0)
        .help(t!(
            "The ratio of the vertical stress in a pile or column to that in the soil: about 3 for sand \
             compaction piles, and 10 to 20 for deep-mixing columns.",
            "杭・改良柱体と粘土の鉛直応力の比です。砂杭で 3 程度、深層混合処理で 10〜20 です。"
        ));

pub static PILE_FRICTION: Field<Optional> = Field::number(
    "pileFrictionAngle",
    "φ_p",
    Angle,
    t!("Friction angle of sand compaction piles", "砂杭のせん断抵抗角"),
)
.optional()
.within(0.0, 70.0)
.usual(25.0, 45.0)
.help(t!(
    "With a friction angle, the drains are sand compaction piles, whose shear resistance counts towards \
     stability.",
    "入力するとドレーンを締固め砂杭とし、そのせん断抵抗を安定計算に見込みます。"
));

pub static MIXED_DEPTH: Field<Optional> =
    Field::number("mixedDepth", "L_m", Length, t!("Deep-mixing depth", "深層混合処理の深さ"))
        .blank_means(t!("no columns", "改良なし"))
        .within(0.01, 1000.0)
        .help(t!(
            "The depth of the column tips below the top of the first layer. The columns carry load but do not \
             drain.",
            "最上層の上面から改良柱体の先端までの深さです。荷重を分担しますが、排水効果はありません。"
        ));

pub static IMPROVEMENT_RATIO: Field<Optional> =
    Field::number("improvementRatio", "a_p", Percent, t!("Improvement ratio", "改良率"))
        .fraction()
        .needed_with(&["mixedDepth"])
        .within(0.0, 100.0)
        .usual(8.0, 80.0)
        .help(t!("The fraction of the plan area that the columns occupy.", "平面積のうち、改良柱体が占める割合です。"));

pub static COLUMN_STRENGTH: Field<Optional> =
    Field::number("columnStrength", "q_u", Pressure, t!("Design strength of columns", "改良体の設計基準強度"))
        .optional()
        .within(1.0, 1e5)
        .usual(100.0, 3000.0)
        .help(t!(
            "The unconfined compressive strength in the field, allowing for scatter. If it is blank, the \
             stability analysis ignores the columns.",
            "ばらつきを考慮した現場の一軸圧縮強さです。空欄では、安定計算に改良柱体を見込みません。"
        ));

choices! {
    pub enum SlipSearch {
        All("all", t!("Circular and non-circular", "円弧と非円弧")),
        Search("search", t!("Circular only", "円弧のみ")),
    }
}

pub static SLIP: Field<SlipSearch> = Field::choice("slip", t!("Slip surfaces", "すべり面"))
.help(t!(
    "Circles are analysed by the chosen method and non-circular slips by Spencer's, and the lower factor of safety governs. \
     Circles alone are quicker, but miss a wedge that slides along a thin or weak layer.",
    "円弧は選択した計算法、非円弧はスペンサー法で計算し、小さい方の安全率を採用します。円弧のみでは計算は速くなりますが、\
     薄い層や弱い層に沿う複合すべりを見落とします。",
));

choices! {
    pub enum CircleMethod {
        Bishop("bishop", t!("Simplified Bishop", "簡易ビショップ法")),
        ModifiedFellenius("modified-fellenius", t!("Modified Fellenius", "修正フェレニウス法")),
    }
}

pub static METHOD: Field<CircleMethod> =
    Field::choice("method", t!("Method for circles", "円弧すべりの計算法")).help(t!(
        "Use the method that your required factors of safety were set for. The modified Fellenius method is usual in \
     Japan, and gives the lower factor of safety where a slip passes through sand.",
        "所要安全率が前提とする計算法を選びます。国内では修正フェレニウス法が一般的で、\
     すべり面が砂質土を通る場合は安全率が小さくなります。",
    ));

const FROM_THE_CODE: Text = t!(
    "Take the value for the chosen method from your design standard. The default comes from no standard.",
    "選択した計算法に対する値を、準拠する基準から定めます。既定値は特定の基準によるものではありません。"
);

pub static REQUIRED_FACTOR: Field<Defaulted> = Field::number(
    "requiredFactor",
    "F_req",
    Ratio,
    t!("Required factor of safety during construction", "施工時の所要安全率"),
)
.default(1.2)
.within(0.1, 100.0)
.usual(1.0, 2.0)
.global_factor(Situation::Normal)
.help(FROM_THE_CODE);

pub static REQUIRED_IN_SERVICE: Field<Defaulted> = Field::number(
    "requiredServiceFactor",
    "F_sreq",
    Ratio,
    t!("Required factor of safety in service", "供用時の所要安全率"),
)
.default(1.3)
.within(0.1, 100.0)
.usual(1.0, 2.0)
.global_factor(Situation::Normal)
.help(FROM_THE_CODE);

pub static SEISMIC: Field<Defaulted> =
    Field::number("seismicCoefficient", "k", Ratio, t!("Design seismic coefficient", "設計水平震度"))
        .default(0.0)
        .within(0.0, 1.0)
        .usual(0.0, 0.4)
        .help(t!(
            "The horizontal coefficient, which acts on the fill, the ground and the traffic load in service. At 0, no \
             earthquake is checked. Liquefaction needs a separate assessment.",
            "供用時の盛土・地盤・交通荷重に作用させます。0 では地震時を照査しません。液状化は別途判定してください。"
        ));

pub static REQUIRED_SEISMIC: Field<Defaulted> = Field::number(
    "requiredSeismicFactor",
    "F_ereq",
    Ratio,
    t!("Required factor of safety in an earthquake", "地震時の所要安全率"),
)
.default(1.1)
.within(0.1, 100.0)
.usual(1.0, 2.0)
.global_factor(Situation::Seismic)
.help(FROM_THE_CODE);

pub static HANDOVER: Field<Optional> = ground::HANDOVER.needed_with(&[]).or_else(t!("the last stage", "最終段階"));
pub static ALLOWABLE_RESIDUAL: Field<Optional> =
    ground::ALLOWABLE_RESIDUAL.blank_means(t!("not checked", "照査しない"));

pub static FILL_RATE: Field<Optional> = Field::number("fillRate", "v_f", Speed, t!("Filling rate", "盛土速度"))
    .blank_means(t!("not calculated", "求めない"))
    .within(0.001, 100.0)
    .help(t!(
        "The rate at which the fill can be raised. With a rate, the shortest construction period is \
         calculated.",
        "施工機械で盛り立てられる速さです。入力すると、最短の安全な工程を求めます。"
    ));

pub static EARLIEST_START: Field<Defaulted> =
    Field::number("earliestStart", "t_0", Days, t!("Earliest start of filling", "盛立ての開始可能時期"))
        .default(0.0)
        .within(0.0, 1e9)
        .help(t!(
            "The programme starts at this time, once the ground improvement has been installed and has cured.",
            "地盤改良の施工と養生が終わる時期です。最短の安全な工程はここから始めます。"
        ));

pub static LIFT: Field<Defaulted> = Field::number("liftThickness", "Δh", Length, t!("Lift thickness", "1回の盛立て厚"))
    .default(0.5)
    .within(0.01, 100.0)
    .help(t!(
        "Stability is checked after each lift, and a waiting period is added if one is needed.",
        "この厚さごとに安定を照査し、必要なら放置します。"
    ));

pub static LONGEST_WAIT: Field<Defaulted> =
    Field::number("longestWait", "t_w", Days, t!("Maximum waiting period", "最大放置期間"))
        .default(365.0)
        .within(0.0, 36_525.0)
        .help(t!(
            "The programme stops if the next lift is still unsafe after this period.",
            "この期間放置しても次の盛立てが安全にならなければ、工程を打ち切ります。"
        ));
