//! The ground, its water, its loads and its improvement, to scale.

use super::analysis::Case;
use super::ground_fields::*;
use super::results::*;
use super::works_fields::*;
use super::{ground, works};
use crate::calculators::parts::layers::Names;
use crate::calculators::parts::slip::drawing::{self, ARROW, arrows, outline, push_arrow};
use crate::calculators::parts::soil_drawing::{self, Soil, length, tone_of};
use crate::framework::prelude::*;
use crate::mechanics::numeric::Point;
use crate::mechanics::slope::{Outline, Slope, Zone};

/// The gradients of more faces than this would hide a surveyed slope.
const MOST_FACES: usize = 4;

/// The area between two lines, wherever `upper` is the higher.
fn between(upper: &Outline, lower: &Outline) -> Vec<Point> {
    let (floor, roof) = (upper.lower_of(lower), upper.points().iter().copied());
    roof.chain(floor.points().iter().rev().copied()).collect()
}

/// `view` is the range of x on show.
pub fn draw(plot: &mut Plot, inputs: &Inputs, slope: &Slope, view: (f64, f64)) {
    let (ground, span) = (&slope.surface, slope.surface.span());
    let view = (view.0.max(span.0), view.1.min(span.1));
    layers(plot, inputs, slope, view);
    for (row, zone) in inputs.rows(&ZONES).iter().zip(&slope.zones) {
        improved_zone(plot, row, zone, slope);
    }
    if let Some(table) = slope.water_table.as_ref().map(|table| table.cut(span)) {
        plot.draw(Pen::Tint, Tone::Water, between(&table, ground));
        plot.guide(soil_drawing::WATER_TABLE, Pen::Dashed, Tone::Water, table.points().iter().copied());
    }
    plot.series(Text::NONE, Pen::Line, Tone::Ink, ground.points().iter().copied());
    for sheet in &slope.sheets {
        plot.guide(
            SHEETS.row_name(),
            Pen::Bold,
            Tone::Warning,
            [(sheet.span.0, sheet.level), (sheet.span.1, sheet.level)],
        );
    }
    let forces = inputs.rows(&LINE_LOADS).iter().map(|row| LineForce.of(row.number(&FORCE)));
    let sizes = inputs.rows(&SURCHARGES).iter().map(|row| Pressure.of(row.number(&PRESSURE))).chain(forces);
    for (load, size) in slope.loads.iter().zip(sizes) {
        arrows(plot, ground, load, size.into(), view);
    }
    for push in &slope.pushes {
        push_arrow(plot, ground, push, view);
    }
}

/// With the strength that this case uses.
fn soil(inputs: &Inputs, slope: &Slope, index: usize) -> Soil {
    let layer = &slope.layers[index];
    let angle = layer.friction.atan().to_degrees();
    let soil = match index.checked_sub(ground::fill_count(inputs)) {
        Some(row) => Soil::layer(Names(inputs.rows(&LAYERS)), row, tone_of(angle)),
        None => Soil::new(soil_drawing::FILL, Tone::Fill).with("γ", UnitWeight, layer.weights.bulk),
    };
    soil.strength(layer.cohesion, angle).rising(layer.cohesion_gradient).with("ru", Ratio, layer.pore_pressure_ratio)
}

fn layers(plot: &mut Plot, inputs: &Inputs, slope: &Slope, view: (f64, f64)) {
    // From the base up, since a layer gives way to those below it.
    let mut boundaries = vec![Outline::level(slope.base_level, slope.surface.span())];
    for layer in slope.layers.iter().rev() {
        boundaries.push(slope.surface.lower_of(&layer.top).higher_of(&boundaries[boundaries.len() - 1]));
    }
    for (index, pair) in boundaries.windows(2).rev().enumerate() {
        let (floor, roof) = (&pair[0], &pair[1]);
        let soil = soil(inputs, slope, index);
        if floor.depth_under(roof) > 0.0 {
            soil.draw(plot, &between(roof, floor));
        }
        if let Some((room, align)) = label_room(roof, floor, view) {
            soil.label(plot, room, align);
        }
    }
}

