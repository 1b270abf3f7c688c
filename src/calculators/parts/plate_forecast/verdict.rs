//! Reached, not reached or too early to tell, and what would settle it.

use super::*;
use crate::mechanics::forecast::{Doubt, LEAST_READINGS, Progress};

/// `target` is in percent. `unsteady` says why the load is not constant, if it is not.
pub fn judge(forecast: &Forecast, unsteady: Option<Message>, target: f64, report: &mut Report) {
    let (progress, degree) = (forecast.outlook.progress(target / 100.0), forecast.cautious_degree());
    let check = report.check("target-reached", CAUTIOUS_DEGREE.label, Percent.of(degree), Limit::AtLeast(target));
    let is_steady = unsteady.is_none();
    match (unsteady, progress) {
        (Some(doubt), _) => check.titled(t!("The load is not constant", "荷重が一定ではありません")).undecided(doubt),
        (None, Progress::Reached) => check.titled(t!("Reached", "目標に到達")),
        (None, Progress::NotReached) => check.titled(t!("Not reached", "目標に未到達")),
        (None, Progress::TooEarly(doubt)) => {
            check.titled(t!("Too early to tell", "まだ判定できません")).undecided(explain(doubt, forecast, target))
        }
    };
    report.leaves_unchecked(t!(
        "creep, a slow layer that the record does not yet show, other plates, and the fill's stability",
        "二次圧密、記録にまだ現れていない圧密の遅い層、他の沈下板、盛土の安定",
    ));
    if !is_steady {
        return;
    }
    if progress == Progress::Reached {
        warn_of_hyperbola(forecast, target, report);
    } else if matches!(progress, Progress::NotReached | Progress::TooEarly(Doubt::Brief | Doubt::Straddles)) {
        let message = t!(
            "Do not plan on Asaoka's time of the target: a pass needs the cautious degree. {advice}",
            "浅岡法の到達時期で工程を決めないでください。判定は安全側の圧密度によります。{advice}",
        );
        report.notice(Notice::note("time-of-pass", message.with("advice", advice(forecast, target))));
    }
}

fn explain(doubt: Doubt, forecast: &Forecast, target: f64) -> Message {
    let ((low, high), settled) = (forecast.outlook.band(), forecast.outlook.latest().1);
    match doubt {
        Doubt::Quickens => t!(
            "Settlement speeds up within the record. If fill was added, correct the fill heights or the end of loading; if not, check the \
             fill's stability at once.",
            "記録の途中で沈下が加速しています。盛土を追加した場合は盛土高か載荷完了の時点を改め、そうでなければ直ちに盛土の安定を確認してください。",
        )
        .into(),
        Doubt::Stalls => t!(
            "The plate rises or stops short of its trend. Check when loading ended, and leave out readings that are \
             wrong or follow unloading.",
            "沈下板が浮き上がるか、沈下が急に鈍っています。載荷完了の時点を確認し、誤った測定値や除荷後の測定値を除外してください。",
        )
        .into(),
        Doubt::FewReadings => {
            t!("Take at least {least} readings after loading.", "載荷完了後の測定値が{least}点以上になるまで測定してください。")
                .with("least", LEAST_READINGS)
        }
        Doubt::Brief => t!("The record after loading is too short. {advice}", "載荷完了後の記録が短すぎます。{advice}")
            .with("advice", advice(forecast, target)),
        Doubt::Straddles => t!("The degree is between {least} and {most}. {advice}", "圧密度は {least}〜{most} です。{advice}")
            .with("least", Percent.of(100.0 * settled / high))
            .with("most", Percent.of(100.0 * (settled / low).min(1.0)))
            .with("advice", advice(forecast, target)),
    }
}

fn advice(forecast: &Forecast, target: f64) -> Message {
    match forecast.outlook.time_to_show(target / 100.0) {
        Some(time) => t!("Keep reading until about {when}.", "{when} 頃まで測定を続けてください。")
            .with("when", forecast.moment(time.ceil())),
        None => {
            t!("Keep reading; no end is in sight yet.", "到達の見通しはまだ立ちません。測定を続けてください。").into()
        }
    }
}

fn warn_of_hyperbola(forecast: &Forecast, target: f64, report: &mut Report) {
    let Some(limit) = forecast.hyperbola.as_ref().map(Hyperbola::limit) else { return };
    let degree = 100.0 * forecast.outlook.latest().1 / limit;
    if degree < target {
        let message = t!(
            "By the hyperbolic forecast, {high}, only {degree} is reached. It assumes a longer tail, as in peat or \
             clay that creeps.",
            "双曲線法の予測値 {high} に対する圧密度は {degree} で、目標に達していません。双曲線法は、泥炭や二次圧密の大きい粘土のように沈下が長く続くと仮定します。",
        );
        let message = message.with("high", Length.of(limit)).with("degree", Percent.of(degree));
        report.notice(Notice::caution("target-in-doubt", message));
    }
}
