use crate::calculators::parts::d_value::{self, REQUIRED_COMPACTION};
use crate::calculators::parts::labels::VERTICAL_STRESS;
use crate::calculators::parts::load_steps::{STRESS, VOID_RATIO};
use crate::calculators::parts::phases::{DRY_DENSITY, SPECIFIC_GRAVITY, WATER_CONTENT};
use crate::framework::prelude::*;

const SUCTION_NAME: Text = t!("Matric suction", "サクション");

pub static SUCTION: Field<Optional> = Field::number("suction", "s", Pressure, SUCTION_NAME)
    .instead_of(&["suctionData"])
    .within(0.0, 1e6)
    .usual(0.0, 3000.0)
    .help(t!(
        "The suction of the fill as compacted, from a tensiometer or a pressure plate. Leave this blank to \
         interpolate from a table of measurements.",
        "締固め直後の値で、テンシオメータや加圧板法で測定します。測定値の表から求める場合は空欄にします。",
    ));

pub static MEASURED_SUCTION: Field<Required> = Field::number("suction", "s", Pressure, SUCTION_NAME)
    .within(0.01, 1e6)
    .help(t!("The steady value measured after compaction.", "締固め後に定常となった測定値です。",));

pub static SUCTION_DATA: Field<Rows> = Field::table(
    "suctionData",
    t!("Measured suction", "サクションの測定値"),
    t!("Specimen", "供試体"),
    &[&DRY_DENSITY, &WATER_CONTENT, &MEASURED_SUCTION],
)
.optional()
.instead_of(&["suction"])
.rows(2, 200)
.help(t!(
    "Enter specimens compacted to several densities and water contents. Suction depends on both, so cover the \
     range expected in the fill.",
    "乾燥密度と含水比を変えて締め固めた供試体の測定値です。サクションは両方に依存するため、\
     盛土の範囲を覆うようにします。",
));

choices! {
    pub enum Parameters {
        Given("given", t!("Entered directly", "直接入力")),
        Tests("tests", t!("From two oedometer tests", "2本の圧密試験から")),
    }
}

pub static PARAMETERS: Field<Parameters> = Field::choice("parameters", t!("Source of parameters", "求め方")).help(t!(
    "The model is calibrated from two identical specimens: one soaked, and one tested as compacted.",
    "同じ状態の2供試体（一方は水浸、他方は締固めたまま）の圧密試験からパラメータを決められます。",
));

const GIVEN: &[&str] = &[Parameters::Given.key()];
const TESTS: &[&str] = &[Parameters::Tests.key()];

pub static REFERENCE_VOID_RATIO: Field<Optional> =
    Field::number("referenceVoidRatio", "e_0", Ratio, t!("Void ratio at yield, soaked test", "水浸試験の降伏間隙比"))
        .within(0.01, 20.0)
        .only_for("parameters", GIVEN)
        .help(t!(
            "The void ratio at the yield point of the soaked oedometer test. With the yield stress, it fixes the \
             soaked virgin compression line.",
            "水浸圧密試験の降伏点の間隙比です。圧密降伏応力とともに水浸時の正規圧密線を定めます。",
        ));

pub static REFERENCE_YIELD_STRESS: Field<Optional> =
    Field::number("referenceYieldStress", "σ_vy0", Pressure, t!("Yield stress, soaked test", "水浸試験の圧密降伏応力"))
        .within(0.01, 1e6)
        .only_for("parameters", GIVEN)
        .help(t!(
            "The vertical stress at the yield point of the soaked oedometer test.",
            "水浸圧密試験の降伏点の鉛直応力です。",
        ));

pub static LAMBDA: Field<Optional> = Field::number(
    "lambda",
    "λ",
    Ratio,
    t!("Slope of virgin compression line", "正規圧密線の傾き"),
)
.within(0.001, 5.0)
.usual(0.02, 0.3)
.only_for("parameters", GIVEN)
.help(t!(
    "The slope against the natural logarithm of stress is Cc divided by 2.303. The paper calls it the \
         compression index, but entering Cc here makes the slope 2.3 times too steep.",
    "自然対数での傾きで、Cc を 2.303 で割った値です。論文は圧縮指数と呼んでいますが、Cc をそのまま入力すると 2.3 \
         倍の誤りになります。",
));

