use super::fields::columns_to_fill;
use super::fields::*;
use super::notices::TESTED_LENGTH;
use super::results::*;
use crate::calculators::parts::labels::{TESTED_RANGE, THIS_CASE};
use crate::calculators::parts::soil_drawing::{CLAY, Soil};
use crate::framework::prelude::*;
use crate::mechanics::size_effect::ImprovedGround;

const WITH: Text = t!("With the size effect", "寸法効果あり");
const WITHOUT: Text = t!("Without the size effect", "寸法効果なし");
/// More would be a blur, and slow to draw.
const MOST_DRAWN: usize = 120;

pub fn draw(page: &mut Explanation, inputs: &Inputs, ground: &ImprovedGround) {
    let (width, length) = (inputs.number(&FOOTING_WIDTH), inputs.number(&FOOTING_LENGTH));
    let count = (ground.improvement_ratio * columns_to_fill(inputs).unwrap_or(1.0)).round().max(1.0) as usize;
    let across = ((count as f64 * width / length).sqrt().round() as usize).clamp(1, count);
    section(page, inputs, ground, across);
    against_ratio(page, inputs, ground);
    page.in_appendix(|page| {
        against_size(page, inputs, ground);
        plan(page, inputs, count, across);
    });
}

fn section(page: &mut Explanation, inputs: &Inputs, ground: &ImprovedGround, across: usize) {
    let [width, depth, diameter] = [&FOOTING_WIDTH, &COLUMN_LENGTH, &COLUMN_DIAMETER].map(|field| inputs.number(field));
    let (verge, slab) = (0.3 * width.max(depth), 0.06 * width.max(depth));
    let mut plot = page.sketch().margins([56.0, 24.0, 6.0, 24.0]);
    Soil::new(CLAY, Tone::Clay).draw(&mut plot, &Plot::rectangle((-verge, 0.0), (width + verge, depth)));
    let (drawn, half) = if across > MOST_DRAWN / 3 { (1, width / 2.0) } else { (across, diameter / 2.0) };
    let columns = Soil::new(t!("Deep-mixing columns", "改良柱体"), Tone::Treated).with("d", Length, diameter).with(
        "qu",
        Pressure,
        ground.strength,
    );
    for x in (0..drawn).map(|index| (index as f64 + 0.5) * width / drawn as f64) {
        columns.draw(&mut plot, &Plot::rectangle((x - half, 0.0), (x + half, depth)));
    }
    Soil::new(t!("Footing", "基礎"), Tone::Concrete).draw(&mut plot, &Plot::rectangle((0.0, -slab), (width, 0.0)));
    if let Some(applied) = inputs.optional(&APPLIED_PRESSURE) {
        plot.draw(Pen::Arrow, Tone::Ink, [(width / 2.0, -3.0 * slab), (width / 2.0, -slab)]);
        plot.label(
            Text::neutral("p = {p}").with("p", Pressure.of(applied)),
            (width / 2.0, -3.0 * slab),
            Align::Above,
            Tone::Ink,
        );
    }
    plot.dimension(Length.of(depth), (-verge - slab, 0.0), (-verge - slab, depth), Align::Left);
    plot.dimension(Length.of(width), (0.0, depth + 0.6 * slab), (width, depth + 0.6 * slab), Align::Below);
    page.chart("section", t!("Section", "断面図"), plot);
}

fn plan(page: &mut Explanation, inputs: &Inputs, count: usize, across: usize) {
    let [width, length, diameter] =
        [&FOOTING_WIDTH, &FOOTING_LENGTH, &COLUMN_DIAMETER].map(|field| inputs.number(field));
    let mut plot = page.sketch().margins([56.0, 6.0, 6.0, 24.0]);
    let (pen, tone) = if count > MOST_DRAWN { (Pen::Hatched, Tone::Treated) } else { (Pen::Solid, Tone::Clay) };
    plot.draw(pen, tone, Plot::rectangle((0.0, 0.0), (length, width)));
    for index in (0..count).take_while(|_| count <= MOST_DRAWN) {
        let place = |slot: usize, slots: usize, side: f64| (slot as f64 + 0.5) * side / slots as f64;
        let centre = (place(index / across, count.div_ceil(across), length), place(index % across, across, width));
        plot.draw(Pen::Solid, Tone::Treated, Plot::circle(centre, diameter, if count > 9 { 16 } else { 36 }));
    }
    let gap = 0.04 * width.max(length);
    plot.dimension(Length.of(width), (-gap, 0.0), (-gap, width), Align::Left);
    plot.dimension(Length.of(length), (0.0, width + gap), (length, width + gap), Align::Below);
    page.chart("plan", t!("Plan", "平面図"), plot);
    let caption = t!(
        "There are about {count} columns. The calculation uses only their area, so the layout is indicative.",
        "柱体は約 {count} 本です。計算には面積のみを使うため、配置は一例です。",
    );
    page.caption(caption.with("count", count));
}

