use super::working::{BY_ASAOKA, BY_HYPERBOLA};
use super::*;
use crate::calculators::parts::labels;
use crate::mechanics::numeric::interpolate;

pub fn draw(page: &mut Explanation, readings: &Readings, forecast: &Forecast, fill: Option<&Fill>, reached_at: f64) {
    record(page, readings, forecast, fill, reached_at);
    asaoka(page, &forecast.outlook.asaoka);
    if let Some(fit) = &forecast.hyperbola {
        let mut plot = page.plot(
            Scale::linear(t!("Time after loading", "載荷完了からの時間"), Days).from(0.0),
            Scale::linear(Text::neutral("t / (S − S₀)"), TimePerLength).from(0.0),
        );
        plot.series(
            BY_HYPERBOLA,
            Pen::Line,
            Tone::Accent,
            [0.0, forecast.outlook.latest().0 - fit.start.0].map(|time| (time, fit.line.at(time))),
        );
        plot.series(READINGS_TITLE, Pen::Dots, Tone::Ink, fit.points.iter().copied());
        page.chart("hyperbolic", t!("The hyperbolic construction", "双曲線法の作図"), plot);
    }
}

fn record(page: &mut Explanation, readings: &Readings, forecast: &Forecast, fill: Option<&Fill>, reached_at: f64) {
    let outlook = &forecast.outlook;
    let (asaoka, latest, (from, loaded)) = (&outlook.asaoka, outlook.latest(), outlook.loaded());
    // Set by the record alone, so that the axis stays still while the handle is dragged.
    let (first, (low, high)) = (forecast.record[0].0, outlook.band());
    let end = latest.0 + 1.2 * (latest.0 - first);
    let across = if forecast.dated { Scale::linear(DATE.label, Date) } else { Scale::linear(labels::TIME, Days) };
    let least = extent(forecast.record.iter().map(|reading| reading.1)).0;
    let down = Scale::linear(SETTLEMENT_NAME, Length).reversed();
    let down = if (0.0..0.2 * latest.1).contains(&least) { down.from(0.0) } else { down };
    // A margin keeps a handle on the first reading off the labels.
    let across = across.from(first - 0.03 * (end - first)).to(end);
    let mut plot = page.plot(across, down);
    let toward = |limit: f64, rate: f64| {
        spaced(latest.0, end, 16)
            .map(move |time| (time, limit - (limit - latest.1) * (-rate * (time - latest.0)).exp()))
    };
    // The top of the band stands for slower ground, so it sets off at the plate's own pace.
    let pace = outlook.tail.allowance.rate.max(asaoka.rate() * (asaoka.limit() - latest.1));
    let edges = toward(low, asaoka.rate()).chain(toward(high, asaoka.rate().min(pace / (high - latest.1))).rev());
    plot.series(t!("Band", "予測幅"), Pen::Tint, Tone::Accent, edges);
    plot.series(ASAOKA.label, Pen::Dotted, Tone::Accent, [(first, asaoka.limit()), (end, asaoka.limit())]);
    if let Some(fit) = &forecast.hyperbola {
        plot.series(BY_HYPERBOLA, Pen::Dashed, Tone::Water, spaced(from, end, 40).map(|time| (time, fit.at(time))));
    }
    plot.series(
        BY_ASAOKA,
        Pen::Bold,
        Tone::Accent,
        spaced(asaoka.start(), end, 40).map(|time| (time, asaoka.at(time))),
    );
    plot.guide(FROM.label, Pen::Thin, Tone::Warning, Plot::vertical(from));
    readings.plot(&mut plot);
    plot.series(
        t!("Target (Asaoka)", "目標（浅岡法）"),
        Pen::Target,
        Tone::Warning,
        (reached_at > from).then(|| {
            (
                reached_at,
                if reached_at < latest.0 { interpolate(&forecast.record, reached_at) } else { asaoka.at(reached_at) },
            )
        }),
    );
    plot.handle(&FROM, (from, loaded));
    let plots = fill.map(|fill| fill.plot(page, across)).into_iter().chain([plot]).collect();
    page.panels("forecast", t!("Settlement against time", "沈下の経時変化と予測"), 1, plots);
    page.hint(HOW_TO_PICK);
}

fn asaoka(page: &mut Explanation, fit: &Asaoka) {
    let (start, limit) = (fit.pairs[0].0, fit.limit());
    let ends = [start - 0.1 * (limit - start), limit + 0.1 * (limit - start)];
    let mut plot = page
        .plot(Scale::linear(t!("Settlement before", "1つ前の沈下量"), Length), Scale::linear(SETTLEMENT_NAME, Length));
    plot.series(t!("No more settlement", "沈下が止まる線"), Pen::Dashed, Tone::Muted, ends.map(|s| (s, s)));
    plot.series(BY_ASAOKA, Pen::Line, Tone::Accent, ends.map(|s| (s, fit.line.at(s))));
    plot.series(READINGS_TITLE, Pen::Dots, Tone::Ink, fit.pairs.iter().copied());
    plot.series(ASAOKA.shown(limit), Pen::Target, Tone::Warning, [(limit, limit)]);
    page.chart("asaoka", t!("Asaoka's construction", "浅岡法の作図"), plot);
}
