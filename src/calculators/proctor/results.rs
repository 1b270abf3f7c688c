use super::fields::*;
use crate::sheet::prelude::*;

pub static MAX_DRY_DENSITY: Output = Output::new("maxDryDensity", "ρ_dmax", Density, REPORTED_MAXIMUM.label).headline();
pub static OPTIMUM_WATER: Output = Output::new("optimumWaterContent", "w_opt", Percent, OPTIMUM.label).headline();
pub static LOWEST: Output = Output::new("lowestCompaction", "D_min", Percent, t!("Lowest D value", "締固め度の最小値"))
    .headline()
    .more_is_safer();
pub static REQUIRED_DENSITY: Output =
    Output::new("requiredDryDensity", "ρ_dreq", Density, t!("Dry density to pass", "合格に必要な乾燥密度"))
        .more_is_safer();
pub static SATURATION: Output =
    Output::new("optimumSaturation", "S_r", Percent, t!("Saturation at the optimum", "最適含水比での飽和度"));
pub static COMPACTION: Output = Output::new("compaction", "D", Percent, t!("D value", "締固め度")).more_is_safer();

pub static VERDICTS: TableOutput = TableOutput {
    key: "fieldTests",
    title: FIELD_TESTS.label,
    columns: &[
        &Output::new("name", "", Ratio, NAME.label),
        &Output::new("waterContent", "w", Percent, WATER_CONTENT.label),
        &Output::new("dryDensity", "ρ_d", Density, DRY_DENSITY.label),
        &COMPACTION,
        &Output::new("passes", "", Ratio, t!("Verdict", "判定")),
    ],
};
