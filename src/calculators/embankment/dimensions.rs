//! The dimension lines of the section: the fill, the layers and the treatment.

use super::fields::*;
use super::reading;
use crate::calculators::parts::slip::drawing::{ARROW, gradient};
use crate::calculators::parts::soil_drawing::length;
use crate::framework::prelude::*;
use crate::mechanics::embankment::Embankment;
use crate::mechanics::numeric::Point;

/// The highest that the fill ever stands.
pub fn top(embankment: &Embankment) -> f64 {
    embankment.greatest_thickness().max(embankment.height)
}

pub fn treatment_name(inputs: &Inputs, embankment: &Embankment) -> Text {
    match embankment.piles {
        _ if inputs.has(&MIXED_DEPTH) => t!("Deep-mixing columns", "深層混合処理"),
        Some(_) => t!("Sand compaction piles", "サンドコンパクションパイル"),
        None => t!("Vertical drains", "バーチカルドレーン"),
    }
}

/// `view` is the range of x on show.
pub fn draw(plot: &mut Plot, inputs: &Inputs, embankment: &Embankment, view: Point) {
    let gap = ARROW * (view.1 - view.0);
    fill(plot, embankment, gap);
    if embankment.ground.drains.is_some() {
        treatment(plot, inputs, embankment, gap);
    }
    let x = view.1 - 0.5 * gap;
    for (top, layer) in embankment.tops().into_iter().zip(&embankment.ground.layers) {
        if layer.thickness > 0.7 * gap {
            plot.dimension(Length.of(layer.thickness), (x, -top), (x, -top - layer.thickness), Align::Left);
        }
    }
}

fn fill(plot: &mut Plot, embankment: &Embankment, gap: f64) {
    let (fill, height) = (embankment.fill(), embankment.height);
    // Above the traffic load and its label.
    let level = top(embankment) + 2.3 * gap;
    plot.guide(
        t!("Centre line", "中心線"),
        Pen::Dotted,
        Tone::Muted,
        [(0.0, level), (0.0, -embankment.ground.thickness())],
    );
    for x in [-fill.shoulder, fill.shoulder] {
        plot.draw(Pen::Faint, Tone::Muted, [(x, height), (x, level)]);
    }
    let crest = t!("Crest width {width}", "天端幅 {width}").with("width", Length.of(embankment.crest_width));
    plot.dimension(crest, (-fill.shoulder, level), (fill.shoulder, level), Align::Above);

    let x = fill.toe() + gap;
    plot.draw(Pen::Faint, Tone::Muted, [(fill.shoulder, height), (x, height)]);
    plot.dimension(length("H", height), (x, 0.0), (x, height), Align::Right);
    if let Some(berm) = fill.berm {
        let (edge, level) = (fill.half_width(berm.height), berm.height + 0.3 * gap);
        let text = t!("Berm {width} × {height}", "押え盛土 {width} × {height}").with("width", Length.of(berm.width));
        plot.dimension(
            text.with("height", Length.of(berm.height)),
            (edge - berm.width, level),
            (edge, level),
            Align::Above,
        );
    }
    let level = fill.bench_under(fill.crest_level).unwrap_or(0.0).midpoint(fill.crest_level) + 0.4 * gap;
    gradient(plot, fill.side_slope, (fill.half_width(level) + 0.4 * gap, level));
}

fn treatment(plot: &mut Plot, inputs: &Inputs, embankment: &Embankment, gap: f64) {
    let (edge, depth) = (embankment.treated_edge(), embankment.treated_depth());
    let mut text = t!("Treated width {width}", "改良幅 {width}").with("width", Length.of(2.0 * edge));
    if let Some(spacing) = reading::drain_spacing(inputs) {
        let both = t!("{width} at {spacing} spacing", "{width}（打設間隔 {spacing}）");
        text = both.with("width", text).with("spacing", Length.of(spacing));
    }
    plot.dimension(text, (-edge, -depth - 0.5 * gap), (edge, -depth - 0.5 * gap), Align::Below);
    let x = edge + 0.5 * gap;
    plot.dimension(length("L", depth), (x, 0.0), (x, -depth), Align::Left);
}
