use super::fields::*;
use super::fill::Fill;
use super::results::{HIGH, LOW, REMAINING};
use crate::calculators::parts::drain_layout;
use crate::calculators::parts::plate_forecast::{self, Course, Forecast};
use crate::calculators::parts::settling::TARGET_DEGREE;
use crate::framework::prelude::*;
use crate::mechanics::forecast::{Doubt, Progress};

/// For a plate that has only to go on settling.
pub fn time_of_pass(forecast: &Forecast, target: f64, report: &mut Report) {
    let Course::Slowing(outlook) = &forecast.course else { return };
    if let Progress::NotReached | Progress::TooEarly(Doubt::Brief | Doubt::Straddles) = outlook.progress(target) {
        let message = t!(
            "Do not base the programme on Asaoka's time to target, because the verdict uses the conservative \
             degree of consolidation. {advice}",
            "浅岡法の到達時期で工程を決めないでください。判定は安全側の圧密度によります。{advice}",
        );
        report.notice(Notice::note("time-of-pass", message.with("advice", plate_forecast::advice(forecast, target))));
    }
}

pub fn raise(inputs: &Inputs, forecast: &Forecast, fill: Option<&Fill>, report: &mut Report) {
    let (settled, (low, high)) = (forecast.settled(), forecast.band());
    plate_forecast::raise(forecast, inputs.number(&TARGET_DEGREE), report);
    if let Some(fill) = fill.filter(|_| !inputs.has(&FROM)) {
        let message =
            t!("The fill heights show that loading ended at {when}.", "盛土高から、載荷完了を {when} としています。",);
        report.notice(
            Notice::note("loading-from-fill", message.with("when", forecast.moment(fill.filling.end))).at(&FROM),
        );
    } else if !inputs.has(&FROM) {
        let message = t!(
            "The load is taken as constant from the first reading. If filling continued after that reading, set \
             the end of loading.",
            "最初の測定から荷重は一定とみなしています。その後も盛土した場合は、載荷完了の時点を指定してください。",
        );
        report.notice(
            Notice::note("loading-assumed-complete", message).at(&FROM).suggesting(SuggestedEdit::enter(&FROM)),
        );
    }
    if forecast.outlook().is_none() && drain_layout::cell(inputs).is_some() {
        let message = t!(
            "Asaoka's method finds no decay in these readings, so ch cannot be back-calculated.",
            "この測定値からは浅岡法で沈下の減衰が求まらないため、ch は逆算できません。",
        );
        report.notice(Notice::note("no-decay", message));
    }
    if forecast.hyperbola.is_none() && matches!(forecast.course, Course::Slowing(_)) {
        report.notice(Notice::note(
            "no-hyperbola",
            t!(
                "The readings do not follow a hyperbola, so the hyperbolic method gives no forecast.",
                "測定値が双曲線に当てはまらないため、双曲線法の予測は省略しています。",
            ),
        ));
    }
    let message = t!(
        "The forecast range of the final settlement is {low} to {high}, so the residual settlement may be up to \
         {more}. The upper bound is an empirical allowance for slower layers, not a guarantee.",
        "最終沈下量の予測幅は {low}〜{high} で、残留沈下量は最大 {more} と見込まれます。上限は圧密の遅い層を経験的に見込んだ値で、保証値ではありません。",
    );
    let message = message.with("low", LOW.shown(low)).with("high", HIGH.shown(high));
    report.notice(Notice::note("forecast-band", message.with("more", REMAINING.shown(high - settled))));
}
