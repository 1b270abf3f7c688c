//! The fields and results that do not depend on the shape of the load.

use crate::calculators::parts::layer_compression::{
    INITIAL_DEGREE, OCR, PERMEABILITY_INDEX, PERMEABILITY_VOID_RATIO, REFERENCE_STRESS, RELOAD_CV, SPECIFIC_GRAVITY,
    SWELLING_INDEX, YIELD_STRESS,
};
use crate::calculators::parts::reading_table::{MOST_READINGS, SETTLEMENT_NAME};
use crate::calculators::parts::{drain_layout, labels, layers};
use crate::framework::prelude::*;

choices! {
    pub enum Face {
        Drained("drained", t!("Drained", "排水")),
        Sealed("sealed", t!("Impermeable", "非排水")),
    }
}

pub static TOP: Field<Face> = Field::choice("top", t!("Top drainage", "上面の排水条件")).help(t!(
    "The top is drained under a sand mat. It is impermeable under a treated crust, which drains still \
     pass through.",
    "サンドマットの下は排水、固化盤の下は非排水です（ドレーンは固化盤を貫通します）。"
));
pub static BOTTOM: Field<Face> = Field::choice("bottom", t!("Base drainage", "下面の排水条件"))
    .among(&[Face::Sealed.option(), Face::Drained.option()])
    .help(t!(
        "The base is drained if the lowest layer rests on continuous sand or gravel.",
        "最下層が連続した砂層や礫層に接していれば排水です。"
    ));

pub static WATER_DEPTH: Field<Defaulted> = layers::WATER_DEPTH.default(0.0).help(t!(
    "The depth below the top of the first layer. A lower water table raises the effective stress in e–log \
     p layers towards their preconsolidation pressure.",
    "最上層の上面からの深さです。これより上の土には浮力が働かないため、e–log p の層の有効応力が増え、\
     圧密降伏応力に近づきます。"
));

pub static TIME: Field<Required> = Field::number("time", "t", Days, labels::TIME)
    .within(0.0, 1e9)
    .help(t!("Time is counted from the start of construction.", "着工からの時間です。"));

pub const DAY_ZERO: Field<Optional> =
    Field::number("startDate", "", Date, t!("Construction start date", "施工開始日")).optional().within(1.0, 110_000.0);

pub static TIMES: Field<Rows> = Field::table("times", t!("Output times", "出力する時間"), t!("Time", "時間"), &[&TIME])
    .optional()
    .rows(1, MOST_READINGS)
    .help(t!(
        "The settlement table has a row for each time. If none is entered, round times are chosen.",
        "沈下量の表に出力する時間です。空欄なら切りのよい時間を選びます。"
    ));

pub static DRAIN_LENGTH: Field<Optional> =
    Field::number("drainLength", "L", Length, t!("Drain length", "ドレーンの長さ"))
        .blank_means(t!("no drains", "ドレーンなし"))
        .within(0.0, 1000.0)
        .help(t!(
            "The length is measured from the top of the first layer. The drains may be partially penetrating.",
            "最上層の上面からの長さです。途中の深さで止めてもかまいません。"
        ));

pub static SPACING: Field<Optional> = drain_layout::SPACING.optional();
pub static INFLUENCE_DIAMETER: Field<Optional> = drain_layout::INFLUENCE_DIAMETER.optional();
pub static DRAIN_DIAMETER: Field<Optional> = drain_layout::DRAIN_DIAMETER.optional();

pub static HANDOVER: Field<Optional> = Field::number("handover", "t_h", Days, t!("Handover", "供用開始"))
    .needed_with(&["allowableResidual"])
    .within(0.0, 1e9)
    .help(t!(
        "Time is counted from the start of construction. Settlement after handover is residual, and rebound \
         does not offset it.",
        "着工からの時間です。これより後の沈下を残留沈下とし、リバウンドとは相殺しません。"
    ));

pub static ALLOWABLE_RESIDUAL: Field<Optional> =
    Field::number("allowableResidual", "S_a", Movement, t!("Allowable residual settlement", "許容残留沈下量"))
        .optional()
        .within(0.0, 100.0)
        .help(t!(
            "The limit comes from the specification, and is often 100 to 300 mm for a road.",
            "仕様書の値です。道路では 100〜300 mm 程度です。"
        ));

