use super::fields::*;
use super::results::*;
use crate::calculators::parts::plate_forecast::{BY_ASAOKA, Course, Forecast, LEVEL_READINGS};
use crate::calculators::parts::reading_references::TAN_1991;
use crate::calculators::parts::references::ASAOKA_1978;
use crate::framework::prelude::*;
use crate::mechanics::forecast::{Asaoka, Hyperbola, Outlook, Plateau, Tail};

pub const BY_HYPERBOLA: Text = t!("Hyperbolic method", "双曲線法");
const BAND: Text = t!("Forecast range of the final settlement", "最終沈下量の予測幅");
const AGE: Text = t!("Time since the middle of loading", "載荷期間の中央からの時間");
const EMPIRICAL: Text = t!("Jiban's own empirical rule", "Jiban 独自の経験式");

pub fn write(page: &mut Explanation, forecast: &Forecast) {
    match &forecast.course {
        Course::Level(plateau, outlook) => {
            level(page, forecast, plateau);
            if let Some(outlook) = outlook {
                page.in_appendix(|page| asaoka_line(page, forecast, &outlook.asaoka));
            }
        }
        Course::Slowing(outlook) => {
            asaoka_line(page, forecast, &outlook.asaoka);
            asaoka_limit(page, forecast);
            page.in_appendix(|page| band(page, forecast, outlook));
            cautious_degree(page);
        }
    }
    if let Some(fit) = &forecast.hyperbola {
        page.in_appendix(|page| hyperbola(page, fit));
    }
}

fn level(page: &mut Explanation, forecast: &Forecast, Plateau { level, slow_rate, age, .. }: &Plateau) {
    page.heading(t!("Stabilised settlement", "沈下が収束した沈下板"));
    let note = t!(
        "The readings from {start} to {end}, the later half of the record after loading, are constant within \
         survey error.",
        "載荷完了後の記録の後半（{start}〜{end}）の測定値は、測量誤差の範囲で一定です。",
    );
    page.found(LEVEL_READINGS, "S_p", Movement.of(level.mean))
        .source(EMPIRICAL)
        .note(note.with("start", forecast.moment(level.ends.0)).with("end", forecast.moment(level.ends.1)));
    page.result(&ASAOKA, "S_f = S_p");
    page.found_result(&LATEST, "S_n");
    page.result(&DEGREE, "U = S_p/S_f");
    page.result(&REMAINING, "S_r = S_f - S_p");
    time_of_target(page, forecast);
    page.heading(BAND);
    page.found(AGE, "t_a", Days.of(*age));
    page.found(
        t!("Settlement rate of the stabilised readings", "収束後の測定値に当てはめた沈下速度",),
        "v",
        MovementRate.of(level.rate),
    );
    page.found(t!("Standard error of the settlement rate", "沈下速度の標準誤差"), "s_v", MovementRate.of(level.error));
    page.found(t!("Settlement rate of a slow layer", "圧密の遅い層による沈下速度"), "w", MovementRate.of(*slow_rate)).note(t!(
        "The rate over the last three quarters of the record after loading. It is 0 unless it exceeds two standard \
         errors and is less than twice v.",
        "載荷完了後の記録の最後の 3/4 の沈下速度です。標準誤差の2倍を超え、かつ v の2倍未満の場合を除き、0 とします。",
    ));
    page.result(&LOW, "S_min = S_p");
    page.result(&HIGH, "S_max = S_p + max(5 max(v, s_v), 10 w) t_a").source(EMPIRICAL);
    page.result(&CAUTIOUS_DEGREE, "U_c = S_p/S_max");
}

fn asaoka_line(page: &mut Explanation, forecast: &Forecast, asaoka: &Asaoka) {
    page.heading(BY_ASAOKA);
    page.found(t!("Start of the fit", "当てはめの開始時点"), "t_s", forecast.moment(asaoka.start())).note(t!(
        "This is the earliest time, in the first half of the record after loading, beyond which a later start \
         does not clearly raise the forecast.",
        "載荷完了後の記録の前半で、それ以上遅らせても予測値が明らかには増えない最も早い時点です。",
    ));
    page.found(INTERVAL.label, "Δt", Days.of(asaoka.interval));
    page.state(t!("Relation between successive settlements", "1つ前の沈下量との関係"), "S_j = β_0 + β_1 S_i")
        .source(&ASAOKA_1978)
        .note(
            t!("The line is fitted by least squares to {count} pairs.", "{count}組の値への最小二乗法です。",)
                .with("count", asaoka.pairs.len()),
        );
    page.found(t!("Intercept", "切片"), "β_0", Movement.of(asaoka.line.intercept));
    page.found(t!("Slope", "傾き"), "β_1", Ratio.of(asaoka.line.slope));
}

fn asaoka_limit(page: &mut Explanation, forecast: &Forecast) {
    page.result(&ASAOKA, "S_f = β_0/(1 - β_1)");
    page.found_result(&LATEST, "S_n");
    page.result(&DEGREE, "U = S_n/S_f");
    page.result(&REMAINING, "S_r = max(0, S_f - S_n)");
    time_of_target(page, forecast);
}

fn time_of_target(page: &mut Explanation, forecast: &Forecast) {
    let reached = t!(
        "The time at which the settlement reaches the target fraction of the forecast. It is interpolated if the \
         readings have passed the target, and is otherwise taken from the fitted curve.{origin}",
        "沈下量が予測値の目標割合に達する時点です。測定値がすでに超えていれば測定値の内挿、\
         そうでなければ予測曲線から求めます。{origin}",
    );
    let origin = if forecast.dated {
        t!(" It is counted from the first reading.", "最初の測定からの日数です。")
    } else {
        Text::NONE
    };
    page.found_result(&TARGET_TIME, "t_U").note(reached.with("origin", origin));
    page.found_result(&TARGET_DATE, "t_U");
}

