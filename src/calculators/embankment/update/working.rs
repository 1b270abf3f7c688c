//! The steps of the comparison, the fit and the new plan.

use super::declarations::*;
use super::reporting::{DEPARTURE, agreement};
use super::{Monitored, Update};
use crate::calculators::embankment::analysis::Analysis;
use crate::calculators::embankment::fields::{AT_HANDOVER, SECONDARY};
use crate::calculators::embankment::results::CENTRE_RESIDUAL;
use crate::framework::prelude::*;
use crate::mechanics::consolidation::{Residual, Settles};
use crate::mechanics::embankment::{Agreement, Factors};

pub const BY_TOPPING_UP: Text = t!(
    "This final thickness finishes at the design height on the likely ground. It is found by adding one amount to the \
     stages, from the first change of thickness after the last reading.",
    "最確推定の地盤で計画高に仕上がる最終の盛土厚です。最後の測定より後で最初に盛土厚が変わる段階以降に、同じ厚さを加えて求めます。"
);

pub fn of_the_readings(page: &mut Explanation, analysis: &Analysis) {
    let Some(monitored @ Monitored { plate, designed }) = &analysis.monitored else { return };
    page.heading(t!("Comparison with the readings", "測定値との比較"));
    let latest = t!("Last reading, at {time}", "最後の測定値（{time}）").with("time", Days.of(plate.latest.0));
    page.found(latest, "S_obs", Movement.of(plate.latest.1));
    let predicted = Movement.of(designed.with_creep(plate.latest.0));
    page.found(t!("Settlement that the design predicts for that day", "同じ日の設計予測値"), "S_d", predicted);
    page.result(&SETTLEMENT_RATIO, "R_S = S_obs/S_d");
    let agreement = agreement(monitored, analysis);
    let limit = if let Some(update) = &analysis.update {
        of_the_fit(page, monitored, update);
        let title = t!("Settlement of the likely ground on that day", "同じ日の最確推定の沈下量");
        page.found(title, "S_l", Movement.of(agreement.predicted)).in_appendix();
        "d_lim = max(d_0, 0.1 S_l)"
    } else {
        "d_lim = max(d_0, 0.1 S_d)"
    };
    page.in_appendix_unless(analysis.update.is_none(), |page| of_the_check(page, agreement, limit));
}

fn of_the_check(page: &mut Explanation, agreement: Agreement, limit: &'static str) {
    page.found(t!("Maximum mean departure", "平均差の最大値"), "d_max", Movement.of(agreement.largest)).note(t!(
        "The record is divided into 12 equal periods, and d is the mean of measured minus predicted settlement in each. \
         The check uses the later half of the periods that have readings.",
        "記録を12の等しい期間に分け、各期間の実測値と予測値の差の平均を d とします。照査には、測定値のある期間の後半を用います。"
    ));
    page.found(t!("Range of the mean departures", "平均差の範囲"), "Δd", Movement.of(agreement.range));
    page.step(DEPARTURE, "d_r = max(d_max, 2 Δd)", Movement.of(agreement.departure()));
    page.define("d_0", Movement.of(Agreement::LEAST_LIMIT));
    page.step(t!("Allowable departure", "差の許容値"), limit, Movement.of(agreement.limit()));
}

fn of_the_fit(page: &mut Explanation, Monitored { plate, .. }: &Monitored, Update { fit, .. }: &Update) {
    let method = t!(
        "The factors minimise Σ(d/σ)² + (ln fm/0.3)² + (ln fc/0.7)² over all periods, with σ = {scatter}. The last two \
         terms keep a short record near the design values. The layers' values in the results include both factors.",
        "全期間について Σ(d/σ)² + (ln fm/0.3)² + (ln fc/0.7)² を最小にする倍率です（σ = {scatter}）。\
         後ろの2項により、記録が短いうちは設計値の近くにとどまります。結果の各層の値は補正倍率を掛けたものです。"
    );
    page.found_result(&COMPRESSIBILITY, "f_m").note(method.with("scatter", MISFIT.shown(plate.scatter())));
    page.found_result(&RATE, "f_c");
    page.found_result(&MISFIT, "r = sqrt((Σ d²)/N)").in_appendix();
    page.found(t!("Standard error of ln fm", "ln fm の標準誤差"), "s_m", Ratio.of(fit.uncertainty)).in_appendix();
    page.found(t!("Standard error of ln fc", "ln fc の標準誤差"), "s_c", Ratio.of(fit.rate_uncertainty)).in_appendix();
    let Factors { compressibility, rate } = Factors::cautious(fit);
    let softer = t!("Cautious factor on compressibility", "圧縮性の補正倍率（安全側推定）");
    page.step(softer, "f_mc = f_m exp(1.645 s_m)", Ratio.of(compressibility));
    let slower = t!("Cautious factor on cv or ch", "圧密係数の補正倍率（安全側推定）");
    page.step(slower, "f_cc = f_c exp(-1.645 s_c)", Ratio.of(rate)).note(t!(
        "For the strength gain this factor is at most 1, since fast settlement may be undrained shear.",
        "速い沈下は非排水せん断変形の可能性があるため、強度増加の計算ではこの倍率を 1 以下とします。"
    ));
}

/// In place of the usual steps, whose settlements are the likely ground's.
pub fn of_the_residual(page: &mut Explanation, residual: &Residual) {
    page.heading(CENTRE_RESIDUAL.label);
    page.found_result(&AT_HANDOVER, "S_h").in_appendix();
    let title = t!("Primary settlement after handover", "供用開始後の一次圧密沈下量");
    page.found(title, "S_p", Movement.of(residual.primary.down.size())).note(t!(
        "The residual settlement and both of its parts are calculated on the cautious ground.",
        "残留沈下量とその内訳は、安全側推定の地盤で計算します。"
    ));
    page.found_result(&SECONDARY, "S_s");
    page.result(&CENTRE_RESIDUAL, if residual.creep > 0.0 { "S_r = S_p + S_s" } else { "S_r = S_p" });
}

pub fn of_the_plan(page: &mut Explanation, analysis: &Analysis) {
    if analysis.update.is_none() {
        return;
    }
    page.heading(TABLE.title);
    page.found_result(&DESIGN_SETTLEMENT, "S_fd").in_appendix();
    page.found_result(&SETTLEMENT_LOW, "S_fl").in_appendix().note(t!(
        "The compressibility is 1.645 standard errors below the fitted one.",
        "圧縮性を、補正値より標準誤差の 1.645 倍だけ小さくした場合の値です。"
    ));
    page.found_result(&SETTLEMENT_HIGH, "S_fu").in_appendix();
    page.result(&ADDED_THICKNESS, "h_a = h_req - h_f");
    page.result(&ADDED_VOLUME, "V_a = V_req - V_f").in_appendix();
    page.found_result(&DESIGN_REMOVAL, "t_rd").in_appendix();
    page.found_result(&LIKELY_REMOVAL, "t_rl").in_appendix();
    page.found_result(&REMOVAL, "t_r").note(t!(
        "This day governs. The end of the wait under the maximum load is moved, with the later stages and handover, to the \
         earliest whole day that gives an allowable residual settlement, but not before the last reading. If no load is \
         removed, this is the day of handover.",
        "この値を採用します。最大荷重での放置の終了日を、以後の段階と供用開始とともに動かし、最後の測定日以降で\
         残留沈下量が許容値に収まる最も早い日を求めます。除荷がない場合は供用開始日です。"
    ));
}
