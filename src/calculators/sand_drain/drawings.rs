use super::analysis::Analysis;
use super::fields::*;
use super::notices::TESTED_STIFFNESS;
use super::results::*;
use crate::calculators::parts::drain_layout::{self, CELL_DIAMETER, DRAINAGE, Outlets};
use crate::calculators::parts::labels::{self, THIS_CASE};
use crate::calculators::parts::settling::{CH, CV};
use crate::calculators::parts::smear;
use crate::calculators::parts::soil_drawing::{self, CLAY, Soil, length};
use crate::framework::prelude::*;
use crate::mechanics::drain::{Drainage, Pattern, UnitCell};
use crate::mechanics::packed_pile::PackedPile;

const DRAIN: Text = t!("Drain", "ドレーン");

pub fn draw(page: &mut Explanation, inputs: &Inputs, analysis: &Analysis) {
    layout(page, inputs, analysis);
    progress(page, inputs, analysis);
    page.in_appendix(|page| {
        spacing(page, inputs, analysis);
        if let Some(pile) = analysis.pile {
            sharing(page, inputs, pile);
        }
        plan(page, inputs, &analysis.cell);
    });
}

fn layout(page: &mut Explanation, inputs: &Inputs, Analysis { cell, .. }: &Analysis) {
    let (depth, pitch, faces) =
        (inputs.number(&THICKNESS), drain_layout::pitch(inputs, cell), inputs.choice(&DRAINAGE));
    let count = if inputs.has(&drain_layout::SPACING) { (1.1 * depth / pitch).clamp(2.0, 16.0) as usize } else { 1 };
    let width = if count == 1 { cell.influence_diameter } else { count as f64 * pitch };
    let cap = 0.07 * depth.max(0.5 * width);
    let mut plot = page.sketch().margins([70.0, 26.0, 6.0, 6.0]);
    for (drained, top, bottom) in
        [(faces != Outlets::RadialOnly, -cap, 0.0), (faces == Outlets::TwoWay, depth, depth + cap)]
    {
        soil_drawing::boundary(&mut plot, drained, Plot::rectangle((0.0, top), (width, bottom)));
    }
    Soil::new(CLAY, Tone::Clay)
        .with_input("cv", inputs, &CV)
        .with_input("ch", inputs, &CH)
        .with_input("mv", inputs, &MV)
        .with_input("cu", inputs, &UNDRAINED_STRENGTH)
        .draw(&mut plot, &Plot::rectangle((0.0, 0.0), (width, depth)))
        .label(&mut plot, [(0.0, 0.0), (width, depth)], Align::Centre);
    let drain = Soil::new(DRAIN, Tone::Sand).with("dw", Length, cell.drain_diameter);
    let centre = |index: usize| (index as f64 + 0.5) * width / count as f64;
    for x in (0..count).map(centre) {
        let half = cell.drain_diameter / 2.0;
        drain.draw(&mut plot, &Plot::rectangle((x - half, -cap), (x + half, depth)));
    }
    plot.dimension(length("H", depth), (-0.6 * cap, 0.0), (-0.6 * cap, depth), Align::Left);
    let (from, to) = if count == 1 { (0.0, width) } else { (centre(0), centre(1)) };
    plot.dimension(
        length(if count == 1 { "de" } else { "d" }, to - from),
        (from, -1.6 * cap),
        (to, -1.6 * cap),
        Align::Above,
    );
    page.chart("section", t!("Section", "断面図"), plot);
}

fn plan(page: &mut Explanation, inputs: &Inputs, cell: &UnitCell) {
    let (pitch, radius) = (drain_layout::pitch(inputs, cell), cell.influence_diameter / 2.0);
    let mut plot = page.sketch().margins([12.0, 26.0, 12.0, 26.0]);
    let rise = 3_f64.sqrt() / 2.0;
    let neighbours: &[(f64, f64)] = match drain_layout::pattern(inputs) {
        _ if !inputs.has(&drain_layout::SPACING) => &[],
        Pattern::Square => {
            &[(1.0, 0.0), (1.0, 1.0), (0.0, 1.0), (-1.0, 1.0), (-1.0, 0.0), (-1.0, -1.0), (0.0, -1.0), (1.0, -1.0)]
        }
        Pattern::Triangle => &[(1.0, 0.0), (0.5, rise), (-0.5, rise), (-1.0, 0.0), (-0.5, -rise), (0.5, -rise)],
    };
    plot.guide(t!("Unit cell", "等価有効円"), Pen::Solid, Tone::Clay, Plot::circle((0.0, 0.0), 2.0 * radius, 40));
    if cell.has_smear() {
        plot.guide(
            t!("Smear zone", "スミア域"),
            Pen::Dashed,
            Tone::Warning,
            Plot::circle((0.0, 0.0), cell.smear_ratio * cell.drain_diameter, 24),
        );
    }
    for &(x, y) in neighbours.iter().chain(&[(0.0, 0.0)]) {
        plot.guide(DRAIN, Pen::Solid, Tone::Sand, Plot::circle((x * pitch, y * pitch), cell.drain_diameter, 20));
    }
    let outermost = if cell.has_smear() { cell.smear_ratio } else { 1.0 };
    plot.dimension(length("de", 2.0 * radius), (-radius, 1.08 * radius), (radius, 1.08 * radius), Align::Below);
    plot.label(
        length("dw", cell.drain_diameter),
        (0.0, -outermost * cell.drain_diameter / 2.0),
        Align::Above,
        Tone::Ink,
    );
    if let Some(&(x, y)) = neighbours.last() {
        let above = y * pitch - cell.drain_diameter.max(0.15 * pitch);
        plot.dimension(length("d", pitch), ((x - 1.0) * pitch, above), (x * pitch, above), Align::Above);
    }
    page.chart("plan", t!("Plan", "平面図"), plot);
}

