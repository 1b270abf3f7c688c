use super::*;

pub const BY_ASAOKA: Text = t("Asaoka", "浅岡法");
pub const BY_HYPERBOLA: Text = t("Hyperbolic", "双曲線法");

pub fn write(page: &mut Explanation, inputs: &Record, Forecast { asaoka, hyperbola, dated, .. }: &Forecast) {
    page.heading(BY_ASAOKA);
    page.found(INTERVAL.label, "Δt", Days.of(asaoka.interval));
    page.state(t("Each settlement from the one before", "1つ前の沈下量との関係"), "S_j = β_0 + β_1 S_i")
        .extension(ASAOKA_1978.short)
        .note(
            t("Least squares on {count} pairs.", "{count}組の値への最小二乗法です。").with("count", asaoka.pairs.len()),
        );
    page.found(t("Intercept", "切片"), "β_0", Length.of(asaoka.line.intercept));
    page.found(t("Slope", "傾き"), "β_1", Ratio.of(asaoka.line.slope));
    page.result(&ASAOKA, "S_f = β_0/(1 - β_1)");
    page.found_result(&LATEST, "S_n");
    page.result(&DEGREE, "U = S_n/S_f");
    page.result(&REMAINING, "S_r = max(0, S_f - S_n)");
    let reached = t(
        "When the settlement reaches the target share of the forecast: between two readings if they have passed it, \
         and otherwise on the fitted curve.{origin}",
        "沈下量が予測値の目標割合に達する時点です。測定値がすでに超えていれば測定値の内挿、\
         そうでなければ予測曲線から求めます。{origin}",
    );
    let origin = if *dated {
        t(" It is counted from the first reading.", "最初の測定からの日数です。")
    } else {
        Text::NONE
    };
    page.found_result(&TARGET_TIME, "t_U").note(reached.with("origin", origin));
    page.found_result(&TARGET_DATE, "t_U");
    page.found_result(&LOW, "S_min").note(t(
        "The band holds every forecast in the table of other starts and intervals, and two standard errors on each \
         side of this one. Its low end is kept from falling below the latest reading.",
        "予測幅は、開始時点と時間間隔を変えた表のすべての予測値と、この予測値の標準誤差の ±2 \
         倍を含みます。下限は最新の測定値を下回らないようにしています。",
    ));
    page.found_result(&HIGH, "S_max");
    if let Some(fit) = hyperbola {
        page.heading(BY_HYPERBOLA);
        page.state(t("Counted from the end of loading", "載荷完了からの時間と沈下量"), "t/(S - S_0) = a + t/S_∞")
            .extension(BY_HYPERBOLA);
        page.found(t("Settlement at the end of loading", "載荷完了時の沈下量"), "S_0", Length.of(fit.start.1));
        page.found(
            t("Settlement after it, from the slope", "傾きから求めたその後の沈下量"),
            "S_∞",
            Length.of(1.0 / fit.line.slope),
        );
        page.result(&HYPERBOLIC, "S_h = S_0 + S_∞");
        page.result(&HYPERBOLIC_DEGREE, "U_h = S_n/S_h");
    }
    if let Some(cell) = drains::cell(inputs) {
        page.heading(CH.label);
        drains::working(page, inputs, &cell, 0.0);
        page.result(&CH, "c_h = -ln(β_1) μ d_e²/(8 Δt)").source(drains::BARRON).note(t(
            "All flow is taken to go to the drains, so any vertical flow makes this a little high.",
            "排水はすべてドレーンによるとみなすため、鉛直排水がある場合はやや大きめの値になります。",
        ));
    }
}
