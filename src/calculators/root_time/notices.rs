use crate::framework::prelude::*;
use crate::mechanics::root_time::Construction;

/// `low` and `high` are the least and greatest cv from other fair lines.
pub fn raise(construction: &Construction, last_time: f64, (low, high): (f64, f64), report: &mut Report) {
    if last_time < 2.0 * construction.t90() {
        let message = t!(
            "The record ends soon after 90% consolidation, so the curve is poorly defined. Continue the readings \
             to at least twice t90.",
            "記録が圧密度 90% の直後で終わっており、曲線の折れ曲がりが不明瞭です。t90 の2倍以上まで測定してください。",
        );
        report.notice(Notice::caution("short-record", message));
    }
    let spread = t!(
        "Other reasonable choices of the straight line give cv from {low} to {high}.",
        "直線の取り方を変えると、cv は {low}〜{high} の範囲で変わります。",
    );
    let notice = if high > 1.5 * low { Notice::caution } else { Notice::note };
    report.notice(notice("line-spread", spread.with("low", Diffusivity.of(low)).with("high", Diffusivity.of(high))));
    let message = t!(
        "This cv applies to the stress range of this load step. In the overconsolidated range cv is often several \
         times higher, so for a load above the preconsolidation pressure, use a normally consolidated step.",
        "この cv はこの載荷段階の応力での値です。過圧密域では正規圧密域の数倍になることが多いため、圧密降伏応力を超える荷重には正規圧密域の段階を用いてください。",
    );
    report.notice(Notice::note("one-load-step", message));
}
