use super::*;

pub fn raise(inputs: &Record, forecast: &Forecast, fill: Option<&Fill>, report: &mut Report) {
    let Forecast { outlook, hyperbola, .. } = forecast;
    let (latest, (low, high)) = (outlook.latest().1, outlook.band());
    plate_forecast::caution(forecast, report);
    if let Some(fill) = fill.filter(|_| !inputs.has(&FROM)) {
        let message =
            t!("By the fill height, loading ended at {when}.", "盛土高から、載荷完了を {when} としています。");
        report.notice(
            Notice::note("loading-from-fill", message.with("when", forecast.moment(fill.filling.end))).at(&FROM),
        );
    } else if !inputs.has(&FROM) {
        let message = t!(
            "The load is taken as constant from the first reading. If filling went on after it, set the end of \
             loading.",
            "最初の測定から荷重は一定とみなしています。その後も盛土した場合は、載荷完了の時点を指定してください。",
        );
        report.notice(Notice::caution("loading-assumed-complete", message).at(&FROM));
    }
    if hyperbola.is_none() {
        report.notice(Notice::note(
            "no-hyperbola",
            t!(
                "The readings do not follow a hyperbola, so that forecast is left out.",
                "測定値が双曲線に当てはまらないため、双曲線法の予測は省略しています。",
            ),
        ));
    }
    let message = t!(
        "The band on the final settlement runs from {low} to {high}, so up to {more} may still come. Its top is an \
         empirical allowance for slower ground, not a guarantee.",
        "最終沈下量の予測幅は {low}〜{high} で、残留沈下量は最大 {more} と見込まれます。上限は圧密の遅い層を経験的に見込んだ値で、保証値ではありません。",
    );
    let message = message.with("low", Length.of(low)).with("high", Length.of(high));
    report.notice(Notice::note("forecast-band", message.with("more", Length.of(high - latest))));
}
