use crate::calculators::parts::phases;
use crate::calculators::parts::treatment::{TREATED_DEPTH, TREATED_WIDTH};
use crate::framework::prelude::*;

const CEMENT: Field<Required> = Field::number("cementRatio", "C", Percent, t!("Cement ratio", "セメント添加率"))
    .within(0.0, 100.0)
    .usual(0.0, 20.0);

pub static MIX_CEMENT: Field<Required> = CEMENT.help(t!(
    "The mass of cement as a percentage of the dry mass of sand.",
    "砂の乾燥質量に対するセメントの質量比です。",
));

pub static MIX_STRENGTH: Field<Required> =
    Field::number("unconfinedStrength", "q_u", Pressure, t!("Unconfined compressive strength", "一軸圧縮強さ"))
        .within(0.0, 1e5)
        .help(t!(
            "The strength of one specimen, at the design age and the field density.",
            "設計材齢・現場密度での供試体1本の値です。",
        ));

pub static TRIAL_MIXES: Field<Rows> =
    Field::table("trialMixes", t!("Trial mixes", "配合試験"), t!("Specimen", "供試体"), &[&MIX_CEMENT, &MIX_STRENGTH])
        .rows(1, 1000)
        .help(t!(
            "Enter one row for each specimen. Specimens with the same cement ratio are averaged.",
            "供試体1本につき1行です。同じ添加率の供試体は平均します。",
        ));

pub static REQUIRED_COHESION: Field<Optional> =
    Field::number("requiredCohesion", "c", Pressure, t!("Required cohesion", "必要な粘着力"))
        .instead_of(&["cementRatio"])
        .optional()
        .within(0.0, 1e5)
        .help(t!(
            "Take the value from the wall's design, including any margin between laboratory and field. The cement \
             ratio that gives this cohesion is calculated.",
            "壁の設計から定め、室内と現場の強度差の余裕も含めます。これを満たす添加率を求めます。",
        ));

pub static CEMENT_RATIO: Field<Optional> = CEMENT.instead_of(&["requiredCohesion"]).optional().help(t!(
    "Enter a cement ratio instead of the cohesion to find the strength that it gives. The ratio must lie within \
     the range of the trial mixes.",
    "添加率から強度を求める場合に、粘着力の代わりに入力します。配合試験の範囲内に限ります。",
));

pub static REQUIRED_STRENGTH: Field<Optional> = Field::number(
    "requiredStrength",
    "q_req",
    Pressure,
    t!("Required unconfined compressive strength", "液状化防止に必要な一軸圧縮強さ"),
)
.blank_means(t!("not checked", "照査しない"))
.within(1.0, 1e5)
.help(t!(
    "The strength that prevents liquefaction. An entered cement ratio is checked against this strength, and a \
     calculated cement ratio achieves it.",
    "一軸圧縮強さです。添加率を指定した場合はこの値で照査し、求める場合はこの値も満たすようにします。",
));

pub static FRICTION_ANGLE: Field<Required> =
    Field::number("frictionAngle", "φ", Angle, t!("Friction angle", "せん断抵抗角"))
        .within(0.0, 70.0)
        .usual(25.0, 45.0)
        .help(t!(
            "The friction angle of the untreated sand, from drained triaxial tests. Cement leaves the angle nearly \
             unchanged.",
            "未処理の砂の圧密排水三軸試験から求めます。セメントを加えてもほとんど変わりません。",
        ));

pub static UNIT_WEIGHT: Field<Required> =
    Field::number("unitWeight", "γ", UnitWeight, t!("Unit weight", "単位体積重量"))
        .within(0.01, 100.0)
        .usual(5.0, 24.0)
        .help(t!(
            "The unit weight of the treated fill, for its free-standing height. It is about 18 kN/m³ above the \
             water table.",
            "自立高さの計算に用いる処理土の値です。気中で 18 kN/m³ 程度です。",
        ));

pub static DRY_DENSITY: Field<Optional> = phases::DRY_DENSITY.needed_with(&["volume"]).help(t!(
    "The dry density of the treated fill in place, including the cement. The paper's fills, placed through water, \
     had about 1.37 g/cm³.",
    "セメントを含む、埋立後の処理土の値です。論文の水中投入では約 1.37 g/cm³ でした。",
));

pub static VOLUME: Field<Optional> =
    Field::number("volume", "V", Volume, t!("Treated volume", "処理土量")).optional().within(0.0, 1e10).help(t!(
        "The volume in place, from the drawings. No loss is allowed for.",
        "図面から求めた仕上がり体積です。ロスは見込みません。",
    ));

pub static NORMAL_STRESS: Field<Optional> =
    Field::number("normalStress", "σ", Pressure, t!("Normal stress", "垂直応力")).optional().within(0.0, 1e5).help(t!(
        "The effective stress on the plane before the earthquake, such as the overburden at the depth of interest.",
        "地震前にせん断面に作用する有効応力で、対象深さの有効土被り圧などです。",
    ));

pub static PORE_PRESSURE_RATIO: Field<Defaulted> =
    Field::number("porePressureRatio", "r_u", Percent, t!("Excess pore pressure ratio", "過剰間隙水圧比"))
        .fraction()
        .default(0.0)
        .within(0.0, 100.0)
        .help(t!(
            "The ratio of excess pore water pressure to normal stress. At 100% untreated sand has liquefied.",
            "垂直応力に対する過剰間隙水圧の比です。100% で未処理の砂は液状化します。",
        ));

pub static SECTIONS: [Section; 5] = [
    Section::open(
        t!("Design", "設計条件"),
        &[&REQUIRED_COHESION, &CEMENT_RATIO, &FRICTION_ANGLE, &UNIT_WEIGHT, &REQUIRED_STRENGTH],
    ),
    Section::open(
        t!("Extent, for the linked calculations", "改良範囲（リンク先の計算で使用）"),
        &[&TREATED_DEPTH, &TREATED_WIDTH.blank_means(t!("as the wall needs", "壁に必要な幅"))],
    ),
    Section::folded(t!("Quantity", "数量"), &[&DRY_DENSITY, &VOLUME]),
    Section::open(t!("Laboratory", "室内試験"), &[&TRIAL_MIXES]),
    Section::folded(t!("Shear strength", "せん断強さ"), &[&NORMAL_STRESS, &PORE_PRESSURE_RATIO]),
];
