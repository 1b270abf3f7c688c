use super::analysis::{Analysis, Yield};
use super::fields::*;
use super::results::*;
use crate::calculators::parts::load_steps::{STRESS, VOID_RATIO};
use crate::calculators::parts::reading_table::{HOW_TO_PICK, Readings};
use crate::framework::prelude::*;
use crate::mechanics::numeric::Point;
use crate::mechanics::numeric::line::Line;
use crate::mechanics::oedometer::{Picks, Test};

const VIRGIN_LINE: Text = t!("Virgin compression line", "正規圧密線");
const FIRST_LOADING: Text = t!("First loading", "初期載荷");

pub fn draw(page: &mut Explanation, readings: &Readings, analysis: &Analysis) {
    match analysis.yielding {
        Ok(found) => {
            casagrande(page, readings, analysis, found);
            page.in_appendix(|page| others(page, analysis, found.picks));
        }
        Err(_) => compression(page, readings, analysis),
    }
}

fn unlogged((x, void_ratio): Point) -> Point {
    (10_f64.powf(x), void_ratio)
}

fn along(line: Line, ends: [f64; 2]) -> [Point; 2] {
    ends.map(|x| unlogged((x, line.at(x))))
}

fn axes(page: &Explanation) -> Plot {
    page.plot(Scale::log(STRESS.label, Pressure), Scale::linear(VOID_RATIO.label, Ratio))
}

fn first_loading(test: &Test) -> impl Iterator<Item = Point> {
    let (low, high) = test.curve.span();
    spaced(low, high, 48).map(|x| unlogged((x, test.curve.at(x))))
}

fn line_handles(plot: &mut Plot, virgin: Line, span: (f64, f64)) {
    let [from, to] = along(virgin, span.into());
    plot.sliding_handle(&VIRGIN_FROM, from);
    plot.sliding_handle(&VIRGIN_TO, to);
}

/// The curve alone, for a test with no yield point. It keeps the construction's id, so that a drag can pass between them.
fn compression(page: &mut Explanation, readings: &Readings, &Analysis { ref test, span, virgin, .. }: &Analysis) {
    let mut plot = axes(page);
    plot.guide(FIRST_LOADING, Pen::Line, Tone::Ink, first_loading(test));
    plot.guide(
        t!("Line fitted for Cc", "Cc の直線"),
        Pen::Line,
        Tone::Accent,
        along(virgin, [span.0 - 0.15, span.1 + 0.15]),
    );
    readings.plot(&mut plot);
    line_handles(&mut plot, virgin, span);
    page.chart("casagrande", t!("Compression curve", "圧縮曲線"), plot);
    page.hint(HOW_TO_PICK);
}

fn casagrande(
    page: &mut Explanation,
    readings: &Readings,
    &Analysis { ref test, virgin, .. }: &Analysis,
    Yield { picks, at: at_yield }: Yield,
) {
    let mut plot = axes(page);
    let (bend, bisector) = ((picks.bend, test.curve.at(picks.bend)), test.bisector(picks.bend));
    let ends = [picks.bend, picks.bend.max(at_yield) + 0.7];
    if readings.used.len() < 200 {
        plot.draw(
            Pen::Dotted,
            Tone::Muted,
            readings
                .points()
                .into_iter()
                .skip_while(|reading| reading.0 < 10_f64.powf(bend.0))
                .filter(|reading| reading.0 > 0.0),
        );
    }
    plot.guide(FIRST_LOADING, Pen::Line, Tone::Ink, first_loading(test));
    plot.guide(VIRGIN_LINE, Pen::Line, Tone::Accent, along(virgin, [at_yield - 0.5, test.curve.span().1 + 0.15]));
    for slope in [0.0, test.curve.slope(picks.bend)] {
        plot.guide(
            t!("Horizontal and tangent lines", "水平線と接線"),
            Pen::Thin,
            Tone::Water,
            along(Line::with_slope(slope, bend), ends),
        );
    }
    plot.guide(t!("Bisector", "二等分線"), Pen::Dashed, Tone::Warning, along(bisector, ends));
    readings.plot(&mut plot);
    let point = unlogged((at_yield, virgin.at(at_yield)));
    plot.series(t!("Preconsolidation pressure", "圧密降伏応力"), Pen::Target, Tone::Warning, [point]);
    line_handles(&mut plot, virgin, picks.virgin);
    // Last, so that the other two keep their places when a drag passes between this chart and `compression`.
    plot.sliding_handle(&BEND, unlogged(bend));
    page.chart("casagrande", t!("Casagrande's construction", "キャサグランデ法の作図"), plot);
    page.hint(HOW_TO_PICK);
}

fn others(page: &mut Explanation, &Analysis { ref test, virgin, .. }: &Analysis, picks: Picks) {
    let (low, high) = test.curve.span();
    if let Some(path @ [first, _, last]) = test.pacheco_silva(virgin) {
        let mut plot = axes(page);
        plot.series(FIRST_LOADING, Pen::Line, Tone::Ink, first_loading(test));
        plot.guide(VIRGIN_LINE, Pen::Line, Tone::Accent, along(virgin, [first.0 - 0.1, high]));
        plot.draw(Pen::Dashed, Tone::Warning, [(low, first.1)].into_iter().chain(path).map(unlogged));
        plot.series(PACHECO_SILVA.shown(unlogged(last).0), Pen::Target, Tone::Warning, [unlogged(last)]);
        page.chart("pacheco-silva", t!("Pacheco Silva's construction", "Pacheco Silva 法の作図"), plot);
    }
    if let Some((before, after)) = test.becker(picks) {
        let stress = before.meets(after);
        let end = (5.0 * stress).max(10_f64.powf(picks.virgin.0)).min(10_f64.powf(high));
        let up = Scale::linear(t!("Work per unit volume", "単位体積当たりの仕事"), Pressure)
            .from(0.0)
            .to(1.1 * after.at(end).max(before.at(stress)));
        let mut plot = page.plot(Scale::linear(STRESS.label, Pressure).from(0.0).to(1.05 * end.max(stress)), up);
        for line in [before, after] {
            plot.draw(Pen::Line, Tone::Accent, [0.0, end].map(|x| (x, line.at(x))));
        }
        plot.series(FIRST_LOADING, Pen::Dots, Tone::Ink, test.work());
        plot.series(BECKER.shown(stress), Pen::Target, Tone::Warning, [(stress, before.at(stress))]);
        page.chart("becker", t!("Becker's construction", "Becker 法の作図"), plot);
    }
}