/// At a side of the view, where the slips are not, unless the layer is much thicker in the middle.
fn label_room(roof: &Outline, floor: &Outline, (left, right): (f64, f64)) -> Option<([Point; 2], Align)> {
    let x = |share: f64| left + share * (right - left);
    let places = [(0.0, 0.4, Align::Right, 1.0), (1.0, 0.6, Align::Left, 0.8), (0.3, 0.7, Align::Centre, 0.3)];
    let rooms = places.map(|(from, to, align, weight): (f64, f64, Align, f64)| {
        let middle = x(if align == Align::Centre { 0.5 } else { 0.7 * from + 0.3 * to });
        let (top, bottom) = (roof.at(middle), floor.at(middle));
        (weight * (top - bottom), [(x(from), top), (x(to), bottom)], align)
    });
    let (_, room, align) = rooms.into_iter().filter(|room| room.0 > 1e-9).max_by(|a, b| a.0.total_cmp(&b.0))?;
    Some((room, align))
}

fn improved_zone(plot: &mut Plot, row: &Inputs, zone: &Zone, slope: &Slope) {
    let span = slope.surface.span();
    let sides = (zone.span.0.max(span.0), zone.span.1.min(span.1));
    if sides.0 < sides.1 {
        let [top, bottom] = [zone.top, zone.bottom.max(slope.base_level)].map(|y| Outline::level(y, sides));
        Soil::new(works::kind_name(row), if row.is(&KIND, Works::Wall) { Tone::Concrete } else { Tone::Treated })
            .with_input("γ", row, &ZONE_WEIGHT)
            .with_input("ap", row, &IMPROVEMENT_RATIO)
            .with_input("qu", row, &ZONE_STRENGTH)
            .with_input("c", row, &ZONE_COHESION)
            .with_input("φ′", row, &ZONE_FRICTION)
            .with("Δc", Pressure, zone.improvement.strength_gain)
            .draw(plot, &between(&top.lower_of(&slope.surface).higher_of(&bottom), &bottom));
    }
}

/// The slope's height, the gradient of each face, and the size of each zone.
pub fn dimensions(plot: &mut Plot, inputs: &Inputs, slope: &Slope) {
    let (points, (left, right)) = (slope.surface.points(), slope.surface.span());
    let gap = ARROW * (right - left);
    let faces = || slope.surface.segments().filter(|(from, to)| (from.1 - to.1).abs() > 0.5 * gap);
    if let Some(height) = inputs.optional(&HEIGHT) {
        let crest = points[1];
        let toe = points[2..].iter().find(|point| point.1 <= crest.1 - height + 1e-9).unwrap_or(&crest);
        height_line(plot, crest, *toe, toe.0 + 1.5 * gap);
    } else if let (Some(first), Some(last)) = (faces().next(), faces().last()) {
        let (crest, toe) = if first.0.1 > last.1.1 { (first.0, last.1) } else { (last.1, first.0) };
        if crest.1 - toe.1 > gap {
            height_line(plot, crest, toe, toe.0 + (1.5 * gap).copysign(toe.0 - crest.0));
        }
    }
    for (from, to) in faces().filter(|(from, to)| to.0 - from.0 > 0.1 * gap).take(MOST_FACES) {
        let run = (100.0 * (to.0 - from.0) / (from.1 - to.1)).round() / 100.0;
        drawing::gradient(plot, run, (from.0.midpoint(to.0), from.1.midpoint(to.1) + 0.4 * gap));
    }
    for zone in &slope.zones {
        let (from, to, bottom) = (zone.span.0, zone.span.1, zone.bottom.max(slope.base_level));
        let level = bottom + (0.4 * gap).min(0.2 * (zone.top - bottom));
        plot.dimension(length("B", to - from), (from, level), (to, level), Align::Above);
        let x = to + 0.4 * gap;
        plot.dimension(length("D", zone.top - zone.bottom), (x, zone.top), (x, zone.bottom), Align::Right);
    }
}

/// At `x`, beyond the toe.
fn height_line(plot: &mut Plot, crest: Point, toe: Point, x: f64) {
    plot.draw(Pen::Faint, Tone::Muted, [crest, (x, crest.1)]);
    let align = if x > toe.0 { Align::Right } else { Align::Left };
    plot.dimension(length("H", crest.1 - toe.1), (x, toe.1), (x, crest.1), align);
}

pub fn with_factor(text: Text, factor: f64) -> Message {
    text.with("factor", FACTOR.shown(factor))
}

pub fn critical_slip(plot: &mut Plot, Case { slope, critical, .. }: &Case) {
    let found = &critical.found;
    plot.series(
        with_factor(t!("Slip surface, F = {factor}", "すべり面 F = {factor}"), found.factor),
        Pen::Bold,
        Tone::Accent,
        outline(slope, found),
    );
}
