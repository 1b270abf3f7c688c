use super::fields::*;
use crate::calculators::parts::d_value::DOUBTFUL;
use crate::framework::prelude::*;

pub static MAX_DRY_DENSITY: Output = Output::new("maxDryDensity", "ρ_dmax", Density, REPORTED_MAXIMUM.label).headline();
pub static OPTIMUM_WATER: Output = Output::new("optimumWaterContent", "w_opt", Percent, OPTIMUM.label).headline();
pub static LOWEST: Output =
    Output::new("lowestCompaction", "D_min", Percent, t!("Minimum relative compaction", "締固め度の最小値"))
        .headline()
        .more_is_safer();
pub static REQUIRED_DENSITY: Output =
    Output::new("requiredDryDensity", "ρ_dreq", Density, t!("Required dry density", "所要乾燥密度"))
        .digits(Digits::AsGivenRoundedUp)
        .more_is_safer();
pub static SATURATION: Output =
    Output::new("optimumSaturation", "S_r", Percent, t!("Degree of saturation at optimum", "最適含水比での飽和度"));
pub static COMPACTION: Output =
    Output::new("compaction", "D", Percent, t!("Relative compaction", "締固め度")).more_is_safer();

pub static FAILED_TESTS: Output = Output::count("failedTests", t!("Failed tests", "不合格の試験数"));
pub static LOT_COUNT: Output = Output::count("lotCount", t!("Lots", "ロット数"));
pub static FAILED_LOTS: Output = Output::count("failedLots", t!("Failed lots", "不合格のロット数"));
pub static LOWEST_MEAN: Output = Output::new(
    "lowestMeanCompaction",
    "D_m",
    Percent,
    t!("Minimum lot mean relative compaction", "平均締固め度の最小値"),
)
.more_is_safer();
pub static HIGHEST_AIR: Output =
    Output::new("highestAirVoids", "v_a", Percent, t!("Highest measured air voids", "空気間隙率の最大値"));
pub static LOWEST_SATURATION: Output =
    Output::new("lowestSaturation", "S_r", Percent, t!("Lowest measured saturation", "飽和度の最小値")).more_is_safer();

pub static WATER: Output = Output::new("waterContent", "w", Percent, WATER_CONTENT.label);
pub static AIR: Output = Output::new("airVoids", "v_a", Percent, t!("Air voids", "空気間隙率"));
pub static TEST_SATURATION: Output =
    Output::new("saturation", "S_r", Percent, t!("Degree of saturation", "飽和度")).more_is_safer();
pub static MEAN: Output =
    Output::new("meanCompaction", "D_m", Percent, t!("Mean relative compaction", "平均締固め度")).more_is_safer();
static ON_DATE: Output = Output::new("date", "", Date, DATE.label);
static IN_LIFT: Output = Output::new("lift", "", Ratio, LIFT.label);
static PASSES: Output = Output::new("passes", "", Ratio, t!("Verdict", "判定"));

pub const FAR_FROM_OPTIMUM: Text = t!("Check the water content", "含水比を要確認");

/// For each `Gauge`, then for a test that cannot be right, for each `Side`, and for a blank water content.
pub static FAULTS: [Choice; 9] = [
    Choice("density", t!("Density too low", "密度不足")),
    Choice("dry", t!("Too dry", "含水比過小")),
    Choice("wet", t!("Too wet", "含水比過大")),
    Choice("air", t!("Air voids", "空気間隙率")),
    Choice("saturation", t!("Degree of saturation", "飽和度")),
    Choice("doubtful", DOUBTFUL),
    Choice("far-dry", t!("Far dry of optimum", "最適含水比より大幅に乾燥側")),
    Choice("far-wet", t!("Far wet of optimum", "最適含水比より大幅に湿潤側")),
    Choice("no-water", t!("No water content", "含水比が未入力")),
];

pub static VERDICTS: TableOutput = TableOutput {
    key: "fieldTests",
    title: FIELD_TESTS.label,
    appendix: false,
    columns: &[
        &Output::new("name", "", Ratio, NAME.label),
        &ON_DATE,
        &IN_LIFT,
        &WATER,
        &Output::new("dryDensity", "ρ_d", Density, DRY_DENSITY.label),
        &COMPACTION,
        &AIR,
        &TEST_SATURATION,
        &PASSES,
        &Output::choice("fails", t!("Reason", "理由"), &FAULTS),
    ],
};

pub static LOTS: TableOutput = TableOutput {
    key: "lots",
    title: t!("Lots", "ロット"),
    appendix: false,
    columns: &[
        &ON_DATE,
        &IN_LIFT,
        &Output::count("tests", t!("Tests", "試験数")),
        &FAILED_TESTS,
        &MEAN,
        &LOWEST,
        &PASSES,
    ],
};
