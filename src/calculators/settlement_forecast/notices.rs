use super::*;

pub fn raise(inputs: &Record, forecast: &Forecast, fill: Option<&Fill>, report: &mut Report) {
    let Forecast { outlook, hyperbola, record, .. } = forecast;
    let (limit, latest, (low, high)) = (outlook.asaoka.limit(), outlook.latest().1, outlook.band());
    if outlook.is_short() {
        let message = t!(
            "The record covers only {share} of the settlement expected after loading. Below about 60% a forecast is \
             unsure, and usually too low.",
            "記録は載荷完了後に見込まれる沈下の {share} しか含みません。60% \
             程度に満たない段階の予測は不確かで、過小になりがちです。",
        );
        report.notice(Notice::caution("short-record", message.with("share", Percent.of(100.0 * outlook.share_seen()))));
    }
    if limit < latest {
        let message = t!(
            "The forecast is below the latest reading. Settlement may have ended, or creep or a new load may be at \
             work. Try a later start.",
            "予測値が最新の測定値を下回っています。沈下が終了したか、二次圧密や追加の載荷が影響しています。\
             開始時点を遅らせてみてください。",
        );
        report.notice(Notice::caution("below-latest", message));
    }
    if record[0].1 > 0.5 * latest {
        let message = t!(
            "The first reading is already {first}, and it counts toward the degree. Check that it is settlement under \
             this load, and not a gauge's zero.",
            "最初の測定値がすでに {first} あり、圧密度に算入されます。計器の初期値ではなく、この荷重による沈下量であることを確認してください。",
        );
        report.notice(Notice::caution("large-first-reading", message.with("first", Length.of(record[0].1))));
    }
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
