use crate::calculators::parts::layers::{LAYER, NAME_COLUMN};
use crate::framework::prelude::*;

pub static TOP: Output = Output::new("top", "z_top", Length, t!("Depth to top", "上端の深さ")).unrounded();
pub static DEPTH: Output = Output::new("depth", "z", Length, t!("Depth to base", "下端の深さ")).unrounded().headline();
pub static TOTAL_STRESS: Output =
    Output::new("totalStress", "σ", Pressure, t!("Total stress at the base", "下端の全応力")).headline();
pub static WATER_PRESSURE: Output =
    Output::new("waterPressure", "u", Pressure, t!("Pore pressure at the base", "下端の間隙水圧"));
pub static EFFECTIVE_STRESS: Output =
    Output::new("effectiveStress", "σ_e", Pressure, t!("Effective stress at the base", "下端の有効応力")).headline();

pub static BY_LAYER: TableOutput = TableOutput {
    key: "layers",
    title: t!("Stresses by layer", "層別の深さと応力"),
    appendix: false,
    columns: &[
        &Output::new("layer", "", Ratio, LAYER).unrounded(),
        &NAME_COLUMN,
        &TOP,
        &DEPTH,
        &TOTAL_STRESS,
        &WATER_PRESSURE,
        &EFFECTIVE_STRESS,
    ],
};
