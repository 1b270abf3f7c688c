use super::fields::*;
use crate::calculators::parts::layers::{LAYER, NAME_COLUMN, THICKNESS};
pub use crate::calculators::parts::settling::TARGET_TIME;
pub use crate::calculators::parts::soft_ground::fit::{MISFIT, RATE_FACTOR, SIZE_FACTOR};
use crate::framework::prelude::*;

pub static AT_PROFILE: Output = Output::settlement(
    "profileSettlement",
    "S",
    t!("Primary settlement at the profile time", "深度分布の時点の一次圧密沈下量"),
)
.more_is_safer();
pub static STRENGTH_GAIN: Output = Output::new(
    "strengthGain",
    "Δc_u",
    Pressure,
    t!("Mean strength gain at the profile time", "深度分布の時点の平均強度増加"),
)
.more_is_safer();
pub static BEARING_TIME: Output =
    Output::new("bearingTime", "t_b", Days, t!("Critical time for bearing capacity", "支持力の安全率が最小となる時点"))
        .digits(Digits::Whole);

pub static BY_LAYER: TableOutput = TableOutput {
    key: "layers",
    title: t!("Results by layer", "層別の結果"),
    appendix: true,
    columns: &[
        &Output::new("layer", "", Ratio, LAYER).unrounded(),
        &NAME_COLUMN,
        &Output::new("thickness", "h", Length, THICKNESS.label).unrounded(),
        &FINAL,
        &AT_PROFILE,
        &STRENGTH_GAIN,
    ],
};
