use super::fields::*;
use crate::calculators::parts::load_steps::VOID_RATIO;
use crate::framework::prelude::*;
use crate::mechanics::compacted_soil::Model;

pub static YIELD_STRESS: Output =
    Output::new("yieldStress", "σ_vy", Pressure, t!("Consolidation yield stress", "圧密降伏応力"))
        .headline()
        .more_is_safer();
pub static SOAKED_YIELD_STRESS: Output =
    Output::new("soakedYieldStress", "σ_vys", Pressure, t!("Yield stress after wetting", "浸水後の圧密降伏応力"))
        .headline()
        .more_is_safer();
pub static COLLAPSE: Output =
    Output::fraction("collapseStrain", "ε_c", t!("Collapse strain on wetting", "浸水によるコラプスひずみ"))
        .digits(Digits::Hundredths)
        .headline();
pub static COMPACTION: Output =
    Output::new("compaction", "D", Percent, t!("Relative compaction", "締固め度")).headline().more_is_safer();
pub static COMPACTING: Output = Output::new("compactionStress", "σ_c", Pressure, COMPACTION_STRESS.label);
pub static SUCTION_USED: Output = Output::new("suction", "s", Pressure, SUCTION.label);
pub static VOIDS: Output = Output::new("voidRatio", "e", Ratio, VOID_RATIO.label);
pub static SATURATION: Output = Output::fraction("saturation", "S_r", t!("Degree of saturation", "飽和度"));
pub static SUCTION_STRESS: Output =
    Output::new("suctionStress", "p_s", Pressure, t!("Suction stress", "サクション応力"));
pub static MEAN_YIELD_STRESS: Output =
    Output::new("meanYieldStress", "p_y", Pressure, t!("Mean yield stress", "平均応力での降伏応力")).more_is_safer();
pub static CRITICAL_STRENGTH: Output =
    Output::new("criticalStrength", "q_f", Pressure, t!("Deviator stress at failure", "破壊時の主応力差"))
        .more_is_safer();
pub static FITTED: [Output; 5] = [
    Output::new("referenceVoidRatio", "e_0", Ratio, REFERENCE_VOID_RATIO.label),
    Output::new("referenceYieldStress", "σ_vy0", Pressure, REFERENCE_YIELD_STRESS.label),
    Output::new("lambda", "λ", Ratio, LAMBDA.label),
    Output::new("kappa", "κ", Ratio, KAPPA.label),
    Output::new("yieldSlope", "a", Ratio, YIELD_SLOPE.label),
];

pub fn fitted_values(model: &Model) -> [f64; 5] {
    [model.reference_void_ratio, model.reference_yield_stress, model.lambda, model.kappa, model.yield_slope]
}
