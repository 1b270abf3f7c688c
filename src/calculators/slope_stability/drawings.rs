//! The section with its slips.

use super::*;
use crate::calculators::parts::slip::drawing::{self, outline};

/// The runners-up are drawn in classes, up to these multiples of the least factor.
const CLASSES: [(f64, Tone); 3] = [(1.05, Tone::Warning), (1.2, Tone::Water), (2.0, Tone::Muted)];
const MOST_RUNNERS_UP: usize = 12;

pub fn draw(page: &mut Explanation, inputs: &Record, analysis: &Analysis) {
    let Analysis { slope, critical, .. } = analysis;
    let centre = if let Trial::Circle(circle) = analysis.study.trial { Some(circle.centre) } else { None };
    let (left, right) = extent(slope.surface.points().iter().chain(&centre).map(|point| point.0));
    let water = slope.water_table.iter().flat_map(|table| table.cut((left, right)).points().to_vec());
    let (_, top) = extent(slope.surface.points().iter().copied().chain(water).chain(centre).map(|point| point.1));
    let mut plot = drawing::plot(page, (left, right), (slope.base_level, top));
    section::draw(&mut plot, inputs, slope, (left, right));
    runners_up(&mut plot, critical);
    if let Some(Critical { found, .. }) = &analysis.untreated {
        plot.series(
            with_factor(t!("Untreated, F = {factor}", "無対策 F = {factor}"), found.factor),
            Pen::Dashed,
            Tone::Ink,
            outline(slope, found),
        );
    }
    critical_slip(&mut plot, analysis);
    slice_charts::read_outs(&mut plot, analysis);
    grips::place(&mut plot, inputs, analysis);
    offers::make(&mut plot, inputs, analysis);
    page.chart("section", t!("Section", "断面図"), plot);
    page.hint(t!("Drag a handle, or move it with the arrow keys.", "ハンドルをドラッグするか、矢印キーで動かせます。"));
    slice_charts::draw(page, inputs, analysis);
}

fn with_factor(text: Text, factor: f64) -> Message {
    text.with("factor", FACTOR.shown(factor))
}

pub fn critical_slip(plot: &mut Plot, Analysis { slope, critical, .. }: &Analysis) {
    let found = &critical.found;
    plot.series(
        with_factor(t!("Slip, F = {factor}", "すべり面 F = {factor}"), found.factor),
        Pen::Bold,
        Tone::Accent,
        outline(slope, found),
    );
}

fn runners_up(plot: &mut Plot, Critical { found, runners_up, .. }: &Critical) {
    let bounds = CLASSES.map(|(multiple, tone)| ((100.0 * multiple * found.factor).ceil() / 100.0, tone));
    for other in runners_up.iter().take(MOST_RUNNERS_UP) {
        if let Some(&(bound, tone)) = bounds.iter().find(|(bound, _)| other.factor < *bound) {
            plot.guide(with_factor(Text::neutral("F < {factor}"), bound), Pen::Faint, tone, other.trace());
        }
    }
}
