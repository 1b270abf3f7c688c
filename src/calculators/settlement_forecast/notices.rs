use super::*;

pub fn raise(inputs: &Record, forecast: &Forecast, report: &mut Report) {
    let Forecast { asaoka, latest: (_, latest), hyperbola, .. } = forecast;
    let (limit, start, (low, high)) = (asaoka.limit(), asaoka.pairs[0].0, forecast.band());
    if latest - start < 0.6 * (limit - start) {
        let message = t(
            "The record covers only {share} of the settlement expected after loading. Below about 60% a forecast is \
             unsure, and usually too low.",
            "記録は載荷完了後に見込まれる沈下の {share} しか含みません。60% \
             程度に満たない段階の予測は不確かで、過小になりがちです。",
        );
        report.notice(Notice::caution(
            "short-record",
            message.with("share", Percent.of(100.0 * (latest - start) / (limit - start))),
        ));
    }
    if limit < *latest {
        let message = t(
            "The forecast is below the latest reading. Settlement may have ended, or creep or a new load may be at \
             work. Try a later start.",
            "予測値が最新の測定値を下回っています。沈下が終了したか、二次圧密や追加の載荷が影響しています。\
             開始時点を遅らせてみてください。",
        );
        report.notice(Notice::caution("below-latest", message));
    }
    let target = inputs.number(&TARGET_DEGREE) / 100.0;
    let (pessimistic, which) = match hyperbola.as_ref().map(Hyperbola::limit).filter(|limit| *limit > high) {
        Some(limit) => (limit, t("the hyperbolic forecast", "双曲線法の予測値")),
        None => (high, t("the high end of its band", "予測幅の上限")),
    };
    if (target * limit..target * pessimistic).contains(latest) {
        let message = t(
            "The verdict is by Asaoka's forecast. By {which}, {high}, only {degree} is reached and the target is not \
             met. More readings may narrow the gap.",
            "判定は浅岡法によるものです。{which} {high} に対する圧密度は {degree} \
             で、目標に達していません。測定を続けると差が小さくなることがあります。",
        );
        let message = message.with("which", which).with("high", Length.of(pessimistic));
        report.notice(Notice::caution(
            "target-in-doubt",
            message.with("degree", Percent.of(100.0 * latest / pessimistic)),
        ));
    }
    if !inputs.has(&FROM) {
        let message = t(
            "The load is taken as constant from the first reading. If filling went on after it, set the end of \
             loading.",
            "最初の測定から荷重は一定とみなしています。その後も盛土した場合は、載荷完了の時点を指定してください。",
        );
        report
            .notice(Notice { path: Some(FROM.key.to_owned()), ..Notice::caution("loading-assumed-complete", message) });
    }
    if let Some(cell) = drains::cell(inputs) {
        let message = t(
            "ch holds for drains of {drain} diameter, each serving a circle of {circle}. Check that these are the \
             drains under this plate.",
            "ch は、ドレーン径 {drain}、有効径 {circle} \
             として逆算した値です。この沈下板の位置のドレーンと一致するか確認してください。",
        );
        let message =
            message.with("drain", Length.of(cell.drain_diameter)).with("circle", Length.of(cell.influence_diameter));
        report.notice(Notice::note("ch-from-drains", message));
    }
    if hyperbola.is_none() {
        report.notice(Notice::note(
            "no-hyperbola",
            t(
                "The readings do not follow a hyperbola, so that forecast is left out.",
                "測定値が双曲線に当てはまらないため、双曲線法の予測は省略しています。",
            ),
        ));
    }
    let message = t(
        "With other starts and intervals, and the readings' scatter, Asaoka's forecast runs from {low} to {high}. It \
         leaves out secondary compression. The hyperbolic forecast is usually higher.",
        "開始時点・時間間隔・測定値のばらつきを考慮すると、浅岡法の予測は {low}〜{high} \
         です。二次圧密は含みません。双曲線法の予測は通常これより大きくなります。",
    );
    report.notice(Notice::note("forecast-band", message.with("low", Length.of(low)).with("high", Length.of(high))));
}
