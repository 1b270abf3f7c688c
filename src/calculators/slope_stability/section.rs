//! The ground, its water, its loads and its improvement, to scale.

use super::analysis::Case;
use super::ground_fields::*;
use super::results::*;
use super::works_fields::*;
use super::{ground, works};
use crate::calculators::parts::layers::Names;
use crate::calculators::parts::slip::drawing::{arrows, outline, push_arrow};
use crate::framework::prelude::*;
use crate::mechanics::numeric::Point;
use crate::mechanics::slope::{Outline, Slope};

/// The area between two lines, wherever `upper` is the higher.
fn between(upper: &Outline, lower: &Outline) -> Vec<Point> {
    let (floor, roof) = (upper.lower_of(lower), upper.points().iter().copied());
    roof.chain(floor.points().iter().rev().copied()).collect()
}

/// `view` is the range of x on show.
pub fn draw(plot: &mut Plot, inputs: &Inputs, slope: &Slope, view: (f64, f64)) {
    let (ground, span) = (&slope.surface, slope.surface.span());
    let view = (view.0.max(span.0), view.1.min(span.1));
    let base = Outline::level(slope.base_level, span);
    for layer in &slope.layers {
        let tone = if layer.friction > 0.0 { Tone::Sand } else { Tone::Clay };
        plot.draw(Pen::Solid, tone, between(&ground.lower_of(&layer.top).higher_of(&base), &base));
    }
    for (row, zone) in inputs.rows(&ZONES).iter().zip(&slope.zones) {
        let sides = (zone.span.0.max(span.0), zone.span.1.min(span.1));
        if sides.0 < sides.1 {
            let [top, bottom] = [zone.top, zone.bottom.max(slope.base_level)].map(|y| Outline::level(y, sides));
            let is_wall = row.is(&KIND, Works::Wall);
            plot.guide(
                works::kind_name(row),
                if is_wall { Pen::Solid } else { Pen::Hatched },
                if is_wall { Tone::Concrete } else { Tone::Treated },
                between(&top.lower_of(ground).higher_of(&bottom), &bottom),
            );
        }
    }
    if let Some(table) = slope.water_table.as_ref().map(|table| table.cut(span)) {
        plot.draw(Pen::Tint, Tone::Water, between(&table, ground));
        plot.guide(t!("Water", "水位"), Pen::Dashed, Tone::Water, table.points().iter().copied());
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
    name_layers(plot, inputs, slope, view);
}

/// At a side of the view, where the slips are not, unless the layer is much thicker elsewhere.
fn name_layers(plot: &mut Plot, inputs: &Inputs, slope: &Slope, (left, right): (f64, f64)) {
    for (index, layer) in slope.layers.iter().enumerate() {
        let extent_at = |x: f64| {
            let bottom = slope.layers[index + 1..].iter().map(|below| below.top.at(x)).fold(slope.base_level, f64::max);
            (layer.top.at(x).min(slope.surface.at(x)), bottom)
        };
        let places = [(left, Align::Right, 1.0), (right, Align::Left, 0.8), (left.midpoint(right), Align::Centre, 0.3)];
        let room = |&(x, _, weight): &(f64, Align, f64)| weight * (extent_at(x).0 - extent_at(x).1);
        let Some((x, align, _)) =
            places.into_iter().filter(|place| room(place) > 0.0).max_by(|a, b| room(a).total_cmp(&room(b)))
        else {
            continue;
        };
        let name = index
            .checked_sub(ground::fill_count(inputs))
            .map_or(t!("Fill", "盛土").into(), |row| Names(inputs.rows(&LAYERS)).tag(row));
        plot.label(name, (x, extent_at(x).0.midpoint(extent_at(x).1)), align, Tone::Ink);
    }
}

pub fn with_factor(text: Text, factor: f64) -> Message {
    text.with("factor", FACTOR.shown(factor))
}

pub fn critical_slip(plot: &mut Plot, Case { slope, critical, .. }: &Case) {
    let found = &critical.found;
    plot.series(
        with_factor(t!("Slip, F = {factor}", "すべり面 F = {factor}"), found.factor),
        Pen::Bold,
        Tone::Accent,
        outline(slope, found),
    );
}
