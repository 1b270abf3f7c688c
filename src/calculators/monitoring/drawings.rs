//! One instrument: its record, its path on the stability charts, and its forecast.

use super::analysis::Analysis;
use super::fields::*;
use super::results::*;
use super::{options, words};
use crate::calculators::parts::labels;
use crate::calculators::parts::reading_table::READINGS_TITLE;
use crate::framework::prelude::*;
use crate::mechanics::monitoring::{Gauge, Instrument, Quantity, Reason, Site, Slope, Standing, Verdict, contours};
use crate::mechanics::numeric::rate::FittedRate;
use crate::mechanics::numeric::{Point, thinned};

pub fn draw(page: &mut Explanation, analysis @ Analysis { site, .. }: &Analysis) {
    let Some(shown) = analysis.shown else { return };
    let instrument = &site.instruments[shown];
    history(page, analysis, shown);
    if !path(site, instrument).is_empty() {
        stability(page, site, instrument);
        page.in_appendix(|page| spreading(page, site, instrument, site.standings[shown].slope));
    }
}

fn history(page: &mut Explanation, analysis @ Analysis { site, .. }: &Analysis, shown: usize) {
    let (instrument, today) = (&site.instruments[shown], site.rules.today);
    let Some(first) = instrument.rows.first().map(|row| row.time.min(today - 1.0)) else { return };
    let forecast = analysis.outlooks[shown].as_ref().and_then(|outlook| outlook.forecast.as_ref());
    let end = today + (today - first) * if forecast.is_some() { 0.6 } else { 0.05 };
    let across = if analysis.is_dated { Scale::linear(DATE.label, Date) } else { Scale::linear(labels::TIME, Days) };
    let across = across.from(first - 0.02 * (end - first)).to(end);
    let panel = |quantity: Quantity| {
        let (series, output) = (instrument.series(quantity), &LATEST[quantity as usize]);
        let up = Scale::linear(output.label, output.measure);
        let mut plot = match quantity {
            Quantity::Fill => page.plot(across, up.from(0.0)).short(),
            Quantity::Settlement => page.plot(across, up.reversed()),
            _ => page.plot(across, up),
        };
        plot.guide(TODAY.label, Pen::Dashed, Tone::Muted, Plot::vertical(today));
        if quantity == Quantity::Fill {
            let held = series.points.windows(2).flat_map(|pair| [pair[0], (pair[1].0, pair[0].1)]);
            let mut steps: Vec<_> =
                held.chain(series.latest().into_iter().flat_map(|last| [last, (today.max(last.0), last.1)])).collect();
            steps.dedup();
            plot.series(Text::NONE, Pen::Line, Tone::Ink, steps);
            let planned = instrument.final_fill(&site.rules).into_iter();
            plot.series(
                FINAL_FILL.label,
                Pen::Dotted,
                Tone::Muted,
                planned.flat_map(|fill| [(first, fill), (end, fill)]),
            );
            let filled = instrument.loading.end.and_then(|time| Some((time, series.held(time)?)));
            plot.series(END_OF_FILLING, Pen::Rings, Tone::Accent, filled);
            return plot;
        }
        if let Some(fit) = forecast.filter(|_| quantity == Quantity::Settlement) {
            let (method, curve) = fit.curve(end);
            plot.series(
                t!("Forecast ({method})", "予測（{method}）").with("method", method),
                Pen::Bold,
                Tone::Accent,
                curve,
            );
            plot.series(
                t!("Final settlement, conservative estimate", "最終沈下量（安全側）"),
                Pen::Dotted,
                Tone::Accent,
                [first, end].map(|time| (time, fit.band().1)),
            );
        }
        plot.draw(Pen::Thin, Tone::Ink, thinned(&series.points, (end - first) / 1000.0));
        for (name, pen, tone, is_omitted) in [
            (READINGS_TITLE, Pen::Dots, Tone::Ink, false),
            (t!("Excluded readings", "除外した値"), Pen::Crosses, Tone::Muted, true),
        ] {
            let rows: Vec<_> = series
                .entries
                .iter()
                .filter(|entry| entry.is_omitted == is_omitted)
                .map(|entry| (entry.row, entry.point))
                .collect();
            plot.readings(name, pen, tone, &READINGS, &rows);
        }
        plot.exclude_by(&EXCLUSIONS[quantity as usize]);
        trends(&mut plot, &site.standings[shown], quantity);
        let doubts =
            site.standings[shown].doubts.iter().filter(|doubt| doubt.quantity == quantity && !doubt.is_checked);
        plot.guide(t!("Suspect readings", "疑わしい値"), Pen::Target, Tone::Warning, doubts.map(|doubt| doubt.point));
        plot
    };
    let plots = Quantity::ALL
        .into_iter()
        .filter(|quantity| !instrument.series(*quantity).entries.is_empty())
        .map(panel)
        .collect();
    page.panels("history", t!("Fill thickness and readings against time", "盛土厚と観測値の経時変化"), 1, plots);
    page.name_chart(&page.locale.say(words::title(instrument)));
    page.hint(t!("Touch a reading to exclude it.", "測定値をタップすると除外できます。"));
}

