use super::fields::*;
use super::results::*;
use crate::calculators::parts::labels;
use crate::calculators::parts::reading_table::{HOW_TO_PICK, Readings, SETTLEMENT_NAME};
use crate::framework::prelude::*;
use crate::mechanics::numeric::line::Line;
use crate::mechanics::root_time::{Construction, Curve, TIME_FACTOR_90};
use crate::mechanics::terzaghi;

/// `usual_t90` sets the axis, so that it stays still while a handle is dragged.
pub fn draw(
    page: &mut Explanation,
    inputs: &Inputs,
    readings: &Readings,
    curve: &Curve,
    construction: &Construction,
    usual_t90: f64,
) {
    let (first, last) = (curve.points[0].0.powi(2), curve.points[curve.points.len() - 1].0.powi(2));
    let end = last.min(5.0 * usual_t90).max(1.1 * construction.t90());
    let down = Scale::linear(SETTLEMENT_NAME, SmallLength).reversed();
    let mut plot = page.plot(Scale::root(t!("Time, square-root scale", "時間（平方根目盛）"), Minutes).to(end), down);
    let along = |line: Line, root: f64| (root * root, line.at(root));
    let reach = 1.25 * construction.root_t90;
    plot.draw(
        Pen::Thin,
        Tone::Ink,
        spaced(first.sqrt(), end.min(last).sqrt(), 48).map(|root| (root * root, curve.at(root))),
    );
    plot.guide(
        t!("Initial straight line", "初期の直線"),
        Pen::Line,
        Tone::Accent,
        [0.0, reach].map(|root| along(construction.line, root)),
    );
    plot.guide(
        t!("Line at 1.15 √t", "√t を 1.15 倍した直線"),
        Pen::Dashed,
        Tone::Accent,
        [0.0, reach].map(|root| along(construction.second_line(), root)),
    );
    readings.plot(&mut plot);
    let ninety = along(construction.second_line(), construction.root_t90);
    plot.series(ZERO.label, Pen::Rings, Tone::Accent, [along(construction.line, 0.0)]);
    plot.series(t!("90% consolidation", "圧密度 90%"), Pen::Target, Tone::Warning, [ninety]);
    plot.label(
        Text::neutral(" t90 = {time}").with("time", Minutes.of(ninety.0)),
        (1.06 * ninety.0, ninety.1),
        Align::Right,
        Tone::Warning,
    );
    for (field, root) in [(&LINE_FROM, construction.window.0), (&LINE_TO, construction.window.1)] {
        plot.sliding_handle(field, along(construction.line, inputs.optional(field).map_or(root, f64::sqrt)));
    }
    page.chart("construction", t!("Taylor's √t construction", "√t 法の作図"), plot);
    page.hint(HOW_TO_PICK);

    let mut plot = page.plot(Scale::log(labels::TIME, Minutes), down);
    let theory = |time: f64| {
        construction.line.intercept
            + construction.primary() * (1.0 - terzaghi::remaining(TIME_FACTOR_90 * time / construction.t90()))
    };
    plot.series(
        t!("Terzaghi's curve for this cv", "この cv による理論曲線"),
        Pen::Bold,
        Tone::Accent,
        log_spaced(first, last, 40).map(|time| (time, theory(time))),
    );
    readings.plot(&mut plot);
    page.chart("fit", t!("Readings and theoretical curve", "測定値と理論曲線"), plot);
    page.caption(t!(
        "Late readings below the curve show secondary compression.",
        "後半で曲線より下にある分は二次圧密です。",
    ));
}
