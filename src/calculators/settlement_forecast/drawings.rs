use super::fields::*;
use super::fill::Fill;
use super::results::*;
use super::working::BY_HYPERBOLA;
use crate::calculators::parts::labels;
use crate::calculators::parts::plate_forecast::{BY_ASAOKA, Course, Forecast};
use crate::calculators::parts::reading_table::{HOW_TO_PICK, READINGS_TITLE, Readings, SETTLEMENT_NAME};
use crate::calculators::parts::settlement_plate::DATE;
use crate::framework::prelude::*;
use crate::mechanics::forecast::{Asaoka, Outlook};
use crate::mechanics::numeric::{Point, extent, interpolate};

pub fn draw(page: &mut Explanation, readings: &Readings, forecast: &Forecast, fill: Option<&Fill>, reached_at: f64) {
    record(page, readings, forecast, fill, reached_at);
    if let Some(outlook) = forecast.outlook() {
        asaoka(page, &outlook.asaoka);
    }
    page.in_appendix(|page| hyperbolic(page, forecast));
}

fn hyperbolic(page: &mut Explanation, forecast: &Forecast) {
    if let Some(fit) = &forecast.hyperbola {
        let mut plot = page.plot(
            Scale::linear(t!("Time since the end of loading", "載荷完了からの時間"), Days).from(0.0),
            Scale::linear(Text::neutral("t / (S − S₀)"), TimePerLength).from(0.0),
        );
        plot.series(
            BY_HYPERBOLA,
            Pen::Line,
            Tone::Accent,
            [0.0, forecast.latest().0 - fit.start.0].map(|time| (time, fit.line.at(time))),
        );
        plot.series(READINGS_TITLE, Pen::Dots, Tone::Ink, fit.points.iter().copied());
        page.chart("hyperbolic", t!("Hyperbolic construction", "双曲線法の作図"), plot);
    }
}

fn record(page: &mut Explanation, readings: &Readings, forecast: &Forecast, fill: Option<&Fill>, reached_at: f64) {
    let (first, latest, (from, loaded)) = (forecast.record[0].0, forecast.latest(), forecast.loaded());
    // Set by the record alone, so that the axis stays still while the handle is dragged.
    let end = latest.0 + 1.2 * (latest.0 - first);
    let across = if forecast.dated { Scale::linear(DATE.label, Date) } else { Scale::linear(labels::TIME, Days) };
    let least = extent(forecast.record.iter().map(|reading| reading.1)).0;
    let down = Scale::linear(SETTLEMENT_NAME, Movement).reversed();
    let down = if (0.0..0.2 * latest.1).contains(&least) { down.from(0.0) } else { down };
    // A margin keeps a handle on the first reading off the labels.
    let across = across.from(first - 0.03 * (end - first)).to(end);
    let mut plot = page.plot(across, down);
    plot.series(t!("Forecast range", "予測幅"), Pen::Tint, Tone::Accent, band(forecast, end));
    plot.series(ASAOKA.label, Pen::Dotted, Tone::Accent, [first, end].map(|time| (time, forecast.limit())));
    if let Some(fit) = &forecast.hyperbola {
        plot.series(BY_HYPERBOLA, Pen::Dashed, Tone::Water, spaced(from, end, 40).map(|time| (time, fit.at(time))));
    }
    let (name, curve) = forecast.curve(end);
    plot.series(name, Pen::Bold, Tone::Accent, curve);
    plot.guide(FROM.label, Pen::Thin, Tone::Warning, Plot::vertical(from));
    readings.plot(&mut plot);
    let target = match forecast.outlook() {
        Some(outlook) if reached_at > latest.0 => outlook.asaoka.at(reached_at),
        _ => interpolate(&forecast.record, reached_at),
    };
    let target = (reached_at > from).then_some((reached_at, target));
    plot.series(t!("Target (Asaoka)", "目標（浅岡法）"), Pen::Target, Tone::Warning, target);
    plot.sliding_handle(&FROM, (from, loaded));
    let plots = fill.map(|fill| fill.plot(page, across)).into_iter().chain([plot]).collect();
    page.panels("forecast", t!("Settlement against time", "沈下の経時変化と予測"), 1, plots);
    page.hint(HOW_TO_PICK);
}

/// The outline of the band, from the latest reading to `end`.
fn band(forecast: &Forecast, end: f64) -> Vec<Point> {
    let (now, settled, (low, high)) = (forecast.latest().0, forecast.settled(), forecast.band());
    let Course::Slowing(Outlook { asaoka, tail, .. }) = &forecast.course else {
        return Plot::rectangle((now, low), (end, high)).to_vec();
    };
    let toward = |limit: f64, rate: f64| {
        spaced(now, end, 16).map(move |time| (time, limit - (limit - settled) * (-rate * (time - now)).exp()))
    };
    // The top of the band stands for slower ground, so it sets off at the plate's own pace.
    let pace = tail.allowance.rate.max(asaoka.rate() * (asaoka.limit() - settled));
    toward(low, asaoka.rate()).chain(toward(high, asaoka.rate().min(pace / (high - settled))).rev()).collect()
}

fn asaoka(page: &mut Explanation, fit: &Asaoka) {
    let (start, limit) = (fit.pairs[0].0, fit.limit());
    let ends = [start - 0.1 * (limit - start), limit + 0.1 * (limit - start)];
    let mut plot = page.plot(
        Scale::linear(t!("Settlement at the previous interval", "1つ前の沈下量"), Movement),
        Scale::linear(SETTLEMENT_NAME, Movement),
    );
    plot.series(t!("45° line", "45° 線"), Pen::Dashed, Tone::Muted, ends.map(|s| (s, s)));
    plot.series(BY_ASAOKA, Pen::Line, Tone::Accent, ends.map(|s| (s, fit.line.at(s))));
    plot.series(READINGS_TITLE, Pen::Dots, Tone::Ink, fit.pairs.iter().copied());
    plot.series(ASAOKA.shown(limit), Pen::Target, Tone::Warning, [(limit, limit)]);
    page.chart("asaoka", t!("Asaoka's construction", "浅岡法の作図"), plot);
}