pub static KAPPA: Field<Defaulted> = Field::number("kappa", "κ", Ratio, t!("Slope of swelling line", "弾性域の傾き"))
    .default(0.0)
    .within(0.0, 5.0)
    .only_for("parameters", GIVEN)
    .help(t!(
        "The slope against the natural logarithm of stress is Cs divided by 2.303, about a tenth of λ. Zero gives \
         the lowest yield stress.",
        "自然対数での傾きで、Cs を 2.303 で割った値（λ の 1/10 程度）です。0 のとき降伏応力は最小になります。",
    ));

pub static YIELD_SLOPE: Field<Optional> =
    Field::number("yieldSlope", "a", Ratio, t!("Slope of initial yield line", "初期降伏線の傾き"))
        .within(0.0, 100.0)
        .only_for("parameters", GIVEN)
        .help(t!(
            "The rise in yield stress for each unit of suction, at the void ratio e0. It is found from the \
             as-compacted test.",
            "間隙比 e0 における、サクションの増加に対する降伏応力の増加率です。非水浸の圧密試験から求めます。",
        ));

const fn oedometer_test(key: &'static str, label: Text) -> Field<Rows> {
    static COLUMNS: [&Field; 2] = [&STRESS, &VOID_RATIO];
    Field::table(key, label, t!("Step", "段階"), &COLUMNS).rows(4, 500).only_for("parameters", TESTS).help(t!(
        "Enter the load steps in test order, with at least two steps on each side of the yield point.",
        "載荷順に入力します。降伏点の前後にそれぞれ2段階以上必要です。",
    ))
}

pub static SOAKED_TEST: Field<Rows> = oedometer_test("soakedTest", t!("Soaked test", "水浸圧密試験"));
pub static COMPACTED_TEST: Field<Rows> = oedometer_test("compactedTest", t!("As-compacted test", "非水浸圧密試験"));

pub static TEST_SUCTION: Field<Optional> =
    Field::number("testSuction", "s_t", Pressure, t!("Suction of as-compacted specimen", "非水浸供試体のサクション"))
        .within(0.1, 1e6)
        .only_for("parameters", TESTS)
        .help(
            t!("The suction of the as-compacted specimen before loading.", "非水浸供試体の載荷前のサクションです。",),
        );

pub static SEATING_STRESS: Field<Defaulted> =
    Field::number("seatingStress", "σ_i", Pressure, t!("Seating stress", "初期応力"))
        .default(10.0)
        .within(0.01, 1e4)
        .help(t!(
            "The small stress under which the fill has its measured density. It is the lower limit of the yield \
             stress.",
            "測定した密度に対応する小さな応力です。降伏応力の下限になります。",
        ));

pub static AT_REST: Field<Defaulted> =
    Field::number("atRestCoefficient", "K_0", Ratio, t!("At-rest earth pressure coefficient", "静止土圧係数"))
        .default(0.5)
        .within(0.05, 5.0)
        .help(t!(
            "Converts the vertical yield stress to a mean stress. A typical value is 0.5.",
            "鉛直の降伏応力を平均応力に換算します。0.5 程度です。",
        ));

pub static RESIDUAL_SATURATION: Field<Defaulted> = Field::number(
    "residualSaturation",
    "S_r0",
    Percent,
    t!("Residual degree of saturation", "吸着水の飽和度"),
)
.fraction()
.default(0.0)
.within(0.0, 100.0)
.below(100.0)
.help(t!(
    "The saturation due to adsorbed water, which adds no strength. Read it from the dry end of the water \
             retention curve. Zero gives the highest strength.",
    "強度に寄与しない吸着水が占める飽和度です。水分特性曲線の乾燥側から求めます。0 のとき強度は最大になります。",
));

