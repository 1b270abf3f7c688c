use super::fields::*;
pub use crate::calculators::parts::plate_forecast::CAUTIOUS_DEGREE;
use crate::calculators::parts::plate_forecast::{Course, Forecast, LEVEL_READINGS, UPPER_BOUND};
use crate::framework::prelude::*;
use crate::mechanics::forecast::Hyperbola;

pub static ASAOKA: Output =
    Output::settlement("asaokaSettlement", "S_f", t!("Final settlement (Asaoka)", "最終沈下量（浅岡法）")).headline();
pub static DEGREE: Output = Output::fraction("degree", "U", t!("Degree of consolidation (Asaoka)", "圧密度（浅岡法）"))
    .headline()
    .more_is_safer();
pub static TARGET_DATE: Output =
    Output::new("targetDate", "", Date, t!("Date of reaching the target (Asaoka)", "目標の到達日（浅岡法）"));
pub static TARGET_TIME: Output =
    Output::new("targetTime", "t_U", Days, t!("Time to reach the target (Asaoka)", "目標の到達時間（浅岡法）"))
        .digits(Digits::Whole);
pub static LOW: Output =
    Output::settlement("settlementLow", "", t!("Final settlement, lower bound", "最終沈下量の下限"));
pub static HIGH: Output = Output::settlement("settlementHigh", "", UPPER_BOUND);
pub static HYPERBOLIC: Output =
    Output::settlement("hyperbolicSettlement", "S_h", t!("Final settlement (hyperbolic)", "最終沈下量（双曲線法）"));
pub static HYPERBOLIC_DEGREE: Output =
    Output::fraction("hyperbolicDegree", "U_h", t!("Degree of consolidation (hyperbolic)", "圧密度（双曲線法）"))
        .more_is_safer();
pub static LATEST: Output = Output::settlement("latestSettlement", "S_n", t!("Latest settlement", "最新の沈下量"));
pub static REMAINING: Output =
    Output::settlement("remainingSettlement", "S_r", t!("Residual settlement (Asaoka)", "残留沈下量（浅岡法）"));
pub static CH: Output = Output::new("ch", "c_h", Diffusivity, t!("Back-calculated ch", "逆算した水平圧密係数"));
pub static SMEAR: Output =
    Output::new("smearRatio", "s", Ratio, t!("Smear ratio assumed", "仮定したスミア域の径比")).unrounded().unlisted();
pub static SMEAR_PERMEABILITY: Output =
    Output::new("permeabilityRatio", "κ", Ratio, t!("Permeability ratio assumed", "仮定したスミア域の透水係数比"))
        .unrounded()
        .unlisted();

pub static SENSITIVITY: TableOutput = TableOutput {
    key: "sensitivity",
    title: t!("Sensitivity to the start time and the time interval", "開始時点と時間間隔による予測の変化",),
    appendix: true,
    columns: &[
        &Output::new("delay", "", Days, t!("Start, from end of loading", "載荷完了からの開始時点"))
            .digits(Digits::Whole),
        &Output::new("interval", "Δt", Days, INTERVAL.label),
        &ASAOKA,
    ],
};

/// `reached_at` is the time of the target.
pub fn record(forecast: &Forecast, reached_at: f64, report: &mut Report) {
    let (limit, settled, (low, high)) = (forecast.limit(), forecast.settled(), forecast.band());
    let hyperbolic = forecast.hyperbola.as_ref().map(Hyperbola::limit);
    report.result(&ASAOKA, limit);
    if matches!(forecast.course, Course::Level(..)) {
        report.governed_by(&ASAOKA, LEVEL_READINGS);
    }
    report.result(&LOW, low);
    report.result(&HIGH, high);
    report.result(&HYPERBOLIC, hyperbolic);
    report.result(&LATEST, forecast.latest().1);
    report.result(&REMAINING, (limit - settled).max(0.0));
    report.result(&DEGREE, settled / limit);
    report.result(&CAUTIOUS_DEGREE, forecast.cautious_degree());
    let hyperbolic_degree = hyperbolic.filter(|limit| *limit > 0.0).map(|limit| forecast.latest().1 / limit);
    report.result(&HYPERBOLIC_DEGREE, hyperbolic_degree);
    report.result(&TARGET_DATE, forecast.dated.then_some(reached_at));
    report.result(&TARGET_TIME, reached_at - if forecast.dated { forecast.record[0].0 } else { 0.0 });
    let variants = forecast.outlook().into_iter().flat_map(|outlook| &outlook.variants);
    report.table(&SENSITIVITY, variants.map(|(delay, fit)| [*delay, fit.interval, fit.limit()]));
}
