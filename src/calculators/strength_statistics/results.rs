use crate::calculators::parts::strength_scatter::VARIATION_NAME;
use crate::framework::prelude::*;

pub static MEAN: Output = Output::new("mean", "q_m", Pressure, t!("Mean strength", "平均")).headline().more_is_safer();
pub static VARIATION: Output = Output::fraction("variation", "V", VARIATION_NAME).headline();
pub static SHARE_BELOW: Output =
    Output::fraction("shareBelow", "P", t!("Fraction below the design strength", "設計基準強度未満の割合")).headline();
pub static DEVIATION: Output =
    Output::new("standardDeviation", "s", Pressure, t!("Standard deviation", "標準偏差")).headline();
pub static COUNT: Output = Output::new("count", "N", Ratio, t!("Number of specimens", "供試体の数")).unrounded();
pub static MEAN_ERROR: Output =
    Output::new("standardError", "s_m", Pressure, t!("Standard error of the mean", "平均の標準誤差"));
pub static FITTED_SHARE: Output = Output::fraction(
    "weibullShareBelow",
    "P_W",
    t!("Fraction below, by the Weibull fit", "ワイブル分布による未満の割合"),
);
pub static LIKELY_MODULUS: Output = Output::new(
    "likelihoodModulus",
    "β_L",
    Ratio,
    t!("Weibull modulus by maximum likelihood", "最尤法によるワイブル係数"),
);