pub static CRITICAL_SLOPE: Field<Optional> =
    Field::number("criticalSlope", "M", Ratio, t!("Slope of critical state line", "限界状態線の傾き"))
        .optional()
        .within(0.1, 3.0)
        .usual(0.7, 1.8)
        .help(t!(
            "The slope from triaxial tests on the saturated soil: 6 sin φ/(3 − sin φ), or 1.2 at 30°. It gives \
             the as-compacted strength, which wetting reduces.",
            "飽和土の三軸試験から求めます（6 sin φ/(3 − sin φ)、30° で 1.2）。入力すると締固めたままの強度を求めます（浸水すると低下します）。",
        ));

pub static MAX_DRY_DENSITY: Field<Optional> = d_value::MAX_DRY_DENSITY.optional().help(t!(
    "The value from the laboratory compaction test. Enter it to check the relative compaction.",
    "室内締固め試験から求めます。入力すると締固め度を照査します。",
));

pub static LOAD: Field<Optional> =
    Field::number("verticalStress", "σ_v", Pressure, VERTICAL_STRESS).optional().within(0.01, 1e6).help(t!(
        "The stress from the fill and any structure above this lift. Enter it to find the collapse on wetting.",
        "この層より上の盛土と構造物による応力です。入力すると浸水によるコラプスを求めます。",
    ));

pub static ALLOWABLE_COLLAPSE: Field<Optional> =
    Field::number("allowableCollapse", "ε_a", Percent, t!("Allowable collapse strain", "許容コラプスひずみ"))
        .fraction()
        .blank_means(t!("not given", "指定なし"))
        .within(0.0, 100.0)
        .belongs_to(&["verticalStress"])
        .help(t!(
            "The compression on wetting that the works can tolerate, as a percentage of the fill's thickness. \
             Without it, a fill that collapses by more than 1% cannot pass.",
            "浸水による圧縮のうち、構造物が許容できる量を盛土厚に対する比で表します。空欄の場合、\
             コラプスが 1% を超える盛土は合格としません。",
        ));

pub static COMPACTION_STRESS: Field<Optional> =
    Field::number("compactionStress", "σ_c", Pressure, t!("Static compaction stress", "静的締固め応力"))
        .optional()
        .within(0.0, 1e6)
        .help(t!(
            "The stress that compacted a specimen, if known. The paper found the yield stress about equal to it.",
            "供試体を締め固めた応力です。論文では圧密降伏応力とほぼ一致しました。",
        ));

pub static COMPACTION_CURVE: Field<Rows> = Field::table(
    "compactionCurve",
    t!("Compaction test", "締固め試験"),
    t!("Point", "測点"),
    &[&WATER_CONTENT, &DRY_DENSITY],
)
.optional()
.rows(3, 100)
.help(t!(
    "The curve is drawn on the charts, and does not affect the results.",
    "図に描くためのもので、計算結果には影響しません。",
));

pub static SECTIONS: [Section; 6] = [
    Section::open(
        t!("Fill", "盛土"),
        &[
            &DRY_DENSITY,
            &WATER_CONTENT,
            &SUCTION,
            &LOAD,
            &ALLOWABLE_COLLAPSE,
            &MAX_DRY_DENSITY,
            &REQUIRED_COMPACTION,
            &SPECIFIC_GRAVITY,
        ],
    ),
    Section::open(
        t!("Model parameters", "モデルのパラメータ"),
        &[
            &PARAMETERS,
            &REFERENCE_VOID_RATIO,
            &REFERENCE_YIELD_STRESS,
            &LAMBDA,
            &KAPPA,
            &YIELD_SLOPE,
            &SOAKED_TEST,
            &COMPACTED_TEST,
            &TEST_SUCTION,
        ],
    ),
    Section::folded(t!("Strength", "強度"), &[&CRITICAL_SLOPE, &AT_REST, &RESIDUAL_SATURATION]),
    Section::folded(t!("Suction table", "サクションの表"), &[&SUCTION_DATA]),
    Section::folded(t!("Compaction curve", "締固め曲線"), &[&COMPACTION_CURVE]),
    Section::folded(t!("Other", "その他"), &[&SEATING_STRESS, &COMPACTION_STRESS]),
];