fn against_ratio(page: &mut Explanation, inputs: &Inputs, ground: &ImprovedGround) {
    let mut plot = page
        .plot(Scale::fraction(AREA_RATIO.label).from(0.0).to(1.0), Scale::linear(CAPACITY.label, Pressure).from(0.0));
    let grounds = || spaced(0.005, 1.0, 16).map(|improvement_ratio| ImprovedGround { improvement_ratio, ..*ground });
    // The four models had 38.9 to 43.3%.
    plot.guide(TESTED_RANGE, Pen::Tint, Tone::Water, Plot::vertical_band(0.389, 0.433));
    if let Some(needed) = inputs.optional(&APPLIED_PRESSURE).map(|applied| applied * inputs.number(&SAFETY_FACTOR)) {
        plot.series(
            t!("Required bearing capacity", "必要な支持力"),
            Pen::Line,
            Tone::Warning,
            [(0.0, needed), (1.0, needed)],
        );
    }
    plot.series(WITHOUT, Pen::Dashed, Tone::Ink, grounds().map(|g| (g.improvement_ratio, g.capacity(1.0))));
    plot.series(WITH, Pen::Bold, Tone::Accent, grounds().map(|g| (g.improvement_ratio, g.capacity(g.size_factor()))));
    plot.series(
        THIS_CASE,
        Pen::Target,
        Tone::Accent,
        [(ground.improvement_ratio, ground.capacity(ground.size_factor()))],
    );
    page.chart("improvement-ratio", t!("Bearing capacity against improvement ratio", "改良率と支持力"), plot);
}

/// The whole design shrunk and enlarged, keeping its proportions.
fn against_size(page: &mut Explanation, inputs: &Inputs, ground: &ImprovedGround) {
    let length = ground.column_length;
    let (shortest, longest) = (length.min(0.05), (2.0 * length).max(1.0));
    let scaled = |column_length: f64| ImprovedGround {
        column_length,
        footing_area: ground.footing_area * (column_length / length).powi(2),
        ..*ground
    };
    let slenderness = length / inputs.number(&COLUMN_DIAMETER);
    let mut chart = |id, title, output: &Output, unscaled: f64, value: &dyn Fn(f64) -> f64| {
        let across = Scale::log(COLUMN_LENGTH.label, Length).from(shortest).to(longest);
        let mut plot = page.plot(across, Scale::linear(output.label, Pressure).from(0.0));
        plot.guide(TESTED_RANGE, Pen::Tint, Tone::Water, Plot::vertical_band(0.052, TESTED_LENGTH));
        plot.series(WITHOUT, Pen::Dashed, Tone::Ink, [(shortest, unscaled), (longest, unscaled)]);
        plot.series(
            WITH,
            Pen::Bold,
            Tone::Accent,
            log_spaced(shortest, longest, 20).map(|length| (length, value(length))),
        );
        plot.series(THIS_CASE, Pen::Target, Tone::Accent, [(length, value(length))]);
        page.chart(id, title, plot);
        page.caption(t!(
            "Every dimension is scaled together. Outside the shading the curve is an extrapolation.",
            "すべての寸法を相似に変えています。網掛けの外は外挿です。",
        ));
    };
    let strength = |length: f64| ground.strength * ground.size_effect.factor(length / slenderness, length);
    chart("strength", t!("Column strength against size", "寸法と強さ"), &COLUMN_STRENGTH, ground.strength, &strength);
    chart(
        "capacity",
        t!("Bearing capacity against size", "寸法と支持力"),
        &CAPACITY,
        ground.capacity(1.0),
        &|length| ground.capacity(scaled(length).size_factor()),
    );
}