pub static SERVICE_LIFE: Field<Defaulted> = Field::number("serviceLife", "t_s", Years, t!("Service life", "供用期間"))
    .default(50.0 * 365.25)
    .within(0.0, 1e7)
    .help(t!(
        "Secondary compression is counted for this long after handover. Primary settlement is counted in full.",
        "供用開始からこの期間の二次圧密を残留沈下に含めます。一次圧密は全量を含めます。"
    ));

pub static STRENGTH_RATIO: Field<Optional> =
    Field::number("strengthRatio", "m_c", Ratio, t!("Undrained strength ratio cu/p", "強度増加率 cu/p"))
        .optional()
        .within(0.0, 2.0)
        .usual(0.15, 0.5)
        .help(t!(
            "The ratio comes from triaxial tests; the model clay of Kitazume et al. had 0.30. The clay gains \
             strength once its effective stress exceeds the preconsolidation pressure and this ratio times that \
             stress exceeds its initial strength.",
            "三軸試験から求めます。北詰らの模型の粘土は 0.30 です。有効応力が圧密降伏応力を超え、\
             かつ有効応力にこの比を掛けた値が載荷前の非排水せん断強さを上回ると、強度が増加します。"
        ));

pub static INITIAL_STRESS: Field<Defaulted> =
    Field::number("initialStress", "σ_s", Pressure, t!("Initial surface stress", "地表面の既存の有効応力"))
        .default(1.0)
        .within(0.01, 1e5)
        .help(t!(
            "The effective stress from a crust or old fill that is not among the layers. In fresh mud, enter the \
             stress at the given void ratio, from a settling column or a low-stress oedometer test. The stress \
             cannot be zero.",
            "土層に含めていない表土や旧盛土による応力です。投入直後の浚渫土では、\
             入力した間隙比に対応する有効応力で、沈降試験や低応力の圧密試験から求めます。0 にはできません。"
        ));

/// Those that mean nothing without a compression index.
pub static CLAY_ONLY: [&Field; 9] = [
    &RELOAD_CV,
    &SWELLING_INDEX,
    &YIELD_STRESS,
    &OCR,
    &SPECIFIC_GRAVITY,
    &INITIAL_DEGREE,
    &REFERENCE_STRESS,
    &PERMEABILITY_VOID_RATIO,
    &PERMEABILITY_INDEX,
];

pub static INSTALLED: Field<Defaulted> =
    Field::number("installationTime", "t_d", Days, t!("Drain installation time", "ドレーンの打設時期"))
        .default(0.0)
        .within(0.0, 1e9)
        .help(t!(
            "Time is counted from the start of construction. Until then the ground consolidates without drains, \
             as under a working platform.",
            "着工からの時間です。それまではドレーンなしで圧密します（敷砂の上から打設する場合など）。"
        ));

pub static FREE_DRAINING: Field<Flag> = Field::flag("freeDraining", t!("Free-draining", "排水層")).rare().help(t!(
    "Tick this only for sand or gravel that is known to be continuous to an outlet. The layer then has no \
     excess pore pressure, and drains the layers above and below. An isolated lens does neither.",
    "外部へ連続していることが確かな砂層・礫層に限ります。過剰間隙水圧は生じず、\
     上下の層の排水面になります。粘土中で途切れる砂層には使えません。"
));

pub const fn layer_table(columns: &'static [&'static Field]) -> Field<Rows> {
    Field::table("layers", layers::TITLE, layers::LAYER, columns)
}

/// It stands for the calculator's own table, which has the same key.
pub(super) static LAYERS: Field<Rows> = layer_table(&[]);

pub const UNTREATED: Text = t!("The ground is untreated.", "地盤改良は行いません。");

pub static FINAL: Output =
    Output::settlement("finalSettlement", "S_f", t!("Final primary settlement", "最終沈下量（一次圧密）")).headline();
pub static RESIDUAL: Output =
    Output::settlement("residualSettlement", "S_r", t!("Residual settlement", "残留沈下量")).headline();
pub static AT_HANDOVER: Output =
    Output::settlement("handoverSettlement", "S_h", t!("Primary settlement at handover", "供用開始時の一次圧密沈下量"))
        .more_is_safer();
pub static SECONDARY: Output =
    Output::settlement("secondarySettlement", "S_s", t!("Secondary compression in service", "供用期間中の二次圧密量"));

pub static CURVE: TableOutput = TableOutput {
    key: "curve",
    title: t!("Time–settlement curve", "沈下の経時変化"),
    appendix: true,
    columns: &[
        &Output::new("time", "t", Days, TIME.label).unrounded(),
        &Output::settlement("settlement", "S", SETTLEMENT_NAME),
    ],
};
