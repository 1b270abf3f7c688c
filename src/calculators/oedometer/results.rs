use super::fields::*;
use crate::calculators::parts::load_steps::VOID_RATIO;
use crate::calculators::parts::settling;
use crate::framework::prelude::*;

pub static YIELD_STRESS: Output = Output::new(
    "yieldStress",
    "σ_y",
    Pressure,
    t!("Preconsolidation pressure (Casagrande)", "圧密降伏応力（キャサグランデ法）",),
)
.headline()
.more_is_safer();
pub static COMPRESSION_INDEX: Output =
    Output::new("compressionIndex", "C_c", Ratio, t!("Compression index", "圧縮指数")).headline();
pub static OCR: Output =
    Output::new("ocr", "OCR", Ratio, t!("Overconsolidation ratio", "過圧密比")).headline().needs(&EFFECTIVE_STRESS);
pub static SWELLING_INDEX: Output =
    Output::new("swellingIndex", "C_s", Ratio, t!("Swelling index", "膨張指数")).headline();
pub static PACHECO_SILVA: Output = Output::new(
    "pachecoSilvaYieldStress",
    "",
    Pressure,
    t!("Preconsolidation pressure (Pacheco Silva)", "圧密降伏応力（Pacheco Silva 法）",),
)
.more_is_safer();
pub static BECKER: Output = Output::new(
    "beckerYieldStress",
    "",
    Pressure,
    t!("Preconsolidation pressure (Becker)", "圧密降伏応力（Becker 法）"),
)
.more_is_safer();
pub static YIELD_VOID_RATIO: Output = Output::new(
    "yieldVoidRatio",
    "e_y",
    Ratio,
    t!("Void ratio at yield (virgin line)", "降伏点の間隙比（正規圧密線上）"),
);
pub static LAMBDA: Output =
    Output::new("lambda", "λ", Ratio, t!("Slope of virgin compression line (ln σ)", "正規圧密線の傾き（自然対数）"));
pub static KAPPA: Output =
    Output::new("kappa", "κ", Ratio, t!("Slope of swelling line (ln σ)", "弾性域の傾き（自然対数）"));

pub static MV: Output = Output::new("mv", "m_v", Compressibility, settling::MV.label);

pub static STEPS: TableOutput = TableOutput {
    key: "loadSteps",
    title: t!("Volume compressibility by load step", "各段階の体積圧縮係数"),
    appendix: false,
    columns: &[
        &Output::new("fromStress", "σ_1", Pressure, t!("Initial stress", "載荷前の圧力")).unrounded(),
        &Output::new("toStress", "σ_2", Pressure, t!("Final stress", "載荷後の圧力")).unrounded(),
        &Output::new("voidRatio", "e_2", Ratio, VOID_RATIO.label).digits(Digits::Thousandths),
        &MV,
    ],
};
