use super::fields::*;
pub use crate::calculators::parts::plate_forecast::CAUTIOUS_DEGREE;
use crate::sheet::prelude::*;

pub static ASAOKA: Output =
    Output::settlement("asaokaSettlement", "S_f", t!("Final settlement (Asaoka)", "最終沈下量（浅岡法）")).headline();
pub static DEGREE: Output =
    Output::new("degree", "U", Percent, t!("Degree reached (Asaoka)", "圧密度（浅岡法）")).headline().more_is_safer();
pub static TARGET_DATE: Output =
    Output::new("targetDate", "", Date, t!("Date of the target (Asaoka)", "目標の到達日（浅岡法）"));
pub static TARGET_TIME: Output =
    Output::new("targetTime", "t_U", Days, t!("Time of the target (Asaoka)", "目標の到達時間（浅岡法）"));
pub static LOW: Output = Output::settlement("settlementLow", "", t!("Low end of the band", "予測幅の下限"));
pub static HIGH: Output = Output::settlement("settlementHigh", "", t!("High end of the band", "予測幅の上限"));
pub static HYPERBOLIC: Output =
    Output::settlement("hyperbolicSettlement", "S_h", t!("Final settlement (hyperbolic)", "最終沈下量（双曲線法）"));
pub static HYPERBOLIC_DEGREE: Output =
    Output::new("hyperbolicDegree", "U_h", Percent, t!("Degree reached (hyperbolic)", "圧密度（双曲線法）"))
        .more_is_safer();
pub static LATEST: Output = Output::settlement("latestSettlement", "S_n", t!("Latest reading", "最新の沈下量"));
pub static REMAINING: Output =
    Output::settlement("remainingSettlement", "S_r", t!("Still to come (Asaoka)", "残留沈下量（浅岡法）"));
pub static CH: Output = Output::new("ch", "c_h", Diffusivity, t!("Back-calculated ch", "逆算した水平圧密係数"));
pub static SMEAR: Output =
    Output::new("smearRatio", "s", Ratio, t!("Smear ratio assumed", "仮定したスミア域の径比")).unrounded();
pub static SMEAR_PERMEABILITY: Output =
    Output::new("permeabilityRatio", "κ", Ratio, t!("Permeability ratio assumed", "仮定したスミア域の透水係数比"))
        .unrounded();

pub static SENSITIVITY: TableOutput = TableOutput {
    key: "sensitivity",
    title: t!("How the forecast moves with the start and the interval", "開始時点と時間間隔による予測の変化"),
    columns: &[
        &Output::new("delay", "", Days, t!("Start, after loading", "載荷完了からの開始時点")),
        &Output::new("interval", "Δt", Days, INTERVAL.label),
        &ASAOKA,
    ],
};
