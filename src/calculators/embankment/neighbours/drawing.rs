//! The neighbours on the section and on the settlement profile. One that is too far away is named in the legend.

use super::fields::*;
use super::tag;
use crate::calculators::parts::slip::drawing::ARROW;
use crate::framework::prelude::*;
use crate::mechanics::embankment::{Disturbance, Embankment};
use crate::mechanics::numeric::Point;

/// A drawing grows by no more than this share of its width, so that the fill stays legible.
const MOST_GROWTH: f64 = 0.6;

/// The range of x that shows `view` and the neighbours near it. A wide neighbour may run off the side.
pub fn widened(embankment: &Embankment, (left, right): Point) -> Point {
    let margin = 2.0 * ARROW * (right - left);
    let furthest = (right + MOST_GROWTH * (right - left)).min(embankment.fill().toe() + embankment.reach());
    let shown = embankment.neighbours.iter().filter(|neighbour| neighbour.near() + margin <= furthest);
    (left, shown.map(|neighbour| (neighbour.far() + margin).min(furthest)).fold(right, f64::max))
}

/// `view` is the range of x on show.
pub fn on_the_section(plot: &mut Plot, inputs: &Inputs, embankment: &Embankment, view: Point) {
    let height = ARROW * (view.1 - view.0);
    let mut level = 0.0;
    for (row, neighbour) in embankment.neighbours.iter().enumerate() {
        let name = t!("{name}, {offset} from the toe", "{name}（のり尻から {offset}）").with("name", tag(inputs, row));
        let name = name.with("offset", Length.of(neighbour.offset));
        if neighbour.near() < view.1 {
            // A label that finds no room is left out, so the legend names it too.
            plot.guide(
                name,
                Pen::Solid,
                Tone::Concrete,
                Plot::rectangle((neighbour.near(), height), (neighbour.far(), 0.0)),
            );
            let middle = neighbour.near().midpoint(neighbour.far().min(view.1));
            plot.label(tag(inputs, row), (middle, height), Align::Above, Tone::Ink);
        } else {
            level += 0.5 * height;
            plot.guide(
                off_the_drawing(name),
                Pen::Arrow,
                Tone::Muted,
                [(view.1 - 1.5 * height, level), (view.1, level)],
            );
        }
    }
}

/// `right` is the end of the axis.
pub fn on_the_trough(plot: &mut Plot, inputs: &Inputs, disturbances: &[Disturbance], right: f64) {
    let mut points = Vec::new();
    for (row, disturbance) in disturbances.iter().enumerate() {
        let (at, settlement) = (disturbance.at.abs(), disturbance.settlement());
        let name = t!("{name}: {settlement}", "{name}：{settlement}").with("name", tag(inputs, row));
        let name = name.with("settlement", SETTLEMENT.shown(settlement));
        if at <= right {
            points.push((at, settlement));
            plot.label(name, (at, settlement), Align::Below, Tone::Ink);
        } else {
            plot.guide(
                off_the_drawing(name),
                Pen::Arrow,
                Tone::Muted,
                [(0.96 * right, settlement), (right, settlement)],
            );
        }
    }
    if !points.is_empty() {
        let name = t!("Neighbours: maximum, with secondary compression", "近接構造物の最大沈下量（二次圧密を含む）");
        plot.series(name, Pen::Rings, Tone::Ink, points);
    }
}

fn off_the_drawing(name: Message) -> Message {
    t!("Off the drawing: {name}", "図の範囲外：{name}").with("name", name)
}