/// The lines behind the trends that were found in one quantity.
fn trends(plot: &mut Plot, standing: &Standing, quantity: Quantity) {
    let (name, movement) = match quantity {
        Quantity::Fill => return,
        Quantity::Settlement => (HEAVE.label, standing.heave()),
        Quantity::Pressure => (PRESSURE_RISE.label, standing.pressure_rise()),
        Quantity::Displacement => {
            (SLOPE_WINDOW, standing.slope.filter(|slope| slope.is_significant).map(|slope| slope.movement))
        }
    };
    let tone = if quantity == Quantity::Displacement { Tone::Accent } else { Tone::Warning };
    plot.series(name, Pen::Bold, tone, movement.into_iter().flat_map(|movement| movement.ends));
    for (_, acceleration) in standing.accelerations.iter().filter(|(of, _)| *of == quantity) {
        let lines = acceleration.periods.iter().flat_map(FittedRate::line);
        plot.series(words::kind_of(Reason::Accelerating(quantity)).1, Pen::Dashed, Tone::Warning, lines);
    }
}

/// S and δ at each of a peg's readings.
fn movement(site: &Site, peg: &Instrument) -> Vec<Point> {
    let point = |&(time, moved): &Point| Some((site.instruments[peg.plate?].settlement.at(time)?, moved.abs()));
    peg.displacement.points.iter().filter_map(point).collect()
}

/// S and δ/S, with S raised to the survey's tolerance if it is less.
pub fn path(site: &Site, peg: &Instrument) -> Vec<Point> {
    let raised = movement(site, peg).into_iter().map(|(settled, moved)| (settled.max(site.rules.tolerance), moved));
    raised.map(|(settled, moved)| (settled, moved / settled)).collect()
}

fn track(plot: &mut Plot, points: Vec<Point>) {
    let latest = points.last().copied();
    plot.series(t!("Observed path", "これまでの経路"), Pen::Bold, Tone::Accent, points);
    plot.series(t!("Latest reading", "最新値"), Pen::Target, Tone::Accent, latest);
}

fn stability(page: &mut Explanation, site: &Site, peg: &Instrument) {
    let path = path(site, peg);
    let (settled, x) = path[path.len() - 1];
    let (right, top) = (page.axis_end(Ratio, (1.2 * x).max(1.0)), page.axis_end(Movement, (1.3 * settled).max(2.0)));
    let across = Scale::linear(Text::neutral("δ/S"), Ratio).from(0.0).to(right);
    let mut plot = page.plot(across, Scale::linear(SETTLEMENT.label, Movement).from(0.0).to(top));
    for (index, (ratio, _)) in contours::settlements(0.0).into_iter().enumerate() {
        let tone = if ratio >= site.rules.limits_of(Gauge::LoadRatio)[1] { Tone::Warning } else { Tone::Muted };
        let line = spaced(0.0, right, 60).map(|x| (x, contours::settlements(x)[index].1));
        let name = if tone == Tone::Warning {
            t!("q/qf at or above the stop limit", "中止基準以上の q/qf")
        } else {
            t!("Load ratio q/qf", "荷重比 q/qf")
        };
        plot.name_contours(name, Ratio, tone);
        plot.contour(Ratio.of(ratio), tone, 0.1, line);
    }
    track(&mut plot, path.into_iter().map(|(settled, x)| (x, settled)).collect());
    page.chart("stability", t!("Matsuo–Kawamura chart", "松尾・川村の管理図"), plot);
    page.name_chart(peg.listing.name);
    let caption = t!(
        "The contours are of q/qf. Only the contour for 1 is verified, and the others are levelled where they would \
         cross. A settlement of less than {least} is drawn as {least}.",
        "q/qf の等値線です。1 以外は未検証で、交差する範囲は補正しています。{least} 未満の沈下量は {least} として描きます。",
    );
    page.caption(caption.with("least", Movement.of(site.rules.tolerance)));
}

fn spreading(page: &mut Explanation, site: &Site, peg: &Instrument, judged: Option<Slope>) {
    let points = movement(site, peg);
    let end = page.axis_end(Movement, 1.1 * points.iter().map(|point| point.0).fold(site.rules.tolerance, f64::max));
    let [watch, stop] = site.rules.limits_of(Gauge::Slope);
    let top = page.axis_end(Movement, points.iter().map(|point| 1.2 * point.1).fold(end * watch.min(1.0), f64::max));
    let across = Scale::linear(SETTLEMENT.label, Movement).from(0.0).to(end);
    let mut plot = page.plot(across, Scale::linear(DISPLACEMENT.label, Movement).from(0.0).to(top));
    for (slope, verdict, pen) in [(watch, Verdict::Watch, Pen::Dotted), (stop, Verdict::Stop, Pen::Dashed)] {
        plot.guide(options::VERDICTS[verdict as usize].1, pen, Tone::Warning, [(0.0, 0.0), (end, slope * end)]);
    }
    let settled = points[points.len() - 1].0;
    track(&mut plot, points);
    if let Some(Slope { movement, settled: meanwhile, .. }) = judged.filter(|slope| slope.is_significant) {
        let chord = [(settled - meanwhile, movement.ends[0].1.abs()), (settled, movement.ends[1].1.abs())];
        plot.series(SLOPE_WINDOW, Pen::Line, Tone::Ink, chord);
    }
    page.chart("spreading", t!("Lateral displacement at the toe against settlement", "沈下量と水平変位"), plot);
    page.name_chart(peg.listing.name);
    page.caption(t!(
        "The gradient Δδ/ΔS is assessed over the last 7, 14 or 28 days, once the toe has moved by more than the survey tolerance. A \
         limit is reached when that part of the path is as steep as the limit's line.",
        "直近 7、14、28 日の水平変位が測量の許容誤差を超えると、その期間の勾配で判定します。勾配が基準線と同じになると、その基準値に達します。"
    ));
}
