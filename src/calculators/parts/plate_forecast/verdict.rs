//! Reached, not reached or too early to tell, and what would settle it.

use super::fields::{CAUTIOUS_DEGREE, FROM};
use super::forecast::{Course, Forecast};
use crate::framework::prelude::*;
use crate::mechanics::forecast::{Doubt, Hyperbola, LEAST_READINGS, Plateau, Progress};

/// Why the load is not constant, and the edit that would settle that.
pub type Unsteady = (Message, SuggestedEdit);

/// `readings` is the table that they are in, and `target` is in percent.
pub fn judge(forecast: &Forecast, readings: &Field, unsteady: Option<Unsteady>, target: f64, report: &mut Report) {
    let degree = forecast.cautious_degree();
    let check =
        report.check("target-reached", CAUTIOUS_DEGREE.label, percent(degree), Limit::AtLeast(target).in_percent());
    check.in_case(
        t!("Latest reading, {when}", "最新の測定（{when}）").with("when", forecast.moment(forecast.latest().0)),
    );
    let too_early = t!("Too early to tell", "まだ判定できません");
    let reached = t!("Target reached", "目標に到達");
    match (unsteady, &forecast.course) {
        (Some((doubt, suggestion)), _) => {
            check
                .titled(t!("The load is not constant", "荷重が一定ではありません"))
                .undecided(doubt)
                .suggesting(suggestion);
        }
        (None, Course::Level(plateau, _)) if plateau.stopped_abruptly => {
            check
                .titled(too_early)
                .undecided(explain(Doubt::Stalls, forecast, target))
                .suggesting(SuggestedEdit::enter(&FROM));
        }
        (None, Course::Level(..)) if check.passes() => {
            check.titled(reached);
        }
        (None, Course::Level(plateau, _)) => {
            check
                .titled(too_early)
                .undecided(explain_plateau(plateau, degree))
                .suggesting(SuggestedEdit::enter(readings));
        }
        (None, Course::Slowing(outlook)) => match outlook.progress(target) {
            Progress::Reached => {
                check.titled(reached);
                note_hyperbola(forecast, target, report);
            }
            Progress::NotReached => {
                check.titled(t!("Target not reached", "目標に未到達"));
            }
            Progress::TooEarly(doubt) => {
                let settling = if matches!(doubt, Doubt::Quickens | Doubt::Stalls) { &FROM } else { readings };
                check
                    .titled(too_early)
                    .undecided(explain(doubt, forecast, target))
                    .suggesting(SuggestedEdit::enter(settling));
            }
        },
    }
    report.leaves_unchecked(t!(
        "secondary compression, slowly consolidating layers that the record does not yet show, other plates, and \
         the stability of the fill",
        "二次圧密、記録にまだ現れていない圧密の遅い層、他の沈下板、盛土の安定",
    ));
}

/// `degree` is the cautious one.
fn explain_plateau(plateau: &Plateau, degree: f64) -> Message {
    let message = if plateau.shows_a_slow_layer() {
        t!(
            "Settlement has nearly ended, but continues at a small steady rate, which suggests a slowly \
             consolidating layer. The degree of consolidation may be as low as {degree}. Take more readings.",
            "沈下はほぼ収束していますが、圧密の遅い層を示す小さな一定速度の沈下が続いています。圧密度は {degree} \
             にとどまる可能性があります。測定を続けてください。",
        )
    } else {
        t!(
            "Settlement appears to have ended, but survey error could hide continuing movement. The degree of \
             consolidation may be as low as {degree}. Take more readings.",
            "沈下は収束して見えますが、測量誤差に隠れた沈下を見込むと、圧密度は {degree} \
             にとどまる可能性があります。測定を続けてください。",
        )
    };
    message.with("degree", CAUTIOUS_DEGREE.shown(degree))
}

fn explain(doubt: Doubt, forecast: &Forecast, target: f64) -> Message {
    let ((low, high), settled) = (forecast.band(), forecast.settled());
    match doubt {
        Doubt::Quickens => t!(
            "Settlement accelerates within the record. If fill was added, correct the fill heights or the end of \
             loading. Otherwise, check the stability of the fill at once.",
            "記録の途中で沈下が加速しています。盛土を追加した場合は盛土高か載荷完了の時点を改め、そうでなければ直ちに盛土の安定を確認してください。",
        )
        .into(),
        Doubt::Stalls => t!(
            "The plate rebounds, or its settlement slows abruptly. Check when loading ended, and exclude readings \
             that are wrong or that follow unloading.",
            "沈下板が浮き上がるか、沈下が急に鈍っています。載荷完了の時点を確認し、誤った測定値や除荷後の測定値を除外してください。",
        )
        .into(),
        Doubt::FewReadings => {
            t!("Take at least {least} readings after loading.", "載荷完了後の測定値が{least}点以上になるまで測定してください。")
                .with("least", LEAST_READINGS)
        }
        Doubt::Brief => t!("The record after loading is too short. {advice}", "載荷完了後の記録が短すぎます。{advice}")
            .with("advice", advice(forecast, target)),
        Doubt::Straddles => t!(
            "The degree of consolidation is between {least} and {most}. {advice}",
            "圧密度は {least}〜{most} です。{advice}",
        )
            .with("least", percent(settled / high))
            .with("most", percent((settled / low).min(1.0)))
            .with("advice", advice(forecast, target)),
    }
}

/// How long to keep reading before `target` could show as reached.
pub fn advice(forecast: &Forecast, target: f64) -> Message {
    match forecast.outlook().and_then(|outlook| outlook.time_to_show(target)) {
        Some(time) => t!("Continue monitoring until about {when}.", "{when} 頃まで測定を続けてください。",)
            .with("when", forecast.moment(time.ceil())),
        None => t!(
            "Continue monitoring. The time to reach the target cannot be estimated yet.",
            "到達の見通しはまだ立ちません。測定を続けてください。",
        )
        .into(),
    }
}

fn note_hyperbola(forecast: &Forecast, target: f64, report: &mut Report) {
    let Some(limit) = forecast.hyperbola.as_ref().map(Hyperbola::limit) else { return };
    let degree = forecast.settled() / limit;
    if degree < target {
        let message = t!(
            "The hyperbolic method forecasts {high}, which gives a degree of consolidation of only {degree}. That \
             method assumes longer-lasting settlement, as in peat or in clay with marked secondary compression.",
            "双曲線法の予測値 {high} に対する圧密度は {degree} で、目標に達していません。双曲線法は、泥炭や二次圧密の大きい粘土のように沈下が長く続くと仮定します。",
        );
        let message = message
            .with("high", Message::rounded(Movement.of(limit), Digits::Millimetres))
            .with("degree", percent(degree));
        report.notice(Notice::note("target-in-doubt", message));
    }
}
