use super::fields::*;
use crate::framework::prelude::*;

pub static K0: Output =
    Output::new("k0", "K_0", Ratio, t!("At-rest earth pressure coefficient", "静止土圧係数")).headline();
pub static K0_AGED: Output =
    Output::new("k0Aged", "K_0a", Ratio, t!("K₀ after ageing only", "年代効果のみの K₀")).headline();
pub static K0_NORMAL: Output =
    Output::new("k0Normal", "K_0n", Ratio, t!("K₀ when normally consolidated", "正規圧密状態の K₀")).headline();
pub static GREATEST: Output =
    Output::new("k0Max", "K_0max", Ratio, t!("Maximum K₀ of the samples", "試料中の K₀ の最大値")).headline();
pub static LEAST: Output =
    Output::new("k0Min", "K_0min", Ratio, t!("Minimum K₀ of the samples", "試料中の K₀ の最小値")).headline();
pub static AGING_USED: Output = Output::new("agingRatio", "n_q", Ratio, AGING_RATIO.label);
pub static UNLOADING: Output = Output::new("unloadingRatio", "m", Ratio, t!("Unloading ratio", "除荷比"));
pub static PASSIVE_LIMIT: Output =
    Output::new("passiveLimit", "K_p", Ratio, t!("Passive earth pressure coefficient", "受働土圧係数"));

pub static PROFILE: TableOutput = TableOutput {
    key: "samples",
    title: SAMPLES.label,
    appendix: false,
    columns: &[
        &Output::new("name", "", Ratio, NAME.label),
        &Output::new("depth", "z", Length, DEPTH.label).unrounded(),
        &K0_NORMAL,
        &AGING_USED,
        &UNLOADING,
        &K0_AGED,
        &K0,
    ],
};
