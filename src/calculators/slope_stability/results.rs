use super::fields::*;
pub use crate::calculators::parts::slip::table::{DRIVING, RESISTING, SLICES, slice_rows};
use crate::calculators::parts::utilisation::LimitState;
pub use crate::calculators::parts::utilisation::OF_SLIPS as UTILISATIONS;
use crate::framework::prelude::*;

pub static FACTOR: Output = Output::safety_factor("safetyFactor", "F", t!("Factor of safety", "安全率")).headline();
pub static GOVERNING_FACTOR: Output =
    Output::safety_factor("governingFactor", "F_min", t!("Minimum factor of safety", "最小安全率")).headline();
pub static DESIGN_FACTOR: Output =
    Output::safety_factor("designFactor", "F_d", t!("Factor of safety with design values", "設計用値による安全率"))
        .headline();
pub static UTILISATION: &Output = LimitState::Stability.result();
pub static SEARCH_FACTOR: Output =
    Output::safety_factor("searchFactor", "F_s", t!("Factor of safety by search", "探索による安全率"));
pub static SHORT_TERM: Output =
    Output::safety_factor("shortTermFactor", "F_st", t!("Factor of safety, short term", "短期の安全率"));
pub static LONG_TERM: Output =
    Output::safety_factor("longTermFactor", "F_lt", t!("Factor of safety, long term", "長期の安全率"));
pub static CIRCLE_FACTOR: Output =
    Output::safety_factor("circleFactor", "F_c", t!("Factor of safety of the critical circle", "臨界円の安全率"));
pub static UNTREATED: Output =
    Output::safety_factor("untreatedSafetyFactor", "F_u", t!("Factor of safety, untreated", "無対策の安全率"))
        .headline();
pub static YIELD: Output = Output::new("yieldCoefficient", "k_y", Ratio, t!("Yield seismic coefficient", "降伏震度"))
    .headline()
    .more_is_safer();
pub static SLIP_DEPTH: Output = Output::length("slipDepth", "d", t!("Slip depth", "すべり面の深さ")).headline();
pub static ENTRY: Output = Output::length("entryX", "x_1", t!("Entry point, x", "すべり面の上端 x"));
pub static EXIT: Output = Output::length("exitX", "x_2", t!("Exit point, x", "すべり面の下端 x"));
pub static SLIP_CENTRE_X: Output = Output::length("centreX", "x_c", CENTRE_X.label);
pub static SLIP_CENTRE_Y: Output = Output::length("centreY", "y_c", CENTRE_Y.label);
pub static SLIP_RADIUS: Output = Output::length("radius", "R", RADIUS.label);
pub static WEIGHT: Output =
    Output::new("slidingWeight", "W", LineForce, t!("Weight of the sliding mass", "すべり土塊の重量"));
pub static INTERSLICE_ANGLE: Output =
    Output::new("intersliceAngle", "θ", Angle, t!("Interslice force inclination", "スライス間力の傾き"));
pub static SHEET_FORCE: Output =
    Output::new("reinforcementForce", "T", LineForce, t!("Reinforcement force", "補強材の張力")).more_is_safer();

pub static DESIGN_SLICES: TableOutput = TableOutput {
    key: "designSlices",
    title: t!(
        "Slices in the governing combination, from the entry point",
        "照査比が最大となる組合せのスライス（上端から）"
    ),
    ..SLICES
};