fn band(page: &mut Explanation, forecast: &Forecast, outlook: &Outlook) {
    let Tail { periods, length, allowance, .. } = &outlook.tail;
    page.heading(BAND);
    page.found(t!("Settlement at the end of loading", "載荷完了時の沈下量"), "S_0", Movement.of(allowance.loaded));
    page.found(AGE, "t_a", Days.of(allowance.age));
    page.found(t!("Length of each period", "区間の長さ"), "t_p", Days.of(*length)).note(t!(
        "Each period is 28% of the record after loading. A rate is fitted by least squares to each of the last \
         three, and is shown as the settlement in one period. The last rate is taken as at least its standard \
         error.",
        "載荷完了後の記録の 28% です。最後の3区間の沈下速度を最小二乗法で求め、1区間あたりの沈下量で示します。最後の区間は標準誤差を下限とします。",
    ));
    let rates = [("D_1", periods[0].rate), ("D_2", periods[1].rate), ("D_3", allowance.rate)];
    for (period, (symbol, rate)) in periods.iter().zip(rates) {
        let title = t!("Settlement from {start} to {end}", "{start}〜{end} の沈下量");
        let title = title.with("start", forecast.moment(period.ends.0)).with("end", forecast.moment(period.ends.1));
        page.found(title, symbol, Movement.of(rate * length));
    }
    page.found(
        t!("Time since the middle of the last period", "最後の区間の中央からの時間"),
        "t_e",
        Days.of(allowance.lag),
    );
    page.found(t!("Decay time", "減衰時間"), "τ", Days.of(allowance.decay_time)).note(t!(
        "The time between the last two periods, divided by ln(D₂/D₃). It is at most five times the time since the \
         middle of loading, and at least Asaoka's −Δt/ln β₁.",
        "最後の2区間の間隔を ln(D₂/D₃) で割った値です。載荷期間の中央からの時間の5倍を上限、浅岡法の −Δt/ln β₁ を下限とします。",
    ));
    page.found(t!("Ratio of decay times", "減衰時間の比"), "g", Ratio.of(allowance.lengthening)).note(t!(
        "The decay time of the last two periods, divided by that of the first two, with three standard errors \
         subtracted from D₃. A ratio above 1 indicates a slower layer.",
        "後の2区間と前の2区間の減衰時間の比で、D₃ から標準誤差の3倍を引いて求めます。1 を超えるのは、圧密の遅い層が現れているときです。",
    ));
    page.step(
        t!("Extrapolated settlement", "外挿した沈下量"),
        "R_0 = D_3 τ/t_p",
        Movement.of(allowance.extrapolated()),
    );
    page.step(
        t!("Settlement increased for slower layers", "遅い層を見込んだ割増し"),
        "R_1 = g R_0 exp(-t_e/τ) (1 + 9 R_0/(S_n - S_0))",
        Movement.of(allowance.widened()),
    )
    .source(EMPIRICAL);
    page.step(
        t!("Allowance for residual settlement", "見込む残留沈下量"),
        "R = min(max(R_1, 0.05 S_n), 5 D_3 t_a/t_p)",
        Movement.of(allowance.remaining()),
    )
    .source(EMPIRICAL);
    page.found(
        t!("Maximum of the Asaoka forecasts", "浅岡法の予測値の最大"),
        "S_A",
        Movement.of(outlook.range_of_fits().1),
    )
    .note(t!(
        "The maximum of the forecasts in the sensitivity table and of the main forecast plus two standard \
             errors.",
        "開始時点と時間間隔を変えた表の予測値と、予測値の標準誤差の ±2 倍のうちの最大です。",
    ));
    page.step(
        t!("Cap on the upper bound", "予測幅の上限の制限値"),
        "S_b = S_n + max(max(0.3 S_n, 2 (S_f - S_n)), D_3 t_a/t_p)",
        Movement.of(allowance.bound(outlook.asaoka.limit())),
    )
    .source(EMPIRICAL);
    page.result(&HIGH, "S_max = min(max(S_A, S_n + R), S_b)");
    page.found_result(&LOW, "S_min").note(t!(
        "The minimum of the same forecasts, but not less than the latest reading.",
        "同じ予測値のうちの最小で、最新の測定値を下回らないようにしています。",
    ));
}

/// The upper bound is stated again, so that the verdict can be followed without the appendix.
fn cautious_degree(page: &mut Explanation) {
    page.heading(t!("Check against the target", "目標に対する照査"));
    page.found_result(&HIGH, "S_max").source(EMPIRICAL).note(t!(
        "The upper bound covers Asaoka's forecasts for other start times and intervals, and allows for slower layers.",
        "開始時点と時間間隔を変えた浅岡法の予測値を含み、圧密の遅い層を見込んだ上限値です。",
    ));
    page.result(&CAUTIOUS_DEGREE, "U_c = S_n/S_max");
}

fn hyperbola(page: &mut Explanation, fit: &Hyperbola) {
    page.heading(BY_HYPERBOLA);
    page.define("S_0", Movement.of(fit.start.1));
    page.state(t!("Hyperbola from the end of loading", "載荷完了からの時間と沈下量"), "t/(S - S_0) = a + t/S_∞")
        .source(&TAN_1991);
    page.found(
        t!("Settlement after loading, from the slope", "傾きから求めた載荷完了後の沈下量",),
        "S_∞",
        Movement.of(1.0 / fit.line.slope),
    );
    page.result(&HYPERBOLIC, "S_h = S_0 + S_∞");
    page.result(&HYPERBOLIC_DEGREE, "U_h = S_n/S_h");
}