fn progress(page: &mut Explanation, inputs: &Inputs, &Analysis { drainage, target, target_time, .. }: &Analysis) {
    let allowed = inputs.optional(&TIME);
    let end = page.axis_end(Days, (1.3 * target_time).max(1.1 * allowed.unwrap_or(0.0)));
    let degree = Scale::fraction(t!("Degree of consolidation", "圧密度")).from(0.0).to(1.0).reversed();
    let mut plot = page.plot(Scale::linear(labels::TIME, Days).from(0.0).to(end), degree);
    let curve = |degree: fn(&Drainage, f64) -> f64| {
        spaced(0.0, 1.0, 36).map(move |x| (end * x * x, degree(&drainage, end * x * x)))
    };
    plot.draw(Pen::Thin, Tone::Muted, [(0.0, target), (target_time, target), (target_time, 1.0)]);
    if let Some(allowed) = allowed {
        plot.guide(TIME.label, Pen::Line, Tone::Warning, Plot::vertical(allowed));
    }
    if drainage.vertical_rate > 0.0 {
        plot.series(t!("Without drains", "ドレーンなし"), Pen::Dashed, Tone::Ink, curve(Drainage::vertical_degree));
        plot.series(
            t!("Radial drainage only", "水平排水のみ"),
            Pen::Dotted,
            Tone::Water,
            curve(Drainage::radial_degree),
        );
    }
    plot.series(t!("With drains", "ドレーンあり"), Pen::Bold, Tone::Accent, curve(Drainage::degree));
    plot.series(t!("Target degree of consolidation", "目標圧密度"), Pen::Target, Tone::Accent, [(target_time, target)]);
    page.chart("consolidation", t!("Degree of consolidation against time", "圧密度の経時変化"), plot);
}

fn spacing(
    page: &mut Explanation,
    inputs: &Inputs,
    &Analysis { cell, path, ch, drainage, target, target_time, .. }: &Analysis,
) {
    let (label, now) = match inputs.optional(&drain_layout::SPACING) {
        Some(spacing) => (drain_layout::SPACING.label, spacing),
        None => (CELL_DIAMETER.label, cell.influence_diameter),
    };
    let mut plot = page.plot(Scale::linear(label, Length), Scale::linear(TARGET_TIME.label, Days).from(0.0));
    let closest = (1.05 * inputs.optional(&smear::SMEAR_RATIO).unwrap_or(1.0) / cell.spacing_ratio()).clamp(0.5, 1.0);
    let curve = spaced(closest, 1.5, 16).map(|scale| {
        let cell = smear::around(inputs, UnitCell { influence_diameter: scale * cell.influence_diameter, ..cell });
        (scale * now, Drainage { radial_rate: ch * cell.sink(path), ..drainage }.time(target))
    });
    if let Some(allowed) = inputs.optional(&TIME) {
        plot.guide(TIME.label, Pen::Line, Tone::Warning, Plot::horizontal(allowed));
    }
    plot.series(TARGET_TIME.label, Pen::Bold, Tone::Accent, curve);
    plot.series(THIS_CASE, Pen::Target, Tone::Accent, [(now, target_time)]);
    page.chart("spacing", t!("Consolidation time against drain spacing", "打設間隔と圧密時間"), plot);
}

fn sharing(page: &mut Explanation, inputs: &Inputs, pile: PackedPile) {
    let scale = inputs.optional(&MODEL_SCALE).unwrap_or(1.0);
    let end = (1.25 * TESTED_STIFFNESS).max(1.1 * pile.bag_stiffness * scale);
    let across = Scale::linear(if scale > 1.0 { PROTOTYPE_BAG.label } else { BAG_STIFFNESS.label }, FabricStiffness)
        .from(0.0)
        .to(end);
    let ratio = |stiffness: f64| PackedPile { bag_stiffness: stiffness / scale, ..pile }.stress_ratio();
    let mut plot = page.plot(across, Scale::linear(SHARING.label, Ratio).from(0.0).to(3_f64.max(1.15 * ratio(end))));
    plot.guide(
        t!("Measured, 1.4 to 2.5", "実測値 1.4〜2.5"),
        Pen::Tint,
        Tone::Water,
        Plot::rectangle((0.0, 1.4), (TESTED_STIFFNESS, 2.5)),
    );
    plot.series(
        t!("Elastic model", "弾性モデル"),
        Pen::Bold,
        Tone::Accent,
        spaced(0.0, end, 9).map(|stiffness| (stiffness, ratio(stiffness))),
    );
    plot.series(THIS_CASE, Pen::Target, Tone::Accent, [(pile.bag_stiffness * scale, pile.stress_ratio())]);
    page.chart("stress-ratio", t!("Stress concentration ratio against bag stiffness", "袋の剛性と応力分担比"), plot);
    page.caption(t!(
        "This chart follows figure 33 of the paper. The measured ratio rose with stiffness much more than the model predicts.",
        "論文の図-33 に対応します。実測値は剛性とともにモデルよりはるかに大きく増加しました。",
    ));
}
